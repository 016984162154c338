import { conditionOf, guardsIn, openConditions } from '../../guards/condition.js'
import { distinctGuards, type Guard, type Selection } from '../../guards/guard.js'
import { variantsOf } from '../../guards/variants.js'
import type { Step } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { isFailure, keyOfMisfit } from '../../proof/attempt.js'
import type { Prover } from './prover.js'
import { walkVariants } from '../../proof/walk.js'

const MOST_CANDIDATES = 12
const MOST_VARIANTS = 4096

/** Guards for a failing patch under which it can still be pushed, never fails, and makes no other patch fail. */
export function suggestGuards(
  prover: Prover,
  patch: QueuePatch,
  culprit: QueuePatch | undefined,
  selection: Selection,
  known: ReadonlySet<string>,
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
  { groups, space, source, settings }: Prover,
  patch: QueuePatch,
  guarded: QueuePatch,
  known: ReadonlySet<string>,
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
      walkVariants(steps, sound ? variants : [], source, settings.fuzz, (patchMisfit) => {
        if (
          isFailure(patchMisfit) &&
          !patchMisfit.waitsFor &&
          (patchMisfit.patch === guarded || !known.has(keyOfMisfit(patchMisfit)))
        ) {
          sound = false
        }
      })
      return sound
    })
}
