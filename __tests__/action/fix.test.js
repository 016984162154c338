import { gunzipSync, gzipSync } from 'node:zlib'
import {
  commit,
  describeWith,
  folder,
  git,
  read,
  repository,
  testPosix,
  tool,
  treeOf,
  write,
} from '../support/folders.js'
import { action, command, patching } from '../support/run.js'
import { edit, edited, FILE, numbered, queue } from '../support/samples.js'

const hunkOf = (text) => text.slice(text.indexOf('@@'))
const changed = (text, ...lines) =>
  lines.reduce((all, at) => all.replace(`line ${at}\n`, `upstream ${at}\n`), text)
const queueOf = (root) => treeOf(`${root}/patches`)
const fixesOf = ({ report }) => report.fixes.map(({ patch, fix }) => `${fix} ${patch}`)
const reasonsOf = ({ report }) => report.unfixed.map(({ reason }) => reason).join('\n')

describe('refresh', () => {
  const HEADER = 'From: A <a@example.invalid>\nSubject: Why\n\nThe reason.\n---\n'
  const patch = HEADER + edit(5).replace('@@\n', '@@ main()\n') + hunkOf(edit(20)) + '-- \n2.39\n'

  test('rewrites only the context that differs, and a second run changes nothing', () => {
    const root = repository(queue('a.patch\n', { 'a.patch': patch }, { 'f.txt': `top\n${changed(FILE, 2)}` }))
    expect(action(root, { verify: 'selection' }).findings).toMatchObject([
      { rule: 'fuzzy-hunk', fix: 'refresh' },
    ])
    const run = action(root, { fix: 'refresh', 'fail-on': 'warning' })
    expect(run).toMatchObject({ code: 0, findings: [], outputs: { fixed: 'true', proven: 'true' } })
    expect(fixesOf(run)).toEqual(['refresh a.patch'])
    expect(read(root, 'patches/a.patch')).toBe(patch.replace(' line 2\n', ' upstream 2\n'))
    expect(git(root, 'status', '--short')).toBe(' M patches/a.patch')
    expect(action(root, { fix: 'refresh' }).outputs.fixed).toBe('false')
  })

  test('keeps gzip, CRLF and -R, and fix-file repeats the change in a copy', () => {
    const backward = edit(30).replace('-line 30\n+new 30', '-new 30\n+line 30')
    const patches = {
      'a.patch.gz': gzipSync(edit(5)),
      'é b.patch': edit(15).replaceAll('\n', '\r\n'),
      'c.patch': backward,
      'gone.patch': edit(36),
    }
    const files = queue(
      'a.patch.gz\né b.patch\nc.patch -R\ngone.patch\n',
      { ...patches, 'a.patch': null, 'b.patch': null },
      { 'f.txt': changed(edited(36), 2, 12, 27) },
    )
    const nested = Object.fromEntries(Object.entries(files).map(([path, text]) => [`pkg/${path}`, text]))
    const [root, clone] = [repository(nested), folder(nested)]
    const run = action(root, { fix: 'refresh, drop', queue: 'pkg/patches', source: 'pkg' })
    expect(run).toMatchObject({ code: 0, findings: [] })
    expect(gunzipSync(read(root, 'pkg/patches/a.patch.gz', null)).toString()).toBe(changed(edit(5), 2))
    expect(read(root, 'pkg/patches/é b.patch')).toBe(changed(edit(15), 12).replaceAll('\n', '\r\n'))
    expect(read(root, 'pkg/patches/c.patch')).toBe(changed(backward, 27))
    git(clone, 'apply', run.outputs['fix-file'])
    expect(treeOf(clone, ['.git'])).toEqual(treeOf(root, ['.git']))
  })

  test('leaves a hunk whose place is in doubt, a patch that fails and one that builds on it', () => {
    const twice = changed(numbered(12), 2)
    const patches = {
      'twice.patch': edit(5, 'x', { path: 'g.txt' }),
      'fails.patch': edit(10, 'x', { from: 'absent' }) + hunkOf(edit(20)),
      'builds.patch': edit(12).replace(' line 10\n', ' x\n'),
      'fine.patch': edit(33),
    }
    const source = { 'f.txt': changed(FILE, 17, 36), 'g.txt': `top\n${twice}${twice}` }
    const root = folder(queue(Object.keys(patches).join('\n'), patches, source))
    const run = action(root, { fix: 'refresh' })
    expect(run.code).toBe(1)
    expect(fixesOf(run)).toEqual(['refresh fine.patch'])
    expect(queueOf(root)).toMatchObject({ ...patches, 'fine.patch': changed(edit(33), 36) })
    expect(reasonsOf(run)).toContain('ambiguous-hunk')
    expect(run.summary).toContain('it matches in more than one place')
  })

  describe('leaves a hunk whose fuzz may be a true warning', () => {
    const body = (name, leave = 'out') =>
      `int ${name}(dev *d)\n{\n\tlock(d);\n\tif (busy(d))\n\t\tgoto ${leave};\n\tcommit(d);\n\tflush(d);\n\tsync(d);\n\tunlock(d);\n}\n\n`
    const drain =
      '--- a/f.txt\n+++ b/f.txt\n@@ -16,6 +16,7 @@ int dev_close(dev *d)\n \t\tgoto gone;\n \tcommit(d);\n \tflush(d);\n+\tdrain(d);\n \tsync(d);\n \tunlock(d);\n }\n'
    const adding = (line) => edit(5).replace('-line 5\n+new 5', ` line 5\n+${line}`).replace('+2,7', '+2,8')
    const include = '#include <sys/types.h>'

    test.each([
      [
        'it lands in another function',
        drain,
        `${body('dev_open')}int dev_close(dev *d)\n{\n}\n`,
        'its heading names "dev_close"',
      ],
      ['the file has its one line', adding(include), `${changed(FILE, 2)}${include}\n`, 'may go in twice'],
    ])('%s', (_, patch, source, reason) => {
      const root = repository(queue('a.patch\n', { 'a.patch': patch }, { 'f.txt': source }))
      const run = action(root, { fix: 'refresh offsets', 'fail-on': 'warning' })
      expect(run).toMatchObject({ code: 1, outputs: { fixed: 'false' } })
      expect(reasonsOf(run)).toContain(reason)
      expect(reasonsOf(run)).toContain('run "git qrefresh"')

      // That advice works.
      expect(command(root, 'qpush').code).toBe(0)
      expect(command(root, 'qrefresh').code).toBe(0)
      expect(command(root, 'qpop').code).toBe(0)
      expect(action(root, { verify: 'all' }).findings).toEqual([])
    })

    test.each([
      ['its function was renamed', drain, body('dev_shut')],
      [
        'only another function has its line',
        drain,
        `int other(dev *d)\n{\n\tdrain(d);\n}\n\n${body('dev_close')}`,
      ],
      ['it adds a line that code often repeats', adding('#endif'), `${changed(FILE, 2)}#endif\n`],
    ])('but not if %s', (_, patch, source) => {
      const root = folder(queue('a.patch\n', { 'a.patch': patch }, { 'f.txt': source }))
      expect(fixesOf(action(root, { fix: 'refresh' }))).toEqual(['refresh a.patch'])
    })
  })

  describeWith('patch')('where a guarded patch changes the context', () => {
    test.each([
      ['in the middle of the file', 20, 18, ' line 19\n-line 20\n+new\n line 21\n'],
      ['near its end', 38, 35, ' line 36\n line 37\n-line 38\n+new\n line 39\n line 40\n'],
    ])('%s, what all selections share is kept, evenly', (_, at, other, body) => {
      const second = edit(at, 'new').replace(' line 41\n', '').replace('-35,7 +35,7', '-35,6 +35,6')
      const root = folder(queue('a.patch #+a\nb.patch\n', { 'a.patch': edit(other), 'b.patch': second }))
      expect(action(root, { fix: 'refresh', 'fail-on': 'warning' }).code).toBe(0)
      expect(read(root, 'patches/b.patch').split('@@\n')[1]).toBe(body)
      for (const names of [['b'], ['a', 'b']]) {
        const paths = names.map((name) => `patches/${name}.patch`)
        git(root, 'apply', ...paths)
        const result = read(root, 'f.txt')
        write(root, { 'f.txt': FILE })
        for (const path of paths) expect(tool(root, 'patch', ['-p1', '-F0', '-i', path]).code).toBe(0)
        const expected = edited(...(names.length > 1 ? [other] : [])).replace(`line ${at}\n`, 'new\n')
        expect(result).toBe(expected)
        expect(read(root, 'f.txt')).toBe(expected)
        write(root, { 'f.txt': FILE })
      }
    })
  })

  test('a file under 40 guards is refreshed for all of them', () => {
    const lines = Array.from({ length: 40 }, (_, at) => 5 + 3 * at)
    const patches = Object.fromEntries(lines.map((line) => [`p${line}.patch`, edit(line)]))
    const root = folder(
      queue(lines.map((line) => `p${line}.patch #+g${line}\n`).join(''), patches, { 'f.txt': numbered(130) }),
    )
    expect(action(root, { fix: 'refresh' }).report.fixes).toHaveLength(39)
    expect(action(root, { verify: 'all', fuzz: '0' })).toMatchObject({
      findings: [],
      outputs: { proven: 'true' },
    })
  })
})

