import { join } from 'node:path'
import { checkQueue } from '../../src/engine.js'
import { inByteOrder, matchesPart } from '../../src/text/wildcards.js'
import { folder, git, read, repository, testPosix, treeOf, write } from '../support/folders.js'
import { pullRequest } from '../support/pull-request.js'
import { action, command } from '../support/run.js'
import { create, edit, edited, FILE, names, rowsOf } from '../support/samples.js'

/** Patches under patches/, each of which makes a file of its own. */
const patches = (...paths) =>
  Object.fromEntries(paths.map((path, at) => [`patches/${path}`, create(`made-${at}`)]))
const pushed = ({ plan }) => plan.patches.map(({ name }) => name)
const rules = ({ findings }) => findings.map(({ rule }) => rule)

test('"*" matches what a regular expression would, a leading dot aside', () => {
  const wordsOf = (letters, length) =>
    length === 0
      ? ['']
      : ['', ...wordsOf(letters, length - 1).flatMap((word) => [...letters].map((letter) => letter + word))]
  for (const pattern of wordsOf('ab*', 5)) {
    const expression = new RegExp(`^${pattern.replaceAll('*', '.*')}$`)
    const words = wordsOf('ab', 5)
    const matches = words.filter((word) => matchesPart(pattern, word))
    expect({ pattern, matches }).toEqual({ pattern, matches: words.filter((word) => expression.test(word)) })
  }
  expect(['*', '.*', '*.patch'].filter((pattern) => matchesPart(pattern, '.#a.patch'))).toEqual(['.*'])
})

test('the order is that of the bytes, with accents composed', async () => {
  const order = [
    '10.patch',
    '9.patch',
    'B.patch',
    '_.patch',
    'a-b.patch',
    'a.patch',
    'f.patch',
    '\u00e9.patch',
    '\uff21.patch',
    '\u{1f600}.patch',
  ]
  expect(inByteOrder(order.toReversed())).toEqual(order)
  const root = folder(patches(...order.map((name) => name.normalize('NFD'))))
  expect(pushed(await checkQueue(root, { queue: 'patches/*.patch' }))).toEqual(order)
})

describe('a pattern in a series', () => {
  test('gives each file its options and guards, less those with a line or an earlier pattern', async () => {
    const root = folder({
      ...patches(
        'a.patch',
        'b1.patch',
        'b2.patch',
        'last.patch',
        'linux/x.patch',
        'linux/y.patch',
        'dir.patch/z.patch',
      ),
      'patches/series':
        'b*.patch --fuzz=0\n*.patch\nlinux\\*.patch -p0 #+linux\nlast.patch\n./b*.patch\ndir*/*\n',
    })
    const report = await checkQueue(root, { guards: ['linux'] })
    expect(report.findings).toEqual([])
    expect(report.plan.patches.map(({ name, strip, fuzz }) => ({ name, strip, fuzz }))).toEqual([
      { name: 'b1.patch', strip: 1, fuzz: 0 },
      { name: 'b2.patch', strip: 1, fuzz: 0 },
      { name: 'a.patch', strip: 1 },
      { name: 'linux/x.patch', strip: 0 },
      { name: 'linux/y.patch', strip: 0 },
      { name: 'last.patch', strip: 1 },
      { name: 'dir.patch/z.patch', strip: 1 },
    ])
    expect((await checkQueue(root)).plan.skipped.map(({ name }) => name)).toEqual([
      'linux/x.patch',
      'linux/y.patch',
    ])
  })

  test("leaves the queue's own files out, and has the digest of the names written out", async () => {
    const files = { ...patches('a.patch', 'b'), 'patches/qgate.yml': 'fuzz: 2\n', 'patches/guards': '' }
    const [short, long] = await Promise.all(
      ['*\n', 'a.patch\nb\n'].map((series) => checkQueue(folder({ ...files, 'patches/series': series }))),
    )
    expect(short).toEqual(long)
  })

  testPosix('is no pattern if a file has that name', async () => {
    const report = await checkQueue(
      folder({ ...patches('a*.patch', 'ab.patch'), 'patches/series': 'a*.patch\n' }),
    )
    expect(pushed(report)).toEqual(['a*.patch'])
    expect(rules(report)).toEqual(['orphan-patch'])
  })

  test('works in the suse dialect', async () => {
    const root = folder({ ...patches('x/a.patch', 'x/b.patch'), 'patches/series.conf': '+x x/*.patch\n' })
    expect(pushed(await checkQueue(root, { queue: 'patches', guards: ['x'] }))).toEqual([
      'x/a.patch',
      'x/b.patch',
    ])
  })

  test('makes a folder a guard, with a proof and a matrix (VSCodium)', () => {
    const root = folder({
      'f.txt': FILE,
      'patches/00-brand.patch': edit(5),
      'patches/linux/00-path.patch': edit(20, 'linux'),
      'patches/windows/00-path.patch': edit(20, 'windows'),
      'patches/series': '*.patch\nlinux/*.patch #+linux\nwindows/*.patch #+windows\n',
    })
    expect(action(root, { verify: 'all' }).findings).toMatchObject([
      { patch: 'windows/00-path.patch', selection: ['linux', 'windows'] },
    ])
    write(root, { 'patches/qgate.yml': 'exactly-one: [[linux, windows]]\n' })
    const run = action(root, { verify: 'all', 'selected-guards': 'linux' })
    expect(run.outputs.proven).toBe('true')
    expect(rowsOf(run).map(({ name }) => name)).toEqual(['linux', 'windows'])
    expect(read(run.outputs['series-file'], '')).toBe('00-brand.patch\nlinux/00-path.patch\n')
  })
})

