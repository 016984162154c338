// The lines of one file and of its patches with white space left out, so that a line is the same however it is indented.
import type { Hunk } from '../patch/patch.js'
import { Scratch } from '../text/scratch.js'
import { isTelling } from './hunk-lines.js'

/** Shorter lines, white space aside, are too often there by chance. */
const SHORTEST = 6
const TELLING = Uint8Array.from({ length: 256 }, (_, byte) => Number(isTelling(String.fromCharCode(byte))))
const scratch = new Scratch()

/** The longer lines of a hunk by their marks, each as a number. Lines that differ only in white space have the same. */
export interface BareHunk {
  body: string
  context: number[]
  minus: number[]
  plus: number[]
}

/** A line is known by two hashes. Their 64 bits are too many to agree by chance, and spare a copy of every line. */
export class BareLines {
  private readonly byFirstHash = new Map<number, number>()
  private readonly secondHashes: number[] = []
  /** By body. The versions of a patch have most of their hunks in common. */
  private readonly hunks = new Map<string, BareHunk>()

  get count(): number {
    return this.secondHashes.length
  }

  ofHunk({ body }: Hunk): BareHunk {
    const known = this.hunks.get(body)
    if (known) return known
    const hunk: BareHunk = { body, context: [], minus: [], plus: [] }
    scan(body, true, (first, second, start) => sideOf(hunk, start)?.push(this.numberOf(first, second, true)!))
    this.hunks.set(body, hunk)
    return hunk
  }

  /** For each line that the hunks so far have, 1 if one of the texts has it too. */
  presentIn(texts: readonly string[]): Uint8Array {
    const present = new Uint8Array(this.count)
    for (const text of texts) {
      scan(text, false, (first, second) => {
        const line = this.numberOf(first, second, false)
        if (line !== undefined) present[line] = 1
      })
    }
    return present
  }

  private numberOf(first: number, second: number, mayBeNew: boolean): number | undefined {
    for (let key = first; ; key = (key + 1) | 0) {
      const line = this.byFirstHash.get(key)
      if (line !== undefined && this.secondHashes[line] !== second) continue
      if (line !== undefined || !mayBeNew) return line
      this.byFirstHash.set(key, this.count)
      return this.secondHashes.push(second) - 1
    }
  }
}

/** The line as it is first written under that mark. */
export function textOf(line: number, hunks: readonly BareHunk[], side: 'minus' | 'plus'): string {
  const hunk = hunks.find((each) => each[side].includes(line))!
  const texts: string[] = []
  scan(hunk.body, true, (_first, _second, start, end) => {
    if (sideOf(hunk, start) === hunk[side]) texts.push(hunk.body.slice(start + 1, end))
  })
  return texts[hunk[side].indexOf(line)]!
}

/** Tells of each longer line. */
function scan(
  text: string,
  hasMarks: boolean,
  see: (firstHash: number, secondHash: number, start: number, end: number) => void,
): void {
  const { bytes } = scratch.filledWith(text)
  for (let at = 0; at < text.length; at++) {
    const start = at
    let first = 0
    let second = 0
    let length = 0
    let telling = 0
    if (hasMarks && bytes[at] !== 0x0a) at++
    for (let byte; (byte = bytes[at]!) !== 0x0a; at++) {
      if (byte === 0x20 || byte === 0x09 || byte === 0x0d) continue
      first = Math.imul(first ^ byte, 0x01000193)
      second = Math.imul(((second << 13) | (second >>> 19)) + byte, 0x9e3779b1)
      telling |= TELLING[byte]!
      length++
    }
    if (length >= SHORTEST && telling) see(first, second, start, at)
  }
}

function sideOf(hunk: BareHunk, start: number): number[] | undefined {
  const mark = hunk.body.charAt(start)
  return mark === '+' ? hunk.plus : mark === '-' ? hunk.minus : mark === '\\' ? undefined : hunk.context
}
