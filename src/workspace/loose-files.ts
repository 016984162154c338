// The files through which the action talks to the runner: the event, the outputs and the summary.
import { appendFileSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ifPresent } from './paths.js'

/** Gives a function that writes a file into a new folder under `parent`, and gives the file's path. */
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

/** Undefined if the file is absent, or is not JSON. */
export function readJson(path: string): unknown {
  const text = ifPresent(() => readFileSync(path, 'utf8'))
  try {
    return text === undefined ? undefined : JSON.parse(text)
  } catch (error) {
    if (error instanceof SyntaxError) return undefined
    throw error
  }
}
