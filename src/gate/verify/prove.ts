import { remembered } from '../../collections.js'
import { guardsIn, outcomeOf } from '../../guards/condition.js'
import { countSelections } from '../../guards/count.js'
import type { Selection } from '../../guards/guard.js'
import { samplePairs } from '../../guards/pairs.js'
import { variantsOf } from '../../guards/variants.js'
import { counted, listed, quote } from '../../text/words.js'
import { inSeries, type UnratedFinding } from '../findings.js'
import { keyOf, type FileGroup } from '../../queue/file-groups.js'
import { hasConflict, isWhole } from '../../queue/queue.js'
import type { Proof } from '../report.js'
import type { QueueGuards } from '../../queue/queue-guards.js'
import type { Progress } from '../../proof/budget.js'
import type { Failures } from './failures.js'
import type { Prover } from './prover.js'

/** Once the budget is spent, a file with no more variants than this is still proven. */
const SMALL_FILE = 256

/** Tries every variant of every file. */
export function proveAll(
  prover: Prover,
  failures: Failures,
  queueGuards: QueueGuards,
  progress?: Progress,
): { proof: Proof; unrated: UnratedFinding[] } {
  const { queue, space, settings } = prover
  const unrated: UnratedFinding[] = []
  const known = new Map<string, Selection[]>()
  const status = { files: 0, ofFiles: prover.groups.length, variants: 0 }
  let left = settings.budget

  function* counting(selections: readonly Selection[]): Generator<Selection> {
    for (const selection of selections) {
      if (++status.variants % 256 === 0) progress?.(status)
      yield selection
    }
  }

  // The cheapest go first, so that the file that spends the budget is the one reported.
  for (const group of prover.groups.toSorted((a, b) => a.conditions.length - b.conditions.length)) {
    const most = Math.max(left, Math.min(settings.budget, SMALL_FILE))
    const list = (): Selection[] => variantsOf(space, group.conditions, most)
    let variants = group.conditions.length <= 2 ? remembered(known, keyOf(group.conditions), list) : list()
    if (group.conditions.length > 0) left -= variants.length
    if (variants.length > most) {
      const guards = guardsIn(group.conditions).filter((name) => !space.neverSelected.has(name))
      variants = distinctFor(group, samplePairs(space, guards))
      unrated.push(notProven(prover, group, guards, variants.length))
    }
    failures.walk(group, counting(variants))
    status.files++
  }

  const allRead =
    !hasConflict(queue.series) &&
    queue.patches.every((patch) => isWhole(patch) || !queueGuards.exampleFor(patch.entry.condition))
  const selections = countSelections(space, queueGuards.selectable)?.toString() ?? null
  return {
    proof: {
      proven: allRead && unrated.length === 0 && !failures.anyFailed,
      selections,
      variants: status.variants,
    },
    unrated,
  }
}

/** One selection for each variant of the group, in an order that shares the most work. */
export function distinctFor({ conditions }: FileGroup, selections: readonly Selection[]): Selection[] {
  const byOutcome = new Map(selections.map((selection) => [outcomeOf(conditions, selection), selection]))
  return [...byOutcome.keys()].sort().map((outcome) => byOutcome.get(outcome)!)
}

function notProven(
  { queue, settings }: Prover,
  group: FileGroup,
  guards: readonly string[],
  samples: number,
): UnratedFinding {
  const { entry } = group.steps.findLast(({ patch }) => patch.entry.guards.length > 0)!.patch
  const message =
    `${quote(group.path)} is patched under ${counted(guards.length, 'guard')} (${listed(guards)}), and its variants do not fit the budget of ${settings.budget}. ` +
    `Only ${samples} were tried, in which every two of those guards meet in every valid way. Raise "budget", or add constraints.`
  return { rule: 'not-proven', message, ...inSeries(queue, entry, entry.name) }
}
