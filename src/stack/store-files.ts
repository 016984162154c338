import { addTo } from '../collections.js'
import { QgateError } from '../errors.js'
import { Attributes } from '../git/attributes.js'
import type { Pack, Version } from '../git/pack.js'
import type { CommitSource } from '../git/snapshot.js'
import { applyPatch } from '../patch/apply/apply-patch.js'
import { forgetShapes } from '../patch/apply/change-shapes.js'
import { isReject } from '../patch/apply/apply-issue.js'
import { LINK } from '../patch/patch.js'
import type { Pieces, Span } from '../patch/pieces/pieces.js'
import { piecesOf, sameFile, Tree } from '../patch/apply/tree.js'
import { groupFiles } from '../queue/file-groups.js'
import { pathsOf, type QueuePatch } from '../queue/queue.js'
import { within } from '../text/paths.js'
import { quote } from '../text/words.js'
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
  const blobs = new BlobWriter(pack)

  for (const { steps } of groupFiles(patches)) {
    const tree = new Tree(source)
    for (const { patch, changes } of steps) {
      if (applyPatch(tree, changes, patch.entry.fuzz ?? fuzz).some(isReject)) {
        throw new QgateError(
          `${quote(patch.entry.name)} does not apply to the files as git stores them. Check their line ends in .gitattributes.`,
        )
      }
      for (const [path, was] of tree.earlier()) {
        let file = tree.file(path)
        if (file && file.mode !== LINK) {
          attributes.refuseFilters(inRepository(path))
          if (piecesOf(file).mayHaveCr) {
            file = {
              mode: file.mode,
              content: attributes.storedForm(inRepository(path), file.content, was?.content),
            }
            tree.set(path, file)
          }
        }
        if (!sameFile(was, file)) {
          addTo(edits, patch, [
            inRepository(path),
            file && { mode: file.mode, id: blobs.add(piecesOf(file)) },
          ])
        }
      }
      tree.forget()
      forgetShapes(changes)
    }
  }
  return edits
}

/** Stores each version of a file as a delta against the one before. */
class BlobWriter {
  private last: (Version & { pieces: Pieces }) | undefined

  constructor(private readonly pack: Pack) {}

  add(pieces: Pieces): string {
    const { last } = this
    const spans = last && pieces.spansFrom(last.pieces)
    const bytes = spans ? bytesFrom(last.bytes, spans, pieces.size) : Buffer.from(pieces.text, 'latin1')
    const id = this.pack.add('blob', bytes, spans && last, spans)
    this.last = { id, bytes, pieces }
    return id
  }
}

function bytesFrom(base: Buffer, spans: readonly Span[], size: number): Buffer {
  const bytes = Buffer.allocUnsafe(size)
  let filled = 0
  for (const span of spans) {
    filled +=
      typeof span === 'string'
        ? bytes.write(span, filled, 'latin1')
        : base.copy(bytes, filled, span.from, span.to)
  }
  return bytes
}
