// Gathers the selections under which patches fail, and picks the smallest ones to report.
//
// If all variants of a file were covered, its smallest failing selections are computed exactly, with diagrams. If only
// some were tried, or the diagrams ran out of budget, each failing selection is narrowed instead: guards are taken out
// one at a time for as long as the patch still fails.
import { addTo, remembered } from '../collections.js'
import { NO_SELECTIONS, type Family } from '../guards/families.js'
import type { Selection } from '../guards/guard.js'
import type { FileGroup } from '../queue/file-groups.js'
import type { QueuePatch } from '../queue/queue.js'
import type { Coverage, ProofContext } from './coverage.js'
import { inSeriesOrder, type Trial, type VariantTester } from './variant-tester.js'
import { diagramsFor, failingSelections } from './selection-sets.js'
import { Frontier } from './weave/frontier.js'

/** The most failing selections that are listed. That is every pair of 141 guards; with more guards, the limit grows. */
export const MOST_SELECTIONS = 10_000
/** The most failing selections that are narrowed for one patch. */
const MOST_NARROWINGS = 16

export class Failures {
  /**
   * The groups that were woven. A weave stops following a selection at its first failure, so later patches may fail
   * under it unseen.
   */
  readonly woven = new Set<FileGroup>()
  /** For each patch, the smallest selections under which it fails, where those were computed exactly. */
  private readonly smallest = new Map<QueuePatch, Family>()
  /** The groups that had a reject when each of their variants was tried. */
  private readonly failingGroups = new Set<FileGroup>()
  private readonly unnarrowed: Trial[] = []
  /** The selections that `report` has picked so far. */
  private readonly listed = new Map<QueuePatch, string[][]>()
  private knownFrontier: Frontier | undefined

  constructor(
    private readonly proofContext: ProofContext,
    private readonly tester: VariantTester,
    private readonly onSteps: () => void,
  ) {}

  /** It is made on first use, since a queue without failures or woven files needs no diagrams. */
  get frontier(): Frontier {
    return (this.knownFrontier ??= new Frontier(
      diagramsFor(this.proofContext, this.onSteps),
      this.proofContext.space.constraints,
    ))
  }

  /** The patches that have failed so far. */
  get patches(): QueuePatch[] {
    return [...this.smallest.keys(), ...this.unnarrowed.map(({ patch }) => patch)]
  }

  /** Adds the smallest selections under which a weave found that the patch fails. */
  addWoven(group: FileGroup, patch: QueuePatch, selections: Family): void {
    if (selections === NO_SELECTIONS) return
    this.woven.add(group)
    this.add(patch, selections)
  }

  private add(patch: QueuePatch, selections: Family): void {
    this.frontier.skipSupersetsOf(selections)
    this.smallest.set(
      patch,
      this.frontier.families.smallestOfBoth(this.smallest.get(patch) ?? NO_SELECTIONS, selections),
    )
  }

  /** Adds the rejects of some selections. Other selections may fail too. */
  addSome(rejects: readonly Trial[]): void {
    for (const trial of rejects) this.unnarrowed.push(trial)
  }

  /** Adds the rejects of all the variants of a group. */
  addAll(group: FileGroup, rejects: readonly Trial[]): void {
    if (rejects.length === 0) return
    this.failingGroups.add(group)
    const added = this.proofContext.budget.withinSteps(Infinity, () => {
      const { frontier } = this
      for (const [patch, set] of failingSelections(frontier.diagrams, rejects)) {
        this.add(patch, frontier.smallestIn(set))
      }
      return true
    })
    if (!added) this.addSome(rejects)
  }

