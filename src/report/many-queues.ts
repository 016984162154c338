// Renders the log and the summary of many queues. Failing ones come first. Clean, unchanged ones are only counted.
import { couldNotRun, hasSameTrees, isProven, reportsOf, resultOf, type Outcome } from '../gate/outcome.js'
import type { Report, Verdict } from '../gate/report.js'
import { counted, listed, printable, quote, shorten, withCommas } from '../text/words.js'
import { AFTER_FIX, countsLine, passesOnlyAfterFix, toDoLine } from './opening.js'
import { bold, code } from './inline.js'
import { inventoryLine } from './inventory.js'
import { renderMarkdown, RESULTS } from './markdown.js'
import { toDoListOf } from './to-do.js'
import { countChanges } from './review-words.js'
import { blocksOf, renderFinding, type TextBlock, type Colours } from './text.js'

/** Less than this shows too little of a queue to be of use. */
const LEAST_FOR_A_QUEUE = 4000
/** Kept free for the lines that say what is left out. */
const RESERVE = 400
const MOST_DELETED = 30

const isFailed = ({ result }: Report): boolean => result === 'fail'
const isChanged = ({ report, review }: Verdict): boolean =>
  Boolean(review?.patches.length || report.comparison?.rows.length)

/** The queues that someone should look at, with the most urgent first. */
function notable(verdicts: readonly Verdict[]): Verdict[] {
  const rankOf = (verdict: Verdict): number => {
    const { report } = verdict
    if (isFailed(report)) return 1
    if (isChanged(verdict) || report.fixes?.length) return 2
    return report.findings.length > 0 ? 3 : Infinity
  }
  return verdicts.filter((verdict) => rankOf(verdict) < Infinity).sort((a, b) => rankOf(a) - rankOf(b))
}

/** The verdict in sentences that hold no text from the queues. */
function tally({ verdicts }: Outcome): string {
  const reports = verdicts.map(({ report }) => report)
  const count = (holds: (report: Report) => unknown): number => reports.filter(holds).length
  const groups = [
    [count(isFailed), 'failing'],
    [count((report) => !isFailed(report) && report.findings.length > 0), 'passing with findings'],
    [count((report) => !isFailed(report) && report.findings.length === 0), 'fine'],
  ] as const
  const patches = reports.reduce((sum, { plan }) => sum + plan.patches.length + plan.skipped.length, 0)
  const parts = groups.filter(([size]) => size > 0).map(([size, words]) => `${withCommas(size)} ${words}`)
  const sentences = [
    `${counted(reports.length, 'queue')}, ${counted(patches, 'patch', 'patches')}: ${parts.join(', ')}.`,
  ]
  if (count(isProven) > 0) sentences.push(`${withCommas(count(isProven))} proven.`)
  if (count(({ comparison }) => comparison) > 0) {
    sentences.push(`${withCommas(verdicts.filter(isChanged).length)} changed from the base.`)
  }
  if (reports.every(({ applied }) => applied === 'files')) {
    sentences.push('The patches were applied to the files.')
  }
  if (reports.every(({ applied }) => applied === 'commits')) {
    sentences.push('The patches were applied as commits.')
  }
  return sentences.join(' ')
}

