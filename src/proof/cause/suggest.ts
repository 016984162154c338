// Suggests guards for a patch that fails because of another. A suggestion is proven first, unless it is plainly safe.
import { conditionOf, guardsIn, holds, distinctConditions, type Condition } from '../../guards/condition.js'
import { guardsOfConstraint } from '../../guards/constraints.js'
import { distinctGuards, type Guard, type Selection } from '../../guards/guard.js'
import type { FileGroup } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { Budget } from '../budget.js'
import type { Coverage, ProofContext } from '../coverage.js'
import { failsOnlyIn } from '../prove.js'
import { VariantTester } from '../variant-tester.js'

const MOST_CANDIDATES = 12
/** The most budget that proving one candidate may use. */
const CANDIDATE_BUDGET = 5000

/**
 * New guards for a patch that fails under `selection` because of `culprit`. With them the patch can still be pushed, no
 * longer fails, and makes no other patch fail. Undefined if no such guards were found.
 */
export function suggestGuards(
  proofContext: ProofContext,
  patch: QueuePatch,
  culprit: QueuePatch,
  selection: Selection,
  coverage: Coverage,
): Guard[] | undefined {
  const { dialect } = proofContext.queue.series
  if (dialect === 'suse') return undefined
  const own = patch.entry.guards
  const withGuards = (added: readonly Guard[]): { guards: Guard[]; condition: Condition } | undefined => {
    const guards = distinctGuards([...own, ...added])
    const condition = conditionOf(guards, dialect)
    return guards.length > own.length && proofContext.space.exampleWhere(condition)
      ? { guards, condition }
      : undefined
  }
  const apart = keepingApart(patch, coverage)
  // These guards need no new proof: skipping an optional patch gives a plan that another selection has already.
  const certain = apart && isOptional(proofContext, patch) ? withGuards(apart) : undefined
  if (certain) return certain.guards

  const oppositeOf = (name: string): Guard => ({ sign: selection.has(name) ? '-' : '+', name })
  const selectable = guardsIn([culprit.entry.condition]).filter(
    (name) => !proofContext.space.neverSelected.has(name),
  )
  // The candidates avoid the culprit by one of its guards or by all, or else go wherever the culprit goes.
  const additions = [
    ...selectable.slice(0, MOST_CANDIDATES).map((name) => [oppositeOf(name)]),
    selectable.map(oppositeOf),
    culprit.entry.guards,
    apart ?? [],
  ]
  const candidates = new Map(
    additions.flatMap((added) => withGuards(added) ?? []).map((each) => [each.condition.key, each]),
  )
  return [...candidates.values()].find(({ condition }) =>
    isProvenFix(proofContext, patch, condition, coverage),
  )?.guards
}

/**
 * Negative guards that keep the patch out of every selection that it fails under. Undefined unless all of those
 * selections are known.
 */
function keepingApart(patch: QueuePatch, { rejected, unlisted, sampled }: Coverage): Guard[] | undefined {
  if (unlisted.count > 0n || !unlisted.isExact || sampled.length > 0) return undefined
  const own = new Set(patch.entry.guards.map(({ name }) => name))
  const names = new Set<string>()
  for (const { guards } of rejected.filter((failure) => failure.patch === patch)) {
    const name = guards.find((each) => names.has(each)) ?? guards.find((each) => !own.has(each))
    if (name === undefined) return undefined
    names.add(name)
  }
  return [...names].map((name) => ({ sign: '-', name }))
}

/**
 * Whether the patch needs a guard that nothing else names. Leaving the patch out is then the same as not selecting that
 * guard.
 */
function isOptional({ queue, space }: ProofContext, { entry }: QueuePatch): boolean {
  const positives = entry.guards.filter(({ sign }) => sign === '+')
  if (positives.length !== 1) return false
  const { name } = positives[0]!
  return (
    !space.constraints.some((constraint) => guardsOfConstraint(constraint).includes(name)) &&
    queue.series.entries.every(
      (other) => other === entry || other.guards.every((guard) => guard.name !== name),
    )
  )
}

/**
 * Proves the patch's files again with the new condition. True if only patches fail that failed before, and this one is
 * not among them.
 */
function isProvenFix(
  proofContext: ProofContext,
  patch: QueuePatch,
  condition: Condition,
  { rejected }: Coverage,
): boolean {
  const size = Math.min(CANDIDATE_BUDGET, Math.floor(proofContext.budget.leftForExplaining / 2))
  const stillFails = rejected.some(
    (failure) => failure.patch === patch && holds(condition, new Set(failure.guards)),
  )
  if (stillFails || size === 0) return false
  const guarded = { ...patch, entry: { ...patch.entry, condition } }
  const groups = proofContext.groups
    .filter(({ steps }) => steps.some((step) => step.patch === patch))
    .map((group): FileGroup => {
      const steps = group.steps.map((step) => (step.patch === patch ? { ...step, patch: guarded } : step))
      return {
        ...group,
        steps,
        conditions: distinctConditions(steps.map((step) => step.patch.entry.condition)),
      }
    })
  // The proof stops at the first patch that fails under a selection, so one selection is also tried in full.
  const least = proofContext.space.leastWhere(condition)!
  const tester = new VariantTester(proofContext)
  if (groups.some((group) => tester.rejectedUnder(group, least)?.includes(guarded) ?? true)) return false

  const budget = new Budget(size)
  const failing = new Set(rejected.map((failure) => failure.patch))
  // `guarded` is a new object, so it is not in `failing`.
  const isSound = failsOnlyIn({ ...proofContext, groups, budget }, (other) => failing.has(other))
  proofContext.budget.spend(Math.ceil(budget.spent * size))
  return isSound
}
