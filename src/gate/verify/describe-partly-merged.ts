// Says how much of a partly merged patch the source has, and why the patch is not called merged.
import type { Doubt, Presence } from '../../patch/already-applied/presence.js'
import type { ApplyIssue } from '../../patch/apply/apply-issue.js'
import type { Diagnosis } from '../../proof/cause/diagnose.js'
import type { LinesFound } from '../../proof/upstream/lines-found.js'
import type { QueuePatch } from '../../queue/queue.js'
import type { Detail, Explanation } from '../../text/explanation.js'
import { counted, quote, withCommas } from '../../text/words.js'
import type { PatchFate } from '../report.js'
import { describeIssue, quoteLine } from './describe-issue.js'
import { explanationOf, joined, wordingOf, type Sentence } from './sentences.js'

type Amount = NonNullable<PatchFate['found']>

const MOST_EXAMPLES = 3
const SEEMS_THERE = 'seems to be already in the source, in part or in another form'
export const ADVICE_TO_COMPARE = 'Compare the two, and keep what the source lacks.'

const DOUBTS: Record<Doubt, string> = {
  'inexact-result': 'The lines around it differ, so this may be similar code.',
  'little-context': 'It has too little context to show that this is its place.',
  'too-repetitive': 'The file is too repetitive to show that this is its place.',
  'other-place': 'That is not the place that it was written for.',
  'lines-gone': 'It only removes lines, and upstream may have moved those.',
  'file-gone': 'Upstream may have renamed or moved it.',
  'other-mode': "The file's mode is not the one that the patch sets.",
}

/** How many of the patch's added lines the source has or, if it adds none, how many removed lines are gone. */
export function amountOf({ added, removed }: LinesFound): PatchFate['found'] {
  const { total, unmet } = added.total > 0 ? added : removed
  return total > 0 ? { lines: total - unmet.length, of: total } : undefined
}

/** `first` is the issue that the finding points at. */
export function describePartlyMerged(
  patch: QueuePatch,
  linesFound: LinesFound,
  first: ApplyIssue,
  presences: Diagnosis['presences'],
): Explanation {
  const addsLines = linesFound.added.total > 0
  const found = amountOf(linesFound)
  if (!found && presences?.get(first)?.evidence === 'file-gone') return describeAbsentFile(patch, first)
  const { claim, advice } = addsLines || !found ? claimOfNewLines(found) : claimOfRemovedLines(found)
  const { unmet } = addsLines ? linesFound.added : linesFound.removed
  const examples = unmet.slice(0, MOST_EXAMPLES).map((line): Detail => ({
    kind: 'quote',
    label: addsLines ? 'lacks' : 'still has',
    text: quoteLine(line.trim()),
  }))
  const place = [wordingOf(describeIssue(first)), describeDoubt(presences?.get(first))]
    .filter(Boolean)
    .join(' ')
  return {
    ...explanationOf(joined(quote(patch.entry.name), claim), undefined, advice),
    brief: `It ${wordingOf(claim)}`,
    details: [{ kind: 'sentence', text: place }, ...examples],
  }
}

function describeAbsentFile({ entry }: QueuePatch, { path }: ApplyIssue): Explanation {
  const name = quote(entry.name)
  const claim = `deletes ${quote(path)}, which does not exist.`
  const advice =
    'Find out whether upstream deleted that file too, or moved it. If it moved, change the path in the patch.'
  return {
    ...explanationOf({ text: `${name} ${claim}`, identity: `${name} ${SEEMS_THERE}.` }, undefined, {
      text: advice,
      identity: ADVICE_TO_COMPARE,
    }),
    brief: `It ${claim}`,
  }
}

function claimOfNewLines(found: PatchFate['found']): { claim: Sentence; advice: Sentence } {
  const amount = found ? `: ${someOf(found, 'new line')} there` : ''
  return { claim: `${SEEMS_THERE}${amount}.`, advice: ADVICE_TO_COMPARE }
}

/** Lines that are gone may only have moved, so this must not read as advice to drop the patch. */
function claimOfRemovedLines(found: Amount): { claim: Sentence; advice: Sentence } {
  const amount = someOf(found, 'removed line')
  return {
    claim: {
      text:
        found.lines > 0
          ? `may be already in the source: ${amount} no longer in the file.`
          : 'may be already in the source, although the file still has the lines that it removes.',
      identity: `${SEEMS_THERE}: ${amount} gone.`,
    },
    advice: {
      text: 'Upstream may have removed them too, or only moved them. Find out which before you change the patch.',
      identity: ADVICE_TO_COMPARE,
    },
  }
}

function someOf({ lines, of }: Amount, noun: string): string {
  return `${withCommas(lines)} of its ${counted(of, noun)} ${lines === 1 ? 'is' : 'are'}`
}

/** For a hunk or a file's change that seems to be in the source already, says why that is not certain. */
export function describeDoubt(presence: Presence | undefined): string | undefined {
  if (presence?.answer !== 'likely') return undefined
  if (presence.evidence !== 'look-alike') return DOUBTS[presence.evidence]
  return `But the code at line ${presence.line + 1} looks like its old side, and may still need it.`
}
