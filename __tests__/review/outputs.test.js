// The review in real repositories: how a changed source is noticed, and the outputs that a workflow reads.
import { chmodSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { commit, folder, git, read, repository, testPosix, treeOf, write } from '../support/folders.js'
import { startGitServer } from '../support/git-server.js'
import { pullRequest } from '../support/pull-request.js'
import { action, bundledAction, command } from '../support/run.js'
import { create, edit, edited, FILE, queue, rowsOf } from '../support/samples.js'

const REFRESHED = edit(5).replace('-2,7 +2,7', '-3,7 +3,7')
const REVIEW = { verify: 'all', base: 'HEAD' }
const namesIn = (run, output) => rowsOf(run, output).map(({ name }) => name)
const patchesOnly = (files) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => path.startsWith('patches/')))

test('a pull request builds only the rows whose patched source changes', () => {
  const base = queue('a.patch\nb.patch #+fips\n', { 'a.patch': edit(5), 'b.patch': edit(15) })
  const { root, env } = pullRequest(base, {
    'patches/a.patch': REFRESHED,
    'patches/b.patch': edit(15, 'other'),
  })
  const run = bundledAction(root, { verify: 'all', 'selected-guards': 'fips' }, env)
  expect(namesIn(run, 'changed-matrix')).toEqual(['no-guards', 'fips'])
  expect(namesIn(run, 'build-matrix')).toEqual(['fips'])
  expect(run.outputs).toMatchObject({ 'needs-build': 'true', 'same-trees': 'false' })
  expect(read(run.outputs['diff-file'], '')).toContain('\n-new 15\n+other\n')
  expect(run.summary).toContain('With `fips`:')
})

test('a tracked source counts as changed only if one of its files did', () => {
  const root = repository({
    ...queue('a.patch\n', { 'a.patch': edit(5) }, { 'src/f.txt': FILE }),
    README: 'old',
  })
  const outputs = () => action(root, { ...REVIEW, source: 'src' }).outputs
  write(root, { 'patches/a.patch': REFRESHED, README: 'new' })
  expect(outputs()).toMatchObject({ 'same-trees': 'true', 'needs-build': 'false', 'has-changes': 'true' })
  write(root, { 'patches/a.patch': edit(5), 'src/new.txt': 'no patch touches it' })
  expect(outputs()).toMatchObject({ 'same-trees': 'false', 'needs-build': 'true', 'has-changes': 'false' })
})

test('for a source that a script unpacks, any change outside the queue counts', () => {
  const files = patchesOnly(queue('a.patch\n', { 'a.patch': edit(5) }))
  const root = repository({ ...files, 'patches/version.mk': '1', 'src/.gitignore': 'f.txt' })
  write(root, { 'src/f.txt': FILE, 'patches/a.patch': REFRESHED })
  const comparison = () => action(root, { ...REVIEW, source: 'src' }).report.comparison
  expect(comparison()).toMatchObject({ source: 'same', sameTrees: true, buildRows: [] })
  write(root, { 'patches/version.mk': '2' })
  expect(comparison()).toMatchObject({ source: 'unknown', sameTrees: false, buildRows: ['no-guards'] })
})

describe("when upstream moves, the base's source is read, and upstream's changes are left out", () => {
  const PATCHES = patchesOnly(queue('a.patch\nb.patch\n', { 'a.patch': edit(5), 'b.patch': edit(25) }))
  const REBASED = {
    'patches/a.patch': edit(5).replace(' line 4', ' new 4'),
    'patches/b.patch': edit(25, 'other'),
  }
  let upstream, first, second, server
  beforeAll(async () => {
    upstream = repository({ 'f.txt': FILE })
    first = git(upstream, 'rev-parse', 'HEAD')
    second = commit(upstream, { 'f.txt': edited(4, 35) })
    server = await startGitServer({ 'up/stream': upstream })
  })
  const expectOnlyOwnChange = (run) => {
    expect(run.report.comparison).toMatchObject({
      source: 'changed',
      patches: [{ change: 'refreshed' }, { change: 'edited' }],
    })
    expect(read(run.outputs['diff-file'], '').match(/^[-+][^-+].*/gm)).toEqual(['-new 25', '+other'])
    expect(run.summary).not.toContain('could not be checked')
  }

  test('for a pin, which also changes the rows of changed-matrix', () => {
    const config = (ref) => ({ 'patches/qgate.yml': `upstream: { repository: up/stream, ref: '${ref}' }` })
    const root = repository({ ...PATCHES, ...config(first), README: 'old' })
    write(root, { README: 'new' })
    expect(action(root, { base: 'HEAD' }).outputs).toMatchObject({
      'has-changes': 'false',
      'needs-build': 'false',
    })
    write(root, config(second))
    expect(action(root, { base: 'HEAD' }).outputs).toMatchObject({
      'has-changes': 'true',
      'needs-build': 'true',
    })
    write(root, REBASED)
    expectOnlyOwnChange(action(root, REVIEW, server.env))
  })

  test.each([true, false])('for a submodule (checked out: %s)', (isCheckedOut) => {
    const root = repository({
      ...PATCHES,
      '.gitmodules': `[submodule "src"]\npath = src\nurl = ${server.origin}/up/stream\n`,
    })
    const pointAt = (id) => git(root, 'update-index', '--add', '--cacheinfo', `160000,${id},src`)
    pointAt(first)
    git(root, 'commit', '-qm', 'Add the submodule')
    pointAt(second)
    if (isCheckedOut) git(root, 'clone', '-q', upstream, 'src')
    write(root, REBASED)
    expectOnlyOwnChange(action(root, { ...REVIEW, source: 'src' }, server.env))
  })
})

