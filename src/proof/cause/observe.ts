// Looks at each patch that did not go on cleanly, under a selection that shows it. Nothing is observed twice.
import { addTo, remembered } from '../../collections.js'
import { holds } from '../../guards/condition.js'
import type { Selection } from '../../guards/guard.js'
import { isReject, type Misfit } from '../../patch/apply/apply-issue.js'
import { Tree } from '../../patch/apply/tree.js'
import type { QueuePatch } from '../../queue/queue.js'
import { lineOf, trySteps, type MisfitsByPatch } from '../attempt.js'
import type { Choice } from './causes.js'
import type { Coverage, Prover, Witness } from '../coverage.js'
import { Diagnoser, type Diagnosis } from './diagnose.js'

/** The patches that one selection is to push now. Any that it has before them are in the source. */
export interface PlannedPush {
  selection: Selection
  patches: readonly QueuePatch[]
}

/** What was seen of one patch under one selection. */
export interface Observation {
  patch: QueuePatch
  selection: Selection
  /** Whether it is one of many selections that were tried, and not the one that was asked for. */
  isWitness: boolean
  /** Why it has rejects, or else why it needs fuzz. */
  diagnoses: Diagnosis[]
  ambiguous: Misfit[]
}

export class Observer {
  readonly observations: Observation[] = []
  private readonly failsUnder = new Map<QueuePatch, Selection[]>()
  private readonly seen = new Map<QueuePatch, Set<string>>()
  private diagnoser: Diagnoser | undefined

  constructor(private readonly prover: Prover) {}

  seeMerged({ patch, guards }: Witness): void {
    this.observations.push({
      patch,
      selection: new Set(guards),
      isWitness: true,
      diagnoses: [],
      ambiguous: [],
    })
  }

  seeCoverage({ rejected, inexact }: Coverage): void {
    for (const witness of rejected) this.seeWitness(witness, true)
    for (const witness of inexact) this.seeWitness(witness, false)
  }

  seePlan({ selection, patches }: PlannedPush, misfits: MisfitsByPatch): void {
    if (misfits.size === 0) return
    const pushed = new Set(patches)
    const choice: Choice = {
      isPushed: (patch) => pushed.has(patch),
      isSkipped: ({ entry }) => !holds(entry.condition, selection),
    }
    for (const patch of patches) {
      if (misfits.has(patch) && !this.failsWithin(patch, selection)) {
        this.see(patch, selection, false, misfits, choice)
      }
    }
  }

  private seeWitness({ patch, guards, groups }: Witness, isRejected: boolean): void {
    const selection = new Set(guards)
    if (!isRejected && this.failsWithin(patch, selection)) return
    const isPushed = ({ entry }: QueuePatch): boolean => holds(entry.condition, selection)
    const steps = groups.flatMap((group) =>
      group.steps.filter((step) => step.patch.entry.index <= patch.entry.index && isPushed(step.patch)),
    )
    const { source, fuzz, results } = this.prover
    const misfits = trySteps(new Tree(source, results), steps, fuzz)
    // A selection that fails but was past the cap is not told of by chance.
    if (!isRejected && misfits.get(patch)?.some(isReject)) return
    this.see(patch, selection, true, misfits, { isPushed, isSkipped: (other) => !isPushed(other) })
  }

  private failsWithin(patch: QueuePatch, selection: Selection): boolean {
    return (
      this.failsUnder.get(patch)?.some((smaller) => [...smaller].every((guard) => selection.has(guard))) ??
      false
    )
  }

  private see(
    patch: QueuePatch,
    selection: Selection,
    isWitness: boolean,
    all: MisfitsByPatch,
    choice: Choice,
  ): void {
    const misfits = all.get(patch) ?? []
    const rejects = misfits.filter(isReject)
    const seen = remembered(this.seen, patch, () => new Set())
    const unseen = (kind: Misfit['kind']): Misfit[] => {
      const keyOf = (misfit: Misfit): string => `${kind} ${lineOf(misfit)}`
      const fresh = misfits.filter((misfit) => misfit.kind === kind && !seen.has(keyOf(misfit)))
      for (const misfit of fresh) seen.add(keyOf(misfit))
      return fresh
    }
    // Where a patch fails, the hunks that did go on are not worth a word.
    const [faults, ambiguous] = rejects.length > 0 ? [rejects, []] : [unseen('fuzzy'), unseen('ambiguous')]
    if (rejects.length > 0) addTo(this.failsUnder, patch, selection)
    const diagnoses =
      faults.length > 0
        ? (this.diagnoser ??= new Diagnoser(this.prover)).diagnose(patch, faults, all, choice)
        : []
    this.observations.push({ patch, selection, isWitness, diagnoses, ambiguous })
  }
}
