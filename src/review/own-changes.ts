// Reads what a patch file changes, without its context and line numbers, so that two versions of it can be compared
// with no source. The result is a list of marked lines: "+" is added, "-" is removed, and "!" is any other change.
import { hash } from 'node:crypto'
import { addTo, remembered } from '../collections.js'
import type { Change } from '../patch/changes.js'
import { lineEdits } from '../patch/edit/line-edits.js'
import { REGULAR, type Hunk } from '../patch/patch.js'
import type { QueuePatch } from '../queue/queue.js'
import { readable } from '../text/encoding.js'
import { withoutCr } from '../text/line-ends.js'
import { byText } from '../text/words.js'

/** This line starts each run of added and removed lines. */
const RUN = '@@'
/** How many of the patch's unchanged new lines are shown on each side of a line that came or went. */
const CONTEXT = 2

const changesOfPatch = new WeakMap<QueuePatch, Map<string, string[]>>()

/**
 * For each file, in the order of their paths: the lines that the patch adds ("+") and removes ("-"), and what else it
 * does to the file ("!"), such as renaming it.
 */
export function ownChangesOf(patch: QueuePatch): ReadonlyMap<string, readonly string[]> {
  return remembered(changesOfPatch, patch, () => {
    const byPath = new Map<string, string[]>()
    for (const change of patch.changes) {
      for (const line of markedLinesOf(change)) addTo(byPath, change.paths[0], line)
    }
    return new Map([...byPath].sort(([a], [b]) => byText(a, b)))
  })
}

/** Equal for two patches that make the same changes in the same order, whatever their context and line numbers. */
export function signatureOf(patch: QueuePatch): string {
  return hash('sha256', JSON.stringify([...ownChangesOf(patch)]), 'base64')
}

export function markedLinesOf(change: Change): string[] {
  const { action, paths, from, to, hunks, reverse } = change
  const facts = []
  if (action === 'delete') facts.push('!delete the file')
  if (action === 'rename' || action === 'copy') facts.push(`!${action} it to ${paths[1]}`)
  const oldMode = action === 'create' ? REGULAR : from.mode
  if (to.mode !== undefined && to.mode !== oldMode) facts.push(`!set its mode to ${to.mode.toString(8)}`)
  if (to.binary) facts.push(`!write binary content ${hash('sha1', to.binary.deflated).slice(0, 12)}`)
  if (action === 'create' && hunks.length === 0 && !to.binary) facts.push('!create it empty')
  return [...facts, ...hunks.flatMap((hunk) => changedRuns(hunk, reverse))]
}

/** Diff tools differ in how they interleave the lines of a run, so the removed ones are always put first. */
function changedRuns({ body, crlf }: Hunk, reverse: boolean): string[] {
  const runs: { removed: string[]; added: string[] }[] = []
  let last: string[] | undefined
  for (const line of (crlf ? withoutCr(body) : body).split('\n')) {
    const mark = line.charAt(0)
    // The lines have no line ends, so a "\n" is free to stand for "\ No newline at end of file".
    if (mark === '\\') last?.push(`${last.pop()}\n`)
    else if (mark !== '+' && mark !== '-') last = undefined
    else {
      if (!last) runs.push({ removed: [], added: [] })
      const adds = (mark === '+') !== reverse
      last = adds ? runs.at(-1)!.added : runs.at(-1)!.removed
      last.push((adds ? '+' : '-') + line.slice(1))
    }
  }
  return runs.flatMap(({ removed, added }) => [RUN, ...removed, ...added])
}

export function withoutLineEnd(line: string): string {
  return line.replace(/\r?\n?$/, '')
}

/** Swaps the "+" or "-" of a marked line. */
export function reversedLine(line: string): string {
  if (line.startsWith('+')) return `-${line.slice(1)}`
  return line.startsWith('-') ? `+${line.slice(1)}` : line
}

/**
 * The changes that only one of two versions of a patch makes, as the lines of a diff. A line has the sign of its
 * effect on the source, so a removal that the patch no longer makes is shown with "+".
 */
export function compareOwnChanges(base: QueuePatch | undefined, head: QueuePatch | undefined): string[] {
  const [before, after] = [base, head].map((patch) => patch && ownChangesOf(patch))
  const paths = [...new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])])].sort(byText)
  return paths.flatMap((path) => {
    const lines = compareInFile(before?.get(path) ?? [], after?.get(path) ?? [])
    return lines.length > 0 ? [`--- a/${path}`, `+++ b/${path}`, ...lines] : []
  })
}

/**
 * Compares the marked lines of two versions of a patch. Nearby lines that both add are shown as context, since they are
 * in the patched source. For example, "@@ -c +a +b" and "@@ +a +B" give "@@", "+c", " a", "-b" and "+B".
 */
function compareInFile(before: readonly string[], after: readonly string[]): string[] {
  const shown: string[] = []
  const show = (line: string): void => {
    if (line !== RUN || shown.at(-1) !== RUN) shown.push(readable(withoutLineEnd(line)))
  }
  const edits = lineEdits(before, after)
  for (const [at, { start, end, lines }] of edits.entries()) {
    const shownUpTo = at === 0 ? -1 : edits[at - 1]!.end + newLinesFrom(before, edits[at - 1]!.end, start)
    let first = start
    while (first > Math.max(shownUpTo, start - CONTEXT) && before[first - 1]?.startsWith('+')) first--
    if (first > shownUpTo) show(RUN)
    const trailing = newLinesFrom(before, end, edits[at + 1]?.start ?? before.length)
    for (const line of before.slice(first, start)) show(` ${line.slice(1)}`)
    for (const line of before.slice(start, end)) {
      show(line.startsWith('!') ? `!do not ${line.slice(1)}` : reversedLine(line))
    }
    for (const line of lines) show(line)
    for (const line of before.slice(end, end + trailing)) show(` ${line.slice(1)}`)
  }
  return shown.at(-1) === RUN ? shown.slice(0, -1) : shown
}

/** How many of the lines from `start` on are added lines that can serve as context. */
function newLinesFrom(lines: readonly string[], start: number, end: number): number {
  let count = 0
  while (count < CONTEXT && start + count < end && lines[start + count]!.startsWith('+')) count++
  return count
}
