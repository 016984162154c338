// Reading, merging and refreshing patches of unusual forms, through the commands.
import { folder, read, repository, write } from '../support/folders.js'
import { command } from '../support/run.js'
import { create, edit, edited, FILE, move, queue } from '../support/samples.js'

const only = (patch, source, more) => queue('a.patch\n', { 'a.patch': patch, ...more }, source)
const hunkOf = (diff) => diff.slice(diff.indexOf('@@'))
const withCrlf = (text) => text.replaceAll('\n', '\r\n')
const TWO_HUNKS = edit(10) + hunkOf(edit(30))

test('a hunk that ends before its first change is malformed', () => {
  const root = folder(only('--- a/f.txt\n+++ b/f.txt\n@@ -1,3 +1,3 @@\n line 1\n line 2\n'))
  const { code, stdout, stderr } = command(root, ['qgate'])
  expect(code).toBe(1)
  expect(stdout + stderr).toContain('a.patch:3:1: error: This hunk is cut short before its change.')
})

test.each([
  ['beyond a hunk that is certain does not count', (copy) => edited(10, 30) + copy, 'All of "a.patch" is'],
  ['on its own side of that hunk casts doubt', (copy) => copy + edited(10, 30), 'looks like its old side'],
])('code like the old side of an applied hunk %s', (_, sourceWith, message) => {
  const copy = 'line 7\nline 8\nother\nline 10\nline 11\nline 12\nline 13\n'
  const root = folder(only(TWO_HUNKS, { 'f.txt': sourceWith(copy) }))
  const { stdout, stderr } = command(root, ['qgate', '--verify', 'all'])
  expect(stdout + stderr).toContain(message)
})

test('where two sources disagree, the corrected line numbers are those of the first', () => {
  const sources = { 'one/f.txt': `x\n${FILE}`, 'two/f.txt': `x\nx\n${FILE}` }
  const root = folder(only(edit(10), sources, { 'qgate.yml': 'sources: { v1: one, v2: two }\n' }))
  expect(command(root, ['qgate', '--fix', 'offsets']).code).toBe(0)
  expect(read(root, 'patches/a.patch')).toBe(edit(10).replace('-7,7 +7,7', '-8,7 +8,7'))
})

test('a refresh is suggested only if the patch applies under the selections that were not tried', () => {
  const outputWith = (line) => {
    const patches = { 'a.patch': edit(line, 'a').replace(' line 7', ' other'), 'b.patch': edit(10) }
    const source = { 'f.txt': FILE.replace('line 7\n', 'other\n') }
    const root = folder(queue('a.patch #+x\nb.patch\n', patches, source))
    const { stdout, stderr } = command(root, ['qgate', '--verify', 'selection'])
    expect(stdout + stderr).toContain('[fuzzy-hunk]')
    return stdout + stderr
  }
  expect(outputWith(30)).toContain('--fix refresh')
  expect(outputWith(10)).not.toContain('--fix refresh')
})

test('a merge marks each rejected hunk, and stops at a new file or a rename that the source may have', () => {
  const renaming = `${move('old.txt', 'new.txt')}--- a/old.txt\n+++ b/new.txt\n${hunkOf(edit(10))}`
  const patch = `${TWO_HUNKS}diff --git a/g b/g\nnew file mode 100755\n${create('g')}${renaming}`
  const theirs = FILE.replace(/line (10|30)/g, 'up $1')
  const root = repository(only(patch, { 'f.txt': theirs, g: 'made\n', 'new.txt': edited(10) + FILE }))
  const { code, stdout, stderr } = command(root, ['qpush', '--merge'])
  expect(code).toBe(1)
  expect(read(root, 'f.txt')).toBe(
    theirs.replace(/up (\d+)/g, '<<<<<<< HEAD\n$&\n=======\nnew $1\n>>>>>>> a.patch'),
  )
  expect(stdout + stderr).toContain('conflict in g: the source may have this change already')
  expect(read(root, 'g')).toBe('made\n')
  expect(stdout + stderr).toContain('conflict in new.txt: the source may have this change already')
  expect(read(root, 'new.txt')).toContain('=======\nnew 10\n>>>>>>> a.patch\n')
})

test('a refresh keeps the CRs in hunks, and gives hunks to a rename that had none', () => {
  const withCrInHunk = (diff) => diff.replace(/(line|new) \d+$/gm, '$&\r')
  const patch = withCrInHunk(edit(10)) + move('old.txt', 'new.txt')
  const root = repository(only(patch, { 'f.txt': withCrlf(FILE), 'old.txt': FILE }))
  command(root, ['qpush'])
  write(root, { 'f.txt': withCrlf(FILE.replace('line 10', 'new 99')), 'new.txt': edited(20) })
  expect(command(root, ['qrefresh']).code).toBe(0)
  const refreshed = read(root, 'patches/a.patch')
  expect(refreshed).toContain(withCrInHunk(edit(10, 'new 99')))
  expect(refreshed).toMatch(/rename to new.txt\n.*\n-line 20\n\+new 20\n/s)
})

test('a diff that a refresh adds to a patch saved with CRLF gets CRLF too', () => {
  const root = repository(only(withCrlf(edit(10)), { 'g.txt': FILE }))
  command(root, ['qpush'])
  write(root, { 'g.txt': edited(20) })
  expect(command(root, ['qrefresh']).code).toBe(0)
  const refreshed = read(root, 'patches/a.patch')
  expect(refreshed).toContain('-line 20\r\n+new 20\r\n')
  expect(refreshed).not.toMatch(/[^\r]\n/)
})