describe('drop', () => {
  test('removes merged patches with their lines, and keeps a partly merged one and all other bytes', () => {
    const patches = {
      'a.patch': edit(5, 'first'),
      'b.patch': edit(5, 'new 5', { from: 'first' }),
      'half.patch': edit(20) + hunkOf(edit(30)),
    }
    const root = folder(
      queue('# Fixes\r\na.patch\r\nb.patch # again\r\n\r\nhalf.patch  #+x\r\n', patches, {
        'f.txt': edited(5, 20),
      }),
    )
    expect(action(root, { verify: 'all' }).findings.map(({ fix }) => fix)).toEqual([
      'drop',
      'drop',
      undefined,
    ])
    const run = action(root, { fix: 'drop' })
    expect(run.code).toBe(1)
    expect(fixesOf(run)).toEqual(['drop a.patch', 'drop b.patch'])
    expect(queueOf(root)).toEqual({
      series: '# Fixes\r\n\r\nhalf.patch  #+x\r\n',
      'half.patch': patches['half.patch'],
    })
  })

  test('drops nothing from a queue that was just applied', () => {
    const lines = [4, 12, 20, 28, 36]
    const patches = Object.fromEntries(lines.map((line) => [`${line}.patch`, edit(line)]))
    const root = folder(queue(`${Object.keys(patches).join('\n')}\n`, patches))
    const before = queueOf(root)
    expect(action(root, { apply: 'files' }).code).toBe(0)
    expect(action(root, { fix: 'drop' }).outputs.fixed).toBe('false')

    // A copy has no record of that, as if another tool had patched it.
    const copy = folder(treeOf(root, []))
    expect(reasonsOf(action(copy, { fix: 'drop' }))).toContain('had the queue applied')
    expect(queueOf(root)).toEqual(before)
    expect(queueOf(copy)).toEqual(before)
  })

  test('a queue that is a pattern passes without its last patch, also in a fresh clone', () => {
    const root = repository({ 'f.txt': edited(5), 'patches/a.patch': edit(5) })
    expect(action(root, { queue: 'patches/*.patch', fix: 'drop' })).toMatchObject({ code: 0, findings: [] })
    expect(queueOf(root)).toEqual({ '.gitkeep': '' })
    commit(root)
    const clone = folder()
    git(clone, 'clone', '-q', root, '.')
    expect(action(clone, { queue: 'patches/*.patch', verify: 'all' }).code).toBe(0)
  })
})

