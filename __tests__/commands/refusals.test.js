// Command lines and states that a command refuses, with the cause, and without changing anything.
import { gzipSync } from 'node:zlib'
import { folder, git, read, testPosix, treeOf, write } from '../support/folders.js'
import { bundledCommand, command } from '../support/run.js'
import { edit, edited, queue } from '../support/samples.js'
import { refusal, run, startingFrom } from '../support/stack.js'

const FILES = queue('a.patch\nb.patch\n', { 'a.patch': edit(5), 'b.patch': edit(15) })
const pushed = startingFrom(FILES)

function expectRefusal(root, line, words) {
  const before = treeOf(root, ['.git'])
  expect(command(root, line)).toEqual(refusal(words))
  expect(treeOf(root, ['.git'])).toEqual(before)
}

test.each([
  ['qpush -a a.patch', 'either -a or a patch'],
  ['qpush --abort -a', '--abort only cancels a merge'],
  ['qpush --previous v1', 'Add --merge'],
  ['qpush --merge --dry-run', 'either --merge or --dry-run'],
  ['qpush', 'in no git repository that has a commit'],
  ['qpop -a a.patch', 'either -a or a patch'],
  ['qrename a b c', 'the old and the new one'],
  ['qselect -n x', 'either -n or guards'],
  ['qundo -l --redo', '-l only lists the steps'],
  ['qimport -n x in/x in/y', 'one file only'],
  ['qimport in/x other/x', 'Two patches would be called "x"'],
  ['qimport absent', '"absent" is not a file'],
  ['qimport in/of-series', 'This patch changes the series'],
  ['qgate --format vendored-patch --queues patches', 'makes a patch for one queue'],
])('%s', (line, words) => {
  const inbox = {
    'in/x': edit(1),
    'other/x': edit(2),
    'in/of-series': edit(5, 'x', { path: 'patches/series' }),
  }
  expectRefusal(folder({ ...FILES, ...inbox }), line, words)
})

test.each([
  ['qpush', { 'patches/series': 'b.patch\n' }, 'The topmost patch "a.patch" is no longer in the series'],
  ['qrefresh', { 'patches/series': 'b.patch\n' }, 'The patch "a.patch" is no longer in the series'],
  ['qrefresh', { 'patches/series': 'a.patch -px\n' }, 'The options of "a.patch" cannot be read'],
  ['qrefresh', { 'patches/a.patch': null }, 'run "git qrefresh --overwrite"'],
  ['qrefresh', { 'patches/a.patch': edit(5).slice(0, -45) }, 'patches/a.patch:'],
  ['qrename b.patch c.patch', { 'patches/b.patch': null }, 'The file of "b.patch" is missing'],
  ['qpush --merge --previous v1', {}, '--previous "v1" is not a commit'],
  [['qrefresh', '-m', edit(25)], {}, 'Part of the message would be read as a diff'],
])('with a patch applied, %j after %j', (line, files, words) => {
  expectRefusal(write(pushed('qpush'), files), line, words)
})

testPosix('a new patch may not lie beyond a link out of the workspace', () => {
  expectRefusal(
    write(pushed(), { 'patches/out': { link: folder() } }),
    'qnew out/c.patch',
    'leads through a link',
  )
})

test('a commit whose parent a shallow clone lacks is not popped', () => {
  const root = pushed('qpush')
  expectRefusal(
    write(root, { '.git/shallow': `${git(root, 'rev-parse', 'HEAD')}\n` }),
    'qpop',
    'git fetch --unshallow',
  )
})

test('a patch that is damaged cannot be merged', () => {
  const root = write(pushed(), { 'patches/a.patch': edit(5).slice(0, -45) })
  expect(command(root, 'qpush --merge')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('a merge cannot fix "a.patch"'),
  })
})

test('outside git, patches that were applied before the queue moved are not dropped as merged', () => {
  const root = run(folder(FILES), 'qgate --apply files')
  const moved = {
    'moved/series': FILES['patches/series'],
    'moved/a.patch': edit(5),
    'moved/b.patch': edit(15),
  }
  write(root, { patches: null, ...moved })
  expect(command(root, 'qgate --queue moved --fix drop')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/when the queue had another path[^]*\[pop-first\]/),
  })
  expect(treeOf(root)).toMatchObject(moved)

  // A new release that really has the first patch replaces the source.
  run(write(root, { 'f.txt': edited(5) }), 'qgate --queue moved --fix drop')
  expect(read(root, 'moved/series')).toBe('b.patch\n')
})

test('a push needs a repository that has a commit', () => {
  const root = folder(FILES)
  git(root, 'init', '-q', '--template=')
  expectRefusal(root, 'qpush', 'Commit it first')
})

test('a pinned upstream is no checkout to push onto', () => {
  const config = 'upstream: { repository: team/app, ref: v1 }\n'
  expectRefusal(
    write(pushed(), { 'patches/qgate.yml': config }),
    'qpush',
    'this command needs a checkout of it',
  )
})

test('with no patch applied, qrename asks which one to rename', () => {
  expect(command(pushed(), 'qrename c.patch')).toEqual({
    code: 1,
    stdout: '',
    stderr: 'qrename: no patch is applied. Name the patch to rename, then its new name.\n',
  })
})

test('a damaged archive on standard input is not imported', () => {
  const root = folder(FILES)
  expect(bundledCommand(root, 'qimport -', {}, gzipSync(edit(25)).subarray(0, 20))).toEqual(refusal('gzip'))
  expect(treeOf(root, [])).toEqual(FILES)
})

test('a config that cannot be read is named by a command that only lists the series', () => {
  expectRefusal(folder({ ...FILES, 'patches/qgate.yml': 'source: [\n' }), 'qseries', 'qgate.yml')
})

test('a stored selection that cannot be read is not taken for an empty one', () => {
  const root = write(pushed(), { '.git/qgate/patches%2Fseries.guards': '+x\n' })
  expectRefusal(root, 'qgate', '"+x"')
})

testPosix('a file whose name is not safe on every system is not saved in a patch', () => {
  const root = write(pushed('qpush'), { 'GIT~1/x': 'x\n' })
  git(root, '-c', 'core.protectNTFS=false', 'add', 'GIT~1')
  expectRefusal(root, 'qrefresh', 'safe on every system')
})
