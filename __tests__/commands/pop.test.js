// qpop never drops the only copy of a change, and carries the user's own commits along.
import { join } from 'node:path'
import { commit, folder, git, read, treeOf, write } from '../support/folders.js'
import { command } from '../support/run.js'
import { edit, edited, FILE, queue } from '../support/samples.js'
import { copyOf, headOf, refusal, run, startingFrom, states } from '../support/stack.js'

const pushed = startingFrom(queue('a.patch\nb.patch\n', { 'a.patch': edit(5) }))
const amend = (root, ...flags) => git(root, 'commit', '-q', '--amend', ...flags)
const subjects = (root) => git(root, 'log', '--format=%s').split('\n')

describe('a commit that is the only copy of a change', () => {
  /** The commit has line 15, which no version of the file in git has. */
  let original
  const refreshed = () =>
    copyOf((original ??= run(write(pushed('qpush'), { 'f.txt': edited(5, 15) }), 'qrefresh')))

  test('is kept after its file was reverted, until --overwrite saves it', () => {
    const root = refreshed()
    git(root, 'reset', '-q', '--hard')
    expect(command(root, 'qpop')).toEqual(refusal('run "git qrefresh --overwrite"'))
    expect(command(root, 'qrefresh')).toEqual(refusal('was edited after it was pushed'))
    expect(read(run(root, 'qrefresh --overwrite'), 'patches/a.patch')).toContain('+new 15')
  })

  test('is kept after its file was deleted, until --force drops it, and qundo brings it back', () => {
    const root = write(refreshed(), { 'patches/a.patch': null })
    const head = headOf(root)
    expect(command(root, 'qpop')).toEqual(refusal('is the only copy'))
    expect(command(root, 'qpop --force')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('git qundo'),
    })
    expect(treeOf(root)).toEqual({ 'f.txt': FILE })
    expect(headOf(run(root, 'qundo'))).toBe(head)
    expect(read(run(root, 'qrefresh --overwrite'), 'patches/a.patch')).toContain('+new 15')
  })

  test('is none if git has the file staged, or if the file has only gained a hunk', () => {
    const root = refreshed()
    const saved = read(root, 'patches/a.patch')
    git(root, 'add', 'patches')
    run(copyOf(write(root, { 'patches/a.patch': edit(6) })), 'qpop')
    git(root, 'reset', '-q')
    expect(command(root, 'qpop')).toEqual(refusal('is the only copy'))
    run(write(root, { 'patches/a.patch': saved + edit(30).replace(/^.*\n.*\n/, '') }), 'qpop')
  })

  test('is none for a patch that left the series, as long as its file is there', () => {
    const root = write(refreshed(), { 'patches/series': '' })
    expect(command(write(copyOf(root), { 'patches/a.patch': null }), 'qpop')).toEqual(
      refusal('list the patch in the series again'),
    )
    expect(treeOf(run(root, 'qpop'))).toEqual({ 'f.txt': FILE })
  })

  test('may be one of only a message, unless the user has rewritten the header by hand', () => {
    const root = pushed('qpush', 'qrefresh -m Precious')
    git(root, 'reset', '-q', '--hard')
    expect(command(root, 'qpop')).toEqual(refusal('only copy of its message'))
    expect(command(root, 'qrefresh')).toEqual(refusal('--overwrite'))
    run(write(root, { 'patches/a.patch': `Better\n\n${edit(5)}` }), 'qpop')
  })

  test.each([
    ['this release', (message) => message],
    ['the release whose seal had no author', (message) => message.replace(/:\w+$/, '')],
  ])('may be one of only an author, in a commit of %s', (_, asStored) => {
    const root = pushed('qpush')
    amend(root, '--author=New <new@example.invalid>', '-m', asStored(git(root, 'log', '-1', '--format=%B')))
    expect(command(root, 'qpop')).toEqual(refusal('The author of the commit'))
    expect(read(run(root, 'qrefresh'), 'patches/a.patch')).toBe(
      `From: New <new@example.invalid>\n\n${edit(5)}`,
    )
  })

  test('is still the topmost patch after an amend removed its trailers, until it leaves the series', () => {
    const root = pushed('qpush', 'qpush')
    amend(root, '-m', 'Better')
    expect(command(root, 'qtop').stdout).toBe('b.patch\n')
    expect(command(root, 'qpop')).toEqual(refusal('The message of the commit of "b.patch"'))
    for (const line of ['qpush', 'qnew c', 'qrename c']) {
      expect(command(root, line)).toEqual(refusal('An amend removed the trailers'))
    }
    expect(subjects(run(root, 'qdelete b.patch', 'qpop'))).toEqual(['Better', 'Base'])
  })

  test('is still the topmost patch when the refresh that gave it its trailers back is undone', () => {
    const root = pushed('qpush')
    amend(root, '-m', 'Better')
    expect(states(run(root, 'qrefresh', 'qundo'))).toBe('AU')
  })

  test('is none if git has an older version of each edited file', () => {
    const root = write(pushed('qpush', 'qpush'), { 'patches/a.patch': edit(6), 'patches/b.patch': edit(30) })
    expect(treeOf(run(root, 'qpop -a'))).toEqual({ 'f.txt': FILE })
  })

  test('is seen also where the queue lies in a repository that has no commit yet', () => {
    const root = folder({
      ...queue('a.patch\n', { 'a.patch': edit(5), 'qgate.yml': 'source: lib\n' }),
      'lib/f.txt': FILE,
    })
    for (const top of [root, join(root, 'lib')]) git(top, 'init', '-q')
    commit(join(root, 'lib'))
    write(run(root, 'qpush'), { 'patches/a.patch': edit(6) })
    expect(command(root, 'qpop')).toEqual(refusal('is the only copy'))
  })

  test('is none after somebody else has rebased it', () => {
    const root = pushed('qpush')
    amend(root, '--no-edit')
    expect(git(root, 'log', '-1', '--format=%an %cn')).toBe('qgate test')
    run(root, 'qpop')
  })
})

