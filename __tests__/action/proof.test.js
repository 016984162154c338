import { folder } from '../support/folders.js'
import { action, command, preloading } from '../support/run.js'
import { edit, FILE, numbered, queue, rowsOf } from '../support/samples.js'

const range = (count) => Array.from({ length: count }, (_, at) => at)

/** One patch for each text of guards, all on one file and apart from each other. */
function numberedQueue(guards, config = '', replaced = {}) {
  const patches = Object.fromEntries(guards.map((_, at) => [`p${at}.patch`, edit(5 + 10 * at)]))
  const series = guards.map((text, at) => `p${at}.patch ${text}\n`).join('')
  return folder(
    queue(
      series,
      { ...patches, ...replaced, 'qgate.yml': config },
      { 'f.txt': numbered(10 * guards.length + 10) },
    ),
  )
}

test('a clash is reported once, with a minimal selection, a command that shows it and one that fixes it', () => {
  const patches = { 'left.patch': edit(5, 'left'), 'right.patch': edit(5, 'right'), 'other.patch': edit(20) }
  const root = folder(
    queue('other.patch #+e\nleft.patch #+a #+b\nright.patch #+c #-d\n', {
      ...patches,
      'qgate.yml': 'dialect: git-mq',
    }),
  )
  const run = action(root, { verify: 'all' })
  expect(run).toMatchObject({ code: 1, outputs: { proven: 'false' } })
  expect(run.findings).toMatchObject([
    {
      rule: 'does-not-apply',
      patch: 'right.patch',
      file: 'patches/right.patch',
      line: 3,
      selection: ['a', 'b', 'c'],
    },
  ])
  const { message } = run.findings[0]
  expect(message).toContain('"left.patch" changes that line')
  expect(command(root, /reproduce: (.*)/.exec(message)[1])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('[does-not-apply]'),
  })
  expect(command(root, /fix: git (.*)/.exec(message)[1]).code).toBe(0)
  expect(action(root, { verify: 'all' })).toMatchObject({
    code: 0,
    outputs: { proven: 'true' },
    summary: expect.stringContaining('all 32 valid selections'),
  })
})

test('verify: matrix tries each row and no other selection', () => {
  const root = (selections) =>
    folder(
      queue('a.patch #+a\nb.patch #+b\n', {
        'a.patch': edit(5, 'a'),
        'b.patch': edit(5, 'b'),
        'qgate.yml': `selections: ${selections}`,
      }),
    )
  expect(action(root('{ one: [a], two: [b] }'), { verify: 'matrix' })).toMatchObject({
    code: 0,
    outputs: { proven: 'false' },
  })
  expect(action(root('{ both: [a, b] }'), { verify: 'matrix' })).toMatchObject({
    code: 1,
    findings: [{ selection: ['a', 'b'] }],
  })
})

test.each([16, 200])('one file under %i independent guards fits the default budget', (count) => {
  const { report } = action(numberedQueue(range(count).map((at) => `#+g${at}`)), { verify: 'all' })
  expect(report.proof).toEqual({
    proven: true,
    selections: String(2n ** BigInt(count)),
    variants: 2 ** count,
  })
})

test('in a dense file every clashing pair is a finding, and the suggested fix takes away all of a patch', () => {
  const clashing = { 'p10.patch': edit(5, 'x'), 'p29.patch': edit(5, 'y') + edit(205, 'y') }
  const root = numberedQueue(
    range(30).map((at) => `#+g${at}`),
    '',
    clashing,
  )
  const pairs = () => action(root, { verify: 'all' }).findings
  const findings = pairs()
  expect(findings.map(({ selection }) => selection.join()).sort()).toEqual([
    'g0,g10',
    'g0,g29',
    'g10,g29',
    'g20,g29',
  ])
  expect(command(root, /fix: git (.*)/.exec(findings.at(-1).message)[1]).code).toBe(0)
  expect(pairs()).toMatchObject([{ patch: 'p10.patch', fix: 'forbid' }])
})

