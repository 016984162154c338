// Renders the job summary and the comment: what was checked and what to do, and then as much detail as fits.
import type { Report, Verdict } from '../gate/report.js'
import { counted, describeSelection, shorten } from '../text/words.js'
import { fixOffer } from './fixes.js'
import {
  AFTER_FIX,
  countsLine,
  hasSelections,
  passesOnlyAfterFix,
  toDoLine,
  upstreamLine,
  vendoredLine,
  whatWasTried,
} from './opening.js'
import { bold, code } from './inline.js'
import { inventoryLine } from './inventory.js'
import { nameOfSelection, onlyWorst, toDoListOf, rejectedPatches, type ToDo } from './to-do.js'
import { reviewHeadline, rowsToBuild } from './review-words.js'
import { sectionsOf } from './summary-sections.js'

export const RESULTS = { pass: '✅ pass', fail: '❌ fail' }
/** Kept free for the foot of a section, and for the line that says what is left out. */
const RESERVE = 150

/** Like " with linux debug", for the heading: the smallest selection that fails, which may not be the planned one. */
function failingSelection(report: Report): string {
  const { result, findings, plan, tried, matrix } = report
  if (result === 'pass') return ''
  const found = onlyWorst(findings)
    .map(({ selection }) => selection)
    .filter((selection) => selection !== undefined)
  if (tried === 'selection' && matrix.include.length > 1 && rejectedPatches(report).size > 0) {
    found.push(plan.guards)
  }
  const [smallest] = found.sort((a, b) => a.length - b.length)
  if (!smallest || (smallest.length === 0 && matrix.include.length === 1)) return ''
  const others = new Set(found.map(describeSelection)).size - 1
  return ` with ${nameOfSelection(smallest, code)}${others > 0 ? ` and ${counted(others, 'other selection')}` : ''}`
}

/** The heading and the paragraphs below it, which are never left out. */
function opening(verdict: Verdict, toDos: readonly ToDo[], title: string | undefined): string {
  const { report } = verdict
  const { result, plan } = report
  const isFixed = passesOnlyAfterFix(report)
  const heading = `## ${title ?? `qgate: ${RESULTS[result]}`}${isFixed ? AFTER_FIX : failingSelection(report)}`
  if (plan.queue === '') return `${heading}\n\nThe queue could not be checked.\n`
  const selected = ` (${plan.dialect}), planned with ${code(describeSelection(plan.guards))}`
  const queue = `${title ? 'The queue' : code(plan.queue)}${hasSelections(report) ? selected : ''}`
  const toDo = toDoLine(report, toDos)
  const paragraphs = [
    heading,
    isFixed && 'The queue as it is committed fails. Commit the fix to make it pass.',
    `${reviewHeadline(verdict, bold)} ${rowsToBuild(report, (name) => code(shorten(name, 60)))}`.trim(),
    [whatWasTried(report), vendoredLine(report, code), toDo && bold(toDo), fixOffer(report, code)]
      .filter(Boolean)
      .join(' '),
    `${queue}: ${countsLine(report)} ${upstreamLine(report, (text) => code(shorten(text, 200)))}`.trim(),
    inventoryLine([report]),
  ]
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`
}

/**
 * The opening is always whole. After it, what does not fit in `mostBytes` is counted, and `elsewhere` says where to
 * find it. `title` is Markdown that heads one queue among many.
 */
export function renderMarkdown(
  verdict: Verdict,
  mostBytes: number,
  elsewhere: string,
  title?: string,
): string {
  const toDoList = toDoListOf(verdict.report)
  const sections = sectionsOf(verdict, toDoList, mostBytes)
  const parts = [opening(verdict, toDoList.toDos, title)]
  let room = mostBytes - Buffer.byteLength(parts[0]!) - RESERVE * sections.length
  for (const [at, { head, item, count, noun, foot }] of sections.entries()) {
    // No section may crowd out all that follow.
    const keptFree = at < sections.length - 1 ? room / 3 : 0
    let shown = 0
    for (; shown < count; shown++) {
      const text = shown === 0 ? head + item(0) : item(shown)
      const size = Buffer.byteLength(text)
      if (size > room - keptFree) break
      parts.push(text)
      room -= size
    }
    if (shown > 0) parts.push(foot)
    if (shown < count) {
      parts.push(`\n${counted(count - shown, ...noun)} left out for lack of room: see ${elsewhere}.\n`)
    }
  }
  return parts.join('')
}
