// Holds what the action knows about its workflow job: the workspace, which git may trust, and the token, which git may
// send. The action sets this once. The commands and the library never do, so there git trusts and sends nothing extra.
import { contains, realPathOf } from '../workspace/paths.js'

/** One entry of git's config. */
export type Setting = [key: string, value: string]

interface WorkflowJob {
  workspace: string
  /** The only place that the token is sent to. */
  server: string
  token: string | undefined
}

let job: WorkflowJob | undefined

/** Lets every later git command trust the job's workspace and use its token. */
export function setWorkflowJob({ workspace, server, token }: WorkflowJob): void {
  job = { workspace: realPathOf(workspace) ?? workspace, server: server.replace(/\/$/, ''), token }
}

/** Whether qgate runs as the action, and not as a command or a library. */
export function isInJob(): boolean {
  return job !== undefined
}

/**
 * Whether the folder is in the job's workspace. git must be told to trust such a folder, because in a container the job
 * does not run as its owner.
 */
export function isInJobWorkspace(folder: string): boolean {
  return job !== undefined && contains(job.workspace, folder)
}

/** Returns the git settings that send the job's token with a fetch. */
export function credentials(): Setting[] {
  return job?.token ? tokenSettings(`${job.server}/`, job.token) : []
}

/** Returns the git settings that send a token with each request for `url` or for a path under it. */
export function tokenSettings(url: string, token: string): Setting[] {
  const key = `http.${url}.extraheader`
  // The empty header drops the one that actions/checkout may have left, since GitHub refuses two.
  return [
    [key, ''],
    [key, `Authorization: Basic ${basicAuthorization(token)}`],
  ]
}

export function withoutToken(text: string, token = job?.token): string {
  return token ? text.replaceAll(token, '***').replaceAll(basicAuthorization(token), '***') : text
}

function basicAuthorization(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64')
}
