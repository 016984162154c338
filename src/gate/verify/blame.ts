// Says what causes an issue, and what mends it.
import { holds, skipReason } from '../../guards/condition.js'
import type { Selection } from '../../guards/guard.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import type { ProofContext } from '../../proof/coverage.js'
import type { Cause } from '../../proof/cause/causes.js'
import { hunkLinesOf } from '../../patch/apply/hunk-lines.js'
import { betterStrip } from '../../proof/cause/strip.js'
import { changesOf, isWhole, type Queue, type QueuePatch } from '../../queue/queue.js'
import { counted, listed, printable, quote } from '../../text/words.js'
import { putStrip } from './strip.js'

const REAL_PATH = 'Make the patch name the real file.'

/** What another patch did to bring the issue about, and what it would do to spare it. */
type Deeds = readonly [did: string, would: string]
const ANY_CHANGE: Deeds = ['change this file', 'change this file']
const IN_THE_WAY: Deeds = ['create it', 'remove it']
const DEEDS: Partial<Record<ApplyIssue['kind'], Deeds>> = {
  fuzzy: ['change that context', 'supply that context'],
  already: ['make the same change', 'supply what it changes'],
  done: ['make the same change', 'create the file'],
  missing: ['remove the file', 'create the file'],
  exists: IN_THE_WAY,
  'under-file': IN_THE_WAY,
  'under-link': IN_THE_WAY,
  'is-folder': ['put a file in it', 'empty it'],
}

export function namesOf(patches: readonly QueuePatch[]): string {
  const names = patches.map(({ entry }) => quote(entry.name))
  return names.length === 2 ? names.join(' and ') : listed(names, 3)
}

export class Blame {
  /** Nobody knows which files these change. */
  private readonly unread: QueuePatch[]

  constructor(private readonly proofContext: ProofContext) {
    this.unread = proofContext.queue.patches.filter(
      (patch) => patch.isEmpty && !isWhole(patch) && patch.absence?.rule !== 'duplicate-patch',
    )
  }

  /** The other patches' part in it, if they have one. */
  culprits(issue: ApplyIssue, { kind, patches }: Cause, selection: Selection): string | undefined {
    const [names, isOne] = [namesOf(patches), patches.length === 1]
    const [did, would] =
      issue.kind === 'mismatch' ? deedsOnLines(issue, patches) : (DEEDS[issue.kind] ?? ANY_CHANGE)
    const skipped = patches.find(({ entry }) => !holds(entry.condition, selection))
    const reason =
      skipped &&
      printable(skipReason(skipped.entry.condition, selection, this.proofContext.queue.series.dialect))
    switch (kind) {
      case 'clash':
        return `${names} ${isOne ? did.replace(' ', 's ') : did} before it.`
      case 'skipped':
        return `${names} would ${would}, but ${isOne ? 'is' : 'are'} skipped (${reason}).`
      case 'later':
        return `${names} would ${would}, but comes later${reason ? ` and is skipped (${reason})` : ''}.`
      case 'blocked':
        return `It builds on ${names}, which did not apply.`
      default:
        return undefined
    }
  }

  mend(patch: QueuePatch, issue: ApplyIssue, { kind, patches }: Cause, selection: Selection): string {
    if (kind === 'later') return 'Move it up in the series.'
    if (kind === 'blocked') return `Mend ${patches.length === 1 ? 'that patch' : 'those'} first.`
    if (!isReject(issue))
      return `Check the place, and refresh the patch.${dpkgWarning(this.proofContext.queue)}`
    if (kind === 'clash') return 'Rebase one on the other, or guard them apart.'
    if (kind === 'skipped') return `Give ${patches.length === 1 ? 'the two' : 'them'} the same guards.`
    return (
      this.pathMend(patch, issue) ??
      (kind === 'unknown' ? 'Raise "budget" to learn why.' : this.rebase(patch, selection))
    )
  }

  private pathMend(patch: QueuePatch, { kind, change }: ApplyIssue): string | undefined {
    const { queue, source } = this.proofContext
    if (kind === 'under-submodule') return source.submoduleAdvice
    if (kind === 'too-large') return 'Split the file.'
    if (kind === 'is-link' || kind === 'under-link') return REAL_PATH
    const strip =
      kind === 'missing' || kind === 'done' ? betterStrip(change, patch.entry.strip, source) : undefined
    return strip === undefined
      ? undefined
      : `With ${counted(strip, 'folder')} stripped it is there: ${putStrip(queue, patch, strip)}.`
  }

  private rebase({ entry }: QueuePatch, selection: Selection): string {
    const unread = this.unread.find(
      (other) => other.entry.index < entry.index && holds(other.entry.condition, selection),
    )
    return `The patch needs rebasing.${unread ? ` Or it builds on ${quote(unread.entry.name)}, which could not be read.` : ''}`
  }
}

function deedsOnLines(
  { change, index }: ApplyIssue & { index: number },
  others: readonly QueuePatch[],
): Deeds {
  const { before } = hunkLinesOf(change)[index]!
  const hunks = others
    .flatMap(changesOf)
    .filter(({ paths }) => paths.some((path) => change.paths.includes(path)))
    .flatMap(hunkLinesOf)
  const touches = (side: 'added' | 'removed'): boolean =>
    hunks.some((hunk) => before.some((line) => line.trim() !== '' && hunk[side].has(line)))
  return [
    touches('removed') ? 'change that line' : 'change that place',
    touches('added') ? 'supply that line' : 'clear that place',
  ]
}

function dpkgWarning({ path }: Queue): string {
  return /(^|\/)debian\/patches\//.test(path)
    ? ' dpkg-source refuses fuzz, so the package will not build until then.'
    : ''
}
