// Commands that run at the same time, are killed, or meet a full disk.
import { existsSync, mkdirSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { checkQueue } from '../../src/engine.js'
import {
  commit,
  folder,
  git,
  isPosix,
  NODE,
  read,
  repository,
  testPosix,
  treeOf,
  write,
} from '../support/folders.js'
import {
  bundledCommand,
  command,
  commandInBackground,
  INSTALLATION,
  patching,
  preloading,
} from '../support/run.js'
import { create, edit, edited, FILE, numbered, queue } from '../support/samples.js'
import { copyOf, headOf, killedBefore, refusal, run, startingFrom, states } from '../support/stack.js'
import { collectGarbage, faultAt, stateOf } from '../support/states.js'

const FILES = queue('a.patch\nb.patch\n', { 'a.patch': edit(5), 'b.patch': edit(20) + create('d/made') })
const describePosix = isPosix ? describe : describe.skip

const pushed = startingFrom(FILES)

test('imports at the same time lose no line', async () => {
  const names = ['w', 'x', 'y', 'z']
  const root = write(pushed(), Object.fromEntries(names.map((name) => [name, create(`${name}.txt`)])))
  const runs = await Promise.all(names.map((name) => commandInBackground(root, `qimport ${name}`)))
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 0, 0])
  expect(read(root, 'patches/series').trim().split('\n').sort()).toEqual(['a.patch', 'b.patch', ...names])
})

test('a file that an editor saves while a command runs is not overwritten', () => {
  const root = repository({ ...FILES, 'f.txt': edited(5) })
  const editor = patching(`const real = fs.lstatSync; let isSaved = false
    fs.lstatSync = (path, ...rest) => {
      if (String(path).endsWith('f.txt') && !isSaved) {
        // The times of files advance in steps of some milliseconds, and the edit must come after the command's start.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30)
        isSaved = !fs.appendFileSync('patches/series', '# mine\\n')
      }
      return real(path, ...rest)
    }`)
  expect(command(root, 'qgate --fix drop', editor)).toEqual(refusal('changed in the meantime'))
  expect(read(root, 'patches/series')).toBe('a.patch\nb.patch\n# mine\n')
})

test('a commit that is made while a command runs is not overwritten', () => {
  const root = pushed()
  const committer = patching(`const real = childProcess.spawnSync
    childProcess.spawnSync = (git, args, options) => {
      const commit = ['-c', 'user.name=t', '-c', 'user.email=t@example.invalid', 'commit', '--allow-empty', '-m', 'Mine']
      if (args.includes('--dry-run')) real(git, commit, { env: options.env })
      return real(git, args, options)
    }`)
  expect(command(root, 'qpush', committer)).toEqual(refusal('HEAD moved in the meantime'))
  expect(git(root, 'log', '--format=%s')).toBe('Mine\nBase')
  expect(treeOf(root)).toEqual({ 'f.txt': FILE })
})

testPosix('a command that a git hook starts does not wait for the one that runs the hook', () => {
  const hook = `#!/bin/sh\n"${NODE}" "${INSTALLATION}/bin/git-qselect.js" x 2>>hook.log\nexit 0\n`
  const root = write(pushed(), { '.git/hooks/reference-transaction': { executable: hook } })
  expect(bundledCommand(root, 'qpush').code).toBe(0)
  expect(read(root, 'hook.log')).toContain('started from within another qgate command')
})

