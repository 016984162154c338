// qpush, qpop and qselect, and the work that they must not lose.
import { join } from 'node:path'
import {
  commit,
  folder,
  git,
  gitBytes,
  read,
  repository,
  testPosix,
  tool,
  treeOf,
  write,
} from '../support/folders.js'
import { action, command, preloading } from '../support/run.js'
import { create, edit, edited, FILE, names, link, queue } from '../support/samples.js'
import { copyOf, headOf, killedBefore, pushedIn, run, startingFrom, states } from '../support/stack.js'

const FILES = queue('a.patch\nb.patch #+x\nc.patch\n', {
  'a.patch': edit(5),
  'b.patch': edit(15),
  'c.patch': edit(25) + create('d/made'),
})
const pushed = startingFrom(FILES)

test('qpush skips guarded patches on the way, and fails whole on a guarded destination', () => {
  const root = pushed()
  expect(command(root, 'qpush b.patch')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('needs +x'),
  })
  expect(command(root, 'qpush -a --dry-run').code).toBe(0)
  expect(states(root)).toBe('UGU')
  expect(command(root, 'qpush 2').stdout).toBe(
    'applying a.patch\nskipping b.patch: needs +x\napplying c.patch\nnow at: c.patch\n',
  )
  expect(states(root)).toBe('AGA')
  expect(git(root, 'rev-list', '--count', 'HEAD')).toBe('3')
  expect(git(root, 'status', '--porcelain')).toBe('')
})

test("a patch that does not apply gets the gate's message, and nothing is pushed", () => {
  const root = write(pushed(), { 'patches/c.patch': edit(15, 'x', { from: 'new 15' }) })
  const { code, stderr } = command(root, 'qpush -a')
  expect(code).toBe(1)
  expect(states(root)).toBe('UGU')
  expect(stderr).toContain('"b.patch" would supply that line')
  expect(action(root, { verify: 'selection' }).log).toContain(
    stderr.replace('qpush: nothing was pushed.\n', ''),
  )
})

test('the commands honour the config', () => {
  const root = repository(
    queue(
      'a.patch #+x #+y\n',
      { 'a.patch': edit(5), 'qgate.yml': 'dialect: mercurial\nsource: src\nat-most-one: [[x, y]]' },
      { 'src/f.txt': FILE },
    ),
  )
  expect(command(root, 'qselect x y').stderr).toContain('breaks at-most-one')
  expect(command(root, 'qpush').code).toBe(1)
  command(root, 'qselect x')
  expect(command(join(root, 'src'), 'qpush').code).toBe(0)
  expect(treeOf(root)).toEqual({ 'f.txt': FILE, 'src/f.txt': edited(5) })
})

test('commits made by apply: commits count as applied', () => {
  const root = pushed()
  const base = headOf(root)
  action(root, { apply: 'commits', 'selected-guards': 'x' })
  expect(states(root)).toBe('AAA')
  expect(command(root, 'qpop -a').code).toBe(0)
  expect(headOf(root)).toEqual(base)
  expect(treeOf(root)).toEqual({ 'f.txt': FILE })
})

test('qgate finds a patch commit far down the history, as long as a recent one leads to it', () => {
  const root = pushed('qpush')
  const empty = 'commit refs/heads/main\ncommitter t <t@example.invalid> 2000000000 +0000\ndata 0\n'
  expect(tool(root, 'git', ['fast-import'], `${empty}from ${headOf(root)}\n${empty.repeat(1000)}`).code).toBe(
    0,
  )
  const { fates } = JSON.parse(command(run(root, 'qpush'), 'qgate --verify selection --format json').stdout)
  expect(fates.filter(({ fate }) => fate === 'applies').map(({ name }) => name)).toEqual([
    'a.patch',
    'c.patch',
  ])
})

test('the stored forms of version 1 are read', () => {
  const root = repository(queue('a.patch #+x\nb.patch #+x\n', { 'a.patch': edit(5) }))
  write(root, { '.git/qgate/patches%2Fseries.guards': 'x\n' })
  commit(
    root,
    { 'f.txt': edited(5) },
    'a.patch\n\nQgate-Patch: a.patch\nQgate-Queue: patches/series\nQgate-Seal: 1:f04bb89a275efb5086a8',
  )
  write(root, { 'patches/a.patch': edit(6) })
  expect(states(root)).toBe('AU')
  expect(command(root, 'qpop').code).toBe(0)
  expect(states(root)).toBe('UU')
})

