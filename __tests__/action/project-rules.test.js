import { folder, read, treeOf } from '../support/folders.js'
import { pullRequest } from '../support/pull-request.js'
import { action, bundledAction } from '../support/run.js'
import { create, edit, numbered, queue } from '../support/samples.js'

const header = (status) =>
  `Subject: Fix | it\n\nUpstream-Status: ${status}\nSigned-off-by: A <a@example.invalid>\n`
const withRule = (run, rule) => run.report.findings.filter((finding) => finding.rule === rule)

describe('headers', () => {
  const BASE = queue('old.patch\nmoved.patch\n')
  const CHANGE = {
    ...queue('old.patch\nrenamed.patch\nfresh.patch\n', { 'renamed.patch': create('moved.txt') }),
    'patches/moved.patch': null,
  }

  let root, env
  beforeAll(() => {
    ;({ root, env } = pullRequest(BASE, CHANGE))
  })

  test('headers-on: new checks neither an old patch nor a renamed one', () => {
    const run = action(root, { headers: 'yocto', 'headers-on': 'new' }, env)
    expect(run.code).toBe(1)
    expect(run.report.findings).toMatchObject([{ rule: 'patch-header', patch: 'fresh.patch', new: true }])
  })

  test('a breach that the base has too is not new', () => {
    const findings = withRule(action(root, { headers: 'yocto' }, env), 'patch-header')
    expect(findings.find(({ patch }) => patch === 'old.patch').new).toBe(false)
    expect(findings.find(({ patch }) => patch === 'fresh.patch').new).toBe(true)
  })

  test('without a base, headers-on: new passes and says that nothing was checked', () => {
    const run = action(folder(BASE), { headers: 'yocto', 'headers-on': 'new', 'fail-on': 'warning' })
    expect(run.code).toBe(0)
    expect(run.report.findings).toMatchObject([{ severity: 'notice', problem: 'No header was checked.' }])
  })

  test('the report lists the patches, and the summary counts them by status', () => {
    const patches = {
      'a.patch': `${header('Backport')}CVE: CVE-2024-0001\n${create('a')}`,
      'b.patch': header('Backport') + create('b'),
      'c.patch': header('Pending') + create('c'),
      'qgate.yml': 'headers: [yocto]\n',
    }
    const run = bundledAction(folder(queue('a.patch\nb.patch\nc.patch\n', patches)), {
      'applied-by': 'git',
      verify: 'all',
    })
    expect(run.report.findings).toEqual([])
    expect(run.report.inventory[0]).toEqual({
      name: 'a.patch',
      subject: 'Fix | it',
      status: 'Backport',
      cves: ['CVE-2024-0001'],
    })
    expect(run.summary).toContain('Upstream status: 2 Backport, 1 Pending.')
    expect(run.summary).toContain('| `a.patch` | ` Fix \\x7c it ` |  | Backport | `CVE-2024-0001` |')
  })

  test('a run without headers has no inventory', () => {
    expect(action(folder(BASE)).report.inventory).toBeUndefined()
  })
})

describe('applied-by', () => {
  /** Forty guarded patches of one file, of which the last needs fuzz under one guard. */
  function manyGuards(lastLine) {
    const lines = [...Array.from({ length: 39 }, (_, at) => 10 * at + 5), lastLine]
    const patches = Object.fromEntries(lines.map((line, at) => [`p${at}.patch`, edit(line)]))
    const series = lines.map((_, at) => `p${at}.patch #+g${at}\n`).join('')
    return folder(queue(series, patches, { 'f.txt': numbered(400) }))
  }

  test.each(['git', 'patch'])('%s is proven for 2^40 selections without listing them', (tool) => {
    const run = action(manyGuards(395), { verify: 'all', 'applied-by': tool, budget: '2000' })
    expect(run.report.findings).toEqual([])
    expect(run.report.proof.proven).toBe(true)
  })

  test('it finds the one pair of guards under which git would refuse a patch', () => {
    const run = action(manyGuards(208), { verify: 'all', 'applied-by': 'git' })
    expect(withRule(run, 'not-portable')).toMatchObject([{ patch: 'p39.patch', selection: ['g20', 'g39'] }])
  })

  test('a file that can be neither woven nor listed is not proven', () => {
    const root = manyGuards(395)
    const mixed = { 'f.txt': read(root, 'f.txt').replace('line 400\n', 'line 400\r\n') }
    const run = action(folder({ ...treeOf(root, []), ...mixed }), {
      verify: 'all',
      'applied-by': 'git',
      budget: '2000',
    })
    expect(run.report.findings).toMatchObject([{ rule: 'not-proven' }])
    expect(run.report.proof.proven).toBe(false)
  })

  test('only the selections that are verified count, and nothing is applied if one is not portable', () => {
    const root = folder(queue('a.patch #+a\nb.patch\n', { 'a.patch': edit(5), 'b.patch': edit(8) }))
    const before = treeOf(root)
    expect(action(root, { verify: 'selection', 'applied-by': 'git' }).code).toBe(0)
    expect(withRule(action(root, { verify: 'matrix', 'applied-by': 'git' }), 'not-portable')).toMatchObject([
      { selection: ['a'] },
    ])
    expect(action(root, { apply: 'files', 'selected-guards': 'a', 'applied-by': 'git' }).code).toBe(1)
    expect(treeOf(root)).toEqual(before)
  })

  test('each of several sources is checked', () => {
    const sources = { 'v1/f.txt': numbered(), 'v2/f.txt': numbered().replace('line 2\n', 'other\n') }
    const patches = { 'a.patch': edit(5), 'qgate.yml': 'sources: { v1: v1, v2: v2 }\n' }
    const run = action(folder(queue('a.patch\n', patches, sources)), { verify: 'all', 'applied-by': 'git' })
    expect(withRule(run, 'not-portable')).toMatchObject([{ source: 'v2', selection: ['v2'] }])
  })
})
