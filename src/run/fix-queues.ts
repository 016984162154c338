// Works out what `fix` changes in each queue, and writes it all in one transaction. A queue that has an error is left
// as it is, and the others are still fixed.
import { fixQueue } from '../fix/fix-queue.js'
import { evaluateOnSource } from '../gate/verify/evaluate-on-source.js'
import type { Report } from '../gate/report.js'
import { storedForms } from '../git/conversions/work-tree-view.js'
import { writeFileDiff, type FileVersion } from '../patch/edit/file-diff.js'
import { EXECUTABLE, REGULAR } from '../patch/patch.js'
import { parentOf } from '../text/paths.js'
import type { FileWrite } from '../transaction/write.js'
import { bytesOf } from '../workspace/file-bytes.js'
import { contains, relativePath, statOf } from '../workspace/paths.js'
import { configTextOf, findWorkTree, type WorkTree } from '../workspace/work-tree.js'
import { FixPreparer } from './prepare-fix.js'
import type { OpenedQueue } from './open-queues.js'
import { AppliedPatchCheck } from './sources/patched-source.js'
import type { GateRun } from './run.js'
import { sourcesToTry } from './sources/target.js'

export interface Fixed {
  /** What each queue's report gains, by the path of its series. */
  reports: Map<string, Pick<Report, 'fixes' | 'unfixed' | 'resultBeforeFix'>>
  /** All the changes as one patch, which is empty if nothing changed. */
  patch: Uint8Array
}

export async function fixQueues(
  { queueErrors, progressOf, transaction }: GateRun,
  queues: readonly OpenedQueue[],
): Promise<Fixed> {
  const preparer = new FixPreparer(queues)
  const appliedPatchCheck = new AppliedPatchCheck()
  const results = await queueErrors.mapEach(queues, async (opened, at) => {
    const { queue, settings, files, target } = opened
    const sources = await appliedPatchCheck.sourcesFor(opened, target.sources, (tried) =>
      evaluateOnSource(queue, settings, { files, ...sourcesToTry(opened, tried) }),
    )
    return { opened, fixed: await fixQueue(preparer.prepare(opened, sources), progressOf(at)) }
  })

  const writes: FileWrite[] = []
  const diffs: string[] = []
  for (const { opened, fixed } of results.filter((each) => each.fixed.writes.size > 0)) {
    const { workspace, queue, files } = opened
    const folder = files.locate(parentOf(queue.path))!
    const ofQueue = [...fixed.writes].map(([name, bytes]): FileWrite => {
      const path = files.locate(name)!
      // If a patch is removed, the folders that this empties go too, up to the queue's own.
      return { path, was: bytesOf(path), bytes, root: contains(folder, path) ? folder : undefined }
    })
    writes.push(...ofQueue)
    diffs.push(diffOfWrites(ofQueue, findWorkTree(folder), workspace.root))
  }
  await transaction.write({ files: writes })
  return {
    reports: new Map(
      results.map(({ opened, fixed: { fixes, unfixed, resultBeforeFix } }) => [
        opened.workspace.seriesPath,
        { fixes, unfixed, resultBeforeFix },
      ]),
    ),
    patch: Buffer.from(diffs.join(''), 'latin1'),
  }
}

/** The diff is of the files as git stores them, so that it applies in any checkout. */
function diffOfWrites(writes: readonly FileWrite[], workTree: WorkTree | undefined, root: string): string {
  const nameOf = (path: string): string => relativePath(workTree?.top ?? root, path)
  const storedContents = (bytesIn: (write: FileWrite) => Buffer | undefined | null): Map<string, string> => {
    const files = writes.flatMap((write) => {
      const bytes = bytesIn(write)
      return bytes ? { path: nameOf(write.path), content: bytes.toString('latin1') } : []
    })
    const contents = workTree ? storedForms(workTree, files) : files.map(({ content }) => content)
    return new Map(files.map(({ path }, at) => [path, contents[at]!]))
  }
  const before = storedContents(({ was }) => was)
  const after = storedContents(({ bytes }) => bytes)
  const algorithm = hashAlgorithmOf(workTree)
  const diffs = writes.map(({ path }) => {
    const name = nameOf(path)
    const isExecutable = ((statOf(path)?.mode ?? 0) & 0o100) !== 0
    const versionOf = (content: string | undefined): FileVersion =>
      content === undefined ? undefined : { content, mode: isExecutable ? EXECUTABLE : REGULAR }
    return writeFileDiff(name, versionOf(before.get(name)), versionOf(after.get(name)), algorithm)
  })
  return diffs.join('')
}

/** Returns the algorithm of the repository's object ids. A binary diff names its files by ids that git checks. */
export function hashAlgorithmOf(workTree: WorkTree | undefined): string {
  return workTree && /^\s*objectformat\s*=\s*sha256/im.test(configTextOf(workTree)) ? 'sha256' : 'sha1'
}
