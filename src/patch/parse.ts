import { LIMITS } from '../limits.js'
import { atContextNames, readContext } from './context.js'
import { tooLarge } from './decode.js'
import { readGitDiff, SUBMODULE_POINTER } from './git-diff.js'
import { explainEncoded, explainNoDiff, hiddenDiffs } from './impostors.js'
import type { FileDiff, ParsedPatch, PatchProblem } from './patch.js'
import { CONFLICT_START, PatchReader } from './reader.js'
import { atUnifiedNames, readUnified } from './unified.js'

const NEXT_SECTION = /^(From [0-9a-f]{40,64} |commit [0-9a-f]{40}|# HG changeset patch)/

/** Lines outside any diff that mean a part of the patch would be lost. */
const LOSSES: readonly (readonly [RegExp, PatchProblem['rule'], string])[] = [
  [
    CONFLICT_START,
    'merge-conflict',
    'The patch has merge conflict markers. Finish the merge, or make the patch again.',
  ],
  [
    /^((Binary files|Files) .* differ$|Binary file .* has changed$|Cannot display: file marked as a binary)/s,
    'unsupported-patch',
    'The new bytes of this binary file are not in the patch. Make it again with "git diff --binary".',
  ],
  [
    /^(File .* is a (regular (empty )?file|directory|symbolic link) while |Symbolic links .* differ$)/s,
    'unsupported-patch',
    'Plain diff cannot describe this change of a link or folder. Make the patch with "git diff".',
  ],
  [/^Submodule \S+ [0-9a-f]{7,}\.\./, 'unsupported-patch', SUBMODULE_POINTER],
  [
    /^diff --(cc|combined) /,
    'unsupported-patch',
    'A combined diff of a merge cannot be applied. Diff against one parent.',
  ],
  [
    /^(@@ -\d|\*\*\* \d+(,\d+)? \*\*\*\*|GIT binary patch$)/,
    'malformed-patch',
    'This hunk has no file names directly above it, so it would be lost. Remove the text between, or make the patch again.',
  ],
]
const ANY_LOSS = new RegExp(LOSSES.map(([pattern]) => pattern.source).join('|'), 'is')
const LONGEST_NOTE = 10_000

/** Reads every diff in a patch, and everything that would be lost if it were applied. */
export function parsePatch(text: string): ParsedPatch {
  const reader = new PatchReader(text)
  const { patch } = reader
  let headerEnd: number | undefined
  while (!reader.done) {
    const readDiff = diffReaderAt(reader)
    if (!readDiff) {
      if (reader.mark !== '') checkProse(reader)
      reader.advance()
      continue
    }
    headerEnd ??= reader.start
    const diff: FileDiff = { line: reader.line, section: reader.section, old: {}, new: {}, hunks: [] }
    const problemsBefore = patch.problems.length
    readDiff(reader, diff)
    if (reader.hunks > LIMITS.patchHunks.most) {
      return { ...patch, diffs: [], problems: [tooLarge('patchHunks')] }
    }
    // A damaged diff is kept for its names, so that later patches to the file are not blamed.
    const damaged = patch.problems.length > problemsBefore
    if (damaged || changesSomething(diff, readDiff === readGitDiff)) patch.diffs.push(withTrueAbsences(diff))
  }
  patch.header = text.slice(0, headerEnd)
  const cause =
    explainEncoded(patch.header, text) ?? (headerEnd === undefined ? explainNoDiff(text) : undefined)
  if (cause) patch.problems = [cause]
  else if (headerEnd === undefined && patch.problems.length === 0) patch.problems = hiddenDiffs(text)
  return patch
}

/** A file can really be dated 1970, as reproducible builds leave it. Then its side of the hunks has lines. */
function withTrueAbsences(diff: FileDiff): FileDiff {
  const [hunk] = diff.hunks
  if (diff.old.dated1970 && hunk?.oldStart === 0) diff.old.absent = true
  if (diff.new.dated1970 && hunk?.newStart === 0) diff.new.absent = true
  return diff
}

function diffReaderAt(reader: PatchReader): ((reader: PatchReader, diff: FileDiff) => void) | undefined {
  if (atUnifiedNames(reader)) return readUnified
  if (reader.startsWith('diff --git ')) return readGitDiff
  return atContextNames(reader) ? readContext : undefined
}

function checkProse(reader: PatchReader): void {
  const content = reader.content.slice(0, LONGEST_NOTE)
  if (NEXT_SECTION.test(content)) reader.section++
  if (/^\d+(,\d+)?[acd]\d+(,\d+)?$/.test(content) && /^[<>]( |$)/.test(reader.peek())) {
    reader.report(
      'unsupported-patch',
      'This is a plain diff, which names no file and has no context. Make it with "diff -u".',
    )
  }
  if (!ANY_LOSS.test(content)) return
  const loss = LOSSES.find(([pattern]) => pattern.test(content))
  // What follows a conflict marker is damaged by the same cause.
  if (loss && !reader.patch.problems.some(({ rule }) => rule === 'merge-conflict')) {
    reader.report(loss[1], loss[2])
  }
}

function changesSomething({ old, new: fresh, move, hunks }: FileDiff, fromGit: boolean): boolean {
  if (hunks.length > 0) return true
  return fromGit && Boolean(move ?? fresh.binary ?? old.absent ?? fresh.absent ?? old.mode !== fresh.mode)
}
