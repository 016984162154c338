// What the fixes do, and refuse to do, in queues that are out of the ordinary.
import { fixQueue } from '../../src/fix/fix-queue.js'
import { OVER_BUDGET } from '../../src/fix/job.js'
import { Budget } from '../../src/proof/budget.js'
import { create, edit, FILE, numbered, queue } from '../support/samples.js'
import { openUpgrade } from '../support/upgrades.js'

async function fix(files, given, previousFiles = { 'f.txt': FILE }) {
  const { writes, fixes, unfixed } = await fixQueue(await openUpgrade(previousFiles, files, given))
  return {
    written: Object.fromEntries([...writes].map(([path, bytes]) => [path, bytes?.toString()])),
    fixed: fixes.map(({ patch }) => patch),
    left: unfixed.map(({ patch, reason }) => `${patch}: ${reason}`),
  }
}

const context = (...lines) => lines.map((line) => ` line ${line}\n`).join('')
const diff = (...hunks) => `--- a/f.txt\n+++ b/f.txt\n${hunks.join('')}`

describe('forbid', () => {
  test('rules out no named selection, and says so once for a patch that clashes in two files', async () => {
    const patches = {
      'a.patch': edit(10),
      'b.patch': edit(10, 'b', { path: 'g.txt' }),
      'c.patch': edit(10, 'c') + edit(10, 'c', { path: 'g.txt' }),
      'qgate.yml': 'selections: { one: [a, c], two: [b, c] }\n',
    }
    const files = queue('a.patch #+a\nb.patch #+b\nc.patch #+c\n', patches, { 'g.txt': FILE })
    expect(await fix(files, { fix: 'forbid' }, { 'f.txt': FILE, 'g.txt': FILE })).toEqual({
      written: {},
      fixed: [],
      left: ['c.patch: Its clash is not ruled out because that would rule out the selection "one".'],
    })
  })

  test('does not lock out a patch that needs both sides of the clash', async () => {
    const files = queue('a.patch #+a\nb.patch #+b\nc.patch #+c\n', {
      'a.patch': edit(10),
      'b.patch': edit(10, 'b'),
      'c.patch': edit(20, 'c', { from: 'gone' }),
      'qgate.yml': 'requires: { c: [a, b] }\n',
    })
    expect(await fix(files, { fix: 'forbid' })).toEqual({
      written: {},
      fixed: [],
      left: ['b.patch: Its clash is not ruled out because some patch could then never be pushed.'],
    })
  })
})

describe('drop', () => {
  const BLOCK = 'line 10\nline 11\nline 12\nline 13\n'
  const marked = (mark, text) => text.replace(/^(?=.)/gm, mark)
  const moving = (added) =>
    diff(
      `@@ -7,10 +7,6 @@\n${context(7, 8, 9)}${marked('-', BLOCK)}${context(14, 15, 16)}`,
      `@@ -28,6 +24,10 @@\n${context(28, 29, 30)}${marked('+', added)}${context(31, 32, 33)}`,
    )
  // The context has changed too, so that only the previous source can show what upstream did.
  const withoutBlock = FILE.replace(BLOCK, '').replace('line 8\n', 'other\n')

  test('takes out a patch that moves a block, once upstream has moved it too', async () => {
    const source = { 'f.txt': withoutBlock.replace('line 31\n', `${BLOCK}$&`) }
    const files = queue('a.patch\n', { 'a.patch': moving(BLOCK) }, source)
    expect((await fix(files, { fix: 'drop' })).fixed).toEqual(['a.patch'])
  })

  test('keeps a patch whose removed lines upstream only moved, though its added lines end like them', async () => {
    const comment = marked('// ', BLOCK)
    const source = {
      'f.txt': withoutBlock.replace('line 31\n', `${comment}$&`).replace('line 24\n', `${BLOCK}$&`),
    }
    const files = queue('a.patch\n', { 'a.patch': moving(comment) }, source)
    expect((await fix(files, { fix: 'drop' })).fixed).toEqual([])
  })

  test.each([
    ['100644', ['a.patch']],
    ['100755', []],
  ])(
    'of a new file with mode %s, which upstream added as a plain file, takes out %j',
    async (mode, fixed) => {
      const patch = `diff --git a/g b/g\nnew file mode ${mode}\n${create('g')}`
      const files = queue('a.patch\n', { 'a.patch': patch }, { g: 'made\n' })
      expect((await fix(files, { fix: 'drop' })).fixed).toEqual(fixed)
    },
  )
})

