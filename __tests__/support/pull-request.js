import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { commit, folder, git, repository } from './folders.js'

export function eventOf(name, payload) {
  return {
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH: join(folder({ 'event.json': JSON.stringify(payload) }), 'event.json'),
  }
}

/** A pull request as actions/checkout leaves it: its merge commit alone. The payload's base is stale. */
export function pullRequest(baseFiles, changes, depth = 1) {
  const origin = repository({ README: 'old' })
  const stale = git(origin, 'rev-parse', 'HEAD')
  const base = commit(origin, baseFiles)
  git(origin, 'checkout', '-qb', 'topic')
  const head = commit(origin, changes)
  git(origin, 'checkout', '-qb', 'merge', 'main')
  git(origin, 'merge', '-q', '--no-ff', '-m', 'Merge', 'topic')
  const root = folder()
  git(root, 'clone', '-q', `--depth=${depth}`, '--branch=merge', pathToFileURL(origin).href, '.')
  return {
    root,
    origin,
    base,
    env: eventOf('pull_request', { pull_request: { number: 7, base: { sha: stale }, head: { sha: head } } }),
  }
}
