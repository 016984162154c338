// Tries a queue under many selections, file by file. A file with few variants is tried under each of them. One with
// many is woven if it can be (see weave/weave.ts). docs/how-the-proof-works.md has the method.
import { remembered } from '../collections.js'
import { guardsIn, holds } from '../guards/condition.js'
import { countVariants } from '../guards/count-variants.js'
import { NONE } from '../guards/diagrams.js'
import { NO_SELECTIONS } from '../guards/families.js'
import type { Selection } from '../guards/guard.js'
import { samplePairs } from '../guards/sample-pairs.js'
import { variantsOf } from '../guards/variants.js'
import { forgetShapes, shareShapes } from '../patch/apply/change-shapes.js'
import { release, Tree } from '../patch/apply/tree.js'
import { conditionsKey, type FileGroup } from '../queue/file-groups.js'
import type { QueuePatch } from '../queue/queue.js'
import { applyInPlace } from './attempt.js'
import type { Coverage, ProofContext, SampledGroup } from './coverage.js'
import { Failures } from './failures.js'
import { VariantTester, type Trial } from './variant-tester.js'
import { oneForEachVariant, FEW_VARIANTS } from './walk-variants.js'
import { SelectionsToTry } from './weave/selections-to-try.js'
import { FEW_CASES, weaveSteps } from './weave/weave-steps.js'

/** Tests lower these, so that small queues take the paths that are meant for large ones. */
export interface Tuning {
  fewVariants: number
  fewCases: number
}

export const TUNING: Tuning = { fewVariants: FEW_VARIANTS, fewCases: FEW_CASES }
/** A file with no more conditions than this seldom has several versions of one patch, so its hunks are not shared. */
const FEW_CONDITIONS = 2
/** Once the budget is spent, a file with no more variants than this is still proven, unless `budget` is lower. */
const VARIANTS_PAST_BUDGET = 256
/** Only this many of a file's guards are sampled, since the number of pairs grows with their square. */
export const MOST_SAMPLED_GUARDS = 300
/** The most steps on diagrams for work that does not affect the verdict: notices, and the count of variants. */
const STEPS_FOR_EXTRAS = 200_000

/** Finds the failures under every valid selection. A file that the budget does not cover is only sampled. */
export function proveAll(proofContext: ProofContext, tuning = TUNING): Coverage {
  const prover = new Prover(proofContext)
  for (const group of cheapestFirst(proofContext)) {
    if (!prover.cover(group, tuning)) prover.sample(group)
    prover.endFile()
  }
  return prover.report()
}

/** Whether every selection is covered, and only patches that `mayFail` accepts fail. It stops once it knows. */
export function failsOnlyIn(proofContext: ProofContext, mayFail: (patch: QueuePatch) => boolean): boolean {
  const prover = new Prover(proofContext)
  return cheapestFirst(proofContext).every(
    (group) => prover.cover(group, TUNING) && prover.failing().every(mayFail),
  )
}

/** In this order, the file that uses up the budget is also the one that is reported as not proven. */
function cheapestFirst({ groups }: ProofContext): FileGroup[] {
  return groups.toSorted((a, b) => a.conditions.length - b.conditions.length)
}

/** Finds the failures under the given selections only. */
export function trySelections(proofContext: ProofContext, selections: readonly Selection[]): Coverage {
  const prover = new Prover(proofContext)
  for (const group of proofContext.groups) {
    prover.trySome(group, selections)
    prover.endFile()
  }
  return prover.report()
}

/** Takes one group of files after another, and gathers the results for `report`. */
class Prover {
  private readonly status: { files: number; ofFiles: number; variants: number }
  private readonly tester: VariantTester
  private readonly failures: Failures
  private readonly sampled: SampledGroup[] = []
  /** Many files have the same conditions, so these two caches are keyed by those. */
  private readonly firstVariants = new Map<string, Selection[]>()
  private readonly counts = new Map<string, number | undefined>()
  /** Set once counting has run out of steps. Other files would likely run out too, so it is not tried again. */
  private cannotCount = false

  constructor(private readonly proofContext: ProofContext) {
    this.status = { files: 0, ofFiles: proofContext.groups.length, variants: 0 }
    this.tester = new VariantTester(proofContext)
    this.failures = new Failures(proofContext, this.tester, () => this.showProgress())
  }

  /** Tries every variant of the group, one by one or in a weave. False if the budget does not suffice. */
  cover(group: FileGroup, { fewVariants, fewCases }: Tuning): boolean {
    const { conditions, steps } = group
    // Sharing the parsed hunks between the versions of a patch saves about a fifth of the time on DCEVM's queue.
    if (conditions.length > FEW_CONDITIONS) shareShapes(steps.flatMap(({ changes }) => changes))
    const firstVariants = remembered(this.firstVariants, conditionsKey(conditions), () =>
      variantsOf(this.proofContext.space, conditions, fewVariants),
    )
    if (firstVariants.length <= fewVariants) return this.tryEachVariant(group, firstVariants)
    return this.weave(group, fewCases) || this.tryEachVariant(group)
  }

  failing(): QueuePatch[] {
    return this.failures.patches
  }

