import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  commit,
  describeWith,
  folder,
  git,
  read,
  repository,
  tool,
  treeOf,
  write,
} from '../support/folders.js'
import { eventOf } from '../support/pull-request.js'
import { action, command } from '../support/run.js'
import { create, edit, edited, FILE, move, queue, remove } from '../support/samples.js'
import { copyOf, startingFrom } from '../support/stack.js'

const PATCHES = {
  'a.patch': edit(5) + create('new/file') + remove('old/file'),
  'b.patch': edit(5, 'newer', { from: 'new 5' }),
  'c.patch': edit(20),
}
const FILES = queue('a.patch\nb.patch\nc.patch\n', PATCHES, { 'old/file': 'made\n' })
const inRepository = startingFrom(FILES)

const verify = (root, inputs) => action(root, { verify: 'all', 'fail-on': 'warning', ...inputs })
const fatesOf = ({ report }) => report.fates.map(({ fate }) => fate)

function expectUnpatched(run, words) {
  expect(run.findings).toMatchObject([
    { rule: 'patched-source', severity: 'notice', message: expect.stringContaining(words) },
  ])
  expect(run.code).toBe(0)
  expect(run.outputs.proven).toBe('true')
}

function expectPopFirst(run, words, rule = 'pop-first') {
  expect(run.findings).toMatchObject([
    { rule, message: expect.stringMatching(new RegExp(`${words}.*Pop first`)) },
  ])
  expect(run.code).toBe(1)
  expect(run.outputs.proven).toBe('false')
  expect(new Set(fatesOf(run))).toEqual(new Set(['untried']))
}

describe('after git qpush', () => {
  let pushed
  beforeAll(() => (pushed = inRepository('qpush b.patch')))
  const cloned = (...flags) => {
    const root = folder()
    git(root, 'clone', '-q', '--template=', ...flags, pathToFileURL(pushed).href, '.')
    return root
  }

  test('the unpatched source is verified, in a clone too', () => {
    for (const root of [pushed, cloned()]) {
      expectUnpatched(verify(root), '2 patches applied ("a.patch", "b.patch")')
    }
  })

  test('a fault shows as it would after a pop, through other commits and edits', () => {
    const root = copyOf(pushed)
    commit(root, { 'patches/series': 'a.patch #+x\nb.patch\n', 'patches/c.patch': null })
    write(root, { 'f.txt': `${read(root, 'f.txt')}more\n` })
    // On the source as it is, b.patch would be the only one to try, and would read as merged.
    expect(fatesOf(verify(root, { verify: 'selection' }))).toEqual(['untried', 'conflicts'])
  })

  test('a patch that applies only thanks to one that is pushed does not pass', () => {
    const root = repository(
      queue('a.patch #+x\nb.patch\n', { 'a.patch': edit(5), 'b.patch': PATCHES['b.patch'] }),
    )
    expect(action(root, { apply: 'commits', 'selected-guards': 'x', destination: 'a.patch' }).code).toBe(0)
    expect(verify(root, { verify: 'selection' }).rules).toEqual(['does-not-apply', 'patched-source'])
  })

  test.each(['files', 'commits'])('apply: %s says to pop first, and writes nothing', (apply) => {
    const before = treeOf(pushed)
    expectPopFirst(action(pushed, { apply, 'fail-on': 'never' }), 'its commits', 'apply-failed')
    expect(treeOf(pushed)).toEqual(before)
  })

  test('a plan of other patches is still applied on top', () => {
    const root = write(copyOf(pushed), { 'patches/series': 'a.patch #+x\nb.patch #+x\nc.patch\n' })
    expect(action(root, { apply: 'commits' }).rules).toEqual([])
    expect(read(root, 'f.txt')).toEqual(edited(5, 20).replace('new 5', 'newer'))
  })

  test('where the unpatched source is not known, one message says to pop first', () => {
    expectPopFirst(verify(cloned('--depth=1')), 'not in this clone')
    const root = copyOf(pushed)
    expectPopFirst(
      verify(write(root, { 'f.txt': edited(5, 20).replace('new 5', 'mine') })),
      'uncommitted changes',
    )
    commit(root, { 'f.txt': edited(5, 30).replace('new 5', 'newer') })
    expectPopFirst(verify(root), 'Another commit has changed "f.txt"')
    write(root, { 'patches/qgate.yml': 'rules: { pop-first: off }' })
    const asItIs = verify(root)
    expect(asItIs.rules.includes('pop-first')).toBe(false)
    expect(fatesOf(asItIs).includes('untried')).toBe(false)
  })

  test('the markers of an unfinished merge are not taken for the source', () => {
    const root = repository(queue('a.patch\n', { 'a.patch': edit(5, 'mine', { from: 'gone' }) + edit(20) }))
    expect(command(root, 'qpush --merge').code).toBe(1)
    expectPopFirst(verify(root), 'That merge is unfinished')
  })

  test('commits that a new source has replaced count for nothing', () => {
    const root = copyOf(pushed)
    commit(root, { ...FILES, 'new/file': null })
    expect(verify(root).rules).toEqual([])
    commit(root, { 'f.txt': FILE.replace('line 20', 'upstream') })
    expect(fatesOf(verify(root))).toEqual(['applies', 'applies', 'conflicts'])
  })

  test("another queue's commits are part of the source", () => {
    const root = write(copyOf(pushed), { 'other/series': 'a.patch\n', 'other/a.patch': remove('new/file') })
    expect(verify(root, { queue: 'other' }).rules).toEqual([])
  })
})

