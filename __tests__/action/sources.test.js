import { checkQueue } from '../../src/engine.js'
import { commit, folder, read, repository, write } from '../support/folders.js'
import { action } from '../support/run.js'
import { edit, edited, FILE, rowsOf } from '../support/samples.js'

const SECOND = FILE.replace('line 20\n', 'second\n')
const FILES = {
  'up/v1/f.txt': FILE,
  'up/v2/f.txt': SECOND,
  'patches/qgate.yml': 'sources: { v1: up/v1, v2: up/v2 }\n',
  'patches/series': 'all.patch\none.patch #+v1\ntwo.patch #+v2\n',
  'patches/all.patch': edit(5),
  'patches/one.patch': edit(20),
  'patches/two.patch': edit(20, 'new 20', { from: 'second' }),
}

test('each source is proven under the selections that pick it, and a failure names it (DCEVM)', async () => {
  const root = folder(FILES)
  expect(await checkQueue(root, { verify: 'all' })).toMatchObject({
    findings: [],
    proof: { proven: true, selections: '2' },
  })
  write(root, { 'up/v2/f.txt': SECOND.replace('line 5\n', 'other\n') })
  expect((await checkQueue(root, { verify: 'all' })).findings).toMatchObject([
    { rule: 'does-not-apply', patch: 'all.patch', selection: ['v2'], source: 'up/v2' },
  ])
})

test.each(['each', 'distinct', 'covering'])(
  'the %s matrix has a row for each source, though the plans are the same',
  async (matrix) => {
    const report = await checkQueue(folder({ ...FILES, 'patches/series': 'all.patch\n' }), { matrix })
    expect(report.matrix.include).toMatchObject([
      { guards: 'v1', source: 'up/v1' },
      { guards: 'v2', source: 'up/v2' },
    ])
  },
)

test.each(['files', 'commits'])('apply: %s goes to the source that the selection picks', (apply) => {
  const root = repository(FILES)
  for (const guards of ['', 'v1 v2']) {
    const run = action(root, { apply, 'selected-guards': guards, 'fail-on': guards ? 'error' : 'never' })
    expect(run.code).toBe(1)
    expect(run.rules).toEqual(expect.arrayContaining(['invalid-selection']))
  }
  expect(action(root, { apply, 'selected-guards': 'v2', verify: 'all' }).rules).toEqual([])
  expect(read(root, 'up/v1/f.txt')).toEqual(FILE)
  expect(read(root, 'up/v2/f.txt')).toEqual(edited(5, 20))
})

test('the source input overrides, for a job that has only its own, and proves no more than that', () => {
  const root = folder({ ...FILES, up: null, 'mine/f.txt': SECOND })
  const run = action(root, { source: 'mine', 'selected-guards': 'v2', verify: 'all', apply: 'files' })
  expect(run.rules).toEqual([])
  expect(run.outputs.proven).toBe('false')
  expect(read(root, 'mine/f.txt')).toEqual(edited(5, 20))
})

test('a row has changed if its guard picks another folder', () => {
  const root = write(repository(FILES), { 'patches/qgate.yml': 'sources: { v1: up/v1, v2: up/next }\n' })
  expect(rowsOf(action(root, { base: 'HEAD' }), 'changed-matrix')).toMatchObject([
    { name: 'v2', source: 'up/next' },
  ])
})

test('previous names one source, which must be in the commit that it names', async () => {
  const root = repository({ 'patches/series': '' })
  commit(root, FILES)
  await expect(checkQueue(root, { verify: 'all', previous: 'HEAD' })).rejects.toThrow('names one source')
  await expect(checkQueue(root, { verify: 'all', source: 'up/v1', previous: 'HEAD^' })).rejects.toThrow(
    'does not have the source\'s folder "up/v1"',
  )
})
