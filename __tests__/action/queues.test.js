import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { checkQueue } from '../../src/engine.js'
import { commit, folder, git, read, repository, testPosix, treeOf, write } from '../support/folders.js'
import { startGitHub } from '../support/github.js'
import { pullRequest } from '../support/pull-request.js'
import { action, asyncAction, command, patching } from '../support/run.js'
import { create, edit, edited, FILE, queue, rowsOf } from '../support/samples.js'

const under = (path, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${path}/${name}`, content]))
const pack = (name, series = 'a.patch\n', patches = { 'a.patch': edit(5) }) =>
  under(`packages/${name}`, queue(series, patches))
const QUEUES = 'packages/*/patches'
const ISSUE = { 'a.patch': edit(5, 'new', { from: 'other' }) }
const pathsOf = ({ queues }) => queues.map(({ plan }) => plan.queue)
const rulesOf = ({ queues }) => queues.map(({ findings }) => findings.map(({ rule }) => rule))

describe('a line of queues', () => {
  const root = folder({
    ...pack('a'),
    'packages/b/patches/.patches': '',
    'packages/c/README': 'No queue.\n',
    'sorted/x/patches/1.patch': create('1'),
    'sorted/y/patches/1.patch': create('1'),
    'ports/files/patch-aa': create('1'),
    'debian/patches/series': '',
    'debian/patches/ubuntu.series': '',
    'lists/one.txt': '',
    'lists/two.txt': '',
  })

  test.each([
    ['packages/a/patches/series', ['packages/a/patches/series']],
    ['./packages\\a/patches/\r\n\n # none\npackages/a/patches/series', ['packages/a/patches/series']],
    [QUEUES, ['packages/a/patches/series', 'packages/b/patches/.patches']],
    ['packages/*/*', ['packages/a/patches/series', 'packages/b/patches/.patches']],
    ['*/*/patches/series', ['packages/a/patches/series']],
    ['debian/patches/*series', ['debian/patches/series', 'debian/patches/ubuntu.series']],
    ['lists/*.txt', ['lists/one.txt', 'lists/two.txt']],
    ['sorted/*/patches/*.patch', ['sorted/x/patches/*.patch', 'sorted/y/patches/*.patch']],
    ['sorted/*/patches\nsorted/*/patches/*', ['sorted/x/patches/*', 'sorted/y/patches/*']],
    ['ports/files/patch-* -p0', ['ports/files/patch-* -p0']],
  ])('%j names %j', async (queues, paths) => {
    const report = await checkQueue(root, { queues })
    expect(report.result).toBe('pass')
    expect(pathsOf(report)).toEqual(paths)
  })

  test.each([
    ['nowhere', 'Correct "queues"'],
    ['packages/*/nowhere', 'matches no series'],
    ['sorted/*/patches', 'name the queue as "sorted/*/patches/*.patch"'],
    ['sorted/x*/patches', 'name the queue as "sorted/x/patches/*.patch"'],
  ])('%j fails, and does not hide the next', async (line, words) => {
    expect(await checkQueue(root, { queues: [line, 'packages/a/patches'] })).toMatchObject({
      result: 'fail',
      queues: [
        { findings: [{ rule: 'bad-input', message: expect.stringContaining(words) }] },
        { result: 'pass' },
      ],
    })
  })

  test.each([
    [{ queue: 'packages/a/patches' }, 'Both "queue" and "queues"'],
    [{ destination: 'a.patch' }, '"destination" is for one queue'],
    [{ queues: '# none' }, 'only comments'],
    [{ queues: [] }, 'is empty'],
  ])('%j is refused', async (options, words) => {
    await expect(checkQueue(root, { queues: QUEUES, ...options })).rejects.toThrow(words)
  })
})

test("each queue's source is its config's, the folder that has it in a usual place, or the workspace", async () => {
  const patch = (path) => edit(5, 'new', { path })
  const root = folder({
    ...under('a', {
      'a.txt': FILE,
      'debian/patches/series': '*.patch\n',
      'debian/patches/1.patch': patch('a.txt'),
    }),
    ...under('b', { 'b.txt': FILE, 'patches/1.patch': patch('b.txt') }),
    ...under('c', { '.patches': '1.patch\n', '1.patch': patch('c.txt'), 'qgate.yml': 'source: src/c\n' }),
    'src/c/c.txt': FILE,
    'd/1.patch': patch('d.txt'),
    'd.txt': FILE,
  })
  const report = await checkQueue(root, {
    queues: ['a/debian/patches', 'b/patches/*.patch', 'c', 'd/*.patch'],
    verify: 'all',
  })
  expect(report.queues.map(({ proof }) => proof.proven)).toEqual([true, true, true, true])
})

test('there is one verdict, summary, comment and SARIF file, with the failing queues first', async () => {
  const files = {
    ...pack('fine'),
    ...pack('issue', 'a.patch\n', ISSUE),
    ...pack('unread', 'a.patch\n', { 'qgate.yml': 'fuz: 1' }),
  }
  const { root, env } = pullRequest(files, pack('changed', 'a.patch #+x\n'), Infinity)
  const github = await startGitHub()
  const run = await asyncAction(
    root,
    { queues: QUEUES, verify: 'all', comment: 'on-failure', token: 't' },
    { ...env, ...github.env },
  )
  const path = (name) => `packages/${name}/patches/series`
  expect(run.code).toBe(1)
  expect(Object.keys(run.report)).toEqual(['version', 'result', 'queues'])
  expect(run.outputs).toMatchObject({ result: 'fail', proven: 'false', patches: '[]', 'has-changes': 'true' })
  expect(JSON.parse(run.outputs.queues)).toEqual(
    [
      ['changed', 'pass', 0],
      ['fine', 'pass', 1],
      ['issue', 'fail', 1],
      ['unread', 'fail', 0],
    ].map(([name, result, count], at) => ({
      queue: path(name),
      result,
      proven: result === 'pass',
      digest: run.report.queues[at].plan.digest,
      count,
    })),
  )
  expect(rowsOf(run).map((row) => row.queue)).toEqual(['changed', 'changed', 'fine', 'issue'].map(path))
  expect(rowsOf(run, 'changed-matrix').map((row) => row.queue)).toEqual(['changed', 'changed'].map(path))
  expect(github.comments).toHaveLength(1)
  for (const text of [run.summary, run.log, github.comments[0].body]) {
    expect([...new Set(text.match(/(?<=packages\/)\w+/g))]).toEqual(['issue', 'unread', 'changed'])
    expect(text).toContain('4 queues, 3 patches: 2 failing, 2 fine.')
  }
  const [{ results }, ...others] = JSON.parse(read(run.outputs['sarif-file'], '')).runs
  expect(results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual([
    'packages/issue/patches/a.patch',
    'packages/unread/patches/qgate.yml',
  ])
  expect(others).toEqual([])
})

test('a comment on very many failing queues fits, and counts what it leaves out', async () => {
  const files = Array.from({ length: 600 }, (_, at) => [`packages/${at}/patches/series`, 'absent.patch\n'])
  const { root, env } = pullRequest({}, {}, Infinity)
  const github = await startGitHub()
  const run = await asyncAction(
    write(root, Object.fromEntries(files)),
    { queues: QUEUES, comment: 'always', token: 't' },
    { ...env, ...github.env },
  )
  const [{ body }] = github.comments
  const leftOut = Number(/details of (\d+) more queues left out/.exec(body)[1])
  expect(leftOut + body.match(/^## ❌/gm).length).toBe(600)
  expect(run.log).toContain('changed-matrix has 600 rows')
})

test('a run that cannot start has the report of many, and outputs that later steps can read', () => {
  const run = action(folder(pack('a')), { queues: QUEUES, verify: 'most' })
  expect(run.code).toBe(1)
  expect(rulesOf(run.report)).toEqual([['bad-input']])
  expect(rowsOf(run).length).toBe(1)
  expect(run.outputs).toMatchObject({ queues: '[]', 'has-changes': 'false', proven: 'false' })
})

test('a selected guard is unknown only if no queue knows it, and is then reported once', async () => {
  const root = folder({
    ...pack('a', 'a.patch #+linux\n', { 'qgate.yml': 'guards: [linux]' }),
    ...pack('b', 'a.patch #+fips\n'),
    ...pack('c'),
  })
  const known = await checkQueue(root, { queues: QUEUES, guards: ['linux', 'fips'] })
  expect(rulesOf(known)).toEqual([[], [], []])
  expect(known.queues.map(({ plan }) => plan.patches.length)).toEqual([1, 1, 1])
  const typo = await checkQueue(root, { queues: QUEUES, guards: ['fisp'] })
  expect(rulesOf(typo)).toEqual([[], ['unknown-guard'], []])
  expect(typo.queues[1].findings[0].message).toContain('Did you mean "fips"?')
})

test("another queue's patch is no orphan", async () => {
  const root = folder({ 'patches/a-1.patch': create('a'), 'patches/b-1.patch': create('b') })
  expect(rulesOf(await checkQueue(root, { queues: ['patches/a-*', 'patches/b-*'] }))).toEqual([[], []])
})

test('two queues that patch one file of one source are an error, whatever fail-on says', async () => {
  const root = folder({ ...pack('a'), 'more/1.patch': edit(20, 'new', { path: 'packages/a/f.txt' }) })
  const queues = `${QUEUES}\nmore/*.patch`
  const before = treeOf(root)
  const run = action(root, { queues, verify: 'all', apply: 'files', 'fail-on': 'never' })
  expect(run.code).toBe(1)
  expect(run.outputs.proven).toBe('false')
  expect(rulesOf(run.report)).toEqual([[], ['overlapping-queues']])
  expect(treeOf(root)).toEqual(before)
  expect(run.report.queues[1].findings[0].message).toContain('Join them in one series')
  // A run that only plans does not know that the sources are the same.
  expect((await checkQueue(root, { queues })).result).toBe('pass')
})

describe.each(['files', 'commits'])('apply: %s', (apply) => {
  const TWO = { ...pack('a'), ...pack('b', 'a.patch\n', { 'a.patch': edit(20) }) }

  test('writes nothing unless every queue is read and passes, and then all', () => {
    const root = repository({ ...TWO, ...pack('c', 'a.patch\n', ISSUE) })
    const before = treeOf(root)
    expect(action(root, { queues: QUEUES, apply }).code).toBe(1)
    expect(treeOf(root)).toEqual(before)
    commit(root, { 'packages/c': null })
    expect(action(root, { queues: `${QUEUES}\nnowhere`, apply }).code).toBe(1)
    expect(git(root, 'status', '--short')).toBe('')
    const { report } = action(root, { queues: QUEUES, apply })
    expect(report.queues.map(({ applied }) => applied)).toEqual([apply, apply])
    expect(treeOf(root)).toEqual({ 'packages/a/f.txt': edited(5), 'packages/b/f.txt': edited(20) })
    expect(git(root, 'rev-list', '--count', 'HEAD')).toBe(apply === 'files' ? '2' : '4')
  })
})

test('commits in one repository are taken back if another refuses', () => {
  const root = folder({ ...pack('a'), ...pack('b') })
  const [first, second] = ['a', 'b'].map((name) => join(root, 'packages', name))
  for (const top of [first, second]) {
    git(top, 'init', '-q')
    commit(top)
  }
  write(second, { 'f.txt': `${FILE}unsaved\n` })
  const run = action(root, { queues: QUEUES, apply: 'commits' })
  expect(run.code).toBe(1)
  expect(rulesOf(run.report)).toEqual([[], ['apply-failed']])
  expect(git(first, 'rev-list', '--count', 'HEAD')).toBe('1')
  expect(read(first, 'f.txt')).toEqual(FILE)
})

const COUNTING_GIT = patching(`
  const { spawnSync } = childProcess
  childProcess.spawnSync = (...args) => (console.log('git call'), spawnSync(...args))`)

test.each(['none', 'all'])(
  'with verify: %s, twelve changed series take as many git calls as two',
  (verify) => {
    const gitCallsFor = (count) => {
      const filesWith = (series) =>
        Object.assign({}, ...Array.from({ length: count }, (_, at) => pack(at, `${series} # ${at}\n`)))
      const root = write(repository(filesWith('a.patch')), filesWith('a.patch #+x'))
      const { report, log } = action(root, { queues: QUEUES, verify, base: 'HEAD' }, COUNTING_GIT)
      expect(report.queues.filter(({ comparison }) => comparison)).toHaveLength(count)
      return log.match(/^git call$/gm).length
    }
    expect(gitCallsFor(12)).toBe(gitCallsFor(2))
  },
)

test('the base takes as many git calls for twelve queues as for two', () => {
  const [few, many] = [2, 12].map((count) => {
    const files = Array.from({ length: count }, (_, at) => ({
      ...pack(at, `sub/a.patch # ${at}\n`, {
        'a.patch': null,
        'sub/a.patch': `${at}\n${ISSUE['a.patch']}`,
        'qgate.yml': `# ${at}`,
      }),
      [`packages/${at}/f.txt`]: `${FILE}${at}\n`,
    }))
    const run = action(
      repository(Object.assign({}, ...files)),
      { queues: QUEUES, verify: 'all', base: 'HEAD' },
      COUNTING_GIT,
    )
    expect(run.report.queues.map(({ findings }) => findings[0].new)).toEqual(Array(count).fill(false))
    return run.log.match(/^git call$/gm).length
  })
  expect(many).toBe(few)
})

test('fix covers all queues, and a pattern that it empties is no fault', () => {
  const root = repository({
    ...pack('a', 'a.patch\nb.patch\n'),
    'packages/a/f.txt': edited(5),
    'sorted/f.txt': edited(20),
    'sorted/patches/1.patch': edit(20),
  })
  const run = action(root, { queues: `${QUEUES}\n*/patches/*.patch`, fix: 'drop' })
  expect(run.rules).toEqual([])
  expect(run.outputs.fixed).toBe('true')
  git(root, 'apply', '-R', run.outputs['fix-file'])
  expect(git(root, 'status', '--short')).toBe('')
})

testPosix('fix leaves alone a patch that is a link, and the file that another queue reads through it', () => {
  const fuzzy = edit(5).replace(' line 8', ' other')
  const root = folder({
    ...pack('a', 'a.patch\n', { 'a.patch': fuzzy }),
    'packages/a/patches/more.series': 'link.patch\n',
    'packages/a/patches/link.patch': { link: 'a.patch' },
  })
  const { report } = action(root, { queues: 'packages/a/patches/*series', fix: 'refresh' })
  expect(report.queues.map(({ unfixed }) => unfixed[0].reason)).toEqual([
    expect.stringContaining('its file is a link'),
    expect.stringContaining('another queue reads it too'),
  ])
  expect(read(root, 'packages/a/patches/a.patch')).toBe(fuzzy)
})

test('queues that a sparse checkout leaves out are read from git', async () => {
  const root = repository({ ...pack('a'), ...pack('b', 'a.patch\nabsent.patch\n', { 'absent.patch': null }) })
  git(root, 'sparse-checkout', 'set', 'packages/a')
  expect(rulesOf(await checkQueue(root, { queues: QUEUES }))).toEqual([[], ['missing-patch']])
})

test('a base that cannot be had is told once', () => {
  const { report } = action(folder({ ...pack('a'), ...pack('b') }), { queues: QUEUES, base: 'main' })
  expect(rulesOf(report)).toEqual([['base-unavailable'], []])
})

test("a row's queue, guards and digest apply that queue in another job (OpenWrt)", () => {
  const root = folder({ 'net/a/patches/010-x.patch': edit(5), 'lang/python/b/patches/010-y.patch': edit(20) })
  const [, row] = rowsOf(action(root, { queues: '*/*/patches/*.patch\n*/*/*/patches/*.patch' }))
  write(root, { 'build/f.txt': FILE })
  const run = action(root, {
    queues: row.queue,
    'selected-guards': row.guards,
    'expect-digest': row.digest,
    source: 'build',
    apply: 'files',
  })
  expect(run.code).toBe(0)
  expect(read(root, 'build/f.txt')).toEqual(edited(20))
})

test('qgate takes --queues many times, from any folder, with what git qselect set for each', () => {
  const root = repository({ ...pack('a', 'a.patch #+x\n'), ...pack('b', 'a.patch #+x\n') })
  mkdirSync(join(root, 'elsewhere'))
  command(join(root, 'packages/b'), 'qselect x')
  const { code, stdout } = command(
    join(root, 'elsewhere'),
    'qgate --queues ../packages/a/patches --queues packages/b*/patches --format json',
  )
  expect(code).toBe(0)
  expect(JSON.parse(stdout).queues).toMatchObject([
    { plan: { queue: 'packages/a/patches/series', guards: [] } },
    { plan: { queue: 'packages/b/patches/series', guards: ['x'] } },
  ])
})

