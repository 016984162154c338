import { execFileSync } from 'node:child_process'
import { Upstreams } from '../../src/upstream/upstreams.js'
import { ENV, folder, git } from '../support/folders.js'
import { startGitServer } from '../support/git-server.js'
import { conversations } from './pinned.js'

const MONTH = 30 * 24 * 60 * 60

/** One commit a month on main, for ten years. The branch stable forks at month 100, and its release is the newest commit. */
function forkedHistory() {
  const commitAt = (branch, month, from = '') =>
    `commit refs/heads/${branch}\nmark :${month}\ncommitter t <t@example.invalid> ${1e9 + month * MONTH} +0000\n` +
    `data <<END\nmonth ${month}\nEND\n${from}M 644 inline dir/f${month % 2}\ndata <<END\n${month}\nEND\n`
  const main = Array.from({ length: 120 }, (_, at) => commitAt('main', at + 1))
  const root = folder()
  git(root, 'init', '-q', '--bare')
  const input = [...main, commitAt('stable', 121, 'from :100\n')].join('')
  execFileSync('git', ['fast-import', '--quiet'], { cwd: root, env: ENV, input })
  return root
}

test('the history since a stable release reaches back to its fork, and not to the start', async () => {
  const server = await startGitServer({ 'up/stream': forkedHistory() })
  Object.assign(process.env, ENV, server.env)
  const [current, previous] = await new Upstreams({}).openAll(
    ['main', 'stable'].map((ref) => ({ pin: { repository: 'up/stream', ref, namedBy: 'file' } })),
  )

  const history = await current.historySince(previous, 1000)
  const log = history.git.text([
    'log',
    '--format=%s',
    `${previous.commit}..${current.commit}`,
    '--',
    'dir/f0',
  ])
  expect(log.split('\n')).toEqual([120, 118, 116, 114, 112, 110, 108, 106, 104, 102].map((n) => `month ${n}`))
  const types = history.git
    .text(['cat-file', '--batch-all-objects', '--batch-check=%(objecttype)'])
    .split('\n')
  expect(types).not.toContain('blob')
  expect(types.filter((type) => type === 'commit').length).toBeLessThan(40)

  const requests = conversations(server)
  expect(await current.historySince(previous, 19)).toBeUndefined()
  expect(await current.historySince(previous, 20)).toBeDefined()
  expect(conversations(server)).toBe(requests)
})
