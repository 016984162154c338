// Renders one finding for a terminal or a log, with its line underlined as a compiler would.
import { formatPlace } from '../errors.js'
import type { Finding } from '../gate/report.js'
import { detailLines, headlineOf } from '../text/explanation.js'
import { printable } from '../text/words.js'
import { relatedLines } from './merge-findings.js'

export type Colours = Record<'red' | 'yellow' | 'cyan' | 'green' | 'dim' | 'bold', (text: string) => string>

/** A paragraph. A log folds a long one under `title`; a terminal cannot fold, and shows `brief` instead. */
export interface TextBlock {
  text: string
  fold?: { title: string; brief: string }
}

const same = (text: string): string => text
export const NO_COLOURS: Colours = { red: same, yellow: same, cyan: same, green: same, dim: same, bold: same }
const TINTS = { error: 'red', warning: 'yellow', notice: 'cyan' } as const
const COMBINING = /\p{M}/u
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u

export function renderFinding(finding: Finding, colours: Colours): string {
  const { file, severity, rule, details, excerpt, line } = finding
  const tint = colours[TINTS[severity]]
  const place = file === undefined ? '' : `${colours.bold(printable(formatPlace({ ...finding, file })))}: `
  const lines = [
    `${place}${tint(severity)}: ${printable(headlineOf(finding))} ${colours.dim(`[${rule}]`)}${finding.new ? ' (new finding)' : ''}`,
  ]
  if (excerpt !== undefined) {
    const gutter = ` ${line}`
    lines.push(`${colours.dim(`${gutter} |`)} ${printable(excerpt)}`)
    const marks = underline(finding, excerpt)
    if (marks.includes('^')) lines.push(`${colours.dim(`${' '.repeat(gutter.length)} |`)} ${tint(marks)}`)
  }
  const below = [...detailLines(details), ...relatedLines(finding)]
  return [...lines, ...below.map((text) => `  ${printable(text)}`)].join('\n')
}

function underline({ column = 1, endColumn = column + 1 }: Finding, excerpt: string): string {
  const cover = (text: string, mark: string): string =>
    printable(text).replace(/[^\t]/gu, (character) => mark.repeat(widthOf(character)))
  return cover(excerpt.slice(0, column - 1), ' ') + cover(excerpt.slice(column - 1, endColumn - 1), '^')
}

/** In columns of a terminal. */
function widthOf(character: string): number {
  if (character <= '~') return 1
  return COMBINING.test(character) ? 0 : WIDE.test(character) ? 2 : 1
}
