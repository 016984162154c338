// Renders the verdict of one queue for a terminal or a log. It has most of the parts of the job summary.
import { isClash, type Finding, type Report, type Verdict } from '../gate/report.js'
import { counted, listed, printable, quote, withCommas } from '../text/words.js'
import { clashTable } from './clashes.js'
import { renderFinding, type TextBlock, type Colours } from './finding-text.js'
import { fixedLines, fixOffer, nextStep } from './fixes.js'
import { mergeFindings } from './merge-findings.js'
import {
  AFTER_FIX,
  countsLine,
  isWholeSeries,
  listsFates,
  passesOnlyAfterFix,
  plannedWord,
  toDoLine,
  upstreamLine,
  vendoredLine,
  whatWasTried,
} from './opening.js'
import { inventoryLine } from './inventory.js'
import { commitRole, onlyWorst, toDoListOf, reasonOf, rejectedPatches, type ToDo } from './to-do.js'
import { reviewBlocks } from './review-text.js'
import { reviewHeadline } from './review-words.js'
import { FOLDED_FROM } from './section.js'

export { NO_COLOURS, renderFinding, type TextBlock, type Colours } from './finding-text.js'

const WIDEST_COLUMN = 50

export function renderText(verdict: Verdict, colours: Colours): string {
  return renderBlocks(blocksOf(verdict, colours))
}

/** A terminal cannot collapse a long block, so it gets the short form of each. */
export function renderBlocks(blocks: readonly TextBlock[]): string {
  return `${blocks
    .map(({ text, fold }) => fold?.brief ?? text)
    .filter(Boolean)
    .join('\n\n')}\n`
}

export function blocksOf(verdict: Verdict, colours: Colours): TextBlock[] {
  const { report } = verdict
  const { toDos, others } = toDoListOf(report)
  const toDo = toDoLine(report, toDos)
  const result = report.result === 'pass' ? colours.green('pass') : colours.red('fail')
  const clashes = clashTable(report.findings).map(({ guard, others }) => [
    guard,
    listed(others.map((guards) => guards.join(' + '))),
  ])
  const compared = report.comparison && `Compared with ${report.comparison.base.slice(0, 12)}:`
  const unfixed = (report.unfixed ?? []).map(({ patch, reason }) => [patch, reason])
  const next = nextStep(verdict, toDos)
  const blocks: (TextBlock | string)[] = [
    compared ? `${compared} ${reviewHeadline(verdict, colours.bold)}` : '',
    [whatWasTried(report), vendoredLine(report, quote), toDo && colours.bold(toDo), fixOffer(report, quote)]
      .filter(Boolean)
      .join(' '),
    upstreamLine(report, printable),
    titled('Fixed:', fixedLines(report)),
    titled('Not fixed:', unfixed),
    titled(next?.sentence ?? '', next?.commands.map((command) => [command]) ?? []),
    toDoColumns(toDos),
    toDoDetails(toDos, colours, { hasClashTable: clashes.length > 0 }),
    renderFindings(mergeFindings(others), colours),
    titled('Guards that fail together:', clashes),
    titled('On each source:', sourceLines(report)),
    inventoryLine([report]),
    ...reviewBlocks(verdict, colours),
    planBlock(verdict, colours),
    // The result comes last, since the end of a long report is what stays on the screen.
    `${colours.bold(result)}${passesOnlyAfterFix(report) ? AFTER_FIX : ''}: ${countsLine(report)}${toDos.length > 1 ? ` ${toDo}` : ''}`,
  ]
  return blocks
    .map((block) => (typeof block === 'string' ? { text: block } : block))
    .filter(({ text }) => text !== '')
}

/** The to-do table. A single patch gets none, since its finding says the same. */
function toDoColumns(toDos: readonly ToDo[]): string {
  const rows = toDos.map((toDo) => {
    const { name, commit } = toDo.fate
    const upstream = commit ? ` ${commitRole(toDo.fate)} ${commit.id.slice(0, 12)}.` : ''
    return [toDo.task, name, reasonOf(toDo) + upstream]
  })
  return rows.length > 1 ? columns(rows) : ''
}