describe('forbid', () => {
  const CLASH = { 'a.patch': edit(5, 'a'), 'b.patch': edit(5, 'b') }
  const forbidden = (series, patches, config) => {
    const root = folder(queue(series, { ...patches, 'qgate.yml': config ?? null }))
    const run = action(root, { fix: 'forbid' })
    return { ...run, config: queueOf(root)['qgate.yml'] }
  }

  test.each([
    [undefined, "forbid:\n  - '+a +b'\n"],
    ['# Mine\r\nfuzz: 1 # low', "# Mine\r\nfuzz: 1 # low\r\nforbid:\r\n  - '+a +b'\r\n"],
    ["forbid:\n- '+x +y' # old\n# End\nfuzz: 1\n", "forbid:\n- '+x +y' # old\n- '+a +b'\n# End\nfuzz: 1\n"],
    ["forbid: ['+x +y'] # old\n", "forbid: ['+x +y', '+a +b'] # old\n"],
    ['forbid: # none\nfuzz: 1\n', "forbid: # none\n  - '+a +b'\nfuzz: 1\n"],
    ['{"fuzz": 1}', '{"forbid": ["+a +b"], "fuzz": 1}'],
  ])('adds the clash to the config %j', (config, result) => {
    expect(forbidden('a.patch #+a\nb.patch #+b\n', CLASH, config)).toMatchObject({
      code: 0,
      config: result,
      outputs: { proven: 'true' },
    })
  })

  testPosix("says why it leaves a config that is a link out of the queue's folder", () => {
    const files = queue('a.patch #+a\nb.patch #+b\n', { ...CLASH, 'qgate.yml': { link: '../shared.yml' } })
    const run = action(folder({ ...files, 'shared.yml': 'fuzz: 2\n' }), { fix: 'forbid' })
    expect(run.outputs.fixed).toBe('false')
    expect(reasonsOf(run)).toContain('the config cannot be changed')
  })
})

