import { chmodSync, statSync } from 'node:fs'
import { join } from 'node:path'
import {
  commit,
  describeWith,
  folder,
  git,
  read,
  repository,
  testPosix,
  tool,
  treeOf,
  write,
} from '../support/folders.js'
import { action, patching, preloading } from '../support/run.js'
import { create, edit, edited, FILE, move, queue, remove } from '../support/samples.js'
import { copyOf, startingFrom } from '../support/stack.js'

const PATCHES = { 'a.patch': edit(5) + remove('old/gone'), 'b.patch': create('new/deep/made') + edit(20) }
const FILES = queue('a.patch\nb.patch\n', PATCHES, { 'old/gone': 'made\n' })
const RESULT = { 'f.txt': edited(5, 20), 'new/deep/made': 'made\n' }
const inRepository = startingFrom(FILES)
/** The files, the commit that HEAD is at, and what is staged or edited. */
const stateOf = (root) => [treeOf(root), git(root, 'status', '--porcelain=v2', '--branch')]

let superproject, withoutCheckout
beforeAll(() => {
  superproject = repository({ 'f.txt': FILE })
  git(superproject, 'submodule', 'add', '-q', repository({ 'f.txt': FILE }), 'lib')
  commit(superproject)
  withoutCheckout = folder()
  git(withoutCheckout, 'clone', '-q', '--template=', superproject, '.')
})

/** A repository that has the submodule lib, and a queue with this patch. */
const withSubmodule = (patch, original = superproject) =>
  write(copyOf(original), queue('a.patch\n', { 'a.patch': patch }))

describe.each(['files', 'commits'])('apply: %s', (apply) => {
  test('gives the tree, where verify writes nothing', () => {
    const root = inRepository()
    const before = stateOf(root)
    expect(action(root, { verify: 'selection' }).report.applied).toBe('verified')
    expect(stateOf(root)).toEqual(before)
    expect(action(root, { apply }).report.applied).toEqual(apply)
    expect(treeOf(root)).toEqual(RESULT)
  })

  test('works on a folder of the repository', () => {
    const root = repository(
      queue('a.patch\n', { 'a.patch': move('f.txt', 'g.txt') }, { 'vendor/f.txt': 'x' }),
    )
    expect(action(root, { apply, source: 'vendor' }).code).toBe(0)
    expect(treeOf(root)).toEqual({ 'f.txt': FILE, 'vendor/g.txt': 'x' })
  })

  test('works on a submodule, and names one that is not checked out', () => {
    const root = withSubmodule(edit(5))
    const clone = withSubmodule(edit(5), withoutCheckout)
    expect(action(root, { apply, source: 'lib' }).code).toBe(0)
    expect(read(root, 'lib/f.txt')).toEqual(edited(5))
    expect(action(clone, { apply, source: 'lib' })).toMatchObject({
      code: 1,
      log: expect.stringContaining('git submodule update --init'),
    })
  })

  test.each([
    ['a later patch fails', { 'patches/b.patch': edit(5, 'clash') }, { 'fail-on': 'never' }],
    ['the gate fails on another finding', { 'patches/series': 'a.patch\nb.patch #+x #-x\n' }, {}],
    [
      'the series has a conflict',
      { 'patches/series': '<<<<<<< x\na.patch\n=======\nb.patch\n>>>>>>> y\n' },
      { 'fail-on': 'never' },
    ],
    ['an option is mistyped', { 'patches/series': 'a.patch p-1\nb.patch\n' }, { 'fail-on': 'never' }],
  ])('changes nothing when %s', (_, files, inputs) => {
    const root = write(inRepository(), files)
    const before = stateOf(root)
    expect(action(root, { apply, ...inputs }).code).toBe(1)
    expect(stateOf(root)).toEqual(before)
  })
})

