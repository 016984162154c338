// Reads and writes single files that need no transaction, such as the event, outputs and summary of the action.
import { appendFileSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ifPresent } from './paths.js'

/** Makes a new folder under `parent`. Returns a function that writes a file into it and returns that file's path. */
export function scratchFolder(parent: string): (name: string, content: string | Uint8Array) => string {
  const folder = mkdtempSync(join(parent, 'qgate-'))
  return (name, content) => {
    const path = join(folder, name)
    writeFileSync(path, content)
    return path
  }
}

export function appendText(path: string, text: string): void {
  appendFileSync(path, text)
}

/** Reads and parses a JSON file. Returns undefined if the file is absent or is not JSON. */
export function readJson(path: string): unknown {
  const text = ifPresent(() => readFileSync(path, 'utf8'))
  try {
    return text === undefined ? undefined : JSON.parse(text)
  } catch {
    return undefined
  }
}
