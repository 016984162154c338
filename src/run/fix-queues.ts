// Works out what `fix` changes in all queues, and writes all of it or nothing.
import { fixQueue } from '../fix/fix-queue.js'
import { evaluateOnSource } from '../gate/verify/evaluate-on-source.js'
import type { Report } from '../gate/report.js'
import { storedForms } from '../git/conversions/work-tree-view.js'
import { writeFileDiff } from '../patch/edit/file-diff.js'
import { EXECUTABLE, REGULAR, type Mode } from '../patch/patch.js'
import type { Progress } from '../proof/budget.js'
import { parentOf } from '../text/paths.js'
import type { Transaction } from '../transaction/transaction.js'
import type { FileWrite } from '../transaction/write.js'
import { bytesOf } from '../workspace/file-bytes.js'
import { contains, relativePath, statOf } from '../workspace/paths.js'
import { configTextOf, findWorkTree, type WorkTree } from '../workspace/work-tree.js'
import { FixPreparer } from './prepare-fix.js'
import type { OpenedQueue } from './open-queues.js'
import { PatchedSources } from './sources/patched-source.js'
import type { QueueErrors } from './queue-errors.js'
import { sourcesToTry } from './sources/target.js'

export interface Fixed {
  /** What each queue's report gains, by the path of its series. */
  reports: Map<string, Pick<Report, 'fixes' | 'unfixed' | 'resultBeforeFix'>>
  /** All the changes as one patch, which is empty if nothing changed. */
  patch: Uint8Array
}

export async function fixQueues(
  queues: readonly OpenedQueue[],
  queueErrors: QueueErrors,
  progressOf: (at: number) => Progress | undefined,
  transaction: Transaction,
): Promise<Fixed> {
  const [fixable, patched] = [new FixPreparer(queues), new PatchedSources()]
  const results = await queueErrors.mapEach(queues, async (opened, at) => {
    const { queue, settings, files, target } = opened
    const sources = await patched.sourcesFor(opened, target.sources, (tried) =>
      evaluateOnSource(queue, settings, { files, ...sourcesToTry(settings, { ...target, sources: tried }) }),
    )
    return { opened, fixed: await fixQueue(fixable.prepare(opened, sources), progressOf(at)) }
  })

  const writes: FileWrite[] = []
  const diffs: string[] = []
  for (const { opened, fixed } of results.filter((each) => each.fixed.writes.size > 0)) {
    const { workspace, queue, files } = opened
    const folder = files.locate(parentOf(queue.path))!
    const ofQueue = [...fixed.writes].map(([name, bytes]): FileWrite => {
      const path = files.locate(name)!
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
  const [old, fresh] = (['was', 'bytes'] as const).map((side) => {
    const files = writes.flatMap(({ path, [side]: bytes }) =>
      bytes ? { path: nameOf(path), content: bytes.toString('latin1') } : [],
    )
    const contents = workTree ? storedForms(workTree, files) : files.map(({ content }) => content)
    return new Map(files.map(({ path }, at) => [path, contents[at]]))
  })
  const algorithm = hashAlgorithmOf(workTree)
  const diffs = writes.map(({ path }) => {
    const mode: Mode = (statOf(path)?.mode ?? 0) & 0o100 ? EXECUTABLE : REGULAR
    const [from, to] = [old, fresh].map((side) => {
      const content = side!.get(nameOf(path))
      return content === undefined ? undefined : { content, mode }
    })
    return writeFileDiff(nameOf(path), from, to, algorithm)
  })
  return diffs.join('')
}

/** A binary diff needs the files' ids, since git checks them. Reading the config's text saves a git process. */
export function hashAlgorithmOf(workTree: WorkTree | undefined): string {
  return workTree && /^\s*objectformat\s*=\s*sha256/im.test(configTextOf(workTree)) ? 'sha256' : 'sha1'
}
