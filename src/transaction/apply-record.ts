// The record that `apply: files` leaves, so that later runs know that the patches are applied.
// It is a JSON file in the state folder. The old contents of the patched files lie beside it (old-files.ts).
import { join } from 'node:path'
import type { Mode } from '../patch/patch.js'
import { isFile, sizeOf, type File } from '../patch/apply/tree.js'
import type { DiskSource } from '../workspace/disk-source.js'
import { bytesOf } from '../workspace/file-bytes.js'
import type { Workspace } from '../workspace/locate.js'
import { contentUnder, hashOf } from './content.js'
import type { FileChange } from './files.js'
import { OldFiles } from './old-files.js'
import { openStateFolder } from './open-state-folder.js'
import { applyRecordName, homeOf, type StateFolder } from './state-folder.js'

export interface ApplyRecord {
  /** The lowest first. */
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
  if (!stored) return undefined
  const oldFiles = new OldFiles(recordPath)
  const files: RecordedFile[] = []
  for (const { old, ...file } of stored.files) {
    const kept = old && oldFiles.open(old.name, old.mode)
    if (kept?.size !== old?.size) return undefined
    files.push({ ...file, old: kept })
  }
  return { patches: stored.patches, files }
}

function readStoredRecord(recordPath: string): StoredRecord | undefined {
  try {
    const stored = JSON.parse(bytesOf(recordPath)?.toString() ?? 'null') as StoredRecord | null
    return stored?.version === 1 ? stored : undefined
  } catch (error) {
    if (error instanceof SyntaxError) return undefined
    throw error
  }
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
      earlier?.files.every((file) => isAsWritten(source.folder, file)) && readApplyRecord(this.path)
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

  /** Removes the old files that no record needs. A rollback that is still to come may bring the earlier record back. */
  tidyUp(): void {
    const files = [readStoredRecord(this.path), this.earlier].flatMap((stored) => stored?.files ?? [])
    this.oldFiles.removeAllBut(new Set(files.flatMap(({ old }) => old?.name ?? [])))
  }

  /** It is kept in the form that patches apply to, which may not be the one on disk. */
  private keepOldFile(path: string): StoredFile['old'] {
    const file = this.source.entry(path)
    return isFile(file) ? { mode: file.mode, size: sizeOf(file), name: this.oldFiles.add(file) } : undefined
  }
}
