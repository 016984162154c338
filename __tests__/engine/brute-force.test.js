import fc from 'fast-check'
import { conditionOfGuard } from '../../src/guards/condition.js'
import { samplePairs } from '../../src/guards/sample-pairs.js'
import { SelectionSpace } from '../../src/guards/space.js'
import { parseConfig } from '../../src/settings/parse-config.js'
import { gateInMemory } from '../support/memory.js'
import { configs, guardLists, isValid, NAMES, pushes, seriesOf, validSelections } from '../support/oracle.js'
import { forAll, listOf } from '../support/random.js'
import { create, edit, FILE, move, queue, remove } from '../support/samples.js'

const EDITS = ['f.txt', 'g.txt'].flatMap((path) =>
  [5, 15, 25].map((at) => [path, (n) => edit(at + (n % 2 ? 0 : 10), `by ${n}`, { path })]),
)
const DIFFS = [
  ...EDITS.map(([, diff]) => diff),
  () => edit(5, 'first'),
  () => edit(5, 'second', { from: 'first' }),
  () => edit(7),
  () => move('f.txt', 'h.txt'),
  () => move('g.txt', 'h.txt', 'copy'),
  () => move('f.txt', 'g.txt') + move('g.txt', 'f.txt'),
  () => edit(30, 'moved', { path: 'h.txt' }),
  () => create('x'),
  () => remove('x'),
  () => create('x/y'),
  () => remove('dir/only'),
  () => create('dir'),
]
const FAILURES = ['merged', 'partly-merged', 'blocked', 'conflicts']
const NOTES = ['fuzzy-hunk', 'ambiguous-hunk']

function filesOf(dialect, config, patches) {
  const texts = patches.map(({ diffs }, at) => [`p${at}.patch`, diffs.map((diff) => diff(at)).join('')])
  const series = seriesOf(
    dialect,
    patches.map(({ guards }) => guards),
  )
  const source = { 'g.txt': FILE, 'dir/only': 'made\n' }
  return queue(
    series,
    { ...Object.fromEntries(texts), 'qgate.yml': JSON.stringify({ ...config, dialect }) },
    source,
  )
}

