// Shortens the `forbid` entries that `fix: forbid` is about to write, and drops those that others imply.
import { conditionOf } from './condition.js'
import { formatForbidden, signedGuardsOf, type Forbidden } from './constraints.js'
import type { SelectionSpace } from './space.js'

function allows(space: SelectionSpace, entry: Forbidden): boolean {
  return space.exampleWhere(conditionOf(signedGuardsOf(entry), 'git-mq')) !== undefined
}

/** Gives entries that rule out the same selections. Every entry is needed, and none can be shortened. */
export function simplifyForbidden<Item extends { entry: Forbidden }>(
  space: SelectionSpace,
  items: readonly Item[],
): Item[] {
  const stillValid = space.with(items.map(({ entry }) => entry))
  const shortest = new Map<string, Item>()
  for (const item of items) {
    let { entry } = item
    for (const name of [...entry.without, ...entry.guards]) {
      const others = (names: readonly string[]): string[] => names.filter((other) => other !== name)
      const shorter = { ...entry, guards: others(entry.guards), without: others(entry.without) }
      if (!allows(stillValid, shorter)) entry = shorter
    }
    if (!shortest.has(formatForbidden(entry))) shortest.set(formatForbidden(entry), { ...item, entry })
  }
  const kept = new Set(shortest.values())
  const lengthOf = ({ entry }: Item): number => entry.guards.length + entry.without.length
  for (const item of [...kept].sort((a, b) => lengthOf(b) - lengthOf(a))) {
    kept.delete(item)
    if (allows(space.with([...kept].map(({ entry }) => entry)), item.entry)) kept.add(item)
  }
  return [...kept]
}
