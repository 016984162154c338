// What is shared or remembered to spare work must give what the work would.
import fc from 'fast-check'
import { shapesOf, shareShapes } from '../../src/patch/change-shapes.js'
import { resolveChanges } from '../../src/patch/changes.js'
import { HunkResults } from '../../src/patch/hunk-results.js'
import { parsePatch } from '../../src/patch/parse.js'
import { Tree } from '../../src/patch/tree.js'
import { trySteps } from '../../src/proof/attempt.js'
import { denseQueues } from '../support/dense.js'
import { proverInMemory } from '../support/memory.js'
import { forAll, listOf } from '../support/random.js'

test('hunks with the same lines share them, and keep their own places, line ends and directions', () => {
  const changeOf = (header, { reverse = false, end = '\n' } = {}) =>
    resolveChanges(parsePatch(`--- a/f${end}+++ b/f${end}${header}${end} a\r\n-b\r\n+c\r\n`), 1, reverse)
      .changes[0]
  const versions = () => [
    changeOf('@@ -1,2 +1,2 @@'),
    changeOf('@@ -5,2 +9,2 @@'),
    changeOf('@@ -5,3 +9,3 @@'),
    changeOf('@@ -5,2 +9,2 @@', { end: '\r\n' }),
    changeOf('@@ -5,2 +9,2 @@', { end: '\r\n', reverse: true }),
  ]
  const factsOf = (change) =>
    shapesOf(change)
      .flatMap((shape) => [shape, shape.reversed])
      .map(({ hunk, start, before, edits, firmTail }) => ({ hunk, start, before, edits, firmTail }))
  const shared = versions()
  shareShapes(shared)
  expect(shared.map(factsOf)).toEqual(versions().map(factsOf))
  expect(shapesOf(shared[1])[0].model).toBe(shapesOf(shared[0])[0])
})

test('remembered results are those of pushing afresh, under any fuzz', () => {
  const push = fc.tuple(fc.nat(63), fc.nat(2))
  return forAll(40, [denseQueues(4), listOf(push, 12, 12)], async ({ files }, pushes) => {
    const { source, groups } = await proverInMemory(files)
    const results = new HunkResults()
    for (const [chosen, fuzz] of pushes) {
      const steps = groups[0].steps.filter((_, at) => chosen & (1 << at))
      const [remembered, afresh] = [new Tree(source, results), new Tree(source)].map((tree) => {
        const misfits = [...trySteps(tree, steps, fuzz).values()].flat()
        return [misfits.map(({ kind, hunk, at }) => [kind, hunk, at]), tree.file('f')?.content]
      })
      expect(remembered).toEqual(afresh)
    }
  })
})
