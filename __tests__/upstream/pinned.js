// What the tests of fetching share.
import { commit, folder, git, repository } from '../support/folders.js'
import { patching } from '../support/run.js'
import { edit, edited, FILE } from '../support/samples.js'

/** Its tag v1 has FILE as f.txt and lib/f.txt. The branch main is one commit further, and `edit(5)` fails there. */
export function upstream(...initFlags) {
  const root = repository({ 'f.txt': FILE, 'lib/f.txt': FILE, 'lib/other': 'other\n' }, ...initFlags)
  git(root, 'tag', '-a', '-m', 'Release', 'v1')
  const v1 = git(root, 'rev-parse', 'HEAD')
  const main = commit(root, { 'f.txt': FILE.replace('line 5\n', 'rewritten\n'), 'lib/f.txt': edited(30) })
  return { root, v1, main }
}

/** The files of a queue with one patch, whose config has these keys under `upstream`. */
export function pinnedQueue(pin, config = {}) {
  const upstream = { repository: 'up/stream', ref: 'v1', ...pin }
  return {
    'patches/series': 'a.patch\n',
    'patches/a.patch': edit(5),
    'patches/qgate.yml': JSON.stringify({ upstream, ...config }),
  }
}

export const pinned = (pin, config) => folder(pinnedQueue(pin, config))

/** The message of a run's only finding, which must fail it. */
export function onlyError({ code, findings }) {
  expect(code).toBe(1)
  expect(findings).toHaveLength(1)
  return findings[0].message
}

/** How often git was started to talk to the server. */
export const conversations = (server) => server.requests().filter(({ method }) => method === 'GET').length

/** An environment in which the pauses before a retry take no time. The log shows each as "pause MILLISECONDS". */
export const WITHOUT_PAUSES = patching('timers.setTimeout = async (ms) => console.log(`pause ${ms}`)')
