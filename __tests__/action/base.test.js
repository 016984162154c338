import { join } from 'node:path'
import { QgateError } from '../../src/errors.js'
import { queuesAt } from '../../src/run/open-queues.js'
import { runGate } from '../../src/run/run-gate.js'
import { commit, folder, git, read, repository, testPosix, write } from '../support/folders.js'
import { startGitHub } from '../support/github.js'
import { eventOf, pullRequest } from '../support/pull-request.js'
import { action, asyncAction, command } from '../support/run.js'
import { create, edit, edited, queue, rowsOf } from '../support/samples.js'

const BASE = queue('a.patch #+x\nb.patch #+y\nc.patch #+z\n')
const ONE_CHARACTER = { 'patches/series': 'a.patch #+x\nb.patch #+x\nc.patch #+z\n' }
const changedRows = (run) => rowsOf(run, 'changed-matrix').map(({ name }) => name)

test('from a depth-1 clone, it shows what each row gains and loses', () => {
  const { root, base, env } = pullRequest(
    { ...BASE, 'patches/qgate.yml': 'selections: { one: [x], two: [y], three: [z] }' },
    ONE_CHARACTER,
  )
  expect(() => git(root, 'cat-file', '-e', base)).toThrow()
  const run = action(root, {}, env)
  expect(run.report.comparison).toEqual({
    ...{ base, added: [], removed: [], moved: [], edited: [] },
    ...{ patches: [], source: 'same', sameTrees: false, buildRows: ['one', 'two'] },
    guards: [{ name: 'b.patch', from: '+y', to: '+x' }],
    rows: [
      { name: 'one', gained: ['b.patch'], lost: [] },
      { name: 'two', gained: [], lost: ['b.patch'] },
    ],
  })
  expect(changedRows(run)).toEqual(['one', 'two'])
  expect(run.outputs['has-changes']).toBe('true')
  expect(git(root, 'status', '--porcelain')).toBe('')
  expect(run.summary).toContain('| `two` | `loses b.patch` |')
})

test('qgate --base lists patches added, removed, moved and edited', () => {
  const root = repository(queue('a.patch\nb.patch\nc.patch\nd.patch\ne.patch\n'))
  write(root, {
    ...queue('d.patch\na.patch\nb.patch\nc.patch\nn.patch\n', { 'b.patch': create('other') }),
    'patches/e.patch': null,
  })
  const { comparison } = JSON.parse(command(root, 'qgate --base HEAD --format json').stdout)
  expect(comparison).toMatchObject({
    added: ['n.patch'],
    removed: ['e.patch'],
    moved: ['d.patch'],
    edited: ['b.patch'],
  })
  expect(command(root, 'qgate --base main').stdout).toContain('d.patch: moved in the series')
  expect(command(root, 'qgate --base nothing')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('[base-unavailable]'),
  })
})

test('a change to the source alone changes no row, and local objects need no remote', () => {
  const { root, env } = pullRequest(BASE, { 'f.txt': 'other' }, 2)
  git(root, 'remote', 'remove', 'origin')
  expect(action(root, {}, env).outputs).toMatchObject({
    'changed-matrix': '{"include":[]}',
    'has-changes': 'false',
  })
})

test('old findings still count, and new ones are annotated first', () => {
  const old = Array.from({ length: 12 }, (_, at) => `old${at}\n`).join('')
  const { root, env } = pullRequest(
    queue(old),
    { 'patches/series': `# moves every line\n${old}fresh\n` },
    Infinity,
  )
  const run = action(root, {}, env)
  expect(run.code).toBe(1)
  expect(run.findings.filter((finding) => finding.new).length).toBe(1)
  expect(run.findings.length).toBe(13)
  expect(run.annotations[0]).toContain('fresh')
})

test('a patch that the change to the source breaks is a new finding', () => {
  const { root, env } = pullRequest(
    queue('a.patch\nb.patch\n', { 'a.patch': edit(5, 'x'), 'b.patch': edit(20, 'x', { from: 'gone' }) }),
    { 'f.txt': edited(5) },
    Infinity,
  )
  expect(action(root, { verify: 'all' }, env).findings).toMatchObject([
    { patch: 'a.patch', new: true },
    { patch: 'b.patch', new: false },
  ])
})