  /** False if the group is not a single text file, or the budget does not suffice. */
  private weave(group: FileGroup, fewCases: number): boolean {
    const { space } = this.proofContext
    // The first try leaves costly comparisons of line numbers open. It is repeated exactly if a failure depends on one,
    // and within a limit if only a notice does.
    let woven = this.weaveWithin(group, fewCases, Infinity)
    if (woven?.isInDoubt) woven = this.weaveWithin(group, Infinity, Infinity)
    else if (woven?.toTry.isInDoubt) woven = this.weaveWithin(group, Infinity, STEPS_FOR_EXTRAS) ?? woven
    if (!woven) return false
    // Of the unguarded patches at the start, the weave reports only rejects. Any one selection shows their fuzz.
    this.tester.walk(group, oneForEachVariant(group, [space.example()!, ...woven.toTry.selections]))
    this.status.variants = Math.min(Number.MAX_VALUE, this.status.variants + this.variantCount(group))
    return true
  }

  /** False if the variants do not fit the budget. `listed` has them all, if they are known already. */
  private tryEachVariant(group: FileGroup, listed?: readonly Selection[]): boolean {
    const { budget, space } = this.proofContext
    const { conditions } = group
    const most = Math.max(budget.variants, Math.min(budget.size, VARIANTS_PAST_BUDGET))
    const variants = listed ?? variantsOf(space, conditions, most)
    if (conditions.length > 0) budget.variants -= variants.length
    if (variants.length > most) return false
    this.failures.addAll(group, this.walk(group, variants))
    return true
  }

  /** Tries selections that combine every two guards, for a group that `cover` gave up on. */
  sample(group: FileGroup): void {
    const { space } = this.proofContext
    const guards = guardsIn(group.conditions).filter((name) => !space.neverSelected.has(name))
    const samples = this.trySome(group, samplePairs(space, guards.slice(0, MOST_SAMPLED_GUARDS)))
    this.sampled.push({ group, guards, samples })
  }

  /** Tries the group under the selections, and returns how many different variants they have. */
  trySome(group: FileGroup, selections: readonly Selection[]): number {
    const variants = oneForEachVariant(group, selections)
    this.failures.addSome(this.walk(group, variants))
    return variants.length
  }

  endFile(): void {
    this.status.files++
    this.showProgress()
  }

  report(): Coverage {
    const { tester, sampled, status } = this
    return {
      ...this.failures.report(),
      inexact: tester.inexactExamples(),
      wandering: tester.wanderingHunks(),
      sampled,
      variants: status.variants,
    }
  }

  /** How many variants the group has, or 1 if they cannot be counted. */
  private variantCount({ conditions }: FileGroup): number {
    const { budget, space } = this.proofContext
    const count = (): number => countVariants(this.failures.frontier.diagrams, space.constraints, conditions)
    const variants = remembered(this.counts, conditionsKey(conditions), () =>
      this.cannotCount ? undefined : budget.withinSteps(STEPS_FOR_EXTRAS, count),
    )
    this.cannotCount ||= variants === undefined
    return variants ?? 1
  }

  /**
   * Weaves the group in at most `mostSteps` on diagrams, and records its failures. Undefined if it cannot. The result
   * `isInDoubt` if some selection may or may not fail, because a comparison of line numbers was left open.
   */
  private weaveWithin(
    group: FileGroup,
    mostCases: number,
    mostSteps: number,
  ): { toTry: SelectionsToTry; isInDoubt: boolean } | undefined {
    const { failures, proofContext } = this
    return proofContext.budget.withinSteps(mostSteps, () => {
      const { frontier } = failures
      const { families } = frontier
      const toTry = new SelectionsToTry(frontier)
      let doubtful = NO_SELECTIONS
      const isWoven = weaveSteps(group.steps, proofContext, frontier, mostCases, {
        rejected(patch, when) {
          if (when === NONE) return
          const sure = frontier.smallestSure(when)
          doubtful = families.union(
            doubtful,
            families.withoutSupersetsOf(frontier.smallestPossible(when), sure),
          )
          failures.addWoven(group, patch, sure)
        },
        placed: ({ hunks }) => hunks.forEach((hunk) => toTry.addFor(hunk)),
      })
      if (!isWoven) return undefined
      failures.woven.add(group)
      return { toTry, isInDoubt: frontier.stillOpen(doubtful) !== NO_SELECTIONS }
    })
  }

  /**
   * Applies each variant, and returns the rejects. The memory of a file without any is freed, since no failure has to
   * be explained with it.
   */
  private walk(group: FileGroup, variants: readonly Selection[]): Trial[] {
    // A file without guards whose hunks all match at their stated lines needs no search.
    const isExact =
      group.conditions.length === 0 && variants.length > 0 && this.appliesExactly(group, variants[0]!)
    if (isExact) this.status.variants++
    const rejects = isExact ? [] : this.tester.walk(group, this.counting(variants))
    if (rejects.length > 0) return rejects
    for (const { changes } of group.steps) forgetShapes(changes)
    release(this.proofContext.source, group.path)
    return rejects
  }

  private appliesExactly({ paths, steps }: FileGroup, selection: Selection): boolean {
    const pushed = steps.filter(({ patch }) => holds(patch.entry.condition, selection))
    return applyInPlace(new Tree(this.proofContext.source), { paths, steps: pushed })
  }

  /** Passes the selections on, and counts them for the progress line. */
  private *counting(selections: readonly Selection[]): Generator<Selection> {
    for (const selection of selections) {
      if (++this.status.variants % 256 === 0) this.showProgress()
      yield selection
    }
  }

  private showProgress(): void {
    const { budget } = this.proofContext
    budget.progress?.({ ...this.status, spent: budget.spent })
  }
}
