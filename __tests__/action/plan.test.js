import { sep } from 'node:path'
import { folder, read, treeOf } from '../support/folders.js'
import { action, patching } from '../support/run.js'
import { create, edit, names, queue, rowsOf } from '../support/samples.js'

const SERIES = 'a.patch\nb.patch #+linux\nc.patch -p0 -R #-stable\nd.patch #+windows\n'

test('sets every output from the plan', () => {
  const root = folder(queue(SERIES))
  const run = action(root, { 'selected-guards': 'linux' })
  const { outputs, report } = run
  expect(run.code).toBe(0)
  expect(outputs).toMatchObject({
    result: 'pass',
    'patch-count': '3',
    'has-patches': 'true',
    proven: 'false',
    'never-pushable': '[]',
  })
  expect(names(run)).toEqual(['a.patch', 'b.patch', 'c.patch'])
  expect(names(run, 'skipped')).toEqual(['d.patch'])
  expect(report.plan).toEqual({
    version: 1,
    queue: 'patches/series',
    dialect: 'git-mq',
    guards: ['linux'],
    destination: null,
    digest: outputs.digest,
    patches: [
      { name: 'a.patch', path: 'patches/a.patch', strip: 1, reverse: false },
      { name: 'b.patch', path: 'patches/b.patch', strip: 1, reverse: false },
      { name: 'c.patch', path: 'patches/c.patch', strip: 0, reverse: true },
    ],
    skipped: [{ name: 'd.patch', reason: 'needs +windows' }],
  })
  expect(JSON.parse(outputs.plan)).toEqual(report.plan)
  expect(JSON.parse(read(outputs['plan-file'], ''))).toEqual(report.plan)
  expect(read(outputs['series-file'], '')).toBe('a.patch\nb.patch\nc.patch -p0 -R\n')
  for (const name of ['plan', 'series', 'report', 'sarif']) {
    expect(outputs[`${name}-file`].startsWith(run.temp + sep)).toBe(true)
  }
  expect(rowsOf(run).map(({ guards, count }) => `${guards}:${count}`)).toEqual([
    ':2',
    'linux:3',
    'stable:1',
    'windows:3',
  ])
  expect(run.summary).toContain('| `d.patch` | `+windows` | skipped: `needs +windows` |')
  expect(run.summary).toContain('| `b.patch` | |x|| |')
  expect(run.summary).not.toContain('| `a.patch` | x')
  expect(treeOf(root)).toEqual({ 'f.txt': expect.any(String) })
})

test.each(['linux,stable', ' stable\n linux ', '["stable", "linux"]'])('reads the selection %j', (guards) => {
  expect(names(action(folder(queue(SERIES)), { 'selected-guards': guards }))).toEqual(['a.patch', 'b.patch'])
})

test.each([
  ['patches/series', 'git-mq', []],
  ['debian/patches/series', 'git-mq', []],
  ['.hg/patches/series', 'mercurial', ['p']],
  ['series', 'git-mq', []],
  ['series.conf', 'suse', ['p']],
])('finds %s and reads it as %s', (path, dialect, pushed) => {
  const run = action(folder({ [path]: 'p #+a #+b\n', [path.replace(/series.*/, 'p')]: create('x') }), {
    'selected-guards': 'a',
  })
  expect(run.report.plan).toMatchObject({ queue: path, dialect })
  expect(names(run)).toEqual(pushed)
})

test('never-pushable depends on the dialect, and fails with every output set', () => {
  const root = folder(queue('a.patch #+a #-a #+b\nb.patch\n'))
  const run = action(root, { dialect: 'git-mq' })
  expect(run.code).toBe(1)
  expect(run.outputs.result).toBe('fail')
  expect(names(run, 'never-pushable')).toEqual(['a.patch'])
  expect(names(run)).toEqual(['b.patch'])
  expect(run.annotations).toEqual([
    expect.stringMatching(/^::error title=never-pushable,file=patches\/series,line=1,col=9,endColumn=19::/),
  ])
  expect(action(root, { dialect: 'mercurial' })).toMatchObject({ code: 0, rules: ['suspicious-guard'] })
})

