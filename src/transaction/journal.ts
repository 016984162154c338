// Carries a plan out. The journal says what the plan does, and is there from before the first change until after the last.
import { renameSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { addTo } from '../collections.js'
import { isBug, messageOf, QgateError } from '../errors.js'
import { printable } from '../text/words.js'
import { ownStatOf, relativePath } from '../workspace/paths.js'
import { removeFile } from '../workspace/remove.js'
import { createFile } from './content.js'
import {
  finishFiles,
  makeHoldingFolder,
  placeFiles,
  prepareFiles,
  recordOfFolder,
  type FileChange,
  type FolderRecord,
} from './files.js'
import { makeStateFolder } from './open-state-folder.js'
import {
  changePaths,
  moveRef,
  readHead,
  type PathChange,
  type RepositoryChange,
} from './repository-change.js'
import { journalPath, type StateFolder } from './state-folder.js'
import type { Plan } from './write.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

export interface Journal {
  version: 2
  /** Set once all is done but for moving the refs. */
  filesArePlaced: boolean
  folders: FolderRecord[]
  repositories: RepositoryRecord[]
}

/** It lists its paths in full, since "git gc" may prune the commit that was to be checked out. */
export interface RepositoryRecord {
  top: string
  ref: string
  from: string
  to: string
  paths: PathChange[]
}

/** In every locked state folder but the first, the journal only says where the real one is. */
export interface JournalPointer {
  version: 2
  see: StateFolder
}

/** Does all of the plan or, after a failure or an interrupt, none of it. */
export async function carryOut(plan: Plan, states: readonly StateFolder[]): Promise<void> {
  const byRoot = new Map<string, FileChange[]>()
  for (const change of plan.files) addTo(byRoot, change.root, change)
  const journal: Journal = {
    version: 2,
    filesArePlaced: false,
    folders: [...byRoot].map(([root, changes]) => recordOfFolder(root, changes)),
    repositories: plan.repositories.map(recordOfRepository),
  }
  // A run on another queue, with another lock, may be writing to the same folder. Its files must not be rolled back.
  const heldRoots = new Set<string>()
  await holdingInterrupts(async (stopIfInterrupted) => {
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
      return settleAfter(error, { ...journal, folders }, states)
    }
    journal.folders.forEach(finishFiles)
    removeJournal(states)
  })
}

function recordOfRepository({ repository, from, to, paths }: RepositoryChange): RepositoryRecord {
  const { commit, ref } = readHead(repository)
  if (commit !== from) throw new QgateError('HEAD moved in the meantime. Run the command again.')
  // An ordinary `verify` runs no git. This file tells it to look for patch commits here.
  const sign = join(makeStateFolder(repository), 'pushed')
  if (!ownStatOf(sign)) writeFileSync(sign, '')
  return { top: repository.top, ref, from, to, paths }
}

/** Rolls back and throws. But git can also fail after it has moved the ref, and then the write is complete. */
async function settleAfter(error: unknown, journal: Journal, states: readonly StateFolder[]): Promise<void> {
  const problem = printable(messageOf(error)).replace(/\.$/, '')
  const { settle } = await import('./settle.js')
  let isComplete
  try {
    isComplete = settle(journal, states[0]!).isComplete
  } catch (second) {
    if (isBug(second)) throw second
    throw new QgateError(
      `${problem}. Not every file could be put back. Remove the cause, and the next qgate command will do that first.`,
      undefined,
      { cause: second },
    )
  }
  removeJournal(states)
  if (isBug(error)) throw error
  if (!isComplete) throw new QgateError(`${problem}. Every file is as it was.`, undefined, { cause: error })
}

function startJournal(journal: Journal, [own, ...others]: readonly StateFolder[]): void {
  saveJournal(journal, own!)
  for (const state of others) {
    const see = { path: relativePath(state.home, own!.path), home: relativePath(state.home, own!.home) }
    replaceJournal(state, { version: 2, see })
  }
}

function saveJournal(journal: Journal, state: StateFolder): void {
  replaceJournal(
    state,
    withPaths(journal, (path) => relativePath(state.home, path)),
  )
}

/** The journal as it was before `saveJournal` made its paths relative. */
export function withAbsolutePaths(journal: Journal, { home }: StateFolder): Journal {
  return withPaths(journal, (path) => resolve(home, path))
}

function withPaths(journal: Journal, convert: (path: string) => string): Journal {
  return {
    ...journal,
    folders: journal.folders.map((folder) => ({ ...folder, root: convert(folder.root) })),
    repositories: journal.repositories.map((each) => ({ ...each, top: convert(each.top) })),
  }
}

function replaceJournal(state: StateFolder, value: Journal | JournalPointer): void {
  const draft = `${journalPath(state)}.new`
  removeFile(draft)
  createFile(
    draft,
    { kind: 'file', bytes: Buffer.from(JSON.stringify(value)), permissions: state.permissions },
    true,
  )
  renameSync(draft, journalPath(state))
}

function removeJournal(states: readonly StateFolder[]): void {
  for (const state of states) removeFile(journalPath(state))
}

/** Runs `work` with signals such as Ctrl-C held back, up to the point at which it asks for them. */
async function holdingInterrupts(
  work: (stopIfInterrupted: () => Promise<void>) => Promise<void>,
): Promise<void> {
  let isInterrupted = false
  const note = (): void => void (isInterrupted = true)
  for (const signal of SIGNALS) process.on(signal, note)
  try {
    await work(async () => {
      // Signals are delivered when the event loop polls, which one turn alone may not include.
      await setImmediate()
      await setImmediate()
      if (isInterrupted) throw new QgateError('The run was interrupted.')
    })
  } finally {
    for (const signal of SIGNALS) process.off(signal, note)
  }
}
