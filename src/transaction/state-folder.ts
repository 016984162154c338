// Finds the state folder, in which qgate keeps its lock, its journal, the undo log and the records of `apply: files`.
//
// It is `.git/qgate` where that can be written, and otherwise one of `userFolders`. It is never among the checked-out
// files, where a pull request could plant a journal of its own.
import { readdirSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { basename, dirname, isAbsolute, join, resolve } from 'node:path'
import { seriesPathFrom, type Workspace } from '../workspace/locate.js'
import { ifPresent, lstatOf, relativePath, statOf } from '../workspace/paths.js'
import { findWorkTree, type WorkTree } from '../workspace/work-tree.js'

/**
 * The folder that a state folder belongs to, and that its lock covers: the top of a work tree or, outside git, any
 * folder.
 */
export interface Home {
  folder: string
  workTree?: WorkTree
}

export interface StateFolder {
  path: string
  /**
   * The folder of the `Home`. Stored paths are relative to it, so that they stay right when a work tree is copied or
   * moved.
   */
  home: string
  /** The permissions for new files in the folder, if `core.sharedRepository` overrides the umask. */
  permissions?: number
}

export function homeOf(folder: string): Home {
  const workTree = findWorkTree(folder)
  return { folder: workTree?.top ?? folder, workTree }
}

/**
 * Returns the home of a queue. That is the work tree of its series if there is one, so that the queue has the same lock
 * from wherever a command is run.
 */
export function homeOfQueue({ root, seriesPath }: Workspace): Home {
  const home = homeOf(dirname(resolve(root, seriesPath)))
  return home.workTree ? home : homeOf(root)
}

/**
 * Lists the possible state folders of a home, the preferred one first. A command that writes uses the first writable
 * one. With `usual`, a work tree gets only `.git/qgate`, and not the fallbacks for a `.git` that is read-only.
 */
export async function stateFoldersOf(
  { folder, workTree }: Home,
  which: 'usual' | 'all',
): Promise<StateFolder[]> {
  const paths = workTree && statOf(workTree.gitDir) ? [join(workTree.gitDir, 'qgate')] : []
  if (paths.length === 0 || which === 'all') {
    const { hash } = await import('node:crypto')
    const name = `${basename(folder).slice(0, 40)}-${hash('sha256', folder).slice(0, 16)}`
    paths.push(...userFolders().map((parent) => join(parent, name)))
  }
  return paths.map((path) => ({ path, home: folder }))
}

export function journalPath({ path }: StateFolder): string {
  return join(path, 'moving.json')
}

/**
 * Lists the folders for state outside git. The temporary folder comes last, for a container whose user has no home
 * folder.
 */
function userFolders(): string[] {
  const { XDG_STATE_HOME, LOCALAPPDATA, HOME } = process.env
  const home = HOME ?? (process.platform === 'win32' ? homedir() : '')
  const own = [XDG_STATE_HOME, LOCALAPPDATA, join(home, '.local', 'state')].find(
    (path) => path && isAbsolute(path),
  )
  const user = process.getuid?.()
  const temporary = join(tmpdir(), `qgate-state-${user ?? 'user'}`)
  // Anybody can create a folder of that name and plant a journal in it, so it is used only if it is ours.
  const owner = lstatOf(temporary)?.uid ?? user
  return [...(own ? [join(own, 'qgate')] : []), ...(user === undefined || owner === user ? [temporary] : [])]
}

/**
 * The name of the record that `apply: files` leaves for the queue, in the state folder of the source's home.
 * It is `applied-SOURCE-QUEUE`, with a hash of each path.
 */
export async function applyRecordName(workspace: Workspace, source: string): Promise<string> {
  const { hash } = await import('node:crypto')
  const paths = [relativePath(homeOf(source).folder, source), seriesPathFrom(source, workspace)]
  return ['applied', ...paths.map((path) => hash('sha256', path).slice(0, 12))].join('-')
}

/** Returns the path of the queue's record of `apply: files` for this source, if there is one. */
export async function findApplyRecord(workspace: Workspace, source: string): Promise<string | undefined> {
  return (await listApplyRecords(workspace, source)).own
}

/** Returns the paths of all records of `apply: files` for this source: the queue's own, and those of other queues. */
export async function listApplyRecords(
  workspace: Workspace,
  source: string,
): Promise<{ own: string | undefined; others: string[] }> {
  const ownName = await applyRecordName(workspace, source)
  const ofSource = new RegExp(`^${ownName.slice(0, ownName.lastIndexOf('-'))}-\\w+$`)
  const states = await stateFoldersOf(homeOf(source), 'all')
  const paths = states.flatMap(({ path }) =>
    (ifPresent(() => readdirSync(path)) ?? [])
      .filter((name) => ofSource.test(name))
      .map((name) => join(path, name)),
  )
  return {
    own: paths.find((path) => basename(path) === ownName),
    others: paths.filter((path) => basename(path) !== ownName),
  }
}

/**
 * Whether a qgate command may have committed patches in this work tree. Any file in `.git/qgate` suggests that, except
 * the lock and the records that `apply: files` leaves.
 */
export function mayHavePushed({ gitDir }: WorkTree): boolean {
  const names = ifPresent(() => readdirSync(join(gitDir, 'qgate')))
  // Earlier releases left the folder empty after a push.
  return names !== undefined && (names.length === 0 || names.some((name) => !/^(lock$|applied-)/.test(name)))
}
