// qrename, qfold, qpush --move, qdiff, and qimport from standard input. hg-peer.test.js compares them with Mercurial.
import { join } from 'node:path'
import { commit, folder, git, read, testPosix, treeOf, write } from '../support/folders.js'
import { bundledCommand, command } from '../support/run.js'
import { create, edit, edited, queue } from '../support/samples.js'
import { headOf, refusal, run, startingFrom } from '../support/stack.js'

const mail = (author, subject, diff) =>
  `From ${'0'.repeat(40)} Mon Sep 17 00:00:00 2001\nFrom: ${author} <${author}@example.invalid>\nSubject: [PATCH] ${subject}\n\n---\n${diff}`
const pushed = startingFrom(
  queue('a.patch # why a\nb.patch\nc.patch #-x # why c\n', {
    'a.patch': mail('ann', 'First', edit(5)),
    'b.patch': mail('bob', 'Second', edit(15) + create('d/made')),
    'c.patch': edit(25),
  }),
)

test.each(['qrename new.patch', 'qrename c.patch sub/', 'qfold b.patch', 'qpush --move c.patch'])(
  'git qundo takes back %s',
  (line) => {
    const root = pushed('qpush')
    const state = () => ({
      head: headOf(root),
      files: treeOf(root, ['.git']),
      status: git(root, 'status', '--porcelain'),
    })
    const before = state()
    run(root, line)
    expect(state()).not.toEqual(before)
    run(root, 'qundo')
    expect(state()).toEqual(before)
  },
)

test('qrename keeps a patch applied below others, with its line, its author and any uncommitted edit', () => {
  const root = write(pushed('qpush', 'qpush -a'), { 'f.txt': 'mine' })
  run(root, 'qrename a.patch sub/', 'qrename last.patch')
  expect(read(root, 'patches/series')).toBe('sub/a.patch # why a\nb.patch\nlast.patch #-x # why c\n')
  expect(git(root, 'log', '-3', '--format=%an %s')).toBe('qgate last.patch\nbob Second\nann First')
  expect(command(root, 'qseries -v')).toEqual({
    code: 0,
    stdout: '0 A sub/a.patch\n1 A b.patch\n2 A last.patch\n',
    stderr: '',
  })
  expect(read(root, 'f.txt')).toBe('mine')
  run(write(root, { 'f.txt': edited(5, 15, 25) }), 'qpop -a')
})

test('qfold keeps both messages and credits both authors', () => {
  const root = pushed('qpush', 'qfold b.patch')
  expect(git(root, 'log', '-1', '--format=%an: %B')).toMatch(
    /^ann: First\n\nSecond\n\nCo-authored-by: bob <bob@example.invalid>\nQgate-Patch: a.patch\n/,
  )
  expect(git(root, 'status', '--porcelain')).toBe(' M patches/a.patch\n D patches/b.patch\n M patches/series')
  expect(treeOf(run(root, 'qpop', 'qpush'))).toEqual({ 'f.txt': edited(5, 15), 'd/made': 'made\n' })
})

test('qfold -m replaces the messages, and still credits the author', () => {
  expect(read(pushed('qpush', 'qfold b.patch -m Both'), 'patches/a.patch')).toContain(
    'Subject: [PATCH] Both\n\nCo-authored-by: bob <bob@example.invalid>\n---\n',
  )
})

test('qdiff shows what a refresh would save, by paths from the current folder, and changes nothing', () => {
  const root = write(pushed('qpush', 'qpush'), { 'd/made': 'mine\n', 'patches/series': 'a.patch\nb.patch\n' })
  const status = git(root, 'status', '--porcelain')
  expect(bundledCommand(root, 'qdiff').stdout.trimEnd()).toBe(git(root, 'diff', 'HEAD~', 'd', 'f.txt'))
  expect(command(join(root, 'd'), 'qdiff --stat .').stdout).toMatch(/^ d\/made \| 1 \+\n 1 file changed/)
  expect(command(root, 'qdiff ../elsewhere')).toEqual(refusal('outside the source'))
  expect(git(root, 'status', '--porcelain')).toBe(status)
})

