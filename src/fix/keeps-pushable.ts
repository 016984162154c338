// Checks that new `forbid` entries lock no patch out. It is not in forbid.ts, so that a hint does not load YAML.
import { distinctConditions } from '../guards/condition.js'
import type { Forbidden } from '../guards/constraints.js'
import type { SelectionSpace } from '../guards/space.js'
import type { Queue } from '../queue/queue.js'

/** Whether the entries leave some valid selection, and one for every patch that has one. */
export function keepsPushable(
  { series }: Queue,
  space: SelectionSpace,
  entries: readonly Forbidden[],
): boolean {
  const left = space.with(entries)
  const conditions = distinctConditions(series.entries.map(({ condition }) => condition))
  return (
    left.example() !== undefined &&
    conditions.every((condition) => left.exampleWhere(condition) ?? !space.exampleWhere(condition))
  )
}
