// The client for GitHub's API, and when to send a failed request again. It is loaded only to post a comment.
import { getOctokit } from '@actions/github'
import { messageOf } from '../errors.js'

export type Client = ReturnType<typeof getOctokit>

/** What the client adds to the error of a request. A request that got no answer has the status 500. */
interface RequestError {
  status?: number
  response?: { headers: Record<string, string | undefined> }
}

const MOST_RETRIES = 2
const LONGEST_WAIT_SECONDS = 30
const REQUEST_TIMEOUT_MS = 30_000

export function githubClient(token: string): Client {
  const baseUrl = process.env.GITHUB_API_URL || 'https://api.github.com'
  const silent = (): void => undefined
  // The client's own messages could repeat what a server sent.
  const log = { debug: silent, info: silent, warn: silent, error: silent }
  const client = getOctokit(token, { baseUrl, log })
  client.hook.before(
    'request',
    ({ request }) => void (request.signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS)),
  )
  return client
}

export function statusOf(error: unknown): number | undefined {
  return (error as RequestError).status
}

/** GitHub may answer 403 both when a token lacks a permission and when it has sent too many requests. */
export function isRateLimit(error: unknown): boolean {
  const status = statusOf(error)
  return status === 429 || (status === 403 && /rate limit/i.test(messageOf(error)))
}

function isServerError(error: unknown): boolean {
  return (statusOf(error) ?? 0) >= 500
}

/** Undefined if the retries are used up, if another is useless, or if the wait would hold up the job. */
export function secondsBeforeRetry(error: unknown, retries: number): number | undefined {
  if (retries === MOST_RETRIES) return undefined
  if (isServerError(error)) return retries + 1
  const seconds = isRateLimit(error) ? secondsOfRateLimit(error as RequestError) : Infinity
  return seconds <= LONGEST_WAIT_SECONDS ? seconds : undefined
}

/** GitHub's documentation asks for a minute if no header says how long the limit lasts. */
function secondsOfRateLimit({ response }: RequestError): number {
  const headers = response?.headers ?? {}
  if (headers['retry-after']) return Number(headers['retry-after'])
  if (headers['x-ratelimit-remaining'] !== '0') return 60
  return Math.max(0, Number(headers['x-ratelimit-reset']) - Date.now() / 1000) + 1
}

/** The account that the token writes as. If GitHub will not say, the token is taken to be the job's own. */
export async function loginOf(client: Client): Promise<string> {
  // Only a user's token may ask the REST API whose it is. An app's token can ask the GraphQL API.
  const user = await unlessRefused(client.rest.users.getAuthenticated())
  if (user?.data.login) return user.data.login
  const app = await unlessRefused(
    client.graphql<{ viewer?: { login: string } } | null>('{ viewer { login } }'),
  )
  return `${(app?.viewer?.login ?? 'github-actions').replace(/\[bot\]$/, '')}[bot]`
}

/** Gives undefined if GitHub refuses the request. An error that is worth a retry is thrown again, and so is a bug. */
async function unlessRefused<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request
  } catch (error) {
    // GraphQL refuses with the status 200 and a list of errors, so the client's error has no status.
    const isFromGitHub = statusOf(error) !== undefined || (error as Error).name === 'GraphqlResponseError'
    if (!isFromGitHub || isServerError(error) || isRateLimit(error)) throw error
    return undefined
  }
}
