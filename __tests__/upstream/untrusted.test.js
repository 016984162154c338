// What a pull request's config and .gitmodules may make a run do. Every host here is a server of this test.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { folder, git, read, repository, testPosix, tool, treeOf, write } from '../support/folders.js'
import { startGitServer } from '../support/git-server.js'
import { action, command } from '../support/run.js'
import { FILE } from '../support/samples.js'
import { copyOf } from '../support/stack.js'
import { onlyError, pinned, pinnedQueue, upstream } from './pinned.js'

const VERIFY = { verify: 'all' }
const TOKENS = { token: 'job-secret', 'upstream-token': 'upstream-secret' }

const keys = folder()
const certificateFlags =
  '-x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=test'
const hasCertificate =
  tool(keys, 'openssl', [
    'req',
    ...certificateFlags.split(' '),
    ...['-addext', 'subjectAltName=IP:127.0.0.1', '-keyout', 'key', '-out', 'cert'],
  ]).code === 0
if (!hasCertificate && process.env.QGATE_REQUIRE_PEERS) throw new Error('These tests need openssl.')
const describeWithHttps = hasCertificate ? describe : describe.skip

let up, superproject
beforeAll(() => (up = upstream()))
const serve = (options) => startGitServer({ 'up/stream': up.root }, options)
const serveHttps = (options) =>
  serve({ ...options, tls: { key: read(keys, 'key'), cert: read(keys, 'cert') } })
const envOf = (github) => ({ ...github.env, GIT_SSL_CAINFO: join(keys, 'cert') })
const authorizations = (server) => server.requests().flatMap(({ headers }) => headers.authorization ?? [])

/** A checkout whose source is a submodule with this URL, which is not checked out. All tests share one folder. */
function withSubmodule(url) {
  if (!superproject) {
    superproject = repository({ ...pinnedQueue(), 'patches/qgate.yml': 'source: upstream' })
    git(superproject, 'update-index', '--add', '--cacheinfo', `160000,${up.v1},upstream`)
  }
  return write(superproject, {
    '.gitmodules': `[submodule "up"]\n\tpath = upstream\n\turl = ${JSON.stringify(url)}\n`,
  })
}

test('neither file may name a path, another transport, an option or a password', async () => {
  const [github, other] = [await serve(), await serve()]
  const repositories = [
    up.root,
    '../../../local',
    pathToFileURL(up.root).href,
    `${other.origin}/up/stream`,
    `git://${other.host}/up/stream`,
    `ssh://${other.host}/up/stream`,
    'ext::true',
    '--version',
    `https://user:password@${other.host}/up/stream`,
    `${github.origin}@${other.host}/up/stream`,
    `${github.origin}\\@${other.host}/up/stream`,
  ]
  const allowing = { ...VERIFY, 'upstream-hosts': other.host }
  for (const repository of repositories) {
    for (const root of [pinned({ repository }), withSubmodule(repository)]) {
      expect(onlyError(action(root, allowing, github.env))).toMatch(/OWNER\/NAME|user name or a password/)
      expect(command(root, 'qgate --verify all', github.env).code).toBe(2)
    }
  }
  expect(github.requests()).toEqual([])
  expect(other.requests()).toEqual([])
})

test.each(['--upload-pack=true', 'v1:refs/heads/x', '+v1', 'v1\nmain'])(
  'the ref %j is refused',
  async (ref) => {
    const github = await serve()
    expect(onlyError(action(pinned({ ref }), VERIFY, github.env))).toContain('not the name of a tag')
    expect(github.requests()).toEqual([])
  },
)

testPosix.each(['../outside', '.git/modules/x', 'link/new'])(
  'the config cannot have upstream checked out in %s',
  async (source) => {
    const [github, outside] = [await serve(), folder()]
    const root = write(copyOf(withSubmodule('')), { ...pinnedQueue({}, { source }), link: { link: outside } })
    expect(onlyError(action(root, { apply: 'files' }, github.env))).toContain(
      'outside the workspace or in .git',
    )
    expect(existsSync(join(root, source))).toBe(false)
  },
)

