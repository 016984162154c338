// A folder that qgate makes for a moment, and removes again.
import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { removeFolder } from './remove.js'

export function withTemporaryFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'qgate-'))
  try {
    return work(folder)
  } finally {
    removeFolder(folder)
  }
}
