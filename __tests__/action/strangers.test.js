import { join } from 'node:path'
import { folder, git, read, repository, testPosix, tool, treeOf } from '../support/folders.js'
import { action, command } from '../support/run.js'
import { create, edit, queue, rowsOf } from '../support/samples.js'

const TEXTS = [
  '::set-output name=x::y',
  '##[error]x',
  '\x1b[2Jx',
  'a\u2028::stop-commands::x',
  '\u202ex',
  '[x](http://127.0.0.1/) <img src=x> @someone',
  '`` | ``` *x*',
]

function hostileQueue() {
  const patches = TEXTS.map((text, at) => [
    `p${at}.patch`,
    `Subject: ${text}\n\n${edit(5, 'x', { from: `\r${text}` })}`,
  ])
  const lines = TEXTS.map((text, at) => `${text}\np${at}.patch\nq${at}.patch #+${text.replaceAll(' ', '')}\n`)
  return folder(queue(lines.join(''), Object.fromEntries(patches)))
}

test('no text from the queue is a workflow command or an escape code', () => {
  const root = hostileQueue()
  const run = action(root, { verify: 'all' })
  const printed = ['qgate --verify all', 'qgate --format json', 'qguard -l', 'qseries', 'qselect -s'].map(
    (line) => command(root, line).stdout,
  )
  expect(run.annotations.length).toBeGreaterThan(9)
  for (const text of [run.log, ...printed]) {
    expect(text).toContain('x')
    expect(text).not.toMatch(/##\[|[\0-\x08\x0b\x0c\x0e-\x1f]|\r(?!\n)/)
    expect(
      text
        .split('\n')
        .filter((line) => /^\s*::/.test(line) && !/^::(error|warning|notice) title=[\w-]+[,:]/.test(line)),
    ).toEqual([])
  }
})

test('in the summary it stands only inside code', () => {
  const { summary } = action(hostileQueue(), { verify: 'all' })
  const prose = summary
    .replace(/^(`{3,})text\n[^]*?\n\1$/gm, '')
    .replace(/(?<!`)(`+)(?!`).+?(?<!`)\1(?!`)/g, '')
  expect(summary).toContain('@someone')
  expect(prose).not.toMatch(/someone|img|http|`|\*x/)
  // A bar in a name would give its row more cells than the table's heading has.
  const tables = summary.match(/(^\|.*\n)+/gm).map((table) => table.trimEnd().split('\n'))
  const cellsOf = (row) => row.split('|').length
  expect(tables.flat().join()).toContain('@someone')
  for (const [heading, ...rows] of tables) {
    expect(rows.filter((row) => cellsOf(row) !== cellsOf(heading))).toEqual([])
  }
})

test('a guard that a shell would act on gets a finding and no row', () => {
  const run = action(folder(queue('a.patch #+$(id)\nb.patch #+a;b #-ok\nc.patch #+版-1.0\n')))
  expect(run.rules).toEqual(['invalid-guard', 'invalid-guard'])
  expect(rowsOf(run).map(({ guards }) => guards)).toEqual(['', '版-1.0'])
})

test('series-file gains no line or option from a name', () => {
  const { outputs } = action(folder(queue('-R\na -R b\nc\x0b\u2028d\n')))
  expect(read(outputs['series-file'], '')).toBe('./-R\na -R\nc\\x0b\\u2028d\n')
  expect(outputs.result).toBe('fail')
})

testPosix('a suggested command is quoted', () => {
  const name = "-it's $(touch owned).patch"
  const root = folder(queue(`a.patch #+a\n${name}\n`, { 'a.patch': edit(5, 'a'), [name]: edit(5, 'b') }))
  const mend = /fix: git qguard (.*)/.exec(action(root, { verify: 'all' }).findings[0].message)[1]
  expect(tool(root, 'sh', ['-c', `printf '%s\\n' ${mend}`]).stdout).toBe(`./${name}\n--\n-a\n`)
})

testPosix('a name is never an option or a pattern to git', () => {
  const root = repository(
    queue('--amend\n', { '--amend': `Subject: --help\n\n${create('--force')}${create(':(glob)*')}` }),
  )
  expect(action(root, { apply: 'commits' }).code).toBe(0)
  expect(git(root, 'log', '--format=%s')).toBe('--help\nBase')
  expect(Object.keys(treeOf(root)).sort()).toEqual(['--force', ':(glob)*', 'f.txt'])
})

test('a committed folder that looks like a repository is not taken for one', () => {
  const lookalike = {
    'src/HEAD': 'ref: refs/heads/x\n',
    'src/objects/x': '',
    'src/refs/x': '',
    'src/config': '[core]\nrepositoryformatversion = 0\nworktree = .\n',
  }
  const root = repository(queue('a.patch\n', {}, lookalike))
  expect(action(root, { apply: 'commits', source: 'src' }).code).toBe(0)
  expect(git(root, 'show', 'HEAD:src/a.txt')).toBe('made')
})

describe('links', () => {
  const outside = folder({
    secret: 'SECRET: [\n',
    'dir/a.patch': `${create('x')}+SECRET\n`,
    'dir/series': 'SECRET\n',
  })
  const to = (name) => ({ link: join(outside, name) })

  testPosix.each([
    ['a series', { 'patches/series': to('secret') }],
    ['a config', queue('', { 'qgate.yml': to('secret') })],
    ['a patch', queue('a.patch\n', { 'a.patch': to('dir/a.patch') })],
    ['a folder of patches', queue('sub/a.patch\n', { sub: to('dir') })],
    ['the queue', { patches: to('dir') }],
    [
      'a patch that leads into .git',
      queue(
        'a.patch\n',
        { 'a.patch': { link: '../.git/config' } },
        { '.git/config': `${create('x')}+SECRET\n` },
      ),
    ],
    ['the source', queue('a.patch\n', { 'qgate.yml': 'source: out' }, { out: to('dir') })],
  ])('%s that leads outside is refused and not shown', (_, files) => {
    const run = action(folder(files), { verify: 'all' })
    expect(run.code).toBe(1)
    expect(run.log).toContain('outside the workspace')
    expect(run.log + run.summary + JSON.stringify(run.report)).not.toContain('SECRET')
  })

  testPosix('a link inside the workspace is followed', () => {
    const root = folder(
      queue('a.patch\n', { 'a.patch': { link: '../common/a' } }, { 'common/a': create('x') }),
    )
    expect(action(root, { verify: 'all' })).toMatchObject({ code: 0, rules: [] })
  })

  test('neither the series nor the config can name a path outside', () => {
    expect(action(folder(queue('../f.txt\n/etc/hosts\n.git/config\n'))).rules).toEqual(
      Array(3).fill('unsafe-path'),
    )
    expect(
      action(folder(queue('a.patch\n', { 'qgate.yml': 'source: ..' })), { apply: 'files' }).log,
    ).toContain('outside the workspace')
  })
})
