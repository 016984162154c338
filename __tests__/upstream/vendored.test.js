import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { ignoreMatcher } from '../../src/vendor/compare-folder.js'
import { commit, folder, git, read, repository, testPosix, treeOf, write } from '../support/folders.js'
import { startGitServer } from '../support/git-server.js'
import { importHistory } from '../support/history.js'
import { action, bundledCommand, command } from '../support/run.js'
import { create, edit, edited, FILE, remove } from '../support/samples.js'
import { copyOf } from '../support/stack.js'
import { faultAt } from '../support/states.js'

const UPSTREAM = { 'f.txt': FILE, 'src/plain.c': 'plain\n', gone: 'made\n', 'docs/guide': 'guide\n' }
const VENDORED = { 'f.txt': edited(5), 'src/plain.c': 'plain\n', 'new/file': 'made\n' }
const QUEUE = {
  'patches/series': 'a.patch\n',
  'patches/a.patch': edit(5) + create('new/file') + remove('gone'),
}

const under = (top, files) =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [`${top}/${name}`, file]))
const differing = ({ findings }) =>
  findings.filter(({ rule }) => rule === 'vendored-differs').map(({ file }) => file)

let server, origins, PIN
beforeAll(async () => {
  const linked = {
    LICENSE: 'terms\n',
    'lib/LICENSE': { link: '../LICENSE' },
    'lib/real/a.h': 'header\n',
    'lib/include': { link: 'real' },
    'lib/kept': { link: 'real/a.h' },
    'circle/self': { link: 'self' },
  }
  const [stream, links] = [UPSTREAM, linked].map((files) => importHistory([{ files }]))
  origins = { 'up/stream': stream.root, 'up/links': links.root }
  server = await startGitServer(origins)
  // The runs share a cache, as the steps of one job do, and a pinned commit that is in it needs no request.
  server.env.RUNNER_TEMP = folder()
  PIN = `upstream: { repository: up/stream, ref: ${stream.ids[0]} }\n`
})

