// Writes the sentences that open a summary or a log. Unless its comment says otherwise, a function here gives no text
// from the queue, so its result needs no escaping.
import type { PatchFate, Proof, Report } from '../gate/report.js'
import { SEVERITIES, type RuleName } from '../settings/rules.js'
import { counted, withCommas } from '../text/words.js'
import { fixedCount } from './fixes.js'
import { byTask, describeTask, rejectedPatches, type ToDo } from './to-do.js'

/** A count with more digits is shown as a power of ten. */
const LONGEST_NUMBER = 15

export const AFTER_FIX = ', but only after the fix'

/** Whether the queue as it was committed fails, and passes only with the edits of `fix`. */
export function passesOnlyAfterFix({ result, resultBeforeFix }: Report): boolean {
  return result === 'pass' && resultBeforeFix === 'fail'
}

/** Whether there is more than one way to push the queue. If not, the reader need not hear of selections. */
export function hasSelections({ plan, matrix, proof }: Report): boolean {
  const isSelective = plan.guards.length > 0 || plan.skipped.length > 0
  return isSelective || matrix.include.length > 1 || (proof !== undefined && proof.selections !== '1')
}

/** Whether the run takes every patch of the series. The reader then need not hear of a plan, or of skipped patches. */
export function isWholeSeries(report: Report): boolean {
  return !hasSelections(report) && report.plan.destination === null
}

/** Names the pinned upstream that was tried, or is empty. The names come from the queue, and `mark` escapes them. */
export function upstreamLine({ upstream }: Report, mark: (text: string) => string): string {
  if (!upstream) return ''
  const { repository, ref, commit } = upstream
  const shortId = mark(commit.slice(0, 12))
  return `Upstream: ${mark(repository)} at ${commit.startsWith(ref) ? shortId : `${mark(ref)} (${shortId})`}.`
}

/** Says whether the vendored folder is right, or is empty. Its name is passed through `mark`. */
export function vendoredLine({ vendored }: Report, mark: (text: string) => string): string {
  if (!vendored) return ''
  const { folder, differing } = vendored
  if (differing === 0) return `${mark(folder)} is upstream plus the patches.`
  return `${counted(differing, 'file')} of ${mark(folder)} ${differing === 1 ? 'differs' : 'differ'} from upstream plus the patches.`
}

/** The word for a patch that is in the plan and is not rejected. */
export function plannedWord({ applied }: Report): 'pushed' | 'planned' {
  return applied === 'files' || applied === 'commits' ? 'pushed' : 'planned'
}

/** Whether a list of the patches shows their fates. It does if it would otherwise just call them all "planned". */
export function listsFates(report: Report): boolean {
  return isWholeSeries(report) && plannedWord(report) === 'planned'
}

/** Counts the patches and the findings. A patch that does not apply is not counted as planned or as skipped. */
export function countsLine(report: Report): string {
  const { result, plan, findings } = report
  const rejected = rejectedPatches(report)
  const countOthers = (patches: readonly { name: string }[]): number =>
    patches.filter(({ name }) => !rejected.has(name)).length
  const patches = listsFates(report)
    ? [counted(plan.patches.length, 'patch', 'patches')]
    : [`${counted(countOthers(plan.patches), 'patch', 'patches')} ${plannedWord(report)}`]
  if (!isWholeSeries(report)) patches.push(`${withCommas(countOthers(plan.skipped))} skipped`)
  const afterDestination = report.fates.slice(plan.patches.length + plan.skipped.length)
  if (plan.patches.length > 0 && countOthers(afterDestination) > 0) {
    patches.push(`${withCommas(countOthers(afterDestination))} after the destination`)
  }
  // The config or "fail-on" can let a run pass although a patch does not apply.
  const rejectedWord = result === 'fail' ? 'failing' : 'not applying'
  if (rejected.size > 0) patches.push(`${withCommas(rejected.size)} ${rejectedWord}`)
  const tally = SEVERITIES.flatMap((severity) => {
    const { length } = findings.filter((finding) => finding.severity === severity)
    return length > 0 ? counted(length, severity) : []
  })
  return `${patches.join(', ')}; ${tally.join(', ') || 'no findings'}.`
}

