// The key of a condition stands for it in caches, and in the comparison with a base that may have another dialect.
import { conditionOf, holds } from '../../src/guards/condition.js'

const GUARDS = ['+', '-'].flatMap((sign) => [
  { sign, name: 'a' },
  { sign, name: 'b' },
  { sign, name: '' },
])
const LISTS = [
  ...GUARDS.map((guard) => [guard]),
  ...GUARDS.flatMap((first) => GUARDS.map((second) => [first, second])),
]
const SELECTIONS = [[], ['a'], ['b'], ['a', 'b']].map((names) => new Set(names))

test('conditions with one key hold under the same selections, in every dialect', () => {
  const outcomesByKey = new Map()
  for (const dialect of ['git-mq', 'mercurial', 'suse']) {
    for (const guards of LISTS) {
      const condition = conditionOf(guards, dialect)
      const { key } = condition
      const outcomes = SELECTIONS.map((selection) => holds(condition, selection))
      if (!outcomesByKey.has(key)) outcomesByKey.set(key, outcomes)
      expect({ key, outcomes }).toEqual({ key, outcomes: outcomesByKey.get(key) })
    }
  }
})
