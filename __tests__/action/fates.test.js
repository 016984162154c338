import { folder, repository } from '../support/folders.js'
import { action, command } from '../support/run.js'
import { edit, edited, FILE, queue } from '../support/samples.js'

const CONFIG = 'sources: { v1: up/v1, v2: up/v2 }\n'
const PATCHES = { 'a.patch': edit(5), 'b.patch': edit(15, 'ours'), 'c.patch': edit(25), 'qgate.yml': CONFIG }
const SERIES = 'a.patch\nb.patch\nc.patch\n'
const SOURCES = { 'up/v1/f.txt': edited(25), 'up/v2/f.txt': edited(5, 15, 25) }
const fatesOf = (fates) => fates.map(({ fate }) => fate)

test('a run that only plans tries nothing, and still knows a broken patch', () => {
  const { report } = action(folder(queue('a.patch\nb.patch\n', { 'b.patch': null })))
  expect(fatesOf(report.fates)).toEqual(['untried', 'broken'])
  expect(report.tried).toBeUndefined()
})

test('a source that lacks most files gets one finding, which names the folder that has them', () => {
  const paths = ['x.c', 'lib/y.c', 'lib/z.c']
  const patches = Object.fromEntries(
    paths.map((path, at) => [`${'abc'[at]}.patch`, edit(10, 'new', { path })]),
  )
  const reportWith = (present, inputs) =>
    action(folder(queue(SERIES, patches, Object.fromEntries(present.map((path) => [path, FILE])))), {
      verify: 'selection',
      ...inputs,
    }).report
  const asks = (ending) => [
    {
      rule: 'does-not-apply',
      message: expect.stringMatching(`lacks 3 of the 3 files.*Is "source" right. ${ending}`),
    },
  ]

  const report = reportWith(paths.map((path) => `vendor/up/${path}`))
  expect(report).toMatchObject({ result: 'fail', findings: asks('The folder "vendor/up" has them') })
  expect(fatesOf(report.fates)).toEqual(['untried', 'untried', 'untried'])
  expect(report.tried).toBeUndefined()
  expect(reportWith(paths, { source: 'lib' }).findings).toMatchObject(asks('The folder "." has them'))
  expect(reportWith([]).findings).toMatchObject(asks('Check that'))
  expect(fatesOf(reportWith(paths.slice(1)).fates)).toEqual(['conflicts', 'applies', 'applies'])
})

test('git qpush does not take what an applied patch did for what upstream took', () => {
  const pushAfterFirst = (second) => {
    const patches = { 'a.patch': edit(5), 'b.patch': second }
    const root = repository(queue('a.patch\nb.patch\n', patches, { 'f.txt': edited(25) }))
    expect(command(root, 'qpush').code).toBe(0)
    return command(root, 'qpush -a')
  }
  expect(pushAfterFirst(edit(5))).toMatchObject({ code: 1, stderr: expect.not.stringContaining('All of') })
  expect(pushAfterFirst(edit(25))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('All of "b.patch"'),
  })
})

describe('with a source for each guard', () => {
  test('each is tried under its own selections, and a patch that one still needs is not dropped', () => {
    const { report, findings, code } = action(folder(queue(SERIES, PATCHES, SOURCES)), { verify: 'all' })
    expect(code).toBe(1)
    expect(report.proof.proven).toBe(false)
    expect(report.sources.map(({ guard, fates }) => ({ guard, fates: fatesOf(fates) }))).toEqual([
      { guard: 'v1', fates: ['applies', 'applies', 'merged'] },
      { guard: 'v2', fates: ['merged', 'conflicts', 'merged'] },
    ])
    expect(report.fates).toEqual([
      { name: 'a.patch', fate: 'merged', selection: ['v2'], source: 'up/v2', neededElsewhere: true },
      { name: 'b.patch', fate: 'conflicts', selection: ['v2'], source: 'up/v2' },
      { name: 'c.patch', fate: 'merged', selection: ['v1'], source: 'up/v1' },
    ])
    const messageOf = (name) => findings.find(({ patch }) => patch === name).message
    expect(messageOf('a.patch')).toContain('guard it off with -v2')
    expect(messageOf('b.patch')).toContain('source: up/v2')
    expect(messageOf('c.patch')).toContain('Drop it')
  })

  test('the queue is proven once each patch is guarded off where it does not belong', () => {
    const root = folder(queue('a.patch #-v2\nb.patch #+v1\n', { ...PATCHES, 'c.patch': null }, SOURCES))
    expect(action(root, { verify: 'all' })).toMatchObject({ code: 0, outputs: { proven: 'true' } })
  })

  test('a patch is not dropped on the word of one source', () => {
    const { report } = action(folder(queue(SERIES, PATCHES, SOURCES)), {
      verify: 'selection',
      'selected-guards': 'v1',
    })
    expect(report.fates[2]).toMatchObject({ fate: 'merged', neededElsewhere: true })
  })

  test('one that is not checked out gets one finding, if the run needs it', () => {
    const root = folder(queue(SERIES, PATCHES, { 'up/v1/f.txt': FILE }))
    expect(action(root, { verify: 'all' })).toMatchObject({
      code: 1,
      outputs: { proven: 'false' },
      findings: [{ rule: 'missing-source', source: 'up/v2' }],
    })
    expect(action(root, { verify: 'selection', 'selected-guards': 'v1' })).toMatchObject({
      code: 0,
      findings: [],
    })
  })
})
