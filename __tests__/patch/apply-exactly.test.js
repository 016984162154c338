import { structuredPatch } from 'diff'
import fc from 'fast-check'
import { applyExactly } from '../../src/patch/apply/apply-exactly.js'
import { applyPatch } from '../../src/patch/apply/apply-patch.js'
import { resolveChanges } from '../../src/patch/changes.js'
import { parsePatch } from '../../src/patch/read/parse.js'
import { EXECUTABLE, LINK, REGULAR } from '../../src/patch/patch.js'
import { Tree } from '../../src/patch/apply/tree.js'
import { forAll, listOf } from '../support/random.js'

const rarely = (usual, ...others) => fc.constantFrom(...Array(25 * others.length).fill(usual), ...others)
// Of every length around a word of four bytes, and alike but for one byte.
const line = fc.constantFrom(
  '',
  'a',
  'a',
  'a',
  'ab',
  'ac',
  'abc',
  'abd',
  'abcd',
  'abce',
  '\xff\x8a\x0b',
  'a\r',
)
const edit = fc.record({ at: fc.nat(), removed: fc.nat(2), added: listOf(line, 0, 2) })
const step = fc.record({
  edits: listOf(edit, 1, 3),
  context: fc.constantFrom(0, 1, 1, 2, 3),
  reverse: fc.boolean(),
  deletes: fc.constantFrom(...Array(9).fill(false), true),
  header: rarely('', 'old mode 100644\nnew mode 100755\n', 'old mode 100755\nnew mode 100644\n'),
  flaw: rarely(
    'none',
    ...['shifted', 'swapped', 'doubled', 'short tail', 'short lead', 'other line', 'lost space'],
    ...['crlf', 'open end', 'dated 1970', 'left out', 'twice'],
  ),
  where: fc.nat(),
})
const textOf = (lines) => (lines ?? []).map((each) => `${each}\n`).join('')

function hunksOf(old, fresh, { context, flaw, where }) {
  const end = (text) => (flaw === 'open end' ? text.slice(0, -1) : text)
  const { hunks } = structuredPatch('', '', textOf(old), end(textOf(fresh)), '', '', { context })
  const hunk = hunks[where % hunks.length]
  if (!hunk) return ''
  const { lines } = hunk
  const shift = (by) => Object.assign(hunk, { oldStart: hunk.oldStart + by, newStart: hunk.newStart + by })
  const at = where % lines.length
  if (flaw === 'shifted') shift(where % 2 ? 1 : -1)
  if (flaw === 'swapped') hunks.reverse()
  if (flaw === 'doubled') hunks.push(hunk)
  if (flaw === 'short tail' && lines.at(-1)[0] === ' ') lines.pop()
  if (flaw === 'short lead' && lines[0][0] === ' ') shift(1).lines.shift()
  if (flaw === 'other line') lines[at] = `${lines[at].slice(0, 3)}b`
  return hunks
    .map(({ oldStart, newStart, lines }) => {
      const range = (start, other) => {
        const count = lines.filter(([mark]) => mark !== other && mark !== '\\').length
        return `${Math.max(0, count === 0 ? start - 1 : start)},${count}`
      }
      const body = flaw === 'lost space' ? lines.map((each) => (each === ' ' ? '' : each)) : lines
      return `@@ -${range(oldStart, '+')} +${range(newStart, '-')} @@\n${textOf(body)}`
    })
    .join('')
}

/** One patch for each step, from `lines` on. Undefined lines stand for no file. */
function historyOf(lines, steps) {
  return steps.flatMap((each) => {
    const { edits, reverse, deletes, header, flaw } = each
    const edited = edits.reduce(
      (all, { at, removed, added }) => all.toSpliced(at % (all.length + 1), removed, ...added),
      lines ?? [],
    )
    const sides = [lines, (lines = deletes && lines ? undefined : edited)]
    const [old, fresh] = reverse ? sides.reverse() : sides
    const name = (side, prefix) =>
      flaw === 'dated 1970'
        ? `${prefix}/d/f\t1970-01-01 00:00:00 +0000`
        : side
          ? `${prefix}/d/f`
          : '/dev/null'
    const git = header && `diff --git a/d/f b/d/f\n${header}`
    const text = `${git}--- ${name(old, 'a')}\n+++ ${name(fresh, 'b')}\n${hunksOf(old, fresh, each)}`
    const parsed = parsePatch(flaw === 'crlf' ? text.replaceAll('\n', '\r\n') : text)
    const { changes, problems } = resolveChanges(parsed, 1, reverse)
    if (problems.length > 0 || flaw === 'left out') return []
    return flaw === 'twice' ? [changes, changes] : [changes]
  })
}