describe("the user's own commit", () => {
  let original
  beforeAll(() => commit((original = pushed('qpush')), { changelog: FILE }, 'Changelog'))
  const withChangelog = () => copyOf(original)

  test('is carried along if it touches no patched file, and stays out of the patch', () => {
    const root = run(write(withChangelog(), { 'f.txt': edited(5, 15) }), 'qrefresh')
    expect(subjects(root)).toEqual(['Changelog', 'a.patch', 'Base'])
    expect(read(root, 'patches/a.patch')).not.toContain('changelog')
    expect(command(run(root, 'qpush'), 'qpop -a').stdout).toContain('keeping your commit "Changelog"')
    expect(subjects(root)).toEqual(['Changelog', 'Base'])
    expect(treeOf(root)).toEqual({ 'f.txt': FILE, changelog: FILE })
  })

  test('goes below the patch once the patch changes its file', () => {
    const root = run(write(withChangelog(), { changelog: edited(20) }), 'qrefresh')
    expect(subjects(root)).toEqual(['a.patch', 'Changelog', 'Base'])
    expect(treeOf(run(root, 'qpop'))).toEqual({ 'f.txt': FILE, changelog: FILE })
  })

  test.each(['qpop', 'qrefresh', 'qrename c.patch', 'qfold b.patch'])(
    'on a remote branch is rewritten by %s only with --force',
    (line) => {
      const root = withChangelog()
      git(root, 'update-ref', 'refs/remotes/origin/main', 'HEAD')
      expect(command(root, line)).toEqual(refusal('use --force'))
      expect(command(root, `${line} --force`)).toMatchObject({
        code: 0,
        stderr: expect.stringContaining('git push --force-with-lease'),
      })
      expect(subjects(root)[0]).toBe('Changelog')
    },
  )

  test('is refused if it is a merge', () => {
    const root = pushed('qpush')
    const side = git(root, 'commit-tree', '-p', 'HEAD~', '-m', 'Side', 'HEAD~^{tree}')
    git(root, 'merge', '-q', side)
    expect(command(root, 'qpop --force')).toEqual(refusal('a merge cannot be carried'))
    expect(states(root)).toBe('AU')
  })
})
