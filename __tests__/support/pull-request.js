// What GitHub gives the action for a pull request: the event and the checkout.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { folder, git } from './folders.js'
import { importHistory } from './history.js'

export function eventOf(name, payload) {
  return {
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH: join(folder({ 'event.json': JSON.stringify(payload) }), 'event.json'),
  }
}

/**
 * A pull request as actions/checkout leaves it: its merge commit alone.
 * The event names an older commit as the base, as GitHub's may.
 * `origin` has the branches main, topic and merge, and nothing checked out.
 * A `depth` of Infinity is quickest, for tests that are not about fetching: `origin` itself is then the checkout.
 */
export function pullRequest(baseFiles, changes, depth = 1) {
  const { root: origin, ids } = importHistory([
    { files: { README: 'old' } },
    { files: baseFiles },
    { files: changes, branch: 'topic', parents: [1] },
    { files: changes, branch: 'merge', parents: [1, 2] },
  ])
  const [stale, base, head] = ids
  const root = depth === Infinity ? origin : folder()
  if (root === origin) git(root, 'checkout', '-q', '--force', 'merge')
  else {
    git(
      root,
      'clone',
      '-q',
      '--template=',
      `--depth=${depth}`,
      '--branch=merge',
      pathToFileURL(origin).href,
      '.',
    )
  }
  return {
    root,
    origin,
    base,
    head,
    env: eventOf('pull_request', { pull_request: { number: 7, base: { sha: stale }, head: { sha: head } } }),
  }
}
