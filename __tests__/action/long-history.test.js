import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { git, read, repository, testPosix } from '../support/folders.js'
import { action, bundledAction, preloading } from '../support/run.js'
import { edit, numbered } from '../support/samples.js'

/** A repository with a queue of that many patches to one file. */
function withPatches(count, ...initFlags) {
  const lines = Array.from({ length: count }, (_, at) => 5 + 10 * ((at * 37) % count))
  const patches = lines.map((line) => [
    `patches/${line}.patch`,
    edit(line, `now ${line}`, { path: 'src/f.txt' }),
  ])
  const series = lines.map((line) => `${line}.patch\n`).join('')
  return repository(
    { 'src/f.txt': numbered(2100), 'patches/series': series, ...Object.fromEntries(patches) },
    ...initFlags,
  )
}

const packFiles = (root) =>
  readdirSync(join(root, '.git/objects/pack')).map((name) => join(root, '.git/objects/pack', name))

test.each(['sha1', 'sha256'])('a long push in a %s repository is one pack that git has indexed', (format) => {
  const root = withPatches(200, `--object-format=${format}`)
  const trace = join(root, '.git/trace')
  expect(action(root, { apply: 'commits' }, { GIT_TRACE: trace }).code).toBe(0)
  expect(read(root, 'src/f.txt')).toBe(
    numbered(2100).replace(/^line (\d*5)$/gm, (old, line) => (line < 2000 ? `now ${line}` : old)),
  )
  expect(git(root, 'fsck', '--strict', '--no-dangling')).toBe('')
  expect(read(trace, '')).toContain('git index-pack --stdin')
  expect(packFiles(root).filter((path) => path.endsWith('.pack'))).toHaveLength(1)
})

test('a short push leaves loose objects, and no pack', () => {
  const root = withPatches(3)
  expect(action(root, { apply: 'commits' }).code).toBe(0)
  expect(git(root, 'fsck', '--strict', '--no-dangling')).toBe('')
  expect(packFiles(root)).toEqual([])
})

testPosix('in a shared repository, the group can read a pack whatever the umask', () => {
  const root = withPatches(200, '--shared=group')
  expect(bundledAction(root, { apply: 'commits' }, preloading('process.umask(0o077)')).code).toBe(0)
  const groupBits = packFiles(root).map((path) => statSync(path).mode & 0o040)
  expect(new Set(groupBits)).toEqual(new Set([0o040]))
})
