// What a series file holds once it is parsed: its patches in order, each with its options and guards.
import type { Condition } from '../guards/condition.js'
import type { Dialect, Guard } from '../guards/guard.js'
import { composed } from '../text/encoding.js'
import type { Explanation } from '../text/explanation.js'
import { tidyPath } from '../text/paths.js'

/** A stretch of one line of the series. Lines and columns count from 1. */
export interface Span {
  line: number
  column: number
  length: number
}

export interface PlacedGuard extends Guard, Span {}

/** One listed patch. Its span is that of its name, or of its pattern. */
export interface Entry extends Span {
  /** Its position among the entries, from 0. */
  index: number
  name: string
  /** The pattern that brought the patch in. Its line is then shared with the others that match. */
  pattern?: string
  /** These three are the options `-pN`, `-R` and `--fuzz=N`. */
  strip: number
  reverse: boolean
  fuzz: number | undefined
  guards: readonly PlacedGuard[]
  /** When the patch is pushed: its guards, as the dialect of the series reads them. */
  condition: Condition
  /** The options could not all be read, so it is not known how the patch should be applied. */
  hasBadOption: boolean
}

export interface SeriesProblem extends Span, Explanation {
  rule: 'invalid-guard' | 'suspicious-guard' | 'bad-option' | 'merge-conflict'
  patch?: string
}

export interface Series {
  dialect: Dialect
  /** The text, line by line, without line ends. */
  lines: readonly string[]
  entries: Entry[]
  problems: SeriesProblem[]
  /** There is no series file. The queue was given as a pattern of patches, which is read as a series of one line. */
  isPattern?: true
}

export const PATCH_EXTENSION = /\.(patch|diff)(\.(gz|bz2|xz|zst))?$/i

/** One spelling for a patch's name, however the series or the user wrote it. */
export function patchName(written: string): string {
  return tidyPath(composed(written).replaceAll('\\', '/').replaceAll('\u00a0', ' '))
}

/** The entry that a user means by a name or, failing that, by its index in the series. */
export function findEntry({ entries }: Series, word: string): Entry | undefined {
  const name = patchName(word)
  return (
    entries.find((entry) => entry.name === name) ?? (/^\d+$/.test(word) ? entries[Number(word)] : undefined)
  )
}
