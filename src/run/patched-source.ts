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

/** One for each run. */
export class PatchedSources {
  private commits: PushedCommits | undefined

  /** Evaluates the queue on the sources or, where they have its patches on, on what lies beneath. */
  async evaluate(
    run: QueueInRun,
    sources: Sources,
    evaluateOn: (sources: Sources) => Evaluation,
  ): Promise<Evaluated> {
    let asIs: Evaluation | undefined
    const has = (fates: readonly Fate[]): boolean =>
      (asIs ??= evaluateOn(sources)).fates.some(({ fate }) => fates.includes(fate))
    const { workspace, queue, settings } = run
    const folders = [...sources.keys()]
    // A clone of pushed commits shows no sign without git, and an ordinary run should not wait for git.
    const looks = settings.apply === 'commits' || folders.some(showsPushing) || has(FAILED)
    const pushed = looks ? await this.pushedOn(run, folders) : []

    const applies = settings.apply !== 'none'
    const tried = new Map(sources)
    const notices: UnratedFinding[] = []
    for (const [folder, on] of pushed) {
      const { beneath } = on
      const lead = describe(relativePath(workspace.root, folder), on)
      if ('why' in beneath) {
        const isWanted = applies || queue.config.rules.get('pop-first') !== 'off'
        if (!isWanted || !has(beneath.mayBeGone ? FOUND : FAILED)) continue
        return refuse(`${lead} ${beneath.why} Pop them first with "${on.pop}", or ${beneath.otherwise}.`)
      }
      if (!applies) {
        tried.set(folder, beneath)
        notices.push({
          rule: 'patched-source',
          message: `${lead} The queue was tried on the source beneath.`,
        })
      } else if (plansAny(run, on) || has(FAILED)) return refuse(`${lead} Pop them first with "${on.pop}".`)
    }
    if (notices.length === 0) return { evaluation: asIs ?? evaluateOn(sources), sources }
    return { evaluation: adding(evaluateOn(tried), notices), sources: tried }

    function refuse(message: string): Evaluated {
      const none = new Map<string, Source>()
      const evaluation = evaluateOn(none)
      return applies
        ? { evaluation, sources: none, obstacle: message }
        : { evaluation: adding(evaluation, [{ rule: 'pop-first', message }]), sources: none }
    }
  }

  private async pushedOn(
    { workspace, queue }: QueueInRun,
    folders: readonly string[],
  ): Promise<[string, Pushed][]> {
    if (folders.length === 0) return []
    const { pushedByMercurial, pushedByQuilt } = await import('../stack/pushed-files.js')
    const commits = (this.commits ??= new (await import('../stack/pushed-commits.js')).PushedCommits())
    return folders.flatMap((folder) => {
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

function adding(evaluation: Evaluation, unrated: readonly UnratedFinding[]): Evaluation {
  const findings = [...finish(unrated, evaluation.queue.config.rules), ...evaluation.findings]
  return { ...evaluation, findings: worstFirst(findings) }
}
