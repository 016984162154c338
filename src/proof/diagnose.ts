// From what went wrong with a patch under one selection to why.
import { addTo, remembered } from '../collections.js'
import type { Change } from '../patch/changes.js'
import { isReject, type Misfit } from '../patch/misfit.js'
import { splitLines } from '../patch/shape.js'
import type { FileGroup } from '../queue/file-groups.js'
import type { QueuePatch } from '../queue/queue.js'
import { lineOf, type MisfitsByPatch } from './attempt.js'
import { blockerOf } from './blockers.js'
import type { Prover } from './coverage.js'
import { Experiments, type Cause, type Choice } from './experiments.js'
import { isTelling, linesOf } from './hunk-lines.js'
import { isAlike, Likeness, type Share } from './likeness.js'
import { betterStrip } from './strip.js'

/** The misfits of a patch that have one cause, in the order of the patch file. */
export interface Diagnosis {
  cause: Cause
  misfits: Misfit[]
  /** Set if the source has some of the patch, or another form of it. */
  share?: Share
  /** The patch needs fuzz, and the source has its new lines, so it may put them in twice. */
  mayRepeat?: boolean
}

const NEARBY = 100

export class Diagnoser {
  private readonly groupsByPatch = new Map<QueuePatch, FileGroup[]>()
  private readonly groupsByChange = new Map<Change, FileGroup>()
  private readonly experiments: Experiments
  private readonly likeness: Likeness

  constructor(private readonly prover: Prover) {
    for (const group of prover.groups) {
      for (const { patch, changes } of group.steps) {
        addTo(this.groupsByPatch, patch, group)
        for (const change of changes) this.groupsByChange.set(change, group)
      }
    }
    this.experiments = new Experiments(prover, (patch) => this.groupsByPatch.get(patch)!)
    this.likeness = new Likeness(prover.source)
  }

  /** For `some` of a patch's misfits, which are all rejects or all fuzz. `all` has those of the patches before it. */
  diagnose(patch: QueuePatch, some: readonly Misfit[], all: MisfitsByPatch, choice: Choice): Diagnosis[] {
    const byCause = new Map<string, Diagnosis>()
    for (const misfit of some.map(believable).sort((a, b) => lineOf(a) - lineOf(b))) {
      const cause = this.causeOf(patch, misfit, all, choice)
      const key =
        cause.kind === 'blocked'
          ? ''
          : `${cause.kind} ${cause.patches.map(({ entry }) => entry.index).join()}`
      const diagnosis = remembered(byCause, key, () => ({ cause, misfits: [] }))
      diagnosis.cause = {
        kind: cause.kind,
        patches: [...new Set([...diagnosis.cause.patches, ...cause.patches])],
      }
      diagnosis.misfits.push(misfit)
    }
    const diagnoses = [...byCause.values()]
    if (some.some(isReject)) return this.withShare(patch, diagnoses)
    const mayRepeat = (): boolean => isAlike(this.likeness.shareOf(patch, this.groupsByPatch.get(patch)!))
    return diagnoses.map((each) =>
      each.cause.kind === 'source' ? { ...each, mayRepeat: mayRepeat() } : each,
    )
  }

  private causeOf(patch: QueuePatch, misfit: Misfit, all: MisfitsByPatch, choice: Choice): Cause {
    const group = this.groupsByChange.get(misfit.change)!
    const earlier = group.steps.filter(
      (step) => step.patch.entry.index < patch.entry.index && choice.isPushed(step.patch),
    )
    const blocker = blockerOf(misfit, earlier, all)
    if (blocker) return { kind: 'blocked', patches: [blocker] }
    const cause = this.experiments.causeOf(patch, misfit, group, choice)
    // It met only the part of that patch that went on, so nothing is known of the two as wholes.
    const failed =
      cause.kind === 'clash' ? cause.patches.filter((other) => all.get(other)?.some(isReject)) : []
    return failed.length > 0 ? { kind: 'blocked', patches: failed } : cause
  }

  /** If upstream took some of the patch, that is the one cause of all that no clash or gap in the queue explains. */
  private withShare(patch: QueuePatch, diagnoses: Diagnosis[]): Diagnosis[] {
    const open = diagnoses.filter(({ cause }) => cause.kind === 'blocked' || cause.patches.length === 0)
    if (open.length === 0) return diagnoses
    const share = this.likeness.shareOf(patch, this.groupsByPatch.get(patch)!)
    const isThere = ({ kind, change }: Misfit): boolean =>
      kind === 'already' ||
      (kind === 'done' && betterStrip(change, patch.entry.strip, this.prover.source) === undefined)
    const hasPart = open.some(({ cause, misfits }) => cause.kind === 'source' && misfits.some(isThere))
    if (!hasPart && !isAlike(share)) return diagnoses
    const misfits = open.flatMap((diagnosis) => diagnosis.misfits).sort((a, b) => lineOf(a) - lineOf(b))
    return [
      { cause: { kind: 'source', patches: [] }, misfits, share },
      ...diagnoses.filter((other) => !open.includes(other)),
    ]
  }
}

/** The matcher takes a deletion for done on its context alone, which with fuzz can be one side of it. */
function believable(misfit: Misfit): Misfit {
  if (misfit.kind !== 'already') return misfit
  const { added, removed, after } = linesOf(misfit.change)[misfit.index]!
  if (added.size > 0) return misfit
  const near = splitLines(misfit.content).slice(
    Math.max(0, misfit.at - NEARBY),
    misfit.at + after.length + NEARBY,
  )
  const isLeft = (line: string): boolean =>
    line.trim().length > 1 && isTelling(line) && !after.includes(line) && near.includes(line)
  const hasResult = near.join('\n').includes(after.join('\n'))
  return !hasResult && [...removed].some(isLeft) ? { ...misfit, kind: 'mismatch' } : misfit
}