describe.each(['git-mq', 'mercurial', 'suse'])('against brute force, in the %s dialect', (dialect) => {
  const planOf = (patches, selection) =>
    patches.flatMap(({ guards }, at) => (pushes(dialect, guards, selection) ? [`p${at}.patch`] : []))
  const oneFileEach = listOf(
    fc.record({ guards: guardLists(dialect), edit: fc.constantFrom(...EDITS) }),
    1,
    7,
  ).map((patches) => patches.map(({ guards, edit: [path, diff] }) => ({ guards, path, diffs: [diff] })))
  const guardsOf = (row) => row.guards.split(' ').filter(Boolean)

  test('the plan and never-pushable are exact', () =>
    forAll(100, [configs, oneFileEach, fc.subarray(NAMES)], async (config, patches, selection) => {
      const { plan, neverPushable } = await gateInMemory(filesOf(dialect, config, patches), {
        'selected-guards': selection.join(' '),
      })
      expect(plan.patches.map(({ name }) => name)).toEqual(planOf(patches, selection))
      const pushable = validSelections(config, true).flatMap((valid) => planOf(patches, valid))
      expect(neverPushable).toEqual(
        patches.map((_, at) => `p${at}.patch`).filter((name) => !pushable.includes(name)),
      )
    }))

  test('the proof finds just what trying each selection finds, with every smallest one that fails', async () => {
    const anyPatches = listOf(
      fc.record({ guards: guardLists(dialect), diffs: listOf(fc.constantFrom(...DIFFS), 1, 2) }),
      1,
      5,
    )
    const verdicts = new Set()
    await forAll(100, [configs, anyPatches], async (config, patches) => {
      const files = filesOf(dialect, config, patches)
      const alone = (selection) =>
        gateInMemory(files, { verify: 'selection', 'selected-guards': selection.join(' ') })
      const failingIn = ({ fates }) =>
        fates.filter(({ fate }) => FAILURES.includes(fate)).map(({ name }) => name)
      const isPart = (small, large) =>
        small.length < large.length && small.every((name) => large.includes(name))

      const all = await gateInMemory(files, { verify: 'all' })
      const valid = validSelections(config)
      const each = new Map(
        await Promise.all(valid.map(async (selection) => [String(selection), await alone(selection)])),
      )
      const failing = valid.filter((selection) => !each.get(String(selection)).tree)
      verdicts.add(all.proof.proven)
      expect(all.proof).toMatchObject({ proven: failing.length === 0, selections: String(valid.length) })
      const shown = all.findings.filter(({ rule, selection }) => selection && !NOTES.includes(rule))
      const smallest = failing.filter((selection) => !failing.some((other) => isPart(other, selection)))
      expect(shown.map(({ selection }) => selection)).toEqual(expect.arrayContaining(smallest))
      for (const { patch, selection } of shown) {
        expect(failingIn(each.get(String(selection)))).toContain(patch)
      }
      if (all.fates.some(({ fate }) => fate === 'merged')) return
      expect(new Set(failingIn(all))).toEqual(new Set([...each.values()].flatMap(failingIn)))
    })
    expect(verdicts).toEqual(new Set([true, false]))
  })

  test.each(['each', 'distinct', 'covering'])(
    'the %s matrix has valid rows that do what it promises',
    (matrix) =>
      forAll(100, [configs, oneFileEach], async (config, patches) => {
        const files = filesOf(dialect, config, patches)
        const rows = (await gateInMemory(files, { matrix })).matrix.include
        const valid = validSelections(config)
        const seenBy = (selections, view) =>
          new Set(selections.flatMap((selection) => view(planOf(patches, selection))))
        const byFile = (plan) =>
          ['f.txt', 'g.txt'].map((path) => `${path} ${plan.filter((name) => patches[name[1]].path === path)}`)
        const view = { each: (plan) => plan, distinct: String, covering: byFile }[matrix]

        expect(seenBy(rows.map(guardsOf), view)).toEqual(seenBy(valid, view))
        expect(new Set(rows.map(({ name }) => name)).size).toBe(rows.length)
        expect(seenBy(rows.map(guardsOf), String).size).toBe(rows.length)
        for (const row of rows) {
          expect(valid).toContainEqual(guardsOf(row))
          const { plan } = await gateInMemory(files, { 'selected-guards': row.guards })
          expect(row.digest).toEqual(plan.digest)
          expect(row.count).toEqual(plan.patches.length)
        }
        if (matrix !== 'each') return
        const plans = seenBy(rows.map(guardsOf), String)
        for (const selection of valid.filter(({ length }) => length <= 1)) {
          expect(plans).toContain(String(planOf(patches, selection)))
        }
      }),
  )
})

test('sampling meets every valid pair of guards', () =>
  forAll(200, [configs], (config) => {
    const { constraints } = parseConfig(JSON.stringify(config), 'qgate.yml')
    const pairsIn = (selections) =>
      new Set(
        selections.flatMap((selection) =>
          NAMES.flatMap((a) => NAMES.map((b) => `${a}${selection.includes(a)}${b}${selection.includes(b)}`)),
        ),
      )
    const samples = samplePairs(new SelectionSpace(constraints, new Set(config.parked)), NAMES).map(
      (sample) => [...sample],
    )
    expect(samples.every((sample) => isValid(config, sample))).toBe(true)
    expect(pairsIn(samples)).toEqual(pairsIn(validSelections(config)))
  }))

test('a contradiction is found behind any number of unrelated groups', () => {
  const unrelated = Array.from({ length: 40 }, (_, at) => ({
    kind: 'exactly-one',
    guards: [`x${at}`, `y${at}`, `z${at}`],
  }))
  const core = [
    { kind: 'exactly-one', guards: ['a', 'b'] },
    { kind: 'exactly-one', guards: ['c', 'd'] },
    { kind: 'at-most-one', guards: ['a', 'b', 'c', 'd'] },
  ]
  expect(new SelectionSpace([...core, ...unrelated]).example()).toBeUndefined()
  expect(
    new SelectionSpace([...core.slice(1), ...unrelated]).exampleWhere(conditionOfGuard('x3')).has('x3'),
  ).toBe(true)
})
