// qpush --merge and --abort, and patch commits that git itself has rebased or merged.
import { commit, git, read, repository, testPosix, treeOf, write } from '../support/folders.js'
import { command, patching } from '../support/run.js'
import { create, edit, edited, FILE, queue, remove } from '../support/samples.js'
import { copyOf, headOf, refusal, run, startingFrom, states } from '../support/stack.js'

const hunk = (...args) => edit(...args).replace(/^.*\n.*\n/, '')
const UPSTREAM = `a\nb\n${FILE.replace('line 15\n', 'theirs\n')}`

describe('qpush --merge', () => {
  const FILES = queue('a.patch\nb.patch\nc.patch\n', { 'b.patch': edit(5) + hunk(15) }, { 'f.txt': UPSTREAM })
  let conflicted, output
  beforeAll(() => {
    conflicted = repository(FILES)
    output = command(conflicted, 'qpush --merge')
  })

  test('marks the conflict where it belongs, and qrefresh finishes', () => {
    const root = copyOf(conflicted)
    expect(output).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('applying a.patch\nmerging b.patch\nconflict in f.txt\n'),
    })
    const around = (middle) => `a\nb\n${edited(5).replace('line 15\n', middle)}`
    const staged = (stage) => `${git(root, 'show', `:${stage}:f.txt`)}\n`
    expect(read(root, 'f.txt')).toBe(around('<<<<<<< HEAD\ntheirs\n=======\nnew 15\n>>>>>>> b.patch\n'))
    expect({ base: staged(1), ours: staged(2), theirs: staged(3) }).toEqual({
      base: around('line 15\n'),
      ours: around('theirs\n'),
      theirs: around('new 15\n'),
    })
    expect(command(root, 'qpop')).toEqual(refusal('The merge of "b.patch" is unfinished'))
    expect(command(root, 'qseries').stderr).toContain('unfinished')
    expect(command(write(root, { 'f.txt': around('=======\nboth\n') }), 'qrefresh')).toEqual(
      refusal('markers remain in "f.txt"'),
    )
    run(write(root, { 'f.txt': around('both\n') }), 'qrefresh', 'qpush')
    expect(read(root, 'patches/b.patch')).toEqual(
      edit(5) + hunk(15, 'both', { from: 'theirs' }).replace('-12,7 +12,7', '-14,7 +14,7'),
    )
    expect(git(root, 'status', '--porcelain')).toBe(' M patches/b.patch')
  })

  test('a state that cannot be read is not taken for no merge', () => {
    const unreadable = patching(`
      const { readFileSync } = fs
      fs.readFileSync = (path, ...rest) => {
        if (!String(path).endsWith('merge.json')) return readFileSync(path, ...rest)
        throw Object.assign(new Error('EACCES: permission denied'), { code: 'EACCES', syscall: 'open' })
      }`)
    expect(command(copyOf(conflicted), 'qpush --abort', unreadable).stderr).toContain('EACCES')
  })

  const MARKER_LIKE = '<<<<<<< HEAD\n+x\n+=======\n+y\n+>>>>>>> topic'
  test.each([
    ['another file', edit(15) + create('fixture', MARKER_LIKE).replace('+1 @@', '+1,5 @@')],
    ['the same file', edit(5, MARKER_LIKE).replace('+2,7', '+2,11') + hunk(15)],
  ])('lines like markers that the patch adds to %s do not excuse real ones', (_, patch) => {
    const root = repository(queue('b.patch\n', { 'b.patch': patch }, { 'f.txt': UPSTREAM }))
    expect(command(root, 'qpush --merge').stdout).toContain('conflict in f.txt\n')
    const conflict = '<<<<<<< HEAD\ntheirs\n=======\nnew 15\n>>>>>>> b.patch\n'
    const merged = read(root, 'f.txt')
    for (const leftOver of [conflict, 'theirs\n=======\n']) {
      write(root, { 'f.txt': merged.replace(conflict, leftOver) })
      expect(command(root, 'qrefresh')).toEqual(refusal('markers remain in "f.txt"'))
    }
    run(write(root, { 'f.txt': merged.replace(conflict, 'both\n') }), 'qrefresh')
    expect(read(root, 'patches/b.patch')).toContain(MARKER_LIKE)
  })

  test('qdiff shows the resolution as a refresh would save it', () => {
    const root = write(copyOf(conflicted), { 'f.txt': UPSTREAM.replace('theirs', 'both') })
    expect(command(root, 'qdiff').stdout).toContain('\n-theirs\n+both\n')
  })

  test('a resolution that was committed is refused, and the advice leads on', () => {
    const root = copyOf(conflicted)
    const start = headOf(root).slice(0, 12)
    commit(root, { 'f.txt': UPSTREAM.replace('theirs', 'both') })
    expect(command(root, 'qrefresh')).toEqual(refusal(`run "git reset --soft ${start}" and refresh again`))
    git(root, 'reset', '--soft', start)
    expect(read(run(root, 'qrefresh'), 'patches/b.patch')).toContain('\n-theirs\n+both\n')
  })

  test('a patch file that was edited during the merge is replaced only with --overwrite', () => {
    const files = { 'f.txt': UPSTREAM.replace('theirs', 'both'), 'patches/b.patch': edit(30) }
    const root = write(copyOf(conflicted), files)
    expect(command(root, 'qrefresh')).toEqual(refusal('was edited during the merge'))
    expect(read(root, 'patches/b.patch')).toBe(edit(30))
    expect(read(run(root, 'qrefresh --overwrite'), 'patches/b.patch')).toContain('\n-theirs\n+both\n')
  })

  test('a merge that was reset away does not empty the patch, and --abort ends it', () => {
    const root = copyOf(conflicted)
    git(root, 'reset', '-q', '--hard')
    expect(command(root, 'qrefresh')).toEqual(refusal('would empty it'))
    expect(states(run(root, 'qpush --abort'))).toBe('AUU')
    expect(command(root, 'qpush --abort').code).toBe(1)
  })

  test('after git reset --hard, later work is neither taken for the resolution nor wiped by --abort', () => {
    const root = copyOf(conflicted)
    git(root, 'reset', '-q', '--hard')
    const later = UPSTREAM.replace('line 30', 'later work')
    expect(command(write(root, { 'f.txt': later }), 'qrefresh')).toEqual(refusal('git has taken the merge'))
    expect(command(root, 'qpush --abort')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('"f.txt" was edited after the merge began'),
    })
    expect(read(root, 'f.txt')).toBe(later)
  })

  test("--abort leaves a conflict of git's own alone", () => {
    const root = repository(FILES)
    git(write(root, { 'f.txt': 'stashed\n' }), 'stash', '-q')
    commit(root, { 'f.txt': `c\n${UPSTREAM}` })
    command(root, 'qpush --merge')
    git(root, 'reset', '-q', '--hard')
    expect(() => git(root, 'stash', 'pop')).toThrow()
    expect(read(run(write(root, { 'f.txt': 'resolved\n' }), 'qpush --abort'), 'f.txt')).toBe('resolved\n')
  })

  test('a file of several commits shows their combined result, and every conflict', () => {
    const mail = (diff) => `From ${'0'.repeat(40)} Mon Sep 17 00:00:00 2001\nSubject: Try\n\n---\n${diff}\n`
    const second = edit(15, 'second', { from: 'first' }) + hunk(25) + hunk(35)
    const source = FILE.replace('line 15', 'theirs').replace('line 25', 'other')
    const root = repository(
      queue('a.patch\n', { 'a.patch': mail(edit(15, 'first')) + mail(second) }, { 'f.txt': source }),
    )
    expect(command(root, 'qpush --merge').code).toBe(1)
    const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> a.patch`
    expect(read(root, 'f.txt')).toBe(
      edited(35)
        .replace('line 15', conflict('theirs', 'second'))
        .replace('line 25', conflict('other', 'new 25')),
    )
    expect(`${git(root, 'show', ':3:f.txt')}\n`).toBe(edited(25, 35).replace('line 15', 'second'))
  })

  testPosix('git mergetool finds the conflict when rerere is on', () => {
    const root = repository({})
    git(root, 'config', 'rerere.enabled', 'true')
    commit(root, FILES)
    command(root, 'qpush --merge')
    const settings = ['-c', 'mergetool.t.cmd=cp "$REMOTE" "$MERGED"', '-c', 'mergetool.t.trustExitCode=true']
    git(root, ...settings, 'mergetool', '-y', '-t', 't')
    expect(read(root, 'f.txt')).toBe(`a\nb\n${edited(5, 15)}`)
  })

  test('begins no merge for a patch that the source has', () => {
    const root = repository(queue('a.patch\n', { 'a.patch': edit(5) }, { 'f.txt': edited(5) }))
    expect(command(root, 'qpush --merge')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('would change nothing'),
    })
    run(root, 'qdelete a.patch')
  })

  test('exits 0 when only the context differs', () => {
    const root = repository(queue('a.patch --fuzz=0\n', { 'a.patch': edit(17) }, { 'f.txt': UPSTREAM }))
    expect(read(run(root, 'qpush --merge', 'qrefresh'), 'f.txt')).toBe(UPSTREAM.replace('line 17', 'new 17'))
  })

  test('shows files that came, went or are binary, and --abort takes all back but other edits', () => {
    const maker = repository({ bin: '\0old' })
    const binary = `${git(write(maker, { bin: '\0new' }), 'diff', '--binary')}\n\n`
    const patch =
      binary + create('there') + remove('changed') + edit(5, 'x', { path: 'absent' }) + create('d/fits')
    const root = repository(
      queue('a.patch\n', { 'a.patch': patch }, { there: 'other\n', changed: 'other\n', bin: '\0other' }),
    )
    const before = treeOf(write(root, { 'f.txt': 'mine' }))
    expect(command(root, 'qpush --merge').code).toBe(1)
    expect(git(root, 'status', '--porcelain').split('\n')).toEqual([
      'DU absent',
      'AA bin',
      'UD changed',
      'A  d/fits',
      ' M f.txt',
      'AA there',
    ])
    write(root, { absent: null, changed: null, there: 'both\n' })
    expect(command(root, 'qrefresh')).toEqual(refusal('"bin" is not settled'))
    expect(treeOf(run(root, 'qpush --abort'))).toEqual(before)
    expect(git(root, 'status', '--porcelain')).toBe(' M f.txt')
  })
})

const withOnePatch = startingFrom(queue('a.patch\n', { 'a.patch': edit(5) }))

describe.each([
  ['this release', (root) => run(root, 'qpush')],
  [
    'the first release',
    (root) =>
      commit(
        root,
        { 'f.txt': edited(5) },
        'a.patch\n\nQgate-Patch: a.patch\nQgate-Queue: patches/series\nQgate-Seal: 1:f04bb89a275efb5086a8',
      ),
  ],
])('a commit of %s', (_, push) => {
  let pushed
  beforeAll(() => {
    pushed = withOnePatch()
    push(pushed)
  })

  function rebased(upstream) {
    const root = copyOf(pushed)
    git(root, 'checkout', '-qb', 'upstream', 'HEAD~')
    commit(root, upstream)
    git(root, 'rebase', '-q', '-X', 'theirs', 'upstream', 'main')
    return root
  }

  test.each([
    ['a conflict that was resolved for its side', { 'f.txt': FILE.replace('line 5\n', 'other\n') }],
    ['a rename', { 'f.txt': null, 'g.txt': FILE }],
  ])('is popped after %s only once it is refreshed', (_, upstream) => {
    const root = rebased(upstream)
    const [tree, head] = [treeOf(root), headOf(root)]
    expect(command(root, 'qpop')).toEqual(refusal('was rebased to where its patch file no longer applies'))
    expect(headOf(root)).toEqual(head)
    expect(treeOf(run(root, 'qrefresh', 'qpop', 'qpush'))).toEqual(tree)
  })

  test('is popped after a rebase that also brought a new patch file', () => {
    const root = rebased({ 'f.txt': edited(30), 'patches/a.patch': edit(6) })
    expect(command(root, 'qseries -v').stderr).toContain('was edited')
    expect(read(run(root, 'qpop'), 'f.txt')).toBe(edited(30))
  })
})

test('a rebased commit of the first release pops, though its message is read otherwise today', () => {
  const header = 'Subject: Why\n\nFrom: A <a@example.invalid>\n\nBecause.\n'
  const root = repository(queue('a.patch\n', { 'a.patch': header + edit(5) }, { 'f.txt': edited(30) }))
  const trailers = 'Qgate-Patch: a.patch\nQgate-Queue: patches/series\nQgate-Seal: 1:5f197af40b01363a8818'
  commit(root, { 'f.txt': edited(5, 30) }, `${header.slice('Subject: '.length)}\n${trailers}`)
  expect(states(run(root, 'qpop'))).toBe('U')
})

describe('during a conflicted git', () => {
  let diverged
  beforeAll(() => {
    diverged = run(repository(queue('a.patch #-x\n')), 'qpush')
    git(diverged, 'checkout', '-qb', 'other')
    commit(diverged, { 'f.txt': 'theirs\n' })
    const mail = `${git(diverged, 'format-patch', '-1', '--stdout')}\n`
    git(diverged, 'checkout', '-q', 'main')
    commit(diverged, { 'f.txt': 'ours\n' })
    write(diverged, { mail })
  })

  function stoppedIn(...args) {
    const root = copyOf(diverged)
    // git am takes the files of a fresh copy for edited.
    git(root, 'update-index', '--refresh')
    expect(() => git(root, ...args)).toThrow()
    return root
  }

  test.each([
    ['merge', ['other']],
    ['rebase', ['other']],
    ['am', ['-3', 'mail']],
  ])('%s, the state and the file are named, and the selection stays', (name, args) => {
    const root = stoppedIn(name, ...args)
    expect(command(root, 'qselect --pop x')).toEqual(
      refusal(`"git ${name}" is under way, with conflicts in "f.txt"`),
    )
    expect(command(root, 'qselect').stdout).toBe('no active guards\n')
  })

  test('merge, commands refuse until it is committed, and until the conflicts are resolved', () => {
    const root = stoppedIn('merge', 'other')
    const withoutMerge = write(copyOf(root), { '.git/MERGE_HEAD': null })
    expect(command(withoutMerge, 'qpush')).toEqual(refusal('git has unresolved conflicts in "f.txt"'))
    git(root, 'add', 'f.txt')
    expect(command(root, 'qpush')).toEqual(refusal('A "git merge" is under way. Finish it'))
  })
})

describe('qpush --merge --previous', () => {
  function upgraded(patch, files) {
    const root = repository(queue('a.patch\n', { 'a.patch': patch }, { gone: 'x\n' }))
    commit(root, files)
    return root
  }

  testPosix('keeps the mode that the patch gives to a file with a conflict', () => {
    const patch = `diff --git a/f.txt b/f.txt\nold mode 100644\nnew mode 100755\n${edit(15)}`
    const root = upgraded(patch, { 'f.txt': UPSTREAM })
    expect(command(root, 'qpush --merge --previous HEAD~').stdout).toContain('conflict in f.txt\n')
    expect(treeOf(root)['f.txt']).toEqual({
      executable: expect.stringContaining('theirs\n=======\nnew 15\n'),
    })
  })

  test('asks for a check of a file that upstream has deleted too', () => {
    const root = upgraded(`${edit(15)}--- a/gone\n+++ /dev/null\n@@ -1 +0,0 @@\n-x\n`, {
      gone: null,
      'f.txt': UPSTREAM,
    })
    expect(command(root, 'qpush --merge --previous HEAD~')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('conflict in gone: the patch deletes it and it is gone'),
    })
  })

  test('says when the patch does not apply to that release either', () => {
    const root = upgraded(edit(15, 'new', { from: 'other' }), { 'f.txt': UPSTREAM })
    expect(command(root, 'qpush --merge --previous HEAD~')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('conflict in f.txt'),
      stderr: expect.stringContaining('"a.patch" does not apply to "HEAD~" either'),
    })
  })
})
