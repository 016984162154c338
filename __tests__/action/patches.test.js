import { gzipSync } from 'node:zlib'
import { folder, isPosix, treeOf } from '../support/folders.js'
import { action } from '../support/run.js'
import { create, edit, edited, FILE, link, move, queue, remove } from '../support/samples.js'

const crlf = (text) => text.replaceAll('\n', '\r\n')
const named = (old, fresh) => edit(5).replace('a/f.txt', old).replace('b/f.txt', fresh)
const DONE = { 'f.txt': edited(5) }
const BLANK_EIGHTH = { 'f.txt': FILE.replace('line 8\n', '\n') }
const MAIL = `From ${'1'.repeat(40)} Mon Sep 17 00:00:00 2001\nSubject: x\n\n- one\n+ two\n---\n f.txt | 2 +-\n\n`

function apply(patch, source = {}, options = '') {
  const root = folder(queue(`p.patch ${options}\n`, { 'p.patch': patch }, source))
  const before = treeOf(root)
  return { run: action(root, { apply: 'files' }), before, after: treeOf(root) }
}

test.each([
  ['a mail with a signature', `${MAIL}${edit(5)}-- \n2.39.5\n\n`, DONE],
  ['a file of whole blocks', edit(5).padStart(1024, '\n'), DONE],
  ['gzip', gzipSync(edit(5)), DONE],
  ['UTF-16', Buffer.from(`\ufeff${crlf(edit(5))}`, 'utf16le'), DONE],
  ['big-endian UTF-16 without a mark', Buffer.from(edit(5), 'utf16le').swap16(), DONE],
  ['a byte-order mark', `\ufeff${edit(5)}`, DONE],
  ['CR line ends', edit(5).replaceAll('\n', '\r'), DONE],
  ['a CRLF patch', crlf(edit(5) + create('n')), { ...DONE, n: 'made\n' }],
  ['a CRLF file', edit(5), { 'f.txt': crlf(edited(5)) }, { 'f.txt': crlf(FILE) }],
  ['CRLF on both', crlf(edit(5)), { 'f.txt': crlf(edited(5)) }, { 'f.txt': crlf(FILE) }],
  [
    'a file of mixed line ends',
    edit(5),
    { 'f.txt': edited(5).replace('line 3\n', 'line 3\r\n') },
    { 'f.txt': FILE.replace('line 3\n', 'line 3\r\n') },
  ],
  [
    'a patch that changes a line end',
    edit(5, 'line 5\r'),
    { 'f.txt': FILE.replace('line 5\n', 'line 5\r\n') },
  ],
  [
    'an insertion without context into a CRLF file',
    '--- a/f.txt\n+++ b/f.txt\n@@ -1,0 +2 @@\n+x\n',
    { 'f.txt': 'a\r\nx\r\nb\r\n' },
    { 'f.txt': 'a\r\nb\r\n' },
  ],
  ['no final newline', edit(5).trimEnd(), DONE],
  [
    'a blank context line without its space',
    edit(5).replace(' line 8\n', '\n'),
    { 'f.txt': edited(5).replace('line 8\n', '\n') },
    BLANK_EIGHTH,
  ],
  [
    'a dropped blank last line',
    edit(5).replace(' line 8\n', ''),
    { 'f.txt': edited(5).replace('line 8\n', '\n') },
    BLANK_EIGHTH,
  ],
  [
    'spare context between hunks',
    `${edit(5)} line 9\n\n${edit(20).replace(/^.*\n.*\n/, '')}`,
    { 'f.txt': edited(5, 20) },
  ],
  [
    'bytes that are no UTF-8',
    Buffer.from(edit(5, 'caf\xe9\x85\xa0'), 'latin1'),
    { 'f.txt': FILE.replace('line 5', 'caf\xe9\x85\xa0') },
  ],
  ['an .orig name', named('a/f.txt.orig', 'b/f.txt'), DONE],
  ['a scratch name outside', named('f.txt', '/tmp/f.new'), DONE, {}, '-p0'],
  [
    'dates after spaces',
    named('a/f.txt  2020-01-01 10:00:00 +0000', 'b/f.txt Wed Jan  1 10:00:00 2020'),
    DONE,
  ],
  ['backslashes', named('a\\f.txt', 'b\\f.txt'), DONE],
  ['-p2', named('x/y/f.txt', 'x//y/f.txt'), DONE, {}, '-p2'],
  [
    '-R with a rename and a new file',
    create('n') + move('f.txt', 'g.txt'),
    { 'f.txt': FILE },
    { 'f.txt': null, 'g.txt': FILE, n: 'made\n' },
    '-R',
  ],
  [
    'an epoch date in another zone',
    remove('d/n').replace('/dev/null', 'b/d/n\t1969-12-31 16:00:00.000000000 -0800'),
    { 'f.txt': FILE },
    { 'd/n': 'made\n' },
  ],
  [
    'files that really are dated 1970',
    named('a/f.txt\tThu Jan 01 00:00:00 1970 +0000', 'b/f.txt\t1970-01-01 00:00:00 +0000'),
    DONE,
  ],
  [
    'a decoded mail that keeps its header',
    `Content-Transfer-Encoding: quoted-printable\n\n${create('n', 'a = b')}`,
    { 'f.txt': FILE, n: 'a = b\n' },
  ],
  [
    'a context line with a tab and no space',
    edit(5).replace(' line 4', '\tx'),
    { 'f.txt': edited(5).replace('line 4\n', '\tx\n') },
    { 'f.txt': FILE.replace('line 4\n', '\tx\n') },
  ],
  ['a new file without /dev/null', create('n').replace('/dev/null', 'a/n'), { 'f.txt': FILE, n: 'made\n' }],
  ['one file twice', edit(5, 'first') + edit(5, 'new 5', { from: 'first' }), DONE],
  [
    'an edit and then a rename, joined',
    `diff --git a/f.txt b/f.txt\n${edit(5)}${move('f.txt', 'g.txt')}`,
    { 'g.txt': edited(5) },
  ],
  [
    'an edit and then a copy, in two mails',
    `${MAIL}${edit(5)}-- \n2\n\n${MAIL}${move('f.txt', 'g.txt', 'copy')}`,
    { ...DONE, 'g.txt': edited(5) },
  ],
  ['a swap', move('f.txt', 'g') + move('g', 'f.txt'), { 'f.txt': 'g\n', g: FILE }, { g: 'g\n' }],
  [
    'a folder that becomes a file',
    create('d') + remove('d/n'),
    { 'f.txt': FILE, d: 'made\n' },
    { 'd/n': 'made\n' },
  ],
])('applies %s', (_, patch, expected, ...setting) => {
  const { run, after } = apply(patch, ...setting)
  expect(run.findings).toEqual([])
  expect(after).toEqual(expected)
})

