// Works out what `fix` changes in all queues, and writes all of it or nothing.
import { writeFixFile, type ChangedFile } from '../fix/fix-file.js'
import { fixQueue } from '../fix/fix-queue.js'
import { evaluate } from '../gate/verify/evaluate-on-source.js'
import type { Report } from '../gate/report.js'
import { EXECUTABLE, REGULAR } from '../patch/patch.js'
import type { Progress } from '../proof/budget.js'
import { parentOf } from '../text/paths.js'
import { contentAt } from '../transaction/content.js'
import type { Transaction } from '../transaction/transaction.js'
import type { FileWrite } from '../transaction/write.js'
import { contains, relativePath } from '../workspace/paths.js'
import { configTextOf, findWorkTree } from '../workspace/work-tree.js'
import { Fixable } from './fixable.js'
import type { OpenedQueue } from './open-queues.js'
import { PatchedSources } from './patched-source.js'
import type { Refusals } from './refusals.js'
import { gateSources } from './target.js'

export interface Fixed {
  /** By the path of the series. */
  reports: Map<string, Pick<Report, 'fixes' | 'unfixed'>>
  /** Empty if nothing changed. */
  patch: Uint8Array
}

export async function fixQueues(
  queues: readonly OpenedQueue[],
  refusals: Refusals,
  progressOf: (at: number) => Progress | undefined,
  transaction: Transaction,
): Promise<Fixed> {
  const [fixable, patched] = [new Fixable(queues), new PatchedSources()]
  const results = await refusals.each(queues, async (opened, at) => {
    const { queue, settings, files, target } = opened
    const sources = await patched.sourcesFor(opened, target.sources, (tried) =>
      evaluate(queue, settings, { files, ...gateSources(settings, { ...target, sources: tried }) }),
    )
    return { opened, fixed: await fixQueue(fixable.of(opened, sources), progressOf(at)) }
  })

  const writes: FileWrite[] = []
  const changed: ChangedFile[] = []
  let algorithm = 'sha1'
  for (const { opened, fixed } of results) {
    const { workspace, queue, files } = opened
    const folder = files.locate(parentOf(queue.path))!
    const workTree = fixed.writes.size > 0 ? findWorkTree(folder) : undefined
    if (workTree && /^\s*objectformat\s*=\s*sha256/im.test(configTextOf(workTree))) algorithm = 'sha256'
    for (const [name, bytes] of fixed.writes) {
      const path = files.locate(name)!
      const old = contentAt(path)
      writes.push({ path, was: old?.bytes, bytes, root: contains(folder, path) ? folder : undefined })
      changed.push({
        path: relativePath(workTree?.top ?? workspace.root, path),
        old: old?.bytes.toString('latin1'),
        fresh: bytes?.toString('latin1'),
        mode: old?.kind === 'executable' ? EXECUTABLE : REGULAR,
      })
    }
  }
  await transaction.write({ files: writes })
  return {
    reports: new Map(
      results.map(({ opened, fixed: { fixes, unfixed } }) => [
        opened.workspace.seriesPath,
        { fixes, unfixed },
      ]),
    ),
    patch: Buffer.from(writeFixFile(changed, algorithm), 'latin1'),
  }
}
