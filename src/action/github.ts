// The client for GitHub's API. It is loaded only to post a comment.
import { getOctokit } from '@actions/github'
import { retry } from '@octokit/plugin-retry'
import { throttling } from '@octokit/plugin-throttling'

export type Client = ReturnType<typeof getOctokit>

export const MOST_RETRIES = 2
const LONGEST_WAIT_SECONDS = 30
const REQUEST_TIMEOUT_MS = 30_000

/** A client that gives up after a bounded number of tries. It talks to `GITHUB_API_URL`. */
export function connect(token: string): Client {
  const tryAgain = (seconds: number, _request: unknown, _client: unknown, retries: number): boolean =>
    retries < MOST_RETRIES && seconds <= LONGEST_WAIT_SECONDS
  const silent = (): void => undefined
  const options = {
    retry: { retries: MOST_RETRIES },
    throttle: { onRateLimit: tryAgain, onSecondaryRateLimit: tryAgain },
    // The client's own messages could repeat what a server sent.
    log: { debug: silent, info: silent, warn: silent, error: silent },
  }
  const withTimeout = (client: Parameters<typeof retry>[0]): void => {
    client.hook.before(
      'request',
      (request) => void (request.request.signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS)),
    )
  }
  return getOctokit(token, options, withTimeout, retry, throttling)
}

export function statusOf(error: unknown): number | undefined {
  return (error as { status?: number }).status
}

/** The account that the token writes as. */
export async function loginOf(client: Client): Promise<string> {
  const refused = (error: unknown): undefined => {
    if ((statusOf(error) ?? 0) >= 500) throw error
    return undefined
  }
  // Only a user's token may ask REST who it is. An app's token can ask GraphQL.
  const user = await client.rest.users.getAuthenticated().then(({ data }) => data.login, refused)
  if (user) return user
  const app = await client
    .graphql<{ viewer: { login: string } }>('{ viewer { login } }')
    .then(({ viewer }) => viewer.login)
    .catch(refused)
  return `${(app ?? 'github-actions').replace(/\[bot\]$/, '')}[bot]`
}
