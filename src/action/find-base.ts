// Finds the commit that the action compares the queue with, and fetches it if the checkout lacks it.
import { QgateError, rethrowIfBug } from '../errors.js'
import { commitOf, parentsOf, type Repository } from '../git/repository.js'
import type { Base } from '../run/base/bases.js'
import { isFullId } from '../settings/upstream.js'
import { quote } from '../text/words.js'
import type { Event } from './event.js'

/** A commit id, or an expression like HEAD~2. It is not the name of a branch or tag that origin could be asked for. */
const LOCAL_REVISION = /^([0-9a-f]{7,}|([A-Z]+_)?HEAD)$|[~^:]|^@$|@\{/

/** `named` is the input `base`. Without it, the event says what the base is. */
export function findBase(repository: Repository, named: string | undefined, event: Event): Base {
  const wanted = named === undefined ? baseOfEvent(repository, event) : resolveParentOfHead(repository, named)
  if (isFullId(wanted)) return { commit: fetchIfMissing(repository, wanted) }

  const tracking = commitOf(repository, `origin/${wanted}`)
  const local = commitOf(repository, wanted) ?? tracking
  if (local && LOCAL_REVISION.test(wanted)) return { commit: local }
  // A self-hosted runner keeps the branches of earlier jobs, so origin is asked where the branch is now.
  let whyNotFetched
  try {
    const tip = tipOf(repository, wanted)
    if (tip) return { commit: fetchIfMissing(repository, tip) }
    // A branch that only the checkout has cannot be out of date.
    if (local && !tracking && !wanted.includes('origin/')) return { commit: local }
    whyNotFetched = 'origin has no such branch or tag.'
  } catch (error) {
    whyNotFetched = rethrowIfBug(error).message
  }
  if (!local) throw new QgateError(`${quote(wanted)} is not in the checkout, and ${whyNotFetched}`)
  return {
    commit: local,
    doubt: `The base is the checkout's own ${quote(wanted)} (${local.slice(0, 12)}), which may be old, since ${whyNotFetched}`,
  }
}

/** git cannot resolve `HEAD^` in a shallow checkout, but the commit names its parent, which can then be fetched. */
function resolveParentOfHead(repository: Repository, revision: string): string {
  const isFirstParent = /^HEAD(\^1?|~1?)$/.test(revision)
  return (isFirstParent ? parentsOf(repository, 'HEAD')[0] : undefined) ?? revision
}

/** The base in the event's payload can be out of date, so the first parent of GitHub's test merge is preferred. */
function baseOfEvent(repository: Repository, { base }: Event): string {
  const id = (base?.pullRequestHead && baseOfTestMerge(repository, base.pullRequestHead)) ?? base?.sha
  if (!id || !isFullId(id)) throw new QgateError('The event names no base. Set "base".')
  return id
}

/** Returns undefined if the checkout is not the merge that GitHub made of the pull request. */
function baseOfTestMerge(repository: Repository, pullRequestHead: string): string | undefined {
  const head = commitOf(repository, 'HEAD')
  if (!head || head === pullRequestHead) return undefined
  const [first, second] = parentsOf(repository, head)
  return second && (second === pullRequestHead || head === process.env.GITHUB_SHA) ? first : undefined
}

/** The commit that a branch or tag is at on origin now. */
function tipOf({ git }: Repository, name: string): string | undefined {
  const refs = [name, `refs/tags/${name}`, `refs/heads/${name.replace(/^((refs\/)?remotes\/)?origin\//, '')}`]
  const ids = askingOrigin(() => git.remoteRefs('origin', refs))
  return refs.map((ref) => ids.get(ref)).find(Boolean)
}

function fetchIfMissing(repository: Repository, id: string): string {
  const { git, promisor } = repository
  // With --revs-only, git leaves out a commit that it lacks, and still answers the first question.
  const answers = git.attempt(['rev-parse', '--is-shallow-repository', '--revs-only', `${id}^{commit}`])
  const [isShallow, present] = answers?.split('\n') ?? []
  if (present) return present
  // Fetching with a depth would make a full clone shallow.
  const depth = isShallow === 'true' ? ['--depth=1'] : []
  const filter = promisor === 'origin' ? ['--filter=blob:none'] : []
  askingOrigin(() => git.fetch([...depth, ...filter, 'origin', id]))
  const fetched = commitOf(repository, id)
  if (!fetched) throw new QgateError(`${id} is not a commit.`)
  return fetched
}

/** Runs a git command that talks to origin. If it fails, the error gains advice on the workflow's settings. */
function askingOrigin<T>(ask: () => T): T {
  try {
    return ask()
  } catch (error) {
    const { message } = rethrowIfBug(error)
    const advice = 'Give the job "contents: read", or check out with "fetch-depth: 0".'
    throw new QgateError(`${message} ${advice}`, undefined, { cause: error })
  }
}
