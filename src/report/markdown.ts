import type { Finding, Report, Verdict } from '../gate/report.js'
import { counted, describeSelection, printable, shorten } from '../text/words.js'
import { changeLines } from './changes.js'
import { headline } from './headline.js'
import { NO_COLOURS, renderFinding } from './text.js'

/** Items that can be left out from the end, between a head and a foot that stay. */
interface Section {
  head: string
  items: Iterable<string>
  count: number
  noun: [one: string, many: string]
  foot?: string
}

/** Kept free for the heads of sections, and for the lines that say what is left out. */
const RESERVE = 400
const FOLDED_FROM = 30

/** Everything that the queue's writer controls goes in code, where it forms no markup, link or mention. */
export function code(text: string): string {
  if (text === '') return ''
  if (/^[\w.+/ -]+$/.test(text) && text.length < 1000) return `\`${text}\``
  // A bar would end a table's cell even inside code.
  const safe = printable(shorten(text, 4000)).replaceAll('|', '\\x7c')
  const fence = '`'.repeat(longestTicks(safe) + 1)
  return `${fence} ${safe} ${fence}`
}

function longestTicks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
}

function block(finding: Finding): string {
  const text = shorten(renderFinding(finding, NO_COLOURS), 8000)
  const fence = '`'.repeat(Math.max(3, longestTicks(text) + 1))
  return `${fence}text\n${text}\n${fence}\n`
}

function* mapped<T>(items: readonly T[], render: (item: T) => string): Generator<string> {
  for (const item of items) yield render(item)
}

function table<T>(
  title: string,
  columns: readonly string[],
  rows: readonly T[],
  cells: (row: T) => string,
  noun: Section['noun'],
): Section {
  const folded = rows.length >= FOLDED_FROM
  const opening = folded ? `<details><summary>${title} (${rows.length})</summary>` : `### ${title}`
  return {
    head: `\n${opening}\n\n| ${columns.join(' | ')} |\n|${' --- |'.repeat(columns.length)}\n`,
    items: mapped(rows, (row) => `| ${cells(row)} |\n`),
    count: rows.length,
    noun,
    foot: folded ? '\n</details>\n' : undefined,
  }
}

function sectionsOf({ report, listing }: Verdict): Section[] {
  const { findings, comparison, matrix } = report
  const varying = matrix.include.length > 1 ? listing.filter(({ rows }) => rows) : []
  const marks = new Map<readonly boolean[], string>()
  const marksOf = (rows: readonly boolean[]): string =>
    marks.get(rows) ?? marks.set(rows, rows.map((has) => (has ? 'x' : '')).join('|')).get(rows)!
  const patches: Section['noun'] = ['patch', 'patches']
  return [
    {
      head: '\n### Findings\n\n',
      items: mapped(findings, block),
      count: findings.length,
      noun: ['finding', 'findings'],
    },
    table(
      'Changes from the base',
      ['Change', 'Of', 'Detail'],
      comparison ? changeLines(comparison) : [],
      ([label, subject, detail = '']) => `${label} | ${code(subject)} | ${code(detail)}`,
      ['change', 'changes'],
    ),
    table(
      'Plan',
      ['Patch', 'Guards', 'Result'],
      listing,
      ({ name, guards, reason }) =>
        `${code(name)} | ${code(guards)} | ${reason === undefined ? 'pushed' : `skipped: ${code(reason)}`}`,
      patches,
    ),
    table(
      'Patches that differ between matrix rows',
      ['Patch', ...matrix.include.map(({ name }) => code(shorten(name, 60)))],
      varying,
      ({ name, rows }) => `${code(name)} | ${marksOf(rows!)}`,
      patches,
    ),
  ]
}

function opening(report: Report, title: string | undefined): string {
  const { result, plan, comparison } = report
  const selected = plan.queue
    ? `${title ? 'With' : `${code(plan.queue)} with`} ${code(describeSelection(plan.guards))} (${plan.dialect})\n\n`
    : ''
  const unchanged =
    comparison && changeLines(comparison).length === 0 ? ' The queue is the same as on the base.' : ''
  return `## ${title ?? `qgate: ${result === 'pass' ? '✅ pass' : '❌ fail'}`}\n\n${selected}${headline(report)}${unchanged}\n`
}

/** At most `mostBytes` long. What does not fit is counted, and `elsewhere` says where to find it. */
export function renderMarkdown(
  verdict: Verdict,
  mostBytes: number,
  elsewhere: string,
  title?: string,
): string {
  const sections = sectionsOf(verdict).filter(({ count }) => count > 0)
  const parts = [opening(verdict.report, title)]
  let room = mostBytes - Buffer.byteLength(parts[0]!) - RESERVE * sections.length
  for (const { head, items, count, noun, foot = '' } of sections) {
    let shown = 0
    for (const item of items) {
      const text = shown === 0 ? head + item : item
      const size = Buffer.byteLength(text)
      if (size > room) break
      parts.push(text)
      room -= size
      shown++
    }
    if (shown > 0) parts.push(foot)
    if (shown < count) {
      parts.push(`\n${counted(count - shown, ...noun)} left out for lack of room: see ${elsewhere}.\n`)
    }
  }
  return parts.join('')
}
