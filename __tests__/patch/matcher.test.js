import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { applyPatch } from '../../src/patch/apply/apply-patch.js'
import { resolveChanges } from '../../src/patch/changes.js'
import { parsePatch } from '../../src/patch/read/parse.js'
import { REGULAR } from '../../src/patch/patch.js'
import { Pieces } from '../../src/patch/pieces/pieces.js'
import { shapeOf } from '../../src/patch/apply/shape.js'
import { Tree } from '../../src/patch/apply/tree.js'
import { forAll, listOf } from '../support/random.js'
import { create, edit, edited, FILE, move } from '../support/samples.js'

const lines = (text) => text.replaceAll('|', '\n') + '\n'
const hunk = (start, text) => {
  const count = (mark) => text.split('|').filter((line) => line[0] !== mark).length
  return `@@ -${start},${count('+')} +${start},${count('-')} @@\n${lines(text)}`
}
const diff = (...hunks) => `--- a/f.txt\n+++ b/f.txt\n${hunks.join('')}`
const hunkOf = (text) => text.slice(text.indexOf('@@'))

function apply(files, patch) {
  const entry = (path) => (path in files ? { content: files[path], mode: REGULAR } : undefined)
  const tree = new Tree({ entry, list: () => [] })
  const issues = applyPatch(tree, resolveChanges(parsePatch(patch), 1, false).changes, 2)
  return { kinds: issues.map(({ kind }) => kind), content: tree.file('f.txt')?.content, issues }
}

const onFile = (content, patch) => apply({ 'f.txt': content }, patch)

describe('whether a change is already there', () => {
  test('a deletion whose lines end like its context only needs fuzz', () => {
    const patch = diff(hunk(1, ' open| ret| end|-old|-ret|-end| x| y| z'))
    expect(onFile(lines('open|RET|end|old|ret|end|x|y|z'), patch)).toMatchObject({
      kinds: ['fuzzy'],
      content: lines('open|RET|end|x|y|z'),
    })
    expect(onFile(lines('open|ret|end|x|y|z'), patch).kinds).toEqual(['already'])
  })

  test('a deletion is not taken for done because a little of its context stands elsewhere', () => {
    const patch = diff(hunk(6, ' a| b| c|-one|-two| d| e| f'))
    expect(onFile(lines('b|c|d|e|gap|a|B|c|one|two|d|e|f'), patch).content).toBe(
      lines('b|c|d|e|gap|a|B|c|d|e|f'),
    )
  })

  test('a deletion that was made does not take a look-alike with fuzz', () => {
    const patch = diff(hunk(1, ' a| b| c|-1|-2|-3|-4|-5| d| e| f'))
    expect(onFile(lines('a|b|c|d|e|f|x|x|c|1|2|3|4|5|d|x|x'), patch).kinds).toEqual(['already'])
  })

  test.each([
    ['C', 'int twice(int n)|{|  return 2 * n;|}'],
    ['Python', '    def twice(self, n):|        return 2 * n'],
  ])('fuzz does not add a %s function that stands a few lines off', (_, body) => {
    const patch = diff(hunk(1, ` top| end| |+${body.replaceAll('|', '|+')}|+| x| y| z`))
    expect(onFile(lines(`top|end||other|end||${body}||more|end||x|y|z`), patch).kinds).toEqual(['already'])
    expect(onFile(lines('top|end||more|end||x|y|z'), patch).kinds).toEqual(['fuzzy'])
  })

  test('fuzz still adds an idiom that stands elsewhere, and moves a function', () => {
    const idiom = diff(hunk(3, ' a| b| c|+  if (ret)|+    return ret;| d| e| f'))
    expect(onFile(lines('  if (ret)|    return ret;|A|b|c|d|e|f'), idiom).kinds).toEqual(['fuzzy'])
    const moved = diff(
      hunk(1, ' a| b|+int f()|+{ return 1; }| c| d'),
      hunk(5, ' e|-int f()|-{ return 1; }| g'),
    )
    expect(onFile(lines('A|b|c|d|e|int f()|{ return 1; }|g'), moved).kinds).toEqual(['fuzzy'])
  })

  test('a rename is done only with its edit and its mode', () => {
    const rename = move('old.txt', 'f.txt')
    const withEdit = rename + edit(5).replace('a/f.txt', 'a/old.txt')
    expect(onFile(FILE, withEdit).kinds).toEqual(['missing'])
    expect(onFile(edited(5), withEdit).kinds).toEqual(['done'])
    expect(onFile(FILE, `${rename}old mode 100644\nnew mode 100755\n`).kinds).toEqual(['missing'])
  })
})

