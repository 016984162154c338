// Checks that the checkout contains the pull request. Under `pull_request_target`, actions/checkout gives the base by
// default. A verdict on the base says nothing about the pull request, and must not be shown as if it did.
import { dirname, resolve } from 'node:path'
import { rethrowIfBug } from '../errors.js'
import { commitOf, findRepository, parentsOf, type Repository } from '../git/repository.js'
import type { Workspace } from '../workspace/locate.js'

/** Gives a warning, unless git shows that the checkout has the pull request, whose last commit is `head`. */
export function whyPullRequestIsUnchecked(
  workspace: Workspace,
  head: string | undefined,
): string | undefined {
  const folder = dirname(resolve(workspace.root, workspace.seriesPath))
  let reason =
    'Under pull_request_target the default checkout is the base, and this checkout does not have the pull request.'
  try {
    const repository = findRepository(folder)
    if (repository && head && hasPullRequest(repository, head, folder)) return undefined
  } catch (error) {
    reason = `Under pull_request_target the default checkout is the base, and git could not tell what this checkout is: ${rethrowIfBug(error).message}`
  }
  return `The pull request was not checked. ${reason} No comment is posted, and nothing is compared with the base. Run the gate on pull_request instead.`
}

function hasPullRequest(repository: Repository, head: string, queueFolder: string): boolean {
  const current = commitOf(repository, 'HEAD')
  if (!current) return false
  // A shallow checkout of the merge commit names the head as a parent, without having that commit.
  if (current === head || parentsOf(repository, current).includes(head)) return true
  if (commitOf(repository, head) !== head) return false

  const succeeds = (...args: string[]): boolean => repository.git.attempt(args) !== undefined
  if (succeeds('merge-base', '--is-ancestor', head, current)) return true
  // A careful workflow keeps the base checked out, and copies in only the pull request's queue.
  const isQueueOf = (commit: string): boolean => succeeds('diff', '--quiet', commit, '--', queueFolder)
  return isQueueOf(head) && !isQueueOf(current)
}
