// Recovers from a killed command: reads the journal that it left, finishes or rolls back its write, and tells the user.
// The caller holds the lock.
import { join, resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { QgateError } from '../errors.js'
import { commitOf, openRepository } from '../git/repository.js'
import { listed, quote } from '../text/words.js'
import { bytesOf, sameBytes, type Bytes } from '../workspace/file-bytes.js'
import { readJson } from '../workspace/loose-files.js'
import { lstatOf, relativePath } from '../workspace/paths.js'
import { removeFile } from '../workspace/remove.js'
import { workTreeAt } from '../workspace/work-tree.js'
import { carryOut } from './carry-out.js'
import { withAbsolutePaths, type Journal, type JournalPointer } from './journal.js'
import { pathsOfCheckout } from './repository-change.js'
import { hasRefMoved, rollBackPaths, finishOrRollBack, type Recovery } from './finish-or-roll-back.js'
import { journalPath, type StateFolder } from './state-folder.js'
import { planWrite } from './write.js'

const GIT_POLL_MS = 100
const MOST_GIT_POLLS = 100

/**
 * The journal of an earlier release. It has no `version` field. Its files are in base64, with paths from the top of the
 * work tree.
 */
interface JournalVersion1 {
  version?: undefined
  from: string
  to: string
  files?: { path: string; was?: string; bytes?: string }[]
}

/**
 * Finishes or rolls back the killed command's write, and returns true if it was rolled back. If the journal only points
 * to another state folder, `recoverOther` is called for that folder.
 */
export async function recover(
  state: StateFolder,
  tell: (line: string) => void,
  recoverOther: (other: StateFolder) => Promise<void>,
): Promise<boolean> {
  const path = journalPath(state)
  const stored = readJson(path) as Journal | JournalPointer | JournalVersion1 | undefined
  if (!stored || (stored.version !== 2 && typeof stored.from !== 'string')) {
    throw new QgateError(
      `A command was killed halfway, and this release of qgate cannot read its journal. Check "git status", then delete ${path}.`,
    )
  }
  if ('see' in stored) {
    const other = { path: resolve(state.home, stored.see.path), home: resolve(state.home, stored.see.home) }
    if (lstatOf(journalPath(other))) await recoverOther(other)
    removeFile(path)
    return false
  }

  const journal = stored.version === 2 ? withAbsolutePaths(stored, state) : stored
  for (const top of journal.version === 2 ? journal.repositories.map((each) => each.top) : [state.home]) {
    await awaitGit(top)
  }
  const { isComplete, kept, savedIn } =
    journal.version === 2 ? finishOrRollBack(journal, state) : await recoverVersion1(journal, state)
  removeFile(path)
  if (!isComplete) {
    tell('note: an earlier command was stopped halfway, and what it had written is now taken back.')
  }
  if (kept.length > 0) {
    const names = listed(kept.map((file) => quote(relativePath(state.home, file))))
    tell(
      `warning: ${names} could not be put back without losing later work, and may hold a part of what that command wrote.`,
    )
  }
  if (savedIn) tell(`note: the old versions are in ${savedIn}.`)
  return !isComplete
}

/** Waits up to ten seconds for git's lock files to go, since git may outlive the killed command that started it. */
async function awaitGit(top: string): Promise<void> {
  const gitDir = workTreeAt(top)?.gitDir
  for (let polls = 0; gitDir && polls < MOST_GIT_POLLS; polls++) {
    await setTimeout(GIT_POLL_MS)
    if (!['index.lock', 'HEAD.lock'].some((name) => lstatOf(join(gitDir, name)))) return
  }
}

/**
 * Recovers from a journal of version 1. There, `to` is the commit that was being checked out, and it equals `from` if
 * the command left the work tree alone.
 */
async function recoverVersion1(
  { from, to, files = [] }: JournalVersion1,
  state: StateFolder,
): Promise<Recovery> {
  const repository = openRepository(workTreeAt(state.home)!)
  const decoded = (text?: string): Bytes => (text === undefined ? undefined : Buffer.from(text, 'base64'))
  const writes = files.map((file) => ({
    path: resolve(state.home, file.path),
    old: decoded(file.was),
    written: decoded(file.bytes),
  }))
  for (const { path } of writes) for (const ending of ['.lock', '.qgate-draft']) removeFile(path + ending)
  removeFile(`${journalPath(state)}.lock`)

  const record = { top: state.home, ref: 'HEAD', from, to }
  const isComplete = from === to ? commitOf(repository, 'HEAD') !== from : hasRefMoved(repository, record)
  if (isComplete) return { isComplete, kept: [] }
  const canCompare = from !== to && [from, to].every((commit) => commitOf(repository, commit))
  const kept = canCompare
    ? rollBackPaths(repository, { ...record, paths: pathsOfCheckout(repository, from, to) })
    : []

  // The files belong together, so none is rolled back if the user has edited one of them since.
  const edited = writes.filter(
    ({ path, old, written }) => ![old, written].some((each) => sameBytes(bytesOf(path), each)),
  )
  if (edited.length === 0) {
    const reversed = writes.map(({ path, old }) => ({ path, was: bytesOf(path), bytes: old }))
    await carryOut(await planWrite({ files: reversed }, [state]), [state])
  }
  return { isComplete, kept: [...kept, ...edited.map(({ path }) => path)] }
}
