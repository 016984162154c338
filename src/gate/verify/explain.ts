import type { Selection } from '../../guards/guard.js'
import { pastLimit } from '../../limits.js'
import { shapesOf, type FileMisfit } from '../../patch/apply-change.js'
import type { Source } from '../../patch/tree.js'
import type { RuleName } from '../../settings/rules.js'
import { readable } from '../../text/encoding.js'
import { counted, quote } from '../../text/words.js'
import { inPatch, inSeries, type UnratedFinding } from '../findings.js'
import type { Queue, QueuePatch } from '../../queue/queue.js'
import type { PatchMisfit } from '../../proof/attempt.js'
import { Blame } from './blame.js'
import { findMismatch, type Mismatch } from '../../proof/mismatch.js'
import { betterStrip } from './strip.js'

const REBASE = 'The patch needs rebasing.'
const DROP = 'Take it out of the patch, or drop the patch if nothing else is left.'
const REAL_PATH = 'Make the patch name the real file.'

/** For each misfit with a whole file: its rule, what is wrong with the path, and the mend. */
const FILE_MISFITS: Record<FileMisfit, readonly [RuleName, string, string]> = {
  missing: ['does-not-apply', 'does not exist', `${REBASE} If many do, check "source".`],
  exists: ['does-not-apply', 'is to be created, but exists with other content', REBASE],
  done: ['already-applied', 'already has this change', DROP],
  leftover: ['does-not-apply', 'is to be deleted, but holds lines that the patch does not know', REBASE],
  'other-bytes': ['does-not-apply', 'is not the binary file that the patch was made for', REBASE],
  'too-large': ['does-not-apply', `would be ${pastLimit('fileBytes')}`, 'Split the file.'],
  'is-folder': ['does-not-apply', 'is to be a file, but is a folder', REBASE],
  'under-file': ['does-not-apply', 'is to be a folder, but is a file', REBASE],
  'under-submodule': ['does-not-apply', 'is a submodule', ''],
  'is-link': ['unsafe-path', 'is a symbolic link, and no patch is applied through one', REAL_PATH],
  'under-link': ['unsafe-path', 'is a symbolic link, and no patch is applied through one', REAL_PATH],
}

export interface Explained {
  finding: UnratedFinding
  culprit?: QueuePatch
}

/** Turns misfits into findings. */
export class Explainer {
  private blame: Blame | undefined

  constructor(
    private readonly queue: Queue,
    private readonly source: Source,
  ) {}

  explain(patchMisfit: PatchMisfit, selection: Selection): Explained {
    const { patch, misfit, waitsFor } = patchMisfit
    const [name, file] = [quote(patch.entry.name), quote(misfit.path)]
    if (waitsFor) {
      const message = `${name} could not be tried: it builds on what ${quote(waitsFor.entry.name)} does to ${file}. Mend that patch first.`
      return {
        finding: { rule: 'not-tried', message, ...inSeries(this.queue, patch.entry, patch.entry.name) },
      }
    }
    const place = inPatch(patch, misfit.hunk?.line ?? misfit.change.line)
    if (misfit.kind === 'fuzzy') {
      const message = `Hunk ${misfit.index + 1} of ${name} went into ${file} at line ${Math.max(1, misfit.at + 1)} with fuzz ${misfit.fuzz}: its context differs. Check the place, and refresh the patch.`
      return { finding: { rule: 'fuzzy-hunk', message, ...place } }
    }

    const mismatch =
      misfit.kind === 'mismatch'
        ? findMismatch(misfit.content, shapesOf(misfit.change)[misfit.index]!, misfit.at)
        : undefined
    const culprit = (this.blame ??= new Blame(this.queue)).culpritOf(patchMisfit, selection, mismatch)
    const [rule, what, ownMend] = this.describe(patchMisfit)
    const detail = misfit.kind === 'mismatch' ? describeMismatch(mismatch) : ''
    return {
      finding: {
        rule,
        message: `${what} ${culprit?.sentence ?? ownMend + this.blame.doubtAbout(patch, selection)}${detail}`,
        ...place,
      },
      culprit: culprit?.patch,
    }
  }

  private describe({ patch, misfit }: PatchMisfit): readonly [RuleName, string, string] {
    const [name, file] = [quote(patch.entry.name), quote(misfit.path)]
    if (misfit.hunk) {
      const hunk = `Hunk ${misfit.index + 1} of ${name}`
      if (misfit.kind === 'already') {
        return ['already-applied', `${hunk} is already in ${file}, at line ${misfit.at + 1}.`, DROP]
      }
      return ['does-not-apply', `${hunk} has no place in ${file}.`, REBASE]
    }
    const [rule, fault, mend] = FILE_MISFITS[misfit.kind]
    const what = `${name} does not go on: ${file} ${fault}.`
    if (misfit.kind === 'under-submodule') return [rule, what, this.source.submoduleAdvice]
    const strip =
      misfit.kind === 'missing' || misfit.kind === 'done'
        ? betterStrip(misfit.change, patch.entry.strip, this.source)
        : undefined
    if (strip === undefined) return [rule, what, mend]
    const hint = `With ${counted(strip, 'folder')} stripped it is there: put -p${strip} after the patch's name in the series.`
    return ['does-not-apply', `${name} does not go on: ${file} does not exist.`, hint]
  }
}

function describeMismatch(mismatch: Mismatch | undefined): string {
  if (!mismatch) {
    return "\nIts lines are there, but not at the file's edge, in the order or with the final newline that it expects."
  }
  const { line, expected, found } = mismatch
  const show = (text: string): string => quote(readable(text.slice(0, 1000)))
  const spaces =
    found?.replace(/[ \t]/g, '') === expected.replace(/[ \t]/g, '') ? ' (only white space differs)' : ''
  return `\nexpected: ${show(expected)}\n   found: ${found === undefined ? 'the edge of the file' : `${show(found)} at line ${line}${spaces}`}`
}
