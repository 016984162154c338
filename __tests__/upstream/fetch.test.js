import { existsSync, readdirSync, utimesSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { commit, folder, git, read, repository, testPosix, treeOf, write } from '../support/folders.js'
import { startGitServer } from '../support/git-server.js'
import { action, actionInBackground, bundledAction, command } from '../support/run.js'
import { edit, edited, FILE } from '../support/samples.js'
import { conversations, onlyError, pinned, pinnedQueue, upstream } from './pinned.js'

const VERIFY = { verify: 'all' }
let up
beforeAll(() => (up = upstream()))
const serve = (options) => startGitServer({ 'up/stream': up.root }, options)

/** A server's address once it has stopped. */
async function stoppedServer() {
  const server = createServer()
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const origin = `http://127.0.0.1:${server.address().port}`
  await new Promise((resolve) => server.close(resolve))
  return origin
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

test('a ref may be a branch, a commit or a pattern, and a path picks a folder', async () => {
  const { env } = await serve()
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

  test('does not hide that a branch has moved', async () => {
    const moving = repository({ 'f.txt': FILE })
    const [{ env }, root] = [await startGitServer({ 'up/stream': moving }), pinned({ ref: 'main' })]
    expect(command(root, 'qgate --verify all', env).code).toBe(0)
    commit(moving, { 'f.txt': 'other\n' })
    expect(command(root, 'qgate --verify all', env).code).toBe(1)
  })

  test('can be filled by several runs at once', async () => {
    const env = { ...(await serve()).env, RUNNER_TEMP: folder() }
    const roots = [pinned(), pinned(), pinned({ ref: 'main', path: 'lib' })]
    const runs = await Promise.all(roots.map((root) => actionInBackground(root, VERIFY, env)))
    expect(runs.map(({ code }) => code)).toEqual([0, 0, 0])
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
  ])('for %s', async (_, pin, words) => {
    const run = action(pinned(pin), VERIFY, (await serve()).env)
    expect(onlyError(run)).toContain(words)
    expect(run.findings[0].file).toBe('patches/qgate.yml')
  })

  test('for a pattern that no release matches', async () => {
    const run = action(pinned(), { ...VERIFY, 'upstream-ref': 'v9.*' }, (await serve()).env)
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
    const run = action(pinned(), VERIFY, { GITHUB_SERVER_URL: await stoppedServer() })
    expect(onlyError(run)).toContain('cannot be reached')
  })

  test('for a server that stalls', async () => {
    const { env } = await serve({ faults: ['stall'] })
    const impatient = { GIT_HTTP_LOW_SPEED_TIME: '1', GIT_HTTP_LOW_SPEED_LIMIT: '1000' }
    expect(onlyError(action(pinned(), VERIFY, { ...env, ...impatient }))).toContain('stalled')
  })

  test('for a connection that drops each time', async () => {
    const { env } = await serve({ faults: ['drop', 'drop', 'drop'] })
    expect(onlyError(action(pinned(), VERIFY, env))).toContain('failed each time')
  })
})

test('a dropped connection and a busy server are tried again', async () => {
  const run = action(pinned(), VERIFY, (await serve({ faults: ['drop', null, 503] })).env)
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

  test('that is absent, verifying does not make it', async () => {
    const root = pinned()
    expect(action(root, { ...VERIFY, source: 'src' }, (await serve()).env).outputs.proven).toBe('true')
    expect(existsSync(join(root, 'src'))).toBe(false)
  })

  test('that is absent, apply makes a repository that needs no cache', async () => {
    const [root, { env }] = [pinned(), await serve()]
    expect(command(root, 'qgate --apply commits --source build/src', env).code).toBe(0)
    write(env.XDG_CACHE_HOME, { qgate: null })
    const source = join(root, 'build/src')
    expect(treeOf(source)).toEqual({ 'f.txt': edited(5), 'lib/f.txt': FILE, 'lib/other': 'other\n' })
    expect(git(source, 'rev-parse', 'HEAD^')).toBe(up.v1)
    expect(git(source, 'fsck', '--no-dangling') + git(source, 'status', '--porcelain')).toBe('')
  })

  test("that is absent, apply puts the pin's folder there", async () => {
    const root = pinned({ path: 'lib' })
    expect(action(root, { apply: 'files', source: 'src' }, (await serve()).env).code).toBe(0)
    expect(treeOf(join(root, 'src'))).toEqual({ 'f.txt': edited(5), other: 'other\n' })
  })

  test('that is not given, apply is refused', async () => {
    expect(onlyError(action(pinned(), { apply: 'files' }, (await serve()).env))).toContain('needs a folder')
  })
})

describe('a submodule that is not checked out', () => {
  function superproject(url) {
    const root = repository({
      ...pinnedQueue(),
      'patches/qgate.yml': 'source: upstream',
      '.gitmodules': `[submodule "up"]\n\tpath = upstream\n\turl = ${url}\n`,
    })
    git(root, 'update-index', '--add', '--cacheinfo', `160000,${up.v1},upstream`)
    git(root, 'commit', '-qm', 'Add the submodule')
    git(root, 'reset', '-q', '--hard')
    return root
  }

  test.each([
    ['a URL', ({ origin }) => `${origin}/up/stream.git`],
    ['a relative URL', () => '../../up/stream'],
    ['an ssh URL on the GitHub server', () => 'git@127.0.0.1:up/stream.git'],
  ])('is read at its commit, given %s', async (_, urlOn) => {
    const server = await serve()
    const root = superproject(urlOn(server))
    git(root, 'remote', 'add', 'origin', `${server.origin}/team/queue`)
    const run = action(root, VERIFY, server.env)
    expect(run.outputs.proven).toBe('true')
    expect(run.report.upstream).toEqual({ repository: 'up/stream', ref: up.v1, commit: up.v1 })
    expect(readdirSync(join(root, 'upstream'))).toEqual([])
  })

  test('can be tried at another ref, and applied to', async () => {
    const { origin, env } = await serve()
    const root = superproject(`${origin}/up/stream`)
    expect(action(root, { ...VERIFY, 'upstream-ref': 'main' }, env).rules).toEqual(['does-not-apply'])
    expect(action(root, { apply: 'files' }, env).code).toBe(0)
    expect(read(root, 'upstream/f.txt')).toBe(edited(5))
    expect(onlyError(action(root, { ...VERIFY, 'upstream-ref': 'main' }, env))).toContain(
      'nothing to override',
    )
  })
})
