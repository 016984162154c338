import { formatPlace } from '../errors.js'
import type { Finding, Report, Verdict } from '../gate/report.js'
import { counted, listed, printable } from '../text/words.js'
import { changeLines } from './changes.js'
import { headline } from './headline.js'

export type Colours = Record<'red' | 'yellow' | 'cyan' | 'green' | 'dim' | 'bold', (text: string) => string>

const same = (text: string): string => text
export const NO_COLOURS: Colours = { red: same, yellow: same, cyan: same, green: same, dim: same, bold: same }
const TINTS = { error: 'red', warning: 'yellow', notice: 'cyan' } as const
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u

/** The plan, what changed, the findings, and last the verdict. */
export function renderText({ report, listing }: Verdict, colours: Colours): string {
  const plan = listing.map(({ name, reason }) =>
    reason === undefined
      ? `${colours.green('push')}  ${printable(name)}`
      : colours.dim(`skip  ${printable(name)} (${printable(reason)})`),
  )
  const rows = report.matrix.include.map(({ name }) => name)
  if (rows.length > 1) plan.push(`matrix: ${counted(rows.length, 'row')} (${listed(rows)})`)
  const verdict = report.result === 'pass' ? colours.green('pass') : colours.red('fail')
  const blocks = [
    plan.join('\n'),
    renderComparison(report),
    ...report.findings.map((finding) => renderFinding(finding, colours)),
  ]
  return `${[...blocks.filter(Boolean), `${colours.bold(verdict)}: ${headline(report)}`].join('\n\n')}\n`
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

export function renderFinding(finding: Finding, colours: Colours): string {
  const { file, severity, rule, message, excerpt, line } = finding
  const tint = colours[TINTS[severity]]
  const [first, ...details] = message.split('\n').map(printable)
  const place = file === undefined ? '' : `${colours.bold(printable(formatPlace({ ...finding, file })))}: `
  const lines = [
    `${place}${tint(severity)}: ${first} ${colours.dim(`[${rule}]`)}${finding.new ? ' (new)' : ''}`,
  ]
  if (excerpt !== undefined) {
    const gutter = ` ${line}`
    lines.push(`${colours.dim(`${gutter} |`)} ${printable(excerpt)}`)
    const marks = underline(finding, excerpt)
    if (marks.includes('^')) lines.push(`${colours.dim(`${' '.repeat(gutter.length)} |`)} ${tint(marks)}`)
  }
  return [...lines, ...details.map((detail) => `  ${detail}`)].join('\n')
}

function underline({ column = 1, endColumn = column + 1 }: Finding, excerpt: string): string {
  const cover = (text: string, mark: string): string =>
    printable(text).replace(/[^\t]/gu, (character) =>
      /\p{M}/u.test(character) ? '' : mark.repeat(WIDE.test(character) ? 2 : 1),
    )
  return cover(excerpt.slice(0, column - 1), ' ') + cover(excerpt.slice(column - 1, endColumn - 1), '^')
}
