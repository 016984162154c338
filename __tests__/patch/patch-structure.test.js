import fc from 'fast-check'
import { parsePatch } from '../../src/patch/read/parse.js'
import { headlineOf } from '../../src/text/explanation.js'
import { EXECUTABLE } from '../../src/patch/patch.js'
import { gateInMemory } from '../support/memory.js'
import { forAll, listOf } from '../support/random.js'
import { create, edit, edited, FILE, move, queue, remove } from '../support/samples.js'

const MAIL = `From ${'1'.repeat(40)} Mon Sep 17 00:00:00 2001\nFrom: Team <team@example.invalid>\nSubject: Fix\n\n`
const HUNK = edit(20).replace(/^.*\n.*\n/, '')
const indented = (text, indent) => text.replace(/^(?=.)/gm, indent)
const properties = (name, action, property) =>
  `\nProperty changes on: ${name}\n${'_'.repeat(67)}\n${action}: svn:${property}\n## -0,0 +1 ##\n+*\n\\ No newline at end of property\n`
const dated = (old, fresh, hunks) => `--- a/f.txt\t${old}\n+++ b/f.txt\t${fresh}\n${hunks}`
const EPOCH = '1970-01-01 00:00:00 +0000'

async function apply(patch, source, options = '') {
  const { findings, tree } = await gateInMemory(queue(`p.patch ${options}\n`, { 'p.patch': patch }, source), {
    apply: 'files',
  })
  const changed = [...(tree?.changed.keys() ?? [])].map((path) => {
    const file = tree.file(path)
    return [path, file?.mode === EXECUTABLE ? { executable: file.content } : (file?.content ?? null)]
  })
  return { findings, changed: Object.fromEntries(changed) }
}

const DONE = { 'f.txt': edited(5) }

test.each([
  ['scissors after the diff', `${edit(5)}-- >8 --\nThanks.\n`, DONE],
  ['a boundary after the diff', `${edit(5)}--=_part\nContent-Type: text/plain\n\nBye\n--=_part--\n`, DONE],
  ['a signature run into one line', `${edit(5)}-- 1.9.1 ${'_'.repeat(47)} A mailing list\n`, DONE],
  ['a list after the signature', `${edit(5)}-- \nTeam\n\n- one\n+ two\n`, DONE],
  ['a hunk that is commented out', edit(5) + indented(HUNK, '# '), DONE],
  [
    'an interdiff after the diff',
    `${MAIL}---\n${edit(5)}\nInterdiff against v1:\n${indented(edit(9), '  ')}`,
    DONE,
  ],
  ['a git header without names', `diff --git a/f.txt b/f.txt\n${HUNK}`, { 'f.txt': edited(20) }],
  [
    'a git header in another order',
    `diff --git a/f.txt b/f.txt\n+++ b/f.txt\nnew mode 100755\n--- a/f.txt\nold mode 100644\n${HUNK}`,
    { 'f.txt': { executable: edited(20) } },
  ],
  ['a rename and then a plain diff', move('g', 'h') + edit(5), { ...DONE, g: null, h: 'g\n' }, { g: 'g\n' }],
  [
    'a new script from Subversion',
    create('n') + properties('n', 'Added', 'executable'),
    { n: { executable: 'made\n' } },
  ],
  [
    "Subversion's executable bit alone",
    `--- a/f.txt\t(revision 1)\n+++ b/f.txt\t(working copy)\n${properties('f.txt', 'Added', 'executable')}`,
    { 'f.txt': { executable: FILE } },
  ],
  ["Subversion's other properties", edit(5) + properties('f.txt', 'Added', 'keywords'), DONE],
  [
    'a deletion dated 1970 with no zone',
    remove('n').replace('/dev/null', 'b/n\t1970-01-01 05:30:00'),
    { n: null },
    { n: 'made\n' },
  ],
  [
    'a file emptied later in 1970',
    remove('n').replace('/dev/null', 'b/n\t1970-01-01 05:31:07'),
    { n: '' },
    { n: 'made\n' },
  ],
  [
    'an insertion at the top, all dated 1970',
    dated(EPOCH, EPOCH, '@@ -0,0 +1 @@\n+0\n'),
    { 'f.txt': `0\n${FILE}` },
  ],
  [
    'a removal at the top, all dated 1970',
    dated(EPOCH, EPOCH, '@@ -1 +0,0 @@\n-line 1\n'),
    { 'f.txt': FILE.replace('line 1\n', '') },
  ],
  [
    'a deletion, all dated 1970',
    dated(EPOCH, EPOCH, '@@ -1 +0,0 @@\n-a\n'),
    { 'f.txt': null },
    { 'f.txt': 'a\n' },
  ],
  ['a backslash in a new name', create('a\\x2db'), { 'a\\x2db': 'made\n' }],
  [
    'a backslash in a name for -p0',
    create('n').replace('b/n', 'a\\x2db'),
    { 'a\\x2db': 'made\n' },
    {},
    '-p0',
  ],
  ['a backslash in an old name', edit(5, 'new 5', { path: 'd\\f' }), { 'd\\f': edited(5) }, { 'd\\f': FILE }],
  ['a backslash after a folder', edit(5, 'new 5', { path: 'd\\f' }), { 'd/f': edited(5) }, { 'd/f': FILE }],
  ['a new file named on Windows', create('n').replace('b/n', 'b\\x86\\n'), { 'x86/n': 'made\n' }],
])('applies %s', async (_, patch, changed, ...setting) => {
  expect(await apply(patch, ...setting)).toEqual({ findings: [], changed })
})

