// The record that `apply: files` leaves, so that later runs know that the patches are applied.
// The file is one line of JSON, followed by the old contents of the patched files, one after the other.
import { join } from 'node:path'
import type { Mode } from '../patch/patch.js'
import { FinishedFile, isFile } from '../patch/apply/tree.js'
import { DiskFile } from '../workspace/disk-file.js'
import type { DiskSource } from '../workspace/disk-source.js'
import { bytesOf } from '../workspace/file-bytes.js'
import type { Workspace } from '../workspace/locate.js'
import { contentUnder, hashOf } from './content.js'
import type { FileChange } from './files.js'
import { openStateFolder } from './open-state-folder.js'
import { applyRecordName, homeOf } from './state-folder.js'

export interface ApplyRecord {
  /** The lowest first. */
  patches: string[]
  files: RecordedFile[]
}

export interface RecordedFile {
  path: string
  /** The file before the patches, if there was one. */
  old: FinishedFile | undefined
  /** The hash of what was written. It is absent if the file was removed. */
  written?: string
}

interface Header {
  version: 1
  patches: string[]
  files: { path: string; written?: string; old?: { mode: Mode; size: number } }[]
}

/** Undefined for a file that is absent or damaged, or that a later release wrote. */
export function readApplyRecord(file: string): ApplyRecord | undefined {
  const bytes = bytesOf(file)
  if (!bytes) return undefined
  let end = bytes.indexOf('\n') + 1
  const header = parseHeader(bytes.subarray(0, end).toString())
  if (header?.version !== 1) return undefined
  const files = header.files.map(({ path, written, old }) => ({
    path,
    written,
    old: old && new FinishedFile(bytes.subarray(end, (end += old.size)), old.mode),
  }))
  return end === bytes.length ? { patches: header.patches, files } : undefined
}

function parseHeader(line: string): Header | undefined {
  try {
    return JSON.parse(line) as Header
  } catch (error) {
    if (error instanceof SyntaxError) return undefined
    throw error
  }
}

/** Whether the file on disk is what `apply: files` wrote. */
export function isAsWritten(folder: string, { path, written }: RecordedFile): boolean {
  return hashOf(contentUnder(folder, path)) === written
}

/** The write of the record, to go along with `changes` to the source. */
export async function recordOfApply(
  workspace: Workspace,
  source: DiskSource,
  patches: readonly string[],
  changes: readonly FileChange[],
): Promise<FileChange> {
  const { folder } = source
  const state = await openStateFolder(homeOf(folder))
  const name = await applyRecordName(workspace, folder)
  const path = join(state.path, name)
  // An earlier plan of the same queue may be applied below this one.
  const earlier = readApplyRecord(path)
  const isBelow = earlier?.files.every((file) => isAsWritten(folder, file)) ?? false
  const files = new Map(isBelow ? earlier!.files.map((file) => [file.path, file]) : [])
  for (const change of changes) {
    const { path, after } = change
    const old = files.has(path) ? files.get(path)!.old : oldFileOf(source, change)
    files.set(path, { path, old, written: hashOf(after) })
  }

  const header: Header = {
    version: 1,
    patches: [...(isBelow ? earlier!.patches : []), ...patches],
    files: [...files.values()].map(({ old, ...file }) => ({
      ...file,
      old: old && { mode: old.mode, size: old.size },
    })),
  }
  const olds = [...files.values()].flatMap(({ old }) => old?.bytes ?? [])
  const bytes = Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), ...olds])
  return {
    root: state.path,
    path: name,
    before: contentUnder(state.path, name),
    after: { kind: 'file', bytes, permissions: state.permissions },
    role: 'state',
  }
}

/** In the form that patches apply to. For most files that is what the change has read from disk already. */
function oldFileOf(source: DiskSource, { path, before }: FileChange): FinishedFile | undefined {
  const entry = source.entry(path)
  if (!isFile(entry)) return undefined
  return entry instanceof DiskFile ? new FinishedFile(before!.bytes, entry.mode) : FinishedFile.of(entry)
}