describe('a vendored folder', () => {
  let original
  beforeAll(() => {
    original = repository({
      ...QUEUE,
      ...under('vendor/lib', VENDORED),
      'patches/qgate.yml': `${PIN}vendored: { folder: vendor/lib, ignore: ['docs/*'] }\n`,
      '.gitignore': '*.o\n',
    })
  })
  const project = (changes = {}) => write(copyOf(original), under('vendor/lib', changes))
  const EDITS = { 'f.txt': edited(5, 20), 'src/plain.c': 'edited\n', new: null, extra: 'extra\n' }
  const verify = (root, inputs) => action(root, { verify: 'all', ...inputs }, server.env)

  test('passes if it is upstream plus the plan, apart from what the config or git ignores', () => {
    expect(verify(project({ 'src/plain.o': 'built' }))).toMatchObject({ code: 0, findings: [] })
  })

  test('has each file that differs named, whether or not a patch touches it', () => {
    const run = verify(project(EDITS), { verify: 'selection' })
    expect(run.code).toBe(1)
    expect(run.findings).toMatchObject([
      {
        file: 'vendor/lib/extra',
        problem: expect.stringContaining('neither in upstream nor made by a patch'),
      },
      { file: 'vendor/lib/f.txt', line: 20, message: expect.stringContaining('-line 20\n  +new 20') },
      { file: 'vendor/lib/new/file', problem: expect.stringContaining('is missing') },
      { file: 'vendor/lib/src/plain.c', rule: 'vendored-differs' },
    ])
  })

  test('passes once its difference is imported as a patch', () => {
    const root = project(EDITS)
    const patch = bundledCommand(root, 'qgate --verify selection --format vendored-patch', server.env).stdout
    expect(bundledCommand(root, 'qimport -n local.patch -', {}, patch).code).toBe(0)
    expect(read(root, 'patches/series')).toBe('a.patch\nlocal.patch\n')
    expect(verify(root)).toMatchObject({ code: 0, findings: [] })
  })

  test('is rebuilt by fix: vendor, whose fix-file does the same, and git qundo brings the edits back', () => {
    const root = project({ ...EDITS, 'docs/mine': 'mine\n' })
    commit(root)
    const [before, rebuilt] = [treeOf(root), { ...VENDORED, 'docs/mine': 'mine\n' }]
    expect(command(root, 'qgate --fix vendor', server.env)).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('"git qundo" brings back'),
    })
    expect(treeOf(join(root, 'vendor/lib'))).toEqual(rebuilt)
    expect(command(root, 'qundo').code).toBe(0)
    expect(treeOf(root)).toEqual(before)

    const { outputs, report } = verify(root, { fix: 'vendor' })
    expect(report).toMatchObject({ resultBeforeFix: 'fail', fixes: [{ fix: 'vendor', detail: '4 files' }] })
    git(root, 'stash', '-qu')
    git(root, 'apply', outputs['fix-file'])
    expect(treeOf(join(root, 'vendor/lib'))).toEqual(rebuilt)
  })

  test('is left alone by fix: vendor while a patch does not apply', () => {
    const root = write(project(), { 'patches/a.patch': edit(5, 'x', { from: 'other' }) })
    const run = verify(root, { fix: 'vendor' })
    expect(run.rules).toEqual(['does-not-apply'])
    expect(run.report.unfixed).toMatchObject([
      { fix: 'vendor', reason: expect.stringContaining('does not apply') },
    ])
    expect(treeOf(join(root, 'vendor/lib'))).toEqual(VENDORED)
  })

  test('has a file that differs fetched again if the connection drops', async () => {
    const { env } = await startGitServer(origins, { faults: [null, null, 'drop'] })
    const run = action(project({ 'src/plain.c': 'edited\n' }), { verify: 'all' }, env)
    expect(run.findings).toMatchObject([{ message: expect.stringContaining('-plain\n  +edited') }])
    expect(run.log).toContain('trying again')
  })

  test('is not passed over in silence if the selection picks no source', () => {
    const config = `${PIN}sources: { one: {} }\nvendored: { folder: vendor/lib }\n`
    expect(verify(write(project(), { 'patches/qgate.yml': config })).findings).toMatchObject([
      { rule: 'vendored-differs', problem: expect.stringContaining('could not be compared') },
    ])
  })

  test('must be named in the config for fix: vendor', () => {
    const run = verify(write(project(), { 'patches/qgate.yml': PIN }), { fix: 'vendor' })
    expect(run.report.unfixed).toMatchObject([{ reason: 'the config names no "vendored" folder' }])
  })

  test('may hold anything where upstream has a submodule', () => {
    const upstream = repository(UPSTREAM)
    git(upstream, 'update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},deps/sub`)
    git(upstream, 'commit', '-qm', 'Add the submodule')
    const root = project({ 'deps/sub/file': 'theirs\n', 'deps/extra': 'extra\n' })
    const run = verify(root, { upstream, 'upstream-ref': 'main', previous: upstream })
    expect(differing(run)).toEqual(['vendor/lib/deps/extra'])
  })

  test('cannot be its own source', () => {
    expect(verify(project(), { source: 'vendor/lib' }).log).toContain('overlaps the vendored folder')
  })

  testPosix('is never reached through a link', () => {
    const outside = folder({ precious: 'precious\n' })
    const root = write(project(), { 'vendor/lib': { link: outside } })
    expect(verify(root, { fix: 'vendor' }).log).toContain('cannot hold the vendored files')
    expect(treeOf(outside)).toEqual({ precious: 'precious\n' })
  })

  test('differs where it has a file for a link that leads in a circle', () => {
    const root = folder({
      'patches/series': '',
      'patches/qgate.yml':
        'upstream: { repository: up/links, ref: main, path: circle }\nvendored: { folder: v }\n',
      'v/self': 'other\n',
    })
    expect(differing(verify(root))).toEqual(['v/self'])
  })

  testPosix('may hold a copy of what a link leads to, and an executable bit counts', () => {
    const root = repository({
      'patches/series': '',
      'patches/qgate.yml':
        'upstream: { repository: up/links, ref: main, path: lib }\nvendored: { folder: v }\n',
      ...under('v', {
        LICENSE: 'terms\n',
        'real/a.h': 'header\n',
        'include/a.h': 'header\n',
        kept: { link: 'real/a.h' },
      }),
    })
    expect(differing(verify(root))).toEqual([])
    commit(
      root,
      under('v', { LICENSE: 'other\n', 'include/a.h': 'other\n', 'real/a.h': { executable: 'header\n' } }),
    )
    expect(differing(verify(root))).toEqual(['v/LICENSE', 'v/include/a.h', 'v/real/a.h'])
    expect(verify(root, { fix: 'vendor' }).code).toBe(0)
    expect(treeOf(join(root, 'v'))).toMatchObject({
      LICENSE: 'terms\n',
      'include/a.h': 'header\n',
      'real/a.h': 'header\n',
    })
  })
})

