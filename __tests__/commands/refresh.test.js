// How qnew, qrefresh and qimport write a patch file.
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import {
  commit,
  folder,
  git,
  gitBytes,
  read,
  repository,
  testPosix,
  treeOf,
  write,
} from '../support/folders.js'
import { command } from '../support/run.js'
import { edit, edited, FILE, queue, remove } from '../support/samples.js'
import { headOf, pushedIn, refusal, run, states } from '../support/stack.js'

const hunk = (...args) => edit(...args).replace(/^.*\n.*\n/, '')
const patchIn = (root, name = 'a.patch') => read(root, `patches/${name}`)

testPosix('qnew starts a queue, and its patch brings back every kind of change', () => {
  const root = repository({ 'f.txt': FILE, old: FILE.toUpperCase(), gone: 'x\n', tool: 'y\n' })
  write(root, { old: null, 'd/né w': FILE.toUpperCase(), gone: null, tool: { executable: 'y\n' } })
  write(root, { bin: Buffer.from([0, 255]), link: { link: 'd' }, empty: '' })
  git(root, 'add', '-A')
  const tree = treeOf(write(root, { 'f.txt': edited(5), untracked: 'mine' }))
  run(root, ['qnew', 'a.patch', '-m', 'Why', '-m', 'More'])
  expect(patchIn(root, 'series')).toBe('a.patch\n')
  expect(git(root, 'status', '--porcelain')).toBe('?? patches/\n?? untracked')
  expect(patchIn(root)).toMatch(/^Why\n\nMore\n\ndiff --git [^]*rename from old/)
  expect(treeOf(run(root, 'qpop', 'qpush'))).toEqual(tree)
})

test('qnew takes no folder of patches for a new queue, and no name that would do harm', () => {
  expect(command(repository({ 'patches/x.patch': edit(5) }), 'qnew a')).toEqual(refusal('No queue found'))
  const root = repository(queue('a.patch\n', { unlisted: 'mine' }))
  for (const [name, words] of [
    ['../x', 'leaves'],
    ['qgate.yml', 'reserved'],
    ['x #+y', 'does not allow'],
    ['unlisted', 'exists'],
  ]) {
    expect(command(root, ['qnew', name])).toEqual(refusal(words))
  }
  expect(git(root, 'status', '--porcelain')).toBe('')
})

test('qrefresh keeps the header and the exact hunks with their old numbers, and rewrites a fuzzy one and the diffstat', () => {
  const top = (diffstat) =>
    `From: A <a@example.invalid>\nSubject: [PATCH] Why\n\n---\n${diffstat}\n--- a/f.txt\t2020\n+++ b/f.txt\n`
  const stale = hunk(5).replace('@@ -2,7 +2,7 @@', '@@ -1,7 +1,7 @@ here')
  const root = pushedIn(
    queue('a.patch\n', {
      'a.patch': `${top(' f.txt | 2 +-\n')}${stale}${hunk(25).replace('line 22', 'other')}-- \n2.1\n`,
    }),
    'qpush',
  )
  run(write(root, { 'f.txt': edited(5, 15, 25) }), 'qrefresh')
  const diffstat = ' f.txt | 6 +++---\n 1 file changed, 3 insertions(+), 3 deletions(-)\n'
  expect(patchIn(root).replace(/@@ line.*/g, '@@')).toBe(
    `${top(diffstat)}${stale}${hunk(15)}${hunk(25)}-- \n2.1\n`,
  )
  expect(git(root, 'log', '-1', '--format=%an %s')).toBe('A Why')
})

test('qrefresh honours -p, -R, compression and --source, from any folder', () => {
  const backwards = (at) => edit(at, `line ${at}`, { path: 'x/f.txt', from: `new ${at}` })
  const root = repository(
    queue('a.gz -p2 -R\n', { 'a.gz': gzipSync(backwards(5)) }, { 'src/f.txt': FILE, 'src/g': FILE }),
  )
  run(root, 'qpush --source src')
  git(write(root, { 'src/f.txt': edited(5, 15), 'f.txt': 'outside' }), 'mv', 'src/g', 'src/h')
  expect(command(root, 'qrefresh')).toEqual(refusal('the same --source'))
  run(join(root, 'src'), 'qrefresh --source .')
  expect(String(gunzipSync(read(root, 'patches/a.gz', null)))).toBe(
    `${backwards(5)}${hunk(15, 'line 15', { from: 'new 15' })}diff --git a/x/h b/x/g\nsimilarity index 100%\nrename from x/h\nrename to x/g\n`,
  )
  expect(git(root, 'status', '--porcelain')).toBe(' M f.txt\n M patches/a.gz')
})

