// Patches in unusual forms, and the exact bytes that applying them gives.
import { gzipSync } from 'node:zlib'
import { folder, testPosix, treeOf } from '../support/folders.js'
import { action, preloading } from '../support/run.js'
import { create, edit, edited, FILE, move, queue, remove } from '../support/samples.js'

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

// The refusals that text files can show are under ../cases/.
describe('refuses', () => {
  function expectRefusal(patch, source, rule, words) {
    const { run, before, after } = apply(patch, source)
    expect(run.findings).toMatchObject([
      { rule, file: 'patches/p.patch', line: 1, message: expect.stringContaining(words) },
    ])
    expect(run.code).toBe(1)
    expect(after).toEqual(before)
  }

  test.each([
    ['damaged gzip', gzipSync(edit(5)).subarray(0, 30), 'malformed-patch', 'gzip'],
    ['xz', Buffer.from('\xfd7zXZ\0\0\x04', 'latin1'), 'unsupported-patch', 'xz'],
  ])('%s', (_, patch, rule, words) => expectRefusal(patch, {}, rule, words))

  testPosix.each([
    ['a link in the source', edit(5, 'x', { path: 'l' }), 'f.txt'],
    ['a linked folder in the source', create('l/out'), '..'],
  ])('%s', (_, patch, link) => expectRefusal(patch, { l: { link } }, 'unsafe-path', 'symbolic link'))
})

test('on macOS, a file is found only under its exact name', () => {
  const onMacOs = preloading(`Object.defineProperty(process, 'platform', { value: 'darwin' })
    // Like macOS's file system, this finds f.txt under the name F.txt.
    const ignoringCase = (real) => (path, ...rest) => real(String(path).replace('F.txt', 'f.txt'), ...rest)
    fs.lstatSync = ignoringCase(fs.lstatSync)
    fs.realpathSync.native = ignoringCase(fs.realpathSync.native)`)
  const root = folder(
    queue('a.patch\nb.patch\n', { 'a.patch': edit(5), 'b.patch': edit(20, 'x', { path: 'F.txt' }) }),
  )
  expect(action(root, { verify: 'selection' }, onMacOs).findings).toMatchObject([
    { patch: 'b.patch', message: expect.stringContaining('"F.txt" does not exist') },
  ])
})
