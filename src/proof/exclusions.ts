// Finds exactly the selections that fail, as entries for the config's `forbid`.
//
// The proof skips every superset of a failing selection. That is not exact enough for `fix`: two patches that conflict
// may both apply once a third one is pushed too, and such a selection must not be ruled out. If {a, b} fails
// and {a, b, c} does not, the entry is `+a +b -c`.
import type { Forbidden } from '../guards/constraints.js'
import { ALL, NONE, not, type Diagram, type Diagrams } from '../guards/diagrams.js'
import { NO_SELECTIONS } from '../guards/families.js'
import { SmallestValid } from '../guards/smallest.js'
import type { FileGroup } from '../queue/file-groups.js'
import type { QueuePatch } from '../queue/queue.js'
import type { ProofContext } from './coverage.js'
import { diagramsFor, failingSelections } from './selection-sets.js'
import { VariantTester } from './variant-tester.js'
import { hasManyVariants, variantsWithinBudget } from './walk-variants.js'
import { FEW_CASES, weaveSteps, type WeaveWatcher } from './weave/weave-steps.js'
import type { Scope } from './weave/weave.js'

export interface Exclusion {
  entry: Forbidden
  /** The patch that fails. */
  patch: QueuePatch
}

/**
 * Gathers the entries, one group of files after another. It is also the `Scope` of its weaves: a selection still
 * matters if it is valid and no entry rules it out.
 */
export class Exclusions implements Scope {
  readonly diagrams: Diagrams
  readonly entries: Exclusion[] = []
  /**
   * The patches that fail whenever they are pushed. They get no entries, and those of their hunks that match are
   * applied.
   */
  readonly alwaysFailing = new Set<QueuePatch>()
  private readonly smallest: SmallestValid

  constructor(private readonly proofContext: Omit<ProofContext, 'groups'>) {
    this.diagrams = diagramsFor(proofContext)
    this.smallest = new SmallestValid(this.diagrams, proofContext.space.constraints)
  }

  matters(when: Diagram): boolean {
    return when !== NONE && this.smallest.smallestIn(this.diagrams.possibly(when)) !== NO_SELECTIONS
  }

  example(when: Diagram): string[] | undefined {
    const [guards] = this.smallest.families.members(this.smallest.smallestIn(this.diagrams.possibly(when)))
    return guards
  }

  /** Adds entries for the selections that fail in this group. False if the budget does not suffice. */
  cover(group: FileGroup): boolean {
    const { budget } = this.proofContext
    if (hasManyVariants(this.proofContext.space, group) && this.weave(group)) return true
    const variants = variantsWithinBudget(this.proofContext, group)
    if (!variants) return false
    const rejects = new VariantTester(this.proofContext).walk(group, variants)
    const exclude = (): true => {
      for (const [patch, set] of failingSelections(this.diagrams, rejects)) this.exclude(patch, set)
      return true
    }
    return rejects.length === 0 || (budget.withinSteps(Infinity, exclude) ?? false)
  }

  /** Like `cover`, but only by weaving. False also if the group is not a single text file. */
  weave(group: FileGroup, placed?: WeaveWatcher['placed']): boolean {
    const attempt = (mostCases: number): boolean => {
      const rejections: Diagram[] = []
      const rejected = (patch: QueuePatch, when: Diagram): void => {
        this.exclude(patch, this.diagrams.surely(when))
        if (!this.alwaysFailing.has(patch)) rejections.push(when)
      }
      if (!weaveSteps(group.steps, this.proofContext, this, mostCases, { rejected, placed })) return false
      // Sure failures are ruled out by now. Any that still matters depends on a comparison that was left open.
      const isInDoubt = rejections.some((when) => this.matters(when))
      return !isInDoubt || (mostCases < Infinity && attempt(Infinity))
    }
    return this.proofContext.budget.withinSteps(Infinity, () => attempt(FEW_CASES)) ?? false
  }

  /** Adds entries until they rule out every selection in `failing`. */
  private exclude(patch: QueuePatch, failing: Diagram): void {
    const { diagrams } = this
    if (this.alwaysFailing.has(patch) || !this.matters(failing)) return
    const applying = diagrams.and(diagrams.where(patch.entry.condition), not(failing))
    if (!this.matters(applying)) {
      this.alwaysFailing.add(patch)
      return
    }
    for (let guards; (guards = this.example(failing));) {
      const entry = this.widest(guards, failing)
      this.entries.push({ entry, patch })
      this.smallest.add(entry)
    }
  }

  /** An entry that rules out `selection` and no remaining selection outside `failing`. It is widened greedily. */
  private widest(selection: readonly string[], failing: Diagram): Forbidden {
    const { diagrams } = this
    // A selection that does not fail, and that an entry with these guards would rule out all the same.
    const wronglyExcluded = (guards: readonly string[], without: readonly string[]): string[] | undefined => {
      const excluded = [
        ...guards.map((name) => diagrams.selected(name)),
        ...without.map((name) => not(diagrams.selected(name))),
      ].reduce((a, b) => diagrams.and(a, b), ALL)
      return this.example(diagrams.and(excluded, not(failing)))
    }
    // First add a negative guard for each superset that does not fail. Then drop the positive guards not needed.
    const without: string[] = []
    for (let larger; (larger = wronglyExcluded(selection, without));) {
      without.push(larger.find((name) => !selection.includes(name))!)
    }
    let guards = selection
    for (const name of selection) {
      const fewer = guards.filter((other) => other !== name)
      if (!wronglyExcluded(fewer, without)) guards = fewer
    }
    return { kind: 'forbid', guards, without: without.sort() }
  }
}
