// The lines of one file and of its patches with white space left out, so that a line is the same however it is indented.
import type { Hunk } from '../patch/patch.js'
import { isTelling } from './hunk-lines.js'

/** Shorter lines, white space aside, are too often there by chance. */
const SHORTEST = 6

/** Lines that differ only in white space have the same number, counted from 0. */
export interface BareLine {
  number: number
  /** As one of the hunks has it. */
  text: string
}

/** The longer lines of a hunk, by their marks. */
export interface BareHunk {
  context: BareLine[]
  minus: BareLine[]
  plus: BareLine[]
}

export class BareLines {
  private readonly numbers = new Map<number, number>()
  /** By body. The versions of a patch have most of their hunks in common. */
  private readonly hunks = new Map<string, BareHunk>()

  get count(): number {
    return this.numbers.size
  }

  ofHunk({ body }: Hunk): BareHunk {
    const known = this.hunks.get(body)
    if (known) return known
    const hunk: BareHunk = { context: [], minus: [], plus: [] }
    for (let start = 0, end; start < body.length; start = end + 1) {
      end = endOfLine(body, start)
      const mark = body.charAt(start)
      if (mark === '\\') continue
      const side = mark === '+' ? hunk.plus : mark === '-' ? hunk.minus : hunk.context
      const hash = hashOf(body, start + 1, end)
      const text = body.slice(start + 1, end)
      if (hash === undefined || !isTelling(text)) continue
      let number = this.numbers.get(hash)
      if (number === undefined) this.numbers.set(hash, (number = this.numbers.size))
      side.push({ number, text })
    }
    this.hunks.set(body, hunk)
    return hunk
  }

  /** For each line that the hunks so far have, 1 if one of the texts has it too. */
  presentIn(texts: readonly string[]): Uint8Array {
    const present = new Uint8Array(this.count)
    for (const text of texts) {
      for (let start = 0, end; start < text.length; start = end + 1) {
        const hash = hashOf(text, start, (end = endOfLine(text, start)))
        const number = hash === undefined ? undefined : this.numbers.get(hash)
        if (number !== undefined) present[number] = 1
      }
    }
    return present
  }
}

function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start)
  return end < 0 ? text.length : end
}

/**
 * Undefined for a short line. It has 53 bits, too many for two lines of a file to share by chance, and spares a copy of
 * every line.
 */
function hashOf(text: string, start: number, end: number): number | undefined {
  let low = 0
  let high = 0
  let length = 0
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at)
    if (code === 0x20 || code === 0x09 || code === 0x0d) continue
    low = Math.imul(low ^ code, 0x9e3779b1)
    low ^= low >>> 15
    high = Math.imul(high + low, 0x85ebca6b)
    length++
  }
  return length < SHORTEST ? undefined : (high >>> 11) * 2 ** 32 + (low >>> 0)
}
