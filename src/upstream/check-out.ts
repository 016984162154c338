// Checks a fetched commit out into an empty folder, as a shallow repository that does not depend on the cache.
import { mkdirSync, readdirSync, rmdirSync, writeFileSync } from 'node:fs'
import { devNull } from 'node:os'
import { join } from 'node:path'
import { QgateError } from '../errors.js'
import { Git, quotedPath } from '../git/git.js'
import type { Snapshot } from '../git/snapshot.js'
import { quote } from '../text/words.js'
import { UNFINISHED_CHECKOUT } from '../workspace/disk-source.js'
import { lstatOf, upwardFrom } from '../workspace/paths.js'
import { removeFile, removeFolder, removeIfEmpty } from '../workspace/remove.js'

export interface CommitToCheckOut {
  /** All the files under `prefix` must be in its repository. */
  snapshot: Snapshot
  /** The folder of the commit that is checked out, or '' for all of it. */
  prefix: string
  /** The URL for the remote `origin`, which is set only if all of the commit is checked out. */
  url: string
}

/** Checks the commit out, and returns a function that undoes that. If the checkout fails, it is undone at once. */
export function checkOut(checkout: CommitToCheckOut, folder: string): () => void {
  const absent = upwardFrom(folder).filter((each) => !lstatOf(each))
  mkdirSync(folder, { recursive: true })
  const marker = join(folder, UNFINISHED_CHECKOUT)
  // The marker keeps a second run out. If this run is killed, it tells the next one that the files are incomplete.
  mkdirSync(marker)
  if (readdirSync(folder).length > 1) {
    rmdirSync(marker)
    throw new QgateError(`${quote(folder)} is no longer empty, so the upstream is not checked out there.`)
  }
  const undo = (): void => {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory()) removeFolder(join(folder, entry.name))
      else removeFile(join(folder, entry.name))
    }
    for (const made of absent) removeIfEmpty(made)
  }
  try {
    writeRepository(checkout, folder)
    rmdirSync(marker)
  } catch (error) {
    undo()
    throw error
  }
  return undo
}

function writeRepository(checkout: CommitToCheckOut, folder: string): void {
  const { snapshot, prefix, url } = checkout
  const gitDir = join(folder, '.git')
  // The user's config could name a folder of hooks inside the work tree, where upstream's files are.
  const git = new Git({ top: folder, gitDir })
    .withEnvironment({ GIT_DIR: gitDir, GIT_WORK_TREE: undefined })
    .withSettings([['core.hooksPath', devNull]])
  git.bytes(['init', '--quiet', '--template=', `--object-format=${snapshot.repository.algorithm}`])
  // A filter would run for upstream's files, and LFS would contact whichever host upstream's .lfsconfig names.
  mkdirSync(join(gitDir, 'info'), { recursive: true })
  writeFileSync(join(gitDir, 'info', 'attributes'), '* -filter\n')

  const head = prefix === '' ? copyCommit(git, snapshot, gitDir) : commitFolder(git, checkout, gitDir)
  if (prefix === '') git.bytes(['config', '--end-of-options', 'remote.origin.url', url])
  git.bytes(['update-ref', '--no-deref', 'HEAD', head])
  git.bytes(['read-tree', '--reset', '-u', '--no-recurse-submodules', 'HEAD'])
}

function copyCommit(git: Git, snapshot: Snapshot, gitDir: string): string {
  writeFileSync(join(gitDir, 'shallow'), `${snapshot.commit}\n`)
  copyObjects(git, snapshot, snapshot.commit, gitDir)
  return snapshot.commit
}

/** Makes a commit that holds only the folder `prefix`, since upstream has none. Its id is the same on every run. */
function commitFolder(git: Git, { snapshot, prefix }: CommitToCheckOut, gitDir: string): string {
  const tree = snapshot.entry(prefix)!.id
  copyObjects(git, snapshot, tree, gitDir)
  const person = 'qgate <qgate@localhost> 0 +0000'
  const commit = `tree ${tree}\nauthor ${person}\ncommitter ${person}\n\n${prefix} at ${snapshot.commit}\n`
  return git.text(['hash-object', '-t', 'commit', '-w', '--stdin'], commit)
}

function copyObjects(git: Git, { repository }: Snapshot, id: string, gitDir: string): void {
  const cached = quotedPath(join(repository.gitDir, 'objects'))
  git
    .withEnvironment({ GIT_ALTERNATE_OBJECT_DIRECTORIES: cached })
    .bytes(['pack-objects', '--quiet', '--revs', '--window=0', join(gitDir, 'objects/pack/pack')], `${id}\n`)
}