describe('apply: files', () => {
  /** The first puts the journal in place. Two move old files aside, two put new ones in place, and one more marks the journal. */
  const onRename = (count, what) => `let calls = 0; const real = fs.renameSync
      fs.renameSync = (...args) => { if (++calls === ${count}) ${what}; return real(...args) }`
  const DISK_FULL = 'throw Object.assign(new Error("disk full"), { syscall: "rename" })'

  test.each([1, 2, 3, 4, 5, 6])('undoes everything when write %i fails', (count) => {
    const root = folder(FILES)
    const before = treeOf(root)
    expect(action(root, { apply: 'files' }, patching(onRename(count, DISK_FULL)))).toMatchObject({
      code: 1,
      findings: [{ rule: 'apply-failed', message: expect.stringContaining('disk full') }],
    })
    expect(treeOf(root)).toEqual(before)
  })

  testPosix('undoes everything on an interrupt', () => {
    const root = folder(FILES)
    const before = treeOf(root)
    const run = action(
      root,
      { apply: 'files' },
      preloading(onRename(4, 'process.kill(process.pid, "SIGINT")')),
    )
    expect(run.rules).toEqual(['apply-failed'])
    expect(treeOf(root)).toEqual(before)
  })

  testPosix('recovers from a kill, and a copy that has no journal says where the old files are', () => {
    const root = folder(FILES)
    action(root, { apply: 'files' }, preloading(onRename(4, 'process.kill(process.pid, "SIGKILL")')))
    const copy = copyOf(root)
    expect(action(root, { apply: 'files' }).code).toBe(0)
    expect(treeOf(root)).toEqual(RESULT)

    expect(action(copy, { apply: 'files' })).toMatchObject({
      code: 1,
      log: expect.stringContaining('.qgate-undo/list'),
    })
    expect(read(copy, `.qgate-undo/${/^(\S+)\tf.txt$/m.exec(read(copy, '.qgate-undo/list'))[1]}`)).toBe(FILE)
  })

  testPosix('keeps the permissions of a file', () => {
    const root = folder(FILES)
    chmodSync(join(root, 'f.txt'), 0o440)
    action(root, { apply: 'files' })
    expect(read(root, 'f.txt')).toEqual(RESULT['f.txt'])
    expect(statSync(join(root, 'f.txt')).mode & 0o777).toBe(0o440)
  })

  testPosix('keeps permissions that the umask would take away', () => {
    const root = folder(FILES)
    chmodSync(join(root, 'f.txt'), 0o666)
    action(root, { apply: 'files' }, preloading('process.umask(0o077)'))
    expect(statSync(join(root, 'f.txt')).mode & 0o777).toBe(0o666)
  })

  test('reaches into a submodule, but makes no file in one that is not checked out', () => {
    const root = withSubmodule(create('lib/made'))
    const clone = withSubmodule(create('lib/made'), withoutCheckout)
    expect(action(root, { apply: 'files' }).code).toBe(0)
    expect(read(root, 'lib/made')).toBe('made\n')
    expect(action(clone, { apply: 'files' }).findings).toMatchObject([
      { message: expect.stringContaining('not checked out') },
    ])
  })

  test('writes nothing over a file that changed between its proof and its patching', () => {
    const root = folder(queue('a.patch\n', { 'a.patch': edit(5) }))
    const meddler = patching(`const real = fs.lstatSync; let looks = 0
      fs.lstatSync = (path, ...rest) => {
        if (path.endsWith('f.txt') && ++looks === 2) fs.appendFileSync(path, 'theirs\\n')
        return real(path, ...rest)
      }`)
    const run = action(root, { apply: 'files', verify: 'all' }, meddler)
    expect(run.code).toBe(1)
    expect(run.findings).toMatchObject([
      { message: expect.stringContaining('"f.txt" in the source changed while qgate ran') },
    ])
    expect(read(root, 'f.txt')).toEqual(`${FILE}theirs\n`)
  })

  test('looks at no file that the patches do not name', () => {
    const root = folder({ ...FILES, 'other/untouched': '' })
    const spy =
      patching(`for (const name of Object.keys(fs).filter((key) => key.endsWith('Sync') && key !== 'realpathSync')) {
      const real = fs[name]
      fs[name] = (...args) => { if (/other($|.untouched)/.test(args[0])) console.log('looked at'); return real(...args) }
    }`)
    const run = action(root, { apply: 'files', verify: 'all' }, spy)
    expect(run.code).toBe(0)
    expect(run.log).not.toContain('looked at')
  })
})

