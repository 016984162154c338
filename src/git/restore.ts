import { readdirSync, rmdirSync } from 'node:fs'
import { join } from 'node:path'
import { QgateError } from '../errors.js'
import { ancestorsOf } from '../text/paths.js'
import { listed, quote } from '../text/words.js'
import { ownStatOf } from '../workspace/paths.js'
import { removeFile } from '../workspace/remove.js'
import type { Difference } from './differences.js'
import { nulSeparated } from './git.js'
import type { Repository } from './repository.js'

/** Takes back changes that were made to the index and work tree wholly or in part. */
export function restore({ git, top }: Repository, changes: readonly Difference[]): void {
  const isFolder = (path: string): boolean => ownStatOf(join(top, path))?.isDirectory() ?? false
  const added = changes.filter(({ from }) => !from)
  const earlier = changes.filter(({ from }) => from)
  const rows = [...added, ...earlier].map(
    ({ path, from, to }) => `${from?.mode.toString(8) ?? 0} ${(from ?? to)!.id}\t${path}`,
  )
  git.bytes(['update-index', '-z', '--index-info'], nulSeparated(rows))
  for (const { path } of added) {
    const folders = ancestorsOf(path)
    if (!folders.every(isFolder) || isFolder(path)) continue
    removeFile(join(top, path))
    for (const folder of folders.reverse()) {
      if (readdirSync(join(top, folder)).length === 0) rmdirSync(join(top, folder))
    }
  }
  git.bytes(
    ['checkout-index', '--force', '--index', '-z', '--stdin'],
    nulSeparated(earlier.map(({ path }) => path)),
  )
}

/** A file that is neither the old version nor the new one may hold somebody's work. */
export function refuseIfEdited({ git, top }: Repository, changes: readonly Difference[]): void {
  const written = changes.filter(({ path }) => {
    const stat = ownStatOf(join(top, path))
    return stat?.isFile() && stat.size > 0
  })
  if (written.length === 0) return
  const lines = written.map(({ path }) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`)
  const ids = git.text(['hash-object', '--stdin-paths'], lines.join('')).split('\n')
  const edited = written
    .filter(({ from, to }, at) => ids[at] !== from?.id && ids[at] !== to?.id)
    .map(({ path }) => quote(path))
  if (edited.length === 0) return
  throw new QgateError(
    `An earlier command was killed halfway, and ${listed(edited)} changed since. Move that away, then run the command again.`,
  )
}
