// The lines of one file and of its patches with white space left out, so that a line is the same however it is indented.
import { NEWLINE } from '../../patch/marks.js'
import { roughKey, type Hunk } from '../../patch/patch.js'
import { Scratch } from '../../text/scratch.js'
import { hasWordCharacter } from '../../patch/apply/hunk-lines.js'

/** Shorter lines, white space aside, are too often there by chance. */
const SHORTEST = 6
const TELLING = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(hasWordCharacter(String.fromCharCode(byte))),
)
/** A scrambled number for each byte, and 0 for white space. */
const WEIGHTS = Int32Array.from({ length: 256 }, (_, byte) => {
  const spread = Math.imul(byte + 1, 0x9e3779b1)
  const mixed = Math.imul(spread ^ (spread >>> 15), 0x85ebca6b)
  return byte === 0x20 || byte === 0x09 || byte === 0x0d ? 0 : mixed ^ (mixed >>> 13)
})
const scratch = new Scratch()

/** The longer lines of a hunk by their marks, each as a number. Lines that differ only in white space have the same. */
export interface BareHunk {
  body: string
  context: number[]
  minus: number[]
  plus: number[]
}

/**
 * A line is known by the sum of its weights and by a hash, which spares a copy of it. The sum is quick, and rules out
 * most lines of a file.
 */
export class BareLines {
  private readonly bySum = new Map<number, number>()
  private readonly hashes: number[] = []
  /** The versions of a patch have most of their hunks in common. */
  private readonly hunks = new Map<string | number, BareHunk>()

  get count(): number {
    return this.hashes.length
  }

  ofHunk(written: Hunk): BareHunk {
    const { body } = written
    const known = this.hunks.get(roughKey(written))
    if (known?.body === body) return known
    const hunk: BareHunk = { body, context: [], minus: [], plus: [] }
    scan(body, 1, (bytes, start, end, sum) => {
      const hash = hashOf(bytes, start + 1, end)
      if (hash !== undefined) sideOf(hunk, start)?.push(this.numberOf(sum, hash, true)!)
    })
    this.hunks.set(roughKey(written), hunk)
    return hunk
  }

  /** For each line that the hunks so far have, 1 if one of the texts has it too. */
  presentIn(texts: readonly string[]): Uint8Array {
    const present = new Uint8Array(this.count)
    for (const text of texts) {
      scan(text, 0, (bytes, start, end, sum) => {
        const hash = this.bySum.has(sum) ? hashOf(bytes, start, end) : undefined
        const line = hash === undefined ? undefined : this.numberOf(sum, hash, false)
        if (line !== undefined) present[line] = 1
      })
    }
    return present
  }

  private numberOf(sum: number, hash: number, mayBeNew: boolean): number | undefined {
    for (let key = sum; ; key = (key + 1) | 0) {
      const line = this.bySum.get(key)
      if (line !== undefined && this.hashes[line] !== hash) continue
      if (line !== undefined || !mayBeNew) return line
      this.bySum.set(key, this.count)
      return this.hashes.push(hash) - 1
    }
  }
}

/** The line as it is first written under that mark. */
export function textOf(line: number, hunks: readonly BareHunk[], side: 'minus' | 'plus'): string {
  const hunk = hunks.find((each) => each[side].includes(line))!
  const texts: string[] = []
  scan(hunk.body, 1, (bytes, start, end) => {
    if (sideOf(hunk, start) === hunk[side] && hashOf(bytes, start + 1, end) !== undefined) {
      texts.push(hunk.body.slice(start + 1, end))
    }
  })
  return texts[hunk[side].indexOf(line)]!
}

/** Tells of each line that may be long enough. `marks` is how many bytes of each stand before its text. */
function scan(
  text: string,
  marks: number,
  see: (bytes: Buffer, start: number, end: number, sum: number) => void,
): void {
  const { bytes } = scratch.filledWith(text)
  for (let at = 0; at < text.length; at++) {
    const start = at
    let sum = 0
    if (bytes[at] !== NEWLINE) at += marks
    for (let byte; (byte = bytes[at]!) !== NEWLINE; at++) sum = (sum + WEIGHTS[byte]!) | 0
    if (at - start >= SHORTEST) see(bytes, start, at, sum)
  }
}

/** Undefined for a line that is short or has no word. */
function hashOf(bytes: Buffer, start: number, end: number): number | undefined {
  let hash = 0
  let length = 0
  let telling = 0
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!
    if (WEIGHTS[byte] === 0) continue
    hash = Math.imul(((hash << 13) | (hash >>> 19)) + byte, 0x9e3779b1)
    telling |= TELLING[byte]!
    length++
  }
  return length >= SHORTEST && telling ? hash : undefined
}

function sideOf(hunk: BareHunk, start: number): number[] | undefined {
  const mark = hunk.body.charAt(start)
  return mark === '+' ? hunk.plus : mark === '-' ? hunk.minus : mark === '\\' ? undefined : hunk.context
}
