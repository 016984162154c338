// What the action lets git do on behalf of its job. The commands and the library grant nothing.
import { contains, realPathOf } from '../workspace/paths.js'

/** One of git's config. */
export type Setting = [key: string, value: string]

interface Job {
  workspace: string
  /** The only place that the token is sent to. */
  server: string
  token: string | undefined
}

let job: Job | undefined

export function actFor({ workspace, server, token }: Job): void {
  job = { workspace: realPathOf(workspace) ?? workspace, server: server.replace(/\/$/, ''), token }
}

/** In a container, the job runs as another user than the one who owns its workspace. */
export function isJobsOwn(folder: string): boolean {
  return job !== undefined && contains(job.workspace, folder)
}

/** The git settings that sign a fetch. */
export function credentials(): Setting[] {
  if (!job?.token) return []
  const key = `http.${job.server}/.extraheader`
  // The empty header drops the one that actions/checkout may have left, since GitHub refuses two.
  return [
    [key, ''],
    [key, `Authorization: Basic ${basic(job.token)}`],
  ]
}

export function withoutToken(text: string): string {
  return job?.token ? text.replaceAll(job.token, '***').replaceAll(basic(job.token), '***') : text
}

function basic(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64')
}
