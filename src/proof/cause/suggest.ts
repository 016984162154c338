// Guards that mend a failing patch. None is offered unless it is shown to.
import { conditionOf, guardsIn, holds, openConditions, type Condition } from '../../guards/condition.js'
import { guardsOfConstraint } from '../../guards/constraints.js'
import { distinctGuards, type Guard, type Selection } from '../../guards/guard.js'
import type { FileGroup } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { Budget } from '../budget.js'
import type { Coverage, ProofContext } from '../coverage.js'
import { failsOnlyIn } from '../prove.js'
import { Survey } from '../survey.js'

const MOST_CANDIDATES = 12
/** What the proof of one candidate may take. */
const CANDIDATE_BUDGET = 5000

/** Guards under which the patch can still be pushed, no longer fails, and makes no other patch fail. */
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
  const surely = apart && isOptional(proofContext, patch) ? withGuards(apart) : undefined
  if (surely) return surely.guards

  const away = (name: string): Guard => ({ sign: selection.has(name) ? '-' : '+', name })
  const selectable = guardsIn([culprit.entry.condition]).filter(
    (name) => !proofContext.space.neverSelected.has(name),
  )
  const additions = [
    ...selectable.slice(0, MOST_CANDIDATES).map((name) => [away(name)]),
    selectable.map(away),
    culprit.entry.guards,
    apart ?? [],
  ]
  const candidates = new Map(
    additions.flatMap((added) => withGuards(added) ?? []).map((each) => [each.condition.key, each]),
  )
  return [...candidates.values()].find(({ condition }) => mends(proofContext, patch, condition, coverage))
    ?.guards
}

/** Negative guards that keep the patch out of every selection that it fails under. */
function keepingApart(patch: QueuePatch, { rejected, unlisted, sampled }: Coverage): Guard[] | undefined {
  if (unlisted.count > 0n || !unlisted.isExact || sampled.length > 0) return undefined
  const own = new Set(patch.entry.guards.map(({ name }) => name))
  const names = new Set<string>()
  for (const { guards } of rejected.filter((witness) => witness.patch === patch)) {
    const name = guards.find((each) => names.has(each)) ?? guards.find((each) => !own.has(each))
    if (name === undefined) return undefined
    names.add(name)
  }
  return [...names].map((name) => ({ sign: '-', name }))
}

/** It needs a guard that nothing else names. Leaving it out then gives what a selection without that guard gives already. */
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

function mends(
  proofContext: ProofContext,
  patch: QueuePatch,
  condition: Condition,
  { rejected }: Coverage,
): boolean {
  const size = Math.min(CANDIDATE_BUDGET, Math.floor(proofContext.budget.left / 2))
  const stillFails = rejected.some(
    (witness) => witness.patch === patch && holds(condition, new Set(witness.guards)),
  )
  if (stillFails || size === 0) return false
  const guarded = { ...patch, entry: { ...patch.entry, condition } }
  const groups = proofContext.groups
    .filter(({ steps }) => steps.some((step) => step.patch === patch))
    .map((group): FileGroup => {
      const steps = group.steps.map((step) => (step.patch === patch ? { ...step, patch: guarded } : step))
      return { ...group, steps, conditions: openConditions(steps.map((step) => step.patch.entry.condition)) }
    })
  // A weave does not look behind another patch's failure, so one selection is tried for real.
  const least = proofContext.space.leastWhere(condition)!
  const survey = new Survey(proofContext)
  if (groups.some((group) => survey.rejectedUnder(group, least)?.includes(guarded) ?? true)) return false

  const budget = new Budget(size)
  const failing = new Set(rejected.map((witness) => witness.patch))
  const isSound = failsOnlyIn({ ...proofContext, groups, budget }, (other) => failing.has(other))
  proofContext.budget.spend(Math.ceil(budget.spent * size))
  return isSound
}