describeWith('quilt')('after quilt push', () => {
  let pushed
  beforeAll(() => {
    const patches = { ...PATCHES, 'sub/d.patch': move('empty', 'renamed'), 'e.patch': edit(30) }
    pushed = folder(
      queue(
        'a.patch\nb.patch\nsub/d.patch\nc.patch\ne.patch\n',
        { ...patches, 'd.patch': null },
        { 'old/file': 'made\n', empty: '' },
      ),
    )
    write(pushed, { 'patches/d.patch': null })
    expect(tool(pushed, 'quilt', ['push', 'c.patch']).code).toBe(0)
  })

  test('the unpatched source is verified, and apply says to pop first', () => {
    expectUnpatched(verify(pushed), '4 patches applied')
    expectPopFirst(action(pushed, { apply: 'files' }), '.pc/applied-patches', 'apply-failed')
  })

  test('an edit beside the patches does not hide it, but an edit to a pushed patch does', () => {
    const root = copyOf(pushed)
    expectUnpatched(verify(write(root, { 'f.txt': `${read(root, 'f.txt')}more\n` })), '4 patches applied')
    expectPopFirst(verify(write(root, { 'patches/c.patch': edit(20, 'other') })), 'changed since')
  })

  test('a .pc that has lost a copy is not trusted', () => {
    expectPopFirst(verify(write(copyOf(pushed), { '.pc/a.patch/f.txt': null })), 'changed since')
  })

  test('a .pc that has outlived its patches is never taken for the source', () => {
    const root = write(copyOf(pushed), {
      'f.txt': FILE,
      new: null,
      'old/file': 'made\n',
      renamed: null,
      empty: '',
    })
    expect(verify(root).rules).toEqual([])
    expectPopFirst(verify(write(root, { 'f.txt': FILE.replace('line 20', 'upstream') })), 'changed since')
  })
})

describeWith('dpkg-source')('after dpkg-source -x', () => {
  test('the unpatched source is verified, and is the source of a queue on top', () => {
    const work = folder({
      'tiny-1/f.txt': FILE,
      'tiny-1/old/file': 'made\n',
    })
    expect(tool(work, 'tar', ['czf', 'tiny_1.orig.tar.gz', 'tiny-1']).code).toBe(0)
    write(join(work, 'tiny-1/debian'), {
      ...Object.fromEntries(Object.entries(FILES).filter(([name]) => name.startsWith('patches/'))),
      'source/format': '3.0 (quilt)\n',
      control: 'Source: tiny\nMaintainer: test <test@example.invalid>\n\nPackage: tiny\nArchitecture: all\n',
      changelog:
        'tiny (1-1) unstable; urgency=low\n\n  * First.\n\n -- test <test@example.invalid>  Wed, 01 Jan 2020 00:00:00 +0000\n',
    })
    expect(tool(work, 'dpkg-source', ['-b', 'tiny-1']).code).toBe(0)
    expect(tool(work, 'dpkg-source', ['-x', 'tiny_1-1.dsc', 'out']).code).toBe(0)
    const root = join(work, 'out')
    expectUnpatched(verify(root), '3 patches applied')
    write(root, { 'patches/series': 'mine.patch\n', 'patches/mine.patch': remove('new/file') })
    expect(action(root, { apply: 'files' }).rules).toEqual([])
  })
})