/** What a pull request does to all queues together. Text from the queues is passed through `mark`. */
function reviewOfAll(
  outcome: Outcome,
  emphasise: (text: string) => string,
  mark: (text: string) => string,
): string {
  const { verdicts, deletedQueues = [] } = outcome
  const changes = countChanges(verdicts.flatMap(({ review }) => review?.patches ?? []))
  const deleted = `${counted(deletedQueues.length, 'queue')} ${deletedQueues.length === 1 ? 'was' : 'were'} deleted:`
  return [
    changes && emphasise(changes),
    changes && hasSameTrees(outcome) && 'Every queue builds the same trees as on the base.',
    deletedQueues.length > 0 && `${emphasise(deleted)} ${listed(deletedQueues.map(mark), MOST_DELETED)}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

function afterFix(outcome: Outcome): string {
  return resultOf(outcome) === 'pass' && reportsOf(outcome).some(passesOnlyAfterFix) ? AFTER_FIX : ''
}

export function blocksOfQueues(outcome: Outcome, colours: Colours): TextBlock[] {
  const blocks = notable(outcome.verdicts).flatMap((verdict) => {
    const { report } = verdict
    const own = couldNotRun(report)
      ? [{ text: renderFinding(report.findings[0]!, colours) }]
      : blocksOf(verdict, colours)
    return [
      { text: colours.bold(`== ${printable(report.plan.queue)}${isChanged(verdict) ? ' (changed)' : ''}`) },
      ...own,
    ]
  })
  const result = resultOf(outcome) === 'pass' ? colours.green('pass') : colours.red('fail')
  const ending = [
    inventoryLine(reportsOf(outcome)),
    reviewOfAll(outcome, colours.bold, quote),
    `${colours.bold(result)}${afterFix(outcome)}: ${tally(outcome)}`,
  ]
  return [...blocks, ...ending.filter(Boolean).map((text) => ({ text }))]
}

/** At most `mostBytes` long. What does not fit is counted, and `elsewhere` says where to find it. */
export function renderQueuesMarkdown(outcome: Outcome, mostBytes: number, elsewhere: string): string {
  const shown = notable(outcome.verdicts)
  const opening = [
    `## qgate: ${RESULTS[resultOf(outcome)]}${afterFix(outcome)}`,
    reviewOfAll(outcome, bold, (queue) => code(shorten(queue, 200))),
    tally(outcome),
    inventoryLine(reportsOf(outcome)),
  ]
  const parts = [`${opening.filter(Boolean).join('\n\n')}\n`]
  let room = mostBytes - Buffer.byteLength(parts.join('')) - 2 * RESERVE
  /** Adds the text if it fits with `keptFree` bytes to spare, and says whether it did. */
  const addIfRoom = (text: string, keptFree = 0): boolean => {
    const size = Buffer.byteLength(text)
    if (size > room - keptFree) return false
    parts.push(text)
    room -= size
    return true
  }
  /** Calls `add` for one queue after another until one does not fit, and then counts those that are left. */
  const addForEach = (what: string, add: (verdict: Verdict, queuesLeft: number) => boolean): void => {
    for (const [at, verdict] of shown.entries()) {
      const queuesLeft = shown.length - at
      if (add(verdict, queuesLeft)) continue
      parts.push(
        `\n${what} of ${counted(queuesLeft, 'more queue')} left out for lack of room: see ${elsewhere}.\n`,
      )
      return
    }
  }

  if (shown.length > 1) {
    const isCompared = shown.some(({ review }) => review)
    addIfRoom(
      `\n| | Queue | Result |${isCompared ? ' Changed |' : ''}\n|${' --- |'.repeat(isCompared ? 4 : 3)}\n`,
    )
    const forDetails = room / 2
    addForEach('The rows', (verdict) => {
      const cells = [...resultCells(verdict.report), ...(isCompared ? [changeCell(verdict)] : [])]
      return addIfRoom(`| ${cells.join(' | ')} |\n`, forDetails)
    })
  }
  addForEach('The details', (verdict, queuesLeft) => {
    // What one queue does not need goes to those after it.
    const share = Math.floor(Math.max(LEAST_FOR_A_QUEUE, room / queuesLeft))
    const title = `${markOf(verdict.report)} ${code(verdict.report.plan.queue)}`
    return addIfRoom(`\n${renderMarkdown(verdict, share - 1, elsewhere, title)}`)
  })
  return parts.join('')
}

function markOf(report: Report): string {
  return isFailed(report) ? '❌' : report.findings.length > 0 ? '⚠️' : '✅'
}

function resultCells(report: Report): string[] {
  const result = couldNotRun(report)
    ? 'It could not be read.'
    : `${countsLine(report)} ${toDoLine(report, toDoListOf(report).toDos)}`.trimEnd()
  return [markOf(report), code(report.plan.queue), result]
}

function changeCell(verdict: Verdict): string {
  return isChanged(verdict) ? `✏️ ${countChanges(verdict.review!.patches) || 'Its rows changed.'}` : ''
}