describe('a pattern as the queue', () => {
  const SORTED = { 'f.txt': FILE, 'patches/010-a.patch': edit(5), 'patches/020-b.patch': edit(20) }

  test('is offered for a folder of patches, which is never taken unasked', async () => {
    for (const options of [{}, { queue: 'patches' }]) {
      await expect(checkQueue(folder(SORTED), options)).rejects.toThrow(
        /No queue found.* name the queue as "patches\/\*\.patch"/,
      )
    }
    await expect(checkQueue(folder(SORTED), { queue: '*/*.patch' })).rejects.toThrow('use "queues"')
  })

  test('is applied as commits, which the commands know', () => {
    const root = repository(SORTED)
    const run = action(root, { queue: 'patches/*.patch', apply: 'commits' })
    expect(run.rules).toEqual([])
    expect(names(run)).toEqual(['010-a.patch', '020-b.patch'])
    expect(treeOf(root)).toEqual({ 'f.txt': edited(5, 20) })
    expect(command(root, 'qpop -a --queue patches/*.patch').code).toBe(0)
    expect(git(root, 'rev-list', '--count', 'HEAD')).toBe('1')
    expect(read(root, 'f.txt')).toEqual(FILE)
  })

  test('takes options, has a config, and minds only the strays of its own folder', async () => {
    const root = folder({
      ...patches('a.patch', 'b.diff', 'old/c.patch'),
      'patches/qgate.yml': 'rules: { orphan-patch: error }',
    })
    const report = await checkQueue(root, { queue: 'patches/*.patch -p0' })
    expect(report.plan.patches).toMatchObject([{ name: 'a.patch', strip: 0 }])
    expect(report.findings).toMatchObject([{ severity: 'error', file: 'patches/b.diff' }])
  })

  test('goes on the folder that has it in a usual place, for a command run there', () => {
    const root = repository({ 'pkg/f.txt': FILE, 'pkg/debian/patches/a.patch': edit(5) })
    expect(command(join(root, 'pkg/debian'), 'qgate --queue patches/*.patch --apply files').code).toBe(0)
    expect(read(root, 'pkg/f.txt')).toBe(edited(5))
  })

  test('says how to follow advice that needs a series', async () => {
    const root = folder({ ...SORTED, 'patches/030-c.patch': edit(30).replaceAll(/ [ab]\//g, ' ') })
    expect((await checkQueue(root, { queue: 'patches/*.patch' })).findings).toMatchObject([
      {
        file: 'patches/030-c.patch',
        message: expect.stringMatching(/-p0[^]*make a series that holds the pattern/),
      },
    ])
  })

  test('is compared with the base', () => {
    const { root, env } = pullRequest(
      SORTED,
      {
        'patches/010-a.patch': null,
        'patches/015-c.patch': edit(30),
      },
      Infinity,
    )
    const { report } = action(root, { queue: 'patches/*.patch' }, env)
    expect(report.comparison).toMatchObject({ added: ['015-c.patch'], removed: ['010-a.patch'], edited: [] })
  })
})

test('.patches is a series, looked for last', async () => {
  const root = folder({ ...patches('a.patch'), 'patches/.patches': 'a.patch\n' })
  for (const options of [{}, { queue: 'patches' }]) {
    expect(await checkQueue(root, options)).toMatchObject({
      findings: [],
      plan: { queue: 'patches/.patches' },
    })
  }
  expect((await checkQueue(write(root, { 'series.conf': '' }))).plan.queue).toBe('series.conf')
})
