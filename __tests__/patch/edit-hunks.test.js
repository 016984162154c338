import { gunzipSync, gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { unpackPatchText } from '../../src/patch/read/decode.js'
import { editHunks } from '../../src/patch/edit/edit-hunks.js'
import { parsePatch } from '../../src/patch/read/parse.js'
import { writeHunk } from '../../src/patch/edit/write-hunk.js'
import { insertNames, removeEntries } from '../../src/series/edit.js'
import { parseSeries } from '../../src/series/parse.js'
import { describeWith, folder, tool, write } from '../support/folders.js'
import { forAll, listOf } from '../support/random.js'

const UNIFIED = `Why\n\n--- a/f\t2020\n+++ b/f\n@@ -2,2 +2,2 @@ main()\n a\n-b\n+c\n@@ -9,1 +9,2 @@ é\n x\n+y\n-- \n2.1\n`
const CONTEXT = `*** a/f\n--- b/f\n*************** main()\n*** 2,3 ****\n  a\n! b\n--- 2,3 ----\n  a\n! c\n***************\n*** 9 ****\n--- 9,10 ----\n  x\n+ y\n`
const LINES = [' z\n', '-b\n', '+c\n', '+d']
const NO_NEWLINE = '\\ No newline at end of file\n'

function edited(saved, reverse = false) {
  const [first, second] = parsePatch(unpackPatchText(saved)).diffs[0].hunks
  return editHunks(saved, reverse, [
    { hunk: first, start: 4, resultStart: 4, lines: LINES },
    { hunk: second, start: 19, resultStart: 20 },
  ])
}

test.each([
  ['plain', (text) => Buffer.from(text)],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['marked', (text) => Buffer.from(`\ufeff${text}`)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(text, 'utf16le').swap16()],
])('a %s patch keeps all but the edited hunks, gzipped or not', (_, save) => {
  const wanted = UNIFIED.replace('-2,2 +2,2', '-5,2 +5,3')
    .replace(' a\n-b\n+c\n', ` z\n-b\n+c\n+d\n${NO_NEWLINE}`)
    .replace('-9,1 +9,2', '-20,1 +21,2')
  expect(edited(save(UNIFIED))).toEqual(save(wanted))
  expect(gunzipSync(edited(gzipSync(save(UNIFIED))))).toEqual(save(wanted))
})

test('a context diff stays one', () => {
  expect(String(edited(Buffer.from(CONTEXT)))).toBe(
    `*** a/f\n--- b/f\n*************** main()\n*** 5,6 ****\n  z\n! b\n--- 5,7 ----\n  z\n! c\n! d\n${NO_NEWLINE}***************\n*** 20 ****\n--- 21,22 ----\n  x\n+ y\n`,
  )
})

test('with -R, hunks are written the other way round', () => {
  expect(String(edited(Buffer.from(UNIFIED), true))).toContain(
    `@@ -5,3 +5,2 @@ main()\n z\n-c\n-d\n${NO_NEWLINE}+b\n@@ -21,1 +20,2 @@ é\n`,
  )
})

test('bytes that the encoding cannot hold are refused', () => {
  const saved = Buffer.from(UNIFIED, 'utf16le')
  const [hunk] = parsePatch(unpackPatchText(saved)).diffs[0].hunks
  expect(editHunks(saved, false, [{ hunk, start: 1, resultStart: 1, lines: ['+\xff\n'] }])).toEqual({
    because: expect.stringContaining('UTF-16'),
  })
})

describeWith('diff')('beside GNU diff', () => {
  test('hunks are written as it writes them', async () => {
    const hunks = []
    await forAll(40, [listOf(fc.constantFrom(' ', '-', '+'), 1, 8)], (marks) => {
      fc.pre(/[+-]/.test(marks.join('')) && !marks.join('').includes('+-'))
      hunks.push(marks.map((mark, at) => `${mark}${at}\n`))
    })
    const side = (lines, other) => lines.flatMap((line) => (line[0] === other ? [] : line.slice(1))).join('')
    const root = folder()
    hunks.forEach((lines, at) =>
      write(root, { [`a/${at}`]: side(lines, '+'), [`b/${at}`]: side(lines, '-') }),
    )
    for (const style of ['unified', 'context']) {
      const { stdout } = tool(root, 'diff', ['-r', `--${style}=9`, 'a', 'b'])
      const [, ...namesAndHunks] = stdout.split(/^diff .* b\/(\d+)\n.*\n.*\n/m)
      const written = []
      for (let at = 0; at < namesAndHunks.length; at += 2) written[namesAndHunks[at]] = namesAndHunks[at + 1]
      expect(hunks.map((lines) => writeHunk({ start: 0, resultStart: 0, lines }, style))).toEqual(written)
    }
  })
})

test.each([
  ['git-mq', '# top\r\na #+x # why\r\n\r\nb\r\nc', 'a c', '# top\r\n\r\nb\r\n'],
  ['mercurial', 'a\rb -p0\rc\r', 'b', 'a\rc\r'],
  ['suse', '\t+x a b # why\n\tc\n', 'a', '\t+x b # why\n\tc\n'],
  ['suse', '+x a b\nc\n', 'b', '+x a\nc\n'],
  ['suse', '+x a b\nc\n', 'a b', 'c\n'],
  ['suse', '+x \\\n  a\n# note \\\nb\n', 'a', '# note \\\nb\n'],
  ['suse', '+x a \\\n  b\nc\n', 'b', '+x a \\\n\nc\n'],
  ['suse', '+x a \\\n  b\nc\n', 'a', '+x \\\n  b\nc\n'],
])('in %s, %j without %s is %j', (dialect, text, names, wanted) => {
  const series = parseSeries(text, dialect)
  const leaving = series.entries.filter(({ name }) => names.split(' ').includes(name))
  expect(removeEntries(text, series, leaving)).toBe(wanted)
})

test.each([
  ['git-mq', '', 'n\n'],
  ['git-mq', '# top\r\na', '# top\r\na\r\nn\r\n'],
  ['suse', '+x a \\\n\nb\n', '+x a \\\n\nn\nb\n'],
])('in %s, %j with a name after its first is %j', (dialect, text, wanted) => {
  const series = parseSeries(text, dialect)
  expect(insertNames(text, series, series.entries[0], ['n'])).toBe(wanted)
})
