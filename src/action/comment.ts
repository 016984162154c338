// Posts the summary as a comment on the pull request, and keeps that one comment up to date.
import { hash } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import { messageOf } from '../errors.js'
import { printable, shorten } from '../text/words.js'
import { githubClient, isRateLimit, loginOf, secondsBeforeRetry, statusOf, type Client } from './github.js'
import type { Remark } from './log.js'

const MOST_PAGES = 100

interface Thread {
  owner: string
  repo: string
  issue_number: number
}

export interface CommentRequest {
  /** The series' path, or the text of `queues`. It tells this step's comment from those of other steps. */
  queue: string
  pullRequest: number
  token: string | undefined
  /** False if only a comment that is already there should be brought up to date. */
  mayCreate: boolean
}

/**
 * `render` gives the Markdown, and must leave room for `reserved` more characters. If GitHub refuses or does not
 * answer, the result is a warning, and the step does not fail.
 */
export async function postComment(
  render: (reserved: number) => string,
  { queue, pullRequest, token, mayCreate }: CommentRequest,
): Promise<Remark[]> {
  const warn = (why: string): Remark[] => [
    { severity: 'warning', message: `The comment was not posted: ${why}` },
  ]
  if (!token) return warn('"token" is empty. Leave it at its default.')
  const [owner = '', repo = ''] = (process.env.GITHUB_REPOSITORY ?? '').split('/')
  const thread = { owner, repo, issue_number: pullRequest }
  const marker = `<!-- qgate:${hash('sha256', queue).slice(0, 16)} -->\n`
  const body = marker + render(marker.length)
  const client = githubClient(token)
  try {
    // GitHub may store a comment and still answer with an error, so each try starts again by looking for it.
    await withRetries(() => createOrUpdate(client, thread, { marker: marker.trim(), body, mayCreate }))
    return []
  } catch (error) {
    const status = statusOf(error)
    // The client gives a status to every request that fails, even if no answer came. Any other error is a bug.
    if (status === undefined) throw error
    const said = printable(shorten(messageOf(error).replaceAll(token, '***'), 300))
    if (![403, 404].includes(status) || isRateLimit(error)) {
      return warn(`GitHub answered ${status} (${said}). The job summary has the same report.`)
    }
    return warn(
      'the token may not write to the pull request. Give the job "pull-requests: write". Pull requests from forks and Dependabot get a read-only token.',
    )
  }
}

async function withRetries(work: () => Promise<void>): Promise<void> {
  for (let retries = 0; ; retries++) {
    try {
      return await work()
    } catch (error) {
      const seconds = secondsBeforeRetry(error, retries)
      if (seconds === undefined) throw error
      await setTimeout(1000 * seconds)
    }
  }
}

async function createOrUpdate(
  client: Client,
  thread: Thread,
  { marker, body, mayCreate }: { marker: string; body: string; mayCreate: boolean },
): Promise<void> {
  const { issues } = client.rest
  const { owner, repo } = thread
  const [own, ...copies] = await findOwnComments(client, thread, marker)
  const isUpToDate =
    own &&
    (own.body === body || (await unlessGone(issues.updateComment({ owner, repo, comment_id: own.id, body }))))
  // Jobs that post at the same time leave copies, which would go on showing an old verdict.
  for (const { id } of copies) await unlessGone(issues.deleteComment({ owner, repo, comment_id: id }))
  if (!isUpToDate && mayCreate) await issues.createComment({ ...thread, body })
}

/** Anyone can copy the hidden marker into a comment, so the author must also be this token's account. */
async function findOwnComments(
  client: Client,
  thread: Thread,
  marker: string,
): Promise<{ id: number; body?: string }[]> {
  const own = []
  let login: string | undefined
  let pages = 0
  for await (const { data } of client.paginate.iterator(client.rest.issues.listComments, {
    ...thread,
    per_page: 100,
  })) {
    for (const comment of data) {
      if (comment.body?.startsWith(marker) && comment.user?.login === (login ??= await loginOf(client))) {
        own.push(comment)
      }
    }
    if (++pages === MOST_PAGES) break
  }
  return own
}

/** Returns false if the comment has been deleted since it was listed. */
async function unlessGone(request: Promise<unknown>): Promise<boolean> {
  try {
    await request
    return true
  } catch (error) {
    if (statusOf(error) === 404) return false
    throw error
  }
}
