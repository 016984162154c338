// The verdict in sentences that hold no text from the queue.
import type { Proof, Report } from '../gate/report.js'
import { SEVERITIES } from '../settings/rules.js'
import { counted, withCommas } from '../text/words.js'
import { fixedCount } from './fixes.js'
import { byTask, fails, needsOf, type Need } from './needs.js'

const DONE = {
  verified: 'The plan applies.',
  files: 'The plan was applied to the files.',
  commits: 'The plan was committed.',
}
const LONGEST_NUMBER = 15

export function headline(report: Report): string {
  return [counts(report), whatWasTried(report), work(report, needsOf(report).needs)].filter(Boolean).join(' ')
}

/** What became of a patch that is in the plan and does not fail. */
export function plannedWord({ applied }: Report): string {
  return applied === 'files' || applied === 'commits' ? 'pushed' : 'planned'
}

/** The patches and the findings. A failing patch counts as nothing else. */
export function counts(report: Report): string {
  const { plan, fates, findings } = report
  const failing = new Set(fates.filter(fails).map(({ name }) => name))
  const fine = (patches: readonly { name: string }[]): number =>
    patches.filter(({ name }) => !failing.has(name)).length
  const patches = [
    `${counted(fine(plan.patches), 'patch', 'patches')} ${plannedWord(report)}`,
    `${withCommas(fine(plan.skipped))} skipped`,
    ...(failing.size > 0 ? [`${withCommas(failing.size)} failing`] : []),
  ]
  const tally = SEVERITIES.flatMap((severity) => {
    const { length } = findings.filter((finding) => finding.severity === severity)
    return length > 0 ? counted(length, severity) : []
  })
  return `${patches.join(', ')}; ${tally.join(', ') || 'no findings'}.`
}

export function whatWasTried({ tried, fates, matrix, proof, applied, sources }: Report): string {
  const done = applied ? [DONE[applied]] : []
  if (proof?.proven) return [`Proven for ${selectionsOf(proof)}.`, ...done].join(' ')
  const count = fates.filter(({ fate }) => fate !== 'untried' && fate !== 'broken').length
  if (!tried || count === 0) return ['No patch was tried against the source.', ...done].join(' ')
  const under = {
    selection: 'under this selection only',
    matrix: `under the ${counted(matrix.include.length, 'row')} of the matrix`,
    all: proof?.covered ? `under ${selectionsOf(proof)}` : 'under some selections only',
  }[tried]
  const against = sources && sources.length > 1 ? `${sources.length} sources` : 'the source'
  const hasGuards =
    tried === 'all' ? proof?.selections !== '1' : tried === 'matrix' || matrix.include.length > 1
  return [
    `Tried ${counted(count, 'patch', 'patches')} against ${against}${hasGuards ? ` ${under}` : ''}.`,
    ...done,
  ].join(' ')
}

function selectionsOf({ selections }: Proof): string {
  if (selections === null) return 'every valid selection'
  if (selections === '1') return 'the 1 valid selection'
  if (selections.length <= LONGEST_NUMBER) return `all ${counted(BigInt(selections), 'valid selection')}`
  return `all ${selections[0]}.${selections[1]} × 10^${selections.length - 1} valid selections`
}

/** Like "To do: drop 41, look at 15, rebase 5." Empty if nothing was done or is to do. */
export function work(report: Pick<Report, 'fixes'>, needs: readonly Need[]): string {
  const tasks = [...byTask(needs)].map(([task, { length }]) => `${task} ${withCommas(length)}`)
  const toDo = tasks.length > 0 ? `${report.fixes ? 'Left for a person' : 'To do'}: ${tasks.join(', ')}.` : ''
  return `${fixedCount(report as Report)} ${toDo}`.trim()
}
