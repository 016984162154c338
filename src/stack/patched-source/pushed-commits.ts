// What the commits of "git qpush" and "apply: commits" tell of the source beneath them.
import { remembered } from '../../collections.js'
import { QgateError } from '../../errors.js'
import { Blobs } from '../../git/blobs.js'
import { differences, type Difference } from '../../git/differences.js'
import { editedPaths, openRepository, type Repository } from '../../git/repository.js'
import { holdsContent, Snapshot, sourceEntryOf } from '../../git/snapshot.js'
import { isFile, type Source } from '../../patch/apply/tree.js'
import type { Queue } from '../../queue/queue.js'
import { quote } from '../../text/words.js'
import { seriesPathFrom, type Workspace } from '../../workspace/locate.js'
import { relativePath } from '../../workspace/paths.js'
import { findWorkTree, type WorkTree } from '../../workspace/work-tree.js'
import { areOn, Beneath, type Doubt, type Pushed } from './beneath.js'
import { readMergeState } from '../merge-state.js'
import { readPatchCommits, type Applied } from '../stack.js'
import { readTrailers, type Trailers } from '../trailers.js'

/** Reading a long history whole takes seconds, and patches that are on lie near its top. */
const MOST_RECENT = 1000

interface History {
  repository: Repository
  /** Those of the recent commits, the lowest first. */
  trailers: Trailers[]
  /** Read when a queue has some. */
  patchCommits?: Applied[]
}

/** Looks at each repository once, however many queues ask. */
export class PushedCommits {
  private readonly histories = new Map<string, History | undefined>()

  /** `source` is the one at `folder`. */
  of(workspace: Workspace, queue: Queue, folder: string, source: Source): Pushed | undefined {
    const workTree = findWorkTree(folder)
    const history = workTree && remembered(this.histories, workTree.top, () => readHistory(workTree))
    if (!history) return undefined
    const { repository, trailers } = history
    const series = seriesPathFrom(repository.top, workspace)
    const merge = readMergeState(repository)
    if (merge?.queue === series) return merging(merge.patch)
    const recent = trailers.filter((each) => each.queue === series)
    if (recent.length === 0) return undefined

    history.patchCommits ??= readPatchCommits(repository, 'HEAD')
    const stack = history.patchCommits.filter((each) => each.queue === series)
    const names = (stack.length > 0 ? stack : recent).map(({ patch }) => patch)
    const pushed = { names, record: 'its commits', pop: 'git qpop -a' }
    const changes = changesOf(repository, stack)
    if ('why' in changes) return { ...pushed, beneath: changes }

    const beneath = new Beneath(
      source,
      earlierFiles(repository, changes, relativePath(repository.top, folder)),
    )
    const edited = editedPaths(repository).find((path) => changes.has(path))
    if (edited === undefined || areOn(queue, names, source, beneath)) return { ...pushed, beneath }
    const why = `${quote(edited)} has uncommitted changes, and they do not come off it.`
    return { ...pushed, beneath: { why, otherwise: 'fold those changes in with "git qrefresh"' } }
  }
}

function merging(patch: string): Pushed {
  const beneath = { why: 'That merge is unfinished.', otherwise: 'finish it with "git qrefresh"' }
  return { names: [patch], record: '"git qpush --merge"', pop: 'git qpush --abort', beneath }
}

/** Undefined where git is absent or refuses, since verifying needs no git. */
function readHistory(workTree: WorkTree): History | undefined {
  try {
    const repository = openRepository(workTree)
    const format = ['-z', '--format=%B', '--encoding=UTF-8', '--no-show-signature']
    const messages = repository.git.fields(['log', `-${MOST_RECENT}`, ...format, 'HEAD', '--'])
    return { repository, trailers: messages.flatMap((message) => readTrailers(message) ?? []).reverse() }
  } catch (error) {
    if (error instanceof QgateError) return undefined
    throw error
  }
}

/** What the commits together made of each file, if no other commit has had a hand in it since. */
function changesOf(repository: Repository, stack: readonly Applied[]): Map<string, Difference> | Doubt {
  const byHand = { otherwise: 'revert their commits', mayBeGone: true } as const
  if (stack.length === 0) return { why: 'They came in with a merge.', ...byHand }
  if (stack.some(({ parents }) => parents.length === 0)) {
    return {
      why: 'The commit beneath them is not in this clone.',
      otherwise: 'check out with "fetch-depth: 0"',
    }
  }
  const overlaid = (path: string): Doubt => ({
    why: `Another commit has changed ${quote(path)} since.`,
    ...byHand,
  })
  const changes = new Map<string, Difference>()
  const pairs = stack.map(({ commit, parents }) => [parents[0]!, commit] as const)
  for (const { path, from, to } of differences(repository, pairs).flat()) {
    const before = changes.get(path)
    if (before && before.to?.id !== from?.id) return overlaid(path)
    changes.set(path, { path, from: before ? before.from : from, to })
  }
  const head = new Snapshot(repository, 'HEAD')
  for (const { path, to } of changes.values()) {
    const entry = head.entry(path)
    if ((holdsContent(entry) ? entry.id : undefined) !== to?.id) return overlaid(path)
  }
  return changes
}

function earlierFiles(
  repository: Repository,
  changes: ReadonlyMap<string, Difference>,
  prefix: string,
): Beneath['earlier'] {
  const lead = prefix && `${prefix}/`
  const inSource = [...changes.values()].filter(({ path }) => path.startsWith(lead))
  const blobs = new Blobs(repository)
  blobs.load(inSource.flatMap(({ from }) => (holdsContent(from) ? from.id : [])))
  return new Map(
    inSource.map(({ path, from }) => {
      const entry = sourceEntryOf(from, () => blobs.content(from!.id))
      return [path.slice(lead.length), isFile(entry) ? entry : null]
    }),
  )
}
