// Exactly the selections that fail, as entries of `forbid`. A proof may skip whatever holds a failing selection, but
// a third patch can make room for two that clash, and such a selection must not be ruled out.
import type { Forbidden } from '../guards/constraints.js'
import { ALL, NONE, not, type Diagram, type Diagrams } from '../guards/diagrams.js'
import { NO_SELECTIONS } from '../guards/families.js'
import { SmallestValid } from '../guards/smallest.js'
import { variantsOf } from '../guards/variants.js'
import type { FileGroup } from '../queue/file-groups.js'
import type { QueuePatch } from '../queue/queue.js'
import type { ProofContext } from './coverage.js'
import { alike, diagramsFor } from './selection-sets.js'
import { VariantTester } from './variant-tester.js'
import { isDense } from './variants.js'
import { FEW_CASES, weaveSteps, type WeaveWatcher } from './weave/weave-steps.js'
import type { Scope } from './weave/weave.js'

export interface Exclusion {
  entry: Forbidden
  /** The patch that fails. */
  patch: QueuePatch
}

/** As a scope, it is the valid selections under which nothing has failed so far. */
export class Exclusions implements Scope {
  readonly diagrams: Diagrams
  readonly entries: Exclusion[] = []
  /** The patches that fail whenever they are pushed. They get no entries, and their hunks that fit are followed. */
  readonly hopeless = new Set<QueuePatch>()
  private readonly smallest: SmallestValid

  constructor(private readonly proofContext: ProofContext) {
    this.diagrams = diagramsFor(proofContext)
    this.smallest = new SmallestValid(this.diagrams, proofContext.space.constraints)
  }

  matters(when: Diagram): boolean {
    return when !== NONE && this.smallest.in(this.diagrams.possibly(when)) !== NO_SELECTIONS
  }

  example(when: Diagram): string[] | undefined {
    const [guards] = this.smallest.families.members(this.smallest.in(this.diagrams.possibly(when)))
    return guards
  }

  /** False if the group does not fit the budget. */
  cover(group: FileGroup): boolean {
    const { budget } = this.proofContext
    if (isDense(this.proofContext.space, group) && this.weave(group)) return true
    const variants = variantsOf(this.proofContext.space, group.conditions, Math.max(1, budget.variants))
    if (group.conditions.length > 0 && (budget.variants -= variants.length) < 0) return false
    const rejects = new VariantTester(this.proofContext).walk(group, variants)
    const exclude = (): true => {
      const { diagrams } = this
      const sets = new Map(group.steps.map(({ patch }) => [patch, NONE]))
      for (const trial of rejects) {
        sets.set(trial.patch, diagrams.or(sets.get(trial.patch)!, alike(diagrams, trial)))
      }
      for (const [patch, set] of sets) this.exclude(patch, set)
      return true
    }
    return rejects.length === 0 || (budget.withinSteps(Infinity, exclude) ?? false)
  }

  /** False if the group is not one plain file, or does not fit the budget. */
  weave(group: FileGroup, placed?: WeaveWatcher['placed']): boolean {
    const attempt = (mostCases: number): boolean => {
      const rejections: Diagram[] = []
      const rejected = (patch: QueuePatch, when: Diagram): void => {
        this.exclude(patch, this.diagrams.surely(when))
        if (!this.hopeless.has(patch)) rejections.push(when)
      }
      if (!weaveSteps(group.steps, this.proofContext, this, mostCases, { rejected, placed })) return false
      return !rejections.some((when) => this.matters(when)) || (mostCases < Infinity && attempt(Infinity))
    }
    return this.proofContext.budget.withinSteps(Infinity, () => attempt(FEW_CASES)) ?? false
  }

  private exclude(patch: QueuePatch, failing: Diagram): void {
    const { diagrams } = this
    if (this.hopeless.has(patch) || !this.matters(failing)) return
    if (!this.matters(diagrams.and(diagrams.where(patch.entry.condition), not(failing)))) {
      this.hopeless.add(patch)
      return
    }
    for (let guards; (guards = this.example(failing));) {
      const entry = this.widest(guards, failing)
      this.entries.push({ entry, patch })
      this.smallest.add(entry)
    }
  }

  /** An entry that covers the selection, and nothing that still matters outside `failing`. */
  private widest(selection: readonly string[], failing: Diagram): Forbidden {
    const { diagrams } = this
    const exception = (guards: readonly string[], without: readonly string[]): string[] | undefined => {
      const sets = [
        ...guards.map((name) => diagrams.selected(name)),
        ...without.map((name) => not(diagrams.selected(name))),
      ]
      return this.example(
        diagrams.and(
          sets.reduce((a, b) => diagrams.and(a, b), ALL),
          not(failing),
        ),
      )
    }
    const without: string[] = []
    for (let larger; (larger = exception(selection, without));) {
      without.push(larger.find((name) => !selection.includes(name))!)
    }
    let guards = selection
    for (const name of selection) {
      const fewer = guards.filter((other) => other !== name)
      if (!exception(fewer, without)) guards = fewer
    }
    return { kind: 'forbid', guards, without: without.sort() }
  }
}
