// `fix`, both kinds of `apply`, and the git commands change a queue or a source only through a transaction.
//
// A transaction lasts as long as one command, and works in four steps:
//
// 1. Lock. The command takes the lock before it reads the queue, so two commands at once never lose an edit.
// 2. Plan. The command works out what it wants in memory, and hands that to `write`. Nothing is touched if a file
//    has changed since it was read, or if local changes are in the way (write.ts).
// 3. Write. The plan goes into a journal first. Then git's work tree and index change, then the other files, and
//    last of all HEAD. After a failure the journal is used to roll back. After a kill it is still there, and the
//    next run finishes or rolls back the write before it reads anything (carry-out.ts, recover.ts).
// 4. Log. The command's writes become one step of `git qundo`, except under `apply: files`. The log's files are part
//    of the same write, so they are finished or rolled back with it (undo-log.ts).
//
// A run that only reads takes the lock only if it finds a journal, to wait for that write or to recover from it.
// The lock, the journal and the log lie in the state folder (state-folder.ts). docs/commands.md has their formats.
import { join } from 'node:path'
import { QgateError } from '../errors.js'
import { lstatOf } from '../workspace/paths.js'
import { journalPath, stateFoldersOf, type Home, type StateFolder } from './state-folder.js'
import type { UndoLog } from './undo-log.js'
import type { WritePlan, Write } from './write.js'

export interface TransactionOptions {
  /** Tells the user of a wait, a recovery or a deletion. */
  tell: (line: string) => void
  /** The command line, as `git qundo -l` will list it. Without one, no undo log is kept. */
  command?: string
}

/** Runs `work` with a transaction that may write, and releases its locks afterwards. */
export async function inTransaction<T>(
  options: TransactionOptions,
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  const transaction = new Transaction(options)
  try {
    return await work(transaction)
  } finally {
    transaction.end()
  }
}

interface HeldLock {
  state: StateFolder
  release: () => void
}

export class Transaction {
  /** Whether this transaction has rolled back the write of a killed command. */
  hasRolledBack = false
  /** The locks that are held, by the folder of the `Home` that each covers. */
  private readonly locks = new Map<string, HeldLock>()
  /**
   * The modification time of each state folder when `read` last saw it. A new time means that another command has run.
   */
  private readonly changeTimes = new Map<string, number | undefined>()
  /** The time of the first lock, or of the latest write or recovery. Someone else has changed any newer file. */
  private readingSince = Infinity
  private log: UndoLog | undefined
  private undoHint: string | undefined

  /** Without options the transaction never writes, not even to recover. That is how the library uses it. */
  constructor(private readonly options?: TransactionOptions) {}

  /**
   * Call this before reading from a home without its lock. It waits for a running write, and recovers from a killed
   * one. Returns true if anything that was read there earlier may be out of date.
   */
  async read(home: Home): Promise<boolean> {
    if (this.locks.has(home.folder)) return false
    let isOutOfDate = false
    for (const state of await stateFoldersOf(home, 'usual')) {
      if (lstatOf(journalPath(state))) {
        await this.awaitWriter(state)
        isOutOfDate = true
      }
      const time = lstatOf(state.path)?.mtimeMs
      isOutOfDate ||= this.changeTimes.has(state.path) && this.changeTimes.get(state.path) !== time
      this.changeTimes.set(state.path, time)
    }
    return isOutOfDate
  }

  /** Takes the home's lock until the transaction ends. Returns true if it had to recover from a killed command. */
  async lock(home: Home): Promise<boolean> {
    if (this.locks.has(home.folder)) return false
    if (!this.options) throw new Error('A transaction that only reads cannot take the lock.')
    const { openStateFolder } = await import('./open-state-folder.js')
    const state = await openStateFolder(home)
    this.locks.set(home.folder, { state, release: await this.takeLock(state) })
    const hasRecovered = await this.recover(state)
    if (hasRecovered || this.locks.size === 1) this.readingSince = Date.now()
    return hasRecovered
  }

  /** Makes all of the changes, or none. */
  async write(write: Write): Promise<void> {
    const { planWrite, describeLoss } = await import('./write.js')
    const plan = await planWrite(write, this.stateFolders(), this.readingSince)
    if (plan.files.length === 0 && plan.repositories.length === 0) return
    const command = write.skipsUndoLog ? undefined : this.options?.command
    if (command === undefined) return this.carryOut(plan)
    const log = await this.undoLog()
    await log.record(command, plan, (withLog) => this.carryOut(withLog))
    this.undoHint = describeLoss(write, plan) ?? this.undoHint
  }

  /** Returns the undo log of the work tree or folder that was locked first. */
  async undoLog(): Promise<UndoLog> {
    const { UndoLog } = await import('./undo-log.js')
    return (this.log ??= new UndoLog(this.stateFolders()[0]!))
  }

  /** Writes a plan that has been checked already, and does not log it. Only `git qundo` calls this directly. */
  async carryOut(plan: WritePlan): Promise<void> {
    const { carryOut } = await import('./carry-out.js')
    await carryOut(plan, this.stateFolders())
    this.readingSince = Date.now()
  }

  /** Releases the locks. If a write dropped any work, it also tells the user that `git qundo` brings that back. */
  end(): void {
    for (const { release } of this.locks.values()) release()
    this.locks.clear()
    if (this.undoHint) this.options?.tell(`note: ${this.undoHint}`)
  }

  private stateFolders(): StateFolder[] {
    if (this.locks.size === 0) throw new Error('A transaction must take the lock before it writes.')
    return [...this.locks.values()].map(({ state }) => state)
  }

  private async takeLock(state: StateFolder): Promise<() => void> {
    const { takeLock } = await import('./lock.js')
    return takeLock(join(state.path, 'lock'), this.options?.tell)
  }

  /** Deals with a journal that a reader has found. The command that wrote it is either still running or was killed. */
  private async awaitWriter(state: StateFolder): Promise<void> {
    if (this.options) {
      await this.recoverUnlocked(state)
      return
    }
    const { awaitRelease } = await import('./lock.js')
    await awaitRelease(join(state.path, 'lock'))
    if (!lstatOf(journalPath(state))) return
    throw new QgateError(
      'A qgate command was killed while it wrote, so the files cannot be trusted. Run "qgate" once, which recovers from that.',
    )
  }

  /**
   * Recovers in a state folder whose lock this transaction may not hold. If needed, it takes the lock just for that.
   */
  private async recoverUnlocked(state: StateFolder): Promise<void> {
    const isHeld = [...this.locks.values()].some((held) => held.state.path === state.path)
    const release = isHeld ? undefined : await this.takeLock(state)
    try {
      await this.recover(state)
    } finally {
      release?.()
    }
  }

  private async recover(state: StateFolder): Promise<boolean> {
    if (!lstatOf(journalPath(state))) return false
    const { recover } = await import('./recover.js')
    const isRolledBack = await recover(state, this.options!.tell, (other) => this.recoverUnlocked(other))
    this.hasRolledBack ||= isRolledBack
    return true
  }
}
