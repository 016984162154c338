// Folders that qgate makes for a moment, and removes again.
import { mkdtempSync, readdirSync, rmdirSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ifPresent } from './paths.js'
import { removeFile } from './remove.js'

/** Runs `work` with a new folder in the system's temporary folder. */
export function withTemporaryFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'qgate-'))
  try {
    return work(folder)
  } finally {
    removeFolder(folder)
  }
}

/** Removes a folder and all that it holds, if it is there. It follows no link. */
export function removeFolder(folder: string): void {
  emptyFolder(folder)
  ifPresent(() => rmdirSync(folder))
}

export function emptyFolder(folder: string): void {
  for (const entry of ifPresent(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) removeFolder(path)
    else removeFile(path)
  }
}
