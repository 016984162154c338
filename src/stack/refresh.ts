// Folds the work tree into the topmost patch, or into the one that is being merged.
import { QgateError } from '../errors.js'
import { differences } from '../git/differences.js'
import { refuseIfUnderWay } from '../git/under-way.js'
import { parsePatch } from '../patch/read/parse.js'
import { headerOf, replaceMessage } from '../patch/edit/replace-message.js'
import { savedFormOf } from '../patch/edit/saved-form.js'
import { describeProblem } from '../patch/patch.js'
import { savedBytes } from '../queue/overlay-files.js'
import type { QueuePatch } from '../queue/queue.js'
import { quote } from '../text/words.js'
import { bytesOf } from '../workspace/edit-text.js'
import { descriptionOf } from './build-commits.js'
import { commitsToCarry, type Carried } from './carry.js'
import { refuseUnresolved } from './unresolved.js'
import { mergeStatePath, readMergeState, type MergeState } from './merge-state.js'
import { fileWrite, openPatches, patchWith, type OpenStack } from './open-stack.js'
import { Recording } from './record.js'
import { replay } from './replay.js'
import { amendedAway, type Applied } from './stack.js'
import { standingOf } from './standing.js'
import { hashOfFile, readSeal, withoutTrailers } from './trailers.js'

export interface Refreshed {
  before: QueuePatch
  after: QueuePatch
  carried: readonly Carried[]
  /** Why the file was written afresh, as words that follow "because". */
  rewritten?: string
}

/** Undefined if there is no patch to refresh. */
export async function refresh(stack: OpenStack, message: string | undefined): Promise<Refreshed | undefined> {
  const merge = readMergeState(stack.branch.repository)
  if (merge) return finishMerge(stack, merge, message)
  const { repository, head, queue } = stack.branch
  const sealed = stack.branch.applied().at(-1)
  const amended = sealed?.commit === head ? undefined : amendedAway(repository, head)
  const top = amended?.queue === queue ? amended : sealed
  return top && refreshTop(stack, top, message)
}

async function refreshTop(
  stack: OpenStack,
  applied: Applied,
  message: string | undefined,
): Promise<Refreshed> {
  const { repository } = stack.branch
  refuseIfUnderWay(repository, 'idle')
  stack.branch.refuseOtherSource(applied.patch, readSeal(applied.seal)?.source)
  const carried = commitsToCarry(stack, [applied])
  const before = openWhole(stack, applied.patch)
  const { reworded, fileEdited } = standingOf(stack, [applied])[0]!
  const recording = new Recording(stack, before, applied.parents[0]!)
  if (fileEdited) {
    const [changes = []] = differences(repository, [[applied.parents[0]!, applied.commit]])
    const hasNewHunks = replay(stack, [{ applied, changes, patch: before }])[0] !== 'same'
    if (
      (reworded && message === undefined) ||
      (hasNewHunks && recording.refreshed(before.text) !== before.text)
    ) {
      throw new QgateError(
        `${quote(before.path)} was edited after it was pushed, and a refresh would undo that. ` +
          'Stash your changes to the source, pop the patch and push it again, then bring them back.',
      )
    }
  }
  const amended = reworded ? withoutTrailers(applied.message).trim() : undefined
  const { bytes, after, rewritten } = rewrite(stack, before, recording, message ?? amended)
  await recording.commit(after, [fileWrite(stack, before.path, bytes)], carried, 'refresh')
  return { before, after, carried, rewritten }
}

async function finishMerge(
  stack: OpenStack,
  merge: MergeState,
  message: string | undefined,
): Promise<Refreshed> {
  const { repository, head } = stack.branch
  if (head !== merge.head) {
    throw new QgateError(
      `HEAD has moved since the merge of ${quote(merge.patch)} began. If you committed the resolution, run "git reset --soft ${merge.head.slice(0, 12)}" and refresh again. Otherwise run "git qpush --abort".`,
    )
  }
  stack.branch.refuseOtherSource(merge.patch, merge.source)
  const before = openWhole(stack, merge.patch)
  const recording = new Recording(stack, before, head)
  refuseUnresolved(stack, merge, before, recording)
  if (hashOfFile(before) !== merge.file && recording.refreshed(before.text) !== before.text) {
    throw new QgateError(
      `${quote(before.path)} was edited during the merge, and a refresh would undo that. Take the edit back, or run "git qpush --abort" and merge again.`,
    )
  }
  const { bytes, after, rewritten } = rewrite(stack, before, recording, message)
  const path = mergeStatePath(repository)
  const files = [fileWrite(stack, before.path, bytes), { path, was: bytesOf(path), bytes: undefined }]
  await recording.commit(after, files, [], 'refresh')
  return { before, after, carried: [], rewritten }
}

function openWhole(stack: OpenStack, name: string): QueuePatch {
  const patch = openPatches(stack, [name]).get(name)
  const [problem] = patch?.problems ?? []
  if (!patch) throw new QgateError(`The patch ${quote(name)} is no longer in the series. List it again.`)
  if (patch.absence) throw new QgateError(describeProblem(patch.absence))
  if (problem) throw new QgateError(describeProblem(problem), { file: patch.path, line: problem.line })
  if (patch.entry.hasBadOption) {
    throw new QgateError(`The options of ${quote(name)} cannot be read. Correct them.`, {
      file: stack.path,
      line: patch.entry.line,
    })
  }
  return patch
}

function rewrite(
  stack: OpenStack,
  before: QueuePatch,
  recording: Recording,
  message: string | undefined,
): { bytes: Buffer; after: QueuePatch; rewritten?: string } {
  const textFrom = (old: string): string => withMessage(recording.refreshed(withoutTrailers(old)), message)
  const form = savedFormOf(savedBytes(stack.files, before.path)!)
  const edited = 'because' in form ? form : form.save(textFrom(form.text))
  const bytes =
    'because' in edited ? Buffer.from(textFrom(headerOf(descriptionOf(before))), 'latin1') : edited
  return {
    bytes,
    after: patchWith(stack, before, bytes),
    rewritten: 'because' in edited ? edited.because : undefined,
  }
}

export function withMessage(text: string, message: string | undefined): string {
  if (message === undefined) return text
  const edited = replaceMessage(text, withoutTrailers(message).trim())
  const { diffs, problems } = parsePatch(edited)
  if (problems.length === 0 && diffs.length === parsePatch(text).diffs.length) return edited
  throw new QgateError('Part of the message would be read as a diff. Put "> " before those lines.')
}
