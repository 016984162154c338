// Creates the state folder (see state-folder.ts) for a command that writes.
import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { codeOf, QgateError } from '../errors.js'
import { Git } from '../git/git.js'
import { quote } from '../text/words.js'
import { ifPresent, lstatOf } from '../workspace/paths.js'
import { removeFolder } from '../workspace/remove.js'
import { configTextOf, type WorkTree } from '../workspace/work-tree.js'
import { stateFoldersOf, type Home, type StateFolder } from './state-folder.js'

const NOT_WRITABLE = new Set(['EACCES', 'EPERM', 'EROFS', 'ENOENT', 'ENOTDIR'])
const SET_GROUP_ID = 0o2000
const KEEP_UNUSED_MS = 30 * 24 * 60 * 60 * 1000
/** In a state folder outside git, this file holds the path of the folder that the state belongs to. */
const HOME_FILE = 'folder'

/** Returns the first of the home's possible state folders that can be written to, and creates it if needed. */
export async function openStateFolder(home: Home): Promise<StateFolder> {
  const { workTree } = home
  let cause: unknown
  for (const state of await stateFoldersOf(home, 'all')) {
    try {
      const isInGit = workTree && dirname(state.path) === workTree.gitDir
      const permissions = isInGit ? sharedPermissions(workTree) : undefined
      if (isInGit) makeFolder(state.path, permissions)
      else makeUserFolder(state)
      accessSync(state.path, constants.W_OK)
      return { ...state, permissions }
    } catch (error) {
      if (!NOT_WRITABLE.has(codeOf(error) ?? '')) throw error
      cause = error
    }
  }
  throw new QgateError(
    `There is no folder in which qgate can keep its state for ${quote(home.folder)}. Set XDG_STATE_HOME to one that you can write to.`,
    undefined,
    { cause },
  )
}

/** Creates `.git/qgate` if needed, and returns its path. */
export function makeStateFolder(workTree: WorkTree): string {
  const path = join(workTree.gitDir, 'qgate')
  if (!lstatOf(path)) makeFolder(path, sharedPermissions(workTree))
  return path
}

/** Makes a folder that can be entered by everyone whom `permissions` allow to read its files. */
export function makeFolder(path: string, permissions: number | undefined): void {
  const isNew = mkdirSync(path, { recursive: true }) !== undefined
  if (isNew && permissions !== undefined) {
    chmodSync(path, permissions | ((permissions & 0o444) >> 2) | SET_GROUP_ID)
  }
}

/** Returns the permissions that `core.sharedRepository` asks for, or undefined if the umask decides. */
function sharedPermissions(workTree: WorkTree): number | undefined {
  // Searching the config's text first saves a git process in an ordinary repository.
  if (!/sharedrepository/i.test(configTextOf(workTree))) return undefined
  const value = new Git(workTree).attempt(['config', 'core.sharedRepository']) ?? 'umask'
  if (/^0[0-7]{3}$/.test(value)) return parseInt(value, 8) & 0o666
  if (/^(all|world|everybody|2)$/i.test(value)) return 0o664
  return /^(group|true|yes|on|1|)$/i.test(value) ? 0o660 : undefined
}

function makeUserFolder({ path, home }: StateFolder): void {
  if (mkdirSync(path, { recursive: true, mode: 0o700 }) === undefined) return
  writeFileSync(join(path, HOME_FILE), home)
  removeUnused(dirname(path))
}

/** Removes the state of folders that no longer exist. Recent state is kept, since its disk may just not be mounted. */
function removeUnused(parent: string): void {
  for (const name of readdirSync(parent)) {
    const path = join(parent, name)
    if (Date.now() - (lstatOf(path)?.mtimeMs ?? Infinity) < KEEP_UNUSED_MS) continue
    const home = ifPresent(() => readFileSync(join(path, HOME_FILE), 'utf8'))
    if (home && !lstatOf(home)) ifPresent(() => removeFolder(path))
  }
}
