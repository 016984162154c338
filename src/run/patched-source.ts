// A source may have the queue's patches on already. Tried against that, each would read as taken by upstream.
import { join } from 'node:path'
import type { Evaluation } from '../gate/evaluate.js'
import { finish, worstFirst, type UnratedFinding } from '../gate/findings.js'
import { planEntries } from '../gate/plan.js'
import type { Fate } from '../gate/report.js'
import type { Source } from '../patch/tree.js'
import type { Queue } from '../queue/queue.js'
import type { Settings } from '../settings/settings.js'
import type { Pushed } from '../stack/beneath.js'
import type { PushedCommits } from '../stack/pushed-commits.js'
import { counted, listed, quote } from '../text/words.js'
import { CheckoutSource } from '../git/checkout-source.js'
import type { Workspace } from '../workspace/locate.js'
import { ownStatOf, relativePath } from '../workspace/paths.js'
import { findWorkTree } from '../workspace/work-tree.js'

const FOUND: readonly Fate[] = ['merged', 'partly-merged']
const FAILED: readonly Fate[] = [...FOUND, 'conflicts']

/** By their absolute folders. */
export type Sources = ReadonlyMap<string, Source>

interface QueueInRun {
  workspace: Workspace
  queue: Queue
  settings: Settings
}

export interface Evaluated {
  evaluation: Evaluation
  /** What the patches were tried on. */
  sources: Sources
  /** Why the plan cannot be applied, whatever the gate says. */
  obstacle?: string
}

type EvaluateOn = (sources: Sources) => Evaluation

/** One for each run. */
export class PatchedSources {
  private commits: PushedCommits | undefined

  /** Evaluates the queue on the sources or, where they have its patches on, on what lies beneath. */
  async evaluate(run: QueueInRun, sources: Sources, evaluateOn: EvaluateOn): Promise<Evaluated> {
    let evaluated: Evaluation | undefined
    const asIs = (): Evaluation => (evaluated ??= evaluateOn(sources))
    // A clone of pushed commits shows no sign without git, and an ordinary run should not wait for git.
    const looks =
      run.settings.apply === 'commits' || [...sources.keys()].some(showsPushing) || has(asIs(), FAILED)
    const choice = choose(run, sources, looks ? await this.pushedOn(run, sources) : [], asIs)
    if (choice.findings.length === 0) return { evaluation: asIs(), sources }

    const evaluation = evaluateOn(choice.sources)
    if (run.settings.apply !== 'none')
      return { evaluation, sources: choice.sources, obstacle: choice.findings[0]!.message }
    const findings = worstFirst([...finish(choice.findings, run.queue.config.rules), ...evaluation.findings])
    return { evaluation: { ...evaluation, findings }, sources: choice.sources }
  }

  /** What `evaluate` would try the patches on; empty if they must be popped first. It evaluates only when in doubt. */
  async sourcesFor(run: QueueInRun, sources: Sources, evaluateOn: EvaluateOn): Promise<Sources> {
    return choose(run, sources, await this.pushedOn(run, sources), () => evaluateOn(sources)).sources
  }

  private async pushedOn({ workspace, queue }: QueueInRun, sources: Sources): Promise<[string, Pushed][]> {
    if (sources.size === 0) return []
    const { pushedByMercurial, pushedByQuilt } = await import('../stack/pushed-files.js')
    const commits = (this.commits ??= new (await import('../stack/pushed-commits.js')).PushedCommits())
    return [...sources.keys()].flatMap((folder) => {
      const disk = new CheckoutSource(folder, queue.patches)
      const records = [
        pushedByQuilt(queue, disk),
        commits.of(workspace, queue, folder, disk),
        pushedByMercurial(queue, disk),
      ]
      const pushed = records.find((each) => each && !('why' in each.beneath)) ?? records.find(Boolean)
      return pushed ? [[folder, pushed]] : []
    })
  }
}

/** `asIs` is the evaluation on the sources as they are. No findings mean that it stands. */
function choose(
  run: QueueInRun,
  sources: Sources,
  pushed: readonly [string, Pushed][],
  asIs: () => Evaluation,
): { sources: Sources; findings: UnratedFinding[] } {
  const applies = run.settings.apply !== 'none'
  const chosen = new Map(sources)
  const findings: UnratedFinding[] = []
  for (const [folder, on] of pushed) {
    const { beneath } = on
    const lead = describe(relativePath(run.workspace.root, folder), on)
    let message
    if ('why' in beneath) {
      const isWanted = run.queue.config.rules.get('pop-first') !== 'off'
      if (isWanted && has(asIs(), beneath.mayBeGone ? FOUND : FAILED)) {
        message = `${lead} ${beneath.why} Pop first with "${on.pop}", or ${beneath.otherwise}.`
      }
    } else if (!applies) {
      chosen.set(folder, beneath)
      findings.push({ rule: 'patched-source', message: `${lead} The queue was tried on the source beneath.` })
    } else if (plansAny(run, on) || has(asIs(), FAILED)) message = `${lead} Pop first with "${on.pop}".`
    if (message) return { sources: new Map(), findings: [{ rule: 'pop-first', message }] }
  }
  return { sources: chosen, findings }
}

function has({ fates }: Evaluation, wanted: readonly Fate[]): boolean {
  return fates.some(({ fate }) => wanted.includes(fate))
}

/** Whether quilt or one of the git commands has been at work here. */
function showsPushing(folder: string): boolean {
  if (ownStatOf(join(folder, '.pc'))) return true
  const gitDir = findWorkTree(folder)?.gitDir
  return gitDir !== undefined && ownStatOf(join(gitDir, 'qgate')) !== undefined
}

function describe(source: string, { names, record }: Pushed): string {
  const which = `${counted(names.length, 'patch', 'patches')} on (${listed(names.map(quote), 2)})`
  return `The source ${source && `${quote(source)} `}has ${which}, according to ${record}.`
}

function plansAny({ queue, settings }: QueueInRun, { names }: Pushed): boolean {
  const on = new Set(names)
  return planEntries(queue.series, new Set(settings.guards), settings.destination).pushed.some(({ name }) =>
    on.has(name),
  )
}
