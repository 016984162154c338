import { join } from 'node:path'
import { jest } from '@jest/globals'
import { checkQueue } from '../../src/engine.js'
import { USUAL_QUEUES } from '../../src/settings/places.js'
import { folder, git, read, write } from '../support/folders.js'
import { action, command, preloading } from '../support/run.js'
import { edit, FILE, queue } from '../support/samples.js'

test('checkQueue warns of a key that it does not know, and goes on', async () => {
  const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {})
  const report = await checkQueue(folder(queue('a.patch\n')), {
    verfy: 'all',
    apply: 'files',
    fix: undefined,
  })
  expect(report.result).toBe('pass')
  expect(report.applied).toBeUndefined()
  expect(warn.mock.calls.map(([message]) => message)).toEqual([
    expect.stringContaining('"verfy", so it is ignored. Did you mean "verify"?'),
    expect.stringContaining('"apply", so it is ignored.'),
  ])
  warn.mockRestore()
})

test('checkQueue takes fuzz and budget', async () => {
  const root = folder(
    queue(
      'a.patch #+x\nb.patch #+y\n',
      { 'a.patch': edit(5), 'b.patch': edit(20) },
      { 'f.txt': FILE.replace('line 2\n', 'other\n') },
    ),
  )
  const rulesWith = async (options) =>
    (await checkQueue(root, { verify: 'all', ...options })).findings.map(({ rule }) => rule)
  expect(await rulesWith({})).toEqual(['fuzzy-hunk'])
  expect(await rulesWith({ fuzz: 0 })).toEqual(['does-not-apply'])
  expect(await rulesWith({ budget: 1 })).toContain('not-proven')
  await expect(checkQueue(root, { budget: 0 })).rejects.toThrow('budget is "0"')
})

test.each([
  ['a patch', `Subject: Fix\n\n${edit(5)}`],
  ['a patch', edit(5).replaceAll('\n', '\r\n')],
  ['a patch', '*** a/f\n--- b/f\n***************\n*** 1 ****\n! a\n--- 1 ----\n! b\n'],
  ['an rpm spec', 'Name: tool\nPatch0: a.patch\n\n%description\nA tool.\n\n%prep\n%autosetup -p1\n'],
])('%s given as the queue gets one message', async (what, text) => {
  await expect(checkQueue(folder({ 'pkg/file': text }), { queue: 'pkg/file' })).rejects.toMatchObject({
    message: expect.stringMatching(`^This is ${what}, not a series.* "pkg/\\*.patch"`),
    place: { file: 'pkg/file' },
  })
})

test('qgate -h lists the usual places', () => {
  expect(command(folder(), 'qgate -h').stdout).toContain(USUAL_QUEUES.join('\n  '))
})

test("annotations and SARIF name paths of the workflow's repository, whichever checkout lies in the other", () => {
  const root = folder({ 'inner/patches/series': 'absent.patch\n' })
  for (const [path, url] of [
    ['', 'https://example.invalid/up/stream'],
    ['inner', 'git@example.invalid:Team/queue.git'],
  ]) {
    git(join(root, path), 'init', '-q')
    git(join(root, path), 'remote', 'add', 'origin', url)
  }
  for (const [repository, path] of [
    ['team/queue', 'patches/series'],
    ['up/stream', 'inner/patches/series'],
  ]) {
    const run = action(root, { queue: 'inner/patches' }, { GITHUB_REPOSITORY: repository })
    expect(run.annotations[0]).toContain(`file=${path},`)
    expect(read(run.outputs['sarif-file'], '')).toContain(`"uri":"${path}"`)
  }
})

describe('progress', () => {
  const root = folder(queue('a.patch #+x\nb.patch\n'))
  const SLOW_CLOCK = 'let now = 0; process.uptime = () => (now += 10)'

  test('is logged by an action that runs long, and by no other', () => {
    expect(action(root, { verify: 'all' }, preloading(SLOW_CLOCK)).log).toMatch(
      /^proving: \d of 2 files done, \d+% of the budget/m,
    )
    expect(action(root, { verify: 'all' }, preloading('process.uptime = () => 0')).log).not.toContain(
      'proving',
    )
  })

  test('is one line in a terminal, cleared at the end, and counts queues', () => {
    write(root, { 'more/series': '' })
    const line = 'qgate --verify all --queues patches --queues more'
    const { stderr } = command(root, line, preloading(`${SLOW_CLOCK}; process.stderr.isTTY = true`))
    expect(stderr).toMatch(/^[^\n]*proving queue 1 of 2: [^\n]*checking queue 2 of 2[^\n]*\r\x1b\[K$/)
    expect(command(root, line, preloading(SLOW_CLOCK)).stderr).toBe('')
  })
})
