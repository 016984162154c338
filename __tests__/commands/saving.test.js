// What qnew and qrefresh put into a patch, and what they say of the rest.
import { join } from 'node:path'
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
import { edit, edited, FILE, queue } from '../support/samples.js'
import { copyOf, pushedIn, refusal, run } from '../support/stack.js'
import { collectGarbage, stateOf } from '../support/states.js'

test('each file that enters or leaves a patch is named, and so is what stays out', () => {
  const root = pushedIn(queue('', {}, { g: FILE, '.gitignore': '*.diff\n' }))
  expect(command(root, 'qnew a.diff').stderr.split('\n')).toEqual([
    expect.stringContaining('"a.diff" is empty'),
    expect.stringContaining('git ignores "patches/a.diff"'),
    '',
  ])
  expect(command(write(root, { 'f.txt': edited(5), forgotten: '' }), 'qrefresh')).toMatchObject({
    stdout: 'refreshing a.diff\nadding f.txt to a.diff\n',
    stderr: expect.stringContaining('until you "git add" them: "forgotten"'),
  })
  expect(command(write(root, { 'f.txt': FILE, g: edited(5) }), 'qrefresh').stdout).toBe(
    'refreshing a.diff\nadding g to a.diff\nremoving f.txt from a.diff\n',
  )
})

test('a Debian queue takes in nothing of debian/, but keeps what a patch already has', () => {
  const old = edit(5, 'new 5', { path: 'debian/rules' })
  const files = { 'debian/patches/series': 'a\n', 'debian/patches/a': old, 'debian/rules': FILE }
  const root = pushedIn({ ...files, 'debian/changelog': '1\n', 'f.txt': FILE }, 'qpush')
  write(root, { 'debian/changelog': '2\n', 'f.txt': edited(5) })
  expect(command(root, 'qrefresh').stderr).toContain('"debian/changelog"')
  expect(read(root, 'debian/patches/a')).toBe(old + edit(5).replace('@@\n', '@@ line 1\n'))
  expect(git(root, 'status', '--porcelain')).toBe(' M debian/changelog\n M debian/patches/a')
})

test('a source that git ignores is refused', () => {
  const root = pushedIn(queue('', {}, { '.gitignore': 'modules\n', 'modules/widget/f.txt': FILE }))
  expect(command(root, 'qnew a --source modules/widget')).toEqual(refusal('git ignores the source'))
  expect(read(root, 'patches/series')).toBe('')
})

test('edits in a submodule are warned of, and so is its pointer once it is the source', () => {
  const root = pushedIn(queue('a.patch\n', { 'a.patch': edit(5) }))
  git(root, 'submodule', '-q', 'add', repository({ 'f.txt': FILE }), 'src')
  commit(root)
  expect(command(root, 'qpush --source src').stderr).toContain('Do not commit that pointer')
  run(root, 'qpop --source src')
  expect(command(write(root, { 'src/f.txt': edited(15) }), 'qnew b.patch').stderr).toContain(
    'the changes in the submodule "src" are not in the patch',
  )
})

test("the user's diff settings do not change what is written", () => {
  const spaced = FILE.replace('line 20', '')
  const plain = pushedIn(
    queue('a.patch\n', { 'a.patch': edit(5) }, { g: spaced, one: `1\n${FILE}`, two: FILE.toUpperCase() }),
    'qpush',
  )
  write(plain, { 'f.txt': edited(5, 15), g: spaced.replace('line 21', 'x'), é: 'new\n', bin: `\0${FILE}` })
  write(plain, { one: null, two: null, uno: `un\n${FILE}`, dos: `2\n${FILE.toUpperCase()}` })
  git(plain, 'add', '-A')
  const tuned = write(copyOf(plain), { '.git/mine': '* -diff\n' })
  const settings = `[core]\nabbrev = 20\nquotePath = false\ncompression = 0\nbigFileThreshold = 1\nattributesFile = .git/mine\n[diff]\nrenameLimit = 1\nsuppressBlankEmpty\nnoprefix\ncontext = 9\nalgorithm = patience\n`
  write(tuned, { '.git/config': read(tuned, '.git/config') + settings })
  expect(command(tuned, 'qrefresh', { GIT_DIFF_OPTS: '-u5' }).code).toBe(0)
  expect(read(tuned, 'patches/a.patch')).toBe(read(run(plain, 'qrefresh'), 'patches/a.patch'))
  expect(read(tuned, 'patches/a.patch').match(/^rename from/gm)).toHaveLength(2)
})

