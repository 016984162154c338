// What the action lets git do on behalf of its job. The commands and the library grant nothing.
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

export function actFor({ workspace, server, token }: WorkflowJob): void {
  job = { workspace: realPathOf(workspace) ?? workspace, server: server.replace(/\/$/, ''), token }
}

/** Whether qgate runs as the action, and not as a command or a library. */
export function isInJob(): boolean {
  return job !== undefined
}

/** In a container, the job runs as another user than the one who owns its workspace. */
export function isJobsOwn(folder: string): boolean {
  return job !== undefined && contains(job.workspace, folder)
}

/** The settings that send the job's token with a fetch. */
export function credentials(): Setting[] {
  return job?.token ? tokenSettings(`${job.server}/`, job.token) : []
}

/** The settings that send a token with the requests for `url` and for what lies under it. */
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
