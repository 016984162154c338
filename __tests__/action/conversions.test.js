// git is the judge here: each result is compared with what `git apply` and `git add` give in a copy of the checkout.
import { appendFileSync, chmodSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import {
  commit,
  folder,
  git,
  gitBytes,
  read,
  repository,
  testPosix,
  treeOf,
  write,
} from '../support/folders.js'
import { action, command } from '../support/run.js'
import { create, edit, edited, FILE, queue } from '../support/samples.js'
import { copyOf } from '../support/stack.js'

const withCrlf = (text) => text.replaceAll('\n', '\r\n')
const inUtf16 = (text) => Buffer.from(`\ufeff${withCrlf(text)}`, 'utf16le')
const BASE64 = { 'filter.x.clean': 'base64', 'filter.x.smudge': 'base64 -d' }

function configure(root, settings) {
  for (const [key, value] of Object.entries(settings)) {
    const [name, ...section] = key.split('.').reverse()
    const header = section.length > 1 ? `${section[1]} "${section[0]}"` : section[0]
    appendFileSync(join(root, '.git/config'), `[${header}]\n${name} = ${value}\n`)
  }
  return root
}

/** A repository whose files were committed and checked out again under these attributes and settings. */
function checkout(attributes, settings, files, tools = {}) {
  const root = folder({ '.gitattributes': `${attributes}\npatches/** -text\n`, ...tools })
  git(root, 'init', '-q', '--template=')
  commit(configure(root, settings), files)
  git(write(root, Object.fromEntries(Object.keys(files).map((name) => [name, null]))), 'checkout', '.')
  return root
}

/** Makes the patch that git writes for these new files the queue, and leaves the other files as they were. */
function queueChange(root, files) {
  git(write(root, files), 'add', '-A')
  const patch = gitBytes(root, 'diff', '--cached', '--binary')
  git(root, 'reset', '-q', '--hard')
  return write(root, { 'patches/series': 'a.patch\n', 'patches/a.patch': patch })
}

const KINDS = [
  ['an encoding', '*.txt text working-tree-encoding=UTF-16LE-BOM eol=crlf', {}, inUtf16],
  ['ident', '*.txt ident', {}, (text) => text.replace('line 4\n', '$Id$\n')],
  ['a filter', '*.txt filter=x', BASE64, String],
  [
    'a filter that is a script',
    '*.txt filter=x',
    { ...BASE64, 'filter.x.smudge': 'sh tools/decode' },
    String,
  ],
  ['a macro', '[attr]coded filter=x\nf.* coded', BASE64, String],
  ['-diff under autocrlf', '*.txt -diff', { 'core.autocrlf': 'true' }, withCrlf],
  ['eol=crlf', '*.txt eol=crlf', {}, withCrlf],
]

testPosix.each(KINDS)('a patch by git applies as in git, with %s', (_, attributes, settings, save) => {
  const root = checkout(attributes, settings, { 'f.txt': save(FILE) }, { 'tools/decode': 'base64 -d\n' })
  queueChange(root, { 'f.txt': save(edited(5)), 'new.txt': save('made\n') })
  const [forFiles, forCommits] = [copyOf(root), copyOf(root)]
  git(root, 'apply', '--index', 'patches/a.patch')

  expect(action(forFiles, { verify: 'all', apply: 'files' }).findings).toEqual([])
  expect(treeOf(forFiles)).toEqual(treeOf(root))
  expect(action(forCommits, { apply: 'commits' }).findings).toEqual([])
  expect(git(forCommits, 'rev-parse', 'HEAD^{tree}')).toBe(git(root, 'write-tree'))
})

testPosix.each([
  ['a filter', 'f.txt filter=x', BASE64, FILE],
  ['ident', 'f.txt ident', {}, FILE.replace('line 2\n', '$Id$\n')],
])(
  'a patch of the file on disk, as quilt makes it, still applies with %s',
  (_, attributes, settings, text) => {
    const root = checkout(attributes, settings, { 'f.txt': text })
    const onDisk = read(root, 'f.txt')
    const patch = edit(5).replace('line 2\n', `${onDisk.split('\n')[1]}\n`)
    write(root, { 'patches/series': 'a.patch\n', 'patches/a.patch': patch })
    expect(action(root, { apply: 'files' }).findings).toEqual([])
    expect(read(root, 'f.txt')).toBe(onDisk.replace('line 5\n', 'new 5\n'))
  },
)

test.each([
  ['text', '* text=auto', 'false', 'one\r\ntwo\r\n'],
  ['many control bytes', '* text=auto', 'false', '8=FIX\x019=5\x0135=0\x01\r\n'],
  ['the old attribute -crlf', '*.dat -crlf', 'input', 'one\r\ntwo\r\n'],
  ['autocrlf alone', '', 'input', 'one\r\ntwo\r\n'],
])(
  'a commit holds the blob that git add stores of a CRLF file, with %s',
  (_, attributes, autocrlf, content) => {
    const root = configure(repository({ '.gitattributes': `${attributes}\n` }), { 'core.autocrlf': autocrlf })
    const lines = content.match(/.*\r\n/g).map((line) => `+${line}`)
    const patch = `--- /dev/null\n+++ b/new.dat\n@@ -0,0 +1,${lines.length} @@\n${lines.join('')}`
    write(root, { 'patches/series': 'a.patch\n', 'patches/a.patch': patch })
    const stored = git(write(root, { 'other.dat': content }), 'hash-object', 'other.dat')
    expect(action(root, { apply: 'commits' }).findings).toEqual([])
    expect(git(root, 'rev-parse', 'HEAD:new.dat')).toBe(stored)
  },
)

test('a file that git stores with CRLF keeps it under autocrlf', () => {
  const root = repository(queue('a.patch\n', { 'a.patch': edit(5) }, { 'f.txt': withCrlf(FILE) }))
  expect(action(configure(root, { 'core.autocrlf': 'true' }), { apply: 'commits' }).findings).toEqual([])
  expect(gitBytes(root, 'show', 'HEAD:f.txt').toString()).toBe(withCrlf(edited(5)))
})

test('under autocrlf, a file that is not added yet is converted too, and one with mixed line ends is not', () => {
  const mixed = (text) => withCrlf(text).replace('line 30\r', 'line 30')
  const root = checkout('*.txt -diff', { 'core.autocrlf': 'true' }, { 'f.txt': FILE })
  queueChange(root, { 'f.txt': withCrlf(edited(5)) })
  git(root, 'rm', '-q', '--cached', 'f.txt')
  write(root, {
    mixed: mixed(FILE),
    'patches/series': 'a.patch\nb.patch\n',
    'patches/b.patch': edit(5, 'new 5', { path: 'mixed' }),
  })
  expect(action(root, { apply: 'files' }).findings).toEqual([])
  expect(treeOf(root)).toMatchObject({ 'f.txt': withCrlf(edited(5)), mixed: mixed(edited(5)) })
})

test('attributes hold from the patch that brings them, and not before', () => {
  const root = repository(
    queue('1.patch\n2.patch\n3.patch\n', {
      '1.patch': create('early.bat', 'exit\r'),
      '2.patch': create('.gitattributes', '*.bat text eol=crlf'),
      '3.patch': create('late.bat', 'exit\r'),
    }),
  )
  expect(command(root, 'qpush -a').code).toBe(0)
  expect(gitBytes(root, 'show', 'HEAD:early.bat').toString()).toBe('exit\r\n')
  expect(gitBytes(root, 'show', 'HEAD:late.bat').toString()).toBe('exit\n')
})

testPosix('with core.fileMode=false, the executable bit is that of the index', () => {
  const patch = `diff --git a/f.txt b/f.txt\nold mode 100644\nnew mode 100755\n${edit(5)}`
  const root = repository(queue('a.patch\n', { 'a.patch': patch }, { 'f.txt': edited(5) }))
  const fate = () => action(root, { verify: 'all' }).report.fates[0].fate
  const ordinary = fate()
  chmodSync(join(root, 'f.txt'), 0o755)
  expect(fate()).not.toBe(ordinary)
  configure(root, { 'core.fileMode': 'false' })
  expect(fate()).toBe(ordinary)
})

testPosix(
  'a patch that is kept through a filter is read as a checkout has it, in the base and when left out',
  () => {
    const root = checkout('*.patch filter=x', BASE64, queue('a.patch\n', { 'a.patch': edit(5) }))
    expect(action(root, { base: 'HEAD' }).outputs['has-changes']).toBe('false')
    git(root, 'sparse-checkout', 'set', '--no-cone', 'series', 'f.txt', '.gitattributes')
    expect(action(root, { verify: 'all' }).outputs.proven).toBe('true')
  },
)

test('a fix-file made under autocrlf applies in a checkout with LF', () => {
  const origin = repository(queue('a.patch\n', { 'a.patch': edit(5).replace(' line 8', ' other') }))
  const root = folder()
  git(root, 'clone', '-q', '--template=', '-c', 'core.autocrlf=true', origin, '.')
  git(origin, 'apply', action(root, { fix: 'refresh' }).outputs['fix-file'])
  expect(read(origin, 'patches/a.patch')).toBe(edit(5))
})

test.each([
  ['text=auto', { '.gitattributes': '* text=auto\n' }, 'false'],
  ['core.autocrlf=input', {}, 'input'],
])('a fix-file applies elsewhere if %s makes git store a CRLF patch with LF', (_, attributes, autocrlf) => {
  const stale = edit(5).replace(' line 8', ' other')
  const origin = repository(queue('a.patch\n', { 'a.patch': stale }, attributes))
  const root = folder()
  git(root, 'clone', '-q', '--template=', '-c', `core.autocrlf=${autocrlf}`, origin, '.')
  write(root, { 'patches/a.patch': withCrlf(stale) })
  git(origin, 'apply', action(root, { fix: 'refresh' }).outputs['fix-file'])
  expect(read(origin, 'patches/a.patch')).toBe(edit(5))
})

describe('git is asked only where it may convert a patched file', () => {
  let original
  const underAutocrlf = () => copyOf(original)
  beforeAll(() => {
    const root = checkout('*.txt -diff', { 'core.autocrlf': 'true' }, { 'f.txt': FILE })
    original = queueChange(root, { 'f.txt': withCrlf(edited(5)) })
  })

  test('not for attributes of other files, nor for those that change nothing on this system', () => {
    const attributes = '* text=auto\n*.bat eol=crlf\n*.png filter=lfs -text\n'
    const root = repository(queue('a.patch\n', { 'a.patch': edit(5) }, { '.gitattributes': attributes }))
    const trace = join(folder(), 'trace')
    expect(action(root, { verify: 'all' }, { GIT_TRACE: trace }).outputs.proven).toBe('true')
    expect(existsSync(trace)).toBe(process.platform === 'win32')
  })

  test.each([
    ['an included file', (home) => ({ HOME: home })],
    [
      'the environment',
      () => ({ GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'core.autocrlf', GIT_CONFIG_VALUE_0: '1' }),
    ],
  ])('but for a setting in %s', (_, envFor) => {
    const root = underAutocrlf()
    git(root, 'config', '--unset', 'core.autocrlf')
    const home = folder({ '.gitconfig': '[include]\n\tpath = ~/more\n', more: '[core]\n\tautocrlf\n' })
    expect(action(root, { verify: 'all' }).outputs.proven).toBe('false')
    expect(action(root, { verify: 'all' }, envFor(home)).outputs.proven).toBe('true')
  })

  test('and verifying changes neither the index nor the objects', () => {
    const root = underAutocrlf()
    write(root, queue('a.patch\n', { 'a.patch': edit(5) }, { 'f.txt': withCrlf(edited(20)) }))
    const before = treeOf(join(root, '.git'))
    expect(action(root, { verify: 'all' }).outputs.proven).toBe('true')
    expect(treeOf(join(root, '.git'))).toEqual(before)
  })
})

test('files are written under the attributes that the patches leave', () => {
  const root = checkout('', {}, { 'sub/f.txt': FILE })
  const patch = create('sub/.gitattributes', '*.bat text eol=crlf') + create('sub/run.bat')
  write(root, { 'patches/series': 'a.patch\n', 'patches/a.patch': patch })
  expect(action(root, { apply: 'files' }).findings).toEqual([])
  expect(read(root, 'sub/run.bat')).toBe('made\r\n')
})
