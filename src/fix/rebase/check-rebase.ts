// The safety net of `fix: rebase`. It applies the rebased patches with the ordinary matcher, under every selection, and
// checks that each edit lands without fuzz where the plan put it.
import type { Change } from '../../patch/changes.js'
import type { Pieces } from '../../patch/pieces/pieces.js'
import { groupFiles } from '../../queue/file-groups.js'
import { isFullyRead, type QueuePatch } from '../../queue/queue.js'
import { OVER_BUDGET } from '../job.js'
import { placeChanges, type Placement } from '../refresh/placements.js'
import type { RebasePlan, RebaseSource } from './plan-rebase.js'
import { numberedEditsOf, type EditPlaces } from './rebased-hunks.js'

export interface Rebased {
  before: QueuePatch
  /** The patch as it is read back from its new bytes. */
  after: QueuePatch
  plan: RebasePlan
}

/** The patches that must be left as they were, each with the reason, in words that follow "because". */
export function checkRebased(
  patches: readonly QueuePatch[],
  rebased: readonly Rebased[],
  sources: readonly RebaseSource[],
): Map<QueuePatch, string> {
  const refused = new Map<QueuePatch, string>()
  for (const each of rebased.filter((one) => !keepsOwnLines(one))) {
    refused.set(each.before, 'its new diffs would not be read as they are meant')
  }
  if (refused.size > 0) return refused

  const newPatches = new Map(rebased.map(({ before, after }) => [before, after]))
  const byNewPatch = new Map(rebased.map((each) => [each.after, each]))
  for (const group of groupFiles(patches.map((patch) => newPatches.get(patch) ?? patch))) {
    const steps = group.steps.filter(({ patch }) => byNewPatch.has(patch))
    for (const source of steps.length > 0 ? sources : []) {
      const variants = source.variantsOf(group)
      const placements = variants && placeChanges(group.steps, variants, source.proofContext)
      for (const { patch, changes } of steps) {
        const { before, plan } = byNewPatch.get(patch)!
        const landsRight = (change: Change): boolean => {
          const expected = plan.places.get(before.changes[patch.changes.indexOf(change)]!)!
          return landsAsExpected(placements!.byChange.get(change) ?? [], expected)
        }
        if (!placements) refused.set(before, OVER_BUDGET)
        else if (placements.failing.has(patch)) {
          refused.set(before, 'it would still not apply after the earlier patches')
        } else if (!changes.every(landsRight)) {
          refused.set(before, 'it would not land on its own lines under every selection')
        }
      }
    }
  }
  return refused
}

/** Checks the promise of `rebase`, which is that only context, line numbers and paths change. */
function keepsOwnLines({ before, after, plan }: Rebased): boolean {
  const editsOf = (change: Change): string =>
    numberedEditsOf(change)
      .flatMap(({ removed, added }) => [
        ...removed.map((line) => `-${line}`),
        ...added.map((line) => `+${line}`),
      ])
      .sort()
      .join('')
  const newChanges = after.changes
  if (!isFullyRead(after) || newChanges.length !== before.changes.length) return false
  return before.changes.every((old, at) => {
    const fresh = newChanges[at]!
    const { move } = plan.diffs.find(({ change }) => change === old) ?? {}
    const hasRightPath = move ? fresh.paths.includes(move.to) && !fresh.paths.includes(move.from) : true
    return hasRightPath && fresh.action === old.action && editsOf(fresh) === editsOf(old)
  })
}

/**
 * `placements` say where the rebased change landed under each selection, and `expected` where the plan put its edits.
 */
function landsAsExpected(placements: readonly Placement[], expected: readonly EditPlaces[]): boolean {
  const [first] = expected
  if (!first) return true
  const expectedByText = new Map(expected.map((each) => [each.file.withLf.text, each]))
  return placements.every(({ file, landings }) => {
    if (landings.some(({ search }) => search.fuzz > 0)) return false
    const lines = landings.flatMap(({ start, search }) => search.shape.edits.map(({ at }) => start + at))
    const planned = expectedByText.get(file.withLf.text)
    if (planned) return lines.every((line) => planned.lines.includes(line))
    // If an earlier patch still fails, the plan never saw this file, so the places in the source are compared instead.
    return lines.every((line) => first.lines.some((other) => isSamePlace(file, line, first.file, other)))
  })
}

/** Whether lines of two differently patched files lie at the same place of the unpatched source. */
function isSamePlace(file: Pieces, line: number, otherFile: Pieces, otherLine: number): boolean {
  const [first, last] = file.originalGap(line)
  const [otherFirst, otherLast] = otherFile.originalGap(otherLine)
  return first <= otherLast && otherFirst <= last
}
