// Renders the review of a pull request as parts of the summary.
import type { Verdict } from '../gate/report.js'
import type { ReviewedPatch } from '../gate/review.js'
import { counted, printable, shorten, withCommas } from '../text/words.js'
import { code, codeBlock, prose, codeOutsideTable } from './inline.js'
import {
  captionedDiffs,
  changedRows,
  describeGap,
  remarksOn,
  sortForReading,
  whatHappened,
} from './review-words.js'
import { PATCHES, section, table, type Section } from './section.js'

/** The room for the diffs of one patch lies between these, in bytes. */
const LEAST_FOR_A_PATCH = 1500
const MOST_FOR_A_PATCH = 50_000
const ROOM_FOR_A_HEADER = 4000
const MOST_OPEN_DESCRIPTIONS = 5
const LONGEST_LINE = 400
/** A longer diff is folded. */
const MOST_OPEN_LINES = 60

/** `mostBytes` is the size that the whole summary may have. */
export function reviewSections({ report, review }: Verdict, mostBytes: number): Section[] {
  if (!review) return []
  const { toRead, toSkip } = sortForReading(review)
  const described = toSkip.filter(({ headerDiff }) => headerDiff.length > 0)
  const share = Math.min(MOST_FOR_A_PATCH, Math.max(LEAST_FOR_A_PATCH, mostBytes / 2 / toRead.length))
  return [
    section(
      '',
      toRead,
      (patch) => patchBlock(patch, review.hasSource, share),
      ['changed patch', 'changed patches'],
      false,
    ),
    section(
      'Not compared',
      review.gaps,
      (gap) => `- ${prose(describeGap(gap))}\n`,
      ['remark', 'remarks'],
      false,
    ),
    section(
      `New descriptions (${withCommas(described.length)})`,
      described,
      // The output `diff-file` has no headers, so the reader is not sent there for lines that are left out.
      (patch) => patchBlock(patch, false, ROOM_FOR_A_HEADER),
      ['description', 'descriptions'],
      toRead.length > 0 || described.length > MOST_OPEN_DESCRIPTIONS,
    ),
    table(
      'Patches that make the same change as before',
      ['Patch', 'Change'],
      toSkip,
      (patch) => {
        const doubt = review.hasSource && !patch.isChecked ? '; its places were not checked' : ''
        return `${code(patch.name)} | ${whatHappened(patch, code)}${doubt}`
      },
      PATCHES,
      true,
    ),
    table(
      'Matrix rows that gain or lose patches',
      ['Row', 'Change'],
      changedRows(report),
      ({ name, change }) => `${code(name)} | ${code(change)}`,
      ['row', 'rows'],
    ),
  ]
}

function patchBlock(patch: ReviewedPatch, hasSource: boolean, mostBytes: number): string {
  const parts = [
    `#### ${codeOutsideTable(patch.name)}: ${whatHappened(patch, codeOutsideTable)}`,
    remarksOn(patch, hasSource, codeOutsideTable).join(' '),
  ]
  let [room, leftOut] = [mostBytes, 0]
  for (const { caption, lines } of captionedDiffs(patch, codeOutsideTable)) {
    room -= Buffer.byteLength(caption) + 100
    const shown: string[] = []
    for (const line of lines) {
      const text = printable(shorten(line, LONGEST_LINE))
      if ((room -= Buffer.byteLength(text) + 1) < 0) break
      shown.push(text)
    }
    leftOut += lines.length - shown.length
    if (shown.length === 0) continue
    const block = codeBlock(shown, 'diff', Infinity)
    const folded = `<details><summary>${counted(shown.length, 'line')} of diff</summary>\n\n${block}\n\n</details>`
    parts.push(caption, shown.length > MOST_OPEN_LINES ? folded : block)
  }
  if (leftOut > 0) {
    const whole = hasSource ? ' The output `diff-file` has the whole diff for the selected guards.' : ''
    parts.push(`${counted(leftOut, 'more line')} left out for lack of room.${whole}`)
  }
  return `${parts.filter(Boolean).join('\n\n')}\n\n`
}
