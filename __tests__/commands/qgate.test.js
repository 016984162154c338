// The qgate command: its output formats, colours and exit status.
import { folder, git, PROJECT, read, repository, write } from '../support/folders.js'
import { action, command, preloading } from '../support/run.js'
import { edit, edited, queue } from '../support/samples.js'
import { pushedIn } from '../support/stack.js'

const FAILING = queue('a.patch\n\t版.patch #+x #-x\n', {
  '版.patch': 'diff --git a/x b/x\nnew file mode 100644\n',
})

test('a finding is shown as a compiler would, with its place underlined', () => {
  const { code, stdout } = command(folder(FAILING), 'qgate')
  expect(code).toBe(1)
  expect(stdout).toContain(
    [
      'patches/series:2:10: error: "版.patch" can never be pushed: it has both +x and -x. Remove one of them. [never-pushable]',
      ' 2 | \t版.patch #+x #-x',
      '   | \t         ^^^^^^^',
    ].join('\n'),
  )
})

test('colour is for terminals only, and not under NO_COLOR', () => {
  const terminal = preloading('process.stdout.isTTY = true')
  const coloured = (env) => command(folder(FAILING), 'qgate', env).stdout.includes('\x1b[31m')
  expect(coloured({})).toBe(false)
  expect(coloured(terminal)).toBe(true)
  expect(coloured({ ...terminal, NO_COLOR: '1' })).toBe(false)
})

test("--format json is the action's report", () => {
  const root = folder(FAILING)
  const { stdout } = command(root, 'qgate --format json --selected-guards x --verify all --matrix covering')
  expect(JSON.parse(stdout)).toEqual(
    action(root, { 'selected-guards': 'x', verify: 'all', matrix: 'covering' }).report,
  )
})

test('it exits 0 on a pass, 1 on a failed gate and 2 when it cannot run', () => {
  const root = folder(FAILING)
  expect(command(root, 'qgate --fail-on never').code).toBe(0)
  expect(command(root, 'qgate').code).toBe(1)
  expect(command(root, 'qgate --format xml').code).toBe(2)
})

test('it plans without git, and compares rightly from a hook, which sets GIT_DIR', () => {
  const root = repository(queue('a.patch\n'))
  expect(command(root, 'qgate', { PATH: '' }).code).toBe(0)
  expect(command(root, 'qgate --base HEAD', { GIT_DIR: '.git' }).stdout).toContain('queue is the same')
})

test('--format diff prints the change to the patched source, and never an empty diff for lack of a base', () => {
  const patchTo = (word) => `--- a/f.txt\n+++ b/f.txt\n@@ -1 +1 @@\n-old\n+${word}\n`
  const root = repository({
    'f.txt': 'old\n',
    'patches/series': 'a.patch\n',
    'patches/a.patch': patchTo('one'),
  })
  write(root, { 'patches/a.patch': patchTo('two') })
  expect(command(root, 'qgate --base HEAD --format diff')).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^diff --git a\/f.txt[^]*\n-one\n\+two\n$/),
    stderr: '',
  })
  expect(command(root, 'qgate --format diff')).toMatchObject({ code: 2, stdout: '' })
  expect(command(root, 'qgate --base nothing --format diff')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('[base-unavailable]'),
  })
  expect(command(root, 'qgate --format vendored-patch')).toMatchObject({ code: 2, stdout: '' })
})

test("--version is the package's", () => {
  expect(command(folder(), 'qgate --version')).toMatchObject({
    code: 0,
    stdout: `${JSON.parse(read(PROJECT, 'package.json')).version}\n`,
  })
})

test.each([
  ['EPIPE', 0, ''],
  ['ENOSPC', 2, expect.stringContaining('The output could not be written')],
])('after %s on standard output, the exit status is %i', (code, status, stderr) => {
  const failing = preloading(
    `process.stdout._write = (chunk, encoding, done) => done(Object.assign(new Error('failed'), { code: '${code}' }))`,
  )
  expect(command(folder(queue('a.patch\n')), 'qseries', failing)).toEqual({
    code: status,
    stdout: '',
    stderr,
  })
})

test('a queue is verified in a repository that git refuses to open', () => {
  const root = write(repository(queue('a.patch\n', { 'a.patch': edit(5) })), { '.git/config': '[broken\n' })
  const { code, stdout } = command(root, 'qgate --verify all --format json')
  expect(code).toBe(0)
  expect(JSON.parse(stdout).result).toBe('pass')
})

describe('where git refuses a repository that has a patch applied, the patch is not dropped as merged', () => {
  const FILES = queue('a.patch\n', { 'a.patch': edit(5) })
  const BROKEN = { '.git/config': '[broken\n' }

  test.each([
    ['qgate --verify all', 'in which it was pushed', BROKEN],
    ['qgate --fix drop', 'in which it was pushed', BROKEN],
    ['qgate --fix drop', "without qgate's state, as in a clone", { ...BROKEN, '.git/qgate': null }],
  ])('%s, in the repository %s', (line, _, changes) => {
    const root = write(pushedIn(FILES, 'qpush'), changes)
    expect(command(root, line)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/may have patches applied.*bad config line.*\[pop-first\]/),
    })
    expect(read(root, 'patches/a.patch')).toBe(edit(5))
  })
})

test('a merged patch is dropped in a repository that has no commit yet', () => {
  const root = folder(queue('a.patch\n', { 'a.patch': edit(5) }, { 'f.txt': edited(5) }))
  git(root, 'init', '-q', '--template=')
  expect(command(root, 'qgate --fix drop').code).toBe(0)
  expect(read(root, 'patches/series')).toBe('')
})