describePosix('after a kill', () => {
  let killedPop
  beforeAll(() => {
    killedPop = pushed('qpush -a')
    git(killedPop, 'branch', 'other', 'HEAD~2')
    expect(command(killedPop, 'qpop', killedBefore('update-ref')).code).toBe(null)
  })

  test('the library refuses the half-written state, and a command that only reads recovers first', async () => {
    const root = copyOf(killedPop)
    await expect(checkQueue(root)).rejects.toThrow('was killed while it wrote')
    expect(command(root, 'qseries').stderr).toContain('is now taken back')
    expect(git(root, 'status', '--porcelain')).toBe('')
    expect((await checkQueue(root)).result).toBe('pass')
  })

  test('git qundo takes back the killed command, and no step before it', () => {
    expect(states(run(copyOf(killedPop), 'qundo'))).toBe('AA')
  })

  test('recovery works after a commit of other files', () => {
    const root = write(copyOf(killedPop), { 'patches/series': 'a.patch\nb.patch\n# note\n' })
    git(root, 'commit', '-qm', 'Note', 'patches/series')
    expect(read(run(root, 'qrefresh'), 'patches/b.patch')).toBe(FILES['patches/b.patch'])
    expect(git(root, 'status', '--porcelain')).toBe('')
  })

  test('recovery leaves another branch as it is', () => {
    const root = copyOf(killedPop)
    git(root, 'checkout', '-qf', 'other')
    const before = stateOf(root)
    expect(stateOf(run(root, 'qseries'))).toEqual(before)
  })

  test('recovery keeps an edit that was made after git reset --hard', () => {
    const root = copyOf(killedPop)
    git(root, 'reset', '-q', '--hard')
    write(root, { 'f.txt': edited(5, 20, 30) })
    expect(read(run(root, 'qrefresh'), 'patches/b.patch')).toContain('+new 30')
  })

  test('recovery works after git gc has pruned the commit that was being pushed', () => {
    const root = pushed()
    command(root, 'qpush -a', killedBefore('update-ref'))
    collectGarbage(root)
    expect(treeOf(run(root, 'qpush'))).toEqual({ 'f.txt': edited(5) })
  })

  test('a new patch stays if its series was edited since', () => {
    const root = write(pushed(), { 'f.txt': edited(30) })
    command(root, 'qnew n.patch', killedBefore('update-ref'))
    write(root, { 'patches/series': 'n.patch # mine\na.patch\nb.patch\n' })
    const { stderr } = command(root, 'qseries')
    expect(stderr).toContain('"patches/series" could not be put back')
    expect(read(/the old versions are in (.*)\.$/m.exec(stderr)[1], 'patches/series')).toBe(
      FILES['patches/series'],
    )
    expect(read(root, 'patches/n.patch')).toContain('+new 30')
    expect(read(root, 'patches/series')).toContain('# mine')
  })

  test('a file whose old version git clean has removed stays, and is named', () => {
    const root = write(pushed(), { 'f.txt': edited(30) })
    command(root, 'qnew n.patch', killedBefore('update-ref'))
    git(root, 'clean', '-qfdx')
    expect(command(root, 'qseries').stderr).toContain('"patches/series" could not be put back')
    expect(read(root, 'f.txt')).toBe(edited(30))
  })

  test('a write that had already moved HEAD is kept, also if the source has a repository of its own', () => {
    const root = folder({ ...FILES, 'patches/qgate.yml': 'source: lib\n', 'lib/f.txt': FILE })
    const source = join(root, 'lib')
    git(source, 'init', '-q')
    commit(source)
    const killer = preloading(`const real = childProcess.spawnSync
      childProcess.spawnSync = (...args) => {
        const result = real(...args)
        return args[1].includes('update-ref') ? process.kill(process.pid, 'SIGKILL') : result
      }`)
    expect(command(root, 'qpush', killer).code).toBe(null)
    // This queue shares only the source with the killed command, so it finds the journal through the source.
    const other = folder(queue('c.patch\n', { 'c.patch': edit(30) }))
    expect(command(other, ['qpush', '--source', source])).toMatchObject({ code: 0, stderr: '' })
    expect(treeOf(source)).toEqual({ 'f.txt': edited(5, 30) })
    expect(command(root, 'qseries -v')).toEqual({ code: 0, stdout: '0 A a.patch\n1 U b.patch\n', stderr: '' })
  })

  test('qgate reads the source again once it has taken back a command that was killed there', () => {
    const source = copyOf(killedPop)
    const other = folder(queue('c.patch\n', { 'c.patch': edit(20, 'newer', { from: 'new 20' }) }))
    expect(command(other, ['qgate', '--verify', 'all', '--source', source])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('is now taken back'),
    })
  })

  test('no run sees a part of a fix, at whichever write it was killed', () => {
    const start = folder({
      ...FILES,
      'patches/series': '*.patch\n',
      'f.txt': FILE.replace(/line (2|17)\n/g, 'drift\n'),
    })
    const [before, after] = [treeOf(start, []), treeOf(run(copyOf(start), 'qgate --fix refresh'), [])]
    expect(after).not.toEqual(before)
    const root = copyOf(start)
    let count = 1
    for (; command(root, 'qgate --fix refresh', faultAt(count, 'kill')).code === null; count++) {
      expect(treeOf(run(root, 'qgate'), [])).toEqual(before)
    }
    expect(count).toBeGreaterThan(4)
    expect(treeOf(root, [])).toEqual(after)
  })
})