test('a destination ends the plan in the outputs, and a guarded or unknown one empties it', () => {
  const root = folder(queue(SERIES))
  const reached = action(root, { destination: './c.patch' })
  expect(reached.code).toBe(0)
  expect(names(reached)).toEqual(['a.patch', 'c.patch'])
  expect(names(reached, 'skipped')).toEqual(['b.patch'])
  for (const destination of ['b.patch', 'a.pach']) {
    expect(names(action(root, { destination }))).toEqual([])
  }
})

test('the digest follows names, options, contents and order, and nothing else', () => {
  const digest = (series, patches) => action(folder(queue(series, patches))).outputs.digest
  const plain = digest('a.patch\nb.patch\n')
  // Workflows compare digests between jobs that may run different releases.
  expect(plain).toBe('sha256:a23a7209192c800f7e97fe31f536e31c6576eabbeb815cc3db5a1eff302ec69d')
  expect(
    digest('# note\r\na.patch #-x\r\nc.patch #+x\r\nb.patch -p1\r\n', {
      'a.patch': create('a.txt').replaceAll('\n', '\r\n'),
    }),
  ).toBe(plain)
  const others = [
    digest('b.patch\na.patch\n'),
    digest('a.patch -R\nb.patch\n'),
    digest('a.patch -p0\nb.patch\n'),
    digest('a.patch\nb.patch\n', { 'a.patch': edit(5) }),
    digest('z.patch\nb.patch\n', { 'z.patch': create('a.txt') }),
  ]
  expect(new Set([plain, ...others]).size).toBe(6)
})

test.each([
  ['error', 0, 1],
  ['warning', 1, 1],
  ['never', 0, 0],
])('fail-on: %s', (level, onWarning, onError) => {
  const warned = action(folder(queue('a.patch\n', { 'a.patch': '' })), { 'fail-on': level })
  expect(warned.code).toEqual(onWarning)
  expect(warned.log.includes('::error')).toEqual(onWarning === 1)
  expect(action(folder(queue('a.patch\n', { 'a.patch': null })), { 'fail-on': level }).code).toBe(onError)
})

test('annotations keep within the caps, worst first, and the log and summary hold the rest', () => {
  const lines = Array.from({ length: 13 }, (_, at) => `w${at}.patch #+a #+a\ngone${at}\n`)
  const run = action(folder(queue(lines.join(''))))
  expect(run.annotations.map((line) => line.split(' ')[0])).toEqual([
    ...Array(10).fill('::error'),
    ...Array(10).fill('::warning'),
    '::notice',
  ])
  expect(run.annotations.at(-1)).toContain('6 more findings')
  for (const text of [run.log, run.summary]) {
    expect(text.match(/\[(missing-patch|suspicious-guard)\]/g)).toHaveLength(26)
  }
})

test('annotations are relative to a repository that was checked out into a folder', () => {
  const root = folder({ 'main/.git/HEAD': '', 'main/patches/series': 'gone\n' })
  const run = action(root, { queue: 'main/patches' })
  expect(run.findings[0].file).toBe('main/patches/series')
  expect(run.annotations[0]).toContain('file=patches/series,')
})

test('an empty series is a valid queue', () => {
  const run = action(folder(queue('')), { verify: 'all', apply: 'files' })
  expect(run).toMatchObject({ code: 0, rules: [], outputs: { 'has-patches': 'false', proven: 'true' } })
  expect(rowsOf(run)).toHaveLength(1)
})

test('a wrong input sets the result to fail, whatever fail-on says', () => {
  expect(action(folder(queue(SERIES)), { fuzz: '4', 'fail-on': 'never' }).outputs.result).toBe('fail')
})

test('a patch that is edited between two reads of a run that only plans is refused', () => {
  const editor = patching(`const real = fs.openSync
    let reads = 0
    fs.openSync = (path, ...rest) => {
      if (String(path).endsWith('a.patch') && ++reads === 2) fs.appendFileSync(path, '+more\\n')
      return real(path, ...rest)
    }`)
  const root = folder(queue('a.patch\n', { 'a.patch': `${create('n')}+lost\n` }))
  expect(action(root, {}, editor)).toMatchObject({
    code: 1,
    log: expect.stringContaining('The patch changed while qgate ran'),
  })
})
