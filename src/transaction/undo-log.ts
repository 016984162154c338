// Stores the log behind `git qundo`. Each step holds everything that one command changed, both before and after.
//
//   undo/log.json    the list of steps
//   undo/7.json      the changes of step 7
//   undo/7-0.pack    the git objects that step 7 made unreachable in its first repository
//
// Those objects are kept outside git's store, under no ref. So they survive "git gc", are never pushed, and do not show
// in "git log --all".
import { readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { QgateError } from '../errors.js'
import { asLines } from '../git/git.js'
import { commitOf, openRepository } from '../git/repository.js'
import { quote } from '../text/words.js'
import { bytesOf } from '../workspace/file-bytes.js'
import { readJson } from '../workspace/loose-files.js'
import { lstatOf, relativePath } from '../workspace/paths.js'
import { removeFile } from '../workspace/remove.js'
import { workTreeAt } from '../workspace/work-tree.js'
import { contentAt, hashOf, type Content } from './content.js'
import type { FileChange } from './files.js'
import { makeFolder } from './open-state-folder.js'
import { objectsBefore, type PathChange, type RepositoryChange } from './repository-change.js'
import type { StateFolder } from './state-folder.js'
import type { WritePlan } from './write.js'

const MOST_STEPS = 100
const LIST = 'log.json'
/** The offset in a pack's header at which the number of its objects is stored. */
const PACK_COUNT_AT = 8
/** A pack with fewer objects is unpacked into loose ones. This is git's own default for `transfer.unpackLimit`. */
const UNPACK_LIMIT = 100

export interface UndoStep {
  id: number
  command: string
  /** When the command ran, in ISO 8601. */
  time: string
}

export interface UndoSteps {
  version: 1
  /** The steps, oldest first. */
  steps: UndoStep[]
  /** How many of the steps are in effect. The later ones were undone. */
  done: number
}

type StoredContent = Omit<Content, 'bytes' | 'hash'> & { base64: string }

interface StoredStep {
  version: 1
  files: (Omit<FileChange, 'before' | 'after'> & { before?: StoredContent; after?: StoredContent })[]
  /** `paths` is left out for a checkout, since the two commits determine them. */
  repositories: { top: string; from: string; to: string; paths?: PathChange[] }[]
}

type CarryOut = (plan: WritePlan) => Promise<void>

export class UndoLog {
  private readonly folder: string
  /** What this command has written so far. */
  private written: WritePlan | undefined

  constructor(readonly state: StateFolder) {
    this.folder = join(state.path, 'undo')
  }

  list(): UndoSteps {
    return lstatOf(join(this.folder, LIST)) ? this.read<UndoSteps>(LIST) : { version: 1, steps: [], done: 0 }
  }

  /**
   * Writes the plan together with its entry in the log. A second write of the same command is added to the same step.
   * Steps that were undone are dropped, and can no longer be redone.
   */
  async record(command: string, plan: WritePlan, carryOut: CarryOut): Promise<void> {
    const { steps, done } = this.list()
    const whole = this.written ? combinedPlan(this.written, plan) : plan
    const id = (steps.at(-1)?.id ?? 0) + 1
    const kept = this.written
      ? steps
      : [...steps.slice(0, done), { id, command, time: new Date().toISOString() }].slice(-MOST_STEPS)
    const list: UndoSteps = { version: 1, steps: kept, done: kept.length }
    await carryOut({
      ...plan,
      files: [...plan.files, ...this.changesToStore(list, kept.at(-1)!, whole, whole)],
    })
    this.written = whole
    const ids = new Set(kept.map((step) => step.id))
    for (const name of readdirSync(this.folder)) {
      if (/^\d/.test(name) && !ids.has(parseInt(name))) removeFile(join(this.folder, name))
    }
  }

  /**
   * Reads the changes of a step. For a checkout, `paths` is empty, and the caller works them out from the two commits.
   */
  open({ id }: UndoStep): WritePlan {
    const { files, repositories } = this.read<StoredStep>(`${id}.json`)
    const { home } = this.state
    return {
      files: files.map((file) => ({
        ...file,
        root: resolve(home, file.root),
        before: decodeContent(file.before),
        after: decodeContent(file.after),
      })),
      repositories: repositories.map(({ top, from, to, paths }) => {
        const workTree = workTreeAt(resolve(home, top))
        if (!workTree) throw new QgateError(`The step changed a repository in ${quote(top)}, which is gone.`)
        return {
          repository: openRepository(workTree),
          from,
          to,
          reason: '',
          isCheckout: !paths,
          paths: paths ?? [],
        }
      }),
    }
  }

  /**
   * Puts the objects that `change` needs back into its repository, in case "git gc" has pruned them. `at` is the index
   * of `change` in the step. Returns false if the commit `change.to` is gone.
   */
  restoreObjects(
    { id }: UndoStep,
    at: number,
    { repository, from, to, isCheckout }: RepositoryChange,
  ): boolean {
    const { git } = repository
    const pack = bytesOf(join(this.folder, `${id}-${at}.pack`))
    if (pack && pack.readUInt32BE(PACK_COUNT_AT) < UNPACK_LIMIT) git.bytes(['unpack-objects', '-q'], pack)
    else if (pack) {
      // git skips loose objects that it already has, but would store a whole pack again. So it is asked first.
      const isNeeded =
        !isCheckout || git.attempt(['rev-list', '--objects', '--quiet', to, `^${from}`]) === undefined
      if (isNeeded) git.bytes(['index-pack', '--stdin', '--fix-thin'], pack)
    }
    // The pack of a checkout contains the commit `to`, unless that is an ancestor of `from`.
    return (pack !== undefined && isCheckout) || commitOf(repository, to) !== undefined
  }

  /**
   * Returns the changes that save the list and one step in the log's files. `forward` is the step in the direction in
   * which its command made it. `made` is what is being written now, which for an undo is the reverse.
   */
  changesToStore(list: UndoSteps, { id }: UndoStep, forward: WritePlan, made: WritePlan): FileChange[] {
    const { home, permissions } = this.state
    makeFolder(this.folder, permissions)
    const step: StoredStep = {
      version: 1,
      files: forward.files.map((file) => ({
        ...file,
        root: relativePath(home, file.root),
        before: encodeContent(file.before),
        after: encodeContent(file.after),
      })),
      repositories: forward.repositories.map(({ repository, from, to, isCheckout, paths }) => ({
        top: relativePath(home, repository.top),
        from,
        to,
        paths: isCheckout ? undefined : paths,
      })),
    }
    const files: [string, Buffer | undefined][] = [
      ...made.repositories.map((change, at): [string, Buffer | undefined] => [
        `${id}-${at}.pack`,
        packLeftBehind(change),
      ]),
      [`${id}.json`, Buffer.from(JSON.stringify(step))],
      [LIST, Buffer.from(JSON.stringify(list))],
    ]
    return files
      .map(([path, bytes]): FileChange => ({
        root: this.folder,
        path,
        before: contentAt(join(this.folder, path)),
        after: bytes && { kind: 'file', bytes, permissions },
        role: 'state',
      }))
      .filter(({ before, after }) => hashOf(before) !== hashOf(after))
  }

  private read<Stored extends { version: 1 }>(name: string): Stored {
    const value = readJson(join(this.folder, name)) as Stored | undefined
    if (value?.version === 1) return value
    throw new QgateError(
      `The undo log is damaged, or comes from a later release of qgate. Delete ${this.folder} to start a new one.`,
    )
  }
}

function encodeContent(content: Content | undefined): StoredContent | undefined {
  return (
    content && {
      kind: content.kind,
      permissions: content.permissions,
      base64: content.bytes.toString('base64'),
    }
  )
}

function decodeContent(content: StoredContent | undefined): Content | undefined {
  return (
    content && {
      kind: content.kind,
      permissions: content.permissions,
      bytes: Buffer.from(content.base64, 'base64'),
    }
  )
}

/**
 * Packs the objects that only the state before the change refers to. Returns undefined if there are none, as for a
 * push.
 */
function packLeftBehind(change: RepositoryChange): Buffer | undefined {
  const { repository, from, to, isCheckout, paths, keepsEveryObject } = change
  if (keepsEveryObject) return undefined
  const wanted = [from, `^${to}`, ...(isCheckout ? [] : new Set(paths.flatMap(objectsBefore)))]
  const flags = ['--revs', '--thin', '--delta-base-offset', '--stdout', '-q']
  const pack = repository.git.bytes(['pack-objects', ...flags], asLines(wanted))
  return pack.readUInt32BE(PACK_COUNT_AT) > 0 ? pack : undefined
}

/** Returns one plan that has the effect of `first` followed by `second`. */
function combinedPlan(first: WritePlan, second: WritePlan): WritePlan {
  return {
    files: mergeByKey(
      [...first.files, ...second.files],
      ({ root, path }) => join(root, path),
      (earlier, later) => ({ ...earlier, after: later.after }),
    ),
    repositories: mergeByKey(
      [...first.repositories, ...second.repositories],
      ({ repository }) => repository.top,
      (earlier, later) => ({
        ...earlier,
        to: later.to,
        isCheckout: earlier.isCheckout && later.isCheckout,
        keepsEveryObject: earlier.keepsEveryObject && later.keepsEveryObject,
        paths: mergeByKey([...earlier.paths, ...later.paths], ({ path }) => path, combinedPath),
      }),
    ),
  }
}

function combinedPath(earlier: PathChange, later: PathChange): PathChange {
  const [firstFile, lastFile] = [earlier.file ?? later.file, later.file ?? earlier.file]
  return {
    path: earlier.path,
    index: { ...earlier.index, after: later.index.after },
    file: firstFile && { before: firstFile.before, after: lastFile?.after },
  }
}

function mergeByKey<T>(
  items: readonly T[],
  keyOf: (item: T) => string,
  merge: (earlier: T, later: T) => T,
): T[] {
  const byKey = new Map<string, T>()
  for (const item of items) {
    const earlier = byKey.get(keyOf(item))
    byKey.set(keyOf(item), earlier ? merge(earlier, item) : item)
  }
  return [...byKey.values()]
}
