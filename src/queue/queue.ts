// A queue as the rest of qgate sees it: a series, its config and its parsed patches.
import { remembered } from '../collections.js'
import type { Limit } from '../limits.js'
import type { Change } from '../patch/changes.js'
import type { PatchProblem } from '../patch/patch.js'
import { Lines } from '../patch/pieces/lines.js'
import type { Packaging } from '../patch/read/decode.js'
import type { Entry, Series } from '../series/series.js'
import type { Config } from '../settings/config.js'
import type { Explanation } from '../text/explanation.js'

export type EntryKind = 'file' | 'folder' | 'link'
/** Why a file was not read. `outside` means that a link leads out of the workspace. */
export type Unread = 'missing' | 'outside' | 'too-large'

/** The files that a queue is read from: a folder on disk, or a commit. Paths are relative to the workspace. */
export interface QueueFiles {
  /** Lists a folder, which is empty if it is absent. `outside` means that a link leads out of the workspace. */
  list(folder: string): ReadonlyMap<string, EntryKind> | 'outside'
  read(path: string, limit: Limit): Buffer | Unread
  /** Announces which files are about to be read, so that they can be fetched in one batch. */
  expect?(paths: readonly string[]): void
}

/** Why a listed patch's file was not read. */
export interface Absence extends Explanation {
  rule: 'missing-patch' | 'unsafe-path' | 'duplicate-patch'
  /** The advice is to edit the patch's line in the series. */
  editsSeries?: boolean
}

/** An entry of the series with its patch file, read and parsed. */
export interface QueuePatch {
  entry: Entry
  path: string
  /** Set if the file is missing, unsafe or already listed. The patch then has no text and no changes. */
  absence?: Absence
  /** The whole patch as a byte string, after `unpackPatch`. */
  text: string
  /** The text above the diffs of each mail or changeset in it. */
  headers: readonly string[]
  packaging?: Packaging
  /** A hash of the text that line ends do not affect. */
  contentId: string
  /** Whether no change could be read from the file. */
  isEmpty: boolean
  changes: readonly Change[]
  problems: readonly PatchProblem[]
}

export interface Queue {
  /** The series file. */
  path: string
  series: Series
  config: Config
  patches: QueuePatch[]
}

/** Whether the patch and its options were read without a problem. A patch is applied only if they were. */
export function isFullyRead({ entry, absence, problems }: QueuePatch): boolean {
  return !absence && problems.length === 0 && !entry.hasBadOption
}

/** Returns the names in a folder, or none if it is absent or outside the workspace. */
export function namesIn(files: QueueFiles, folder: string): string[] {
  const listing = files.list(folder)
  return listing === 'outside' ? [] : [...listing.keys()]
}

/** Whether the series has merge conflict markers. */
export function hasConflictMarkers({ problems }: Series): boolean {
  return problems.some(({ rule }) => rule === 'merge-conflict')
}

/** Every path of the source that the patches may touch. */
export function touchedPaths(patches: readonly QueuePatch[]): string[] {
  const paths = new Set<string>()
  for (const { changes } of patches) {
    for (const change of changes) for (const path of change.paths) paths.add(path)
  }
  return [...paths]
}

const linesByPatch = new WeakMap<QueuePatch, Lines>()

/**
 * Returns the lines of the patch file. They count from 0, while the line numbers of hunks and findings count from 1.
 */
export function linesOfPatch(patch: QueuePatch): Lines {
  return remembered(linesByPatch, patch, ({ text }) => new Lines(text))
}
