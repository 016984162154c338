// What the config's settings do to the outputs. The configs that are refused are under ../cases/config/.
import { folder } from '../support/folders.js'
import { action } from '../support/run.js'
import { names, queue, rowsOf } from '../support/samples.js'

const gate = (series, config, inputs, patches) =>
  action(folder(queue(series, { 'qgate.yml': config, ...patches })), inputs)

test('an input overrides the config, which overrides the default', () => {
  const run = (inputs) =>
    names(gate('a.patch #+a #+b\n', 'dialect: mercurial\n', { 'selected-guards': 'a', ...inputs }))
  expect(run({})).toEqual(['a.patch'])
  expect(run({ dialect: 'git-mq' })).toEqual([])
})

test('a parked patch is in no row or proof, and its faults are warnings until it is selected', () => {
  const run = (inputs) =>
    gate('a.patch #+hold\nb.patch #+x\n', 'parked: [hold]\n', inputs, { 'a.patch': null })
  const idle = run({ verify: 'all' })
  expect(idle).toMatchObject({
    code: 0,
    outputs: { proven: 'true' },
    findings: [{ rule: 'missing-patch', severity: 'warning' }],
  })
  expect(rowsOf(idle).map(({ guards }) => guards)).toEqual(['', 'x'])
  expect(run({ 'selected-guards': 'hold' })).toMatchObject({ code: 1, findings: [{ severity: 'error' }] })
})

test('named selections are the matrix, with scalars as written', () => {
  const run = gate(
    'a.patch #+3.10\nb.patch #+__proto__\nc.patch #+left\n',
    'selections:\n  3.10: [3.10]\n  __proto__: [__proto__]\n  plain: []\n',
  )
  expect(rowsOf(run)).toMatchObject([
    { name: '3.10', guards: '3.10', count: 1 },
    { name: '__proto__', guards: '__proto__', count: 1 },
    { name: 'plain', guards: '', count: 0 },
  ])
  expect(run.findings).toMatchObject([{ rule: 'unbuilt-patch', patch: 'c.patch' }])
})

test('rules change severities, but none lets part of a plan be applied', () => {
  const config = 'rules: { missing-patch: off, empty-patch: error }\n'
  expect(gate('a.patch\ngone\n', config, {}, { 'a.patch': '' })).toMatchObject({
    code: 1,
    rules: ['empty-patch'],
  })
  expect(gate('a.patch\ngone\n', config, { verify: 'all' })).toMatchObject({
    code: 0,
    outputs: { proven: 'false' },
  })
  expect(gate('a.patch\ngone\n', config, { apply: 'files' })).toMatchObject({
    code: 1,
    rules: ['apply-failed'],
  })
})

describe('a source folder that has files wins over the pin', () => {
  const PIN = 'upstream: { repository: team/app, ref: v2 }\n'
  const inputs = { source: '.', verify: 'all', 'fail-on': 'warning' }

  test.each([
    ['the config', PIN, {}, 'team/app@v2'],
    ['the input', PIN, { upstream: 'team/fork' }, 'team/fork@v2'],
    [
      'one of the sources',
      `${PIN}sources: { old: { ref: v1 }, new: {} }`,
      { 'selected-guards': 'old' },
      'team/app@v1',
    ],
  ])('of %s, and the log, the summary and the report say so', (_, config, more, pin) => {
    const run = gate('a.patch\n', config, { ...inputs, ...more })
    const words = `tried on the folder ".", and not on the pinned upstream "${pin}"`
    expect(run).toMatchObject({
      code: 0,
      findings: [{ rule: 'unused-pin', severity: 'notice', message: expect.stringContaining(words) }],
      log: expect.stringContaining(words),
      summary: expect.stringContaining('and not on the pinned upstream'),
      outputs: { 'upstream-commit': '' },
    })
  })
})
