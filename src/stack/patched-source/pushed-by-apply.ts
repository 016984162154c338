// Uses the record that `apply: files` leaves to tell which patches are applied to a source.
//
// The record stays behind when the source is replaced, as by "git checkout" or by unpacking a new release. So each file
// is compared with the record. If even one file is untouched since qgate wrote it, the source counts as the same one.
import { join } from 'node:path'
import { remembered } from '../../collections.js'
import { sameFile, Tree, type Source } from '../../patch/apply/tree.js'
import { isFullyRead, type Queue } from '../../queue/queue.js'
import { within } from '../../text/paths.js'
import { quote } from '../../text/words.js'
import { isAsWritten, readApplyRecord, type RecordedFile } from '../../transaction/apply-record.js'
import { lstatOf, relativePath } from '../../workspace/paths.js'
import { applyAllOrNothing, areApplied, UnpatchedSource, type AppliedPatches } from './unpatched-source.js'
import type { CheckoutState } from './checkout-state.js'

/** Returns the patches that the record at `recordPath` shows to be applied. `source` is the source in `folder`. */
export function pushedByApply(
  queue: Queue,
  folder: string,
  source: Source,
  recordPath: string,
  checkout: CheckoutState | undefined,
): AppliedPatches | undefined {
  const record = readApplyRecord(recordPath)
  if (!record) return undefined
  const names = record.patches
  // If the queue no longer lists any of these patches, they count as part of its source.
  if (!queue.patches.some(({ entry }) => names.includes(entry.name))) return undefined
  const present = new Tree(source)
  const recordTime = lstatOf(recordPath)!.ctimeMs
  const compared = new Map<RecordedFile, boolean>()
  const hasNewContent = (file: RecordedFile): boolean =>
    remembered(compared, file, () => isAsWritten(folder, file))
  const isUntouched = (file: RecordedFile): boolean =>
    (lstatOf(join(folder, file.path))?.ctimeMs ?? Infinity) <= recordTime && hasNewContent(file)
  const isRestored = (file: RecordedFile): boolean => sameFile(file.old, present.file(file.path))

  const isSameSource = record.files.some(isUntouched)
  if (!isSameSource && record.files.some(isRestored)) return undefined
  const notRestored = record.files.filter((file) => !isRestored(file))
  const touched = notRestored.filter((file) => !isUntouched(file))
  const committed = new Set(checkout && committedAmong(checkout, folder, touched))
  const patched = notRestored.filter((file) => !committed.has(file))
  if (patched.length === 0) return undefined

  const pushed = {
    names,
    recordedIn: 'the record of "apply: files"',
    howToPop: 'Check the source out or unpack it again',
  }
  const unpatched = new UnpatchedSource(source, new Map(patched.map(({ path, old }) => [path, old ?? null])))
  const edited = patched.find((file) => !hasNewContent(file))
  if (!edited || (isSameSource && areApplied(queue, names, source, unpatched))) {
    return { ...pushed, unpatched }
  }
  if (!isSameSource && anyStillApplies(queue, names, source)) return undefined
  const why = `${quote(edited.path)} has changed since.`
  return {
    ...pushed,
    unpatched: { why, otherAdvice: `delete ${recordPath} if you have done that`, patchesMayBeRemoved: true },
  }
}

/** Returns the files that are unchanged from HEAD. Once committed, their content counts as the source's own. */
function committedAmong(
  checkout: CheckoutState,
  folder: string,
  files: readonly RecordedFile[],
): RecordedFile[] {
  const prefix = relativePath(checkout.repository.top, folder)
  return files.filter(
    ({ path }) => checkout.head.entry(within(prefix, path)) && !checkout.edited.has(within(prefix, path)),
  )
}

/** Whether one of the named patches applies to the source, which shows that the source does not have it. */
function anyStillApplies({ patches }: Queue, names: readonly string[], source: Source): boolean {
  const recorded = new Set(names)
  return patches
    .filter((patch) => recorded.has(patch.entry.name) && isFullyRead(patch) && !patch.isEmpty)
    .some((patch) => applyAllOrNothing(new Tree(source), patch.changes))
}
