// Writes what a transaction has planned (step 3 in transaction.ts). The changes are made in an order that can be rolled
// back at any point, until HEAD moves at the very end.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { addTo } from '../collections.js'
import { isBug, messageOf, QgateError } from '../errors.js'
import { printable } from '../text/words.js'
import { lstatOf } from '../workspace/paths.js'
import {
  finishFiles,
  makeHoldingFolder,
  placeFiles,
  prepareFiles,
  recordOfFolder,
  type FileChange,
} from './files.js'
import { removeJournal, saveJournal, startJournal, type Journal, type RepositoryRecord } from './journal.js'
import { makeStateFolder } from './open-state-folder.js'
import { changePaths, moveRef, readHead, type RepositoryChange } from './repository-change.js'
import type { StateFolder } from './state-folder.js'
import type { WritePlan } from './write.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Makes all of the plan's changes, or rolls them back and throws. An interrupt while HEAD moves is ignored. */
export async function carryOut(plan: WritePlan, states: readonly StateFolder[]): Promise<void> {
  const byRoot = new Map<string, FileChange[]>()
  for (const change of plan.files) addTo(byRoot, change.root, change)
  const journal: Journal = {
    version: 2,
    filesArePlaced: false,
    folders: [...byRoot].map(([root, changes]) => recordOfFolder(root, changes)),
    repositories: plan.repositories.map(recordOfRepository),
  }
  // The roots in which this run has made a holding folder. Only those are rolled back, because a run on another queue,
  // with another lock, may be writing to one of the others.
  const heldRoots = new Set<string>()
  await deferringSignals(async (stopIfInterrupted) => {
    try {
      startJournal(journal, states)
      for (const [root, changes] of byRoot) {
        makeHoldingFolder(root)
        heldRoots.add(root)
        prepareFiles(root, changes)
      }
      plan.repositories.forEach(changePaths)
      for (const [root, changes] of byRoot) placeFiles(root, changes)
      await stopIfInterrupted()
      saveJournal({ ...journal, filesArePlaced: true }, states[0]!)
      journal.filesArePlaced = true
      for (const { repository, from, to, reason } of plan.repositories) {
        moveRef(repository, 'HEAD', from, to, reason)
      }
    } catch (error) {
      const folders = journal.folders.filter(({ root }) => heldRoots.has(root))
      return handleFailure(error, { ...journal, folders }, states)
    }
    journal.folders.forEach(finishFiles)
    removeJournal(states)
  })
}

function recordOfRepository({ repository, from, to, paths }: RepositoryChange): RepositoryRecord {
  const { commit, ref } = readHead(repository)
  if (commit !== from) throw new QgateError('HEAD moved in the meantime. Run the command again.')
  // A passing `verify` normally starts no git. This marker tells it to look for patch commits (see `mayHavePushed`).
  const marker = join(makeStateFolder(repository), 'pushed')
  if (!lstatOf(marker)) writeFileSync(marker, '')
  return { top: repository.top, ref, from, to, paths }
}

/**
 * Rolls the write back, and throws. The exception is a git that fails after it has moved the ref: the write is then
 * complete, and this returns normally.
 */
async function handleFailure(
  error: unknown,
  journal: Journal,
  states: readonly StateFolder[],
): Promise<void> {
  const problem = printable(messageOf(error)).replace(/\.$/, '')
  const { finishOrRollBack } = await import('./finish-or-roll-back.js')
  let isComplete
  try {
    isComplete = finishOrRollBack(journal, states[0]!).isComplete
  } catch (rollbackError) {
    if (isBug(rollbackError)) throw rollbackError
    throw new QgateError(
      `${problem}. Not every file could be put back. Remove the cause, and the next qgate command will do that first.`,
      undefined,
      { cause: rollbackError },
    )
  }
  removeJournal(states)
  if (isBug(error)) throw error
  if (!isComplete) throw new QgateError(`${problem}. Every file is as it was.`, undefined, { cause: error })
}

/**
 * Runs `work` without letting a signal such as Ctrl-C end the process. `work` calls `stopIfInterrupted` at a point
 * where it is safe to stop, and that throws if a signal has arrived.
 */
async function deferringSignals(
  work: (stopIfInterrupted: () => Promise<void>) => Promise<void>,
): Promise<void> {
  let isInterrupted = false
  const onSignal = (): void => {
    isInterrupted = true
  }
  for (const signal of SIGNALS) process.on(signal, onSignal)
  try {
    await work(async () => {
      // Node delivers signals in the poll phase of its event loop. Waiting twice makes sure that one has passed.
      await setImmediate()
      await setImmediate()
      if (isInterrupted) throw new QgateError('The run was interrupted.')
    })
  } finally {
    for (const signal of SIGNALS) process.off(signal, onSignal)
  }
}
