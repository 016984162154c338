// Shortens the `forbid` entries that `fix: forbid` is about to write, and drops those that others imply. For
// example, `+a +b` and `+a -b` become the one entry `+a`.
import { conditionOf } from './condition.js'
import { formatForbidden, signedGuardsOf, type Forbidden } from './constraints.js'
import type { SelectionSpace } from './space.js'

/** Whether the space has a selection that the entry would rule out. */
function rulesOutAny(space: SelectionSpace, entry: Forbidden): boolean {
  return space.exampleWhere(conditionOf(signedGuardsOf(entry), 'git-mq')) !== undefined
}

/** Returns entries that rule out the same selections. Every entry is needed, and none can be shortened. */
export function simplifyForbidden<Item extends { entry: Forbidden }>(
  space: SelectionSpace,
  items: readonly Item[],
): Item[] {
  const stillValid = space.with(items.map(({ entry }) => entry))
  // A guard can go from an entry if the shorter entry rules out no selection that should stay valid.
  const shortest = new Map<string, Item>()
  for (const item of items) {
    let { entry } = item
    for (const name of [...entry.without, ...entry.guards]) {
      const others = (names: readonly string[]): string[] => names.filter((other) => other !== name)
      const shorter = { ...entry, guards: others(entry.guards), without: others(entry.without) }
      if (!rulesOutAny(stillValid, shorter)) entry = shorter
    }
    if (!shortest.has(formatForbidden(entry))) shortest.set(formatForbidden(entry), { ...item, entry })
  }
  // An entry can go if the others rule out all that it does. The longest are tried first.
  const kept = new Set(shortest.values())
  const lengthOf = ({ entry }: Item): number => entry.guards.length + entry.without.length
  for (const item of [...kept].sort((a, b) => lengthOf(b) - lengthOf(a))) {
    kept.delete(item)
    if (rulesOutAny(space.with([...kept].map(({ entry }) => entry)), item.entry)) kept.add(item)
  }
  return [...kept]
}