const REFUSED = [
  ['a changed line past the count', `${create('n')}+lost\n`, 'malformed-patch', 5, 'would be lost'],
  [
    'a removed line after spare context',
    `${edit(5)} line 9\n-line 10\n`,
    'malformed-patch',
    13,
    'would be lost',
  ],
  ['a cut hunk', edit(5).split('+new')[0], 'malformed-patch', 3, 'still lacks'],
  [
    'a hunk cut where its lines are not blank',
    edit(5).replace(' line 8\n', ''),
    'does-not-apply',
    3,
    'expected: ""',
  ],
  ['a hunk after prose', `${edit(5)}oops\n@@ -1 +1 @@\n-a\n+b\n`, 'malformed-patch', 13, 'no file names'],
  [
    'a git header without its hunk',
    'diff --git a/f.txt b/f.txt\nindex 1234567..89abcde 100644\n',
    'malformed-patch',
    1,
    'no hunk follows',
  ],
  [
    'a cut context diff',
    '*** a/f.txt\n--- b/f.txt\n***************\n*** 1,2 ****\n  line 1\n! line 2\n--- 1,2 ----\n',
    'malformed-patch',
    3,
    'ranges',
  ],
  [
    'damaged binary data',
    'diff --git a/b b/b\nGIT binary patch\nliteral 3\nAzzzzz\n\n',
    'malformed-patch',
    3,
    'damaged',
  ],
  ['damaged gzip', gzipSync(edit(5)).subarray(0, 30), 'malformed-patch', 1, 'gzip'],
  ['an indented diff', edit(5).replace(/^/gm, '  '), 'malformed-patch', 1, 'indented'],
  ['too few folders', named('f.txt', 'f.txt'), 'malformed-patch', 1, 'Put -p0'],
  [
    'an LFS pointer',
    'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n',
    'malformed-patch',
    1,
    'Git LFS',
  ],
  ['a web page', '\n<!DOCTYPE html>\n<html></html>\n', 'malformed-patch', 1, 'HTML page'],
  ['xz', Buffer.from('\xfd7zXZ\0\0\x04', 'latin1'), 'unsupported-patch', 1, 'xz'],
  ['bzip2', 'BZh91AY&SY..', 'unsupported-patch', 1, 'bzip2'],
  ['a binary stub', `${edit(5)}Binary files a/x and b/x differ\n`, 'unsupported-patch', 12, '--binary'],
  [
    'a submodule pointer',
    'diff --git a/lib b/lib\nindex 1111111..2222222 160000\n',
    'unsupported-patch',
    2,
    'submodule',
  ],
  [
    '-R on a deletion without its lines',
    'diff --git a/n b/n\ndeleted file mode 100644\nindex 1234567..0000000\n',
    'unsupported-patch',
    1,
    'old content',
    {},
    '-R',
  ],
  ['a plain diff', '5c5\n< line 5\n---\n> new 5\n', 'unsupported-patch', 1, 'diff -u'],
  [
    'a mail that may or may not be encoded',
    `Content-Transfer-Encoding: quoted-printable\n\n${create('n', 'a=41')}`,
    'unsupported-patch',
    6,
    'encoded',
  ],
  [
    'conflict markers',
    edit(5).replace('+new 5\n', '<<<<<<< HEAD\n+a\n=======\n+b\n>>>>>>> x\n'),
    'merge-conflict',
    8,
    'Finish the merge',
  ],
  ['a path above the source', create('d/../../out'), 'unsafe-path', 1, 'leaves its folder'],
  ['an absolute path', create('x').replace('b/x', '/x'), 'unsafe-path', 1, 'absolute', {}, '-p0'],
  ['a path in .git', create('.GIT/hooks/x'), 'unsafe-path', 1, '.git'],
  ["Windows' name for .git", create('sub/git~1/x'), 'unsafe-path', 1, '.git'],
  ['a rename to outside', move('f.txt', '../out'), 'unsafe-path', 1, 'leaves its folder'],
  ['a link that the patch made', link('l', '..') + create('l/out'), 'unsafe-path', 8, 'symbolic link'],
  [
    'a line that differs',
    edit(5, 'x', { from: 'other' }),
    'does-not-apply',
    3,
    'needs rebasing.\nexpected: "other"\n   found: "line 5" at line 5',
  ],
  [
    'a hunk that would have to move up into the one before',
    '--- a/f.txt\n+++ b/f.txt\n@@ -1,2 +1,3 @@\n a\n+x\n a\n@@ -9,3 +10,3 @@\n a\n-a\n+c\n b\n',
    'does-not-apply',
    7,
    'Hunk 2',
    { 'f.txt': 'a\na\nb\n' },
    '--fuzz=0',
  ],
  ['a wrong -p', named('d/f', 'd/f'), 'does-not-apply', 1, 'put -p0', { 'd/f': FILE }],
  ['a new file that exists', create('f.txt'), 'does-not-apply', 1, 'other content'],
  ['a new file under a file', create('f.txt/n'), 'does-not-apply', 1, 'is a file'],
  ['a new file that is a folder', create('d'), 'does-not-apply', 1, 'is a folder', { 'd/n': '' }],
  ['a deletion that leaves lines', remove('n'), 'does-not-apply', 1, 'does not know', { n: 'made\nmore\n' }],
  [
    'fuzz that the series forbids',
    edit(5),
    'does-not-apply',
    3,
    'line 2',
    { 'f.txt': edited(2) },
    '--fuzz=0',
  ],
  ['a change that is there', edit(5), 'already-applied', 3, 'already in', DONE],
  [
    'an insertion that fuzz would repeat',
    '--- a/f.txt\n+++ b/f.txt\n@@ -1,2 +1,3 @@\n line 1\n+line 2\n line 3\n',
    'already-applied',
    3,
    'already in',
  ],
  [
    'a removal near the end that is done but for its context',
    '--- a/f.txt\n+++ b/f.txt\n@@ -1,5 +1,4 @@\n a\n b\n c\n-d\n e\n',
    'already-applied',
    3,
    'already in',
    { 'f.txt': 'x\nd\ny\nc\ne\n' },
    '--fuzz=3',
  ],
  ['a new file that is there', create('n'), 'already-applied', 1, 'already has', { n: 'made\n' }],
  ['a rename that is done', move('old', 'f.txt'), 'already-applied', 1, 'already has'],
]
if (isPosix) {
  REFUSED.push(
    [
      'a link in the source',
      edit(5, 'x', { path: 'l' }),
      'unsafe-path',
      1,
      'symbolic link',
      { l: { link: 'f.txt' } },
    ],
    [
      'a linked folder in the source',
      create('l/out'),
      'unsafe-path',
      1,
      'symbolic link',
      { l: { link: '..' } },
    ],
  )
}

