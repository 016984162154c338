// Reads a whole file, unless it is too large to hold.
import { closeSync, fstatSync, openSync, readFileSync } from 'node:fs'

/** Undefined if the file has more than `most` bytes. */
export function readBytes(path: string, most: number): Buffer | undefined {
  const file = openSync(path, 'r')
  try {
    return fstatSync(file).size > most ? undefined : readFileSync(file)
  } finally {
    closeSync(file)
  }
}
