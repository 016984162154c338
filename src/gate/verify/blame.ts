// Puts into words which other patches keep a hunk from applying cleanly, and what to do about it.
import { holds, skipReason } from '../../guards/condition.js'
import type { Selection } from '../../guards/guard.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import { hunkLinesOf } from '../../patch/apply/hunk-lines.js'
import { isFile } from '../../patch/apply/tree.js'
import type { Cause } from '../../proof/cause/causes.js'
import type { Diagnosis } from '../../proof/cause/diagnose.js'
import type { ProofContext } from '../../proof/coverage.js'
import { isFullyRead, type Queue, type QueuePatch } from '../../queue/queue.js'
import { within } from '../../text/paths.js'
import { counted, printable, quote } from '../../text/words.js'
import { adviseStrip } from './explain-strip.js'
import { joined, quotedNames, type Sentence } from './sentences.js'

/**
 * What other patches do to cause an issue, and what they would do to prevent it. Each starts with a verb in the plural,
 * as in: "a.patch" and "b.patch" remove the file before it.
 */
type Effects = readonly [causes: string, prevents: string]
const CHANGES_FILE: Effects = ['change this file', 'change this file']
const IS_IN_THE_WAY: Effects = ['create it', 'remove it']
const EFFECTS: Partial<Record<ApplyIssue['kind'], Effects>> = {
  fuzzy: ['change that context', 'supply that context'],
  already: ['make the same change', 'supply what it changes'],
  done: ['make the same change', 'create the file'],
  missing: ['remove the file', 'create the file'],
  exists: IS_IN_THE_WAY,
  'under-file': IS_IN_THE_WAY,
  'under-link': IS_IN_THE_WAY,
  'is-folder': ['put a file in it', 'empty it'],
}

export interface Advice {
  sentence: Sentence
  editsSeries?: true
}

export class Blame {
  /** The patches that could not be read at all, so that nobody knows which files they change. */
  private readonly unread: QueuePatch[]

  /** `movedInto` is a folder of the source that has most of the files which the patches miss. */
  constructor(
    private readonly proofContext: ProofContext,
    private readonly movedInto: string | undefined,
  ) {
    this.unread = proofContext.queue.patches.filter(
      (patch) => patch.isEmpty && !isFullyRead(patch) && patch.absence?.rule !== 'duplicate-patch',
    )
  }

  /** Says what other patches have to do with the issue. Undefined if none was found to cause it. */
  describeCause(issue: ApplyIssue, { kind, patches }: Cause, selection: Selection): Sentence | undefined {
    if (patches.length === 0) return undefined
    const names = quotedNames(patches)
    const isOne = patches.length === 1
    const [causes, prevents] =
      issue.kind === 'mismatch' ? effectsOnLines(issue, patches) : (EFFECTS[issue.kind] ?? CHANGES_FILE)
    const skipped = patches.find(({ entry }) => !holds(entry.condition, selection))
    const { dialect } = this.proofContext.queue.series
    const skipClause =
      skipped &&
      `${isOne ? 'is' : 'are'} skipped (${printable(skipReason(skipped.entry.condition, selection, dialect))})`
    switch (kind) {
      case 'clash':
        return `${names} ${isOne ? inSingular(causes) : causes} before it.`
      case 'skipped':
        return `${names} would ${prevents}, but ${skipClause}.`
      case 'later':
        return `${names} would ${prevents}, but ${isOne ? 'comes' : 'come'} later${skipClause ? ` and ${skipClause}` : ''}.`
      default:
        return {
          text: `It builds on ${names}, which did not apply.`,
          identity: `It builds on ${names}, which did not go on.`,
        }
    }
  }

  advise(patch: QueuePatch, issue: ApplyIssue, diagnosis: Diagnosis, selection: Selection): Advice {
    const { kind, patches } = diagnosis.cause
    const { queue } = this.proofContext
    const isOne = patches.length === 1
    if (kind === 'later') {
      const sentence = isOne
        ? 'Move it up in the series.'
        : 'Move them above it in the series, in that order.'
      return { sentence, editsSeries: true }
    }
    if (kind === 'blocked') {
      const which = isOne ? 'that patch' : 'those'
      return { sentence: { text: `Fix ${which} first.`, identity: `Mend ${which} first.` } }
    }
    if (!isReject(issue)) return { sentence: `Check the place, and refresh the patch.${dpkgWarning(queue)}` }
    if (kind === 'clash') {
      const text = 'Rebase one on the other, or give them guards that never select both.'
      return { sentence: { text, identity: 'Rebase one on the other, or guard them apart.' } }
    }
    if (kind === 'skipped') return { sentence: `Give ${isOne ? 'the two' : 'them'} the same guards.` }
    if (diagnosis.betterStrip) {
      const { strip, applies } = diagnosis.betterStrip
      const stripped = `With ${counted(strip, 'folder')} stripped`
      const remedy = adviseStrip(queue, patch, strip)
      const identity = `${stripped} it is there: ${remedy}.`
      const text = applies ? `${stripped} the patch applies: ${remedy}.` : identity
      return { sentence: { text, identity }, ...(applies && { editsSeries: true }) }
    }
    const fallback = kind === 'unknown' ? 'Raise "budget" to learn why.' : this.adviseUpdate(patch, selection)
    return { sentence: this.adviseOnPath(patch, issue) ?? fallback }
  }

  /** Advice for a file that has moved, is too large, or involves a link or a submodule. Otherwise undefined. */
  private adviseOnPath(patch: QueuePatch, { kind, path }: ApplyIssue): Sentence | undefined {
    const { source, previous } = this.proofContext
    if (kind === 'under-submodule') return source.submoduleAdvice
    if (kind === 'too-large') return 'Split the file.'
    if (kind === 'is-link' || kind === 'under-link') return 'Make the patch name the real file.'
    const followed = previous?.follow(patch, { source })?.moved.find(({ from }) => from === path)
    if (followed) {
      const move = `Upstream moved it to ${quote(followed.to)}`
      return {
        text: `${move}. Update the patch to fit that file.`,
        identity: `${move}, so the patch needs rebasing.`,
      }
    }
    const moved = kind === 'missing' && this.movedInto ? within(this.movedInto, path) : undefined
    if (!moved || !isFile(source.entry(moved))) return undefined
    return `The source has ${quote(moved)}. If upstream moved the file there, change the path in the patch.`
  }

  /** The advice avoids the word "rebase", since `fix: rebase` may just have declined this patch. */
  private adviseUpdate({ entry }: QueuePatch, selection: Selection): Sentence {
    const unread = this.unread.find(
      (other) => other.entry.index < entry.index && holds(other.entry.condition, selection),
    )
    const update = { text: 'Update the patch to fit the source.', identity: 'The patch needs rebasing.' }
    if (!unread) return update
    const name = quote(unread.entry.name)
    return joined(update, {
      text: `Or it fails because it builds on ${name}, which could not be read.`,
      identity: `Or it builds on ${name}, which could not be read.`,
    })
  }
}

/** Turns "remove the file" into "removes the file". */
function inSingular(effect: string): string {
  return effect.replace(' ', 's ')
}

/** Says "that line" if the other patches add or remove a line that the hunk expects, and otherwise "that place". */
function effectsOnLines(
  { change, index }: ApplyIssue & { index: number },
  others: readonly QueuePatch[],
): Effects {
  const { before } = hunkLinesOf(change)[index]!
  const hunks = others
    .flatMap(({ changes }) => changes)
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