test.each(REFUSED)('refuses %s', (_, patch, rule, line, words, ...setting) => {
  const { run, before, after } = apply(patch, ...setting)
  expect(run.findings).toMatchObject([
    { rule, file: 'patches/p.patch', line, message: expect.stringContaining(words) },
  ])
  expect(run.code).toBe(1)
  expect(after).toEqual(before)
})

test('fuzz is reported with the line where the hunk landed', () => {
  const { run, after } = apply(edit(20), { 'f.txt': `a\nb\n${edited(17)}` })
  expect(run.findings).toMatchObject([
    { rule: 'fuzzy-hunk', line: 3, message: expect.stringContaining('at line 19 with fuzz 1') },
  ])
  expect(after).toEqual({ 'f.txt': `a\nb\n${edited(17, 20)}` })
})

test('one run reports every independent failure, and does not blame a patch that builds on one', () => {
  const patches = {
    'a.patch': edit(5, 'first', { from: 'gone' }) + create('n'),
    'b.patch': edit(5, 'second', { from: 'first' }),
    'c.patch': edit(30, 'x', { from: 'gone too' }),
    'd.patch': remove('n') + edit(15),
  }
  const { findings } = action(folder(queue('a.patch\nb.patch\nc.patch\nd.patch\n', patches)), {
    verify: 'selection',
  })
  expect(findings.map(({ rule, patch }) => `${rule} ${patch}`)).toEqual([
    'does-not-apply a.patch',
    'does-not-apply c.patch',
    'not-tried b.patch',
  ])
})

