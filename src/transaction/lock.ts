// The lock that lets only one qgate command write at a time. The lock file holds "PID START-TIME HOST" of its owner, so
// that the lock of a killed command can be recognised as stale and taken over.
import { chmodSync, mkdirSync, readFileSync, rmdirSync, statSync, writeFileSync } from 'node:fs'
import { hostname, uptime } from 'node:os'
import { dirname } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { codeOf, QgateError, rethrowIfBug } from '../errors.js'
import { ifPresent, lstatOf } from '../workspace/paths.js'
import { removeFile } from '../workspace/remove.js'

/** The wait for an owner that seems to be running is limited, since its process id may have been reused. */
const MAX_WAIT_MS = 15 * 60 * 1000
const MAX_WAIT_FOR_OTHER_HOST_MS = 10_000
const TELL_AFTER_MS = 3_000
const POLL_MS = 15
/** A lock file that is still empty after this long was left by a command that was killed while it took the lock. */
const EMPTY_IS_STALE_AFTER_MS = 5_000
/**
 * qgate cannot ask whether a process on another host or in another container still runs, so it goes by the lock's age.
 */
const OTHER_HOST_IS_STALE_AFTER_MS = 60 * 60 * 1000
/** Child processes inherit this variable. It keeps them from waiting for a lock whose owner is waiting for them. */
const OWNER_VARIABLE = 'QGATE_LOCK_OWNER'

/** Waits for the lock, and returns the function that releases it. */
export async function takeLock(lock: string, tell?: (line: string) => void): Promise<() => void> {
  const self = `${process.pid} ${performance.timeOrigin} ${hostname()}`
  const take = (): void => {
    writeFileSync(lock, self, { flag: 'wx' })
    // In a shared repository, other users must be able to read who owns the lock.
    chmodSync(lock, statSync(dirname(lock)).mode & 0o666)
  }
  await waitUntil(lock, tell, () => {
    if (isStale(lock)) removeStale(lock)
    return tryToCreate(take)
  })
  process.env[OWNER_VARIABLE] = self
  return () => removeFile(lock)
}

/** Waits until no running command holds the lock. It writes nothing. */
export function awaitRelease(lock: string): Promise<void> {
  return waitUntil(lock, undefined, () => ownerOf(lock) === undefined || isStale(lock))
}

/** Polls until `isDone` returns true. Throws if one owner holds the lock for too long. */
async function waitUntil(
  lock: string,
  tell: ((line: string) => void) | undefined,
  isDone: () => boolean,
): Promise<void> {
  let owner: string | undefined
  let since = Date.now()
  while (!isDone()) {
    const currentOwner = ownerOf(lock)
    if (isHeldByParent(currentOwner)) {
      throw new QgateError(
        'This command was started from within another qgate command, as by a git hook, and that one holds the lock. Run it afterwards.',
      )
    }
    // The time limit starts again whenever the lock changes hands.
    if (currentOwner !== owner) {
      owner = currentOwner
      since = Date.now()
    }
    const maxWait = parseOwner(owner)?.host === hostname() ? MAX_WAIT_MS : MAX_WAIT_FOR_OTHER_HOST_MS
    if (Date.now() - since > maxWait) {
      throw new QgateError(
        `Another qgate command holds the lock. Run this one again when it has ended. If none is running, delete ${lock}.`,
      )
    }
    if (tell && Date.now() - since > TELL_AFTER_MS) {
      tell(`note: waiting for another qgate command to end. It holds ${lock}.`)
      tell = undefined
    }
    await setTimeout(POLL_MS)
  }
}

/** Whether the owner is the qgate command that started this one, for example through a git hook. */
function isHeldByParent(owner: string | undefined): boolean {
  return (
    owner !== undefined && owner === process.env[OWNER_VARIABLE] && parseOwner(owner)?.pid !== process.pid
  )
}

function ownerOf(lock: string): string | undefined {
  return ifPresent(() => readFileSync(lock, 'utf8'))
}

function parseOwner(owner = ''): { pid: number; startTime: number; host: string } | undefined {
  const [, pid, startTime, host] = /^(\d{1,9}) (\S+) (.*)$/.exec(owner) ?? []
  return host === undefined ? undefined : { pid: Number(pid), startTime: Number(startTime), host }
}

/** Runs `create`, and returns false if the file or folder exists already. */
function tryToCreate(create: () => void): boolean {
  try {
    create()
    return true
  } catch (error) {
    // Windows reports EPERM for a file that is just being removed.
    if (codeOf(error) === 'EEXIST' || (codeOf(error) === 'EPERM' && process.platform === 'win32')) {
      return false
    }
    throw error
  }
}

function ageOf(path: string): number {
  return Date.now() - (lstatOf(path)?.mtimeMs ?? Date.now())
}

function isStale(lock: string): boolean {
  const owner = ownerOf(lock)
  if (owner === undefined) return false
  const { pid, startTime, host } = parseOwner(owner) ?? {}
  if (pid === undefined) return ageOf(lock) > EMPTY_IS_STALE_AFTER_MS
  if (host !== hostname()) return ageOf(lock) > OTHER_HOST_IS_STALE_AFTER_MS
  // Process ids are reused. So a lock is stale if an earlier process with our id left it, or if it is from before the
  // boot.
  if (pid === process.pid) return startTime !== performance.timeOrigin
  if (ageOf(lock) > uptime() * 1000 + EMPTY_IS_STALE_AFTER_MS) return true
  // The owner may have released the lock and ended since the lock was read.
  return hasEnded(pid) && ownerOf(lock) === owner
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0)
    // In a container without an init process, a killed one stays listed as a zombie.
    return process.platform === 'linux' && /\) Z [^)]*$/.test(readFileSync(`/proc/${pid}/stat`, 'latin1'))
  } catch (error) {
    rethrowIfBug(error)
    // Any other error, such as EPERM for another user's process, leaves open that the process still runs.
    return codeOf(error) === 'ESRCH'
  }
}

/**
 * Removes a stale lock. A second lock, the folder `LOCK.stale`, lets only one waiting command do this at a time.
 * Otherwise a slower one could remove the lock that a faster one has just taken.
 */
function removeStale(lock: string): void {
  const turn = `${lock}.stale`
  if (ageOf(turn) > EMPTY_IS_STALE_AFTER_MS) ifPresent(() => rmdirSync(turn))
  if (!tryToCreate(() => mkdirSync(turn))) return
  if (isStale(lock)) removeFile(lock)
  ifPresent(() => rmdirSync(turn))
}
