// A source that patches apply to, and a tree that holds the changes to it in memory.
import { remembered } from '../../collections.js'
import { ancestorsOf, within } from '../../text/paths.js'
import type { HunkResults } from './hunk-results.js'
import type { Mode } from '../patch.js'
import { Pieces } from '../pieces/pieces.js'

export interface File {
  /** For a link, its target. */
  readonly content: string
  readonly mode: Mode
  /** The length of the content, where that is quicker to tell. */
  readonly size?: number
  /** Frees the content, which can be read again. */
  release?(): void
}

/** A file as pieces of the texts that it was made from. Its content is joined each time that it is asked for. */
export class PatchedFile implements File {
  constructor(
    readonly pieces: Pieces,
    readonly mode: Mode,
  ) {}

  get content(): string {
    return this.pieces.text
  }

  get size(): number {
    return this.pieces.size
  }
}

/**
 * A file that only waits to be written. Its bytes are outside the heap, so the garbage collector does not copy them.
 */
export class FinishedFile implements File {
  constructor(
    readonly bytes: Buffer,
    readonly mode: Mode,
  ) {}

  static of(file: File): FinishedFile {
    return file instanceof FinishedFile
      ? file
      : new FinishedFile(Buffer.from(file.content, 'latin1'), file.mode)
  }

  get content(): string {
    return this.bytes.toString('latin1')
  }

  get size(): number {
    return this.bytes.length
  }
}

const piecesOfSources = new WeakMap<File, Pieces>()

export function piecesOf(file: File): Pieces {
  if (file instanceof PatchedFile) return file.pieces
  return remembered(piecesOfSources, file, ({ content }) => Pieces.of(content))
}

export function sizeOf(file: File): number {
  return file.size ?? file.content.length
}

/** `submodule` stands for a submodule whose files cannot be reached, as when it is not checked out. */
export type SourceEntry = File | 'folder' | 'submodule' | undefined

/** The files that patches apply to. It never follows a symbolic link. */
export interface Source {
  entry(path: string): SourceEntry
  list(folder: string): string[]
  /** Says which files are about to be read, to a source that fetches them in batches. */
  expect?(paths: readonly string[]): void
  /** Why a `submodule` cannot be reached, and what to do about it. */
  readonly submoduleAdvice: string
}

export function isFile(entry: SourceEntry): entry is File {
  return typeof entry === 'object'
}

/** Frees the content of a source file that is not likely to be needed again. */
export function release(source: Source, path: string): void {
  const entry = source.entry(path)
  if (!isFile(entry)) return
  piecesOfSources.delete(entry)
  entry.release?.()
}

/** A source with changes laid over it in memory. Changes can be taken back. */
export class Tree {
  /** Null for a file that was removed. */
  readonly changed = new Map<string, File | null>()
  private readonly filesUnder = new Map<string, number>()
  private readonly journal: { path: string; was: File | null | undefined }[] = []

  /** Trees that get the same patches again and again can share a cache of `results`. */
  constructor(
    readonly source: Source,
    readonly results?: HunkResults,
  ) {}

  file(path: string): File | undefined {
    const changed = this.changed.get(path)
    if (changed !== undefined) return changed ?? undefined
    const entry = this.source.entry(path)
    return isFile(entry) ? entry : undefined
  }

  /** Whether any file lies under the path. */
  isFolder(path: string): boolean {
    if (this.filesUnder.get(path)) return true
    const entry = this.source.entry(path)
    if (entry !== 'folder') return entry === 'submodule'
    return this.source
      .list(path)
      .some((name) => this.file(within(path, name)) ?? this.isFolder(within(path, name)))
  }

  set(path: string, file: File | null): void {
    this.journal.push({ path, was: this.changed.get(path) })
    this.store(path, file)
  }

  get mark(): number {
    return this.journal.length
  }

  rollBack(mark: number): void {
    while (this.journal.length > mark) {
      const { path, was } = this.journal.pop()!
      this.store(path, was)
    }
  }

  /** Makes the changes so far final, which frees the older contents. */
  forget(): void {
    this.journal.length = 0
  }

  /** Like `forget`, and joins the pieces of the files that changed, which frees all that they were made of. */
  settle(paths: Iterable<string>): void {
    for (const path of paths) {
      const file = this.changed.get(path)
      if (file instanceof PatchedFile) this.changed.set(path, FinishedFile.of(file))
    }
    this.forget()
  }

  /** What each path held before the changes since `forget`. */
  earlier(): Map<string, File | undefined> {
    const earlier = new Map<string, File | undefined>()
    for (const { path, was } of this.journal) {
      if (earlier.has(path)) continue
      const entry = was === undefined ? this.source.entry(path) : (was ?? undefined)
      earlier.set(path, isFile(entry) ? entry : undefined)
    }
    return earlier
  }

  private store(path: string, file: File | null | undefined): void {
    const gained = (file ? 1 : 0) - (this.changed.get(path) ? 1 : 0)
    if (file === undefined) this.changed.delete(path)
    else this.changed.set(path, file)
    if (gained === 0) return
    for (const folder of ancestorsOf(path)) {
      this.filesUnder.set(folder, (this.filesUnder.get(folder) ?? 0) + gained)
    }
  }
}

export function sameFile(a: File | undefined, b: File | undefined): boolean {
  if (!a || !b || a === b) return a === b
  return a.mode === b.mode && sizeOf(a) === sizeOf(b) && a.content === b.content
}
