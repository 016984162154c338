// The bytes of a file that may be absent, as a command reads them before it asks the transaction for a write.
import { readFileSync } from 'node:fs'
import { ifPresent } from './paths.js'

/** Undefined for a file that is absent. */
export type Bytes = Buffer | undefined

export function bytesOf(path: string): Bytes {
  return ifPresent(() => readFileSync(path))
}

export function sameBytes(a: Bytes, b: Bytes): boolean {
  return a && b ? a.equals(b) : a === b
}
