// Given what is recorded of patches that are on: try the source as it is, try the one beneath, or ask for a pop.
import { mayHaveQueueOn } from '../gate/all-merged.js'
import type { Evaluation } from '../gate/verify/evaluate-on-source.js'
import type { UnratedFinding } from '../gate/findings.js'
import { planEntries } from '../gate/plan.js'
import type { Source } from '../patch/apply/tree.js'
import type { Queue } from '../queue/queue.js'
import type { Settings } from '../settings/settings.js'
import type { Pushed } from '../stack/patched-source/beneath.js'
import { counted, listed, quote } from '../text/words.js'
import type { Workspace } from '../workspace/locate.js'
import { relativePath } from '../workspace/paths.js'

/** By their absolute folders. */
export type Sources = ReadonlyMap<string, Source>

export interface QueueInRun {
  workspace: Workspace
  queue: Queue
  settings: Settings
}

/** `asIs` is the evaluation on the sources as they are. No findings mean that it stands. */
export function chooseSources(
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
      if (isWanted && (beneath.mayBeGone ? hasMerged : hasFailures)(asIs())) {
        message = `${lead} ${beneath.why} Pop first with "${on.pop}", or ${beneath.otherwise}.`
      }
    } else if (!applies) {
      chosen.set(folder, beneath)
      findings.push({ rule: 'patched-source', message: `${lead} The queue was tried on the source beneath.` })
    } else if (plansAny(run, on) || hasFailures(asIs())) message = `${lead} Pop first with "${on.pop}".`
    if (message) return { sources: new Map(), findings: [{ rule: 'pop-first', message }] }
  }
  return { sources: chosen, findings }
}

export function hasFailures(evaluation: Evaluation): boolean {
  const { fates, findings } = evaluation
  // Where most files are missing, there is a finding but no patch is tried.
  const hasConflict =
    fates.some(({ fate }) => fate === 'conflicts') || findings.some(({ rule }) => rule === 'does-not-apply')
  return hasConflict || hasMerged(evaluation)
}

function hasMerged({ fates }: Evaluation): boolean {
  return fates.some(({ fate }) => fate === 'merged' || fate === 'partly-merged')
}

/** Patches that were put on without a record look just like patches that upstream took. */
export function checkAllMerged({ fates }: Evaluation): UnratedFinding[] {
  if (!mayHaveQueueOn(fates)) return []
  const tried = fates.filter(({ fate }) => fate !== 'untried')
  const message =
    `All ${counted(tried.length, 'patch', 'patches')} that were tried are in the source. If they were put on it, as by "apply: files", ` +
    'upstream did not take them: drop none, and verify a source that is without them.'
  return [{ rule: 'patched-source', message }]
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
