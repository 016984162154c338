// Reads git's index, and copies it for staging files without changing the real one.
import { copyFileSync, utimesSync } from 'node:fs'
import { devNull } from 'node:os'
import { join } from 'node:path'
import { statOf } from '../workspace/paths.js'
import type { WorkTree } from '../workspace/work-tree.js'
import type { Git } from './git.js'
import type { Setting } from './job.js'
import type { TreeEntry } from './snapshot.js'

/** Turns off what would make git refuse, skip a file, run a hook, or write beside the real index. */
const TEMPORARY_INDEX_SETTINGS: Setting[] = [
  ['core.safecrlf', 'false'],
  ['core.sparseCheckout', 'false'],
  ['core.ignoreStat', 'false'],
  ['core.splitIndex', 'false'],
  ['core.fsmonitor', 'false'],
  ['core.hooksPath', devNull],
]

export interface IndexEntry extends TreeEntry {
  path: string
  /** 0 for an ordinary entry. A conflict has up to three entries, in the stages 1 to 3. */
  stage: number
  /** A sparse checkout sets this on the files that it leaves out. */
  skipsWorkTree: boolean
  isAssumedUnchanged: boolean
}

/** A path's entries, each as `MODE ID STAGE`. There are none for an absent path, and several for a conflict. */
export type IndexRows = readonly string[]

/** Lists the entries of the index. With `--resolve-undo`, it lists those that conflicts had before "git add". */
export function listIndex(git: Git, listing: '--stage' | '--resolve-undo' = '--stage'): IndexEntry[] {
  return git.fields(['ls-files', '-z', '-v', listing]).map((row) => {
    const [, tag, mode, id, stage, path] = /^(\w) (\d+) (\w+) (\d)\t(.*)/s.exec(row)!
    return {
      path: path!,
      mode: parseInt(mode!, 8),
      id: id!,
      stage: Number(stage),
      skipsWorkTree: tag === 'S' || tag === 's',
      isAssumedUnchanged: tag === tag!.toLowerCase(),
    }
  })
}

/** Returns the index entries by path. For a path with a conflict, that is the entry of the highest stage. */
export function indexByPath(git: Git): Map<string, IndexEntry> {
  return new Map(listIndex(git).map((entry) => [entry.path, entry]))
}

/** Returns a git whose index is the file `index` in a temporary folder. */
export function withIndexIn(folder: string, git: Git): Git {
  return git.withSettings(TEMPORARY_INDEX_SETTINGS).withIndex(join(folder, 'index'))
}

export function copyIndex({ gitDir }: WorkTree, copy: string): void {
  const index = join(gitDir, 'index')
  const stat = statOf(index)
  if (!stat) return
  copyFileSync(index, copy)
  // git distrusts the recorded time of any file that is not older than the index, and reads its content. The copy keeps
  // the index's time, or git would miss an edit that was made in the same second.
  utimesSync(copy, stat.atime, Math.floor(stat.mtimeMs / 1000))
}
