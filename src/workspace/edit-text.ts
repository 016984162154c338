import { chmodSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { withLock } from './lock.js'
import { ifPresent, realPathOf, statOf } from './paths.js'
import { removeFile } from './remove.js'

/** Undefined for a file that is absent. */
export type Bytes = Buffer | undefined

export function bytesOf(path: string): Bytes {
  return ifPresent(() => readFileSync(path))
}

export function sameBytes(a: Bytes, b: Bytes): boolean {
  return a && b ? a.equals(b) : a === b
}

/** Replaces a file at one stroke, keeping its mode and any link to it. */
export function replaceFile(path: string, bytes: Buffer): void {
  const file = realPathOf(path) ?? path
  const stat = statOf(file)
  const draft = draftOf(file)
  try {
    removeFile(draft)
    writeFileSync(draft, bytes, { flag: 'wx', flush: true })
    if (stat) chmodSync(draft, stat.mode & 0o7777)
    renameSync(draft, file)
  } finally {
    removeFile(draft)
  }
}

/** One name for each file, so that the next edit clears away what a killed one left. */
function draftOf(file: string): string {
  return `${file}.qgate-draft`
}

/** Replaces, makes or removes a file. Edits take turns. */
export async function editFile(path: string, edit: (bytes: Bytes) => Bytes): Promise<void> {
  const file = realPathOf(path) ?? path
  mkdirSync(dirname(file), { recursive: true })
  await withLock(`${file}.lock`, () => {
    removeFile(draftOf(file))
    const bytes = bytesOf(file)
    const edited = edit(bytes)
    if (!edited) removeFile(path)
    else if (!sameBytes(bytes, edited)) replaceFile(file, edited)
  })
}
