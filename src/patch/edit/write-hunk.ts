// Writes a hunk as text, in the unified or the context format.
import { withoutCr } from '../../text/line-ends.js'

/** Where a hunk goes: how many lines lie above it before the patch, and after. */
export interface HunkPlace {
  start: number
  resultStart: number
}

export interface NewHunk extends HunkPlace {
  /** Each is ` `, `-` or `+`, then the file's line with its line end, if it has one. */
  lines: readonly string[]
}

export type DiffStyle = 'unified' | 'context'

/** How many lines of context diff and git give a hunk on each side. */
export const USUAL_CONTEXT = 3

const NO_NEWLINE = '\n\\ No newline at end of file\n'

/** The number in a hunk's header, for `count` lines below `start` others. An empty range names the line above it. */
function firstLineOf(start: number, count: number): number {
  return count === 0 ? start : start + 1
}

/** Turns lines of a file into lines of a hunk. */
export function marked(mark: ' ' | '-' | '+', lines: readonly string[]): string[] {
  return lines.map((line) => mark + line)
}

/** The lines of the hunk's old side, for `-`, or of its new side. */
export function sideOf(lines: readonly string[], mark: '-' | '+'): string[] {
  return lines.filter((line) => line.startsWith(' ') || line.startsWith(mark))
}

/** One side of the hunk as the file has it, with LF line ends. */
export function textOfSide(lines: readonly string[], mark: '-' | '+'): string {
  return withoutCr(
    sideOf(lines, mark)
      .map((line) => line.slice(1))
      .join(''),
  )
}

/** The hunk that undoes this one. In each run of changes, the removed lines still come first. */
export function reversedHunk({ start, resultStart, lines }: NewHunk): NewHunk {
  const flipped = splitAtChanges(lines).flatMap((run) =>
    run[0]!.startsWith(' ')
      ? run
      : [
          ...sideOf(run, '+').map((line) => `-${line.slice(1)}`),
          ...sideOf(run, '-').map((line) => `+${line.slice(1)}`),
        ],
  )
  return { start: resultStart, resultStart: start, lines: flipped }
}

/** `heading` is what follows the second `@@` or the row of stars, with its space. */
export function writeHunk(hunk: NewHunk, style: DiffStyle, heading = ''): string {
  return style === 'unified' ? writeUnified(hunk, heading) : writeContext(hunk, heading)
}

function writeUnified({ start, resultStart, lines }: NewHunk, heading: string): string {
  const range = (above: number, mark: '-' | '+'): string => {
    const count = sideOf(lines, mark).length
    return `${mark}${firstLineOf(above, count)}${count === 1 ? '' : `,${count}`}`
  }
  return `@@ ${range(start, '-')} ${range(resultStart, '+')} @@${heading}\n${lines.map(withNoNewlineMark).join('')}`
}

/**
 * A context diff lists the old side and then the new one. A run that both removes and adds lines is marked with `!`,
 * and a side without changes has only its range.
 */
function writeContext({ start, resultStart, lines }: NewHunk, heading: string): string {
  const runs = splitAtChanges(lines)
  const half = (above: number, mark: '-' | '+', rule: string): string => {
    const rows = runs.flatMap((run) => {
      const own = sideOf(run, mark)
      return own.map(
        (line) => `${own.length < run.length ? '!' : line.charAt(0)} ${withNoNewlineMark(line.slice(1))}`,
      )
    })
    const range = rows.length > 1 ? `${above + 1},${above + rows.length}` : firstLineOf(above, rows.length)
    const hasChanges = lines.some((line) => line.startsWith(mark))
    return `${rule.repeat(3)} ${range} ${rule.repeat(4)}\n${hasChanges ? rows.join('') : ''}`
  }
  return `${'*'.repeat(15)}${heading}\n${half(start, '-', '*')}${half(resultStart, '+', '-')}`
}

function withNoNewlineMark(line: string): string {
  return line.endsWith('\n') ? line : line + NO_NEWLINE
}

/** Splits the lines into runs of context and runs of changes. */
function splitAtChanges(lines: readonly string[]): string[][] {
  const runs: string[][] = []
  for (const line of lines) {
    const run = runs.at(-1)
    if (run?.[0]!.startsWith(' ') === line.startsWith(' ')) run.push(line)
    else runs.push([line])
  }
  return runs
}
