import { folder } from '../support/folders.js'
import { action } from '../support/run.js'
import { names, queue, rowsOf } from '../support/samples.js'

const gate = (series, config, inputs, patches) =>
  action(folder(queue(series, { 'qgate.yml': config, ...patches })), inputs)
const PLATFORMS = 'dialect: git-mq\nat-most-one: [[x, y]]\nexactly-one: [[linux, windows]]\n'

test.each([
  ['fuzz: 1\ngards: [a]\n', 2, 'Did you mean "guards"'],
  ['verify: yes\n', 1, 'must be one of'],
  ['guards: a\n', 1, 'must be a list'],
  ['exactly-one: [a, b]\n', 1, '[[linux, windows]]'],
  ['guards: [a]\n\nrequires: { a: [b] }\n', 3, '"b" is not declared'],
  ['guards: ["a b"]\n', 1, 'not a valid guard name'],
  ['selections:\n  $(x): []\n', 2, 'not a valid name'],
  ['rules:\n  orphan: off\n', 2, 'must be one of'],
  ['rules: { digest-mismatch: off }\n', 1, 'must be one of'],
  ['fuzz: 1\nfuzz: 2\n', 2, 'given twice'],
  ['guards: [a\n', 2, 'not valid YAML'],
  ['fuzz: 1\n<<<<<<< HEAD\n', 2, 'merge conflict'],
  [
    'at-most-one: [[p, q]]\nexactly-one: [[a], [b]]\nrequires: { a: [p], b: [q] }\n',
    2,
    'No selection satisfies',
  ],
  ['parked: [a]\nexactly-one: [[a]]\n', 2, 'parked guards are off'],
  ['upstream:\n  repo: a/b\n', 2, 'not a key of upstream'],
  ['upstream: a/b\n', 1, '"key: value" lines'],
  ['\nupstream: { repository: a/b }\n', 2, 'has no ref'],
  ['\nupstream: { ref: v1 }\n', 2, 'has no repository'],
  ['upstream:\n  ref: v1\n  repository: ../zlib\n', 3, 'OWNER/NAME or an https URL'],
  ['upstream:\n  repository: ssh://example.invalid/a\n', 2, 'OWNER/NAME or an https URL'],
  ['upstream:\n  repository: https://me:secret@example.invalid/a\n', 2, 'a user name or a password'],
  ['upstream:\n  ref: --depth=1\n', 2, 'not the name of a tag'],
  ['upstream:\n  ref: v2.*\n', 2, 'must pin one version'],
  ['upstream:\n  commit: v2\n', 2, 'must be a commit id'],
  ['upstream:\n  path: ../lib\n', 2, 'leaves its folder'],
  ['upstream: { repository: a/b }\nsources: { v1: one }\n', 1, '"upstream" would be ignored'],
  ['vendored:\n  folder: .\n', 2, 'needs a folder'],
  ['vendored:\n  folder: .git/x\n', 2, "repository's own folder"],
  ['fuzz: 1\nheaders: [Signed-off-by, yokto]\n', 2, 'Did you mean "yocto"'],
  ["forbid: ['a +b']\n", 1, 'Give each guard a sign'],
  ["forbid: ['+a -a']\n", 1, 'forbids nothing'],
  ['applied-by: quilt\n', 1, 'must be one of'],
])('the config %j is refused at its line', (config, line, words) => {
  const run = gate('a.patch\n', config)
  expect(run).toMatchObject({
    code: 1,
    findings: [{ file: 'patches/qgate.yml', line, message: expect.stringContaining(words) }],
  })
  expect(run.annotations[0]).toContain(`file=patches/qgate.yml,line=${line}`)
})

test('an input overrides the config, which overrides the default', () => {
  const run = (inputs) =>
    names(gate('a.patch #+a #+b\n', 'dialect: mercurial\n', { 'selected-guards': 'a', ...inputs }))
  expect(run({})).toEqual(['a.patch'])
  expect(run({ dialect: 'git-mq' })).toEqual([])
})

test('a config named qgate.yaml is not passed over in silence', () => {
  expect(action(folder(queue('', { 'qgate.yaml': '' })))).toMatchObject({
    code: 1,
    log: expect.stringContaining('Rename it to qgate.yml'),
  })
})

test('constraints make a patch never pushable, and the message names just the one to blame', () => {
  const { findings } = gate('a.patch #+linux #+windows\n', PLATFORMS)
  expect(findings).toMatchObject([
    { rule: 'never-pushable', message: expect.stringContaining('under exactly-one: [linux, windows] in') },
  ])
})

test('an empty selection may break exactly-one only in a run that just plans', () => {
  const rules = (inputs) => gate('a.patch\n', PLATFORMS, inputs).rules
  for (const inputs of [{}, { verify: 'all' }, { verify: 'matrix' }]) expect(rules(inputs)).toEqual([])
  for (const inputs of [
    { verify: 'selection' },
    { apply: 'files' },
    { destination: 'a.patch' },
    { 'selected-guards': 'x' },
  ]) {
    expect(rules(inputs)).toEqual(['invalid-selection'])
  }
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

test('declared guards make any other name an error, and keep it out of the matrix', () => {
  const run = gate('a.patch #+linx\n', 'guards: [linux, spare]\n', { 'selected-guards': 'spare other' })
  expect(run.findings).toMatchObject([
    { rule: 'unknown-guard', severity: 'error', message: expect.stringContaining('"other"') },
    {
      rule: 'unknown-guard',
      severity: 'error',
      line: 1,
      column: 9,
      message: expect.stringContaining('Did you mean "linux"'),
    },
  ])
  expect(rowsOf(run).map(({ guards }) => guards)).toEqual([''])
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

test('a named selection that is not valid gets no row', () => {
  const run = gate('a.patch\n', `${PLATFORMS}selections:\n  both: [linux, windows]\n  one: [linux]\n`)
  expect(run.findings).toMatchObject([{ rule: 'invalid-selection', line: 5 }])
  expect(rowsOf(run)).toMatchObject([{ name: 'one' }])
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

test.each([
  [{ upstream: './elsewhere' }, 'does not try the patches'],
  [{ 'upstream-ref': 'v2' }, 'does not try the patches'],
  [{ fix: 'pin', source: '.' }, 'Name the new one'],
  [{ previous: 'v1' }, 'does not try the patches'],
  [{ 'applied-by': 'git' }, 'does not try the patches'],
  [{ 'headers-on': 'new' }, 'No header is checked'],
])('%j has no effect, and a notice says so', (inputs, words) => {
  const { findings } = gate('', 'upstream: { repository: team/app, ref: v1 }\n', inputs)
  expect(findings.filter(({ rule }) => rule === 'unused-input')).toMatchObject([
    { severity: 'notice', message: expect.stringContaining(words) },
  ])
})

test('the input upstream does not choose a source that the config names as a folder, and a notice says so', () => {
  const { findings } = gate('', 'sources: { here: . }\n', { upstream: './elsewhere', verify: 'all' })
  expect(findings).toMatchObject([{ rule: 'unused-input', message: expect.stringContaining('has no pin') }])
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

  test('which the config can make an error', () => {
    expect(gate('a.patch\n', `${PIN}rules: { unused-pin: error }`, inputs).code).toBe(1)
  })

  test('but a run that reads no source has nothing to say', () => {
    expect(gate('a.patch\n', PIN, { source: '.' }).findings).toEqual([])
  })
})
