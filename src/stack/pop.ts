// Pops patches by removing their commits. Unless forced, it refuses if a commit is the only copy of some work.
import { QgateError } from '../errors.js'
import { combinedDifferences, reversedDifferences } from '../git/differences.js'
import { quote, shellWord } from '../text/words.js'
import { carryOnto, planRewrite, type HistoryRewrite } from './carry.js'
import type { OpenStack } from './open-stack.js'
import type { PatchCommit } from './commits.js'
import { readSeal } from './trailers.js'
import { compareWithFiles, hasUnsavedWork, type CommitAndFile } from './unsaved/unsaved-work.js'

export interface Popped extends HistoryRewrite {
  /** The patches whose commits held work that no patch file has. They are popped only with `force`. */
  discarded: PatchCommit[]
}

/** Pops `patches`, which are the topmost applied ones, lowest first. */
export async function pop(
  stack: OpenStack,
  patches: readonly PatchCommit[],
  { force = false },
): Promise<Popped> {
  const { branch } = stack
  const rewrite = planRewrite(stack, patches, { force })
  const unsaved = compareWithFiles(stack, patches).filter(hasUnsavedWork)
  const topmost = unsaved.at(-1)
  if (topmost && !force) {
    const { applied } = topmost
    branch.refuseOtherSource(applied.patch, readSeal(applied.seal)?.source)
    throw new QgateError(
      `${whatWouldBeLost(topmost)} ${howToSave(stack, topmost, applied === patches.at(-1))}`,
    )
  }
  const tip = carryOnto(branch, patches[0]!.parents[0]!, rewrite.carried)
  // If no commit is carried, the pop just reverses what the patches' commits change.
  const changes =
    rewrite.carried.length > 0
      ? undefined
      : reversedDifferences(combinedDifferences(branch.changesOf(patches)))
  await stack.transaction.write({
    moves: [branch.move(tip, 'pop', { changes })],
    discards: unsaved.length > 0,
  })
  return { ...rewrite, discarded: unsaved.map(({ applied }) => applied) }
}

function whatWouldBeLost(comparison: CommitAndFile): string {
  const { applied, whyUnsaved, commitChanged, fileEdited, isMessageAmended, isAuthorAmended } = comparison
  const commit = `commit of ${quote(applied.patch)} (${applied.commit.slice(0, 12)})`
  if (whyUnsaved === 'no-file') {
    return `The ${commit} is the only copy of its changes, because its patch file is missing, damaged or no longer in the series.`
  }
  if (whyUnsaved && fileEdited) {
    return commitChanged
      ? `The ${commit} and its patch file have both changed since the push, and the file lacks some of the commit's changes.`
      : `The ${commit} is the only copy of some of its changes, because its patch file was edited or reverted after the push.`
  }
  if (whyUnsaved === 'does-not-apply') {
    return `The ${commit} was rebased to where its patch file no longer applies, so a pop would lose that work.`
  }
  if (whyUnsaved) {
    return `The ${commit} was amended or had a conflict resolved, and its patch file lacks that work.`
  }
  if (isMessageAmended || isAuthorAmended) {
    return `The ${isMessageAmended ? 'message' : 'author'} of the ${commit} was amended, and its patch file lacks that.`
  }
  return `The ${commit} is the only copy of its message or author, because its patch file was changed after the push.`
}

function howToSave({ series }: OpenStack, { applied, fileEdited }: CommitAndFile, isTop: boolean): string {
  const steps = [
    ...(isTop ? [] : [`run "git qpop ${shellWord(applied.patch)}"`]),
    ...(series.entries.some(({ name }) => name === applied.patch)
      ? []
      : ['list the patch in the series again']),
    fileEdited ? 'run "git qrefresh --overwrite", which replaces what the file has' : 'run "git qrefresh"',
  ]
  return `To save it, ${steps.join(', then ')}. To discard it, use "git qpop --force".`
}
