import { holds, outcomeOf } from '../../src/guards/condition.js'
import { proveAll, TUNING } from '../../src/proof/prove.js'
import { applyAlone, denseQueues } from '../support/dense.js'
import { proofContextInMemory } from '../support/memory.js'
import { forAll } from '../support/random.js'

const isPart = (small, large) => small.every((name) => large.includes(name))

test.each([
  ['woven, with every comparison of line numbers made', { fewVariants: 0, fewCases: Infinity }, 7, 250],
  ['woven, with comparisons left open at first', { fewVariants: 0, fewCases: 0 }, 7, 250],
  ['listed', { fewVariants: Infinity }, 6, 80],
  ['of up to a dozen guards', TUNING, 12, 15],
])('a dense file %s gives what trying each selection gives', async (_, tuning, mostGuards, runs) => {
  const seen = new Set()
  await forAll(runs, [denseQueues(mostGuards)], async ({ files, valid, isPushed }) => {
    const proofContext = await proofContextInMemory(files)
    const { rejected, inexact, unlisted, sampled, variants } = proveAll(proofContext, tuning)
    const each = new Map(
      valid.map((guards) => [
        guards.join(' '),
        applyAlone(proofContext, ({ index }) => isPushed(index, guards)),
      ]),
    )
    const under = (guards) => each.get(guards.toSorted((a, b) => a.slice(1) - b.slice(1)).join(' '))
    const failing = valid.filter((guards) => under(guards).rejected.size > 0)
    const smallest = failing.filter(
      (guards) => !failing.some((other) => other !== guards && isPart(other, guards)),
    )
    seen.add(failing.length === 0 ? 'proven' : smallest.some(({ length }) => length > 1) ? 'clash' : 'fails')

    expect(sampled).toEqual([])
    expect(unlisted.count).toBe(0n)
    const reported = rejected.map(({ patch, guards }) => `${patch.entry.name} ${guards.join(' ')}`)
    const expected = smallest.flatMap((guards) =>
      [...under(guards).rejected].map(({ entry }) => `${entry.name} ${guards.toSorted().join(' ')}`),
    )
    expect(reported).toEqual(expect.arrayContaining(expected))
    for (const { patch, guards } of rejected) {
      const fails = under(guards).rejected.has(patch)
      expect({ patch: patch.entry.name, guards, fails }).toMatchObject({ fails: true })
      expect(holds(patch.entry.condition, new Set(guards))).toBe(true)
    }
    const [{ conditions }] = proofContext.groups
    expect(variants).toBe(new Set(valid.map((guards) => outcomeOf(conditions, new Set(guards)))).size)
    if (failing.length > 0) return

    const hunksIn = (results) =>
      new Set(
        results.flatMap(({ issues }) =>
          issues.map(({ patch, issue }) => `${patch.path}:${issue.hunk.line} ${issue.kind}`),
        ),
      )
    expect(hunksIn(inexact.map(({ guards }) => under(guards)))).toEqual(hunksIn([...each.values()]))
  })
  expect(seen).toEqual(new Set(['proven', 'clash', 'fails']))
})
