// Finds upstream's commits in real repositories: a checkout, a folder of one, a shallow clone and a pinned upstream.
import { pathToFileURL } from 'node:url'
import { commit, folder, git, repository, write } from '../support/folders.js'
import { startGitServer } from '../support/git-server.js'
import { action, patching } from '../support/run.js'
import { edit, edited, FILE } from '../support/samples.js'

const QUEUE = {
  'patches/series': 'a.patch\nb.patch\nc.patch\n',
  'patches/a.patch': edit(5),
  'patches/b.patch': edit(15),
  'patches/c.patch': edit(25),
}

/** v1 is on a stable branch. Upstream takes a.patch and rewrites it, breaks b.patch, and takes and reverts c.patch. */
function upstreamWith(path) {
  const root = repository({ [path]: FILE })
  git(root, 'checkout', '-qb', 'stable')
  commit(root, { NEWS: '1\n' })
  git(root, 'tag', 'v1')
  git(root, 'checkout', '-q', 'main')
  const took = commit(root, { [path]: edited(5) }, 'Take the fünfth line')
  const reverted = commit(root, { [path]: edited(5, 25) }, 'Take c')
  let text = edited(5).replace('line 25\n', 'old 25\n')
  const revert = commit(root, { [path]: text }, `Go back\n\nThis reverts commit ${reverted}.`)
  const broke = commit(root, { [path]: (text = text.replace('line 15\n', 'theirs\n')) }, 'Break b')
  commit(root, { [path]: text.replace('new 5\n', 'newer\n') }, 'Rewrite a')
  git(root, 'tag', 'v2')
  const fates = [
    { fate: 'merged', commit: { id: took, subject: 'Take the fünfth line' } },
    { fate: 'conflicts', commit: { id: broke, subject: 'Break b' } },
    { fate: 'conflicts', commit: { id: revert } },
  ]
  return { root, fates }
}

let atTop
/** The tests that only fetch from upstream share one. */
const sharedUpstream = () => (atTop ??= upstreamWith('f.txt'))

test('a folder of a checkout, whose old release is on a stable branch', () => {
  const { root, fates } = upstreamWith('lib/f.txt')
  const inputs = { source: 'lib', previous: 'v1', verify: 'all' }
  expect(action(write(root, QUEUE), inputs).report.fates).toMatchObject(fates)
  const { report } = action(root, { ...inputs, fix: 'drop' })
  expect(report.fixes).toMatchObject([{ patch: 'a.patch', fix: 'drop' }])
})

test('a shallow clone names no commit, and is no error', () => {
  const url = pathToFileURL(sharedUpstream().root).href
  const root = folder(QUEUE)
  git(root, 'clone', '-q', '--depth=1', url, 'src')
  git(`${root}/src`, 'fetch', '-q', '--depth=1', 'origin', 'tag', 'v1')
  const { report } = action(root, { source: 'src', previous: 'v1', verify: 'selection' })
  expect(report.fates).toEqual(['a', 'b', 'c'].map((name) => ({ name: `${name}.patch`, fate: 'conflicts' })))
})

test('a pinned upstream gives links to its commits', async () => {
  const { root, fates } = sharedUpstream()
  const server = await startGitServer({ 'up/stream': root })
  const workspace = folder({
    ...QUEUE,
    'patches/qgate.yml': 'upstream: { repository: up/stream, ref: v1 }\n',
  })
  const { report } = action(workspace, { 'upstream-ref': 'v2', verify: 'selection' }, server.env)
  expect(report.fates).toMatchObject(fates)
  expect(report.fates[0].commit.url).toBe(`${server.origin}/up/stream/commit/${fates[0].commit.id}`)
})

test('history that the server fails to send names no commit, and is no error', async () => {
  const { root } = sharedUpstream()
  const server = await startGitServer({ 'up/stream': root })
  const workspace = folder({
    ...QUEUE,
    'patches/qgate.yml': 'upstream: { repository: up/stream, ref: v1 }\n',
  })
  const failing = patching(`
    const { spawn } = childProcess
    childProcess.spawn = (git, args, options) =>
      spawn(git, args.map((arg) => (arg.startsWith('--shallow-since') ? '--no-such-flag' : arg)), options)`)
  const run = action(workspace, { 'upstream-ref': 'v2', verify: 'selection' }, { ...server.env, ...failing })
  expect(run.log).toContain('fetching the history')
  expect(run.report.fates).toEqual(
    ['a', 'b', 'c'].map((name) => ({ name: `${name}.patch`, fate: 'conflicts' })),
  )
})