test.each([
  ['docs/*', 'docs/deep/page', true],
  ['docs/*', 'docs/.hidden', true],
  ['docs/*', 'src/docs/page', false],
  ['*.md', 'src/README.md', true],
  ['/README', 'src/README', false],
  ['tests/', 'src/tests/a.c', true],
  ['src/**/*.o', 'src/a/b/c.o', true],
  ['src/**/*.o', 'lib/c.o', false],
])('the ignore pattern %s on %s gives %s', (pattern, path, matches) => {
  expect(ignoreMatcher([pattern])(path)).toBe(matches)
})

describe.each(['files', 'commits'])('apply: %s into an empty source', (apply) => {
  const project = (files) => folder({ ...QUEUE, 'patches/qgate.yml': PIN, ...files })

  test('checks the pinned commit out there first', () => {
    const root = project()
    expect(action(root, { apply, source: 'build/src' }, server.env)).toMatchObject({ code: 0, findings: [] })
    const source = join(root, 'build/src')
    expect(treeOf(source)).toEqual({ ...VENDORED, 'docs/guide': 'guide\n' })
    expect(git(source, 'rev-list', '--count', 'HEAD')).toBe(apply === 'commits' ? '2' : '1')
    expect(action(root, { verify: 'all', source: 'build/src' }, server.env).rules).toEqual([
      'patched-source',
      'unused-pin',
    ])
  })

  test('leaves the folder as it was if the gate or a write fails', () => {
    const failing = project({ 'patches/a.patch': edit(5, 'x', { from: 'other' }) })
    expect(action(failing, { apply, source: 'src' }, server.env).code).toBe(1)
    expect(existsSync(join(failing, 'src'))).toBe(false)

    const root = write(project({ 'src/x': '' }), { 'src/x': null })
    const env = { ...server.env, ...faultAt(3, 'full disk') }
    expect(action(root, { apply, source: 'src' }, env).rules).toEqual(['apply-failed'])
    expect(readdirSync(join(root, 'src'))).toEqual([])
  })
})

test('queues with different pins cannot share an empty source', () => {
  const queueOf = (name, repository) => ({
    [`${name}/series`]: 'a.patch\n',
    [`${name}/a.patch`]: create(name),
    [`${name}/qgate.yml`]: `upstream: { repository: up/${repository}, ref: main }\nsource: src\n`,
  })
  const root = folder({ ...queueOf('one', 'stream'), ...queueOf('two', 'links') })
  expect(action(root, { queues: 'one\ntwo', apply: 'files' }, server.env).findings).toMatchObject([
    { rule: 'apply-failed', message: expect.stringContaining('pin different versions') },
  ])
  expect(existsSync(join(root, 'src'))).toBe(false)
})
