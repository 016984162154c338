// The verdict for a terminal or a log, in the summary's order.
import { isClash, type Finding, type Report, type Verdict } from '../gate/report.js'
import { counted, listed, printable, quote, withCommas } from '../text/words.js'
import { changeLines } from './changes.js'
import { clashTable } from './clashes.js'
import { renderFinding, type Colours } from './finding-text.js'
import { fixedLines, fixOffer, unfixedLines } from './fixes.js'
import { foldFindings } from './fold.js'
import { counts, plannedWord, whatWasTried, work } from './headline.js'
import { fails, needsOf, reasonOf, type Need } from './needs.js'
import { FOLDED_FROM } from './section.js'

export { NO_COLOURS, renderFinding, type Colours } from './finding-text.js'

/** A paragraph. A long one has a title to be folded under, and what to say instead where nothing folds. */
export interface Block {
  text: string
  fold?: { title: string; brief: string }
}

const WIDEST_NAME = 50

export function renderText(verdict: Verdict, colours: Colours): string {
  return renderBlocks(blocksOf(verdict, colours))
}

/** For a terminal, which folds nothing. */
export function renderBlocks(blocks: readonly Block[]): string {
  return `${blocks
    .map(({ text, fold }) => fold?.brief ?? text)
    .filter(Boolean)
    .join('\n\n')}\n`
}

export function blocksOf(verdict: Verdict, colours: Colours): Block[] {
  const { report } = verdict
  const { needs, others } = needsOf(report)
  const toDo = work(report, needs)
  const result = report.result === 'pass' ? colours.green('pass') : colours.red('fail')
  const clashes = clashTable(report.findings).map(({ guard, others }) => [
    guard,
    listed(others.map((guards) => guards.replaceAll(' ', ' + '))),
  ])
  const blocks: (Block | string)[] = [
    [whatWasTried(report), toDo && colours.bold(toDo), fixOffer(report, quote)].filter(Boolean).join(' '),
    titled('Fixed:', fixedLines(report)),
    titled('Not fixed:', unfixedLines(report)),
    needs.length > 1 ? columns(needs.map((need) => [need.task, need.fate.name, reasonOf(need)])) : '',
    details(needs, clashes.length > 0, colours),
    rendered(foldFindings(others), colours),
    titled('Guards that fail together:', clashes),
    titled('On each source:', sourceLines(report)),
    renderComparison(report),
    plan(verdict, colours),
    // A terminal shows the end of a long report.
    `${colours.bold(result)}: ${counts(report)}${needs.length > 1 ? ` ${toDo}` : ''}`,
  ]
  return blocks
    .map((block) => (typeof block === 'string' ? { text: block } : block))
    .filter(({ text }) => text !== '')
}

/** Only what is wrong and what to do about it, for a command that has no plan to show. */
export function renderFindings(report: Pick<Report, 'fates' | 'findings'>, colours: Colours): string {
  const { needs, others } = needsOf(report)
  return renderBlocks([
    { text: needs.length > 1 ? colours.bold(work({}, needs)) : '' },
    {
      text: needs.length > 1 ? columns(needs.map((need) => [need.task, need.fate.name, reasonOf(need)])) : '',
    },
    details(needs, false, colours),
    { text: rendered(foldFindings(others), colours) },
  ])
}

function rendered(findings: readonly Finding[], colours: Colours): string {
  return findings.map((finding) => renderFinding(finding, colours)).join('\n\n')
}

/** Among many, the tables say enough of merged patches and of clashes, but for one as an example. Of the other patches the worst is told. */
function details(needs: readonly Need[], hasClashTable: boolean, colours: Colours): Block {
  const all = foldFindings(needs.flatMap(({ findings }) => findings))
  const text = rendered(all, colours)
  if (needs.length < FOLDED_FROM && !hasClashTable) return { text }
  const example = all.find(isClash)
  const untold = needs
    .filter(({ task }) => task !== 'drop')
    .flatMap(({ findings }) => findings.filter(({ severity }) => severity === findings[0]!.severity))
    .filter((finding) => !hasClashTable || !isClash(finding))
  const kept = [...(hasClashTable && example ? [example] : []), ...foldFindings(untold)]
  const shown = rendered(
    kept.map((finding) => ({ ...finding, excerpt: undefined })),
    colours,
  )
  const brief =
    kept.length < all.length ? `${shown}\n\nThe JSON report has every finding.`.trimStart() : shown
  return { text, fold: { title: `Details of ${counted(needs.length, 'patch', 'patches')}`, brief } }
}

/** The patches that do not fail. The last line counts them. */
function plan({ report, listing }: Verdict, colours: Colours): Block {
  const word = plannedWord(report) === 'pushed' ? 'push' : 'plan'
  const lines = listing
    .filter((_, at) => !fails(report.fates[at]))
    .map(({ name, reason }) =>
      reason === undefined
        ? `${colours.green(word)}  ${printable(name)}`
        : colours.dim(`skip  ${printable(name)} (${printable(reason)})`),
    )
  const rows = report.matrix.include.map(({ name }) => name)
  const matrix = rows.length > 1 ? `matrix: ${counted(rows.length, 'row')} (${listed(rows)})` : ''
  const text = [...lines, matrix].join('\n').trimEnd()
  if (lines.length < FOLDED_FROM) return { text }
  return {
    text,
    fold: {
      title: `${withCommas(lines.length)} patches that are ${plannedWord(report)} or skipped`,
      brief: matrix,
    },
  }
}

function sourceLines({ sources = [] }: Report): string[][] {
  return sources.map(({ guard, fates }) => {
    const tally = new Map<string, number>()
    for (const { fate } of fates) tally.set(fate, (tally.get(fate) ?? 0) + 1)
    return [guard, [...tally].map(([fate, count]) => `${fate} ${withCommas(count)}`).join(', ')]
  })
}

function titled(title: string, rows: readonly (readonly string[])[]): string {
  return rows.length > 0 ? `${title}\n${columns(rows.map((row) => ['', ...row]))}` : ''
}

function columns(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]!.map((_, at) =>
    rows.reduce((most, row) => (row[at]!.length > WIDEST_NAME ? most : Math.max(most, row[at]!.length)), 0),
  )
  return rows
    .map((row) =>
      row
        .map((cell, at) => printable(cell).padEnd(widths[at]!))
        .join('  ')
        .trimEnd(),
    )
    .join('\n')
}

function renderComparison({ comparison }: Report): string {
  if (!comparison) return ''
  const lines = changeLines(comparison).map(([label, subject, detail]) =>
    printable(`  ${label.padEnd(8)}${subject}${detail ? `: ${detail}` : ''}`),
  )
  return [
    `Compared with ${comparison.base.slice(0, 12)}:${lines.length > 0 ? '' : ' the queue is the same.'}`,
    ...lines,
  ].join('\n')
}
