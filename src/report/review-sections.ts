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
import { PATCHES, ROWS, section, table, type Section } from './section.js'

/** The room for the diffs of one patch lies between these, in bytes. */
const LEAST_FOR_A_PATCH = 1500
const MOST_FOR_A_PATCH = 50_000
const ROOM_FOR_A_HEADER = 4000
/** The fences and tags around one diff take at most about this much. */
const ROOM_FOR_MARKUP = 100
const MOST_OPEN_DESCRIPTIONS = 5
const LONGEST_LINE = 400
/** A longer diff is folded. */
const MOST_OPEN_LINES = 60

/** `mostBytes` is the size that the whole summary may have. */
export function reviewSections({ report, review }: Verdict, mostBytes: number): Section[] {
  if (!review) return []
  const { toRead, toSkip } = sortForReading(review)
  const described = toSkip.filter(({ headerDiff }) => headerDiff.length > 0)
  const { hasSource } = review
  // The diffs may take half of the summary, in equal shares.
  const share = Math.min(MOST_FOR_A_PATCH, Math.max(LEAST_FOR_A_PATCH, mostBytes / 2 / toRead.length))
  return [
    section({
      items: toRead,
      render: (patch) => patchBlock(patch, { hasSource, mostBytes: share }),
      noun: ['changed patch', 'changed patches'],
    }),
    section({
      title: 'Not compared',
      items: review.gaps,
      render: (gap) => `- ${prose(describeGap(gap))}\n`,
      noun: ['remark', 'remarks'],
    }),
    section({
      title: `New descriptions (${withCommas(described.length)})`,
      items: described,
      // `hasSource: false` drops the pointer to the output `diff-file`, which does not hold descriptions.
      render: (patch) => patchBlock(patch, { hasSource: false, mostBytes: ROOM_FOR_A_HEADER }),
      noun: ['description', 'descriptions'],
      isFolded: toRead.length > 0 || described.length > MOST_OPEN_DESCRIPTIONS,
    }),
    table({
      title: 'Patches that make the same change as before',
      items: toSkip,
      columns: ['Patch', 'Change'],
      cells: (patch) => {
        const doubt = hasSource && !patch.isChecked ? '; its places were not checked' : ''
        return [code(patch.name), whatHappened(patch, code) + doubt]
      },
      noun: PATCHES,
      isFolded: true,
    }),
    table({
      title: 'Matrix rows that gain or lose patches',
      items: changedRows(report),
      columns: ['Row', 'Change'],
      cells: ({ name, change }) => [code(name), code(change)],
      noun: ROWS,
    }),
  ]
}

/** The patch's title, the remarks on it, and as many lines of its diffs as fit in `mostBytes`. */
function patchBlock(
  patch: ReviewedPatch,
  { hasSource, mostBytes }: { hasSource: boolean; mostBytes: number },
): string {
  const parts = [
    `#### ${codeOutsideTable(patch.name)}: ${whatHappened(patch, codeOutsideTable)}`,
    remarksOn(patch, hasSource, codeOutsideTable).join(' '),
  ]
  let room = mostBytes
  let leftOut = 0
  for (const { caption, lines } of captionedDiffs(patch, codeOutsideTable)) {
    room -= Buffer.byteLength(caption) + ROOM_FOR_MARKUP
    const shown: string[] = []
    for (const line of lines) {
      const text = printable(shorten(line, LONGEST_LINE))
      room -= Buffer.byteLength(text) + 1
      if (room < 0) break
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