describe('the selection', () => {
  test('belongs to one worktree, and is used by qgate but never by the action', () => {
    const root = pushed('qselect x')
    const other = folder()
    git(root, 'worktree', 'add', '-q', other)
    const planned = (line) => JSON.parse(command(root, line).stdout).plan.guards
    expect(command(root, 'qselect').stdout).toBe('x\n')
    expect(command(other, 'qselect').stdout).toBe('no active guards\n')
    expect(planned('qgate --format json')).toEqual(['x'])
    expect(planned('qgate --format json --selected-guards=')).toEqual([])
    expect(names(action(root))).toEqual(['a.patch', 'c.patch'])
    expect(git(root, 'status', '--porcelain')).toBe('')
  })

  test('lives in a guards file beside the series if there is one', () => {
    const root = write(pushed(), { 'patches/guards': 'old\r\n' })
    command(root, 'qselect y x')
    expect(read(root, 'patches/guards')).toBe('x\r\ny\r\n')
    expect(names(action(root))).toEqual(['a.patch', 'c.patch'])
    expect(command(root, 'qselect +x')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('without a sign'),
    })
  })

  test('says so when the applied patches no longer match it', () => {
    expect(command(pushed('qpush -a'), 'qselect --reapply x').stderr).toContain(
      '"b.patch" belongs below the top',
    )
    expect(command(pushed('qselect x', 'qpush -a'), 'qselect -n').stderr).toContain(
      '"b.patch" is applied, but is not in the plan',
    )
  })
})