describePosix('on a full disk', () => {
  test('a file that git cut short is put back', () => {
    const root = repository({ ...FILES, 'f.txt': numbered(3000) })
    const real = git(root, '--exec-path')
    const bin = folder({
      git: { executable: `#!/bin/sh\ntrap "" XFSZ; ulimit -f 16; exec "${real}/git" "$@"\n` },
    })
    expect(command(root, 'qpush', { PATH: `${bin}:${process.env.PATH}` })).toEqual(
      refusal('Not every file could be put back'),
    )
    expect(read(run(root, 'qpush'), 'f.txt')).toBe(numbered(3000).replace('line 5\n', 'new 5\n'))
  })
})

describe('what the release 4b5f13d left', () => {
  /** As that release wrote it, but for the id of HEAD. */
  const MERGE_OF_4B5F13D =
    '{"version":1,"queue":"patches/series","patch":"a.patch","head":"HEAD","file":"af16e8404e","source":"e3b0","changes":[{"path":"f.txt","from":{"mode":33188,"id":"9c28b08d3b838010eecf8d4a781ee1f109717e78"},"to":{"mode":33188,"id":"3e9703913454ca5667907722b7565185bbffc60d"}}],"marked":["f.txt"]}'
  const base64 = (text) => Buffer.from(text).toString('base64')

  test('the journal of a killed pop is rolled back', () => {
    const root = pushed('qpush -a')
    const before = stateOf(root)
    const [from, to] = [before.head, git(root, 'rev-parse', 'HEAD~')]
    git(root, 'read-tree', '--reset', '-u', to)
    write(root, {
      '.git/qgate/moving.json': JSON.stringify({ from, to, files: [] }),
      '.git/qgate/moving.json.lock': '999999999',
    })
    expect(stateOf(run(root, 'qseries'))).toEqual(before)
  })

  test('the journal of a killed qnew is rolled back', () => {
    const root = pushed()
    const before = stateOf(root)
    const [patch, series] = [edit(30), `n.patch\n${FILES['patches/series']}`]
    const files = [
      { path: 'patches/n.patch', bytes: base64(patch) },
      { path: 'patches/series', was: base64(FILES['patches/series']), bytes: base64(series) },
    ]
    write(root, {
      'patches/n.patch': patch,
      'patches/series.qgate-draft': series,
      '.git/qgate/moving.json': JSON.stringify({ from: before.head, to: before.head, files }),
    })
    expect(stateOf(run(root, 'qseries'))).toEqual(before)
  })

  test('a series that was edited after a killed qnew stays, and so does the new patch', () => {
    const root = pushed()
    const files = [
      { path: 'patches/n.patch', bytes: base64(edit(30)) },
      { path: 'patches/series', was: base64(FILES['patches/series']), bytes: base64('n.patch\n') },
    ]
    const left = { 'patches/n.patch': edit(30), 'patches/series': 'n.patch # mine\n' }
    const journal = JSON.stringify({ from: headOf(root), to: headOf(root), files })
    write(root, { ...left, '.git/qgate/moving.json': journal })
    expect(command(root, 'qseries').stderr).toContain('"patches/series" could not be put back')
    expect(treeOf(root, ['.git'])).toMatchObject(left)
  })

  test('the holding folder of a killed fix stops every run', () => {
    const root = folder({ ...FILES, 'patches/.qgate-undo/list': 'old-0\ta.patch\n' })
    expect(command(root, 'qgate')).toEqual(refusal('.qgate-undo/list'))
  })

  let conflicted
  beforeAll(() => {
    conflicted = repository(
      queue('a.patch\n', { 'a.patch': edit(5) }, { 'f.txt': FILE.replace('line 5', 'theirs') }),
    )
    command(conflicted, 'qpush --merge')
  })

  test.each([
    ['qrefresh', 'A', 'both'],
    ['qpush --abort', 'U', 'theirs'],
  ])('an unfinished merge ends with %s', (line, state, text) => {
    const root = copyOf(conflicted)
    const stored = MERGE_OF_4B5F13D.replace('HEAD', headOf(root))
    write(root, { '.git/qgate/merge.json': stored, 'f.txt': FILE.replace('line 5', 'both') })
    expect(states(run(root, line))).toBe(state)
    expect(read(root, 'f.txt')).toBe(FILE.replace('line 5', text))
  })
})