  report(): Pick<Coverage, 'rejected' | 'unlisted'> {
    const groupsOf = new Map<QueuePatch, FileGroup[]>()
    if (this.smallest.size + this.unnarrowed.length > 0) {
      for (const group of this.proofContext.groups) {
        for (const { patch } of group.steps) addTo(groupsOf, patch, group)
      }
    }
    let unlisted: Coverage['unlisted'] = { count: 0n, isExact: this.unnarrowed.length === 0 }
    if (this.smallest.size > 0) {
      const count = this.proofContext.budget.withinSteps(Infinity, () => this.listSmallest())
      unlisted = { count: count ?? 0n, isExact: unlisted.isExact && count !== undefined }
      this.listOneForEach()
      this.findHiddenByWeaves()
    }
    this.narrowTrials()
    const all = [...this.listed].flatMap(([patch, lists]) =>
      lists.map((guards) => ({ patch, guards, groups: groupsOf.get(patch)! })),
    )
    return { rejected: inSeriesOrder(all), unlisted }
  }

  /**
   * Lists the smallest failing selections of the whole queue, each with the patches that fail under it. Returns how
   * many were left out because of the limit or the budget.
   */
  private listSmallest(): bigint {
    const { frontier, tester } = this
    const { families } = frontier
    // A patch that fails under every selection is kept apart. Its smallest selections would hide all the others.
    let [everywhere, somewhere] = [NO_SELECTIONS, NO_SELECTIONS]
    for (const own of this.smallest.values()) {
      if (frontier.coversEverySelection(own)) everywhere = families.smallestOfBoth(everywhere, own)
      else somewhere = families.smallestOfBoth(somewhere, own)
    }
    const all = families.union(everywhere, somewhere)
    const guardCount = frontier.diagrams.guards.filter(Boolean).length
    const most = Math.max(MOST_SELECTIONS, (guardCount * (guardCount + 1)) / 2)
    const groups = [...this.failingGroups, ...this.woven]
    let count = 0
    for (const guards of families.members(all)) {
      if (count >= most) break
      const selection = new Set(guards)
      const rejected = groups.flatMap((group) => tester.rejectedUnder(group, selection))
      if (!rejected.every((patch) => patch !== undefined)) break
      for (const patch of rejected) if (!this.hasListedSubsetOf(patch, selection)) this.list(patch, guards)
      count++
    }
    return families.count(all) - BigInt(count)
  }

  /** Gives every failing patch a selection, even if that is a superset of one under which another patch fails. */
  private listOneForEach(): void {
    for (const [patch, own] of this.smallest) {
      const [guards] = this.listed.has(patch) ? [] : this.frontier.families.members(own)
      if (guards) this.list(patch, guards)
    }
  }

  /** A weave may have missed that a patch fails, so each unlisted one is tried under a selection that pushes it. */
  private findHiddenByWeaves(): void {
    const { space } = this.proofContext
    const leastByCondition = new Map<string, Selection | undefined>()
    for (const group of this.woven) {
      const selections = group.steps.flatMap(({ patch }) => {
        const { condition } = patch.entry
        if (this.listed.has(patch)) return []
        const least = remembered(leastByCondition, condition.key, () => space.leastWhere(condition))
        return least ? [least] : []
      })
      const affordable = [...new Set(selections)].filter(() => this.proofContext.budget.spend(1))
      this.addSome(this.tester.walk(group, affordable).filter(({ patch }) => !this.listed.has(patch)))
    }
  }

  /** Narrows the selections of `addSome` and lists them, in place of any listed superset. */
  private narrowTrials(): void {
    const narrowings = new Map<QueuePatch, number>()
    for (const trial of this.unnarrowed) {
      const { patch, selection } = trial
      const done = narrowings.get(patch) ?? 0
      const mayNarrow =
        done < MOST_NARROWINGS && (this.proofContext.budget.leftForExplaining > 0 || !this.listed.has(patch))
      if (!mayNarrow || this.hasListedSubsetOf(patch, selection)) continue
      narrowings.set(patch, done + 1)
      const guards = this.tester.narrowed(trial)
      const kept = this.listed.get(patch)?.filter((other) => !guards.every((name) => other.includes(name)))
      this.listed.set(patch, [...(kept ?? []), guards])
    }
  }

  private hasListedSubsetOf(patch: QueuePatch, selection: Selection): boolean {
    return this.listed.get(patch)?.some((guards) => guards.every((name) => selection.has(name))) ?? false
  }

  private list(patch: QueuePatch, guards: string[]): void {
    addTo(this.listed, patch, guards)
  }
}