test.each([
  ['an indented later diff', edit(5) + indented(create('n'), ' '), 12, 'indented'],
  ['a coloured later hunk', edit(5) + indented(HUNK, '\x1b[36m'), 12, 'coloured'],
  [
    'an indented diff under the diffstat',
    `${MAIL}---\n 1 file changed\n\n${indented(create('n'), ' ')}\n${edit(5)}`,
    8,
    'indented',
  ],
  ['a damaged last hunk header', edit(5) + HUNK.slice(1), 12, 'cannot be read'],
  ['a changed line after a line that lost its space', `${edit(5)}line 9\n+lost\n`, 13, 'cut off'],
  ['a removed line that looks like a boundary', `${edit(5)}--enable-all\n`, 12, 'past the end'],
  ['an ed script', '2c\nTWO\n.\n', 1, 'ed or RCS script'],
  ['an ed script after a diff', `${edit(5)}diff -e a/g b/g\n2,3d\n`, 13, 'ed or RCS script'],
  [
    'a binary stub between a message and a diff',
    `Fix.\n\nBinary files a/b and b/b differ\n${edit(5)}`,
    3,
    '--binary',
  ],
  ['a link from Subversion', create('n', 'link f') + properties('n', 'Added', 'special'), 8, 'mode or link'],
  ["another file's executable bit", edit(5) + properties('g', 'Added', 'executable'), 15, 'mode or link'],
  ['a rename from Bazaar', `=== renamed file 'a' => 'b'\n${edit(5)}`, 1, 'name, mode'],
  ['a new file without a hunk', `${edit(5)}--- /dev/null\n+++ b/n\n`, 12, 'no hunk follows'],
  [
    'a conflict in the header',
    `<<<<<<< ours\n${MAIL}=======\n${MAIL}>>>>>>> theirs\n---\n${edit(5)}`,
    1,
    'conflict',
  ],
  [
    'a conflict around a diff',
    `${MAIL}<<<<<<< ours\n---\n${edit(5)}=======\n>>>>>>> theirs\n`,
    5,
    'conflict',
  ],
])('refuses %s', (_, patch, line, words) => {
  const { problems } = parsePatch(patch)
  expect(problems).toMatchObject([{ line }])
  expect(headlineOf(problems[0])).toContain(words)
})

const QUOTES = [
  HUNK,
  indented(edit(9), '    '),
  indented(`diff --git a/q b/q\n${edit(9)}`, '> '),
  indented(move('q', 'r'), '\t'),
  '7a8\n> added\n',
  '5c5\n< a\n---\n> b\n',
  '2c\nTWO\n.\n',
  'Files a/x and b/x differ\n',
  'Binary files a/x and b/x differ\n',
  'Submodule lib 1234567..89abcde:\n  > Fix\n',
  `${'='.repeat(67)}\n`,
  '- one\n+ two\n',
  '*** 1,3 ****\n',
  `commit ${'2'.repeat(40)} upstream.\n`,
  'old mode 100644\nnew mode 100755\n',
  '<<<<<<< ours\na\n=======\nb\n>>>>>>> theirs\n',
]
const gitLine = (path) => `diff --git a/${path} b/${path}\n`
const DIFFS = [
  (path) => edit(5, 'x', { path }),
  (path) => edit(5, 'x', { path }) + HUNK,
  (path) => `${gitLine(path)}index 1234567..89abcde 100644\n${edit(5, 'x', { path })}${HUNK}`,
  (path) => `Index: w/${path}\n${'='.repeat(67)}\n${edit(5, 'x', { path })}`,
  (path) => `${gitLine(path)}new file mode 100755\n${create(path)}`,
  (path) => `${gitLine(path)}new file mode 100644\nindex 0000000..e69de29\n`,
  (path) => `${gitLine(path)}old mode 100644\nnew mode 100755\n`,
  (path) => move(path, `${path}.new`),
  (path) => `*** a/${path}\n--- b/${path}\n***************\n*** 1,2 ****\n  a\n! b\n--- 1,2 ----\n  a\n! c\n`,
]
const FORMS = [
  (message, diffs) => `${MAIL}${message}---\n f | 2 +-\n 1 file changed\n\n${diffs}-- \n2.39.5\n\n`,
  (message, diffs) => `${MAIL}${message}---\n${diffs}`,
  (message, diffs) => `# HG changeset patch\n# User Team\nFix\n\n${message}\n${diffs}`,
  (message, diffs) => `commit ${'3'.repeat(40)}\nAuthor: Team\n\n${indented(message, '    ')}\n${diffs}`,
  (message, diffs) => `Description: Fix\n\n${message}\n${diffs}`,
]
const STRUCTURAL = /^(diff --git|--- [ab/]|\+\+\+ |@@ |\*\*\*)/
const atLine = (damage) => (diff, pick) => {
  const lines = diff.split(/(?<=\n)/)
  const places = [...lines.keys()].filter((at) => STRUCTURAL.test(lines[at]))
  const at = places[pick % places.length]
  return lines.slice(0, at).join('') + damage(lines[at], lines.slice(at + 1).join(''))
}
const DAMAGES = [
  ...[' ', '    ', '\t', '> '].flatMap((indent) => [
    (diff) => indented(diff, indent),
    atLine((line, rest) => indent + line + rest),
  ]),
  (diff) => diff.replace(/^@@[^]*/m, (hunks) => indented(hunks, '  ')),
  (diff) => diff.replace(/,7 (\+\d+),7/, ',3 $1,3'),
  atLine((line, rest) => line.slice(1) + rest),
  atLine((line, rest) => line.replace(' ', '') + rest),
  atLine((line, rest) => `${line}A stray line.\n${rest}`),
  atLine((line, rest) => `${line}\n${rest}`),
]

