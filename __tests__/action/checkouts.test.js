import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  commit,
  ENV,
  folder,
  git,
  read,
  repository,
  runProgram,
  testPosix,
  write,
} from '../support/folders.js'
import { startGitHub } from '../support/github.js'
import { pullRequest } from '../support/pull-request.js'
import { action, asyncAction, command, patching, preloading } from '../support/run.js'
import { create, edit, edited, FILE, queue, remove } from '../support/samples.js'
import { copyOf } from '../support/stack.js'

const EDIT = queue('a.patch\n', { 'a.patch': edit(5) })

function cloneOf(origin, ...flags) {
  const root = folder()
  git(root, 'clone', '-q', '--template=', ...flags, pathToFileURL(origin).href, '.')
  return root
}

function sparse(root, ...patterns) {
  git(root, 'sparse-checkout', 'set', ...patterns)
  return root
}

testPosix('an ordinary checkout is verified and patched without git', () => {
  const root = repository(queue('a.patch', { 'a.patch': edit(5) + create('new/file') }))
  const trace = join(folder(), 'trace')
  expect(action(root, { verify: 'all', apply: 'files' }, { GIT_TRACE: trace }).code).toBe(0)
  expect(existsSync(trace)).toBe(false)
  action(root, { base: 'HEAD' }, { GIT_TRACE: trace })
  expect(existsSync(trace)).toBe(true)
})

test('a file system that gives a few bytes at a time loses none', () => {
  const root = folder(EDIT)
  const shortReads = patching(`
    const { readSync } = fs
    fs.readSync = (file, buffer, offset, length, at) => readSync(file, buffer, offset, Math.min(length, 50), at)`)
  expect(action(root, { apply: 'files' }, shortReads).findings).toEqual([])
  expect(read(root, 'f.txt')).toBe(edited(5))
})

test('on Windows, a patch that makes a name which Windows cannot hold is refused', () => {
  const root = folder(queue('a.patch\n', { 'a.patch': create('aux.c') }))
  const run = action(
    root,
    { verify: 'all' },
    preloading("Object.defineProperty(process, 'platform', { value: 'win32' })"),
  )
  expect(run.code).toBe(1)
  expect(run.log).toContain('which Windows reserves for a device')
})

describe('in a container, where another user owns the workspace', () => {
  const OTHER_OWNER = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }

  test('the action compares and commits, and leaves the config alone', () => {
    const { root, base, env } = pullRequest(EDIT, { README: 'new' }, 2)
    const config = read(root, '.git/config')
    const run = action(root, { apply: 'commits' }, { ...env, ...OTHER_OWNER })
    expect(run.rules).toEqual([])
    expect(run.report.comparison.base).toEqual(base)
    expect(read(root, 'f.txt')).toEqual(edited(5))
    expect(read(root, '.git/config')).toEqual(config)
  })

  test("the commands, and a repository outside the workspace, keep git's check", () => {
    const root = repository(EDIT)
    expect(command(root, 'qpush', OTHER_OWNER).stderr).toContain('dubious ownership')
    const run = action(folder(EDIT), { apply: 'commits', source: root }, OTHER_OWNER)
    expect(run.code).toBe(1)
    expect(run.log).toContain('dubious ownership')
    expect(read(root, 'f.txt')).toEqual(FILE)
  })
})

describe('on a self-hosted runner, which keeps old branches', () => {
  let origin, root, old, tip
  beforeAll(() => {
    origin = repository(EDIT)
    root = cloneOf(origin)
    old = git(root, 'rev-parse', 'HEAD')
    tip = commit(origin, { 'patches/a.patch': edit(6) })
  })

  test.each(['main', 'origin/main', 'refs/remotes/origin/main'])(
    '%s is the branch as it is today',
    (base) => {
      const { report, outputs, rules } = action(root, { base })
      expect(report.comparison.base).toEqual(tip)
      expect(outputs['has-changes']).toBe('true')
      expect(rules).toEqual([])
      expect(git(root, 'rev-parse', 'origin/main')).toBe(old)
    },
  )

  test('if origin cannot be asked, a notice says what was used; an id needs no origin', () => {
    const offline = copyOf(root)
    git(offline, 'remote', 'set-url', 'origin', join(origin, 'gone'))
    const run = action(offline, { base: 'main', 'fail-on': 'warning' })
    expect(run.code).toBe(0)
    expect(run.report.comparison.base).toEqual(old)
    expect(run.findings).toMatchObject([
      {
        rule: 'base-unavailable',
        message: expect.stringContaining(`"main" (${old.slice(0, 12)}), which may be old`),
      },
    ])
    expect(action(offline, { base: old.slice(0, 9) }).rules).toEqual([])
  })
})

