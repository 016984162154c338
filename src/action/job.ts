import { actFor } from '../git/job.js'

/** Lets qgate's own git calls use the job's workspace, whoever owns it, and fetch with its token. */
export function grantGitAccess(workspace: string, token: string | undefined): void {
  actFor({ workspace, token, server: process.env.GITHUB_SERVER_URL || 'https://github.com' })
}