describeWith('hg')('after hg qpush', () => {
  test('one message says to pop first', () => {
    const root = folder({ 'f.txt': FILE })
    const hg = (...args) => expect(tool(root, 'hg', ['--config', 'extensions.mq=', ...args]).code).toBe(0)
    hg('init')
    hg('commit', '-Am', 'Base')
    write(root, { '.hg/patches/series': 'a.patch\n', '.hg/patches/a.patch': edit(5) })
    hg('qpush')
    expectPopFirst(verify(root), '.hg/patches/status')
  })
})

describe.each([
  ['in a repository', (files) => (files === FILES ? inRepository() : repository(files))],
  ['with no repository', folder],
])('after apply: files %s', (_, make) => {
  const applied = (files = FILES, inputs = {}) => {
    const root = make(files)
    expect(action(root, { apply: 'files', ...inputs }).code).toBe(0)
    return root
  }

  test('the source without the patches is verified, fix drops none, and the source holds no record', () => {
    const root = applied()
    expectUnpatched(verify(root), 'the record of "apply: files"')
    expect(action(root, { fix: 'drop' }).code).toBe(0)
    expect(treeOf(root, ['.git'])).toEqual({
      ...Object.fromEntries(Object.entries(FILES).filter(([name]) => name.startsWith('patches/'))),
      'f.txt': edited(5, 20).replace('new 5', 'newer'),
      'new/file': 'made\n',
    })
    expect(action(root, { apply: 'files' }).findings).toMatchObject([
      { rule: 'apply-failed', message: expect.stringContaining('3 patches applied') },
    ])
  })

  test('the record survives an edit to other lines, and a second plan on top', () => {
    const series = 'a.patch #+x\nb.patch #+x\nc.patch #-x\n'
    const root = applied({ ...FILES, 'patches/series': series }, { 'selected-guards': 'x' })
    expect(action(root, { apply: 'files' }).code).toBe(0)
    expectUnpatched(verify(write(root, { 'f.txt': `${read(root, 'f.txt')}more\n` })), '3 patches applied')
  })

  test('an edit that hides whether they are applied keeps fix from dropping them', () => {
    const root = applied(queue('a.patch\nb.patch\n', { 'a.patch': edit(5), 'b.patch': edit(20) }))
    write(root, { 'f.txt': edited(5, 20).replace('new 5', 'mine') })
    expect(action(root, { fix: 'drop' }).rules).toEqual(['pop-first'])
    expect(read(root, 'patches/series')).toBe('a.patch\nb.patch\n')
  })

  test.each([
    ['that took one patch', { 'f.txt': edited(20, 35), 'new/file': null, 'old/file': 'made\n' }],
    ['that is just what one patch makes', { 'f.txt': edited(20), 'new/file': null, 'old/file': 'made\n' }],
  ])('a stale record is not trusted on a new source %s', (_, upstream) => {
    const root = write(applied(), upstream)
    if (existsSync(join(root, '.git'))) commit(root)
    expect(fatesOf(verify(root))).toEqual(['applies', 'applies', 'merged'])
  })
})

test('a work tree that is exactly HEAD plus patches is recognised, and any other is the source', () => {
  const root = repository({ ...FILES, other: 'old\n' })
  git(root, 'apply', 'patches/a.patch', 'patches/c.patch')
  expectUnpatched(
    verify(root),
    '2 patches applied ("a.patch", "c.patch"), according to its uncommitted changes',
  )
  expect(fatesOf(verify(write(root, { other: 'a new release\n' }))).at(-1)).toBe('merged')
})

test('patches in the files are seen on top of those that are committed', () => {
  const root = inRepository('qpush b.patch')
  git(root, 'apply', 'patches/c.patch')
  expectUnpatched(verify(root), '3 patches applied')
})

