// Puts the review of a pull request into words, for both the summary and the terminal.
import type { Comparison, Report, Verdict } from '../gate/report.js'
import type { Gap, Review, ReviewedPatch, SourceDiff } from '../gate/review.js'
import { counted, listed, quote, withCommas } from '../text/words.js'
import { hasSelections } from './opening.js'

/** What a changed patch means for the reviewer, each with its verb for one patch and for several. */
const KINDS = {
  code: ['changes the code', 'change the code'],
  upstream: ['was adapted to what upstream changed', 'were adapted to what upstream changed'],
  noEffect: ['changed with no effect on the code', 'changed with no effect on the code'],
  refreshed: ['was only refreshed', 'were only refreshed'],
  described: ['has only a new description', 'have only new descriptions'],
  renamed: ['was only renamed', 'were only renamed'],
  moved: ['was moved', 'were moved'],
} as const
type Kind = keyof typeof KINDS

const MOST_NAMES = 50

function effectOf(patch: ReviewedPatch): Kind {
  const { change, guards, isChecked, sourceDiffs, shownUnder } = patch
  if (sourceDiffs.length > 0 || shownUnder.length > 0) return 'code'
  if (guards || change === 'added' || change === 'removed' || change === 'edited') {
    if (!isChecked) return 'code'
    return patch.overlapsUpstream ? 'upstream' : 'noEffect'
  }
  return patch.isMoved || !change ? 'moved' : change
}

/** The patches to read, with those that change the code first, and the patches that can be skipped. */
export function sortForReading({ patches }: Review): { toRead: ReviewedPatch[]; toSkip: ReviewedPatch[] } {
  const isDoubtful = (patch: ReviewedPatch): boolean =>
    ['upstream', 'noEffect'].includes(effectOf(patch)) || (effectOf(patch) === 'moved' && !patch.isChecked)
  return {
    toRead: [...patches.filter((patch) => effectOf(patch) === 'code'), ...patches.filter(isDoubtful)],
    toSkip: patches.filter((patch) => effectOf(patch) !== 'code' && !isDoubtful(patch)),
  }
}

/** Like "1 patch changes the code, 8 were only refreshed." Empty if no patch differs. */
export function countChanges(patches: readonly ReviewedPatch[]): string {
  const kinds = patches.map(effectOf)
  const counts = Object.entries(KINDS)
    .map(([kind, verbs]) => ({ verbs, count: kinds.filter((each) => each === kind).length }))
    .filter(({ count }) => count > 0)
  const parts = counts.map(({ verbs, count }, at) => {
    const subject = at === 0 ? counted(count, 'patch', 'patches') : withCommas(count)
    return `${subject} ${verbs[count === 1 ? 0 : 1]}`
  })
  return parts.length > 0 ? `${parts.join(', ')}.` : ''
}

/** The sentences that open the summary of a pull request. They hold no text from the queue. */
export function reviewHeadline({ report, review }: Verdict, emphasise: (text: string) => string): string {
  const { comparison } = report
  if (!comparison || !review) return ''
  if (review.patches.length === 0) {
    const queue = comparison.rows.length > 0 ? 'The patches are' : 'The queue is'
    return `${queue} the same as on the base${comparison.source === 'changed' ? ', but the source changed' : ''}.`
  }
  return [emphasise(countChanges(review.patches)), ...caveats(report, comparison, review)].join(' ')
}

/** Says that the patched source is the same as on the base, or else what the review could not show. */
function caveats(report: Report, { sameTrees, source }: Comparison, review: Review): string[] {
  if (sameTrees) {
    const builder = hasSelections(report) ? 'Every valid selection builds' : 'The queue builds'
    return [`${builder} the same tree as on the base.`]
  }
  const sentences = []
  if (review.hasSource && source === 'changed') {
    sentences.push('The source changed too, and its own changes are not shown.')
  }
  const unchecked = review.patches.filter(({ isChecked }) => !isChecked).length
  if (unchecked > 0 && !review.hasSource) {
    sentences.push('No source was read, so the places where the hunks land were not checked.')
  } else if (unchecked > 0) {
    sentences.push(
      `The effect of ${counted(unchecked, 'patch', 'patches')} on the source could not be checked in full.`,
    )
  }
  return sentences
}

/** Like `edited, renamed from "old.patch"`. Text from the queue is passed through `mark`. */
export function whatHappened(
  { change, was, guards, isMoved }: ReviewedPatch,
  mark: (text: string) => string,
): string {
  const guardsOf = (text: string): string => (text === '' ? 'none' : mark(text))
  return [
    change === 'renamed' ? undefined : change,
    was !== undefined && `renamed from ${mark(was)}`,
    guards &&
      (guards.from === guards.to
        ? `its guards ${mark(guards.to)} are now read in another dialect`
        : `guards changed from ${guardsOf(guards.from)} to ${guardsOf(guards.to)}`),
    isMoved && 'moved in the series',
  ]
    .filter(Boolean)
    .join(', ')
}