test("an amended commit goes into the patch, without the queue's files or the trailers", () => {
  const root = pushedIn(
    queue('a.patch\n', { 'a.patch': `Description: Old\nForwarded: no\n\n${edit(5)}` }),
    'qpush',
  )
  write(root, { 'f.txt': edited(5, 15), 'patches/series': 'a.patch #-x\n' })
  git(root, 'commit', '-qa', '--amend', '-m', 'New\n\nWhy')
  run(root, 'qrefresh')
  expect(patchIn(root)).toBe(`Description: New\n Why\nForwarded: no\n\n${edit(5)}${hunk(15)}`)
  expect(git(root, 'show', '--format=', '--name-only')).toBe('f.txt')
  expect(patchIn(root, 'series')).toBe('a.patch #-x\n')
})

test('a sign-off joins the message, and the fields of the header stay single', () => {
  const header = 'Subject: Why\nForwarded: no\n\n'
  const root = pushedIn(queue('a.patch\n', { 'a.patch': header + edit(5) }), 'qpush')
  git(root, 'commit', '-q', '--amend', '--no-edit', '--signoff')
  expect(patchIn(run(root, 'qrefresh'))).toBe(
    `${header}Signed-off-by: test <test@example.invalid>\n\n${edit(5)}`,
  )
})

test('where the queue shares its folder with the source, a deleted patch is still no source', () => {
  const root = pushedIn({ series: 'a\nb\n', a: edit(5), b: edit(15), 'f.txt': FILE }, 'qpush', 'qdelete b')
  run(write(root, { 'f.txt': edited(5, 25) }), 'qrefresh')
  expect(read(root, 'a')).toBe(edit(5) + hunk(25))
})

testPosix("svn's properties stay with their diff", () => {
  const svn = `${edit(5)}\nProperty changes on: f.txt\n${'_'.repeat(20)}\nAdded: svn:executable\n## -0,0 +1 ##\n+*\n`
  const root = pushedIn(queue('a.patch\n', { 'a.patch': svn }, { made: 'made\n' }), 'qpush')
  expect(patchIn(run(write(root, { made: null }), 'qrefresh'))).toBe(svn + remove('made'))
})

test('an encoded mail is rewritten as a plain patch, with its author', () => {
  const mail = `From: A <a@example.invalid>\nSubject: Why\nMIME-Version: 1.0\nContent-Transfer-Encoding: base64\n\n${btoa(edit(5))}\n`
  const root = write(pushedIn(queue('a.patch\n', { 'a.patch': mail }), 'qpush'), { 'f.txt': edited(6) })
  expect(command(root, 'qrefresh').stderr).toContain('rewritten as a plain patch')
  expect(patchIn(root)).toMatch(/^From: A <a@example.invalid>\nSubject: Why\n\ndiff --git [^]*\+new 6/)
})

test('qrefresh says what fails under another selection', () => {
  const files = queue('a.patch #+x\nb.patch\nc.patch #+y\n', {
    'a.patch': edit(5),
    'b.patch': edit(15),
    'c.patch': edit(25),
  })
  const root = write(pushedIn(files, 'qpush'), { 'f.txt': edited(15, 25).replace('line 5\n', 'mine\n') })
  const { code, stderr } = command(root, 'qrefresh')
  expect(code).toBe(0)
  expect(stderr.match(/^warning: .*/gm)).toEqual([
    'warning: "b.patch" is saved, but fails under another selection: "x".',
    'warning: "b.patch" is saved, but with it "c.patch" can no longer be applied. "qgate --verify all" says why.',
  ])
})

test('an edit to the file of an applied patch is warned of, and never refreshed away', () => {
  const root = write(pushedIn(queue('a.patch\n', { 'a.patch': edit(5) }), 'qpush'), {
    'patches/a.patch': edit(6),
  })
  expect(command(root, 'qseries -v')).toEqual({
    code: 0,
    stdout: '0 A a.patch\n',
    stderr: expect.stringContaining('"a.patch" was edited'),
  })
  expect(command(root, 'qrefresh')).toEqual(refusal('was edited'))
  expect(patchIn(root)).toEqual(edit(6))
  run(write(root, { 'patches/a.patch': `Why\n${edit(5)}`, 'f.txt': edited(5, 15) }), 'qrefresh')
  expect(patchIn(root)).toEqual(`Why\n${edit(5)}${hunk(15)}`)
  expect(command(root, 'qseries -v').stderr).toBe('')
})

