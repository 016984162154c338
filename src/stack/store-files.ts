import { addTo } from '../collections.js'
import { QgateError } from '../errors.js'
import { groupFiles } from '../queue/file-groups.js'
import { pathsOf, type QueuePatch } from '../queue/queue.js'
import { applyPatch } from '../patch/apply-patch.js'
import { isReject } from '../patch/misfit.js'
import { LINK } from '../patch/patch.js'
import { sameFile, Tree, type File } from '../patch/tree.js'
import { within } from '../text/paths.js'
import { quote } from '../text/words.js'
import { Attributes } from '../git/attributes.js'
import type { Pack, Version } from '../git/pack.js'
import type { CommitSource } from '../git/snapshot.js'
import type { Edits } from './trailers.js'

/** Puts every version of every patched file into the pack, and gives what each patch makes of which path. */
export function storeFiles(
  source: CommitSource,
  patches: readonly QueuePatch[],
  fuzz: number,
  pack: Pack,
): ReadonlyMap<QueuePatch, Edits> {
  const inRepository = (path: string): string => within(source.prefix, path)
  const attributes = new Attributes(source.snapshot.repository, pathsOf(patches).map(inRepository))
  const edits = new Map<QueuePatch, Edits[number][]>()

  for (const { steps } of groupFiles(patches)) {
    const tree = new Tree(source)
    const latest = new Map<string, Version>()
    const store = (path: string, { content }: File): string => {
      const bytes = Buffer.from(content, 'latin1')
      const id = pack.add('blob', bytes, latest.get(path))
      latest.set(path, { id, bytes })
      return id
    }
    for (const { patch, changes } of steps) {
      if (applyPatch(tree, changes, patch.entry.fuzz ?? fuzz).some(isReject)) {
        throw new QgateError(
          `${quote(patch.entry.name)} does not apply to the files as git stores them. Check their line ends in .gitattributes.`,
        )
      }
      for (const [path, was] of tree.earlier()) {
        let file = tree.file(path)
        if (file && file.mode !== LINK) {
          file = {
            mode: file.mode,
            content: attributes.storedForm(inRepository(path), file.content, was?.content),
          }
          tree.set(path, file)
        }
        if (!sameFile(was, file)) {
          addTo(edits, patch, [inRepository(path), file && { mode: file.mode, id: store(path, file) }])
        }
      }
      tree.forget()
    }
  }
  return edits
}
