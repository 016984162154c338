// Decides what to do with a source that has patches applied already: use it as it is, use it without those patches, or
// tell the user to pop them first.
import { mayBeAppliedAlready } from '../../gate/merged-patches.js'
import type { Evaluation } from '../../gate/verify/evaluate-on-source.js'
import type { DraftFinding } from '../../gate/findings.js'
import { plannedPatches } from '../../gate/plan.js'
import type { Queue } from '../../queue/queue.js'
import type { Settings } from '../../settings/settings.js'
import type { WhyUnknown, AppliedPatches } from '../../stack/patched-source/unpatched-source.js'
import { headlineOf, type Explanation } from '../../text/explanation.js'
import { counted, listed, quote } from '../../text/words.js'
import type { Workspace } from '../../workspace/locate.js'
import { relativePath } from '../../workspace/paths.js'
import type { Target } from './target.js'

export type SourcesByKey = Target['sources']

export interface QueueInRun {
  workspace: Workspace
  queue: Queue
  settings: Settings
  target: Pick<Target, 'pinned' | 'commits'>
}

/**
 * `patched` has each source folder with the patches that are applied there. `evaluateAsIs` tries the queue on the
 * sources as they are. The result has no sources if the user must pop first, and no findings if all are used as is.
 */
export function chooseSources(
  queueInRun: QueueInRun,
  sources: SourcesByKey,
  patched: readonly [folder: string, applied: AppliedPatches][],
  evaluateAsIs: () => Evaluation,
): { sources: SourcesByKey; findings: DraftFinding[] } {
  const { workspace, queue, settings } = queueInRun
  const chosen = new Map(sources)
  const findings: DraftFinding[] = []
  for (const [folder, applied] of patched) {
    const { unpatched } = applied
    const name = relativePath(workspace.root, folder)
    if ('why' in unpatched) {
      // The unpatched source cannot be worked out. That matters only if the applied patches get in the way.
      const isInTheWay = unpatched.patchesMayBeRemoved ? hasMerged : hasConflictOrMerged
      if (queue.config.rules.get('pop-first') !== 'off' && isInTheWay(evaluateAsIs())) {
        return { sources: new Map(), findings: [describePopFirst(name, applied, unpatched)] }
      }
    } else if (settings.apply === 'none') {
      chosen.set(folder, unpatched)
      findings.push(describeUnpatched(name, applied))
      if (applied.submodulePointer) findings.push(describePointer(name, applied.submodulePointer))
    } else if (plansAnyAppliedPatch(queueInRun, applied) || hasConflictOrMerged(evaluateAsIs())) {
      // `apply` writes on top of what the folder has, so it cannot use the unpatched source.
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

/** Warns if every patch of a longer queue seems merged, since a source that another tool patched looks the same. */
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

/** `word` is "applied" in the message, and "on" in the finding's identity, which must stay the same across releases. */
function describeSource(
  source: string,
  { names, recordedIn }: AppliedPatches,
  word: 'applied' | 'on',
): string {
  const subject = source ? `The source ${quote(source)}` : 'The source'
  // The names are not known if git refuses to read the repository.
  if (names.length === 0) return `${subject} may have patches applied.`
  const which = `${counted(names.length, 'patch', 'patches')} ${word} (${listed(names.map(quote), 2)})`
  return `${subject} has ${which}, according to ${recordedIn}.`
}

function describeUnpatched(source: string, applied: AppliedPatches): DraftFinding {
  return {
    rule: 'patched-source',
    problem: describeSource(source, applied, 'applied'),
    advice: 'The queue was tried on the source without them.',
    identity: `${describeSource(source, applied, 'on')} The queue was tried on the source beneath.`,
  }
}

function describePopFirst(source: string, applied: AppliedPatches, doubt?: WhyUnknown): DraftFinding {
  const explain = (word: 'applied' | 'on', reason: Partial<WhyUnknown> = {}): Explanation => ({
    problem: describeSource(source, applied, word),
    cause: reason.why,
    advice: `${applied.howToPop}${reason.otherAdvice ? `, or ${reason.otherAdvice}` : ''}.`,
  })
  const identity = headlineOf(explain('on', { ...doubt, ...doubt?.wordingForFingerprint }))
  return { rule: 'pop-first', ...explain('applied', doubt), identity }
}

/** Patch commits are usually local, so another clone could not check out a pointer to one of them. */
function describePointer(
  source: string,
  pointer: NonNullable<AppliedPatches['submodulePointer']>,
): DraftFinding {
  const problem = `The submodule ${quote(source || '.')} is at a patch commit, which other clones may not have.`
  const advice =
    pointer === 'moved'
      ? 'Do not commit its pointer while patches are applied: run "git qpop -a" first.'
      : 'Its pointer to that commit is staged or committed already. Run "git qpop -a", and commit the pointer again.'
  return { rule: 'patched-source', problem, advice, identity: `pointer of ${source}` }
}

function plansAnyAppliedPatch({ queue, settings }: QueueInRun, { names }: AppliedPatches): boolean {
  const applied = new Set(names)
  return plannedPatches(queue, settings).some(({ entry }) => applied.has(entry.name))
}