describe('commits of the queue', () => {
  const FILES = queue('a.patch\nb.patch\n', { 'a.patch': edit(5), 'b.patch': edit(15) })

  test('are carried along, until a remote branch has them', () => {
    const root = pushedIn(FILES, 'qpush')
    git(
      write(root, { 'patches/series': 'a.patch\nb.patch #-x\n' }),
      'commit',
      '-qam',
      'Guard é\n\nWhy',
      '--author=B <b@example.invalid>',
      '--date=@99 +0100',
    )
    const log = () => git(root, 'log', '-1', '-p', '--format=%an %ad %B')
    const before = log()
    run(write(root, { 'f.txt': edited(5, 25) }), 'qrefresh', 'qpush')
    git(root, 'update-ref', 'refs/remotes/origin/main', 'HEAD~')
    expect(command(root, 'qpop -a')).toEqual(refusal('a remote branch has it'))
    git(root, 'update-ref', '-d', 'refs/remotes/origin/main')
    run(root, 'qpop -a')
    expect(log()).toEqual(before)
    expect(git(root, 'rev-list', '--count', 'HEAD')).toBe('2')
    expect(treeOf(root)).toEqual({ 'f.txt': FILE })
  })

  test('are refused if they change a patched file too, as are such patches of another queue', () => {
    const root = pushedIn(
      { ...FILES, 'other/series': 'c\n', 'other/c': edit(25) },
      'qpush',
      'qpush --queue other',
    )
    expect(command(root, 'qpop')).toEqual(refusal('git qpop --queue other/series'))
    const own = commit(run(root, 'qpop --queue other'), { 'patches/note': '', 'f.txt': edited(5, 35) })
    expect(command(root, 'qrefresh')).toEqual(refusal('both change "f.txt"'))
    expect(headOf(root)).toEqual(own)
  })
})

test('qimport leaves trailers out, refuses what is no patch, and works outside git', () => {
  const made = pushedIn(queue('a.patch\n'), 'qpush')
  const root = folder({
    ...queue(''),
    'x.patch': gitBytes(made, 'format-patch', '-1', '--stdout'),
    prose: 'Hello\n',
  })
  expect(command(root, 'qimport x.patch prose')).toEqual(refusal('prose'))
  expect(patchIn(root, 'series')).toBe('')
  expect(patchIn(run(root, 'qimport x.patch'), 'x.patch')).toBe(
    read(root, 'x.patch').replace(/^Qgate-.*\n/gm, ''),
  )
})

test('among the patches of a pattern, names set the order', () => {
  const root = pushedIn(queue('p/*\n', { 'p/01': edit(5), 'p/03': edit(15) }), 'qpush p/01')
  expect(command(root, 'qguard p/03 +x')).toEqual(refusal('Give it a line of its own: "p/03 #+x"'))
  expect(command(root, 'qnew p/04')).toEqual(refusal('sorts after "p/01" and before "p/03"'))
  expect(command(root, 'qdelete -k p/03')).toEqual(refusal('as long as its file is there'))
  run(root, 'qnew p/02', 'qdelete p/03', 'qnew last')
  expect(patchIn(root, 'series')).toBe('p/*\nlast\n')
  expect(states(root)).toBe('AAA')
})

test('with sources, the selection picks the one to push on', () => {
  const config = 'sources: { v1: one, v2: two }'
  const root = repository(
    queue('a.patch\n', { 'a.patch': edit(5), 'qgate.yml': config }, { 'one/f.txt': FILE, 'two/f.txt': FILE }),
  )
  expect(command(root, 'qpush')).toEqual(refusal('git qselect v1'))
  expect(command(run(root, 'qselect v1', 'qpush'), 'qselect v2')).toEqual(refusal('--reapply'))
  expect(treeOf(run(root, 'qselect --reapply v2'))).toMatchObject({
    'one/f.txt': FILE,
    'two/f.txt': edited(5),
  })
})