test('a partial clone without credentials costs one commit and a few fetches, made with the token', async () => {
  const numbers = [...Array(8).keys()]
  const patches = (to) =>
    Object.fromEntries(numbers.map((n) => [`p${n}.patch`, edit(5, to, { path: `src/${n}` })]))
  const series = numbers.map((n) => `p${n}.patch\n`).join('')
  const source = Object.fromEntries(numbers.map((n) => [`src/${n}`, `${FILE}${n}\n`]))
  const { origin, base, env } = pullRequest(
    queue(series, patches('old'), source),
    queue(series, patches('new')),
  )
  git(origin, 'config', 'uploadpack.allowFilter', 'true')
  const root = sparse(
    cloneOf(origin, '--depth=1', '--branch=merge', '--filter=blob:none', '--sparse'),
    'patches',
  )
  const github = await startGitHub({ git: { root: origin, token: 'ghs_secret' } })
  git(root, 'remote', 'set-url', 'origin', `${github.origin}/team/queue`)

  const run = await asyncAction(root, { verify: 'all', token: 'ghs_secret' }, { ...env, ...github.env })
  expect(run.rules).toEqual([])
  expect(run.outputs.proven).toBe('true')
  expect(run.report.comparison).toMatchObject({ base, edited: Object.keys(patches()) })
  const types = git(root, 'cat-file', '--batch-all-objects', '--batch-check=%(objecttype)').split('\n')
  expect(types.filter((type) => type === 'commit')).toHaveLength(2)
  // The source's files, the base's commit, and the base's patches.
  expect(github.requests.filter(({ method }) => method === 'GET')).toHaveLength(3)
})

test("a partial clone that kept its own token fetches files with that, and not with the job's", async () => {
  const origin = repository(
    queue('a.patch\n', { 'a.patch': edit(5, 'new', { path: 'src/f' }) }, { 'src/f': `${FILE}more\n` }),
  )
  git(origin, 'config', 'uploadpack.allowFilter', 'true')
  const root = sparse(cloneOf(origin, '--filter=blob:none', '--sparse'), 'patches')
  const github = await startGitHub({ git: { root: origin, token: 'wider' } })
  git(root, 'remote', 'set-url', 'origin', `${github.origin}/team/queue`)
  git(
    root,
    'config',
    `http.${github.origin}/.extraheader`,
    `AUTHORIZATION: Basic ${btoa('x-access-token:wider')}`,
  )
  const run = await asyncAction(root, { apply: 'commits', token: 'ghs_secret' }, github.env)
  expect(run.rules).toEqual([])
  expect(run.report.applied).toBe('commits')
})

describe('a sparse checkout', () => {
  const SOURCE = { 'src/f': FILE, 'src/deep/g': 'made\n' }
  const withPatch = (text, ...flags) =>
    sparse(repository(queue('a.patch\n', { 'a.patch': text }, SOURCE)), ...flags, 'patches')
  let shared
  beforeAll(() => (shared = withPatch('')))

  test.each([
    ['a file', create('src/f')],
    ['a folder', create('src/deep')],
    ['a file above it', create('src/f/under')],
  ])('does not prove a patch that makes a file in the place of %s that is left out', (_, text) => {
    expect(action(write(shared, { 'patches/a.patch': text }), { verify: 'all' })).toMatchObject({
      code: 1,
      outputs: { proven: 'false' },
    })
  })

  test('verifies and commits changes to files that are left out, but writes no file in their place', () => {
    const root = withPatch(edit(5, undefined, { path: 'src/f' }) + remove('src/deep/g'), '--sparse-index')
    const run = action(root, { verify: 'all', apply: 'files' })
    expect(run.outputs.proven).toBe('true')
    expect(run.rules).toEqual(['apply-failed'])
    expect(run.findings[0].message).toContain('not checked out: "src/f", "src/deep/g".')
    expect(action(root, { apply: 'commits' }).rules).toEqual([])
    expect(`${git(root, 'show', 'HEAD:src/f')}\n`).toEqual(edited(5))
    expect(existsSync(join(root, 'src'))).toBe(false)
  })

  test('has no patch fixed that it leaves out', () => {
    const root = repository(queue('a.patch\n', { 'a.patch': edit(5) }, { 'f.txt': edited(2) }))
    const { report } = action(sparse(root, '--no-cone', 'series', 'f.txt'), {
      verify: 'all',
      fix: 'refresh',
      fuzz: '2',
    })
    expect(report.unfixed).toMatchObject([{ reason: expect.stringContaining('it is not checked out') }])
    expect(existsSync(join(root, 'patches/a.patch'))).toBe(false)
  })

  test('is seen in a folder of the source too', () => {
    const root = folder(queue('a.patch\n', { 'a.patch': create('up/src/f') }))
    git(root, 'clone', '-q', '--sparse', repository(SOURCE), 'up')
    expect(action(root, { verify: 'all' }).outputs.proven).toBe('false')
  })
})

