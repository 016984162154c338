import type { Limit } from '../limits.js'
import { resolveChanges, type Change } from '../patch/changes.js'
import { parsePatch } from '../patch/read/parse.js'
import type { PatchProblem } from '../patch/patch.js'
import type { Entry, Series } from '../series/series.js'
import type { Config } from '../settings/config.js'

export type Kind = 'file' | 'folder' | 'link'
export type Unread = 'missing' | 'outside' | 'too-large'

/** The files that a queue is read from: a folder on disk, or a commit. Paths are relative to the workspace. */
export interface QueueFiles {
  /** Empty for a folder that is absent. */
  list(folder: string): ReadonlyMap<string, Kind> | 'outside'
  /** The bytes last only until the next read. */
  read(path: string, limit: Limit): Buffer | Unread
  /** Says which files are about to be read, to a store that fetches in batches. */
  expect?(paths: readonly string[]): void
}

export interface QueuePatch {
  entry: Entry
  path: string
  /** What is wrong with the entry's name, if its file could not be read. */
  absence?: { rule: 'missing-patch' | 'unsafe-path' | 'duplicate-patch'; message: string }
  /**
   * The patch as a byte string, and what stands before the diffs of each mail or changeset in it. A run of the gate
   * that only plans has them only for a patch with a finding.
   */
  text: string
  headers: readonly string[]
  /** A hash of the text that line ends do not affect. */
  contentId: string
  /** No change could be read from it. */
  isEmpty: boolean
  /** Ask `changesOf`. They are let go where no patch is to be tried, which spares the garbage collector. */
  keptChanges: readonly Change[] | undefined
  problems: readonly PatchProblem[]
}

export interface Queue {
  /** The series file. */
  path: string
  series: Series
  config: Config
  patches: QueuePatch[]
}

export function changesOf(patch: QueuePatch): readonly Change[] {
  if (patch.keptChanges) return patch.keptChanges
  if (patch.text === '' && !patch.isEmpty) throw new Error(`${patch.path} was read only to plan.`)
  const { strip, reverse } = patch.entry
  return (patch.keptChanges = resolveChanges(parsePatch(patch.text), strip, reverse).changes)
}

/** Whether all of the patch is known, so that applying it loses nothing. */
export function isWhole({ entry, absence, problems }: QueuePatch): boolean {
  return !absence && problems.length === 0 && !entry.hasBadOption
}

export function hasConflict({ problems }: Series): boolean {
  return problems.some(({ rule }) => rule === 'merge-conflict')
}

export function pathsOf(patches: readonly QueuePatch[]): string[] {
  const paths = new Set<string>()
  for (const changes of patches.map(changesOf)) {
    for (const change of changes) for (const path of change.paths) paths.add(path)
  }
  return [...paths]
}
