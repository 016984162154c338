// Applies the patches of a group of files under some selections, and records where each hunk lands. `refresh`,
// `offsets` and `rebase` make and check their new hunks from this.
import { addTo } from '../../collections.js'
import type { Selection } from '../../guards/guard.js'
import type { Landing } from '../../patch/apply/apply-hunks.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import type { Change } from '../../patch/changes.js'
import type { Hunk } from '../../patch/patch.js'
import type { Pieces } from '../../patch/pieces/pieces.js'
import type { ProofContext } from '../../proof/coverage.js'
import { LandingPlaces } from '../../proof/landing-places.js'
import { walkVariants } from '../../proof/walk-variants.js'
import type { Step } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'

/** One change, applied under one selection. */
export interface Placement {
  selection: Selection
  /** The file as the change found it. */
  file: Pieces
  landings: readonly Landing[]
  /** An earlier patch failed in this file, so the places may not be the ones that were meant. */
  followsFailure: boolean
}

export interface Placements {
  byChange: Map<Change, Placement[]>
  /** The hunks that match in two places under some selection. */
  ambiguous: Set<Hunk>
  /** The patches that fail under some selection. */
  failing: Set<QueuePatch>
}

export function placeChanges(
  steps: readonly Step[],
  selections: readonly Selection[],
  proofContext: ProofContext,
): Placements {
  const placements: Placements = { byChange: new Map(), ambiguous: new Set(), failing: new Set() }
  walkVariants(steps, selections, proofContext, {
    landings: (_, selection, followsFailure) => (change, file, landings) =>
      addTo(placements.byChange, change, { selection, file, landings, followsFailure }),
    issues({ patch }, issues) {
      if (issues.some(isReject)) placements.failing.add(patch)
      for (const { kind, hunk } of issues) if (kind === 'ambiguous') placements.ambiguous.add(hunk)
    },
  })
  return placements
}

/** Undefined if hunk number `index` of the change was rejected. */
export function landingOf({ landings }: Pick<Placement, 'landings'>, index: number): Landing | undefined {
  // Landings are in the order of the hunks, unless some hunk was rejected or written out of order.
  return landings[index]?.index === index
    ? landings[index]
    : landings.find((landing) => landing.index === index)
}

/** Whether the hunk lands in different places of the source, depending on the selection. */
export function landsInSeveralPlaces(placements: readonly Placement[], index: number): boolean {
  const places = new LandingPlaces()
  for (const placement of placements) {
    const landing = landingOf(placement, index)
    if (landing && !placement.followsFailure) places.add(placement.file, landing, placement.selection)
  }
  return places.different !== undefined
}
