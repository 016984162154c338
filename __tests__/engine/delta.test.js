import fc from 'fast-check'
import { deflateSync } from 'node:zlib'
import { applyBinary } from '../../src/patch/binary.js'
import { deltaOf, spansBetween } from '../../src/git/delta.js'
import { forAll, listOf } from '../support/random.js'

test('a delta turns its base into its target', () => {
  const base = fc
    .tuple(fc.nat(70_000), fc.constantFrom(1, 7, 251))
    .map(([length, period]) => Buffer.from(Array.from({ length }, (_, at) => at % period)))
  const edits = listOf(fc.tuple(fc.nat(), fc.constantFrom(0, 20, 300), fc.constantFrom(0, 20, 300)), 0, 4)
  return forAll(100, [base, edits], (from, splices) => {
    const to = splices.reduce((bytes, [place, removed, added]) => {
      const at = place % (bytes.length + 1)
      return Buffer.concat([bytes.subarray(0, at), Buffer.alloc(added, 255), bytes.subarray(at + removed)])
    }, from)
    const delta = deltaOf(from.length, to.length, spansBetween(from, to))
    const result = applyBinary(from.toString('latin1'), {
      kind: 'delta',
      size: delta.length,
      deflated: deflateSync(delta),
    })
    expect(result === to.toString('latin1')).toBe(true)
  })
})