function treeWith(entries) {
  return new Tree({ entry: (path) => entries[path], list: (path) => (path === 'd/f' ? ['under'] : []) })
}

function stateOf(tree) {
  const file = tree.file('d/f')
  return file && [file.content, file.mode]
}

test('the short way gives what the matcher gives, or leaves the tree alone', async () => {
  const source = fc.option(listOf(line, 0, 24), { freq: 6, nil: undefined })
  const oddity = rarely('none', 'open end', 'link', 'executable', 'folder', 'under a file')
  const counts = { taken: 0, left: 0 }
  await forAll(4000, [source, oddity, listOf(step, 1, 4)], (lines, odd, steps) => {
    const mode = { link: LINK, executable: EXECUTABLE }[odd] ?? REGULAR
    const file = lines && { content: textOf(lines).slice(0, odd === 'open end' ? -1 : undefined), mode }
    const other = { content: '', mode }
    const entries = {
      folder: { d: 'folder', 'd/f': 'folder', 'd/f/under': other },
      'under a file': { d: other },
    }[odd] ?? { d: 'folder', 'd/f': file }
    const patches = historyOf(lines, steps)
    const [short, general] = [treeWith(entries), treeWith(entries)]
    const isTaken = applyExactly(short, 'd/f', patches.flat())
    counts[isTaken ? 'taken' : 'left']++
    if (!isTaken) return expect(short.changed.size).toBe(0)
    const issues = patches.flatMap((changes) => applyPatch(general, changes, 2))
    expect(issues).toEqual([])
    expect(stateOf(general)).toEqual(stateOf(short))
  })
  expect(Math.min(counts.taken, counts.left)).toBeGreaterThan((counts.taken + counts.left) / 4)
})

test.each([
  ['has nearly the most lines', 49_998, true],
  ['would get too many lines', 50_000, false],
  ['has too many lines', 600_000, false],
  ['has too many bytes', 9_000_000, false],
])('a file that %s', (_, count, isTaken) => {
  const content = 'a\n'.repeat(count)
  const tree = treeWith({ 'd/f': { content, mode: REGULAR } })
  const patch = `--- a/d/f\n+++ b/d/f\n@@ -${count},1 +${count},2 @@\n-a\n+b\n+c\n`
  expect(applyExactly(tree, 'd/f', resolveChanges(parsePatch(patch), 1, false).changes)).toBe(isTaken)
  expect(tree.file('d/f').content === (isTaken ? `${content.slice(2)}b\nc\n` : content)).toBe(true)
})

test.each([
  ['nearly the most lines', 'a\n'.repeat(50_000), true],
  ['too many lines', 'a\n'.repeat(500_000), false],
  ['too many bytes', `${'a'.repeat(17_000_000)}\n`, false],
])('a new file with %s', (_, content, isTaken) => {
  const tree = treeWith({})
  const added = content.split('\n').slice(0, -1)
  const patch = `--- /dev/null\n+++ b/f\n@@ -0,0 +1,${added.length} @@\n+${added.join('\n+')}\n`
  expect(applyExactly(tree, 'f', resolveChanges(parsePatch(patch), 1, false).changes)).toBe(isTaken)
  expect(tree.file('f')?.content === (isTaken ? content : undefined)).toBe(true)
})

test.each([
  ['blank lines that an editor dropped', 'a\nb\n', '@@ -1,2 +1,2 @@\n-a\n+c\n'],
  ['a tab in the place of a space', 'a\nb\n', '@@ -1,2 +1,2 @@\n-a\n+c\n\tb\n'],
  ['a patch without its last newline', 'a\n', '@@ -1 +1 @@\n-a\n+c'],
  ['a file without its last newline', 'a\nb', '@@ -1 +1 @@\n-a\n+c\n'],
  ['two hunks for an empty file', '', '@@ -0,0 +1 @@\n+a\n@@ -0,0 +2 @@\n+b\n@@ -0,0 +3 @@\n+c\n'],
  ['a file that becomes a link', 'a\n', '@@ -1 +1 @@\n-a\n+c\n', 'old mode 100644\nnew mode 120000\n'],
])('it leaves to the matcher %s', (_, content, hunks, modes = '') => {
  const patch = `diff --git a/d/f b/d/f\n${modes}--- a/d/f\n+++ b/d/f\n${hunks}`
  const { changes, problems } = resolveChanges(parsePatch(patch), 1, false)
  const tree = treeWith({ 'd/f': { content, mode: REGULAR } })
  expect(problems).toEqual([])
  expect(applyExactly(tree, 'd/f', changes)).toBe(false)
})