describe('nothing is lost', () => {
  test('edits to the queue and to other files, staged or not, last through a push and a pop', () => {
    const root = pushed('qguard -n b.patch')
    write(root, { staged: 'mine', untracked: 'mine', 'patches/c.patch': edit(30) })
    git(root, 'add', 'staged')
    const status = git(root, 'status', '--porcelain')
    expect(command(root, 'qpush -a').code).toBe(0)
    expect(read(root, 'f.txt')).toEqual(edited(5, 15, 30))
    expect(git(root, 'status', '--porcelain')).toEqual(status)
    write(root, { 'patches/c.patch': `Why\n${edit(30)}` })
    expect(command(root, 'qpop -a').code).toBe(0)
    expect(git(root, 'status', '--porcelain')).toEqual(status)
    expect(read(root, 'patches/c.patch')).toBe(`Why\n${edit(30)}`)
  })

  test.each(['qpush', 'qpop'])('%s refuses to overwrite a local change, and names it', (line) => {
    const root = write(pushed('qpush'), { 'f.txt': 'mine' })
    expect(command(root, line)).toMatchObject({ code: 2, stderr: expect.stringContaining('"f.txt"') })
    expect(read(root, 'f.txt')).toBe('mine')
    expect(states(root)).toBe('AGU')
  })

  test('nor is one overwritten that git was told to overlook', () => {
    const root = pushed()
    git(root, 'update-index', '--assume-unchanged', 'f.txt')
    write(root, { 'f.txt': 'mine' })
    expect(command(root, 'qpush').code).toBe(2)
    expect(read(root, 'f.txt')).toBe('mine')
  })

  test("a user's own commit is never popped, though patches are pushed above it", () => {
    const root = pushed('qpush')
    const own = commit(root, { 'f.txt': edited(5, 35) }, 'My work')
    expect(command(root, 'qpop')).toMatchObject({ code: 2, stderr: expect.stringContaining('"My work"') })
    run(root, 'qpush')
    expect(command(root, 'qpop -a').code).toBe(2)
    run(root, 'qpop')
    expect(headOf(root)).toBe(own)
  })

  test.each([
    [
      'content',
      (root) => git(write(root, { 'f.txt': edited(5, 6) }), 'commit', '-qa', '--amend', '--no-edit'),
    ],
    [
      'message',
      (root) =>
        git(
          root,
          'commit',
          '-q',
          '--amend',
          '-m',
          `Better words\n\n${git(root, 'log', '-1', '--format=%b')}`,
        ),
    ],
    ['sign-off', (root) => git(root, 'commit', '-q', '--amend', '--no-edit', '--signoff')],
  ])('a commit whose %s was amended is popped only once it is saved', (_, amend) => {
    const root = pushed('qpush')
    amend(root)
    const amended = headOf(root)
    expect(command(root, 'qpop').stderr).toContain('was amended')
    expect(headOf(root)).toEqual(amended)
    write(root, { 'patches/a.patch': gitBytes(root, 'format-patch', '-1', '--stdout') })
    expect(command(root, 'qpop').code).toBe(0)
    expect(states(root)).toBe('UGU')
  })

  test('the state follows the branch, also through a rebase', () => {
    const root = pushed()
    git(root, 'checkout', '-qb', 'topic')
    command(root, 'qpush -a')
    git(root, 'checkout', '-q', 'main')
    expect(states(root)).toBe('UGU')
    const newer = commit(root, { 'f.txt': edited(38) })
    git(root, 'rebase', '-q', 'main', 'topic')
    expect(states(root)).toBe('AGA')
    expect(command(root, 'qpop -a').code).toBe(0)
    expect(headOf(root)).toEqual(newer)
  })

  testPosix.each(['unpack-objects', 'read-tree', 'update-ref'])(
    'after a kill before git %s, the next command works',
    (step) => {
      const root = pushed()
      expect(command(root, 'qpush -a', killedBefore(step)).code).toBe(null)
      expect(states(root)).toBe('UGU')
      expect(command(root, 'qpush').code).toBe(0)
      expect(treeOf(root)).toEqual({ 'f.txt': edited(5) })
      expect(git(root, 'status', '--porcelain')).toBe('')
    },
  )

  const killedBeforeWriting = (name) =>
    preloading(
      `const real = fs.renameSync; fs.renameSync = (from, to) => (to.endsWith('${name}') ? process.kill(process.pid, 'SIGKILL') : real(from, to))`,
    )
  const CONFLICT = { 'patches/c.patch': edit(25, 'x', { from: 'other' }) }
  const everything = (root) => ({
    files: treeOf(root, ['.git']),
    commits: git(root, 'log', '--format=%T %B'),
    index: git(root, 'ls-files', '--stage'),
  })

  testPosix.each([
    ['qnew n', ['series', 'update-ref'], {}],
    ['qrefresh', ['a.patch', 'update-ref'], {}],
    ['qimport n', ['series'], { n: edit(35), 'f.txt': edited(5) }],
    ['qdelete c.patch', ['series'], { 'f.txt': edited(5) }],
    ['qpush --merge', ['--index-info'], { ...CONFLICT, 'f.txt': edited(5) }],
    ['qpush --abort', ['checkout-index'], { ...CONFLICT, 'f.txt': edited(5) }],
  ])('%s, killed before any of %j, ends as if it were not when it is run again', (line, steps, files) => {
    const start = write(pushed('qpush'), { 'f.txt': edited(5, 10), ...files })
    if (line === 'qpush --abort') command(start, 'qpush --merge')
    const spared = copyOf(start)
    const output = command(spared, line)
    const result = everything(spared)
    for (const step of steps) {
      const killed = copyOf(start)
      const killer = /series|patch/.test(step) ? killedBeforeWriting(step) : killedBefore(step)
      expect(command(killed, line, killer).code).toBe(null)
      const again = command(killed, line)
      const stderr = again.stderr.replace(/^note: an earlier command was stopped.*\n/, '')
      expect({ ...again, stderr }).toEqual(output)
      expect(everything(killed)).toEqual(result)
    }
  })

  testPosix('a push that added a link to a folder is rolled back', () => {
    const root = pushedIn(queue('a.patch\n', { 'a.patch': link('l', 'patches') }))
    command(root, 'qpush', killedBefore('update-ref'))
    expect(treeOf(run(root, 'qpop -a'))).toEqual({ 'f.txt': FILE })
  })

  testPosix('what was edited after a kill is kept', () => {
    const root = pushed('qpush -a')
    command(root, 'qpop -a', killedBefore('update-ref'))
    write(root, { 'f.txt': 'mine' })
    expect(command(root, 'qpop').stderr).toContain('"f.txt" changed since')
    expect(read(root, 'f.txt')).toBe('mine')
    write(root, { 'f.txt': null })
    expect(command(root, 'qpop').code).toBe(0)
    expect(treeOf(root)).toEqual({ 'f.txt': edited(5) })
  })
})
