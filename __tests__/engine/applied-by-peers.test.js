// Holds `applied-by` to the real GNU patch and `git apply` on random hunks, and the weave to trying every selection.
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { holds } from '../../src/guards/condition.js'
import { ObstacleFinder } from '../../src/rules/applied-by/find-obstacles.js'
import { findDoubts } from '../../src/rules/applied-by/woven-doubts.js'
import { predict, refreshFor, runTool } from '../support/applied-by.js'
import { applyAlone, denseQueues, driftingQueues } from '../support/dense.js'
import { describeWith } from '../support/folders.js'
import { proofContextInMemory } from '../support/memory.js'
import { forAll, listOf } from '../support/random.js'

const rarely = (usual, ...others) => fc.constantFrom(...Array(3 * others.length).fill(usual), ...others)
// With few different lines, a hunk matches in several places, which is where the tools part ways.
const line = fc.oneof(
  fc.constantFrom('a\n', 'b\n', '\n'),
  fc.nat(40).map((number) => `line ${number}\n`),
)
const hunk = fc.record({
  gap: fc.nat(9),
  removed: fc.nat(2),
  added: listOf(line, 0, 2),
  context: fc.constantFrom(3, 2, 1, 1, 0),
  uneven: rarely(0, 1, -1, 2),
  misnumbered: rarely(0, -4, 3),
})
const trial = fc.record({
  lines: fc.oneof(
    listOf(line, 4, 30),
    listOf(line, 3, 8).map((block) => [...block, ...block, ...block, ...block]),
  ),
  hunks: listOf(hunk, 1, 3),
  drift: listOf(fc.tuple(fc.nat(), rarely(0, 1), listOf(line, 0, 4)), 0, 2),
  isShuffled: rarely(false, true),
  lacksNewline: rarely(false, true),
  crlf: rarely('', 'file', 'file and hunks', 'file and patch', 'patch'),
  reverse: rarely(false, true),
  fuzz: fc.constantFrom(2, 2, 0, 1, 3),
})

/** A patch written for `lines`, and the file that it meets after upstream's `drift`. */
function build({ lines, hunks, drift, isShuffled, lacksNewline, crlf, reverse, fuzz }) {
  const old = lacksNewline ? [...lines, 'end'] : lines
  const [minus, plus] = reverse ? ['+', '-'] : ['-', '+']
  const marked = (mark, texts) =>
    texts.map((text) => mark + text + (text.endsWith('\n') ? '' : '\n\\ No newline at end of file\n'))
  let end = 0
  let growth = 0
  const written = hunks.flatMap(({ gap, removed, added, context, uneven, misnumbered }) => {
    const start = end + gap
    if (start > lines.length) return []
    end = Math.min(lines.length, start + removed)
    const news = added.length > 0 || end > start ? added : ['new\n']
    const above = old.slice(Math.max(0, start - context), start)
    const below = old.slice(end, end + Math.max(0, context - uneven))
    const range = (first, count) => `${Math.max(0, first + misnumbered) + Math.min(1, count)},${count}`
    const ranges = [
      range(start - above.length, above.length + end - start + below.length),
      range(start - above.length + growth, above.length + news.length + below.length),
    ]
    growth += news.length - (end - start)
    if (reverse) ranges.reverse()
    const body = [
      marked(' ', above),
      marked(minus, old.slice(start, end)),
      marked(plus, news),
      marked(' ', below),
    ].flat()
    const withCr = (text) => text.replace(/^(.*)\n$/, '$1\r\n')
    return `@@ -${ranges[0]} +${ranges[1]} @@\n${(crlf === 'file and hunks' ? body.map(withCr) : body).join('')}`
  })
  const drifted = drift.reduce(
    (all, [at, removed, added]) => all.toSpliced(at % all.length, removed, ...added),
    old,
  )
  const patch = `--- a/f\n+++ b/f\n${(isShuffled ? written.reverse() : written).join('')}`
  const toCrlf = (text, part) => (crlf.includes(part) ? text.replaceAll('\n', '\r\n') : text)
  return {
    options: [`--fuzz=${fuzz}`, ...(reverse ? ['-R'] : [])],
    source: { f: toCrlf(drifted.join(''), 'file') },
    patch: written.length > 0 && toCrlf(patch, 'patch'),
  }
}

describeWith('patch').each(['patch', 'git'])('applied-by: %s', (name) => {
  test('a patch has a finding exactly if the real tool fails or leaves another file', async () => {
    const seen = new Set()
    await forAll(100, [trial], async (input) => {
      const { source, patch, options } = build(input)
      fc.pre(patch)
      const { tree, finding } = await predict(name, source, patch, options)
      fc.pre(tree)
      const theirs = runTool(name, source, patch, options)
      const outcome = !theirs ? 'refuse' : isDeepStrictEqual(theirs, tree) ? 'same' : 'differently'
      seen.add(outcome)
      if (outcome === 'same') expect(finding).toBeUndefined()
      else expect(finding?.problem).toMatch(new RegExp(`${outcome}|would not apply`))
    })
    expect(seen).toEqual(new Set(['same', 'refuse', 'differently']))
  })

  test('where the finding says that a refresh helps, the real tool then gives the same file', async () => {
    const seen = new Set()
    await forAll(40, [trial], async (input) => {
      const { source, patch, options } = build(input)
      fc.pre(patch)
      const { tree, finding } = await predict(name, source, patch, options)
      fc.pre(finding)
      const { isPromised, refreshed } = await refreshFor(name, source, patch, options)
      seen.add(isPromised)
      if (isPromised) expect(runTool(name, source, refreshed, options)).toEqual(tree)
    })
    expect(seen).toEqual(new Set([true, false]))
  })
})

describe.each(['patch', 'git'])('applied-by: %s, under every selection', (name) => {
  test('the weave finds an obstacle whenever trying each selection does', async () => {
    const seen = new Set()
    await forAll(
      100,
      [fc.oneof(denseQueues(3), driftingQueues(5)), rarely(false, true)],
      async ({ files, valid }, isCut) => {
        const second = files['patches/p1.patch']
        const context = await proofContextInMemory({
          ...files,
          'patches/p1.patch': isCut ? second.slice(0, -1) : second,
        })
        const [group] = context.groups
        const selections = valid.map((guards) => new Set(guards))
        // The weave skips the supersets of a selection under which a patch fails, since the gate fails there anyway.
        const isPushedUnder =
          (selection) =>
          ({ condition }) =>
            holds(condition, selection)
        fc.pre(
          selections.every((selection) => applyAlone(context, isPushedUnder(selection)).rejected.size === 0),
        )
        const byBruteForce = new ObstacleFinder(name, context).under(group, selections)
        const { found, isComplete } = new ObstacleFinder(name, context, 0).underAll(group)
        expect(isComplete).toBe(true)
        expect(found.length > 0).toBe(byBruteForce.length > 0)
        if (findDoubts(name, context, group, Infinity)) seen.add(found.length > 0)
      },
    )
    expect(seen).toEqual(new Set([true, false]))
  })
})
