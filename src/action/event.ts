import { readJson } from '../workspace/loose-files.js'

interface Payload {
  pull_request?: { number?: number; base?: { sha?: string }; head?: { sha?: string } }
  merge_group?: { base_sha?: string }
}

/** What the workflow's event says about the change under test. */
export interface Event {
  pullRequest?: number
  /** Set on the events that compare without being asked to. */
  base?: { sha: string | undefined; pullRequestHead?: string }
}

export function readEvent(): Event {
  const { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: path } = process.env
  const { pull_request: pull, merge_group: group } = ((path && readJson(path)) || {}) as Payload
  if (name === 'merge_group') return { base: { sha: group?.base_sha } }
  const base =
    name === 'pull_request' ? { sha: pull?.base?.sha, pullRequestHead: pull?.head?.sha } : undefined
  return { pullRequest: pull?.number, base }
}
