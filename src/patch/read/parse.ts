// Parses the text of a patch file, with the help of the other files in this folder. A patch file has one or more
// sections, which are its mails or changesets. Each section has a preamble, then diffs, and then perhaps a trailer such
// as a signature.

import { LIMITS } from '../../limits.js'
import { atContextNames, readContext } from './context-diff.js'
import { tooLarge } from './decode.js'
import { readGitDiff } from './git-diff.js'
import { explainNoDiff, explainUnreadableDiff } from './not-a-diff.js'
import { declaresMime, unwrapMails } from '../mail/mime.js'
import type { FileDiff, ParsedPatch } from '../patch.js'
import { Preamble } from './preamble.js'
import { PatchReader } from './reader.js'
import { atHeader, Trailer } from './trailer.js'
import { atUnifiedNames, readUnified } from './unified-diff.js'

/** Reads every diff in a patch. Damage, and changes that would be lost, are listed in its `problems`. */
export function parsePatch(text: string): ParsedPatch {
  const patch = parseSections(text)
  if (!patch.headers.some(declaresMime)) return patch
  const unwrapped = unwrapMails(text)
  if ('rule' in unwrapped) return { ...patch, problems: [unwrapped] }
  return withFileLines({ ...parseSections(unwrapped.text), decoded: unwrapped.decoded }, unwrapped.fileLines)
}

function parseSections(text: string): ParsedPatch {
  const reader = new PatchReader(text)
  const { patch } = reader
  for (; !reader.done; reader.section++) {
    if (readPreamble(reader)) readDiffs(reader)
    if (reader.hunkCount > LIMITS.patchHunks.most) {
      return { ...patch, diffs: [], problems: [tooLarge('patchHunks')] }
    }
  }
  // The problems of a preamble are reported only after its first diff was read.
  patch.problems.sort((a, b) => a.line - b.line)
  for (const diff of patch.diffs) markAbsentSides(diff, patch.hasContext)
  if (patch.diffs.length === 0) {
    const problem =
      explainNoDiff(text) ?? (patch.problems.length > 0 ? undefined : explainUnreadableDiff(text))
    if (problem) patch.problems = [problem]
  }
  return patch
}

/** Reads a section's preamble and its first diff, and returns whether it has a diff. */
function readPreamble(reader: PatchReader): boolean {
  const { headers } = reader.patch
  const preamble = new Preamble(reader)
  while (!reader.done && !preamble.atNextHeader) {
    const { start } = reader
    if (readDiff(reader)) {
      headers.push(preamble.textUpTo(start))
      reader.reportStray(preamble.strayBeforeDiff)
      return true
    }
    if (reader.start > start) preamble.noteEmptyDiff()
    else {
      preamble.noteLine()
      reader.advance()
    }
  }
  headers.push(preamble.textUpTo(reader.start))
  reader.reportStray(preamble.strayWithoutDiff())
  return false
}

/** Reads the rest of a section: its other diffs, and the text between and after them. */
function readDiffs(reader: PatchReader): void {
  let trailer: Trailer | undefined
  while (!reader.done && reader.hunkCount <= LIMITS.patchHunks.most) {
    const { start } = reader
    readDiff(reader)
    if (reader.start > start) trailer = undefined
    else if (atHeader(reader)) return
    else {
      trailer ??= new Trailer(reader)
      trailer.noteLine()
      reader.advance()
    }
  }
}

/** Reads the diff that starts at the current line, if any. Returns false if there is none, or if it changes nothing. */
function readDiff(reader: PatchReader): boolean {
  const read = diffReaderAt(reader)
  if (!read) return false
  const { problems, diffs } = reader.patch
  const diff: FileDiff = {
    line: reader.line,
    section: reader.section,
    old: {},
    new: {},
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

function changesSomething({ old, new: newSide, move, hunks }: FileDiff): boolean {
  if (hunks.length > 0 || move || newSide.binary || old.mode !== newSide.mode) return true
  // Subversion names folders too, for their properties.
  return Boolean((old.absent ?? newSide.absent) && (old.blobId ?? old.mode))
}

/**
 * Decides whether a date of 1970 means that the file is absent. Reproducible builds give real files that date, so it
 * counts only if the diff's one hunk shows that side empty. Without context, a hunk at the top of a file looks the
 * same, so the other side must then have another date.
 */
function markAbsentSides({ old, new: newSide, hunks }: FileDiff, hasContext: boolean): void {
  if (hunks.length !== 1 || (old.dated1970 && newSide.dated1970 && !hasContext)) return
  if (old.dated1970 && hunks[0]!.oldStart === 0) old.absent = true
  if (newSide.dated1970 && hunks[0]!.newStart === 0) newSide.absent = true
}

/** Turns line numbers of a decoded mail into those of the patch file. `fileLines` has the file's line for each one. */
function withFileLines(patch: ParsedPatch, fileLines: readonly number[]): ParsedPatch {
  const inFile = (line: number): number => fileLines[line - 1] ?? fileLines.at(-1) ?? 1
  const hunks = patch.diffs.flatMap((diff) => diff.hunks)
  for (const hunk of hunks) hunk.lastLine = inFile(hunk.lastLine)
  for (const part of [...patch.diffs, ...hunks, ...patch.problems]) part.line = inFile(part.line)
  return patch
}