const files = fc.record({
  form: fc.constantFrom(...FORMS),
  commits: listOf(
    fc.record({
      quotes: listOf(fc.constantFrom(...QUOTES), 0, 3),
      diffs: listOf(fc.constantFrom(...DIFFS), 1, 3),
    }),
    1,
    3,
  ),
})
const diffsOf = ({ commits }) =>
  commits.flatMap(({ diffs }, commit) => diffs.map((diff, at) => diff(`f${commit}${at}`)))

function written({ form, commits }, diffs) {
  const left = [...diffs]
  const messageOf = (quotes) => `Why.\n${quotes.map((quote) => `It said:\n${quote}`).join('\n')}`
  return commits
    .map(({ quotes, diffs }) => form(messageOf(quotes), left.splice(0, diffs.length).join('')))
    .join('')
}

const changesIn = ({ diffs }) =>
  diffs.map(({ old, new: fresh, move, hunks }) => [
    fresh.name,
    move,
    Boolean(old.absent),
    fresh.mode === EXECUTABLE,
    hunks.map(({ body }) => body.match(/^[+-].*/gm)),
  ])
const changesOfEach = (diffs) => diffs.flatMap((diff) => changesIn(parsePatch(diff)))

test('whatever its messages quote, a file gives just its diffs', () =>
  forAll(1500, [files], (file) => {
    const diffs = diffsOf(file)
    const patch = parsePatch(written(file, diffs))
    expect(patch.problems).toEqual([])
    expect(patch.headers.length).toEqual(file.commits.length)
    expect(patch.diffs.length).toEqual(diffs.length)
    expect(changesIn(patch)).toEqual(changesOfEach(diffs))
  }))

test('no change of an indented or damaged diff is lost without an error', () =>
  forAll(6000, [files, fc.nat(), fc.constantFrom(...DAMAGES), fc.nat()], (file, which, damage, pick) => {
    const diffs = diffsOf(file)
    const at = which % diffs.length
    const text = written(file, diffs.with(at, damage(diffs[at], pick)))
    const patch = parsePatch(text)
    if (patch.problems.length === 0) expect(changesIn(patch)).toEqual(changesOfEach(diffs))
  }))

test('the usual headers read as they do with a tab after each name', () => {
  const name = fc.constantFrom(
    'a/f.txt',
    'b/f.txt',
    'f',
    '/dev/null',
    '/f',
    'a/\xc3\xa0',
    'a\\f',
    'a/"f"',
    'a/f g',
  )
  const git = fc.constantFrom('', '100644', '100755')
  const rest = fc.constantFrom(HUNK, `${HUNK}+lost\n`, '@@ -1 +1\n', '@@ -1,2 +1 @@\n-a\n', '')
  return forAll(300, [name, name, git, rest], (old, fresh, mode, hunks) => {
    const header = mode && `diff --git ${old} ${fresh}\nindex 1234567..89abcde ${mode}\n`
    const [usual, tabbed] = ['', '\t'].map((end) =>
      parsePatch(`${header}--- ${old}${end}\n+++ ${fresh}${end}\n${hunks}`),
    )
    expect(usual.diffs).toEqual(tabbed.diffs)
    expect(usual.problems).toEqual(tabbed.problems)
  })
})
