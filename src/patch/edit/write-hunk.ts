// Writes a hunk as text, in the unified or the context format.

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

const NO_NEWLINE = '\n\\ No newline at end of file\n'

/** The line number in a hunk's header, for `count` lines with `start` lines above them. An empty range names the line above. */
function firstLineOf(start: number, count: number): number {
  return count === 0 ? start : start + 1
}

export function sideOf(lines: readonly string[], mark: '-' | '+'): string[] {
  return lines.filter((line) => line.startsWith(' ') || line.startsWith(mark))
}

export function reversed({ start, resultStart, lines }: NewHunk): NewHunk {
  const flipped = runsOf(lines).flatMap((run) =>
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
  return `@@ ${range(start, '-')} ${range(resultStart, '+')} @@${heading}\n${lines.map(ended).join('')}`
}

function writeContext({ start, resultStart, lines }: NewHunk, heading: string): string {
  const runs = runsOf(lines)
  const half = (above: number, mark: '-' | '+', rule: string): string => {
    const rows = runs.flatMap((run) => {
      const own = sideOf(run, mark)
      return own.map((line) => `${own.length < run.length ? '!' : line.charAt(0)} ${ended(line.slice(1))}`)
    })
    const range = rows.length > 1 ? `${above + 1},${above + rows.length}` : firstLineOf(above, rows.length)
    const hasChanges = lines.some((line) => line.startsWith(mark))
    return `${rule.repeat(3)} ${range} ${rule.repeat(4)}\n${hasChanges ? rows.join('') : ''}`
  }
  return `${'*'.repeat(15)}${heading}\n${half(start, '-', '*')}${half(resultStart, '+', '-')}`
}

function ended(line: string): string {
  return line.endsWith('\n') ? line : line + NO_NEWLINE
}

/** Splits the lines into runs of context and runs of changes. */
function runsOf(lines: readonly string[]): string[][] {
  const runs: string[][] = []
  for (const line of lines) {
    const run = runs.at(-1)
    if (run?.[0]!.startsWith(' ') === line.startsWith(' ')) run.push(line)
    else runs.push([line])
  }
  return runs
}
