import { addTo } from '../../collections.js'
import { holds, skipReason } from '../../guards/condition.js'
import type { Selection } from '../../guards/guard.js'
import { shapesOf } from '../../patch/apply-change.js'
import type { Change } from '../../patch/changes.js'
import { splitLines } from '../../patch/shape.js'
import { printable, quote } from '../../text/words.js'
import { changesOf, isWhole, type Queue, type QueuePatch } from '../../queue/queue.js'
import type { PatchMisfit } from '../../proof/attempt.js'
import type { Mismatch } from '../../proof/mismatch.js'

export interface Culprit {
  patch: QueuePatch
  sentence: string
}

type Test = (change: Change) => boolean

/** Finds the other patch that a failure comes from: one that went before, or one that should have. */
export class Blame {
  private readonly touching = new Map<string, { patch: QueuePatch; change: Change }[]>()
  private readonly unread: QueuePatch[]

  constructor(private readonly queue: Queue) {
    this.unread = queue.patches.filter(
      (patch) => patch.isEmpty && !isWhole(patch) && patch.absence?.rule !== 'duplicate-patch',
    )
    for (const patch of queue.patches) {
      for (const change of changesOf(patch)) {
        for (const path of change.paths) addTo(this.touching, path, { patch, change })
      }
    }
  }

  culpritOf(
    { patch, misfit }: PatchMisfit,
    selection: Selection,
    mismatch: Mismatch | undefined,
  ): Culprit | undefined {
    const { path } = misfit
    const others = (this.touching.get(path) ?? []).filter((other) => other.patch !== patch)
    const find = (earlier: boolean, pushed: boolean | undefined, test: Test): QueuePatch | undefined =>
      others.findLast(
        ({ patch: { entry }, change }) =>
          entry.index < patch.entry.index === earlier &&
          (pushed ?? holds(entry.condition, selection)) === holds(entry.condition, selection) &&
          test(change),
      )?.patch
    const clash = (test: Test, what: string): Culprit | undefined => {
      const other = find(true, true, test)
      return (
        other && {
          patch: other,
          sentence: `${quote(other.entry.name)} ${what} before it. Rebase one on the other, or guard them apart.`,
        }
      )
    }
    const lack = (test: Test, what: string): Culprit | undefined => {
      const skipped = find(true, false, test)
      if (skipped) {
        const reason = printable(skipReason(skipped.entry.condition, selection, this.queue.series.dialect))
        return {
          patch: skipped,
          sentence: `${quote(skipped.entry.name)} would ${what}, but is skipped (${reason}). Give the two the same guards.`,
        }
      }
      const later = find(false, undefined, test)
      return (
        later && {
          patch: later,
          sentence: `${quote(later.entry.name)} would ${what}, but comes later. Move it up in the series.`,
        }
      )
    }
    const makes: Test = ({ action, paths }) =>
      action === 'create' || (action !== 'modify' && paths[1] === path)
    const removes: Test = ({ action, paths }) =>
      action === 'delete' || (action === 'rename' && paths[0] === path)

    switch (misfit.kind) {
      case 'mismatch': {
        if (!mismatch) return clash(() => true, 'changes this file')
        const { expected, found } = mismatch
        return (
          clash((change) => linesOf(change).removed.has(expected), 'changes that line') ??
          lack((change) => linesOf(change).added.has(expected), 'supply that line') ??
          clash((change) => found !== undefined && linesOf(change).added.has(found), 'writes that line') ??
          lack((change) => found !== undefined && linesOf(change).removed.has(found), 'remove that line')
        )
      }
      case 'already': {
        const { before } = shapesOf(misfit.change)[misfit.index]!
        const own = linesOf(misfit.change)
        const overlaps = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean =>
          [...a].some((line) => b.has(line))
        const supplies: Test = (change) => overlaps(linesOf(change).added, new Set(splitLines(before)))
        const same: Test = (change) =>
          overlaps(own.added, linesOf(change).added) || overlaps(own.removed, linesOf(change).removed)
        return clash(same, 'makes the same change') ?? lack(supplies, 'add what this removes')
      }
      case 'missing':
        return clash(removes, 'removes the file') ?? lack(makes, 'create the file')
      case 'done':
        return (
          clash(() => true, 'makes the same change') ??
          (removes(misfit.change) ? lack(makes, 'create the file') : undefined)
        )
      case 'exists':
      case 'under-file':
      case 'under-link':
        return clash(makes, 'creates it') ?? lack(removes, 'remove it')
      case 'is-folder':
        return this.filler(patch, path, selection)
      case 'leftover':
      case 'other-bytes':
      case 'is-link':
        return clash(() => true, 'changes this file') ?? lack(() => true, 'change this file')
      default:
        return undefined
    }
  }

  /** A sentence to add if an earlier patch could not be read, since nobody knows which files that one changes. */
  doubtAbout({ entry }: QueuePatch, selection: Selection): string {
    const unread = this.unread.find(
      (other) => other.entry.index < entry.index && holds(other.entry.condition, selection),
    )
    return unread ? ` Or it builds on ${quote(unread.entry.name)}, which could not be read.` : ''
  }

  private filler(patch: QueuePatch, folder: string, selection: Selection): Culprit | undefined {
    const fills = ({ action, paths }: Change): boolean =>
      action !== 'delete' && paths.at(-1)!.startsWith(`${folder}/`)
    const other = this.queue.patches
      .slice(0, patch.entry.index)
      .findLast((earlier) => holds(earlier.entry.condition, selection) && changesOf(earlier).some(fills))
    return (
      other && {
        patch: other,
        sentence: `${quote(other.entry.name)} puts a file in it. Rename one, or guard them apart.`,
      }
    )
  }
}

interface ChangedLines {
  added: ReadonlySet<string>
  removed: ReadonlySet<string>
}

const changedLines = new WeakMap<Change, ChangedLines>()

function linesOf(change: Change): ChangedLines {
  let known = changedLines.get(change)
  if (known) return known
  const [added, removed] = [new Set<string>(), new Set<string>()]
  for (const { before, edits } of shapesOf(change)) {
    const old = splitLines(before)
    for (const edit of edits) {
      for (const line of splitLines(edit.added)) added.add(line)
      for (const line of old.slice(edit.at, edit.at + edit.removed)) removed.add(line)
    }
  }
  changedLines.set(change, (known = { added, removed }))
  return known
}
