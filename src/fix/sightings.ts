// What the hunks of a group of files meet under some selections.
import { hash } from 'node:crypto'
import { addTo } from '../collections.js'
import type { Selection } from '../guards/guard.js'
import type { Landing } from '../patch/apply/apply-hunks.js'
import type { Change } from '../patch/changes.js'
import { isReject } from '../patch/apply/apply-issue.js'
import type { Hunk } from '../patch/patch.js'
import type { Pieces } from '../patch/pieces/pieces.js'
import type { ProofContext } from '../proof/coverage.js'
import { walkVariants } from '../proof/variants.js'
import type { Step } from '../queue/file-groups.js'
import type { QueuePatch } from '../queue/queue.js'

/** One change under one selection. */
export interface Meeting {
  selection: Selection
  /** As the change found it. */
  file: Pieces
  landings: readonly Landing[]
  /** Some patch failed in this file before. */
  followsFailure: boolean
}

export interface Sightings {
  meetings: Map<Change, Meeting[]>
  ambiguous: Set<Hunk>
  failing: Set<QueuePatch>
  /** For each selection a hash of the files that result, or nothing if a patch failed. */
  results: (string | undefined)[]
}

export function sight(
  steps: readonly Step[],
  selections: readonly Selection[],
  proofContext: ProofContext,
): Sightings {
  const sightings: Sightings = { meetings: new Map(), ambiguous: new Set(), failing: new Set(), results: [] }
  walkVariants(steps, selections, proofContext, {
    landings: (_, selection, followsFailure) => (change, file, landings) =>
      addTo(sightings.meetings, change, { selection, file, landings, followsFailure }),
    issues({ patch }, issues) {
      if (issues.some(isReject)) sightings.failing.add(patch)
      for (const { kind, hunk } of issues) if (kind === 'ambiguous') sightings.ambiguous.add(hunk)
    },
    end(tree, _, failed) {
      const files = failed
        ? undefined
        : [...tree.changed].map(([path, file]) => JSON.stringify([path, file?.mode, file?.content]))
      sightings.results.push(files && hash('sha256', files.sort().join()))
    },
  })
  return sightings
}

export function landingOf({ landings }: Meeting, index: number): Landing | undefined {
  return landings[index]?.index === index
    ? landings[index]
    : landings.find((landing) => landing.index === index)
}

/** The line of a hunk's first edit. */
export function editLineOf({ start, search }: Landing): number {
  return start + search.shape.lead
}

/** Whether the hunk lands in different places of one source. */
export function wanders(meetings: readonly Meeting[], index: number): boolean {
  let [lowest, highest] = [0, Infinity]
  for (const meeting of meetings.filter(({ followsFailure }) => !followsFailure)) {
    const landing = landingOf(meeting, index)
    const [first, last] = landing ? meeting.file.originalGap(editLineOf(landing)) : [0, Infinity]
    ;[lowest, highest] = [Math.max(lowest, first), Math.min(highest, last)]
  }
  return lowest > highest
}
