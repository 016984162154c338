import { conditionOf, guardsIn, openConditions } from '../../guards/condition.js'
import { distinctGuards, type Guard, type Selection } from '../../guards/guard.js'
import { variantsOf } from '../../guards/variants.js'
import type { Step } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { isFailure } from '../../proof/attempt.js'
import type { Coverage, Prover } from '../../proof/coverage.js'
import { walkVariants } from '../../proof/walk.js'

const MOST_CANDIDATES = 12
const MOST_VARIANTS = 4096

/** Guards for a failing patch under which it can still be pushed, never fails, and makes no other patch fail. */
export function suggestGuards(
  prover: Prover,
  patch: QueuePatch,
  culprit: QueuePatch | undefined,
  selection: Selection,
  known: Coverage,
): Guard[] | undefined {
  const { dialect } = prover.queue.series
  if (dialect === 'suse' || !culprit) return undefined
  const own = patch.entry.guards
  const away = (name: string): Guard => ({ sign: selection.has(name) ? '-' : '+', name })
  const selectable = guardsIn([culprit.entry.condition]).filter(
    (name) => !prover.space.neverSelected.has(name),
  )
  const additions = [
    ...selectable.slice(0, MOST_CANDIDATES).map((name) => [away(name)]),
    selectable.map(away),
    culprit.entry.guards,
  ]
  for (const added of additions) {
    const guards = distinctGuards([...own, ...added])
    const condition = conditionOf(guards, dialect)
    if (guards.length === own.length || !prover.space.exampleWhere(condition)) continue
    if (mends(prover, patch, { ...patch, entry: { ...patch.entry, condition } }, known)) return guards
  }
  return undefined
}

function mends(
  { groups, space, source, fuzz }: Prover,
  patch: QueuePatch,
  guarded: QueuePatch,
  known: Coverage,
): boolean {
  return groups
    .filter(({ steps }) => steps.some((step) => step.patch === patch))
    .every((group) => {
      const steps = group.steps.map((step): Step =>
        step.patch === patch ? { ...step, patch: guarded } : step,
      )
      const variants = variantsOf(
        space,
        openConditions(steps.map((step) => step.patch.entry.condition)),
        MOST_VARIANTS,
      )
      let sound = variants.length <= MOST_VARIANTS
      walkVariants(steps, sound ? variants : [], source, fuzz, (patchMisfit) => {
        if (
          isFailure(patchMisfit) &&
          (patchMisfit.patch === guarded ||
            !known.rejected.some((witness) => witness.patch === patchMisfit.patch))
        ) {
          sound = false
        }
      })
      return sound
    })
}
