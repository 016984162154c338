// Takes a hunk apart into its two sides and its edits.
import { withoutCr } from '../text/line-ends.js'
import type { Hunk } from './patch.js'

/** A run of changed lines, `at` lines into the hunk's old side. */
export interface Edit {
  at: number
  removed: number
  added: string
}

/** A hunk taken apart, in the direction that it is applied. */
export interface Shape {
  /** The lines that the file should have, and those it has afterwards. */
  before: string
  after: string
  length: number
  /** Context lines before the first change and after the last. */
  lead: number
  trail: number
  /** The line where the header puts it, counted from 0. */
  start: number
  edits: Edit[]
  hasCr: boolean
  /** Its last lines are only assumed to be blank, so fuzz may not excuse them. */
  firmTail: boolean
}

const [NEWLINE, SPACE, PLUS, MINUS, BACKSLASH] = Buffer.from('\n +-\\')

/** Nearly every hunk fits, which spares three allocations for each. */
const SCRATCH = [0, 1, 2].map(() => Buffer.allocUnsafeSlow(64 * 1024))

function bufferFor(size: number, use: number): Buffer {
  return size <= SCRATCH[use]!.length ? SCRATCH[use]! : Buffer.allocUnsafe(size)
}

/** One side of a hunk, gathered as bytes. A string for each line would not fit in memory for the largest patches. */
class SideBytes {
  lines = 0
  size = 0

  constructor(private readonly bytes: Buffer) {}

  add(from: Buffer, start: number, end: number): void {
    const { bytes } = this
    let { size } = this
    for (let at = start; at < end; at++) bytes[size++] = from[at]!
    this.size = size
    this.lines++
  }

  get text(): string {
    return this.bytes.toString('latin1', 0, this.size)
  }
}

export function shapeOf(hunk: Hunk, reverse: boolean): Shape {
  let text = hunk.body === '' || hunk.body.endsWith('\n') ? hunk.body : `${hunk.body}\n`
  if (hunk.crlf) text = withoutCr(text)
  if (hunk.blankTail > 0) text += '\n'.repeat(hunk.blankTail)
  const size = text.length
  const body = bufferFor(size, 0)
  body.write(text, 'latin1')
  const old = new SideBytes(bufferFor(size, 1))
  const fresh = new SideBytes(bufferFor(size, 2))
  const runs: { at: number; removed: number; from: number; to: number }[] = []
  let run: (typeof runs)[number] | undefined

  for (let start = 0, end = 0; start < size; start = end) {
    while (body[end++] !== NEWLINE);
    const mark = body[start]
    if (mark === BACKSLASH) continue
    const stop = end < size && body[end] === BACKSLASH ? end - 1 : end
    if (mark !== PLUS && mark !== MINUS) {
      // Editors take the space off a context line that is blank or starts with a tab.
      const first = mark === SPACE ? start + 1 : start
      old.add(body, first, stop)
      fresh.add(body, first, stop)
      run = undefined
      continue
    }
    if (!run) runs.push((run = { at: old.lines, removed: 0, from: fresh.size, to: fresh.size }))
    const side = (mark === PLUS) === reverse ? old : fresh
    side.add(body, start + 1, stop)
    run.removed = old.lines - run.at
    run.to = fresh.size
  }

  const { lines: length, text: before } = old
  const after = fresh.text
  const last = runs.at(-1)
  const first = reverse ? hunk.newStart : hunk.oldStart
  return {
    before,
    after,
    length,
    lead: runs[0]?.at ?? length,
    trail: last ? length - last.at - last.removed : length,
    // A header without old lines names the line before the gap.
    start: length === 0 ? first : Math.max(0, first - 1),
    edits: runs.map(({ at, removed, from, to }) => ({ at, removed, added: after.slice(from, to) })),
    hasCr: text.includes('\r'),
    firmTail: hunk.blankTail > 0,
  }
}

/** Lines without their line ends. */
export function splitLines(text: string): string[] {
  const lines = withoutCr(text).split('\n')
  if (lines.at(-1) === '') lines.pop()
  return lines
}