test('exact hunks go on in any order, and those with wrong numbers in the order written', () => {
  expect(onFile(FILE, edit(30) + hunkOf(edit(5)) + hunkOf(edit(15)))).toMatchObject({
    kinds: [],
    content: edited(5, 15, 30),
  })
  const misnumbered = edit(5).replace('-2,7 +2,7', '-35,7 +35,7') + hunkOf(edit(15))
  expect(onFile(FILE, misnumbered).content).toBe(edited(5, 15))
})

test('a new file fills an empty one, and no other', () => {
  expect(onFile('', create('f.txt'))).toMatchObject({ kinds: [], content: 'made\n' })
  expect(onFile('\n', create('f.txt')).kinds).toEqual(['exists'])
})

test('a deletion without its lines removes only the file that its id names', () => {
  const id = createHash('sha1').update('blob 5\0made\n').digest('hex')
  const patch = `diff --git a/f.txt b/f.txt\ndeleted file mode 100644\nindex ${id.slice(0, 7)}..0000000\n`
  expect(onFile('made\n', patch)).toMatchObject({ kinds: [], content: undefined })
  expect(onFile('other\n', patch)).toMatchObject({ kinds: ['leftover'], content: 'other\n' })
})

test('the hunks that fit go on beside one that does not', () => {
  expect(onFile(FILE, edit(5, 'x', { from: 'absent' }) + hunkOf(edit(20)))).toMatchObject({
    kinds: ['mismatch'],
    content: edited(20),
  })
})

test('a hunk that fits twice is ambiguous only away from its line', () => {
  const content = lines('a|b|c|gap|a|b|c')
  expect(onFile(content, diff(hunk(5, ' a|-b|+B| c'))).kinds).toEqual([])
  expect(onFile(content, diff(hunk(4, ' a|-b|+B| c'))).issues).toMatchObject([
    { kind: 'ambiguous', at: 4, elsewhere: 0 },
  ])
})

test('a file in pieces reads as the same file in one string', () => {
  const text = (most) =>
    fc
      .tuple(listOf(fc.constantFrom('a\n', 'b\n', 'ab\n', '\n'), 0, most), fc.constantFrom('', '', 'a'))
      .map(([whole, open]) => whole.join('') + open)
  const split = (content) => content.match(/[^\n]*\n|[^\n]+/g) ?? []
  const splice = fc.tuple(fc.nat(), fc.nat(3), text(3))
  return forAll(
    400,
    [text(300), listOf(splice, 0, 8), text(3), fc.nat(300)],
    (first, edits, wanted, guess) => {
      let [pieces, all] = [Pieces.of(first), split(first)]
      for (const [at, most, added] of edits) {
        const start = at % (all.length + 1)
        const removed = Math.min(most, all.length - start)
        const older = pieces
        pieces = pieces.spliced([{ start, removed, added }])
        const spans = pieces
          .spansFrom(older)
          .map((span) => (typeof span === 'string' ? span : older.text.slice(span.from, span.to)))
        expect(spans.join('')).toBe(pieces.text)
        all = all
          .toSpliced(start, removed, ...split(added))
          .map((line, index, { length }) => (index < length - 1 ? line.replace(/\n?$/, '\n') : line))
      }
      expect(pieces.text).toEqual(all.join(''))
      expect(pieces.size).toEqual(all.join('').length)
      expect(pieces.count).toEqual(all.length)
      expect(pieces.slice(2, 9)).toBe(all.slice(2, 9).join(''))
      const from = Math.min(guess, all.length)
      const places = [...all.keys(), all.length]
        .filter((at) => all.slice(at, at + split(wanted).length).join('') === wanted)
        .sort((a, b) => Math.abs(a - from) - Math.abs(b - from) || b - a)
      expect(pieces.nearest(wanted, guess, 0)).toBe(places[0])
      if (wanted) expect(pieces.nearest(wanted, guess, 0, places[0])).toBe(places[1])
    },
  )
})

