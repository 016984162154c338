import { withoutCr } from '../text/line-ends.js'
import { Lines } from './lines.js'
import type { Shape } from './shape.js'

export interface Placement {
  /** The file's line under the hunk's first old line. */
  start: number
  /** It matched only with CRLF and LF taken as the same. */
  otherLineEnds: boolean
}

/** Places hunks in one file by the rules of GNU patch. */
export class Locator {
  readonly lines: Lines
  private plain: Lines | undefined

  constructor(content: string) {
    this.lines = new Lines(content)
  }

  /** The file with LF for every line end. It has the same line numbers. */
  get plainLines(): Lines {
    return (this.plain ??= this.lines.text.includes('\r')
      ? new Lines(withoutCr(this.lines.text))
      : this.lines)
  }

  /** `frozen` is the first line that earlier hunks have not dealt with. */
  place(shape: Shape, guess: number, frozen: number, fuzz: number): Placement | undefined {
    const exact = search(this.lines, shape.before, shape, guess, frozen, fuzz)
    if (exact === guess) return { start: exact, otherLineEnds: false }
    const mayDiffer = shape.hasCr || this.plainLines !== this.lines
    const loose = mayDiffer
      ? search(this.plainLines, withoutCr(shape.before), shape, guess, frozen, fuzz)
      : undefined
    // A look-alike with the same line ends must not win over the right place with others.
    const start = loose ?? exact
    return start === undefined ? undefined : { start, otherLineEnds: start !== exact }
  }
}

/** How many of the `context` lines at one end are ignored. Fuzz takes from the longer end first. */
function ignored(context: number, { lead, trail }: Shape, fuzz: number): number {
  return fuzz + context - Math.max(lead, trail)
}

/** Whether any line is left to compare at this fuzz. */
export function comparesLines(shape: Shape, fuzz: number): boolean {
  return (
    shape.length >
    Math.max(0, ignored(shape.lead, shape, fuzz)) + Math.max(0, ignored(shape.trail, shape, fuzz))
  )
}

function search(
  lines: Lines,
  before: string,
  shape: Shape,
  guess: number,
  frozen: number,
  fuzz: number,
): number | undefined {
  const { lead, trail, length } = shape
  if (length === 0) return guess >= frozen && lines.hasAt(guess, '') ? guess : undefined
  // Context may overlap an earlier hunk's changes only if the header puts it there.
  const least = Math.max(0, frozen - lead, Math.min(guess, frozen))
  const whole = fuzz === 0 && lead > 0 && trail > 0
  if (whole && lead === trail && guess >= least && lines.hasAt(guess, before)) return guess

  // An end with less context than the other was cut by the file's edge, and belongs there until fuzz evens them.
  const skipFirst = ignored(lead, shape, fuzz)
  const skipLast = ignored(trail, shape, fuzz)
  const first = Math.max(0, skipFirst)
  const last = shape.firmTail ? 0 : Math.max(0, skipLast)
  const wanted = first + last === 0 ? before : new Lines(before).slice(first, length - last)
  const edge = skipFirst < 0 && shape.start === 0 ? 0 : skipLast < 0 ? lines.count - length : undefined
  if (edge === undefined) {
    const found = lines.nearest(wanted, guess + first, least + first)
    return found === undefined ? undefined : found - first
  }
  if (edge >= least && lines.hasAt(edge + first, wanted)) return edge
  return whole && guess >= least && lines.hasAt(guess, before) ? guess : undefined
}