describe('a queue is read as a whole checkout has it', () => {
  const LINKED = {
    'f.txt': FILE,
    'common/a.patch': edit(5),
    'common/more/b.patch': edit(20),
    'common/series': 'a.patch\nmore/b.patch\nc.patch #+x\n',
    'common/qgate.yml': 'selections: { only: [x] }',
    'common/hop': { link: 'a.patch' },
    'patches/series': { link: '../common/series' },
    'patches/qgate.yml': { link: '../common/qgate.yml' },
    'patches/a.patch': { link: '../common/hop' },
    'patches/more': { link: '../common/more' },
    'patches/c.patch': create('c'),
  }
  const plain = (files, ...flags) => cloneOf(repository(files, ...flags), '--config', 'core.symlinks=false')
  let original
  const plainLinked = () => copyOf((original ??= plain(LINKED)))
  const withIndex = (root, ...flags) => (git(root, 'update-index', ...flags), root)

  testPosix.each([
    ['with links as plain files', plainLinked],
    [
      'with those in a compact index of SHA-256 ids',
      () => withIndex(plain(LINKED, '--object-format=sha256'), '--index-version=4'),
    ],
    ['with those in a split index', () => withIndex(plainLinked(), '--split-index')],
    ['with its files left out', () => sparse(repository(LINKED), '--no-cone', 'series', 'f.txt')],
  ])('%s', (_, checkOut) => {
    const root = checkOut()
    const run = action(root, { apply: 'files' })
    expect(run.rules).toEqual([])
    expect(read(root, 'f.txt')).toEqual(edited(5, 20))
    expect(run.outputs.matrix).toBe(action(folder(LINKED)).outputs.matrix)
  })

  testPosix('a plain file that stands for a bad link is refused as the link is', () => {
    const root = plain({
      'patches/series': 'a.patch\nb.patch\nc.patch\n',
      'patches/a.patch': { link: 'gone' },
      'patches/b.patch': { link: 'b.patch' },
      'patches/c.patch': { link: '../.git/config' },
    })
    expect(action(root).rules).toEqual(['missing-patch', 'missing-patch', 'unsafe-path'])
  })

  testPosix("a file is no link just because it holds some link's target", () => {
    const root = plain({ ...queue('a.patch'), 'patches/link': { link: 'a.patch' } })
    expect(action(write(root, { 'patches/link': null })).outputs.patches).toBe('["a.patch"]')
  })
})

test('without git, a run that needs it says so, and converted files are taken as they are', () => {
  const root = repository({ ...EDIT, '.gitattributes': '*.txt ident\n' })
  const withoutGit = patching(`
    const { spawnSync } = childProcess
    childProcess.spawnSync = (_, ...rest) => spawnSync(${JSON.stringify(join(folder(), 'git'))}, ...rest)`)
  expect(action(root, { apply: 'commits' }, withoutGit)).toMatchObject({
    code: 1,
    log: expect.stringContaining('git was not found. Install it'),
  })
  expect(action(root, { apply: 'files' }, withoutGit).findings).toEqual([])
  expect(read(root, 'f.txt')).toBe(edited(5))
})

test("a file of git's settings that may not be read is passed over, but a file of the source is not", () => {
  const root = write(repository(EDIT), { '.git/info/attributes': '' })
  const denying = (call, name) =>
    patching(`
      const original = fs.${call}
      fs.${call} = (path, ...rest) => {
        if (!String(path).endsWith('${name}')) return original(path, ...rest)
        console.log('denied')
        throw Object.assign(new Error('EACCES: permission denied, ${name}'), { code: 'EACCES', syscall: 'open' })
      }`)
  expect(action(root, { verify: 'all' }, denying('readFileSync', 'attributes'))).toMatchObject({
    code: 0,
    log: expect.stringContaining('denied'),
  })
  expect(action(root, { verify: 'all' }, denying('lstatSync', 'f.txt'))).toMatchObject({
    code: 1,
    findings: [{ message: expect.stringContaining('permission denied') }],
  })
})

testPosix('a pipe in the source is refused, and never read', () => {
  const root = folder({ ...EDIT, 'f.txt': null })
  runProgram('mkfifo', ['f.txt'], { cwd: root, env: ENV })
  expect(action(root, { verify: 'all' })).toMatchObject({
    code: 1,
    log: expect.stringContaining('is a device or a pipe'),
  })
})

test('a source whose checkout was cut short is refused', () => {
  const root = folder({ ...EDIT, 'src/f.txt': FILE, 'src/.qgate-checkout/x': '' })
  expect(action(root, { apply: 'files', source: 'src' })).toMatchObject({
    code: 1,
    log: expect.stringContaining('If none is running, empty that folder.'),
  })
  expect(read(root, 'src/f.txt')).toBe(FILE)
})
