// States that a command refuses, with the cause, and without changing anything. More are under ../cases/refusals/.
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

test('a message that holds a diff is not saved', () => {
  expectRefusal(pushed('qpush'), ['qrefresh', '-m', edit(25)], 'Part of the message would be read as a diff')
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

test('a damaged archive on standard input is not imported', () => {
  const root = folder(FILES)
  expect(bundledCommand(root, 'qimport -', {}, gzipSync(edit(25)).subarray(0, 20))).toEqual(refusal('gzip'))
  expect(treeOf(root, [])).toEqual(FILES)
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