test('an edit makes only the findings that it causes new', () => {
  const patches = {
    'a.patch': edit(5),
    'b.patch': edit(9),
    'c.patch': edit(5, 'x', { path: 'g.txt', from: 'gone' }),
  }
  const root = repository(queue('a.patch\nb.patch\nc.patch\n', patches, { 'g.txt': edited() }))
  const novelty = () =>
    action(root, { verify: 'all', base: 'HEAD' }).findings.map((each) => `${each.patch} ${each.new}`)
  write(root, { 'patches/a.patch': edit(5, 'other') })
  expect(novelty()).toEqual(['c.patch false'])
  write(root, { 'patches/a.patch': edit(6) })
  expect(novelty()).toEqual(['c.patch false', 'b.patch true'])
})

test('a base with no queue makes everything new', () => {
  const { root, env } = pullRequest({}, BASE, Infinity)
  const run = action(root, {}, env)
  expect(run.report.comparison.added).toEqual(['a.patch', 'b.patch', 'c.patch'])
  expect(run.outputs['changed-matrix']).toEqual(run.outputs.matrix)
})

test('merge_group uses its payload; other events compare only when told to', () => {
  const { root, base, origin } = pullRequest(BASE, ONE_CHARACTER)
  const push = eventOf('push', {})
  expect(action(root, {}, push).report.comparison).toBeUndefined()
  expect(action(root, { base: 'main' }, push).report.comparison.base).toBe(base)
  expect(action(root, { base: 'HEAD^' }, push).report.comparison.base).toBe(base)
  git(origin, 'checkout', '-q', '--force', 'main')
  const newer = commit(origin, ONE_CHARACTER)
  expect(
    action(root, {}, eventOf('merge_group', { merge_group: { base_sha: newer } })).report.comparison,
  ).toMatchObject({ base: newer, rows: [] })
})

test('a base that origin lacks, or that the event does not name, gives a notice', () => {
  const { root } = pullRequest(BASE, ONE_CHARACTER)
  const whyNot = (inputs, event) => action(root, inputs, event).findings.map(({ cause }) => cause)
  expect(whyNot({ base: 'gone' })).toEqual([
    '"gone" is not in the checkout, and origin has no such branch or tag.',
  ])
  expect(whyNot({}, eventOf('merge_group', {}))).toEqual(['The event names no base. Set "base".'])
  git(root, 'branch', 'mine')
  expect(whyNot({ base: 'mine' })).toEqual([])
})

test('a base whose config is wrong gives a notice, and one that lacks the named config is read without it', () => {
  const root = write(repository({ ...BASE, 'patches/qgate.yml': 'fuzz: 9' }), { 'patches/qgate.yml': '' })
  expect(action(root, { base: 'HEAD' }).findings).toMatchObject([
    { rule: 'base-unavailable', cause: expect.stringContaining('fuzz is "9"') },
  ])
  commit(root)
  const run = action(write(root, { 'new.yml': 'fuzz: 1' }), { base: 'HEAD', config: 'new.yml' })
  expect(run).toMatchObject({ findings: [], report: { comparison: { added: [] } } })
})

test("with several sources, the base's findings come from the base's version of each", () => {
  const config = { 'a.patch': edit(5, 'x'), 'qgate.yml': 'sources: { v1: one, v2: two }' }
  const root = repository(queue('a.patch\n', config, { 'one/f.txt': edited(5), 'two/f.txt': edited() }))
  const { findings } = action(write(root, { 'two/f.txt': edited(5) }), { verify: 'all', base: 'HEAD' })
  expect(findings).toMatchObject([
    { source: 'two', new: true },
    { source: 'one', new: false },
  ])
})

test('the fetch carries the token; when it is refused, the gate still decides and the token is shown nowhere', async () => {
  const github = await startGitHub()
  const { root, env } = pullRequest(BASE, ONE_CHARACTER)
  git(root, 'remote', 'set-url', 'origin', `${github.origin}/team/queue`)
  git(root, 'config', `http.${github.origin}/.extraheader`, 'Authorization: left by the checkout')
  const run = await asyncAction(root, { token: 'ghs_secret' }, { ...env, ...github.env })
  const basic = Buffer.from('x-access-token:ghs_secret').toString('base64')
  expect(github.requests[0].authorization).toBe(`Basic ${basic}`)
  expect(run).toMatchObject({
    code: 0,
    rules: ['base-unavailable'],
    outputs: { 'changed-matrix': run.outputs.matrix, 'has-changes': 'true' },
  })
  expect(JSON.stringify(run) + git(root, 'config', '--list')).not.toMatch(new RegExp(`ghs_secret|${basic}`))
})