test('a line of queues that may not be read fails, and does not hide the next', () => {
  const denied = patching(`
    const deny = (look) => (path, ...rest) => {
      if (!String(path).includes('locked')) return look(path, ...rest)
      throw Object.assign(new Error('EACCES: permission denied'), { code: 'EACCES', syscall: 'stat' })
    }
    Object.assign(fs, { statSync: deny(fs.statSync), lstatSync: deny(fs.lstatSync) })`)
  expect(action(folder(pack('a')), { queues: `locked\n${QUEUES}` }, denied).report.queues).toMatchObject([
    { findings: [{ rule: 'bad-input', message: expect.stringContaining('permission denied') }] },
    { result: 'pass' },
  ])
})

test('a folder named "series" is not suggested as a series, and the pattern that is suggested works', () => {
  const root = folder({ 'patches/series/a.patch': create('a'), 'packages/a/series/a.patch': create('a') })
  for (const inputs of [{}, { queue: 'patches' }, { queue: 'patches/series' }]) {
    expect(action(root, inputs).findings[0].message).toContain('name the queue as "patches/series/*.patch"')
  }
  expect(action(root, { queue: 'patches/series/*.patch' }).outputs.patches).toBe('["a.patch"]')
  expect(action(root, { queue: 'packages' }).findings[0].message).toContain('Correct "queue".')
})