/** What the reader needs to know about the patch besides its diffs. `hasSource` is the review's. */
export function remarksOn(
  patch: ReviewedPatch,
  hasSource: boolean,
  mark: (text: string) => string,
): string[] {
  const { landsElsewhere, shownUnder, isChecked } = patch
  return [
    landsElsewhere && 'It adds and removes the same lines as before, but in another place.',
    patch.overlapsUpstream &&
      'Upstream has changed or added some of the same lines. Check that nothing the patch did is lost.',
    shownUnder.length > 0 &&
      `Some of its changes are shown under ${listed(shownUnder.map(mark), 3)}, which changes the same place.`,
    effectOf(patch) === 'noEffect' && hasSource && 'No change in the patched source was traced to it.',
    effectOf(patch) === 'moved' &&
      !isChecked &&
      'It was moved past another patch that changes the same file.',
  ].filter((remark) => remark !== false)
}

interface CaptionedDiff {
  /** It may be empty. */
  caption: string
  lines: readonly string[]
}

/** Every diff that is shown for the patch: those of the code, and then that of its header. */
export function captionedDiffs(patch: ReviewedPatch, mark: (text: string) => string): CaptionedDiff[] {
  const ofCode = codeDiffs(patch, mark)
  const ofHeader = { caption: ofCode.length > 0 ? 'Its header:' : '', lines: patch.headerDiff }
  return ofHeader.lines.length > 0 ? [...ofCode, ofHeader] : ofCode
}

/** The diffs of the patched source. If they may not tell the whole story, a diff of the patch's own lines follows. */
function codeDiffs(
  { sourceDiffs, ownChanges, isChecked, shownUnder, change }: ReviewedPatch,
  mark: (text: string) => string,
): CaptionedDiff[] {
  const diffs = sourceDiffs.map(({ when, lines }) => ({
    caption: when ? `${describeWhen(when, mark)}:` : sourceDiffs.length > 1 ? 'With any guards:' : '',
    lines,
  }))
  // The diffs of the source say it all, unless some lines are missing there or are shown under another patch.
  const shown = new Set(sourceDiffs.flatMap(({ lines }) => lines.map((line) => line.slice(1))))
  const isChangedLine = (line: string): boolean => /^[-+!]/.test(line) && !/^(--- a|\+\+\+ b)\//.test(line)
  const isMissing = (line: string): boolean => isChangedLine(line) && !shown.has(line.slice(1))
  const isExplained = isChecked
    ? change !== 'edited' || (diffs.length > 0 && shownUnder.length === 0)
    : !ownChanges.some(isMissing)
  if (isExplained || ownChanges.length === 0) return diffs
  return [
    ...diffs,
    { caption: 'What the edit of the patch file would change in the patched source:', lines: ownChanges },
  ]
}

/** Like "With fips but without debug; or with tls". */
function describeWhen(
  { terms, hasMore }: NonNullable<SourceDiff['when']>,
  mark: (text: string) => string,
): string {
  const names = (guards: readonly string[]): string =>
    guards.length === 2 ? guards.map(mark).join(' and ') : listed(guards.map(mark))
  const parts = terms.map((term) =>
    [
      term.with.length > 0 && `with ${names(term.with)}`,
      term.without.length > 0 && `without ${names(term.without)}`,
    ]
      .filter(Boolean)
      .join(' but '),
  )
  return `W${parts.join('; or ').slice(1)}${hasMore ? ', among others' : ''}`
}

/** A sentence in which text from the queue is quoted, as in a finding. */
export function describeGap(gap: Gap): string {
  const onSide = (side: 'base' | 'head'): string => (side === 'base' ? ' on the base' : '')
  switch (gap.kind) {
    case 'rejected':
      return `${quote(gap.patch)} does not apply to ${quote(gap.path)}${onSide(gap.side)}, so that file is compared without it.`
    case 'unreadable':
      return `${quote(gap.patch)} is missing or damaged${onSide(gap.side)}, so its effect is not known.`
    case 'sampled':
      return `${quote(gap.path)} has too many variants to compare them all. It was compared under ${counted(gap.selections, 'selection')}.`
    case 'no-base-source':
      return `The source of the base was not read, and the old patches do not apply exactly to the new ${quote(gap.path)}. Its diff may be inexact.`
    case 'no-source':
      return `The source of ${quote(gap.guard)} was not read, so nothing is shown for it.`
  }
}

/** The matrix rows that gain or lose patches. A matrix with only one row is not worth mentioning. */
export function changedRows({ comparison, matrix }: Report): { name: string; change: string }[] {
  if (!comparison || matrix.include.length < 2) return []
  const some = (verb: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${verb} ${listed(names, MOST_NAMES)}`] : []
  return comparison.rows
    .map(({ name, gained, lost }) => ({
      name,
      change: [...some('gains', gained), ...some('loses', lost)].join('; '),
    }))
    .filter(({ change }) => change !== '')
}

/** Which rows are in `build-matrix`. Empty if there are none, or the queue has only one. */
export function rowsToBuild({ comparison, matrix }: Report, mark: (text: string) => string): string {
  const [names, { length }] = [comparison?.buildRows ?? [], matrix.include]
  if (names.length === 0 || length < 2) return ''
  if (names.length === length) return `To build: all ${length} rows.`
  return `To build: ${names.length} of ${length} rows (${listed(names.map(mark))}).`
}