function renderFindings(findings: readonly Finding[], colours: Colours): string {
  return findings.map((finding) => renderFinding(finding, colours)).join('\n\n')
}

/**
 * The findings of the patches that need work from their maintainer. With many patches or a table of clashes, the short
 * form keeps only each patch's worst findings. It leaves out patches to drop, and all but one clash of that table.
 */
function toDoDetails(
  toDos: readonly ToDo[],
  colours: Colours,
  { hasClashTable }: { hasClashTable: boolean },
): TextBlock {
  const all = mergeFindings(toDos.flatMap(({ findings }) => findings))
  const text = renderFindings(all, colours)
  if (toDos.length < FOLDED_FROM && !hasClashTable) return { text }
  const example = all.find(isClash)
  const notInTables = toDos
    .filter(({ task }) => task !== 'drop')
    .flatMap(({ findings }) => onlyWorst(findings))
    .filter((finding) => !hasClashTable || !isClash(finding))
  const kept = [...(hasClashTable && example ? [example] : []), ...mergeFindings(notInTables)]
  const shown = renderFindings(
    kept.map((finding) => ({ ...finding, excerpt: undefined })),
    colours,
  )
  const brief =
    kept.length < all.length ? `${shown}\n\nThe JSON report has every finding.`.trimStart() : shown
  return { text, fold: { title: `Details of ${counted(toDos.length, 'patch', 'patches')}`, brief } }
}

/** Lists the patches that are not rejected, and the rows of the matrix. */
function planBlock({ report, listing }: Verdict, colours: Colours): TextBlock {
  const rejected = rejectedPatches(report)
  const showsFates = listsFates(report)
  const word = plannedWord(report) === 'pushed' ? 'push' : 'plan'
  const lines = listing.flatMap(({ name, reason }, at) => {
    if (rejected.has(name)) return []
    if (reason !== undefined) return colours.dim(`skip  ${printable(name)} (${printable(reason)})`)
    if (!showsFates) return `${colours.green(word)}  ${printable(name)}`
    const { fate } = report.fates[at]!
    return `${fate === 'applies' ? colours.green(fate) : fate}  ${printable(name)}`
  })
  const rows = report.matrix.include.map(({ name }) => name)
  const matrix = rows.length > 1 ? `matrix: ${counted(rows.length, 'row')} (${listed(rows)})` : ''
  const text = [...lines, matrix].join('\n').trimEnd()
  if (lines.length < FOLDED_FROM) return { text }
  const which = isWholeSeries(report) ? 'of the series' : `that are ${plannedWord(report)} or skipped`
  return { text, fold: { title: `${withCommas(lines.length)} patches ${which}`, brief: matrix } }
}

/** For each of the config's `sources`, how many patches have each fate there. */
function sourceLines({ sources = [], fates: ofQueue }: Report): string[][] {
  if (ofQueue.length === 0) return []
  return sources.map(({ guard, fates }) => {
    const tally = new Map<string, number>()
    for (const { fate } of fates) tally.set(fate, (tally.get(fate) ?? 0) + 1)
    return [guard, [...tally].map(([fate, count]) => `${fate} ${withCommas(count)}`).join(', ')]
  })
}

/** A title with indented columns below it, or the empty string if there are no rows. */
function titled(title: string, rows: readonly (readonly string[])[]): string {
  return rows.length > 0 ? `${title}\n${columns(rows.map((row) => ['', ...row]))}` : ''
}

/** Aligns the cells of the rows. A very long cell sticks out, so that it does not widen its whole column. */
function columns(rows: readonly (readonly string[])[]): string {
  const widthOf = (cell: string): number => (cell.length > WIDEST_COLUMN ? 0 : cell.length)
  const widths = rows[0]!.map((_, at) => rows.reduce((widest, row) => Math.max(widest, widthOf(row[at]!)), 0))
  const lineOf = (row: readonly string[]): string =>
    row.map((cell, at) => printable(cell).padEnd(widths[at]!)).join('  ')
  return rows.map((row) => lineOf(row).trimEnd()).join('\n')
}