test('a reworded patch commit is recognised, below another too, but not a new commit of the same change', () => {
  const root = inRepository()
  const base = git(root, 'rev-parse', 'HEAD')
  command(root, 'qpush')
  git(root, 'commit', '-q', '--amend', '-m', 'Better words')
  commit(root, { other: 'later\n' })
  expectUnpatched(verify(root), '1 patch applied ("a.patch"), according to its commits')

  const unlisted = write(copyOf(root), { 'patches/series': 'b.patch\nc.patch\n', 'patches/a.patch': null })
  expect(verify(unlisted).rules).toEqual([])

  git(root, 'reset', '-q', '--soft', base)
  commit(root, {}, 'Upstream takes it')
  expect(fatesOf(verify(root))[0]).toMatch(/merged$/)
})

test('where nothing records them, a notice doubts that upstream took a whole queue', () => {
  const root = folder(queue('a.patch\nb.patch\nc.patch\nd.patch\ne.patch\n'))
  expect(action(root, { apply: 'files' }).code).toBe(0)
  expect(verify(copyOf(root)).findings.at(-1)).toMatchObject({
    rule: 'patched-source',
    message: expect.stringContaining('All 5 patches'),
  })
})

test("a submodule's pointer gets a notice while patches are applied to it", () => {
  const root = repository(queue('a.patch\n', { 'a.patch': edit(5), 'qgate.yml': 'source: lib\n' }))
  git(root, 'submodule', 'add', '-q', repository({ 'f.txt': FILE }), 'lib')
  commit(root)
  command(root, 'qpush')
  expect(verify(root)).toMatchObject({
    code: 0,
    findings: [{}, { severity: 'notice', advice: expect.stringContaining('Do not commit its pointer') }],
  })
  commit(root)
  expect(verify(root).findings[1].advice).toContain('committed already')
})

describe('a pull request that holds patch commits', () => {
  let origin, env
  beforeAll(() => {
    origin = repository(queue('a.patch\nb.patch\n', { 'a.patch': create('old'), 'b.patch': edit(5) }))
    command(origin, 'qpush')
    const base = git(origin, 'rev-parse', 'HEAD')
    git(origin, 'checkout', '-qb', 'topic')
    command(origin, 'qpush')
    const head = commit(origin, { 'patches/series': 'a.patch\nb.patch # new\n' })
    git(origin, 'checkout', '-qb', 'merge', 'main')
    git(origin, 'merge', '-q', '--no-ff', '-m', 'Merge', 'topic')
    env = eventOf('pull_request', { pull_request: { number: 7, base: { sha: base }, head: { sha: head } } })
  })

  test.each([1, 50])('gets a notice, at depth %i', (depth) => {
    const root = folder()
    git(
      root,
      'clone',
      '-q',
      '--template=',
      `--depth=${depth}`,
      '--branch=merge',
      pathToFileURL(origin).href,
      '.',
    )
    expect(action(root, { verify: 'all' }, env).findings.at(-1)).toMatchObject({
      severity: 'notice',
      problem: 'The commits since the base include 1 patch commit ("b.patch").',
    })
  })
})

describe('patches that were pushed while the queue had another path', () => {
  const { 'patches/series': series, ...withoutSeries } = FILES

  test.each(['patches/*.patch', 'old/*.patch'])('are not taken for merged: %s', (oldQueue) => {
    const copies = Object.fromEntries(Object.entries(PATCHES).map(([name, text]) => [`old/${name}`, text]))
    const root = repository({ ...withoutSeries, ...copies })
    expect(command(root, ['qpush', 'b.patch', '--queue', oldQueue]).code).toBe(0)
    write(root, { 'patches/series': series })
    const pop = `git qpop -a --queue '${oldQueue}' --source .`

    const fixed = action(root, { fix: 'drop' })
    expect(fixed.findings).toMatchObject([{ rule: 'pop-first', message: expect.stringContaining(pop) }])
    expect(read(root, 'patches/series')).toBe(series)
    expect(command(root, 'qpush')).toMatchObject({ code: 2, stderr: expect.stringContaining(pop) })

    expect(command(root, pop.replaceAll("'", '').slice('git '.length)).code).toBe(0)
    expect(command(root, 'qpush -a').code).toBe(0)
  })
})
