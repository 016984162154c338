import { replaceLineEnds, withoutCr } from '../text/line-ends.js'
import { comparesLines, Locator, type Placement } from './locate.js'
import type { Hunk } from './patch.js'
import { shapeOf, type Shape } from './shape.js'

export interface HunkMisfit {
  kind: 'fuzzy' | 'mismatch' | 'already'
  hunk: Hunk
  /** Which of the file's hunks it is. */
  index: number
  /** Where it landed, was found or was expected, counted from 0. */
  at: number
  fuzz: number
}

export interface HunkResult {
  /** Undefined if any hunk failed. */
  content: string | undefined
  misfits: HunkMisfit[]
}

const MOST_FAILURES = 10

/** `shapes` are the hunks in the direction that `reverse` gives. */
export function applyHunks(
  content: string,
  hunks: readonly Hunk[],
  shapes: readonly Shape[],
  reverse: boolean,
  maxFuzz: number,
): HunkResult {
  const locator = new Locator(content)
  const { lines } = locator
  const misfits: HunkMisfit[] = []
  const output = new Output()
  let frozen = 0
  let copied = 0
  let drift = 0
  let failures = 0

  for (let index = 0; index < hunks.length && failures < MOST_FAILURES; index++) {
    const hunk = hunks[index]!
    const shape = shapes[index]!
    const guess = shape.start + drift
    const mostFuzz = Math.min(maxFuzz, Math.max(shape.lead, shape.trail))
    let placed: Placement | undefined
    let undone: Placement | undefined
    let fuzz = 0
    for (; fuzz <= mostFuzz; fuzz++) {
      if ((placed = locator.place(shape, guess, frozen, fuzz))) break
      // More fuzz could put a change that is already there in a second time.
      if (fuzz === 0 || index === 0) {
        undone = placeUndone(locator, shapeOf(hunk, !reverse), drift, frozen, fuzz)
      }
      if (undone) break
    }
    if (!placed) {
      misfits.push({
        kind: undone ? 'already' : 'mismatch',
        hunk,
        index,
        at: undone?.start ?? guess,
        fuzz: 0,
      })
      failures++
      continue
    }
    if (fuzz > 0) misfits.push({ kind: 'fuzzy', hunk, index, at: placed.start, fuzz })
    drift = placed.start - shape.start
    const adapt = lineEndsFor(locator, shape, placed)
    for (const { at, removed, added } of shape.edits) {
      output.add(content.slice(copied, lines.offset(placed.start + at)))
      output.add(adapt ? adapt(added) : added)
      frozen = placed.start + at + removed
      copied = lines.offset(frozen)
    }
  }
  if (failures > 0) return { content: undefined, misfits: misfits.filter(({ kind }) => kind !== 'fuzzy') }
  output.add(content.slice(copied))
  return { content: output.text, misfits }
}

/** Where the hunk's result already stands. A result with no lines left to compare proves nothing. */
function placeUndone(
  locator: Locator,
  undo: Shape,
  drift: number,
  frozen: number,
  fuzz: number,
): Placement | undefined {
  if (!comparesLines(undo, fuzz)) return undefined
  return locator.place(undo, undo.start + drift, frozen, fuzz)
}

/** New lines go in as written if the old ones matched byte for byte. Otherwise they end like their neighbours. */
function lineEndsFor(
  { lines }: Locator,
  shape: Shape,
  placed: Placement,
): ((added: string) => string) | undefined {
  if (!placed.otherLineEnds && shape.before.includes('\n')) return undefined
  const beside = Math.min(placed.start + shape.lead, lines.count - 1)
  const neighbour = [beside, beside - 1]
    .map((line) => (line < 0 ? '' : lines.slice(line, line + 1)))
    .find((text) => text.endsWith('\n'))
  if (neighbour === undefined) return undefined
  return neighbour.endsWith('\r\n') ? (added) => replaceLineEnds(added, /\r?\n/, '\r\n') : withoutCr
}

/** Joins runs of lines. A run without a final newline gets one if more follows. */
class Output {
  text = ''
  private open = false

  add(lines: string): void {
    if (lines === '') return
    this.text += this.open ? `\n${lines}` : lines
    this.open = !lines.endsWith('\n')
  }
}