test('an error in a damaged patch stays old when its line moves', () => {
  const damaged = edit(5).replace(' line 7\n', 'oops\n')
  const root = repository(queue('a.patch\n', { 'a.patch': damaged }))
  write(root, { 'patches/a.patch': `A new\nheader.\n\n${damaged}` })
  expect(action(root, { base: 'HEAD' }).findings).toMatchObject([{ rule: 'malformed-patch', new: false }])
})

test('a bug while comparing is thrown, and only bad input becomes a notice', async () => {
  const workspaces = await queuesAt(repository(BASE), {})
  const failingWith = (error) => runGate(workspaces, { findBase: () => Promise.reject(error) })
  await expect(failingWith(new TypeError('a bug'))).rejects.toThrow('a bug')
  const { verdicts } = await failingWith(new QgateError('No base.'))
  expect(verdicts[0].report.findings).toMatchObject([{ rule: 'base-unavailable', cause: 'No base.' }])
})

testPosix("the base's patches are read through links, but not through one that leaves the repository", () => {
  const files = queue('a.patch\n', { 'a.patch': { link: '../kept/a.patch' } }, { 'kept/a.patch': edit(5) })
  const root = repository(files)
  const compare = () => action(root, { base: 'HEAD' }).report.comparison
  expect(compare().edited).toEqual([])
  write(root, { 'kept/a.patch': edit(6) })
  expect(compare().edited).toEqual(['a.patch'])
  commit(write(root, { 'patches/a.patch': null }), { 'patches/a.patch': { link: '/kept/a.patch' } })
  write(write(root, { 'patches/a.patch': null }), { 'patches/a.patch': edit(6) })
  expect(compare().edited).toEqual(['a.patch'])
})

test('several queues are each compared with their own source in the base', () => {
  const pack = (name) => ({
    [`${name}/patches/series`]: 'a.patch\n',
    [`${name}/patches/a.patch`]: edit(5, 'x'),
    [`${name}/patches/qgate.yml`]: `source: ${name}/src\n`,
  })
  const root = repository({ ...pack('a'), ...pack('b'), 'a/src/f.txt': edited(), 'b/src/f.txt': edited(5) })
  write(root, { 'a/src/f.txt': edited(5), 'b/src/f.txt': edited(5, 30) })
  expect(action(root, { queues: '*/patches', verify: 'all', base: 'HEAD' }).findings).toMatchObject([
    { rule: 'does-not-apply', new: true },
    { rule: 'does-not-apply', new: false },
  ])
})

test('a file of the base that the repository has lost gives a notice which names it', () => {
  const root = repository(queue('a.patch\n', { 'a.patch': edit(5, 'x') }))
  const id = git(root, 'rev-parse', 'HEAD:f.txt')
  commit(root, { 'f.txt': edited(5) })
  write(root, { [`.git/objects/${id.slice(0, 2)}/${id.slice(2)}`]: null })
  const { findings } = action(root, { verify: 'all', base: 'HEAD^' })
  expect(findings).toMatchObject([
    { rule: 'does-not-apply' },
    { rule: 'previous-unavailable' },
    { rule: 'base-unavailable', cause: expect.stringContaining(`${id} is not in the repository`) },
  ])
})

test('a pull request is still compared if its own commits cannot be fetched', () => {
  const { root, base, head, env } = pullRequest(BASE, { 'f.txt': 'other' })
  git(root, 'fetch', '-q', '--depth=1', 'origin', base)
  git(root, 'remote', 'set-url', 'origin', folder())
  const trace = folder({ log: '' })
  const run = action(root, {}, { ...env, GIT_TRACE: join(trace, 'log') })
  expect(read(trace, 'log')).toMatch(new RegExp(`fetch .*${head}`))
  expect(run).toMatchObject({ code: 0, findings: [], report: { comparison: { base, source: 'changed' } } })
})

test('a patch of the base that the repository has lost gives a notice which names it', () => {
  const root = repository(queue('a.patch\n', { 'a.patch': edit(5) }))
  const id = git(root, 'rev-parse', 'HEAD:patches/a.patch')
  commit(root, { 'patches/a.patch': edit(15) })
  write(root, { [`.git/objects/${id.slice(0, 2)}/${id.slice(2)}`]: null })
  expect(action(root, { base: 'HEAD^' })).toMatchObject({
    code: 0,
    findings: [
      { rule: 'base-unavailable', cause: expect.stringContaining(`${id} is not in the repository`) },
    ],
  })
})
