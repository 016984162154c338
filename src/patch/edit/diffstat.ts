// Finds the diffstat in the header of one commit, and puts a new one in its place, so that `git qrefresh` leaves no
// stale one behind.
import { linesOf } from '../../text/line-ends.js'
import { parsePatch } from '../read/parse.js'
import { lastLineOfHeader } from './diff-lines.js'
import { PatchEditor } from './patch-editor.js'

const FILE_ROW = /^ \S.* \| +(\d+( +[-+!]*)?|Bin\b.*|binary)\s*$/
const TOTALS_ROW = /^ \d+ files? changed\b/
/** What `git diff --summary` adds below the totals. */
const SUMMARY_ROW = /^ ((create|delete) mode \d|mode change \d|(rename|copy|rewrite) .*\(\d+%\))/

/** git prints nothing for an empty change. With this row, the next refresh still knows that there was a diffstat. */
const NO_FILES = ' 0 files changed\n'

/** The first and the last line of a diffstat in its patch. */
export interface Diffstat {
  first: number
  last: number
}

/** The patch's own diffstat comes right before the diffs, or right below the `---` line. Any other is a quotation. */
export function findDiffstat(text: string): Diffstat | undefined {
  const lines = linesOf(text).slice(0, lastLineOfHeader(new PatchEditor(text)))
  const diffstats: Diffstat[] = []
  for (let at = 0; at < lines.length; at++) {
    const start = at
    while (FILE_ROW.test(lines[at] ?? '')) at++
    if (TOTALS_ROW.test(lines[at] ?? '')) at++
    if (at === start) continue
    while (SUMMARY_ROW.test(lines[at] ?? '')) at++
    const isLast = lines.slice(at).every((line) => line.trim() === '')
    if (isLast || lines[start - 1]?.trimEnd() === '---') diffstats.push({ first: start + 1, last: at })
  }
  return diffstats.at(-1)
}

/** Whether the diffstat's totals differ from the lines that the hunks add and remove. */
export function hasStaleTotals(text: string, { first, last }: Diffstat): boolean {
  const totals = linesOf(text)
    .slice(first - 1, last)
    .find((line) => TOTALS_ROW.test(line))
  if (totals === undefined) return false
  const lines = parsePatch(text).diffs.flatMap(({ hunks }) => hunks.flatMap(({ body }) => linesOf(body)))
  const differs = (word: string, mark: string): boolean =>
    Number(new RegExp(`(\\d+) ${word}`).exec(totals)?.[1] ?? 0) !==
    lines.filter((line) => line.startsWith(mark)).length
  return differs('insertion', '+') || differs('deletion', '-')
}

/** `fresh` is the output of `git diff --stat --summary`. The patch keeps its line ends. */
export function replaceDiffstat(text: string, { first, last }: Diffstat, fresh: string): string {
  const editor = new PatchEditor(text)
  const rows = fresh || NO_FILES
  editor.replaceLines(first, last, editor.line(first).endsWith('\r\n') ? rows.replaceAll('\n', '\r\n') : rows)
  return editor.text
}
