// Each unusual form of patch that qgate applies, with what `applied-by` says of it and what the real tools do.
import { isDeepStrictEqual } from 'node:util'
import { gzipSync } from 'node:zlib'
import { blobIdOf, writeLiteral } from '../../src/patch/binary.js'
import { predict, runToolOnEach } from '../support/applied-by.js'
import { describeWith, repository, tool, treeOf } from '../support/folders.js'
import { create, edit, FILE, link, move, remove } from '../support/samples.js'

const crlf = (text) => text.replaceAll('\n', '\r\n')
const indent = (text) => text.replace(/^(?=.)/gm, '    ')
const named = (old, fresh) => edit(5).replace('a/f.txt', old).replace('b/f.txt', fresh)
const git = (path, ...fields) =>
  `diff --git a/${path} b/${path}\n${fields.map((field) => `${field}\n`).join('')}`
const hunkOf = (patch) => patch.replace(/^.*\n.*\n/, '')
const idOf = (content) => blobIdOf(content, 'sha1')
const binary = (length) =>
  `${git('b', `index ${idOf('\0a').slice(0, length)}..${idOf('\0b').slice(0, length)} 100644`)}GIT binary patch\n${writeLiteral('\0b')}`
const MAIL = `From ${'1'.repeat(40)} Mon Sep 17 00:00:00 2001\nFrom: A <a@example.invalid>\nSubject: x\n`
const QUOTED = `${MAIL}Content-Transfer-Encoding: quoted-printable\n\n`
const EPOCH = '\t1970-01-01 00:00:00.000000000 +0000'
const BLANK_EIGHTH = { 'f.txt': FILE.replace('line 8\n', '\n') }
const CRLF_FILE = { 'f.txt': crlf(FILE) }
const GIT_EDIT = git('f.txt') + edit(5)