test('a changed line end is saved in a file that git does not convert, though it converts all others', () => {
  const attributes = { '.gitattributes': '* text=auto\nf.txt -text\n' }
  const root = pushedIn(queue('a.patch\n', { 'a.patch': edit(5) }, attributes), 'qpush')
  const HOME = folder({ '.gitconfig': '[core]\nautocrlf = input\n', '.config/git/attributes': '* text\n' })
  write(root, { 'f.txt': edited(5).replace('line 15\n', 'line 15\r\n') })
  expect(command(root, 'qrefresh', { HOME }).code).toBe(0)
  expect(read(root, 'patches/a.patch')).toContain('\n-line 15\n+line 15\r\n')
})

test('a staged version that qnew replaces can be brought back after git gc', () => {
  const root = pushedIn(queue(''))
  git(write(root, { 'f.txt': edited(5) }), 'add', 'f.txt')
  const before = stateOf(write(root, { 'f.txt': edited(15) }))
  collectGarbage(run(root, 'qnew a.patch'))
  expect(stateOf(run(root, 'qundo'))).toEqual(before)
  expect(git(root, 'show', ':f.txt')).toContain('new 5')
})

test('an unfinished cherry-pick is not saved in the patch, even if its ref is no file', () => {
  const root = pushedIn(queue('a.patch\n'), 'qpush')
  // The git of the tests may have no reftable, and a packed ref is no file of its own either.
  write(root, { '.git/packed-refs': `${git(root, 'rev-parse', 'HEAD')} CHERRY_PICK_HEAD\n` })
  expect(command(root, 'qrefresh')).toEqual(refusal('"git cherry-pick" is under way'))
})

describe('a file of several commits', () => {
  let original
  beforeAll(() => {
    original = pushedIn({ 'f.txt': FILE, 'g.txt': FILE })
    const commitAs = (author, files) => {
      git(write(original, files), 'add', '-A')
      git(original, 'commit', '-qm', `By ${author}`, `--author=${author} <${author}@example.invalid>`)
    }
    commitAs('one', { 'g.txt': edited(5) })
    commitAs('two', { 'f.txt': edited(5), tool: FILE })
    commitAs('three', { 'f.txt': edited(5, 25), tool: edited(6) })
    const mails = gitBytes(original, 'format-patch', '-3', '--stdout')
    git(original, 'reset', '-q', '--hard', 'HEAD~3')
    commit(original, { 'patches/series': 'a.patch\n', 'patches/a.patch': mails })
  })
  const pushed = () => run(copyOf(original), 'qpush')

  /** Applies the refreshed file with `git am`, and gives each author's added lines. Their diffstats must be git's. */
  function linesByAuthor(root) {
    const tree = treeOf(root)
    run(root, 'qpop')
    const base = git(root, 'rev-parse', 'HEAD')
    git(root, 'am', '-q', join(root, 'patches/a.patch'))
    expect(treeOf(root)).toEqual(tree)
    const diffstats = (text) => text.match(/^---\n( .*\n)+/gm)
    expect(diffstats(read(root, 'patches/a.patch'))).toEqual(
      diffstats(git(root, 'format-patch', '--stdout', base)),
    )
    const commits = git(root, 'log', '-p', '-M', '--format=%x00%an', `${base}..`).split('\0').slice(1)
    return Object.fromEntries(
      commits.map((text) => [
        text.split('\n', 1)[0],
        text.match(/(?<=^\+)(new|mine).*|^new mode|^rename to.*/gm),
      ]),
    )
  }

  testPosix('keeps each change with its author through a new mode, a rename and an edit', () => {
    const root = write(pushed(), { tool: { executable: edited(6) }, 'f.txt': edited(5, 15, 25) })
    git(root, 'mv', 'g.txt', 'h.txt')
    expect(linesByAuthor(run(root, 'qrefresh'))).toEqual({
      one: ['new 5'],
      two: ['new 5'],
      three: ['new 15', 'new 25', 'rename to h.txt', 'new mode', 'new 6'],
    })
  })

  test('loses a commit that has no change left, with a warning', () => {
    const root = write(pushed(), { 'g.txt': FILE })
    expect(command(root, 'qrefresh').stderr).toContain('the commit "By one" has no change left')
    expect(linesByAuthor(root)).toEqual({ two: ['new 5'], three: ['new 25', 'new 6'] })
  })

  test('gets a resolution in the commit that had the conflict', () => {
    const root = copyOf(original)
    commit(root, { 'f.txt': FILE.replace('line 5\n', 'theirs\n') })
    expect(command(root, 'qpush --merge').code).toBe(1)
    run(write(root, { 'f.txt': edited(25).replace('line 5\n', 'mine\n') }), 'qrefresh')
    expect(linesByAuthor(root)).toEqual({ one: ['new 5'], two: ['mine'], three: ['new 25', 'new 6'] })
  })
})