describe('rebase', () => {
  test('follows a folder to the copy whose path is most alike, with the file that a patch adds to it', async () => {
    const patches = (top) => ({
      'a.patch': edit(10, 'ours', { path: `${top}/net/f.txt` }),
      'b.patch': create(`${top}/net/more.txt`),
    })
    const source = { 'src/net/f.txt': FILE, 'src/disk/f.txt': FILE }
    const files = queue('a.patch\nb.patch\n', patches('lib'), source)
    const { written } = await fix(files, { fix: 'rebase' }, { 'f.txt': FILE, 'lib/net/f.txt': FILE })
    const moved = patches('src')
    expect(written).toEqual({ 'patches/a.patch': moved['a.patch'], 'patches/b.patch': moved['b.patch'] })
  })

  test('leaves a patch that would land on a copy of its lines under some selection', async () => {
    const old = numbered(9) + numbered(7)
    const patches = {
      'a.patch': diff(`@@ -1,4 +1,4 @@\n-line 1\n+a\n${context(2, 3, 4)}`),
      'b.patch': diff(`@@ -10,6 +10,8 @@\n${context(1, 2, 3)}+line 7\n+a\n${context(4, 5, 6)}`),
      'c.patch': diff(`@@ -1,5 +1,6 @@\n${context(1, 2)}-line 3\n+c\n+c\n${context(4, 5)}`),
      'd.patch': diff(`@@ -4,5 +4,6 @@\n${context(4, 5)}-line 6\n+d\n+d\n${context(7, 8)}`),
    }
    const source = { 'f.txt': old.replace('line 9\nline 1\n', 'line 9\nup\n') }
    const files = queue('a.patch #+a\nb.patch #+b\nc.patch #+c\nd.patch #+d\n', patches, source)
    const { written, left } = await fix(files, { fix: 'rebase' }, { 'f.txt': old })
    expect(left).toContain(
      'c.patch: It is not rebased because it would not land on its own lines under every selection.',
    )
    expect(Object.keys(written)).toEqual(['patches/b.patch'])
  })
})

describe('in a file with thousands of variants', () => {
  const guards = [...'bcdefghijklmn']
  const OLD = numbered(130)
  const denseQueue = (patch, source, guard = '') =>
    queue(
      `a.patch${guard}\n${guards.map((name) => `${name}.patch #+${name}\n`).join('')}`,
      {
        'a.patch': patch,
        ...Object.fromEntries(guards.map((name, at) => [`${name}.patch`, edit(30 + 7 * at)])),
      },
      { 'f.txt': source },
    )

  test('refresh rewrites the second hunk of a patch', async () => {
    const patch = edit(10) + edit(20).replace(diff(), '')
    const files = denseQueue(patch, OLD.replace('line 17', 'other'))
    const { written } = await fix(files, { fix: 'refresh' }, { 'f.txt': OLD })
    expect(written).toEqual({ 'patches/a.patch': patch.replace('line 17', 'other') })
  })

  // A file with such a line end cannot be woven, so its variants would have to be tried one by one.
  test.each([
    ['refresh', 'line 7', 'other'],
    ['drop', 'line 10', 'new 10'],
  ])('%s leaves a patch alone if the budget does not cover them', async (word, from, to) => {
    const old = `${OLD}odd end\r\r\n`
    const files = denseQueue(edit(10), old.replace(from, to), ' #+a')
    expect(await fix(files, { fix: word, budget: '1' }, { 'f.txt': old })).toEqual({
      written: {},
      fixed: [],
      left: [expect.stringContaining(OVER_BUDGET)],
    })
  })
})

test('pin moves only the pin of the selected source', async () => {
  const config = 'upstream: { repository: up/stream }\nsources:\n  v1: { ref: v1.0 }\n  v2: { ref: v2.0 }\n'
  const files = queue('a.patch\n', { 'a.patch': edit(10), 'qgate.yml': config })
  const given = { fix: 'pin', 'upstream-ref': 'v2.1', 'selected-guards': 'v2', verify: 'selection' }
  const opened = await openUpgrade({ 'f.txt': FILE }, files, given)
  const upstream = { repository: 'up/stream', ref: 'v2.1', commit: 'a'.repeat(40) }
  const { writes } = await fixQueue({ ...opened, upstream })
  expect(String(writes.get('patches/qgate.yml'))).toBe(config.replace('v2.0', 'v2.1'))
})

test('a bug in work with a limit of steps is not mistaken for a spent budget', () => {
  const budget = new Budget(10)
  const { steps } = budget
  const buggy = () => {
    throw new TypeError('a bug')
  }
  expect(() => budget.withinSteps(1, buggy)).toThrow('a bug')
  expect(budget.steps).toBe(steps)
})
