// `git commit --amend -m` replaces the whole message of a patch's commit, so the trailers that mark it are lost.
// The commands find them again in the reflog, for as long as that commit is HEAD. `git qrefresh` puts them back.
import { QgateError } from '../errors.js'
import { quote, shellWord } from '../text/words.js'
import type { Branch } from './branch.js'
import type { OpenStack } from './open-stack.js'
import { readCommits, readReflog, type Applied } from './stack.js'
import { readTrailers, type Trailers } from './trailers.js'

const MOST_AMENDS = 100

/** The applied patches, lowest first, with a topmost one that has lost its trailers. */
export function appliedOrAmended(stack: OpenStack): Applied[] {
  const amended = withLostTrailers(stack)
  return amended ? [...stack.branch.applied(), amended] : stack.branch.applied()
}

/** For a command that would take the commit for one of the user's own, and so work on the wrong patch. */
export function refuseLostTrailers(stack: OpenStack): void {
  const amended = withLostTrailers(stack)
  if (!amended) return
  throw new QgateError(
    `An amend removed the trailers from the commit of ${quote(amended.patch)}. Run "git qrefresh" to save it in the patch, or "git qdelete ${shellWord(amended.patch)}" to keep it as an ordinary commit.`,
  )
}

/** A patch that the series no longer lists has become an ordinary commit. */
function withLostTrailers({ branch, series }: OpenStack): Applied | undefined {
  const trailers =
    branch.patchCommits().at(-1)?.commit === branch.head ? undefined : trailersBeforeAmends(branch)
  if (trailers?.queue !== branch.queue || !series.entries.some(({ name }) => name === trailers.patch)) {
    return undefined
  }
  return { ...readCommits(branch.repository, ['-1', branch.head])[0]!, ...trailers }
}

function trailersBeforeAmends({ repository }: Branch): Trailers | undefined {
  const entries = readReflog(repository, MOST_AMENDS)
  for (let at = 0; entries[at]?.action.startsWith('commit (amend)'); at++) {
    const trailers = readTrailers(entries[at + 1]?.message ?? '')
    if (trailers) return trailers
  }
  return undefined
}