testPosix('git applies the diff, with modes, links, binary files and missing newlines', () => {
  const patchOf = (change) => {
    const work = repository({ 'f.txt': FILE })
    change(work)
    git(work, 'add', '-A')
    return { work, patch: `${git(work, 'diff', '--cached', '--binary')}\n\n` }
  }
  const before = patchOf((work) =>
    write(work, { gone: 'x\n', 'é x': 'a\n', data: '\0one', link: 'a file\n' }),
  )
  const after = patchOf((work) => {
    write(work, { 'é x': 'b', data: '\0two', empty: '' })
    symlinkSync('f.txt', join(work, 'link'))
    chmodSync(join(work, 'f.txt'), 0o755)
  })
  const root = repository(queue('a.patch\n', { 'a.patch': before.patch }))
  write(root, { 'patches/a.patch': after.patch })
  const { stdout } = command(root, 'qgate --base HEAD --format diff')
  git(before.work, 'apply', join(folder({ diff: stdout }), 'diff'))
  expect(treeOf(before.work)).toEqual(treeOf(after.work))
})

test('among many queues, those that changed are marked, and one that was deleted is named', () => {
  const pack = (name) => ({
    [`${name}/f.txt`]: FILE,
    [`${name}/patches/series`]: 'a.patch\n',
    [`${name}/patches/a.patch`]: edit(5),
  })
  const root = repository({
    ...pack('edited'),
    ...pack('gone'),
    ...pack('same'),
    ...pack('warned'),
    'warned/patches/x.patch': create('x'),
  })
  git(root, 'rm', '-rq', 'gone/patches')
  write(root, { 'edited/patches/a.patch': edit(5, 'other') })
  const run = action(root, { ...REVIEW, queues: '*/patches' })
  expect(run.report.deletedQueues).toEqual(['gone/patches/series'])
  expect(run.summary).toContain(
    '**1 patch changes the code.** **1 queue was deleted:** `gone/patches/series`.',
  )
  expect(run.summary).toMatch(
    /`edited\/patches\/series` \|.*\| ✏️ 1 patch changes the code\. \|\n.*`warned.* \| {2}\|\n/,
  )
  expect(rowsOf(run, 'build-matrix').map((row) => row.queue)).toEqual(['edited/patches/series'])
  expect(read(run.outputs['diff-file'], '')).toMatch(/^diff --git a\/edited\/f.txt /)
})

testPosix('a patch that git keeps through a filter is compared in the form that the work tree has', () => {
  const root = repository({ '.gitattributes': '*.patch filter=rot\n' })
  for (const way of ['clean', 'smudge']) git(root, 'config', `filter.rot.${way}`, 'tr a-zA-Z n-za-mN-ZA-M')
  commit(root, queue('a.patch\n', { 'a.patch': edit(5) }))
  expect(action(root, REVIEW).report.comparison).toMatchObject({ edited: [], sameTrees: true })
  write(root, { 'patches/a.patch': REFRESHED })
  expect(action(root, REVIEW).report.comparison).toMatchObject({
    patches: [{ change: 'refreshed' }],
    sameTrees: true,
  })
})

test('with several sources, the review names one that is missing and shows the change in the other', () => {
  const config = 'sources: { v1: old, v2: new }'
  const root = repository(
    queue('a.patch\n', { 'a.patch': edit(5), 'qgate.yml': config }, { 'old/f.txt': FILE }),
  )
  write(root, { 'patches/a.patch': edit(5, 'other') })
  const { summary } = action(root, REVIEW)
  expect(summary).toContain('The source of `v2` was not read, so nothing is shown for it.')
  expect(summary).toContain('\n-new 5\n+other\n')
})
