// Works out what `fix` changes in all queues, and writes all of it or nothing.
import { basename, dirname } from 'node:path'
import { remembered } from '../collections.js'
import { QgateError } from '../errors.js'
import { writeFixFile, type ChangedFile } from '../fix/fix-file.js'
import { fixQueue } from '../fix/fix-queue.js'
import { evaluate } from '../gate/verify/evaluate-on-source.js'
import type { Report } from '../gate/report.js'
import { REGULAR } from '../patch/patch.js'
import { Tree } from '../patch/apply/tree.js'
import type { Progress } from '../proof/budget.js'
import { parentOf } from '../text/paths.js'
import { quote } from '../text/words.js'
import { DiskSource, UNDO_FOLDER } from '../workspace/disk-source.js'
import { contains, ownStatOf, relativePath } from '../workspace/paths.js'
import { configTextOf, findWorkTree } from '../workspace/work-tree.js'
import { writeFiles } from '../workspace/write-files.js'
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
): Promise<Fixed> {
  const [fixable, patched] = [new Fixable(queues), new PatchedSources()]
  const mends = await refusals.each(queues, async (opened, at) => {
    const { queue, settings, files, target } = opened
    const sources = await patched.sourcesFor(opened, target.sources, (tried) =>
      evaluate(queue, settings, { files, ...gateSources(settings, { ...target, sources: tried }) }),
    )
    return { opened, mend: await fixQueue(fixable.of(opened, sources), progressOf(at)) }
  })

  const folders = new Map<string, { source: DiskSource; tree: Tree }>()
  const changed: ChangedFile[] = []
  let algorithm = 'sha1'
  for (const { opened, mend } of mends) {
    const { workspace, queue, files } = opened
    const home = files.locate(parentOf(queue.path))!
    const workTree = mend.writes.size > 0 ? findWorkTree(home) : undefined
    if (workTree && /^\s*objectformat\s*=\s*sha256/im.test(configTextOf(workTree))) algorithm = 'sha256'
    for (const [path, bytes] of mend.writes) {
      const real = files.locate(path)!
      const [folder, name] = contains(home, real)
        ? [home, relativePath(home, real)]
        : [dirname(real), basename(real)]
      const { tree } = remembered(folders, folder, openFolder)
      const old = tree.file(name)
      const [fresh, mode] = [bytes?.toString('latin1'), old?.mode ?? REGULAR]
      tree.set(name, fresh === undefined ? null : { content: fresh, mode })
      changed.push({
        path: relativePath(workTree?.top ?? workspace.root, real),
        old: old?.content,
        fresh,
        mode,
      })
    }
  }
  await writeFiles([...folders.values()])
  return {
    reports: new Map(
      mends.map(({ opened, mend: { fixes, unfixed } }) => [opened.workspace.seriesPath, { fixes, unfixed }]),
    ),
    patch: Buffer.from(writeFixFile(changed, algorithm), 'latin1'),
  }
}

function openFolder(folder: string): { source: DiskSource; tree: Tree } {
  if (ownStatOf(`${folder}/${UNDO_FOLDER}`)) {
    throw new QgateError(
      `${quote(folder)} holds ${UNDO_FOLDER}, so another run is writing to it or was killed halfway. Put back the files that ${UNDO_FOLDER}/list names; then delete that folder.`,
    )
  }
  const source = new DiskSource(folder)
  return { source, tree: new Tree(source) }
}