test('a journal of a later release is left for the user to look at', () => {
  const root = write(pushed(), { '.git/qgate/moving.json': '{ "version": 99 }' })
  expect(command(root, 'qpush')).toEqual(refusal('cannot read its journal'))
  expect(read(root, '.git/qgate/moving.json')).toBe('{ "version": 99 }')
})

/** An environment in which this function of `fs` fails with the code, for the paths that match. */
function failing(name, code, paths = /./) {
  return patching(`const real = fs.${name}
    fs.${name} = (path, ...rest) => {
      if (${paths}.test(path)) throw Object.assign(new Error('${code}: failed'), { code: '${code}', syscall: 'open' })
      return real(path, ...rest)
    }`)
}

describe('the lock', () => {
  const LOCK = '.git/qgate/lock'

  test('of another host is waited for with one note, and is never taken', () => {
    const root = write(pushed(), { [LOCK]: '1 1 another-host.invalid' })
    const fastClock = preloading(`let now = Date.now()
      Date.now = () => now
      require('node:timers/promises').setTimeout = async () => void (now += 1000)
      require('node:module').syncBuiltinESMExports()`)
    const result = command(root, 'qselect x', fastClock)
    expect(result).toEqual(refusal('Another qgate command holds the lock'))
    expect(result.stderr.match(/note: waiting for another qgate command/g)).toHaveLength(1)
    expect(read(root, LOCK)).toBe('1 1 another-host.invalid')
  })

  test('is taken over even if a second command was killed while it took it over', () => {
    const root = write(pushed(), { [LOCK]: '' })
    const paths = [join(root, LOCK), join(root, `${LOCK}.stale`)]
    mkdirSync(paths[1])
    for (const path of paths) utimesSync(path, 1, 1)
    expect(command(run(root, 'qselect x'), 'qselect').stdout).toBe('x\n')
    expect(paths.filter((path) => existsSync(path))).toEqual([])
  })

  test('is not waited for when the disk is too full to hold it', () => {
    expect(command(pushed(), 'qselect x', failing('writeFileSync', 'ENOSPC', /lock$/))).toEqual(
      refusal('ENOSPC'),
    )
  })
})

test('files are replaced on a file system that has no hard links', () => {
  const root = folder(FILES)
  expect(command(root, 'qguard a.patch +x', failing('linkSync', 'EPERM')).code).toBe(0)
  expect(treeOf(root, [])).toEqual({ ...FILES, 'patches/series': 'a.patch #+x\nb.patch\n' })
})

test('with no folder to keep its state in, a command writes nothing', () => {
  const root = folder(FILES)
  expect(command(root, 'qdelete a.patch', failing('mkdirSync', 'EROFS'))).toEqual(
    refusal('Set XDG_STATE_HOME'),
  )
  expect(treeOf(root, [])).toEqual(FILES)
})

test('a reflog that cannot be read hides no applied patch', () => {
  const root = pushed('qpush')
  const noReflog = failing('readFileSync', 'EIO', /logs.HEAD$/)
  expect(command(root, 'qtop', noReflog)).toEqual({ code: 0, stdout: 'a.patch\n', stderr: '' })
  expect(command(root, 'qgate --verify all', noReflog)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('[patched-source]'),
  })
})