/** Says which selections were tried or proven, what was applied, and which of the project's own rules are broken. */
export function whatWasTried(report: Report): string {
  return [whatApplies(report), ...brokenProjectRules(report)].join(' ')
}

/** A queue can apply in full and still fail on `applied-by` or `headers`, so the opening must mention those. */
function brokenProjectRules({ findings }: Report): string[] {
  const patchesWith = (rule: RuleName): number =>
    new Set(findings.flatMap((finding) => (finding.rule === rule ? (finding.patch ?? []) : []))).size
  const [notPortable, badHeaders] = [patchesWith('not-portable'), patchesWith('patch-header')]
  const sentences = []
  if (notPortable > 0) {
    sentences.push(
      `The tool named in applied-by would refuse ${counted(notPortable, 'patch', 'patches')}, or apply ${notPortable === 1 ? 'it' : 'them'} differently.`,
    )
  }
  if (badHeaders > 0) {
    sentences.push(`${counted(badHeaders, 'patch breaks', 'patches break')} the rules for headers.`)
  }
  return sentences
}

function whatApplies(report: Report): string {
  const { proof, applied } = report
  const done = whatWasDone(report)
  if (!proof?.proven) return [whatWasTriedWithoutProof(report), ...done].join(' ')
  if (hasSelections(report)) return [`Proven for ${selectionsOf(proof)}.`, ...done].join(' ')
  return ['Every patch applies.', ...(applied === 'verified' ? [] : done)].join(' ')
}

/** Says what became of the planned patches, if they all apply. */
function whatWasDone(report: Report): string[] {
  const { applied, plan } = report
  const { length } = plan.patches
  if (!applied) return []
  if (length === 0) return ['There was no patch to apply.']
  if (applied === 'verified') {
    return [isWholeSeries(report) ? 'Every patch applies.' : 'The selected patches apply.']
  }
  const how = applied === 'files' ? 'to the files' : length === 1 ? 'as a commit' : 'as commits'
  return [`${counted(length, 'patch was', 'patches were')} applied ${how}.`]
}

function whatWasTriedWithoutProof(report: Report): string {
  const { tried, fates, matrix, proof, sources = [] } = report
  const wasTried = ({ fate }: PatchFate): boolean => fate !== 'untried' && fate !== 'broken'
  const count = fates.filter(wasTried).length
  if (!tried || count === 0) return 'No patch was tried against the source.'
  const under = {
    selection: 'under this selection only',
    matrix: `under the ${counted(matrix.include.length, 'row')} of the matrix`,
    all: proof?.covered ? `under ${selectionsOf(proof)}` : 'under some selections only',
  }[tried]
  const used = sources.filter((source) => source.fates.some(wasTried)).length
  const share = used < sources.length ? `${used} of ` : ''
  const against = sources.length > 1 ? `${share}${sources.length} sources` : 'the source'
  return `Tried ${counted(count, 'patch', 'patches')} against ${against}${hasSelections(report) ? ` ${under}` : ''}.`
}

function selectionsOf({ selections }: Proof): string {
  if (selections === null) return 'every valid selection'
  if (selections === '1') return 'the 1 valid selection'
  if (selections.length <= LONGEST_NUMBER) return `all ${counted(BigInt(selections), 'valid selection')}`
  return `all ${selections[0]}.${selections[1]} × 10^${selections.length - 1} valid selections`
}

/** Like "To do: drop 41 patches, look at 15, resolve 5." Empty if nothing was fixed and nothing is to do. */
export function toDoLine(report: Pick<Report, 'fixes'>, toDos: readonly ToDo[]): string {
  const tasks = [...byTask(toDos)].map(([task, { length }], at) =>
    describeTask(task, at === 0 ? counted(length, 'patch', 'patches') : withCommas(length)),
  )
  const toDo = tasks.length > 0 ? `${report.fixes ? 'Left for a person' : 'To do'}: ${tasks.join(', ')}.` : ''
  return `${fixedCount(report)} ${toDo}`.trim()
}
