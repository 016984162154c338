// Rebuilds vendored folders for `fix: vendor`. It runs after the other fixes, since those may change the queue and the
// pin that the folder is built from.
import { join } from 'node:path'
import type { Fix } from '../gate/report.js'
import { Tree } from '../patch/apply/tree.js'
import { writeFileDiff } from '../patch/edit/file-diff.js'
import { within } from '../text/paths.js'
import { counted } from '../text/words.js'
import type { FileChange } from '../transaction/files.js'
import { sourceFileChanges } from '../transaction/source-files.js'
import { relativePath } from '../workspace/paths.js'
import { findWorkTree } from '../workspace/work-tree.js'
import { hashAlgorithmOf, type Fixed } from './fix-queues.js'
import type { OpenedQueue } from './open-queues.js'
import type { GateRun } from './run.js'
import { compareVendored } from './vendored.js'

/** Rewrites the vendored files that differ. `fixed` has the other fixes, and the result has those and these. */
export async function fixVendored(
  { queueErrors, transaction }: GateRun,
  opened: readonly OpenedQueue[],
  fixed: Fixed,
): Promise<Fixed> {
  const reports = new Map(fixed.reports)
  const changes: FileChange[][] = []
  const diffs: string[] = []
  const queues = queueErrors.remaining(opened)
  await queueErrors.mapEach(queues, (each) => {
    const { workspace, queue, settings } = each
    const { vendored } = settings
    const report = reports.get(workspace.seriesPath) ?? {}
    const leaveUnfixed = (patch: string, reason: string): void => {
      reports.set(workspace.seriesPath, {
        ...report,
        unfixed: [...(report.unfixed ?? []), { patch, fix: 'vendor', reason }],
      })
    }
    if (!vendored) {
      // Among many queues, it is no mistake that some have no vendored folder.
      if (queues.length === 1) leaveUnfixed(queue.path, 'the config names no "vendored" folder')
      return
    }
    const compared = compareVendored(each, vendored)
    if (typeof compared === 'string') {
      return leaveUnfixed(vendored.folder, `it was not rebuilt, since ${compared}`)
    }
    const { disk, differences } = compared
    if (differences.length === 0) return

    const rebuilt = new Tree(disk)
    const workTree = findWorkTree(join(workspace.root, vendored.folder))
    for (const { path, expected, found } of differences) {
      const inWorkspace = within(vendored.folder, path)
      rebuilt.set(inWorkspace, expected ?? null)
      const name = relativePath(workTree?.top ?? workspace.root, join(workspace.root, inWorkspace))
      diffs.push(writeFileDiff(name, found, expected, hashAlgorithmOf(workTree)))
    }
    // A file that a sparse checkout leaves out cannot be rewritten.
    disk.refuseLeftOut(rebuilt)
    changes.push(sourceFileChanges(disk, rebuilt))
    const fix: Fix = { patch: vendored.folder, fix: 'vendor', detail: counted(differences.length, 'file') }
    reports.set(workspace.seriesPath, {
      ...report,
      fixes: [...(report.fixes ?? []), fix],
      resultBeforeFix: 'fail',
    })
  })
  // Overwriting a file drops any edit in it, so the user is then told of `git qundo`.
  const discards = changes.flat().some(({ before }) => before)
  await transaction.write({ changes: changes.flat(), discards })
  return { reports, patch: Buffer.concat([fixed.patch, Buffer.from(diffs.join(''), 'latin1')]) }
}
