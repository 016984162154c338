// Runs the steps of the README and of the recipes as they are written, on a pinned upstream.
import { parse } from 'yaml'
import { commit, git, PROJECT, read, repository } from '../support/folders.js'
import { startGitServer } from '../support/git-server.js'
import { pullRequest } from '../support/pull-request.js'
import { action } from '../support/run.js'
import { edit, FILE, queue, rowsOf } from '../support/samples.js'

const RECIPES = read(PROJECT, 'docs/recipes.md')

/** The inputs of each qgate step in the first workflow after the heading. */
function stepsUnder(text, heading) {
  const [, workflow] = /^```yaml\n(on:[^]*?)^```/m.exec(text.slice(text.indexOf(heading)))
  return Object.values(parse(workflow).jobs)
    .flatMap((job) => job.steps)
    .filter(({ uses }) => uses?.includes('qgate'))
    .map((step) => step.with)
}

const pinnedAt = (ref) => `upstream:\n  repository: up/stream\n  ref: ${ref}\n`
const PATCHES = { 'taken.patch': edit(5), 'near.patch': edit(20), 'kept.patch': edit(35) }
const QUEUE = {
  ...queue('taken.patch\nnear.patch\nkept.patch\n', { ...PATCHES, 'qgate.yml': pinnedAt('v2.0') }),
  'f.txt': null,
}

let server
beforeAll(async () => {
  const upstream = repository({ 'f.txt': FILE })
  git(upstream, 'tag', 'v2.0')
  const taken = FILE.replace('line 5\n', 'new 5\n')
  commit(upstream, { 'f.txt': taken }, 'Take the fix')
  commit(upstream, { 'f.txt': taken.replace('line 21\n', 'other 21\n') }, 'Change the next line')
  git(upstream, 'tag', 'v2.1')
  server = await startGitServer({ 'up/stream': upstream })
})

function onPullRequest(changes, inputs) {
  const { root, env } = pullRequest(QUEUE, changes)
  return { root, run: action(root, inputs, { ...env, ...server.env }) }
}

test("the README's step fails a pull request whose new pin needs work, and names upstream's commit", () => {
  const [inputs] = stepsUnder(read(PROJECT, 'README.md'), '# qgate')
  const { root, run } = onPullRequest({ 'patches/qgate.yml': pinnedAt('v2.1') }, inputs)
  expect(run).toMatchObject({ code: 1, outputs: { 'needs-build': 'true', 'same-trees': 'false' } })
  expect(run.report.fates).toMatchObject([
    { fate: 'merged', commit: { subject: 'Take the fix' } },
    { fate: 'conflicts' },
    { fate: 'applies' },
  ])
  expect(git(root, 'status', '--porcelain')).toBe('')
})

test('the build recipe skips a new message, and builds an edit', () => {
  const [plan, build] = stepsUnder(RECIPES, '## Build only')
  const described = onPullRequest({ 'patches/kept.patch': `Say why.\n\n${edit(35)}` }, plan)
  expect(described.run.outputs).toMatchObject({ 'needs-build': 'false', 'same-trees': 'true' })

  const { root, run } = onPullRequest({ 'patches/kept.patch': edit(35, 'newer') }, plan)
  expect(read(run.outputs['diff-file'], '')).toContain('-new 35\n+newer\n')
  const [{ guards, digest }] = rowsOf(run, 'build-matrix')
  const second = action(root, { ...build, 'selected-guards': guards, 'expect-digest': digest }, server.env)
  expect(second.code).toBe(0)
  expect(read(root, 'upstream/f.txt')).toContain('newer\n')
})

test('the weekly job moves the queue once, and fails if it finds no release', () => {
  const [inputs] = stepsUnder(RECIPES, '## Move to each')
  const root = repository(QUEUE)
  const lost = action(root, { ...inputs, 'upstream-ref': 'v3.*' }, server.env)
  expect(lost).toMatchObject({ code: 1, outputs: { fixed: 'false' } })

  const first = action(root, inputs, server.env)
  expect(first).toMatchObject({ code: 0, outputs: { fixed: 'true', 'upstream-ref': 'v2.1' } })
  expect(read(root, 'patches/qgate.yml')).toBe(pinnedAt('v2.1'))
  expect(read(root, 'patches/series')).toBe('near.patch\nkept.patch\n')
  expect(read(first.outputs['summary-file'], '')).toContain('Take the fix')

  expect(action(root, inputs, server.env)).toMatchObject({ code: 0, outputs: { fixed: 'false' } })
})
