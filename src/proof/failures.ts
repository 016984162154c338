// Gathers where patches fail, and picks the smallest selections to report.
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
/** Where small selections can be found only by taking guards out of larger ones, this many are tried for one patch. */
const MOST_NARROWINGS = 16

export class Failures {
  /**
   * The groups that were woven. A weave drops a selection at its first failure, so later patches may fail under it too.
   */
  readonly woven = new Set<FileGroup>()
  private readonly smallest = new Map<QueuePatch, Family>()
  private readonly failingGroups = new Set<FileGroup>()
  private readonly unnarrowed: Trial[] = []
  private readonly listed = new Map<QueuePatch, string[][]>()
  private knownFrontier: Frontier | undefined

  constructor(
    private readonly proofContext: ProofContext,
    private readonly tester: VariantTester,
    private readonly onSteps: () => void,
  ) {}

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

  addWoven(group: FileGroup, patch: QueuePatch, selections: Family): void {
    if (selections === NO_SELECTIONS) return
    this.woven.add(group)
    this.add(patch, selections)
  }

  private add(patch: QueuePatch, selections: Family): void {
    this.frontier.retire(selections)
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
    }
    this.narrowTrials()
    const all = [...this.listed].flatMap(([patch, lists]) =>
      lists.map((guards) => ({ patch, guards, groups: groupsOf.get(patch)! })),
    )
    return { rejected: inSeriesOrder(all), unlisted }
  }

  /** Returns how many selections are not listed. A patch that fails under every selection does not hide the others. */
  private listSmallest(): bigint {
    const { frontier, tester } = this
    const { families } = frontier
    let [everywhere, somewhere] = [NO_SELECTIONS, NO_SELECTIONS]
    for (const own of this.smallest.values()) {
      if (frontier.isEverywhere(own)) everywhere = families.smallestOfBoth(everywhere, own)
      else somewhere = families.smallestOfBoth(somewhere, own)
    }
    const all = families.union(everywhere, somewhere)
    const guardCount = frontier.diagrams.guards.filter(Boolean).length
    const most = Math.max(MOST_SELECTIONS, (guardCount * (guardCount + 1)) / 2)
    const groups = [...this.failingGroups, ...this.woven]
    let count = 0
    for (const guards of families.members(all)) {
      const selection = new Set(guards)
      const rejected =
        count < most ? groups.map((group) => tester.rejectedUnder(group, selection)) : [undefined]
      if (rejected.includes(undefined)) break
      for (const patch of rejected.flat()) if (!this.isShownBy(patch!, selection)) this.list(patch!, guards)
      count++
    }
    return families.count(all) - BigInt(count)
  }

  /** Gives every failing patch a selection, even if that is a superset of one under which another patch fails. */
  private listOneForEach(): void {
    const { space } = this.proofContext
    for (const [patch, own] of this.smallest) {
      const [guards] = this.listed.has(patch) ? [] : this.frontier.families.members(own)
      if (guards) this.list(patch, guards)
    }
    const pushing = new Map<string, Selection | undefined>()
    for (const group of this.woven) {
      const selections = group.steps.flatMap(({ patch }) => {
        const { condition } = patch.entry
        if (this.listed.has(patch)) return []
        const least = remembered(pushing, condition.key, () => space.leastWhere(condition))
        return least ? [least] : []
      })
      const affordable = [...new Set(selections)].filter(() => this.proofContext.budget.spend(1))
      this.addSome(this.tester.walk(group, affordable).filter(({ patch }) => !this.listed.has(patch)))
    }
  }

  private narrowTrials(): void {
    const narrowings = new Map<QueuePatch, number>()
    for (const trial of this.unnarrowed) {
      const { patch, selection } = trial
      const done = narrowings.get(patch) ?? 0
      const mayNarrow =
        done < MOST_NARROWINGS && (this.proofContext.budget.left > 0 || !this.listed.has(patch))
      if (!mayNarrow || this.isShownBy(patch, selection)) continue
      narrowings.set(patch, done + 1)
      const guards = this.tester.narrowed(trial)
      const kept = this.listed.get(patch)?.filter((other) => !guards.every((name) => other.includes(name)))
      this.listed.set(patch, [...(kept ?? []), guards])
    }
  }

  private isShownBy(patch: QueuePatch, selection: Selection): boolean {
    return this.listed.get(patch)?.some((guards) => guards.every((name) => selection.has(name))) ?? false
  }

  private list(patch: QueuePatch, guards: string[]): void {
    addTo(this.listed, patch, guards)
  }
}
