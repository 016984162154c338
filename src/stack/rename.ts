// Renames a patch: its file, its line in the series and, if it is applied, the trailer of its commit.
import { resolve } from 'node:path'
import { QgateError } from '../errors.js'
import { savedBytes } from '../queue/overlay-files.js'
import { readQueue } from '../queue/read-patches.js'
import type { Entry } from '../series/series.js'
import { quote } from '../text/words.js'
import type { Branch } from './branch.js'
import { copyCommits, commitsFrom, publishedTest, refusePublished, type HistoryRewrite } from './carry.js'
import { CommitChain, editsToMake } from './commit-chain.js'
import { withRealFolders } from './edit-series/file-users.js'
import { renameInSeries, type SeriesRemoval } from './edit-series/series-changes.js'
import { fileWrite, type OpenQueue } from './open-stack.js'
import { pathOfPatch, refuseBadName } from './edit-series/patch-names.js'
import type { PatchCommit } from './commits.js'
import { readTrailers, renamedMessage } from './trailers.js'

export interface Renaming {
  entry: Entry
  name: string
  /** The topmost applied patch. */
  top: Entry | undefined
  /** Rewrites commits that a remote branch has. */
  force: boolean
}

export interface Renamed extends SeriesRemoval {
  history?: HistoryRewrite
}

/** Renames a patch. Outside git there is no `branch`, and no patch is applied. */
export async function rename(
  opened: OpenQueue & { branch?: Branch },
  { entry, name, top, force }: Renaming,
): Promise<Renamed> {
  const { branch, files, workspace } = opened
  refuseBadName(opened, name)
  const { path } = readQueue(files, opened, [entry]).patches[0]!
  const bytes = savedBytes(files, path)
  if (!bytes) {
    throw new QgateError(`The file of ${quote(entry.name)} is missing. To correct its name, edit the series.`)
  }

  const seriesChange = renameInSeries(opened, entry, name, top)
  const copy = {
    ...fileWrite(opened, pathOfPatch(opened, name), bytes),
    like: withRealFolders(resolve(workspace.root, path)),
  }
  const applied = branch?.applied().findLast(({ patch }) => patch === entry.name)
  const rewritten = branch && applied && renameCommit(branch, applied, name, force)
  await opened.transaction.write({
    files: [copy, ...seriesChange.writes],
    moves: rewritten ? [branch.move(rewritten.tip, 'rename', { changes: [] })] : [],
  })
  return { ...seriesChange, history: rewritten }
}

/** Rewrites the patch's commit with the new name. No file changes, so the commits above it cannot conflict. */
function renameCommit(
  branch: Branch,
  applied: PatchCommit,
  name: string,
  force: boolean,
): HistoryRewrite & { tip: string } {
  const [own, ...above] = commitsFrom(branch, applied)
  const isPublished = publishedTest(branch, applied)
  const carried = above.filter(({ message }) => readTrailers(message)?.queue !== branch.queue)
  if (!force) refusePublished(carried, isPublished)

  const { author, authorDate, message, parents } = applied
  const chain = new CommitChain(branch.snapshotOf(parents[0]!))
  chain.edit(editsToMake(own!.changes))
  chain.commit(renamedMessage(message, applied.patch, name), `${author.name} <${author.email}> ${authorDate}`)
  copyCommits(chain, above)
  return { tip: chain.store(), carried, isPublished: isPublished(applied) }
}