describe('on the GitHub server', () => {
  test('upstream-token opens a private upstream, and is in no log or file', async () => {
    const [github, root] = [await serve({ token: TOKENS['upstream-token'] }), pinned()]
    const run = action(root, { ...TOKENS, apply: 'files', source: 'src' }, github.env)
    expect(run.code).toBe(0)
    const unmasked = run.log.replace(/^::add-mask::.*$/gm, '')
    const written = JSON.stringify([unmasked, treeOf(run.temp, []), treeOf(root, [])])
    expect(written).not.toContain('upstream-secret')
    expect(written).not.toContain(btoa('x-access-token:upstream-secret'))
  })

  test("neither the job's token nor the runner's own credentials are sent", async () => {
    const github = await serve({ token: TOKENS.token })
    const signedIn = github.origin.replace('//', `//x-access-token:${TOKENS.token}@`)
    const home = folder({
      '.netrc': `machine 127.0.0.1 login x-access-token password ${TOKENS.token}\n`,
      '.git-credentials': `${signedIn}\n`,
      '.gitconfig': [
        '[credential]\nhelper = store',
        `[url "${signedIn}/"]\ninsteadOf = ${github.origin}/`,
        `[http]\nextraHeader = Authorization: Basic ${btoa(`x-access-token:${TOKENS.token}`)}`,
      ].join('\n'),
    })
    const inputs = { ...VERIFY, token: TOKENS.token }
    expect(onlyError(action(pinned(), inputs, { ...github.env, HOME: home }))).toContain('is private')
    expect(authorizations(github)).toEqual([])
    // They do serve a repository that the workflow names.
    expect(action(pinned(), { ...inputs, upstream: 'up/stream' }, { ...github.env, HOME: home }).code).toBe(0)
  })

  test('a renamed repository is followed, and a loop is not', async () => {
    const { env } = await serve({ redirects: { 'old/name': '/up/stream', 'in/loop': '/in/loop' } })
    expect(action(pinned({ repository: 'old/name' }), VERIFY, env).outputs.proven).toBe('true')
    expect(onlyError(action(pinned({ repository: 'in/loop' }), VERIFY, env))).toContain('redirects too often')
  })
})

describeWithHttps('another host', () => {
  test.each([
    ['the config', (url) => pinned({ repository: url })],
    ['.gitmodules', (url) => withSubmodule(url)],
  ])('that %s names is contacted only if the workflow allows it, and gets no token', async (_, naming) => {
    const [github, other] = [await serve(), await serveHttps()]
    const root = naming(`${other.origin}/up/stream`)
    expect(onlyError(action(root, { ...VERIFY, ...TOKENS }, envOf(github)))).toContain(
      `add "${other.host}" to "upstream-hosts"`,
    )
    expect(action(root, { ...VERIFY, 'upstream-hosts': '127.0.0.1' }, envOf(github)).code).toBe(1)
    expect(other.requests()).toEqual([])

    const allowing = { ...VERIFY, ...TOKENS, 'upstream-hosts': other.host }
    expect(action(root, allowing, envOf(github)).outputs.proven).toBe('true')
    expect(authorizations(other)).toEqual([])
  })

  test('is reached by a redirect on the same terms', async () => {
    const other = await serveHttps()
    const github = await serve({ redirects: { 'up/stream': `${other.origin}/up/stream` } })
    const follows = { GIT_CONFIG_PARAMETERS: "'http.followRedirects=true'" }
    expect(onlyError(action(pinned(), { ...VERIFY, ...TOKENS }, { ...envOf(github), ...follows }))).toMatch(
      /redirects to .* not allowed/,
    )
    expect(other.requests()).toEqual([])

    for (const allowing of [{ 'upstream-hosts': other.host }, { upstream: 'up/stream' }]) {
      expect(action(pinned(), { ...VERIFY, ...TOKENS, ...allowing }, envOf(github)).outputs.proven).toBe(
        'true',
      )
    }
    expect(authorizations(other)).toEqual([])
  })

  test('must have a certificate that git trusts', async () => {
    const other = await serveHttps()
    const { stderr } = command(
      pinned({ repository: `${other.origin}/up/stream` }),
      'qgate --verify all',
      other.env,
    )
    expect(stderr).toContain('could not be verified')
  })

  test('is open to the command, but cannot redirect it to plain http', async () => {
    const [github, plain] = [await serve(), await serve()]
    const other = await serveHttps({ redirects: { 'up/moved': `${plain.origin}/up/stream` } })
    const run = (name) =>
      command(pinned({ repository: `${other.origin}/${name}` }), 'qgate --verify all', envOf(github))
    expect(run('up/stream').code).toBe(0)
    expect(run('up/moved').stderr).toContain('redirects to')
    expect(plain.requests()).toEqual([])
  })
})

testPosix("checking out runs no filter or hook for upstream's files", async () => {
  const marks = folder()
  const hook = { executable: `#!/bin/sh\ntouch ${marks}/hook\n` }
  const root = repository({
    'f.txt': FILE,
    '.gitattributes': '* filter=big\n',
    'hooks/post-index-change': hook,
  })
  const github = await startGitServer({ 'up/stream': root })
  const home = folder({
    '.gitconfig': `[core]\nhooksPath = hooks\n[filter "big"]\nsmudge = "touch ${marks}/filter; cat"\n`,
  })
  const run = action(
    pinned({ ref: 'main' }),
    { apply: 'files', source: 'src' },
    { ...github.env, HOME: home },
  )
  expect(run.code).toBe(0)
  expect(readdirSync(marks)).toEqual([])
})