/** The name, the patch, the tools that cannot apply it as qgate does, further files of the source, and options. */
const FORMS = [
  ['a mail with a signature', `${MAIL}\nWhy.\n---\n f.txt | 2 +-\n\n${GIT_EDIT}-- \n2.39.5\n\n`, ''],
  ['an encoded diff', QUOTED + create('n', 'a =3D b'), 'patch git'],
  ['an encoded message above a plain diff', `${QUOTED}Sch=C3=B6n\n---\n${edit(5)}`, ''],
  ['a base64 mail', `${MAIL}Content-Transfer-Encoding: base64\n\n${btoa(edit(5))}\n`, 'patch git'],
  ['gzip', gzipSync(edit(5)).toString('latin1'), 'patch git'],
  ['UTF-16', Buffer.from(`\ufeff${edit(5)}`, 'utf16le').toString('latin1'), 'patch git'],
  ['a byte-order mark before the diff', `\xef\xbb\xbf${edit(5)}`, 'git'],
  ['a byte-order mark before a rename', `\xef\xbb\xbf${move('f.txt', 'g')}`, 'patch git'],
  ['a byte-order mark before prose', `\xef\xbb\xbfWhy.\n${edit(5)}`, ''],
  ['CR line ends', edit(5).replaceAll('\n', '\r'), 'patch git'],
  ['no bytes at all', '', 'git'],
  ['only a description', 'Why.\n', 'patch git'],
  ['a hunk in the message', `Why:\n@@ -1 +1 @@\n-a\n+b\n\nSo.\n${edit(5)}`, 'git'],
  ['an indented diff in the message', `Unlike this:\n\n${indent(edit(20))}\nSo.\n${edit(5)}`, 'patch'],
  ['an interdiff', `${edit(5)}\nInterdiff:\n${indent(git('f.txt') + edit(20))}`, 'patch'],
  ['a CRLF patch for an LF file', crlf(edit(5)), 'git'],
  ['a CRLF patch for a CRLF file', crlf(edit(5)), 'patch', CRLF_FILE],
  ['a CRLF patch that makes a file', crlf(create('n')), 'git'],
  ['an LF patch for a CRLF file', edit(5), 'patch git', CRLF_FILE],
  ['CRLF hunks under LF headers', edit(5).replace(/(\d)\n/g, '$1\r\n'), '', CRLF_FILE],
  ['no final newline after context', edit(5).trimEnd(), 'git'],
  ['no final newline, and no fuzz', edit(5).trimEnd(), 'patch git', {}, '--fuzz=0'],
  ['no final newline after a change', create('n').trimEnd(), 'patch git'],
  ['a blank line without its space', edit(5).replace(' line 8\n', '\n'), '', BLANK_EIGHTH],
  [
    'a tab without its space',
    edit(5).replace(' line 4', '\tx'),
    'git',
    { 'f.txt': FILE.replace('line 4\n', '\tx\n') },
  ],
  ['a dropped blank line at the end', edit(5).replace(' line 8\n', ''), 'git', BLANK_EIGHTH],
  [
    'a dropped blank line before a hunk',
    edit(5).replace(' line 8\n', '') + hunkOf(edit(20)),
    'patch git',
    BLANK_EIGHTH,
  ],
  ['spare context between hunks', `${edit(5)} line 9\n${hunkOf(edit(20))}`, 'patch git'],
  ['a blank line between hunks', `${edit(5)}\n${hunkOf(edit(20))}`, 'patch git'],
  ['a blank line above the first hunk', edit(5).replace('@@', '\n@@'), 'git'],
  ['spare context at the end', `${edit(5)} line 9\n`, ''],
  ['a hunk that changes nothing', `${edit(5)}@@ -20 +20 @@\n line 20\n`, 'patch git'],
  ['hunks out of order', edit(20) + hunkOf(edit(5)), 'patch'],
  ['hunks whose context overlaps', edit(5) + hunkOf(edit(10)), 'git'],
  [
    'lines below the "last" one',
    '--- a/n\n+++ b/n\n@@ -1,2 +1,2 @@\n-a\n+x\n\\ No newline at end of file\n b\n',
    'patch git',
    { n: 'a\nb\n' },
  ],
  ['a damaged "No newline" line', '--- a/n\n+++ b/n\n@@ -1 +1 @@\n-a\n+x\n\\ No\n', 'git', { n: 'a\n' }],
  ['a line after one without a newline', '--- a/n\n+++ b/n\n@@ -2,0 +3 @@\n+x\n', 'git', { n: 'a\nb' }],
  [
    'two insertions at one place, out of order',
    '--- a/n\n+++ b/n\n@@ -1,0 +2 @@\n+x\n@@ -1,2 +2,3 @@\n a\n+y\n b\n',
    'patch git',
    { n: 'a\nb\n' },
  ],
  ['fuzz', edit(5).replace('line 2', 'other'), 'git'],
  ['uneven context', edit(5).replace(' line 8\n', '').replaceAll(',7', ',6'), ''],
  [
    'uneven context, and no fuzz',
    edit(5).replace(' line 8\n', '').replaceAll(',7', ',6'),
    'patch',
    {},
    '--fuzz=0',
  ],
  ['no context', '--- a/f.txt\n+++ b/f.txt\n@@ -5,0 +6 @@\n+x\n', 'git'],
  ['a hunk at line 1 that has moved down', edit(4), 'git', { 'f.txt': `top\n${FILE}` }],
  [
    'a context diff',
    '*** a/f.txt\n--- b/f.txt\n***************\n*** 1,2 ****\n! line 1\n  line 2\n--- 1,2 ----\n! x\n  line 2\n',
    'git',
  ],
  ['a binary diff', binary(40), 'patch', { b: '\0a' }],
  ['a binary diff with short ids', binary(7), 'patch git', { b: '\0a' }],
  [
    'git diff -D',
    git('f.txt', 'deleted file mode 100644', `index ${idOf(FILE)}..${'0'.repeat(40)}`),
    'patch git',
  ],
  [
    'svn:executable',
    `${edit(5)}\nProperty changes on: f.txt\n___\nAdded: svn:executable\n## -0,0 +1 ##\n+*\n`,
    'patch git',
  ],
  ['a change of mode', git('f.txt', 'old mode 100644', 'new mode 100755'), ''],
  ['a new link', link('l', '../f.txt'), ''],
  ['a new empty file', git('n', 'new file mode 100644', 'index 0000000..e69de29'), ''],
  ['a deleted empty file', git('e', 'deleted file mode 100644', 'index e69de29..0000000'), '', { e: '' }],
  ['a deleted empty file without ids', git('e', 'deleted file mode 100644'), 'patch', { e: '' }],
  ['a git header without names', git('f.txt') + hunkOf(edit(5)), 'git'],
  [
    'a git header with ids and without names',
    git('f.txt', 'index 1111111..2222222 100644') + hunkOf(edit(5)),
    '',
  ],
  ['a git header without its "new file" line', git('n') + create('n'), 'git'],
  ['a new file without /dev/null', create('n').replace('/dev/null', 'a/n'), ''],
  ['the same under a git header', git('n') + create('n').replace('/dev/null', 'a/n'), 'git'],
  ['a new file over an empty one', create('e'), 'git', { e: '' }],
  ['an .orig name first', named('a/f.txt.orig', 'b/f.txt'), ''],
  ['a .new name second', named('a/f.txt', 'b/f.txt.new'), ''],
  ['another name second', named('a/f.txt', 'b/scratch'), 'git'],
  [
    'an .orig name under a git header',
    `diff --git a/f.txt.orig b/f.txt\n${named('a/f.txt.orig', 'b/f.txt')}`,
    'git',
  ],
  ['a "./" in the name', named('a/./f.txt', 'b/./f.txt'), 'git'],
  ['backslashes', named('a\\f.txt', 'b\\f.txt'), 'patch git'],
  ['a space in a name, without a tab', edit(5, 'x', { path: 'f g' }), 'patch', { 'f g': FILE }],
  ['a space in a name, with a tab', named('a/f g\t', 'b/f g\t'), '', { 'f g': FILE }],
  ['a space in the name of a new file', create('n o'), 'patch'],
  ['a space in a renamed file', move('f g', 'h i'), 'patch', { 'f g': FILE }],
  ['a quoted name', named('"a/f\\tg"', '"b/f\\tg"'), '', { 'f\tg': FILE }],
  [
    'ISO dates after spaces',
    named('a/f.txt 2020-01-01 10:00:00 +0000', 'b/f.txt 2020-01-01 10:00:00 +0000'),
    '',
  ],
  [
    'other dates after spaces',
    named('a/f.txt Wed Jan  1 10:00:00 2020', 'b/f.txt Wed Jan  1 10:00:00 2020'),
    'git',
  ],
  ['a deletion by its date', remove('n').replace('/dev/null', `b/n${EPOCH}`), '', { n: 'made\n' }],
  [
    'the same without a zone',
    remove('n').replace('/dev/null', 'b/n\t1970-01-01 00:00:00'),
    'git',
    { n: 'made\n' },
  ],
  [
    'a deletion as Subversion writes it',
    remove('n').replace('/dev/null', 'b/n\t(nonexistent)'),
    'patch git',
    { n: 'made\n' },
  ],
  ['an edit whose new side alone is dated 1970', named('a/f.txt', `b/f.txt${EPOCH}`), 'git'],
  ['a new file by its date', create('n').replace('/dev/null', `a/n${EPOCH}`), ''],
  ['files that are really dated 1970', named(`a/f.txt${EPOCH}`, `b/f.txt${EPOCH}`), 'git'],
  [
    'an insertion at the top of such a file',
    `--- a/f.txt${EPOCH}\n+++ b/f.txt${EPOCH}\n@@ -0,0 +1 @@\n+x\n`,
    'patch git',
  ],
  ['one file twice', edit(5, 'first') + edit(5, 'new 5', { from: 'first' }), ''],
  ['one file twice, under git headers', GIT_EDIT + git('f.txt') + edit(20), ''],
  ['a new file that is then edited', `${create('n')}--- a/n\n+++ b/n\n@@ -1 +1 @@\n-made\n+x\n`, ''],
  ['a new file that is then deleted', create('n') + remove('n'), 'git'],
  ['a file that is deleted and made again', remove('n') + create('n', 'x'), '', { n: 'made\n' }],
  [
    'a file that becomes a link',
    git('n', 'deleted file mode 100644') + remove('n') + link('n', 'f.txt'),
    '',
    { n: 'made\n' },
  ],
  [
    'a new file that is then edited, under git headers',
    `${git('n', 'new file mode 100644')}${create('n')}${git('n')}--- a/n\n+++ b/n\n@@ -1 +1 @@\n-made\n+x\n`,
    '',
  ],
  [
    'a new file that is then deleted, under git headers',
    git('n', 'new file mode 100644') + create('n') + git('n', 'deleted file mode 100644') + remove('n'),
    'git',
  ],
  [
    'an edit and then a deletion, under git headers',
    `${git('n')}--- a/n\n+++ b/n\n@@ -1 +1 @@\n-made\n+x\n${git('n', 'deleted file mode 100644')}${remove('n', 'x')}`,
    'git',
    { n: 'made\n' },
  ],
  ['a folder that becomes a file, in plain diffs', create('d') + remove('d/n'), 'patch', { 'd/n': 'made\n' }],
  [
    'a rename and a new file in its place',
    move('f.txt', 'g') + git('f.txt', 'new file mode 100644') + create('f.txt'),
    '',
  ],
  [
    'a new file and then a rename from its place',
    git('f.txt', 'new file mode 100644') + create('f.txt') + move('f.txt', 'g'),
    'patch',
  ],
  ['a copy and a rename of one file', move('f.txt', 'g', 'copy') + move('f.txt', 'h'), ''],
  ['a file that is left empty', '--- a/n\n+++ b/n\n@@ -1 +0,0 @@\n-made\n', '', { n: 'made\n' }],
  ['two renames in a row', move('f.txt', 'g') + move('g', 'h'), 'patch git'],
  ['a rename', move('f.txt', 'd/g.txt'), ''],
  ['a rename and then an edit', move('f.txt', 'g') + git('g') + edit(5, 'x', { path: 'g' }), 'patch'],
  ['an edit and then a rename', GIT_EDIT + move('f.txt', 'g.txt'), 'patch git'],
  ['an edit and a copy in one diff', GIT_EDIT + move('f.txt', 'g.txt', 'copy'), ''],
  [
    'an edit and a copy in two mails',
    `${MAIL}\n${GIT_EDIT}\n${MAIL}\n${move('f.txt', 'g.txt', 'copy')}`,
    'patch git',
  ],
  ['a swap', move('f.txt', 'g') + move('g', 'f.txt'), 'patch', { g: 'g\n' }],
  [
    'a folder that becomes a file',
    git('d', 'new file mode 100644') + create('d') + git('d/n', 'deleted file mode 100644') + remove('d/n'),
    'patch',
    { 'd/n': 'made\n' },
  ],
  [
    'a file that becomes a folder',
    git('d', 'deleted file mode 100644') + remove('d') + git('d/n', 'new file mode 100644') + create('d/n'),
    'patch',
    { d: 'made\n' },
  ],
  ['a new file in reverse', create('n'), '', { n: 'made\n' }, '-R'],
  ['a deletion in reverse', remove('n'), '', {}, '-R'],
  ['a rename in reverse', move('g', 'f.txt'), '', {}, '-R'],
  [
    'two edits of one line in reverse',
    edit(5, 'x', { from: 'y' }) + edit(5, 'line 5', { from: 'x' }),
    'patch',
    {},
    '-R',
  ],
  ['-p0', named('f.txt', 'f.txt'), '', {}, '-p0'],
  ['-p2 with a doubled slash', named('x//y/f.txt', 'x//y/f.txt'), 'git', {}, '-p2'],
]

