// A patch file is one or more mails or changesets. Each has a preamble, diffs, and what trails them.

import { LIMITS } from '../../limits.js'
import { atContextNames, readContext } from './context-diff.js'
import { tooLarge } from './decode.js'
import { readGitDiff } from './git-diff.js'
import { explainNoDiff, hiddenDiffs } from './not-a-diff.js'
import { mayBeWrapped, unwrapMails } from '../mail/mime.js'
import { sideNamed, type FileDiff, type ParsedPatch } from '../patch.js'
import { Preamble, skipPlainLines } from './preamble.js'
import { PatchReader } from './reader.js'
import { atHeader, Trailer } from './trailer.js'
import { atUnifiedNames, readUnified } from './unified-diff.js'

/** Reads every diff in a patch, and everything that would be lost if it were applied. */
export function parsePatch(text: string): ParsedPatch {
  const patch = parsePlain(text)
  if (!patch.headers.some(mayBeWrapped)) return patch
  const unwrapped = unwrapMails(text)
  if ('rule' in unwrapped) return { ...patch, problems: [unwrapped] }
  return withFileLines({ ...parsePlain(unwrapped.text), decoded: unwrapped.decoded }, unwrapped.fileLines)
}

function parsePlain(text: string): ParsedPatch {
  const reader = new PatchReader(text)
  const { patch } = reader
  for (; !reader.done; reader.section++) {
    if (readPreamble(reader)) readDiffs(reader)
    if (reader.hunks > LIMITS.patchHunks.most) {
      return { ...patch, diffs: [], problems: [tooLarge('patchHunks')] }
    }
  }
  // A preamble is judged only after its first diff.
  patch.problems.sort((a, b) => a.line - b.line)
  for (const diff of patch.diffs) settleAbsences(diff, patch.hasContext)
  if (patch.diffs.length === 0) {
    const cause = explainNoDiff(text)
    if (cause) patch.problems = [cause]
    else if (patch.problems.length === 0) patch.problems = hiddenDiffs(text)
  }
  return patch
}

/** Reads up to the end of the first diff, and says whether there was one. */
function readPreamble(reader: PatchReader): boolean {
  const { headers } = reader.patch
  const { start: top, line } = reader
  // Most preambles hold nothing that looks like a change, and need no closer look.
  skipPlainLines(reader)
  const plain = reader.text.slice(top, reader.start)
  if (readDiff(reader)) {
    headers.push(plain)
    return true
  }
  reader.moveTo(top, line - reader.line)
  const preamble = new Preamble(reader)
  while (!reader.done && !preamble.atNextHeader) {
    const { start } = reader
    if (readDiff(reader)) {
      headers.push(preamble.textUpTo(start))
      reader.reportLoss(preamble.lossBeforeDiff)
      return true
    }
    if (reader.start > start) preamble.seeHeading()
    else {
      preamble.see()
      reader.advance()
    }
  }
  headers.push(preamble.textUpTo(reader.start))
  reader.reportLoss(preamble.lossWithoutDiff())
  return false
}

function readDiffs(reader: PatchReader): void {
  let trailer: Trailer | undefined
  while (!reader.done && reader.hunks <= LIMITS.patchHunks.most) {
    const { start } = reader
    readDiff(reader)
    if (reader.start > start) trailer = undefined
    else if (atHeader(reader)) return
    else {
      trailer ??= new Trailer(reader)
      trailer.see()
      reader.advance()
    }
  }
}

/** Reads the diff that starts here, if any, and says whether it is kept. */
function readDiff(reader: PatchReader): boolean {
  const read = diffReaderAt(reader)
  if (!read) return false
  const { problems, diffs } = reader.patch
  const diff: FileDiff = {
    line: reader.line,
    section: reader.section,
    old: sideNamed(),
    new: sideNamed(),
    hunks: [],
  }
  const problemsBefore = problems.length
  read(reader, diff)
  // A damaged diff is kept for its names, so that later patches to the file are not blamed.
  const kept = problems.length > problemsBefore || changesSomething(diff)
  if (kept) diffs.push(diff)
  return kept
}

function diffReaderAt(reader: PatchReader): ((reader: PatchReader, diff: FileDiff) => void) | undefined {
  if (atUnifiedNames(reader)) return readUnified
  if (reader.startsWith('diff --git ')) return readGitDiff
  return atContextNames(reader) ? readContext : undefined
}

function changesSomething({ old, new: fresh, move, hunks }: FileDiff): boolean {
  if (hunks.length > 0 || move || fresh.binary || old.mode !== fresh.mode) return true
  // Subversion names folders too, for their properties.
  return Boolean((old.absent ?? fresh.absent) && (old.blobId ?? old.mode))
}

/**
 * A file can really be dated 1970, as reproducible builds leave it. It is absent only if one hunk
 * shows it empty, and without context a hunk at the top of a file looks the same.
 */
function settleAbsences({ old, new: fresh, hunks }: FileDiff, hasContext: boolean): void {
  if (hunks.length !== 1 || (old.dated1970 && fresh.dated1970 && !hasContext)) return
  if (old.dated1970 && hunks[0]!.oldStart === 0) old.absent = true
  if (fresh.dated1970 && hunks[0]!.newStart === 0) fresh.absent = true
}

function withFileLines(patch: ParsedPatch, fileLines: readonly number[]): ParsedPatch {
  const inFile = (line: number): number => fileLines[line - 1] ?? fileLines.at(-1) ?? 1
  const hunks = patch.diffs.flatMap((diff) => diff.hunks)
  for (const hunk of hunks) hunk.lastLine = inFile(hunk.lastLine)
  for (const part of [...patch.diffs, ...hunks, ...patch.problems]) part.line = inFile(part.line)
  return patch
}
