// git qundo and its log.
import { existsSync, readdirSync, statSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { commit, folder, git, read, repository, testPosix, treeOf, write } from '../support/folders.js'
import { action, bundledCommand, command, patching, preloading } from '../support/run.js'
import { edit, edited, FILE, queue } from '../support/samples.js'
import { headOf, refusal, run, startingFrom } from '../support/stack.js'
import { collectGarbage, stateOf } from '../support/states.js'

const FILES = queue('a.patch\nb.patch #-x\n', { 'a.patch': edit(5), 'b.patch': edit(20) })
const pushed = startingFrom(FILES)

test('each call goes one step back, --redo goes forward, and -l lists the steps', () => {
  const root = pushed()
  const start = stateOf(root)
  run(root, 'qpush -a', 'qseries', 'qselect --pop x')
  const end = stateOf(root)
  expect(bundledCommand(root, 'qundo')).toEqual({
    code: 0,
    stdout: 'undoing: git qselect --pop x\n',
    stderr: '',
  })
  expect(command(root, 'qselect').stdout).toBe('no active guards\n')
  expect(read(root, 'f.txt')).toBe(edited(5, 20))
  expect(command(root, 'qundo -l').stdout).toMatch(
    /^[\d-]{10} \d\d:\d\d {2}git qselect --pop x {2}\(undone\)\n[\d: -]{16} {2}git qpush -a\n$/,
  )
  expect(stateOf(run(root, 'qundo'))).toEqual(start)
  expect(command(root, 'qundo')).toEqual({
    code: 1,
    stdout: '',
    stderr: 'qundo: there is nothing to undo.\n',
  })

  collectGarbage(root)
  expect(stateOf(run(root, 'qundo --redo', 'qundo --redo'))).toEqual(end)
  expect(command(root, 'qselect').stdout).toBe('x\n')
  expect(command(run(root, 'qundo', 'qpop'), 'qundo --redo').code).toBe(1)
})

test('the edits that qnew took in are uncommitted again, staged as they were, and the queue that it started is gone', () => {
  const root = repository({ 'f.txt': FILE })
  git(write(root, { 'f.txt': edited(5), added: 'new\n' }), 'add', '.')
  git(write(root, { 'f.txt': edited(5, 20), announced: 'soon\n' }), 'add', '-N', 'announced')
  const [start, status] = [stateOf(root), git(root, 'status', '--porcelain')]
  const end = stateOf(run(root, 'qnew n.patch'))
  collectGarbage(root)
  expect(stateOf(run(root, 'qundo'))).toEqual(start)
  expect(git(root, 'status', '--porcelain')).toBe(status)

  git(root, 'reset', '-q', '--hard')
  expect(stateOf(run(root, 'qundo --redo'))).toEqual(end)
})

test('--redo brings back a refresh that changed the index and the work tree', () => {
  const root = write(pushed('qpush'), { 'f.txt': edited(5, 30) })
  const end = stateOf(run(root, 'qrefresh'))
  expect(stateOf(run(root, 'qundo', 'qundo --redo'))).toEqual(end)
})

test('qpop --force pops a patch that git reset took out of the series, and qundo brings its commit back', () => {
  const root = run(write(pushed(), { 'f.txt': edited(30) }), 'qnew n.patch')
  git(root, 'reset', '-q', '--hard')
  const before = stateOf(write(root, { 'patches/n.patch': edit(35) }))
  expect(command(root, 'qpop')).toEqual(refusal('--force'))
  expect(command(root, 'qpop --force').stderr).toContain('"git qundo" brings')
  expect(stateOf(run(root, 'qundo'))).toEqual(before)
})

test('a popped commit survives git gc under no ref, so no push can send it', () => {
  const root = pushed('qpush')
  const before = stateOf(root)
  collectGarbage(run(root, 'qpop'))
  expect(() => git(root, 'cat-file', '-e', before.head)).toThrow()
  expect(git(root, 'for-each-ref', '--format=%(refname)')).toBe('refs/heads/main')
  expect(stateOf(run(root, 'qundo'))).toEqual(before)
  git(root, 'fsck', '--full')
})

testPosix(
  'outside git too, a deletion says how to get the files back, and they come back as they were',
  () => {
    const root = folder({
      ...FILES,
      'patches/a.patch': { executable: edit(5) },
      'patches/b.patch': { link: '../real' },
      real: edit(20),
    })
    const start = treeOf(root, [])
    expect(command(root, 'qdelete a.patch b.patch').stderr).toBe(
      'note: "git qundo" brings back "a.patch", "b.patch".\n',
    )
    expect(treeOf(run(root, 'qundo'), [])).toEqual(start)
  },
)

test('qgate --fix can be undone, and the action keeps no log', () => {
  const root = repository({ ...FILES, 'f.txt': edited(5) })
  const start = stateOf(root)
  expect(command(root, 'qgate --fix drop').stderr).toContain('"git qundo" brings back "a.patch"')
  expect(stateOf(run(root, 'qundo'))).toEqual(start)

  const other = repository({ ...FILES, 'f.txt': edited(5) })
  expect(action(other, { fix: 'drop' }).report.fixes).toHaveLength(1)
  expect(existsSync(join(other, '.git/qgate/undo'))).toBe(false)
})

test('it refuses to overwrite later work, and names the file', () => {
  const root = pushed('qpush')
  write(root, { 'f.txt': 'mine\n' })
  expect(command(root, 'qundo')).toEqual(refusal('would overwrite later changes to "f.txt"'))
  const head = commit(root)
  expect(command(root, 'qundo')).toEqual(
    refusal('HEAD has moved since, and that would drop later changes to "f.txt"'),
  )
  expect(headOf(root)).toBe(head)
  expect(read(root, 'f.txt')).toBe('mine\n')
})

test('--force replaces a later edit to the queue, and --redo brings that edit back', () => {
  const root = write(pushed('qdelete b.patch'), { 'patches/series': 'a.patch # mine\n' })
  expect(command(root, 'qundo')).toEqual(refusal('would overwrite later changes to "patches/series"'))
  expect(treeOf(run(root, 'qundo --force'), ['.git'])).toEqual(FILES)
  expect(read(run(root, 'qundo --redo'), 'patches/series')).toBe('a.patch # mine\n')
})

test('a merge, its abort and the refresh that ends it can each be undone', () => {
  const root = repository({ ...FILES, 'f.txt': FILE.replace('line 20', 'theirs') })
  const start = stateOf(root)
  expect(command(root, 'qpush --merge').code).toBe(1)
  const marked = stateOf(root)
  const resolved = stateOf(write(root, { 'f.txt': edited(5).replace('line 20', 'both') }))
  expect(command(root, 'qpush --abort')).toMatchObject({
    stdout: expect.stringContaining('dropping your edits to f.txt'),
    stderr: 'note: "git qundo" brings back what was dropped.\n',
  })
  collectGarbage(root)
  expect(stateOf(run(root, 'qundo'))).toEqual(resolved)
  expect(stateOf(run(root, 'qrefresh', 'qundo'))).toEqual(resolved)
  expect(command(root, 'qundo')).toEqual(refusal('Run "git qpush --abort" instead'))
  expect(stateOf(run(write(root, { 'f.txt': marked.files['f.txt'] }), 'qundo'))).toEqual(start)
  expect(command(root, 'qpush --abort').code).toBe(1)
})

test('a source in another repository than the queue is undone from either', () => {
  const root = repository(queue('a.patch\n', { 'a.patch': edit(5), 'qgate.yml': 'source: lib\n' }))
  const source = write(join(root, 'lib'), { 'f.txt': FILE })
  git(source, 'init', '-q')
  const base = commit(source)
  run(root, 'qpush')
  expect(headOf(run(source, 'qundo'))).toBe(base)
})

test('the log keeps the last 100 steps', () => {
  const root = folder(FILES)
  for (let step = 0; step <= 100; step++) run(root, `qguard a.patch +g${step}`)
  const steps = command(root, 'qundo -l').stdout.trimEnd().split('\n')
  expect(steps).toHaveLength(100)
  expect(steps.at(-1)).toMatch(/\+g1$/)
})

testPosix("core.sharedRepository opens qgate's own folder to the group", () => {
  const root = repository(FILES, '--shared=group')
  expect(command(root, 'qselect x', preloading('process.umask(0o077)')).code).toBe(0)
  const modeOf = (path) => statSync(join(root, '.git/qgate', path)).mode & 0o070
  expect(modeOf('')).toBe(0o070)
  expect(modeOf('undo')).toBe(0o070)
  expect(modeOf('patches%2Fseries.guards')).toBe(0o060)
  expect(modeOf('undo/log.json')).toBe(0o060)
})

test('where .git is read-only, the state is kept in the home folder', () => {
  const root = pushed()
  const home = folder()
  const readOnly = patching(`const real = fs.mkdirSync
    fs.mkdirSync = (path, ...rest) => {
      if (/[\\\\/]\\.git[\\\\/]/.test(path)) throw Object.assign(new Error('read-only file system'), { code: 'EROFS' })
      return real(path, ...rest)
    }`)
  const runThere = (line) => command(root, line, { ...readOnly, XDG_STATE_HOME: home })
  expect(runThere('qdelete b.patch').code).toBe(0)
  expect(runThere('qundo').code).toBe(0)
  expect(treeOf(root, ['.git'])).toEqual(FILES)
  expect(runThere('qgate --apply files').code).toBe(0)
  expect(runThere('qgate --verify all').stdout).toContain('the record of "apply: files"')
  expect(existsSync(join(root, '.git/qgate'))).toBe(false)
  expect(Object.keys(treeOf(home))).toContainEqual(expect.stringMatching(/undo\/log\.json$/))
})

test('a damaged log says how to start a new one', () => {
  const root = write(pushed('qpush'), { '.git/qgate/undo/log.json': '{ "version": 99 }' })
  expect(command(root, 'qundo')).toEqual(refusal('The undo log is damaged'))
  run(write(root, { '.git/qgate/undo': null }), 'qpop')
})

test('--debug adds the stack trace to an error', () => {
  const root = pushed()
  expect(command(root, 'qpop nothing').stderr).not.toContain('    at ')
  expect(command(root, 'qpop nothing --debug').stderr).toMatch(/^qpop: error: .*\nQgateError: .*\n {4}at /)
})

test('a popped commit with many files survives git gc too', () => {
  const patch = Array.from(
    { length: 100 },
    (_, at) => `--- /dev/null\n+++ b/n${at}\n@@ -0,0 +1 @@\n+${at}\n`,
  ).join('')
  const root = run(repository(queue('a.patch\n', { 'a.patch': patch })), 'qpush')
  const before = stateOf(root)
  collectGarbage(run(root, 'qpop'))
  expect(stateOf(run(root, 'qundo'))).toEqual(before)
})

test('a commit that git gc has pruned is named as gone', () => {
  const root = pushed('qpush')
  git(root, 'reset', '-q', '--hard', 'HEAD~')
  collectGarbage(root)
  expect(command(root, 'qundo')).toEqual(refusal('the commit that it was at is gone'))
})

test('nothing is undone if the log has lost the commit too', () => {
  const root = pushed('qpush', 'qpop')
  collectGarbage(root)
  const packs = readdirSync(join(root, '.git/qgate/undo')).filter((name) => name.endsWith('.pack'))
  write(join(root, '.git/qgate/undo'), Object.fromEntries(packs.map((name) => [name, null])))
  const before = stateOf(root)
  expect(command(root, 'qundo')).toEqual(refusal('is neither in the repository nor in the undo log'))
  expect(stateOf(root)).toEqual(before)
})

test('the state of a folder outside git is removed only when it is old and the folder is gone', () => {
  const gone = join(folder(), 'gone')
  const home = folder({
    'qgate/old-gone/folder': gone,
    'qgate/new-gone/folder': gone,
    'qgate/old-here/folder': folder(),
  })
  const names = ['old-gone', 'old-here', 'new-gone']
  for (const name of names.slice(0, 2)) utimesSync(join(home, 'qgate', name), 1, 1)
  expect(command(folder(FILES), 'qdelete a.patch', { XDG_STATE_HOME: home }).code).toBe(0)
  expect(names.filter((name) => existsSync(join(home, 'qgate', name)))).toEqual(['old-here', 'new-gone'])
})