test.each([
  ['a.patch\nb.patch\n', edit(5, 'a'), edit(5, 'b'), '"a.patch" changes that line'],
  ['a.patch\nb.patch\n', edit(5), edit(5), '"a.patch" makes the same change'],
  ['a.patch\nb.patch\n', move('f.txt', 'g'), edit(5), '"a.patch" removes the file'],
  [
    'a.patch #+x\nb.patch\n',
    create('n'),
    remove('n'),
    '"a.patch" would create the file, but is skipped (needs +x)',
  ],
  [
    'b.patch\na.patch\n',
    edit(5, 'a'),
    edit(5, 'b', { from: 'a' }),
    '"a.patch" would supply that line, but comes later',
  ],
])('names the other patch: %#', (series, a, b, words) => {
  const { findings } = action(folder(queue(series, { 'a.patch': a, 'b.patch': b })), { verify: 'selection' })
  expect(findings).toMatchObject([{ patch: 'b.patch', message: expect.stringContaining(words) }])
})

test('a patch after one that could not be read is not blamed outright', () => {
  const after = (first) =>
    action(
      folder(queue('a.patch\nb.patch\n', { 'a.patch': first, 'b.patch': edit(5, 'b', { from: 'a' }) })),
      { verify: 'selection' },
    )
  expect(after(edit(5, 'a').replace(',7 @@', ',9 @@')).rules).toEqual(['malformed-patch', 'not-tried'])
  expect(after(null).findings[1].message).toContain('Or it builds on "a.patch"')
})

test('the checks that need no source run on skipped patches too', () => {
  const patches = {
    'a.patch': `${create('n')}+lost\n`,
    'b.patch': create('../x'),
    'c.patch': 'Binary files a and b differ\n',
    'd.patch': 'Nothing yet.\n',
  }
  const run = action(folder(queue('a.patch #+x\nb.patch #+x\nc.patch #+x\nd.patch #+x\n', patches)))
  expect(run.rules).toEqual(['malformed-patch', 'unsafe-path', 'unsupported-patch', 'empty-patch'])
})
