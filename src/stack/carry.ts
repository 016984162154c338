// Commits of the queue's own files that lie among the patches, and are made again when those are replaced.
import { QgateError } from '../errors.js'
import { differences, type Difference } from '../git/differences.js'
import { quote, shellWord } from '../text/words.js'
import type { CommitChain } from './commit-chain.js'
import type { OpenStack } from './open-stack.js'
import { ownFilesOf } from './own-files.js'
import { readCommits, type Applied, type Commit } from './stack.js'
import { readTrailers } from './trailers.js'

export interface Carried extends Commit {
  changes: Difference[]
}

/** The other commits above the lowest of the topmost patches `leaving`. Refuses if one cannot be carried. */
export function commitsToCarry(stack: OpenStack, leaving: readonly Applied[]): Carried[] {
  const { repository, head } = stack.branch
  const rootless = leaving.find(({ parents }) => parents.length !== 1)
  if (rootless) {
    throw new QgateError(
      `The commit of ${quote(rootless.patch)} is a merge, or its parent is not in this clone. It cannot be popped or refreshed.`,
    )
  }
  if (leaving.every(({ commit }, at) => commit === (leaving[at + 1]?.parents[0] ?? head))) return []

  const lowest = leaving[0]!
  const patches = new Set(leaving.map(({ commit }) => commit))
  const others = readCommits(repository, [`${lowest.commit}..${head}`]).filter(
    ({ commit }) => !patches.has(commit),
  )
  const changes = differences(
    repository,
    others.map(({ commit, parents }) => [parents[0]!, commit]),
  )
  const carried = others.map((other, at) => ({ ...other, changes: changes[at]! }))
  const isOwn = ownFilesOf(stack)
  const unpublished = repository.git.text([
    'rev-list',
    `${lowest.commit}..${head}`,
    '--not',
    '--remotes',
    '--',
  ])
  for (const { commit, parents, message, changes } of carried.toReversed()) {
    const lead = `Commit ${commit.slice(0, 12)} (${quote(subjectOf(message))}) lies on top of ${quote(lowest.patch)}`
    const foreign = changes.find(({ path }) => !isOwn(path))
    const trailers = readTrailers(message)
    if (trailers) {
      throw new QgateError(
        `${lead} and is the patch ${quote(trailers.patch)} of another queue. Pop that first, with "git qpop --queue ${shellWord(trailers.queue)}".`,
      )
    }
    if (foreign || parents.length > 1 || changes.length === 0) {
      throw new QgateError(
        `${lead} and is no patch${foreign ? `. It changes ${quote(foreign.path)}, which is not a file of the queue` : ''}. ` +
          'Move it below the patches with "git rebase -i", or keep it on another branch and reset this one.',
      )
    }
    if (!unpublished.includes(commit)) {
      throw new QgateError(
        `${lead}, and a remote branch has it, so it is not rewritten. Go on from a branch without the patch commits, and cherry-pick it there.`,
      )
    }
  }
  return carried
}

export function carry(chain: CommitChain, carried: readonly Carried[]): void {
  for (const { commit, changes } of carried) chain.copy(commit, changes)
}

export function describeCarried({ message }: Carried): string {
  return `keeping your commit ${quote(subjectOf(message))}`
}

function subjectOf(message: string): string {
  return message.split('\n', 1)[0]!
}
