// Gives a notice if a pull request holds commits that "git qpush" made, which were most likely pushed by mistake.
import { rethrowIfBug } from '../../errors.js'
import { differences } from '../../git/differences.js'
import { isInJobWorkspace } from '../../git/job.js'
import { commitOf, openRepository, parentsOf, type Repository } from '../../git/repository.js'
import { readCommits, type PatchCommit } from '../../stack/commits.js'
import { readTrailers } from '../../stack/trailers.js'
import { counted, listed, quote } from '../../text/words.js'
import { seriesPathFrom } from '../../workspace/locate.js'
import { findWorkTree } from '../../workspace/work-tree.js'
import { addFinding, type CheckedQueue } from '../open-queues.js'
import { groupByRepository } from './bases.js'

/** Patch commits are usually at or near the top of a branch, so a few commits are enough. */
const FETCH_DEPTH = 20

/** The queues must have been compared with the base. */
export function notePatchCommits(queues: readonly CheckedQueue[]): void {
  for (const [top, together] of groupByRepository(queues)) {
    const commits = patchCommitsOf(top!, together)
    for (const each of together) {
      const series = seriesPathFrom(top!, each.workspace)
      const names = commits.filter(({ queue }) => queue === series).map(({ patch }) => quote(patch))
      if (names.length === 0) continue
      addFinding(each, {
        rule: 'patched-source',
        problem: `The commits since the base include ${counted(names.length, 'patch commit')} (${listed(names, 2)}).`,
        cause: 'Merging them would put those patches into the source for good.',
        advice:
          'Unless that is meant, run "git qpop -a --force", and push the branch again with "git push --force-with-lease".',
        identity: 'patch commits',
      })
    }
  }
}

/** The commits between the base and the tip of the pull request that have qgate's trailers. */
function patchCommitsOf(top: string, queues: readonly CheckedQueue[]): PatchCommit[] {
  const { base } = queues[0]!.comparison!
  try {
    const repository = openRepository(findWorkTree(top)!)
    const tip = branchTip(repository, queues.some(showsAppliedPatches))
    const commits = readCommits(repository, [
      '--fixed-strings',
      '--grep=Qgate-Patch: ',
      `${base}..${tip}`,
    ]).flatMap((commit) => {
      const trailers = readTrailers(commit.message)
      return trailers && commit.parents.length === 1 ? { ...commit, ...trailers } : []
    })
    if (commits.length === 0) return []
    // A shallow clone may list commits that the base has too, so one counts only if a file of it differs from the base.
    const pairs = commits.map(({ commit, parents }) => [parents[0]!, commit] as const)
    const [sinceBase = [], ...ofCommits] = differences(repository, [
      [base, commitOf(repository, 'HEAD')!],
      ...pairs,
    ])
    const changed = new Set(sinceBase.map(({ path }) => path))
    return commits.filter((_, at) => ofCommits[at]!.some(({ path }) => changed.has(path)))
  } catch (error) {
    // This notice is optional, so a fetch that fails must not stop the run.
    rethrowIfBug(error)
    return []
  }
}

function showsAppliedPatches({ evaluation, settings, comparison }: CheckedQueue): boolean {
  if (settings.verify === 'none') return comparison?.source === 'changed'
  return evaluation.fates.some(({ fate }) => fate === 'merged' || fate === 'partly-merged')
}

/**
 * The last commit of the pull request. By default GitHub checks out only a merge of it, so the action may have to fetch
 * that commit. If it is absent and is not fetched, HEAD stands in for it.
 */
function branchTip(repository: Repository, isWorthFetching: boolean): string {
  const [, tip] = parentsOf(repository, 'HEAD')
  if (tip === undefined) return 'HEAD'
  if (commitOf(repository, tip)) return tip
  if (!isWorthFetching || !isInJobWorkspace(repository.top)) return 'HEAD'
  const filter = repository.promisor === 'origin' ? ['--filter=blob:none'] : []
  repository.git.fetch([`--depth=${FETCH_DEPTH}`, ...filter, 'origin', tip])
  return tip
}
