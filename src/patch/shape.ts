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

export function shapeOf(hunk: Hunk, reverse: boolean): Shape {
  let body = hunk.body === '' || hunk.body.endsWith('\n') ? hunk.body : `${hunk.body}\n`
  if (hunk.crlf) body = body.replaceAll('\r\n', '\n')
  body += '\n'.repeat(hunk.blankTail)
  const adding = reverse ? '-' : '+'
  const edits: Edit[] = []
  const before: string[] = []
  const after: string[] = []
  let edit: Edit | undefined

  for (let start = 0, end; start < body.length; start = end) {
    end = body.indexOf('\n', start) + 1
    const mark = body.charAt(start)
    if (mark === '\\') continue
    // Editors take the space off a context line that is blank or starts with a tab.
    const bare = mark === '\n' || mark === '\r' || mark === '\t'
    const text = body.slice(bare ? start : start + 1, body.charAt(end) === '\\' ? end - 1 : end)
    if (mark === ' ' || bare) {
      edit = undefined
      before.push(text)
      after.push(text)
      continue
    }
    if (!edit) edits.push((edit = { at: before.length, removed: 0, added: '' }))
    if (mark === adding) {
      edit.added += text
      after.push(text)
    } else {
      edit.removed++
      before.push(text)
    }
  }

  const { length } = before
  const last = edits.at(-1)
  const first = reverse ? hunk.newStart : hunk.oldStart
  return {
    before: before.join(''),
    after: after.join(''),
    length,
    lead: edits[0]?.at ?? length,
    trail: last ? length - last.at - last.removed : length,
    // A header without old lines names the line before the gap.
    start: length === 0 ? first : Math.max(0, first - 1),
    edits,
    hasCr: body.includes('\r'),
    firmTail: hunk.blankTail > 0,
  }
}

export function withoutCr(text: string): string {
  return text.replaceAll('\r\n', '\n')
}

/** Lines without their line ends. */
export function splitLines(text: string): string[] {
  const lines = withoutCr(text).split('\n')
  if (lines.at(-1) === '') lines.pop()
  return lines
}
