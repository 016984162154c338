import type { Condition } from '../guards/condition.js'
import type { Dialect, Guard } from '../guards/guard.js'
import { composed } from '../text/encoding.js'
import { tidyPath } from '../text/paths.js'

/** Lines and columns count from 1. */
export interface Span {
  line: number
  column: number
  length: number
}

export interface PlacedGuard extends Guard, Span {}

/** One listed patch. Its span is that of its name, or of its pattern. */
export interface Entry extends Span {
  index: number
  name: string
  /** The pattern that brought the patch in. Its line is then shared with the others that match. */
  pattern?: string
  strip: number
  reverse: boolean
  fuzz: number | undefined
  guards: readonly PlacedGuard[]
  condition: Condition
  /** The options could not all be read, so nobody knows how the patch is meant to go on. */
  hasBadOption: boolean
}

export interface SeriesProblem extends Span {
  rule: 'invalid-guard' | 'suspicious-guard' | 'bad-option' | 'merge-conflict'
  message: string
  patch?: string
}

export interface Series {
  dialect: Dialect
  /** The text, line by line, without line ends. */
  lines: readonly string[]
  entries: Entry[]
  problems: SeriesProblem[]
  /** There is no file: the queue was given as a pattern, which is its one line. */
  implied?: true
}

export const PATCH_EXTENSION = /\.(patch|diff)(\.(gz|bz2|xz|zst))?$/i

/** One spelling for a patch's name, however the series or the user wrote it. */
export function patchName(written: string): string {
  if (/^[\w+-][\w.+-]*$/.test(written)) return written
  return tidyPath(composed(written).replaceAll('\\', '/').replaceAll('\u00a0', ' '))
}

/** The entry that a user means by a name or, failing that, by its index in the series. */
export function findEntry({ entries }: Series, word: string): Entry | undefined {
  const name = patchName(word)
  return (
    entries.find((entry) => entry.name === name) ?? (/^\d+$/.test(word) ? entries[Number(word)] : undefined)
  )
}
