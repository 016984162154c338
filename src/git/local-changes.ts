import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { QgateError } from '../errors.js'
import { ancestorsOf } from '../text/paths.js'
import { listed, quote } from '../text/words.js'
import { ownStatOf } from '../workspace/paths.js'
import type { Difference } from './differences.js'
import { editedPaths, type Repository } from './repository.js'

/** Refuses if making these changes to the work tree would overwrite anything that is not committed. */
export function refuseToOverwrite(repository: Repository, changes: readonly Difference[]): void {
  const { top } = repository
  const dirty = new Set(editedPaths(repository))
  const inTheWay = new Set(changes.map(({ path }) => path).filter((path) => dirty.has(path)))

  // Git itself would overwrite ignored files without a word.
  const leaving = new Set(changes.filter(({ to }) => !to).map(({ path }) => foldCase(path)))
  const filesAt = (path: string): string[] => {
    const stat = ownStatOf(join(top, path))
    return stat?.isDirectory()
      ? readdirSync(join(top, path)).flatMap((name) => filesAt(`${path}/${name}`))
      : stat
        ? [path]
        : []
  }
  for (const { path, from } of changes) {
    if (from) continue
    const notFolder = ancestorsOf(path).find((folder) => !ownStatOf(join(top, folder))?.isDirectory())
    for (const file of filesAt(notFolder ?? path)) if (!leaving.has(foldCase(file))) inTheWay.add(file)
  }
  if (inTheWay.size === 0) return
  throw new QgateError(
    `Uncommitted changes would be overwritten: ${listed([...inTheWay].map(quote))}. Commit, stash or move them first.`,
  )
}

/** Where case is ignored, a file that is renamed only in case would seem to be in its own way. */
function foldCase(path: string): string {
  return process.platform === 'linux' ? path : path.toLowerCase()
}
