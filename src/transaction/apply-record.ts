// The record that `apply: files` leaves, so that later runs know that the patches are applied.
// It is a JSON file in the state folder. The old contents of the patched files lie beside it (old-files.ts).
import { join } from 'node:path'
import type { Mode } from '../patch/patch.js'
import { isFile, sizeOf, type File } from '../patch/apply/tree.js'
import type { DiskSource } from '../workspace/disk-source.js'
import type { Workspace } from '../workspace/locate.js'
import { readJson } from '../workspace/loose-files.js'
import { contentUnder, hashOf } from './content.js'
import type { FileChange } from './files.js'
import { OldFiles } from './old-files.js'
import { openStateFolder } from './open-state-folder.js'
import { applyRecordName, homeOf, type StateFolder } from './state-folder.js'

export interface ApplyRecord {
  /** The names of the applied patches, in the order in which they were applied. */
  patches: string[]
  files: RecordedFile[]
}

export interface RecordedFile {
  path: string
  /** The file before the patches, if there was one. */
  old: File | undefined
  /** The hash of what was written. It is absent if the file was removed. */
  written?: string
}

interface StoredRecord {
  version: 1
  patches: string[]
  files: StoredFile[]
}

interface StoredFile extends Omit<RecordedFile, 'old'> {
  /** `name` is that of its content among the old files. */
  old?: { mode: Mode; size: number; name: string }
}

/** Undefined for a record that is absent or damaged, or that a later release wrote. */
export function readApplyRecord(recordPath: string): ApplyRecord | undefined {
  const stored = readStoredRecord(recordPath)
  const files = stored && withOldFiles(stored.files, new OldFiles(recordPath))
  return files && { patches: stored.patches, files }
}

function readStoredRecord(recordPath: string): StoredRecord | undefined {
  const stored = readJson(recordPath) as StoredRecord | null | undefined
  return stored?.version === 1 ? stored : undefined
}

/** Joins each stored entry with its old file. Returns undefined if one of those is gone or has another size. */
function withOldFiles(stored: readonly StoredFile[], oldFiles: OldFiles): RecordedFile[] | undefined {
  const files: RecordedFile[] = []
  for (const { old, ...file } of stored) {
    const kept = old && oldFiles.open(old.name, old.mode)
    if (kept?.size !== old?.size) return undefined
    files.push({ ...file, old: kept })
  }
  return files
}

/** Whether the file on disk is what `apply: files` wrote. */
export function isAsWritten(folder: string, { path, written }: Omit<RecordedFile, 'old'>): boolean {
  return hashOf(contentUnder(folder, path)) === written
}

/** Makes the record of one queue's patches. `tidyUp` must follow, whether or not the record gets written. */
export class ApplyRecorder {
  private readonly path: string
  private readonly oldFiles: OldFiles
  private readonly earlier: StoredRecord | undefined

  static async open(workspace: Workspace, source: DiskSource): Promise<ApplyRecorder> {
    const state = await openStateFolder(homeOf(source.folder))
    return new ApplyRecorder(source, state, await applyRecordName(workspace, source.folder))
  }

  private constructor(
    private readonly source: DiskSource,
    private readonly state: StateFolder,
    private readonly name: string,
  ) {
    this.path = join(state.path, name)
    this.oldFiles = new OldFiles(this.path, state.permissions)
    // An earlier plan of the same queue may be applied below this one.
    const earlier = readStoredRecord(this.path)
    const isBelow =
      earlier?.files.every((file) => isAsWritten(source.folder, file)) &&
      withOldFiles(earlier.files, this.oldFiles)
    this.earlier = isBelow ? earlier : undefined
  }

  /** The write of the record, to go along with the `changes` that the patches make to the source. */
  record(patches: readonly string[], changes: readonly FileChange[]): FileChange {
    const { earlier, state, name } = this
    const files = new Map(earlier?.files.map((file) => [file.path, file]))
    for (const { path, after } of changes) {
      const old = files.has(path) ? files.get(path)!.old : this.keepOldFile(path)
      files.set(path, { path, old, written: hashOf(after) })
    }
    const stored: StoredRecord = {
      version: 1,
      patches: [...(earlier?.patches ?? []), ...patches],
      files: [...files.values()],
    }
    return {
      root: state.path,
      path: name,
      before: contentUnder(state.path, name),
      after: { kind: 'file', bytes: Buffer.from(JSON.stringify(stored)), permissions: state.permissions },
      role: 'state',
    }
  }

  /**
   * Removes the old files that no record needs. The write may have failed, so the record on disk is read to see which
   * one it is. The earlier record's files are kept too, since a rollback that is still to come may bring it back.
   */
  tidyUp(): void {
    const files = [readStoredRecord(this.path), this.earlier].flatMap((stored) => stored?.files ?? [])
    this.oldFiles.removeAllBut(new Set(files.flatMap(({ old }) => old?.name ?? [])))
  }

  /** Keeps the file in the form that the patches applied to. On disk it may have other line ends, for example. */
  private keepOldFile(path: string): StoredFile['old'] {
    const file = this.source.entry(path)
    return isFile(file) ? { mode: file.mode, size: sizeOf(file), name: this.oldFiles.add(file) } : undefined
  }
}