describe('writing', () => {
  const files = queue(
    'a.patch\nb.patch\n',
    { 'a.patch': edit(5), 'b.patch': edit(20) },
    { 'f.txt': changed(FILE, 2, 17) },
  )

  test('a failure halfway leaves the queue as it was', () => {
    const root = folder(files)
    const before = treeOf(root, [])
    const failing = patching(`
      const rename = fs.renameSync
      let hasFailed = false
      fs.renameSync = (from, to) => {
        if (hasFailed || !/patches.b\\.patch$/.test(to)) return rename(from, to)
        hasFailed = true
        throw Object.assign(new Error('No space left'), { code: 'ENOSPC', syscall: 'rename' })
      }`)
    expect(command(root, 'qgate --fix refresh', failing)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('No space left'),
    })
    expect(treeOf(root, [])).toEqual(before)
  })

  testPosix("nothing is written through a link out of the queue's folder", () => {
    const root = folder({ ...files, 'patches/a.patch': { link: '../shared.diff' }, 'shared.diff': edit(5) })
    const run = action(root, { fix: 'refresh' })
    expect(fixesOf(run)).toEqual(['refresh b.patch'])
    expect(read(root, 'shared.diff')).toEqual(edit(5))
    expect(reasonsOf(run)).toContain('link')
  })

  test('many queues are fixed in one run, with one fix-file', () => {
    const under = (name) => Object.entries(files).map(([path, text]) => [`${name}/${path}`, text])
    const all = Object.fromEntries([...under('x'), ...under('y')])
    const [root, clone] = [repository(all), folder(all)]
    const run = action(root, { queues: '*/patches', fix: 'refresh', 'fail-on': 'warning' })
    expect(run.code).toBe(0)
    expect(run.report.queues.map(({ fixes }) => fixes.length)).toEqual([2, 2])
    git(clone, 'apply', run.outputs['fix-file'])
    expect(treeOf(clone, ['.git'])).toEqual(treeOf(root, ['.git']))
  })
})
