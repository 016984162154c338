// Decides what to do with a source that has patches applied already: use it as it is, use it without those patches, or
// tell the user to pop them first.
import { mayBeAppliedAlready } from '../../gate/all-merged.js'
import type { Evaluation } from '../../gate/verify/evaluate-on-source.js'
import type { DraftFinding } from '../../gate/findings.js'
import { planEntries } from '../../gate/plan.js'
import type { Source } from '../../patch/apply/tree.js'
import type { Queue } from '../../queue/queue.js'
import type { Settings } from '../../settings/settings.js'
import type { WhyUnknown, Pushed } from '../../stack/patched-source/unpatched-source.js'
import { headlineOf, type Explanation } from '../../text/explanation.js'
import { counted, listed, quote } from '../../text/words.js'
import type { Workspace } from '../../workspace/locate.js'
import { relativePath } from '../../workspace/paths.js'
import type { Target } from './target.js'

/** The keys are absolute folders. A pinned source that has no folder has a label as its key. */
export type SourcesByKey = ReadonlyMap<string, Source>

export interface QueueInRun {
  workspace: Workspace
  queue: Queue
  settings: Settings
  target: Pick<Target, 'pinned'>
}

/**
 * `asIs` evaluates the queue on the sources as they are. If the result has no findings, the sources are unchanged, and
 * the caller can use that evaluation.
 */
export function chooseSources(
  run: QueueInRun,
  sources: SourcesByKey,
  pushed: readonly [string, Pushed][],
  asIs: () => Evaluation,
): { sources: SourcesByKey; findings: DraftFinding[] } {
  const applies = run.settings.apply !== 'none'
  const chosen = new Map(sources)
  const findings: DraftFinding[] = []
  for (const [folder, applied] of pushed) {
    const { unpatched } = applied
    const name = relativePath(run.workspace.root, folder)
    if ('why' in unpatched) {
      const isWanted = run.queue.config.rules.get('pop-first') !== 'off'
      if (isWanted && (unpatched.mayBeGone ? hasMerged : hasConflictOrMerged)(asIs())) {
        return { sources: new Map(), findings: [describePopFirst(name, applied, unpatched)] }
      }
    } else if (!applies) {
      chosen.set(folder, unpatched)
      findings.push(describeUnpatched(name, applied))
      if (applied.submodulePointer) findings.push(describePointer(name, applied.submodulePointer))
    } else if (plansAnyAppliedPatch(run, applied) || hasConflictOrMerged(asIs())) {
      return { sources: new Map(), findings: [describePopFirst(name, applied)] }
    }
  }
  return { sources: chosen, findings }
}

export function hasConflictOrMerged(evaluation: Evaluation): boolean {
  const { fates, findings } = evaluation
  // Where most files are missing, there is a finding but no patch is tried.
  const hasConflict =
    fates.some(({ fate }) => fate === 'conflicts') || findings.some(({ rule }) => rule === 'does-not-apply')
  return hasConflict || hasMerged(evaluation)
}

function hasMerged({ fates }: Evaluation): boolean {
  return fates.some(({ fate }) => fate === 'merged' || fate === 'partly-merged')
}

/** Patches that another tool applied without leaving a record look just like patches that upstream took. */
export function checkAllMerged({ fates }: Evaluation): DraftFinding[] {
  if (!mayBeAppliedAlready(fates)) return []
  const tried = fates.filter(({ fate }) => fate !== 'untried')
  const problem = `All ${counted(tried.length, 'patch', 'patches')} that were tried are in the source.`
  return [
    {
      rule: 'patched-source',
      problem,
      advice:
        'If another tool applied them to it, upstream did not take them: drop none, and verify a source that is without them.',
      identity: `${problem} If they were put on it, as by "apply: files", upstream did not take them: drop none, and verify a source that is without them.`,
    },
  ]
}

/** The released wording said "on" for "applied", and the identities keep that. */
function describeSource(source: string, { names, record }: Pushed, word: 'applied' | 'on'): string {
  const which = `${counted(names.length, 'patch', 'patches')} ${word} (${listed(names.map(quote), 2)})`
  return `The source ${source && `${quote(source)} `}has ${which}, according to ${record}.`
}

function describeUnpatched(source: string, applied: Pushed): DraftFinding {
  return {
    rule: 'patched-source',
    problem: describeSource(source, applied, 'applied'),
    advice: 'The queue was tried on the source without them.',
    identity: `${describeSource(source, applied, 'on')} The queue was tried on the source beneath.`,
  }
}

function describePopFirst(source: string, applied: Pushed, doubt?: WhyUnknown): DraftFinding {
  const explain = (word: 'applied' | 'on', reason: Partial<WhyUnknown> = {}): Explanation => ({
    problem: describeSource(source, applied, word),
    cause: reason.why,
    advice: `${applied.howToPop}${reason.otherwise ? `, or ${reason.otherwise}` : ''}.`,
  })
  const identity = headlineOf(explain('on', { ...doubt, ...doubt?.released }))
  return { rule: 'pop-first', ...explain('applied', doubt), identity }
}

/** No other clone has the patch commits, so a pointer to one of them cannot be checked out there. */
function describePointer(source: string, pointer: NonNullable<Pushed['submodulePointer']>): DraftFinding {
  const problem = `The submodule ${quote(source || '.')} is at a patch commit, which other clones may not have.`
  const advice =
    pointer === 'moved'
      ? 'Do not commit its pointer while patches are applied: run "git qpop -a" first.'
      : 'Its pointer to that commit is staged or committed already. Run "git qpop -a", and commit the pointer again.'
  return { rule: 'patched-source', problem, advice, identity: `pointer of ${source}` }
}

function plansAnyAppliedPatch({ queue, settings }: QueueInRun, { names }: Pushed): boolean {
  const applied = new Set(names)
  return planEntries(queue.series, new Set(settings.guards), settings.destination).pushed.some(({ name }) =>
    applied.has(name),
  )
}
