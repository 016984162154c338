// What is shared or remembered to spare work must give what the work would.
import fc from 'fast-check'
import { applyPatch } from '../../src/patch/apply/apply-patch.js'
import { shapesOf, shareShapes } from '../../src/patch/apply/change-shapes.js'
import { resolveChanges } from '../../src/patch/changes.js'
import { HunkResults } from '../../src/patch/apply/hunk-results.js'
import { parsePatch } from '../../src/patch/read/parse.js'
import { REGULAR } from '../../src/patch/patch.js'
import { Tree } from '../../src/patch/apply/tree.js'
import { trySteps } from '../../src/proof/attempt.js'
import { denseQueues } from '../support/dense.js'
import { proofContextInMemory } from '../support/memory.js'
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
      .map(({ hunk, start, before, edits, endsInAssumedBlanks }) => ({
        hunk,
        start,
        before,
        edits,
        endsInAssumedBlanks,
      }))
  const shared = versions()
  shareShapes(shared)
  expect(shared.map(factsOf)).toEqual(versions().map(factsOf))
  expect(shapesOf(shared[1])[0].model).toBe(shapesOf(shared[0])[0])
})

test('changes that are alike share their shapes, and each names its own hunk in an issue', () => {
  const long = (end) => ` ${'a'.repeat(400)}\n-b\n+${end}\n`
  const changes = [
    ['', 1, long('c')],
    ['Prose\n\n', 1, long('c')],
    ['', 2, long('c')],
    ['', 2, long('d')],
  ].map(([prose, line, body]) => {
    const text = `${prose}--- a/f\n+++ b/f\n@@ -${line},2 +${line},2 @@\n${body}`
    return resolveChanges(parsePatch(text), 1, false).changes[0]
  })
  shareShapes(changes)
  expect(shapesOf(changes[1])).toBe(shapesOf(changes[0]))
  expect(changes.map(shapesOf).map(([{ start, edits }]) => [start, edits[0].added])).toEqual([
    [0, 'c\n'],
    [0, 'c\n'],
    [1, 'c\n'],
    [1, 'd\n'],
  ])
  const file = { content: 'other\n', mode: REGULAR }
  const tree = new Tree({ entry: () => file }, new HunkResults())
  const issues = changes.slice(0, 2).flatMap((change) => applyPatch(tree, [change], 0))
  expect(issues.map(({ hunk }) => hunk.line)).toEqual([3, 5])
})

test('remembered results are those of pushing afresh, under any fuzz', () => {
  const push = fc.tuple(fc.nat(63), fc.nat(2))
  return forAll(40, [denseQueues(4), listOf(push, 12, 12)], async ({ files }, pushes) => {
    const { source, groups } = await proofContextInMemory(files)
    const results = new HunkResults()
    for (const [chosen, fuzz] of pushes) {
      const steps = groups[0].steps.filter((_, at) => chosen & (1 << at))
      const [remembered, afresh] = [new Tree(source, results), new Tree(source)].map((tree) => {
        const issues = [...trySteps(tree, steps, fuzz).values()].flat()
        return [issues.map(({ kind, hunk, at }) => [kind, hunk, at]), tree.file('f')?.content]
      })
      expect(remembered).toEqual(afresh)
    }
  })
})
