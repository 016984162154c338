// What a command asks the transaction to write, and how that becomes a plan which is safe to carry out.
import { dirname, isAbsolute, resolve } from 'node:path'
import { QgateError } from '../errors.js'
import type { Difference } from '../git/differences.js'
import type { Repository } from '../git/repository.js'
import type { WorkTreeStatus } from '../git/status.js'
import { listed, quote } from '../text/words.js'
import { bytesOf, sameBytes, type Bytes } from '../workspace/file-bytes.js'
import { contains, realPathOf, relativePath, statOf, upwardFrom } from '../workspace/paths.js'
import { contentAt, hashOf, inPlaceOf, type Content } from './content.js'
import type { FileChange } from './files.js'
import type { PathChange, RepositoryChange } from './repository-change.js'
import type { StateFolder } from './state-folder.js'

export interface Write {
  files?: readonly FileWrite[]
  /** Changes that are worked out in full already, such as those of source-files.ts. */
  changes?: readonly FileChange[]
  moves?: readonly HeadMove[]
  /** The write drops work in another way than by removing a file, so the user is told of `git qundo`. */
  discards?: boolean
  /** This is set for `apply: files`, which is a step of a build and may write a whole source. */
  skipsUndoLog?: boolean
}

/** A file that git does not write: a patch, the series, the config, or qgate's own state. */
export interface FileWrite {
  /** An absolute path. */
  path: string
  /** What the command read there. If the file holds something else by now, nothing is written. */
  was: Bytes
  /** The new content. Undefined removes the file. A link is followed for a write, but not for a removal. */
  bytes: Bytes
  /** The path of a file whose mode the new one gets. If that is a link, the new one is a link to the same file. */
  like?: string
  /** The folders that a removal empties are removed too, up to this one. */
  root?: string
}

/** A move of HEAD. By default `to` is checked out, and local changes to other files are kept. */
export interface HeadMove {
  repository: Repository
  /** The state of the work tree as the command found it. */
  status: WorkTreeStatus
  from: string
  to: string
  /** The differences of the two commits, if the command knows them. Otherwise git is asked. */
  changes?: readonly Difference[]
  /** The command has built `to` on top of `from`. */
  isFastForward?: boolean
  /** The words for the reflog. */
  reason: string
  /** If this is given, the work tree is left alone, and the index takes the paths that it accepts from `to`. */
  staged?: (path: string) => boolean
  /** If this is given, just these changes are made to the work tree and the index. */
  paths?: PathChange[]
}

export interface WritePlan {
  files: FileChange[]
  repositories: RepositoryChange[]
}

/** Refuses if one of `files` has changed since the time `since`, or if a move would overwrite local changes. */
export async function planWrite(
  write: Write,
  states: readonly StateFolder[],
  since = Infinity,
): Promise<WritePlan> {
  for (const file of write.files ?? []) refuseIfChanged(file, since)
  const files = (write.files ?? []).flatMap((file) => planFile(file, states))
  const moves = (write.moves ?? []).filter(({ from, to, staged, paths }) => from !== to || (staged ?? paths))
  return {
    files: [...(write.changes ?? []), ...files],
    repositories: moves.length > 0 ? await planMoves(moves) : [],
  }
}

/**
 * Refuses a file that was saved after the command began to read. The lock keeps other commands out, but not an editor.
 * A time in the future comes from a wrong clock, and is ignored.
 */
function refuseIfChanged({ path, was }: FileWrite, since: number): void {
  const savedAt = Math.floor(statOf(path)?.mtimeMs ?? 0)
  if (sameBytes(bytesOf(path), was) && (savedAt <= since || savedAt > Date.now())) return
  throw new QgateError(`${quote(path)} changed in the meantime. Run the command again.`)
}

function planFile({ path, bytes, like, root }: FileWrite, states: readonly StateFolder[]): FileChange[] {
  const file = (bytes && realPathOf(path)) ?? path
  const state = states.find((each) => contains(each.path, file))
  const before = contentAt(file)
  const model = like === undefined ? before : contentAt(like)
  let after: Content | undefined
  if (bytes && like !== undefined && model?.kind === 'link') after = movedLink(model, like, file)
  else if (bytes) {
    const kind = model?.kind === 'executable' ? model.kind : 'file'
    after = inPlaceOf(model, { kind, bytes, permissions: state?.permissions })
  }
  if (hashOf(before) === hashOf(after)) return []
  const folder = root ?? upwardFrom(dirname(file)).find((each) => statOf(each)?.isDirectory())!
  return [{ root: folder, path: relativePath(folder, file), before, after, role: state ? 'state' : 'queue' }]
}

function movedLink(link: Content, from: string, to: string): Content {
  const target = link.bytes.toString()
  if (isAbsolute(target) || dirname(from) === dirname(to)) return link
  return { kind: 'link', bytes: Buffer.from(relativePath(dirname(to), resolve(dirname(from), target))) }
}

async function planMoves(moves: readonly HeadMove[]): Promise<RepositoryChange[]> {
  const { pathsOfCheckout, pathsToStage, refuseToOverwrite } = await import('./repository-change.js')
  const changes = moves.map((move): RepositoryChange => {
    const { repository, status, from, to, reason, staged } = move
    const isCheckout = !staged && !move.paths
    const paths =
      move.paths ??
      (staged
        ? pathsToStage(repository, status, to, staged)
        : pathsOfCheckout(repository, from, to, move.changes))
    // A staged version that is replaced may be in no commit.
    const keepsEveryObject = move.isFastForward && !paths.some(({ path }) => status.staged.has(path))
    const change = { repository, from, to, reason, isCheckout, paths, keepsEveryObject }
    refuseToOverwrite(change, status)
    return change
  })
  return changes.filter(({ from, to, paths }) => from !== to || paths.length > 0)
}

/** Returns a hint on how to get back what the write has dropped, if anything. A renamed file is not dropped. */
export function describeLoss({ discards }: Write, { files }: WritePlan): string | undefined {
  const written = new Set(files.map(({ after }) => hashOf(after)))
  const removed = files
    .filter(({ role, before, after }) => role !== 'state' && !after && !written.has(hashOf(before)))
    .map(({ path }) => quote(path))
  if (removed.length > 0) return `"git qundo" brings back ${listed(removed, 3)}.`
  return discards ? '"git qundo" brings back what was dropped.' : undefined
}