const CASES = FORMS.map(([title, patch, failing, files, option], at) => ({
  title,
  at,
  patch,
  failing,
  source: { 'f.txt': FILE, ...files },
  options: option ? [option] : [],
}))

describeWith('patch').each(['patch', 'git'])('applied-by: %s', (name) => {
  let treesByTool
  beforeAll(() => {
    treesByTool = runToolOnEach(name, CASES)
  })

  test.each(CASES)('$title', async ({ at, source, patch, options, failing }) => {
    const { tree, finding } = await predict(name, source, patch, options)
    expect(tree).toBeDefined()
    const theirs = treesByTool[at]
    const isPortable = !failing.includes(name)
    expect({ byTool: isDeepStrictEqual(theirs, tree), byQgate: !finding }).toEqual({
      byTool: isPortable,
      byQgate: isPortable,
    })
    if (finding) {
      expect(finding.problem).toMatch(theirs ? /differently|would not apply/ : /refuse|would not apply/)
    }
  })
})

test.each([
  ['Content-Transfer-Encoding: quoted-printable', create('n', 'a = b; MODE=DEBUG'), false],
  ['Content-Transfer-Encoding: quoted-printable', create('n', 'a = b'), true],
  ['Content-Transfer-Encoding: base64', edit(5), false],
  ['Content-Type: text/plain; format=flowed', edit(5), false],
])('applied-by: git allows for git am, which believes a stale "%s"', async (field, diff, isPortable) => {
  const mail = `${MAIL}${field}\n\nWhy so?\n---\n${diff}`
  const { tree, finding } = await predict('git', { 'f.txt': FILE }, mail)
  const root = repository({ 'f.txt': FILE })
  const { code } = tool(root, 'git', ['-c', 'user.name=A', '-c', 'user.email=a@example.invalid', 'am'], mail)
  expect(code === 0 && isDeepStrictEqual(treeOf(root), tree)).toBe(isPortable)
  expect(finding === undefined).toBe(isPortable)
})