describe('qimport from standard input', () => {
  const [one, two] = [mail('ann', 'net: fix a leak in foo.c', edit(5)), mail('bob', 'Zoë/2', edit(15))]
  const importing = (line, input) => {
    const root = folder(queue(''))
    return { root, ...bundledCommand(root, line, {}, input) }
  }

  test('makes a patch of each mail but the cover letter, named after its subject', () => {
    const { root } = importing(
      'qimport',
      mail('ann', 'Cover', '').replace('[PATCH]', '[PATCH 0/2]') + one + two,
    )
    expect(treeOf(join(root, 'patches'))).toEqual({
      series: Buffer.from('net-fix-a-leak-in-foo.c.patch\nZoë-2.patch\n').toString('latin1'),
      'net-fix-a-leak-in-foo.c.patch': one,
      'Zoë-2.patch': Buffer.from(two).toString('latin1'),
    })
  })

  test('skips the cover letter of a single patch too', () => {
    const { root } = importing('qimport', mail('ann', 'Cover', '').replace('[PATCH]', '[PATCH 0/1]') + one)
    expect(read(root, 'patches/net-fix-a-leak-in-foo.c.patch')).toBe(one)
  })

  test('makes one patch with --name', () => {
    expect(read(importing('qimport - -n both', one + two).root, 'patches/both')).toBe(one + two)
  })

  test.each([
    ['', 'pipe a mail'],
    ['Hello\n', 'no diff'],
    [edit(5), 'Give it a name with --name'],
  ])('refuses %j', (input, words) => {
    expect(importing('qimport', input)).toMatchObject(refusal(words))
  })
})

describe('a patch file that something else uses', () => {
  const FILES = queue('a.patch\nb.patch\n')

  testPosix.each([
    ['a series beside it', { 'patches/vendor.series': 'a.patch\n' }],
    ['a pattern of a series above it', { 'all.series': 'patches/a.*\n' }],
    ['a link in another queue', { 'v2/a.patch': { link: '../patches/a.patch' } }],
    [
      'a series through a link to its folder',
      { 'v2/series': 'old/a.patch\n', 'v2/old': { link: '../patches' } },
    ],
  ])('stays for %s', (_, others) => {
    const root = write(pushed(), { ...FILES, ...others })
    expect(command(root, 'qdelete a.patch b.patch').stdout).toBe('unlisting a.patch\ndeleting b.patch\n')
    expect(read(root, 'patches/a.patch')).toBe(FILES['patches/a.patch'])
    expect(read(root, 'patches/series')).toBe('')
  })

  testPosix('is copied by qrename, also outside git, and a link stays a link', () => {
    const root = folder({ ...FILES, 'patches/b.patch': { link: 'a.patch' } })
    run(root, 'qrename a.patch c.patch', 'qrename b.patch sub/')
    expect(treeOf(join(root, 'patches'))).toEqual({
      series: 'c.patch\nsub/b.patch\n',
      'a.patch': FILES['patches/a.patch'],
      'c.patch': FILES['patches/a.patch'],
      'sub/b.patch': { link: '../a.patch' },
    })
  })
})

test('deleting the last patch that a pattern matches warns that the gate will fail', () => {
  const root = folder(queue('*.patch\n', { 'a.patch': edit(5) }))
  expect(command(root, 'qdelete a.patch').stderr).toContain('the pattern "*.patch" matches nothing now')
  expect(command(root, 'qgate').code).toBe(1)
})

testPosix('a patch file stays if it is listed by a series that is a link to another folder', () => {
  const root = folder({
    ...queue('a.patch\n', { 'a.patch': edit(5), 'series.conf': { link: '../lists/stable' } }),
    'lists/stable': 'a.patch\n',
  })
  expect(command(root, 'qdelete a.patch').stderr).toContain('stays, because "patches/series.conf" uses it')
  expect(read(root, 'patches/a.patch')).toBe(edit(5))
})

testPosix('a series that leads out of the workspace is not read, and does not stop a deletion', () => {
  const outside = join(folder({ list: 'a.patch\n' }), 'list')
  const root = folder(queue('a.patch\n', { 'a.patch': edit(5), 'series.conf': { link: outside } }))
  expect(treeOf(run(root, 'qdelete a.patch'), [])).not.toHaveProperty(['patches/a.patch'])
})

test('a new patch is kept, with a warning, when the other selections cannot be tried', () => {
  const root = pushed('qpush')
  commit(root, { 'f.txt': 'rewritten\n' })
  expect(command(write(root, { 'f.txt': 'mine\n' }), 'qnew n.patch')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('warning: the other selections were not tried.'),
  })
  expect(read(root, 'patches/n.patch')).toContain('+mine')
})
