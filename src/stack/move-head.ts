import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { QgateError } from '../errors.js'
import { holdingInterrupts } from '../workspace/interrupt.js'
import { withLock } from '../workspace/lock.js'
import { readJson } from '../workspace/loose-files.js'
import { ownStatOf } from '../workspace/paths.js'
import { differences, type Difference } from '../git/differences.js'
import { refuseToOverwrite } from '../git/local-changes.js'
import { commitOf, type Repository } from '../git/repository.js'
import { refuseIfEdited, restore } from '../git/restore.js'

/** Written before the work tree is touched, and removed once the ref has moved. */
interface Journal {
  from: string
  to: string
}

function journalOf({ gitDir }: Repository): string {
  return join(gitDir, 'qgate', 'moving.json')
}

function differencesOf(repository: Repository, { from, to }: Journal): Difference[] {
  return differences(repository, [[from, to]])[0] ?? []
}

/** Takes the work tree, the index and last the ref from one commit to another, keeping other local changes. */
export async function moveHead(
  repository: Repository,
  from: string,
  to: string,
  reason: string,
): Promise<void> {
  const { git, gitDir } = repository
  const journal = journalOf(repository)
  mkdirSync(dirname(journal), { recursive: true })
  await withLock(`${journal}.lock`, async () => {
    if (commitOf(repository, 'HEAD') !== from) {
      throw new QgateError('HEAD moved in the meantime. Run the command again.')
    }
    if (ownStatOf(join(gitDir, 'MERGE_HEAD'))) {
      throw new QgateError('A merge is under way. Finish or abort it first.')
    }
    const changes = differencesOf(repository, { from, to })
    refuseToOverwrite(repository, changes)
    git.bytes(['update-index', '-q', '--ignore-submodules', '--refresh'])
    // A refusal that only git sees, such as for an assume-unchanged file, must come before there is anything to undo.
    git.bytes(['read-tree', '-m', '-u', '--dry-run', '--no-recurse-submodules', from, to])

    await holdingInterrupts(async (checkpoint) => {
      writeFileSync(`${journal}.new`, JSON.stringify({ from, to } satisfies Journal))
      renameSync(`${journal}.new`, journal)
      try {
        git.bytes(['read-tree', '-m', '-u', '--no-recurse-submodules', from, to])
        await checkpoint()
        git.bytes(['update-ref', '-m', reason, 'HEAD', to, from])
      } catch (error) {
        if (commitOf(repository, 'HEAD') !== to) {
          restore(repository, changes)
          rmSync(journal)
          throw error
        }
      }
      rmSync(journal)
    })
  })
}

/** Puts the work tree back if an earlier command was killed before it moved the ref. True if one was killed. */
export async function recover(repository: Repository): Promise<boolean> {
  const path = journalOf(repository)
  if (ownStatOf(`${path}.lock`)) await lastStepEnded(repository)
  if (!ownStatOf(path)) return false
  await withLock(`${path}.lock`, () => {
    const journal = readJson(path) as Journal | undefined
    if (journal && journal.from === commitOf(repository, 'HEAD')) {
      const changes = differencesOf(repository, journal)
      refuseIfEdited(repository, changes)
      restore(repository, changes)
    }
    rmSync(path, { force: true })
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
