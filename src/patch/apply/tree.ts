// A source that patches apply to, and a tree that holds the changes to it in memory.
import { remembered } from '../../collections.js'
import { ancestorsOf, within } from '../../text/paths.js'
import type { HunkResults } from './hunk-results.js'
import type { Mode } from '../patch.js'
import { Pieces } from '../pieces/pieces.js'

export interface File {
  /** A byte string. For a symbolic link, it is the link's target. */
  readonly content: string
  readonly mode: Mode
  /** The length of the content, if the file can tell that without reading or joining its content. */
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
 * A file that is fully patched and waits to be written. It is held in a Buffer, which is outside the heap, so the
 * garbage collector does not copy it.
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
}

const piecesOfSources = new WeakMap<File, Pieces>()

/** Returns the file as a piece table. The same file gives the same table until it is released. */
export function piecesOf(file: File): Pieces {
  if (file instanceof PatchedFile) return file.pieces
  return remembered(piecesOfSources, file, ({ content }) => Pieces.of(content))
}

export function sizeOf(file: File): number {
  return file.size ?? file.content.length
}

/** `submodule` stands for a submodule whose files cannot be reached, as when it is not checked out. */
export type SourceEntry = File | 'folder' | 'submodule' | undefined

/** The files that patches apply to: a folder on disk, or a commit. A source never follows a symbolic link. */
export interface Source {
  entry(path: string): SourceEntry
  /** Returns the names in a folder. */
  list(folder: string): string[]
  /** Announces which files are about to be read, so that a source can fetch them in one batch. */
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
  /** The files that were written, by path. A file that was removed is null. */
  readonly changed = new Map<string, File | null>()
  /** For each folder, how many of the written files lie under it. */
  private readonly filesUnder = new Map<string, number>()
  /** What each call of `set` replaced in `changed`, so that `rollBack` can restore it. */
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

  /** Whether any file lies under the path. An unreachable submodule is taken to hold files. */
  isFolder(path: string): boolean {
    if (this.filesUnder.get(path)) return true
    const entry = this.source.entry(path)
    if (entry !== 'folder') return entry === 'submodule'
    return this.source
      .list(path)
      .some((name) => this.file(within(path, name)) ?? this.isFolder(within(path, name)))
  }

  /** Writes a file, or removes it if `file` is null. */
  set(path: string, file: File | null): void {
    this.journal.push({ path, was: this.changed.get(path) })
    this.store(path, file)
  }

  /** The current state, as a value to give to `rollBack` later. */
  get mark(): number {
    return this.journal.length
  }

  rollBack(mark: number): void {
    while (this.journal.length > mark) {
      const { path, was } = this.journal.pop()!
      this.store(path, was)
    }
  }

  /** Makes the changes so far final: they can no longer be rolled back. That frees the older contents. */
  discardUndo(): void {
    this.journal.length = 0
  }

  /**
   * Like `discardUndo`, and also joins the pieces of the files at `paths`, which frees the texts that they came from.
   */
  settle(paths: Iterable<string>): void {
    for (const path of paths) {
      const file = this.changed.get(path)
      if (file instanceof PatchedFile) this.changed.set(path, FinishedFile.of(file))
    }
    this.discardUndo()
  }

  /** For each path that was set since the last `discardUndo`, returns the file that it held before. */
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
