// A command's writes are noted before the first of them, so that the next command can undo those of one that was killed.
import { mkdirSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { QgateError } from '../errors.js'
import { differences, type Difference } from '../git/differences.js'
import { commitOf, type Repository } from '../git/repository.js'
import { refuseIfEdited, restore } from '../git/restore.js'
import { quote } from '../text/words.js'
import { bytesOf, editFile, replaceFile, sameBytes, type Bytes } from '../workspace/edit-text.js'
import { holdingInterrupts } from '../workspace/interrupt.js'
import { withLock } from '../workspace/lock.js'
import { readJson } from '../workspace/loose-files.js'
import { ownStatOf, relativePath } from '../workspace/paths.js'
import { removeFile } from '../workspace/remove.js'

/** A file that git does not write: a patch, the series, or qgate's own state. */
export interface FileWrite {
  path: string
  was: Bytes
  bytes: Bytes
}

export interface Operation {
  /** HEAD. The operation has happened once HEAD has left it, or the journal is gone. */
  from: string
  /** The commit that the work tree is taken to, or `from` if it is left alone. */
  to: string
  /** Where `run` moves HEAD with its last step, if it does. */
  tip?: string
  files: readonly FileWrite[]
  /** Refuses while there is nothing to undo. */
  check?: (changes: readonly Difference[]) => void
  /** Runs after the files are written. `checkpoint` throws if an interrupt has come. */
  run: (checkpoint: () => Promise<void>) => Promise<void> | void
}

interface Journal {
  from: string
  to: string
  /** In base64, by paths from the top of the work tree. */
  files?: { path: string; was?: string; bytes?: string }[]
}

function journalOf({ gitDir }: Repository): string {
  return join(gitDir, 'qgate', 'moving.json')
}

function changesOf(repository: Repository, { from, to }: Journal): Difference[] {
  return from === to ? [] : differences(repository, [[from, to]])[0]!
}

/** Does all of it or none, and takes turns with other commands. */
export async function carryOut(repository: Repository, operation: Operation): Promise<void> {
  const { from, to, tip, files } = operation
  const path = journalOf(repository)
  const journal: Journal = {
    from,
    to,
    files: files.map((file) => ({
      path: relativePath(repository.top, file.path),
      was: file.was?.toString('base64'),
      bytes: file.bytes?.toString('base64'),
    })),
  }
  mkdirSync(dirname(path), { recursive: true })
  await withLock(`${path}.lock`, async () => {
    if (commitOf(repository, 'HEAD') !== from) {
      throw new QgateError('HEAD moved in the meantime. Run the command again.')
    }
    const changes = changesOf(repository, journal)
    operation.check?.(changes)
    await holdingInterrupts(async (checkpoint) => {
      replaceFile(path, Buffer.from(JSON.stringify(journal)))
      let written = 0
      try {
        for (; written < files.length; written++) await writeFile(files[written]!)
        await operation.run(checkpoint)
      } catch (error) {
        if (tip === undefined || tip === from || commitOf(repository, 'HEAD') !== tip) {
          await undo(repository, changes, files.slice(0, written))
          removeFile(path)
          throw error
        }
      }
      removeFile(path)
    })
  })
}

/** Outside git there is no journal, so they must come in an order in which any first few do no harm. */
export async function writeAll(
  branch: { repository: Repository; head: string } | undefined,
  files: readonly FileWrite[],
): Promise<void> {
  if (branch) {
    await carryOut(branch.repository, { from: branch.head, to: branch.head, files, run: () => undefined })
  } else for (const file of files) await writeFile(file)
}

function writeFile({ path, was, bytes }: FileWrite): Promise<void> {
  return editFile(path, (found) => {
    if (sameBytes(found, was)) return bytes
    throw new QgateError(`${quote(path)} changed in the meantime. Run the command again.`)
  })
}

/** If one of the files was edited since, all stay: they belong together. */
async function undo(
  repository: Repository,
  changes: readonly Difference[],
  files: readonly FileWrite[],
): Promise<void> {
  if (changes.length > 0) restore(repository, changes)
  if (!files.every(({ path, was, bytes }) => [was, bytes].some((each) => sameBytes(bytesOf(path), each)))) {
    return
  }
  for (const { path, was } of files.toReversed()) await editFile(path, () => was)
}

/** Undoes what a command left when it was killed before it moved the ref. True if one was killed. */
export async function recover(repository: Repository): Promise<boolean> {
  const path = journalOf(repository)
  if (ownStatOf(`${path}.lock`)) await lastStepEnded(repository)
  if (!ownStatOf(path)) return false
  await withLock(`${path}.lock`, async () => {
    const journal = readJson(path) as Journal | undefined
    if (journal && journal.from === commitOf(repository, 'HEAD')) {
      const changes = changesOf(repository, journal)
      const decoded = (text?: string): Bytes => (text === undefined ? undefined : Buffer.from(text, 'base64'))
      const files = (journal.files ?? []).map((file) => ({
        path: resolve(repository.top, file.path),
        was: decoded(file.was),
        bytes: decoded(file.bytes),
      }))
      refuseIfEdited(repository, changes)
      await undo(repository, changes, files)
    }
    removeFile(path)
  })
  return true
}

/** The git process of a killed command may still be at work. */
async function lastStepEnded({ gitDir }: Repository): Promise<void> {
  for (let tries = 0; tries < 100; tries++) {
    await setTimeout(100)
    if (!['index.lock', 'HEAD.lock'].some((name) => ownStatOf(join(gitDir, name)))) return
  }
}