test('a missing newline that no file can have lets no other line be removed', () => {
  const marker = '\\ No newline at end of file\n'
  const inTheMiddle = diff(`@@ -1,3 +1,3 @@\n a\n b\n${marker}-c\n+d\n`)
  expect(onFile(lines('x|y|z'), inTheMiddle)).toMatchObject({ kinds: ['mismatch'], content: lines('x|y|z') })
  expect(onFile(lines('a|b|c'), inTheMiddle)).toMatchObject({ kinds: [], content: lines('a|b|d') })
  const ofEmptyLine = diff(`@@ -1,2 +1,2 @@\n a\n-\n${marker}+d\n`)
  expect(onFile(lines('a|z'), ofEmptyLine)).toMatchObject({ kinds: ['mismatch'], content: lines('a|z') })
})

test('a long file of look-alikes is searched as one string would be, however often it is asked', () => {
  const all = Array.from({ length: 40_000 }, (_, at) =>
    at % 199 === 0 ? `  rare ${at % 97}\n` : `${at % 7 ? 'a' : ''}\n`,
  )
  const added = ['  rare 5\n', 'a\n']
  const pieces = Pieces.of(all.join('')).spliced([{ start: 20_000, removed: 1, added: added.join('') }])
  all.splice(20_000, 1, ...added)
  const absent = ['\n', '\n']
  return forAll(
    120,
    [fc.nat(39_990), fc.integer({ min: 0, max: 3 }), fc.nat(40_000), fc.nat(96)],
    (at, length, guess, rare) => {
      const wanted = length > 0 ? all.slice(at, at + length) : absent
      const fits = (start) => start !== at && wanted.every((line, index) => all[start + index] === line)
      let expected
      for (let distance = 0; distance <= all.length && expected === undefined; distance++) {
        expected = [guess + distance, guess - distance].find(fits)
      }
      expect(pieces.nearest(wanted.join(''), guess, 0, at)).toBe(expected)
      const places = []
      for (let place = -1; (place = all.indexOf(`  rare ${rare}\n`, place + 1)) >= 0;) places.push(place)
      expect(pieces.placesOf(`  rare ${rare}`)).toEqual(places)
    },
  )
})

test('the places of a line include the last, with or without its newline', () => {
  expect(['a\nab\na\n', 'a\nab\na'].map((text) => Pieces.of(text).placesOf('a'))).toEqual([
    [0, 2],
    [0, 2],
  ])
})

test("a hunk's sides keep every byte, whatever the lengths of its lines", () => {
  const line = fc.tuple(
    fc.constantFrom(' ', '-', '+'),
    listOf(fc.constantFrom('x', '\x0b', '\x8a', '\xff', '\0'), 0, 9),
  )
  return forAll(200, [listOf(line, 1, 6)], (marked) => {
    const textOf = (marks, keepsMark) =>
      marked
        .map(([mark, bytes]) => (marks.includes(mark) ? `${keepsMark ? mark : ''}${bytes.join('')}\n` : ''))
        .join('')
    const shape = shapeOf({ body: textOf(' -+', true), oldStart: 1, newStart: 1, blankTail: 0 }, false)
    expect(shape.before).toBe(textOf(' -'))
    expect(shape.after).toBe(textOf(' +'))
    expect(shape.edits.map(({ added }) => added).join('')).toBe(textOf('+'))
  })
})