describe('apply: commits', () => {
  const onGit = (name, what) =>
    `const real = childProcess.spawnSync; childProcess.spawnSync = (...args) => { if (args[1].includes('${name}')) ${what}; return real(...args) }`

  test.each([[[]], [['--object-format=sha256']]])(
    'makes one commit for each patch from its header, with no identity (%j)',
    (flags) => {
      const header =
        'From: The Team <team@example.invalid>\nDate: Wed, 1 Jan 2020 10:00:00 +0100\nSubject: [PATCH] Mend\n\nWhy.\n---\n'
      const root = repository(
        queue('a.patch\nb.patch\nc.patch\n', {
          'a.patch': header + edit(5),
          'b.patch': `Date: soon\n\n${edit(20)}`,
          'c.patch': '',
        }),
        ...flags,
      )
      git(root, 'config', 'user.useConfigOnly', 'true')
      expect(action(root, { apply: 'commits' }).code).toBe(0)
      expect(git(root, 'log', '--format=%s').split('\n')).toEqual(['c.patch', 'b.patch', 'Mend', 'Base'])
      expect(git(root, 'log', '-1', '--format=%an|%ae|%aI|%cn|%b', 'HEAD~2')).toMatch(
        /^The Team\|team@example.invalid\|2020-01-01T10:00:00\+01:00\|qgate\|Why.\n\nQgate-Patch: a.patch\n/,
      )
      expect(git(root, 'status', '--porcelain')).toBe('')
      expect(git(root, 'fsck', '--strict')).toBe('')
    },
  )

  test('uses as many git processes for 120 patches as for 2, and stores long histories soundly', () => {
    const processes = (count) => {
      const steps = Array.from({ length: count }, (_, at) => [
        `p${at}`,
        edit(5, `v${at + 1}`, { from: at > 0 ? `v${at}` : 'line 5' }) + create(`d/${at}`),
      ])
      const root = repository(queue(steps.map(([name]) => `${name}\n`).join(''), Object.fromEntries(steps)))
      const { log } = action(root, { apply: 'commits' }, patching(onGit('-C', 'console.log("git started")')))
      expect(git(root, 'show', 'HEAD:f.txt')).toEqual(FILE.replace('line 5', `v${count}`).trimEnd())
      expect(git(root, 'fsck', '--strict')).toBe('')
      return log.match(/git started/g).length
    }
    expect(processes(120)).toBe(processes(2))
  })

  test.each([
    ['core.autocrlf', {}, true],
    ['.gitattributes', { '.gitattributes': '*.txt text eol=crlf\n' }, false],
  ])('respects %s', (_, files, autocrlf) => {
    const clone = folder()
    git(
      clone,
      'clone',
      '-q',
      '--template=',
      '-c',
      `core.autocrlf=${autocrlf}`,
      repository({ ...queue('a.patch\n', { 'a.patch': edit(5) }), ...files }),
      '.',
    )
    write(clone, { 'patches/a.patch': edit(5) + create('n.txt', 'dos\r') })
    expect(action(clone, { apply: 'commits' }).code).toBe(0)
    expect(read(clone, 'f.txt')).toEqual(edited(5).replaceAll('\n', '\r\n'))
    expect(read(clone, 'n.txt')).toBe('dos\r\n')
    expect(git(clone, 'ls-files', '--eol', 'f.txt', 'n.txt').match(/^i\/\w+/gm)).toEqual(['i/lf', 'i/lf'])
    expect(git(clone, 'status', '--porcelain')).toBe(' M patches/a.patch')
  })

  test.each([
    ['an edited file', { 'f.txt': edited(35) }, '"f.txt"'],
    ['an untracked file', { 'new/deep/made': 'mine' }, '"new/deep/made"'],
    ['an ignored file in the way of a folder', { '.gitignore': 'new\n', new: 'mine' }, '"new"'],
    [
      'a file that git does not track',
      { 'patches/b.patch': remove('mine'), mine: 'made\n' },
      '"mine" is not committed',
    ],
  ])('refuses to overwrite %s', (_, files, words) => {
    const root = write(inRepository(), files)
    const before = stateOf(root)
    expect(action(root, { apply: 'commits' }).findings).toMatchObject([
      { rule: 'apply-failed', message: expect.stringContaining(words) },
    ])
    expect(stateOf(root)).toEqual(before)
  })

  test('commits a file that an earlier patch made and a later one empties', () => {
    const root = repository(
      queue('a.patch\nb.patch\n', { 'b.patch': remove('a.txt').replace('/dev/null', 'b/a.txt') }),
    )
    expect(action(root, { apply: 'commits' }).findings).toEqual([])
    expect(git(root, 'cat-file', '-s', 'HEAD:a.txt')).toBe('0')
  })

  test('says where a path cannot be committed', () => {
    const said = (root, inputs) =>
      action(root, { apply: 'commits', ...inputs }).findings.map(({ message }) => message)
    expect(said(folder(FILES))).toEqual([expect.stringContaining('no git repository')])
    expect(said(withSubmodule(edit(5, 'x', { path: 'lib/f.txt' })))).toEqual([
      expect.stringContaining('"lib" is a submodule'),
    ])
    expect(said(write(inRepository(), { 'unpacked/f.txt': FILE }), { source: 'unpacked' })).toEqual([
      expect.stringContaining('"unpacked" is not committed'),
    ])
  })

  testPosix('puts the work tree back if the ref cannot move, or on an interrupt', () => {
    const root = inRepository()
    const before = stateOf(root)
    expect(
      action(
        root,
        { apply: 'commits' },
        preloading(onGit('-u', 'if (!args[1].includes("--dry-run")) process.kill(process.pid, "SIGTERM")')),
      ).rules,
    ).toEqual(['apply-failed'])
    expect(stateOf(root)).toEqual(before)
    write(root, { '.git/refs/heads/main.lock': '' })
    expect(action(root, { apply: 'commits' }).rules).toEqual(['apply-failed'])
    expect(stateOf(root)).toEqual(before)
  })
})

describeWith('quilt')('series-file', () => {
  test('gives the same tree with quilt', () => {
    const root = folder({
      ...FILES,
      'patches/series': 'a.patch\nc.patch #+x\n./b.patch #-x\n',
      'patches/c.patch': edit(30),
    })
    const { outputs } = action(root)
    expect(tool(root, 'env', [`QUILT_SERIES=${outputs['series-file']}`, 'quilt', 'push', '-a']).code).toBe(0)
    expect(treeOf(root)).toEqual(RESULT)
  })
})
