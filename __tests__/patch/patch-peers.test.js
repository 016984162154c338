import fc from 'fast-check'
import { parsePatch } from '../../src/patch/read/parse.js'
import { shapeOf } from '../../src/patch/apply/shape.js'
import { describeWith, folder, read, tool, write } from '../support/folders.js'
import { gateInMemory } from '../support/memory.js'
import { forAll, listOf } from '../support/random.js'

// Few different lines make look-alikes, which is where matchers part ways.
const line = fc.oneof(
  fc.constantFrom('a\n', 'b\n', '\n'),
  fc.nat(60).map((number) => `line ${number}\n`),
)
const splices = (most) => listOf(fc.tuple(fc.nat(), fc.nat(2), listOf(line, 0, 2)), 1, most)
const spliced = (lines, edits) =>
  edits.reduce((all, [at, removed, added]) => all.toSpliced(at % (all.length + 1), removed, ...added), lines)

const shapesIn = (patch) => parsePatch(patch).diffs[0].hunks.map((hunk) => shapeOf(hunk, false))

function fitsUnevenly(patch, target) {
  return shapesIn(patch).some(
    ({ lead, trail, before }) => lead !== trail && Math.min(lead, trail) > 0 && target.includes(before),
  )
}

describeWith('patch', 'diff')('against GNU patch', () => {
  const root = folder()
  const diffOf = (old, fresh, format) =>
    tool(write(root, { old, fresh }), 'diff', [format, '--label=a/f', '--label=b/f', 'old', 'fresh']).stdout

  async function ours(content, patch, options = '') {
    const files = { f: content, 'patches/series': `p ${options}`, 'patches/p': patch }
    const { tree, findings } = await gateInMemory(files, { verify: 'selection' })
    return { content: tree && (tree.file('f')?.content ?? ''), findings }
  }

  test('every format goes forward and back exactly, with or without final newlines', () => {
    const formats = fc.constantFrom('-U0', '-U1', '-U3', '-C0', '-C1', '-C3')
    return forAll(
      120,
      [listOf(line, 0, 25), splices(4), formats, fc.constantFrom('', 'end'), fc.constantFrom('', 'end')],
      async (lines, edits, format, oldEnd, newEnd) => {
        const [old, fresh] = [lines.join('') + oldEnd, spliced(lines, edits).join('') + newEnd]
        fc.pre(old !== fresh)
        const patch = diffOf(old, fresh, format)
        expect(await ours(old, patch)).toEqual({ content: fresh, findings: [] })
        expect(await ours(fresh, patch, '-R')).toEqual({ content: old, findings: [] })
      },
    )
  })

  test('hunks land in a disturbed file where GNU patch puts them, with the same fuzz', async () => {
    const seen = new Set()
    const padding = fc.constantFrom(0, 0, 3, 300).map((count) => 'padding\n'.repeat(count))
    const inputs = [
      listOf(line, 8, 40),
      splices(3),
      splices(3),
      padding,
      fc.constantFrom('-U1', '-U2', '-U3', '-C3'),
      fc.nat(3),
    ]
    await forAll(300, inputs, async (lines, edits, disturbances, pad, format, fuzz) => {
      const patch = diffOf(lines.join(''), spliced(lines, edits).join(''), format)
      const target = pad + spliced(lines, disturbances).join('')
      fc.pre(patch !== '' && target !== '')
      const theirs = tool(
        write(root, { f: target }),
        'patch',
        ['-p1', '--batch', '--forward', `--fuzz=${fuzz}`, '--no-backup-if-mismatch', '-r-'],
        patch,
      )
      const { content, findings } = await ours(target, patch, `--fuzz=${fuzz}`)
      const said = findings
        .flatMap((each) => [each, ...(each.related ?? [])].map(({ message }) => message))
        .join('\n')
      // A deliberate difference: GNU patch checks only a file's first hunk for being there already.
      if (theirs.code === 0 && /^Hunk (?!1 )\d+ seems to be in/m.test(said)) {
        return
      }

      // Another: fuzz does not add a block that the file has, which may be a function.
      const addsAgain = ({ removed, added }) =>
        removed === 0 && /\w.*\n+\w/.test(added) && `\n${target}`.includes(`\n${added.trim()}\n`)
      if (/#1 succeeded.*fuzz/.test(theirs.stdout) && /^Hunk 1 seems to be in/m.test(said)) {
        if (shapesIn(patch)[0].edits.some(addsAgain)) return
      }

      // Another: a deletion's lines are believed before a fuzzy match of the context that it leaves.
      if (content !== undefined && /Reversed/.test(theirs.stdout)) {
        expect(
          shapesIn(patch)[0]
            .edits.map(({ added }) => added)
            .join(''),
        ).toBe('')
        const forced = ['-p1', '--force', `--fuzz=${fuzz}`, '--no-backup-if-mismatch', '-r-']
        const { code } = tool(write(root, { f: target }), 'patch', forced, patch)
        if (!fitsUnevenly(patch, target)) {
          expect(code).toBe(0)
          expect(read(root, 'f')).toEqual(content)
        }
        return
      }

      // Another: where it says it is, a hunk with less context at one end needs no fuzz.
      if (
        content !== undefined &&
        (theirs.code !== 0 || /fuzz/.test(theirs.stdout)) &&
        fitsUnevenly(patch, target)
      ) {
        return
      }

      seen.add(
        theirs.code !== 0
          ? 'refused'
          : /fuzz/.test(theirs.stdout)
            ? 'fuzz'
            : /offset/.test(theirs.stdout)
              ? 'offset'
              : 'clean',
      )
      expect(content).toBe(theirs.code === 0 ? read(root, 'f') : undefined)
      if (theirs.code !== 0) return
      const fuzzIn = (text) => [...text.matchAll(/with fuzz (\d)/g)].map(([, amount]) => amount)
      expect(fuzzIn(said)).toEqual(fuzzIn(theirs.stdout))
    })
    expect(seen).toEqual(new Set(['refused', 'fuzz', 'offset', 'clean']))
  })
})
