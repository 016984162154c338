// Renders the review of a pull request for a terminal or a log.
import type { Report, Verdict } from '../gate/report.js'
import type { ReviewedPatch } from '../gate/review.js'
import { counted, printable, quote, shorten } from '../text/words.js'
import type { TextBlock, Colours } from './finding-text.js'
import {
  captionedDiffs,
  changedRows,
  describeGap,
  remarksOn,
  rowsToBuild,
  sortForReading,
  whatHappened,
} from './review-words.js'
import { FOLDED_FROM } from './section.js'

const MOST_LINES_OF_A_PATCH = 80
const MOST_GAPS = 10
const LONGEST_LINE = 400

export function reviewBlocks({ report, review }: Verdict, colours: Colours): TextBlock[] {
  if (!review) return []
  const { toRead, toSkip } = sortForReading(review)
  const read = toRead.map((patch) => patchText(patch, review.hasSource, colours)).join('\n\n')
  const skipped = toSkip
    .map((patch) =>
      patch.headerDiff.length > 0 ? patchText(patch, review.hasSource, colours) : colours.dim(titleOf(patch)),
    )
    .join('\n')
  const gaps = review.gaps.slice(0, MOST_GAPS).map((gap) => `Not compared: ${describeGap(gap)}`)
  if (review.gaps.length > MOST_GAPS) gaps.push(`Not compared: ${review.gaps.length - MOST_GAPS} more.`)
  const foldIfMany = ({ length }: readonly unknown[], what: string, brief: string): TextBlock['fold'] =>
    length < FOLDED_FROM ? undefined : { title: `${counted(length, 'patch', 'patches')} ${what}`, brief }
  return [
    { text: read, fold: foldIfMany(toRead, 'to review', toRead.map(titleOf).join('\n')) },
    { text: gaps.join('\n') },
    { text: skipped, fold: foldIfMany(toSkip, 'that make the same change as before', '') },
    { text: rowsText(report) },
  ]
}

function rowsText(report: Report): string {
  const lines = changedRows(report).map(({ name, change }) => `Row ${name} ${change}.`)
  return [...lines, rowsToBuild(report, String)].map(printable).join('\n').trim()
}

function titleOf(patch: ReviewedPatch): string {
  return `${printable(patch.name)}: ${whatHappened(patch, quote)}`
}

function patchText(patch: ReviewedPatch, hasSource: boolean, colours: Colours): string {
  const tinted = (line: string): string => {
    const text = printable(shorten(line, LONGEST_LINE))
    const tint = { '+': colours.green, '-': colours.red, '@': colours.cyan }[line.charAt(0)]
    return `  ${tint ? tint(text) : text}`
  }
  const lines = captionedDiffs(patch, quote).flatMap(({ caption, lines }) => [
    ...(caption ? [caption] : []),
    ...lines.map(tinted),
  ])
  const leftOut = lines.length - MOST_LINES_OF_A_PATCH
  const whole =
    hasSource && patch.headerDiff.length === 0 ? ' "qgate --format diff" prints the whole diff.' : ''
  const shown = [
    ...remarksOn(patch, hasSource, quote),
    ...lines.slice(0, MOST_LINES_OF_A_PATCH),
    ...(leftOut > 0 ? [`${counted(leftOut, 'more line')}.${whole}`] : []),
  ]
  return [colours.bold(titleOf(patch)), ...shown.map((line) => `  ${line}`)].join('\n')
}
