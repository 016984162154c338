// Reads what the workflow's event says about the change under test.
import { readJson } from '../workspace/loose-files.js'

interface Payload {
  pull_request?: { number?: number; base?: { sha?: string }; head?: { sha?: string } }
  merge_group?: { base_sha?: string }
}

export interface Event {
  /** The number of the pull request, if the event is about one. */
  pullRequest?: number
  /** This is set for the events that are compared with a base even without the input `base`. */
  base?: { sha: string | undefined; pullRequestHead?: string }
  /** This is set for `pull_request_target`, whose default checkout does not have the pull request. */
  target?: { head: string | undefined }
}

export function readEvent(): Event {
  const { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: path } = process.env
  const { pull_request: pull, merge_group: group } = ((path && readJson(path)) || {}) as Payload
  const pullRequest = pull?.number
  switch (name) {
    case 'merge_group':
      return { base: { sha: group?.base_sha } }
    case 'pull_request':
      return { pullRequest, base: { sha: pull?.base?.sha, pullRequestHead: pull?.head?.sha } }
    case 'pull_request_target':
      return { pullRequest, target: { head: pull?.head?.sha } }
    default:
      return { pullRequest }
  }
}
