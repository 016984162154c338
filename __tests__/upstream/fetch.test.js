import { once } from 'node:events'
import { existsSync, readdirSync, utimesSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { commit, folder, git, read, repository, testPosix, treeOf, write } from '../support/folders.js'
import { startGitServer } from '../support/git-server.js'
import { action, actionInBackground, bundledAction, command, patching } from '../support/run.js'
import { edit, edited, FILE } from '../support/samples.js'
import { copyOf } from '../support/stack.js'
import { conversations, onlyError, pinned, pinnedQueue, upstream, WITHOUT_PAUSES } from './pinned.js'

const VERIFY = { verify: 'all' }
let up, warm
const serve = (options) => startGitServer({ 'up/stream': up.root }, options)

beforeAll(async () => {
  up = upstream()
  // The tests that are not about the requests share a server and the cache, as the steps of one job do.
  const server = await serve()
  warm = { ...server, env: { ...server.env, RUNNER_TEMP: folder() } }
})

/**
 * Runs `work` with an address that refuses connections. The port of a stopped server will not do, since a server of
 * another test file may take it. This port stays ours, as the near end of a connection, and nothing listens on it.
 */
async function withDeadHost(work) {
  const server = createServer((socket) => socket.on('error', () => {})).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const socket = connect({ host: '127.0.0.1', port: server.address().port, localAddress: '127.0.0.1' })
  await once(socket, 'connect')
  try {
    return work(`http://127.0.0.1:${socket.localPort}`)
  } finally {
    socket.destroy()
    server.close()
  }
}

test('the action verifies a pinned tag, reports its commit, and leaves nothing in the workspace', async () => {
  const root = pinned()
  const before = treeOf(root, [])
  const run = bundledAction(root, VERIFY, (await serve()).env)
  expect(run.outputs).toMatchObject({ proven: 'true', 'upstream-commit': up.v1 })
  expect(run.report.upstream).toEqual({ repository: 'up/stream', ref: 'v1', commit: up.v1 })
  expect(run.log).toContain('fetching 1 file of up/stream')
  expect(treeOf(root, [])).toEqual(before)
})

test('a ref may be a branch, a commit or a pattern, and a path picks a folder', () => {
  const { env } = warm
  const commitOf = (pin, inputs) => action(pinned(pin), { ...VERIFY, ...inputs }, env).report.upstream.commit
  expect(commitOf({ ref: up.v1 })).toBe(up.v1)
  expect(commitOf({ ref: 'main', commit: up.main }, { 'upstream-ref': 'v*' })).toBe(up.v1)
  expect(action(pinned({ ref: 'main' }), VERIFY, env).rules).toEqual(['does-not-apply'])
  expect(action(pinned({ ref: 'main', path: 'lib' }), VERIFY, env).outputs.proven).toBe('true')
})

test('the input may name a folder, also one with SHA-256 ids', async () => {
  const { root, v1 } = upstream('--object-format=sha256')
  const server = await serve()
  expect(action(pinned(), { ...VERIFY, upstream: root }, server.env).report.upstream.commit).toBe(v1)
  expect(server.requests()).toEqual([])
})

describe('the requests', () => {
  const NUMBERS = [...Array(12).keys()]
  const UNTOUCHED = Buffer.from(Array.from({ length: 4000 }, () => crypto.randomUUID()).join(''))
  const patches = (at, prefix = 'src') => ({
    [`${at}/series`]: NUMBERS.map((n) => `${n}.patch\n`).join(''),
    ...Object.fromEntries(
      NUMBERS.map((n) => [`${at}/${n}.patch`, edit(5, 'new', { path: `${prefix}/${n}` })]),
    ),
  })
  let wide
  beforeAll(() => {
    wide = repository({ UNTOUCHED, ...Object.fromEntries(NUMBERS.map((n) => [`src/${n}`, `${FILE}${n}\n`])) })
    git(wide, 'tag', 'v1')
    commit(wide, { 'src/0': `${FILE}later\n` })
  })
  const bytesSent = (server) => server.requests().reduce((sum, { bytes }) => sum + bytes, 0)

  test('are three for any number of patches, queues and sources, and bring no other file', async () => {
    const server = await startGitServer({ 'up/stream': wide })
    const config = {
      upstream: { repository: 'up/stream' },
      sources: { old: { ref: 'v1' }, new: { ref: 'main' } },
    }
    const root = folder({
      ...patches('one/patches'),
      ...patches('two/patches'),
      'one/patches/qgate.yml': JSON.stringify(config),
      'two/patches/qgate.yml': 'upstream: { repository: up/stream, ref: v1 }',
    })
    expect(action(root, { ...VERIFY, queues: '*/patches' }, server.env).outputs.proven).toBe('true')
    expect(conversations(server)).toBe(3)
    expect(bytesSent(server)).toBeLessThan(UNTOUCHED.length / 10)
  })

  test('do not grow with patches that fail for their -p level', async () => {
    const server = await startGitServer({ 'up/stream': wide })
    const root = write(pinned(), { ...patches('patches', 'extra/src'), 'patches/a.patch': null })
    expect(action(root, VERIFY, server.env).log).toContain('-p2')
    expect(conversations(server)).toBeLessThanOrEqual(3)
  })

  test.each([
    ['cannot filter', { filters: false }],
    ['sends only what a ref points to', { oldProtocol: true }],
  ])('get a shallow clone from a server that %s', async (_, options) => {
    expect(action(pinned(), VERIFY, (await serve(options)).env).outputs.proven).toBe('true')
  })

  test('get the history from a server that will not send a commit in the middle of it', async () => {
    const server = await serve({ oldProtocol: true })
    expect(action(pinned({ ref: up.v1 }), VERIFY, server.env).outputs.proven).toBe('true')
  })
})

describe('the cache', () => {
  test.each([
    ['a commit', () => ({ ref: up.v1 })],
    ['a tag with its commit', () => ({ commit: up.v1 })],
  ])('serves a second run on %s with no request', async (_, pin) => {
    const [server, root] = [await serve(), pinned(pin())]
    expect(command(root, 'qgate --verify all', server.env).code).toBe(0)
    const first = server.requests().length
    expect(command(root, 'qgate --verify all', server.env).code).toBe(0)
    expect(server.requests()).toHaveLength(first)
    expect(readdirSync(server.env.XDG_CACHE_HOME)).toEqual(['qgate'])
  })

  test('is filled again if a part of it was deleted, and loses what an old run left', async () => {
    const [{ env }, root] = [await serve(), pinned({ ref: up.v1 })]
    command(root, 'qgate --verify all', env)
    const upstreams = join(env.XDG_CACHE_HOME, 'qgate/upstream')
    const cache = join(upstreams, readdirSync(upstreams)[0])
    write(cache, { 'sha1/refs': null, 'request-old/HEAD': '', 'request-live/HEAD': '' })
    utimesSync(join(cache, 'request-old'), 0, 0)
    expect(command(root, 'qgate --verify all', env).code).toBe(0)
    expect(readdirSync(cache)).toEqual(['request-live', 'sha1'])
  })

  test('that cannot be written gets an error which says how to move it', () => {
    const env = { ...warm.env, XDG_CACHE_HOME: join(folder({ file: '' }), 'file') }
    expect(command(pinned(), 'qgate --verify all', env).stderr).toContain('Set XDG_CACHE_HOME')
  })

  testPosix('is in the home folder by default, and may be made by another run at the same moment', () => {
    const overtaken = patching(`
      const { renameSync } = fs
      fs.renameSync = (from, to) => {
        if (to.endsWith('sha1')) fs.cpSync(from, to, { recursive: true })
        renameSync(from, to)
      }`)
    const env = { ...warm.env, HOME: folder(), XDG_CACHE_HOME: undefined, ...overtaken }
    expect(command(pinned({ ref: up.v1 }), 'qgate --verify all', env).code).toBe(0)
    const upstreams = join(
      env.HOME,
      process.platform === 'darwin' ? 'Library/Caches' : '.cache',
      'qgate/upstream',
    )
    expect(readdirSync(join(upstreams, readdirSync(upstreams)[0]))).toEqual(['sha1'])
  })

  test('does not hide that a branch has moved', async () => {
    const moving = repository({ 'f.txt': FILE })
    const [{ env }, root] = [await startGitServer({ 'up/stream': moving }), pinned({ ref: 'main' })]
    expect(command(root, 'qgate --verify all', env).code).toBe(0)
    commit(moving, { 'f.txt': 'other\n' })
    expect(command(root, 'qgate --verify all', env).code).toBe(1)
  })

  test('can be filled by several runs at once', async () => {
    const env = { ...warm.env, RUNNER_TEMP: folder() }
    const roots = [pinned(), pinned(), pinned({ ref: 'main', path: 'lib' })]
    const runs = await Promise.all(roots.map((root) => actionInBackground(root, VERIFY, env)))
    expect(runs.map(({ code }) => code)).toEqual([0, 0, 0])
  })
})

describe("a clone that insteadOf names in the queue's repository", () => {
  let root, server
  beforeAll(async () => {
    server = await serve()
    root = repository(pinnedQueue())
    git(root, 'config', `url.${relative(root, up.root)}.insteadOf`, `${server.origin}/up/stream`)
  })

  test('is read by the command in place of the server, and is named', () => {
    const before = conversations(server)
    const report = JSON.parse(command(root, 'qgate --verify all --format json', server.env).stdout)
    expect(report).toMatchObject({
      result: 'pass',
      upstream: { repository: up.root, ref: 'v1', commit: up.v1 },
    })
    expect(conversations(server)).toBe(before)
  })

  test('is not read by the action, nor for another repository', () => {
    expect(onlyError(action(root, { ...VERIFY, 'upstream-ref': 'v2' }, server.env))).toContain(
      '"up/stream" has no tag',
    )
    expect(command(root, 'qgate --verify all --upstream up/other', server.env).stderr).toContain(
      '"up/other" does not exist',
    )
  })
})

describe('one error names the cause, at the pin', () => {
  test.each([
    ['a missing ref', { ref: 'v2' }, 'has no tag or branch "v2". Did you mean "v1"?'],
    ['a missing commit', { ref: 'a'.repeat(40) }, `has no commit ${'a'.repeat(40)}.`],
    ['a short commit id', { ref: 'abcdef1234' }, 'give its full id'],
    ['a moved tag', { commit: 'a'.repeat(40) }, `but the pin expects ${'a'.repeat(40)}`],
    ['a missing folder', { path: 'f.txt' }, 'has no folder "f.txt" at "v1"'],
    ['a missing repository', { repository: 'up/other' }, '"up/other" does not exist, or is private'],
  ])('for %s', (_, pin, words) => {
    const run = action(pinned(pin), VERIFY, warm.env)
    expect(onlyError(run)).toContain(words)
    expect(run.findings[0].file).toBe('patches/qgate.yml')
  })

  test('for a pattern that no release matches', () => {
    const run = action(pinned(), { ...VERIFY, 'upstream-ref': 'v9.*' }, warm.env)
    expect(onlyError(run)).toContain('no tag of a release that matches "v9.*"')
  })

  testPosix('for a private repository, without a prompt', async () => {
    const { env } = await serve({ token: 'secret' })
    const scripts = folder({ ask: { executable: '#!/bin/sh\ntouch "$0-ran"\n' } })
    const inputs = { ...VERIFY, upstream: 'up/stream' }
    const run = action(pinned(), inputs, { ...env, GIT_ASKPASS: join(scripts, 'ask') })
    expect(onlyError(run)).toMatch(/is private.*set "upstream-token"/)
    expect(readdirSync(scripts)).toEqual(['ask'])
  })

  test('for a dead host', async () => {
    const run = await withDeadHost((url) =>
      action(pinned(), VERIFY, { GITHUB_SERVER_URL: url, ...WITHOUT_PAUSES }),
    )
    expect(onlyError(run)).toContain('cannot be reached')
  })

  test('for a server that stalls', async () => {
    const { env } = await serve({ faults: ['stall'] })
    const impatient = { GIT_HTTP_LOW_SPEED_TIME: '1', GIT_HTTP_LOW_SPEED_LIMIT: '1000' }
    expect(onlyError(action(pinned(), VERIFY, { ...env, ...impatient }))).toContain('stalled')
  })

  test('for a connection that drops each time', async () => {
    const { env } = await serve({ faults: ['drop', 'cut', 'drop'] })
    const run = action(pinned({ ref: up.v1 }), VERIFY, { ...env, ...WITHOUT_PAUSES })
    expect(onlyError(run)).toContain('failed each time')
    expect(run.log.match(/^pause .*/gm)).toEqual(['pause 250', 'pause 1500'])
  })

  test('for the one of several commits that the server lacks', async () => {
    const sources = { here: { ref: up.v1 }, gone: { ref: 'a'.repeat(40) } }
    expect(onlyError(action(pinned({}, { sources }), VERIFY, (await serve()).env))).toContain(
      'has no commit aaa',
    )
  })

  test.each([
    ['a ref with too many wildcards', { 'upstream-ref': 'v*.*.*.*' }, {}, 'is not valid'],
    ['a server that is not a URL', {}, { GITHUB_SERVER_URL: 'not a URL' }, 'GITHUB_SERVER_URL is'],
  ])('for %s', (_, inputs, env, words) => {
    expect(onlyError(action(pinned(), { ...VERIFY, ...inputs }, { ...warm.env, ...env }))).toContain(words)
  })
})

test('a dropped connection and a busy server are tried again', async () => {
  const { env } = await serve({ faults: ['drop', null, 503] })
  const run = action(pinned({ ref: up.v1 }), VERIFY, { ...env, ...WITHOUT_PAUSES })
  expect(run.outputs.proven).toBe('true')
  expect(run.log.match(/trying again/g)).toHaveLength(2)
})

describe('with a source', () => {
  test('that has files, nothing is fetched', async () => {
    const server = await serve()
    const root = write(pinned({ ref: 'main' }), { 'src/f.txt': FILE })
    expect(action(root, { ...VERIFY, source: 'src' }, server.env).outputs.proven).toBe('true')
    expect(server.requests()).toEqual([])
  })

  test('that is absent, verifying does not make it', () => {
    const root = pinned({ ref: up.v1 })
    expect(action(root, { ...VERIFY, source: 'src' }, warm.env).outputs.proven).toBe('true')
    expect(existsSync(join(root, 'src'))).toBe(false)
  })

  test('that is absent, apply makes a repository that needs no cache', async () => {
    const [root, server] = [pinned(), await serve()]
    const { env } = server
    expect(command(root, 'qgate --apply commits --source build/src', env).code).toBe(0)
    // It asks for the refs, and then for the commit with all its files.
    expect(conversations(server)).toBe(2)
    write(env.XDG_CACHE_HOME, { qgate: null })
    const source = join(root, 'build/src')
    expect(treeOf(source)).toEqual({ 'f.txt': edited(5), 'lib/f.txt': FILE, 'lib/other': 'other\n' })
    expect(git(source, 'rev-parse', 'HEAD^')).toBe(up.v1)
    expect(git(source, 'fsck', '--no-dangling') + git(source, 'status', '--porcelain')).toBe('')
  })

  test("that is absent, apply puts the pin's folder there", () => {
    const root = pinned({ ref: up.v1, path: 'lib' })
    expect(action(root, { apply: 'files', source: 'src' }, warm.env).code).toBe(0)
    expect(treeOf(join(root, 'src'))).toEqual({ 'f.txt': edited(5), other: 'other\n' })
  })

  test('that is absent, a checkout that fails leaves nothing', () => {
    const root = pinned({ ref: up.v1 })
    const failing = patching(`
      const { rmdirSync } = fs
      let tries = 0
      fs.rmdirSync = (path, ...rest) => {
        if (!String(path).endsWith('.qgate-checkout') || tries++ > 0) return rmdirSync(path, ...rest)
        throw Object.assign(new Error('EIO: i/o error'), { code: 'EIO', syscall: 'rmdir' })
      }`)
    const run = action(root, { apply: 'files', source: 'build/src' }, { ...warm.env, ...failing })
    expect(onlyError(run)).toContain('i/o error')
    expect(existsSync(join(root, 'build'))).toBe(false)
  })

  test('that gets a file while the gate runs, apply leaves it alone', () => {
    const root = pinned({ ref: up.v1 })
    const meanwhile = patching(`
      const { mkdirSync } = fs
      fs.mkdirSync = (path, ...rest) => {
        if (path.endsWith('.qgate-checkout')) fs.writeFileSync(path.replace('.qgate-checkout', 'mine'), 'work')
        return mkdirSync(path, ...rest)
      }`)
    const run = action(root, { apply: 'files', source: 'src' }, { ...warm.env, ...meanwhile })
    expect(onlyError(run)).toContain('is no longer empty')
    expect(treeOf(join(root, 'src'))).toEqual({ mine: 'work' })
  })

  test('that is not given, apply is refused', () => {
    expect(onlyError(action(pinned({ ref: up.v1 }), { apply: 'files' }, warm.env))).toContain(
      'needs a folder',
    )
  })

  test('that is absent, one of several pins must be selected', () => {
    const root = pinned({}, { sources: { old: {}, new: { ref: 'main' } } })
    expect(onlyError(action(root, { ...VERIFY, source: 'src' }, warm.env))).toContain('Name the guard of one')
  })
})

describe('compared with a base', () => {
  const sourceChange = (root, inputs) =>
    action(root, { ...VERIFY, base: 'HEAD', ...inputs }, warm.env).report.comparison.source

  test('a pin is the same if its commit is, and has changed if upstream-ref overrides it', () => {
    const root = repository(pinnedQueue({ commit: up.v1.slice(0, 12) }))
    expect(sourceChange(write(root, pinnedQueue({ ref: up.v1 })))).toBe('same')
    expect(sourceChange(root, { 'upstream-ref': up.main })).toBe('changed')
  })

  test("a shallow submodule that lacks the base's commit has it fetched", () => {
    const root = repository({
      ...pinnedQueue(),
      'patches/qgate.yml': 'source: upstream',
      '.gitmodules': `[submodule "up"]\n\tpath = upstream\n\turl = ${warm.origin}/up/stream\n`,
    })
    git(root, 'update-index', '--add', '--cacheinfo', `160000,${up.v1},upstream`)
    git(root, 'commit', '-qm', 'Add the submodule')
    git(root, 'clone', '-q', '--template=', '--depth=1', pathToFileURL(up.root).href, 'upstream')
    // The patch applies to the base's commit, so its failure is new.
    const { findings } = action(root, { ...VERIFY, base: 'HEAD' }, warm.env)
    expect(findings).toMatchObject([{ rule: 'does-not-apply', new: true }])
  })
})

test('previous may name a ref of the pinned upstream', () => {
  const { report } = action(pinned({ ref: up.main }), { ...VERIFY, previous: up.v1 }, warm.env)
  expect(report.fates).toMatchObject([{ fate: 'conflicts', commit: { id: up.main } }])
})

describe('a submodule that is not checked out', () => {
  let original
  beforeAll(() => {
    original = repository({ ...pinnedQueue(), 'patches/qgate.yml': 'source: upstream', '.gitmodules': '' })
    git(original, 'update-index', '--add', '--cacheinfo', `160000,${up.v1},upstream`)
    git(original, 'commit', '-qm', 'Add the submodule')
    git(original, 'reset', '-q', '--hard')
    git(original, 'remote', 'add', 'origin', `${warm.origin}/team/queue`)
  })
  const superproject = (url) =>
    write(copyOf(original), { '.gitmodules': `[submodule "up"]\n\tpath = upstream\n\turl = ${url}\n` })

  test.each([
    ['a URL', ({ origin }) => `${origin}/up/stream.git`],
    ['a relative URL', () => '../../up/stream'],
    ['an ssh URL on the GitHub server', () => 'git@127.0.0.1:up/stream.git'],
  ])('is read at its commit, given %s', (_, urlOn) => {
    const root = superproject(urlOn(warm))
    const run = action(root, VERIFY, warm.env)
    expect(run.outputs.proven).toBe('true')
    expect(run.report.upstream).toEqual({ repository: 'up/stream', ref: up.v1, commit: up.v1 })
    expect(readdirSync(join(root, 'upstream'))).toEqual([])
  })

  test('is refused with advice if .gitmodules has no URL for it', () => {
    const root = write(copyOf(original), { '.gitmodules': '[submodule "up"]\n\tpath = upstream\n' })
    expect(onlyError(action(root, VERIFY, warm.env))).toContain('git submodule update --init')
  })

  test('is not taken for the source when that is another folder that is absent', () => {
    const root = superproject(`${warm.origin}/up/stream`)
    expect(onlyError(action(root, { ...VERIFY, source: 'other' }, warm.env))).toContain('is not a folder')
  })

  test('that cannot be fetched is one missing source among several', () => {
    const root = write(superproject(`${warm.origin}/up/gone`), {
      'patches/qgate.yml': 'sources: { here: src, there: upstream }',
      'src/f.txt': FILE,
    })
    expect(action(root, VERIFY, warm.env).findings).toMatchObject([
      { rule: 'missing-source', message: expect.stringContaining('up/gone') },
    ])
  })

  test('can be tried at another ref, and applied to', () => {
    const { origin, env } = warm
    const root = superproject(`${origin}/up/stream`)
    expect(action(root, { ...VERIFY, 'upstream-ref': 'main' }, env).rules).toEqual(['does-not-apply'])
    expect(action(root, { apply: 'files' }, env).code).toBe(0)
    expect(read(root, 'upstream/f.txt')).toBe(edited(5))
    expect(onlyError(action(root, { ...VERIFY, 'upstream-ref': 'main' }, env))).toContain(
      'nothing to override',
    )
  })
})
