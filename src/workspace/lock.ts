import { mkdirSync, readFileSync, rmdirSync, writeFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { codeOf, QgateError } from '../errors.js'
import { quote } from '../text/words.js'
import { ifPresent, ownStatOf } from './paths.js'
import { removeFile } from './remove.js'

const PATIENCE_MS = 20_000
/** How long a lock may be without its owner's number before the owner counts as killed. */
const BLANK_MS = 5_000

/** Runs `work` while no other qgate process holds the lock file. The lock of a dead process is taken over. */
export async function withLock<T>(lock: string, work: () => T | Promise<T>): Promise<T> {
  for (
    const deadline = Date.now() + PATIENCE_MS;
    !created(() => writeFileSync(lock, String(process.pid), { flag: 'wx' }));
  ) {
    if (Date.now() > deadline) {
      throw new QgateError(`Another command holds ${quote(lock)}. If none is running, delete that file.`)
    }
    if (isStale(lock)) removeStale(lock)
    await setTimeout(15)
  }
  try {
    return await work()
  } finally {
    removeFile(lock)
  }
}

function created(create: () => void): boolean {
  try {
    create()
    return true
  } catch (error) {
    // Windows says EPERM of a file that is just being removed.
    if (codeOf(error) === 'EEXIST' || (codeOf(error) === 'EPERM' && process.platform === 'win32')) {
      return false
    }
    throw error
  }
}

function isStale(lock: string): boolean {
  const owner = ifPresent(() => readFileSync(lock, 'latin1'))
  if (owner === '') return Date.now() - (ownStatOf(lock)?.mtimeMs ?? Infinity) > BLANK_MS
  if (owner === undefined || !/^\d{1,9}$/.test(owner)) return false
  try {
    process.kill(Number(owner), 0)
    return false
  } catch (error) {
    // The owner may have let go and ended since its number was read.
    return codeOf(error) === 'ESRCH' && ifPresent(() => readFileSync(lock, 'latin1')) === owner
  }
}

/** One waiter at a time, or a second could remove the lock that the first has just taken. */
function removeStale(lock: string): void {
  const turn = `${lock}.stale`
  if (!created(() => mkdirSync(turn))) return
  if (isStale(lock)) removeFile(lock)
  rmdirSync(turn)
}