test('a hunk that lands elsewhere under one of many guards is told of', () => {
  const block = 'a\nb\nc\n'
  const patches = {
    ...Object.fromEntries(range(8).map((at) => [`p${at}.patch`, edit(5 + 10 * at)])),
    'first.patch': '--- a/f.txt\n+++ b/f.txt\n@@ -100,3 +100,3 @@\n line 100\n-a\n+A\n b\n',
    'second.patch': '--- a/f.txt\n+++ b/f.txt\n@@ -101,3 +101,3 @@\n a\n-b\n+B\n c\n',
  }
  const series = `${range(8)
    .map((at) => `p${at}.patch #+g${at}\n`)
    .join('')}first.patch #+first\nsecond.patch\n`
  const run = action(folder(queue(series, patches, { 'f.txt': `${numbered(100)}${block}gap\n${block}` })), {
    verify: 'all',
  })
  expect(run).toMatchObject({ code: 0, findings: [{ rule: 'ambiguous-hunk', patch: 'second.patch' }] })
})

test('past the cap, the smallest selections that fail are counted', () => {
  const groups = range(10).map((at) => [`a${at}`, `b${at}`, `c${at}`])
  const root = numberedQueue([''], JSON.stringify({ 'exactly-one': groups }), {
    'p0.patch': edit(5, 'x', { from: 'absent' }),
  })
  const { findings } = action(root, { verify: 'all' })
  expect(findings.filter(({ selection }) => selection)).toHaveLength(10_000)
  expect(findings.at(-1).message).toContain(`${(3 ** 10 - 10_000).toLocaleString('en-US')} more`)
})

test('so do 200 guards on many files', () => {
  const files = Object.fromEntries(
    range(200).map((at) => [`p${at}.patch`, edit(5 + 10 * (at % 4), 'x', { path: `f${at >> 2}` })]),
  )
  const sources = Object.fromEntries(range(50).map((at) => [`f${at}`, FILE]))
  const run = action(
    folder(
      queue(
        range(200)
          .map((at) => `p${at}.patch #+g${at}\n`)
          .join(''),
        files,
        sources,
      ),
    ),
    { verify: 'all', matrix: 'covering' },
  )
  expect(run.report.proof).toEqual({ proven: true, selections: String(2n ** 200n), variants: 800 })
  expect(rowsOf(run)).toHaveLength(16)
})

test('so do 35 exclusive guards with 15 on a line', () => {
  const lines = range(21).map((first) =>
    range(15)
      .map((at) => `#+v${first + at}`)
      .join(' '),
  )
  const run = action(
    numberedQueue(lines, `dialect: mercurial\nexactly-one: [[${range(35).map((at) => `v${at}`)}]]`),
    { verify: 'all' },
  )
  expect(run.report.proof).toEqual({ proven: true, selections: '35', variants: 35 })
})

test('past the budget it names the file, still finds a clash of two guards, and never passes in silence', () => {
  const guards = range(24).map((at) => `#+g${at}`)
  const sampled = action(numberedQueue(guards), { verify: 'all', budget: '10' })
  expect(sampled).toMatchObject({
    code: 1,
    outputs: { proven: 'false' },
    findings: [{ rule: 'not-proven', message: expect.stringContaining('"f.txt"') }],
  })
  const clashing = action(numberedQueue(guards, '', { 'p23.patch': edit(5, 'clash') }), {
    verify: 'all',
    budget: '10',
  })
  expect(clashing.findings).toMatchObject([
    { rule: 'does-not-apply', selection: ['g0', 'g23'] },
    { rule: 'not-proven' },
  ])
  const proven = (budget) =>
    action(numberedQueue(guards.slice(0, 3)), { verify: 'all', budget }).outputs.proven
  expect(proven('7')).toBe('false')
  expect(proven('8')).toBe('true')
})

test('more than 256 rows is an error that suggests covering, and no cut', () => {
  const root = folder(
    queue(
      range(9)
        .map((at) => `p${at}.patch #+g${at}\n`)
        .join(''),
    ),
  )
  const run = action(root, { matrix: 'distinct' })
  expect(run).toMatchObject({
    code: 1,
    findings: [{ rule: 'matrix-too-large', message: expect.stringContaining('covering') }],
  })
  expect(rowsOf(run).length).toBe(512)
  expect(rowsOf(action(root, { matrix: 'covering' })).length).toBe(2)
})

test('a terminal is shown the progress of a long proof', () => {
  const root = numberedQueue(range(9).map((at) => `#+g${at}`))
  const asTerminal = preloading('process.stderr.isTTY = true; let now = 0; process.uptime = () => ++now')
  expect(command(root, 'qgate --verify all', asTerminal).stderr).toContain('proving: 1 of 1 file done')
  expect(command(root, 'qgate --verify all').stderr).toBe('')
})
