import { addTo } from '../collections.js'
import { QgateError } from '../errors.js'
import { Attributes } from '../git/attributes.js'
import type { Pack, Version } from '../git/pack.js'
import type { CommitSource } from '../git/snapshot.js'
import { applyPatch } from '../patch/apply/apply-patch.js'
import { forgetShapes } from '../patch/apply/change-shapes.js'
import { isReject } from '../patch/apply/apply-issue.js'
import { LINK } from '../patch/patch.js'
import type { Pieces } from '../patch/pieces/pieces.js'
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

/** Makes each version's bytes from those of the one before, in two buffers that take turns. */
class BlobWriter {
  private last: (Version & { pieces: Pieces }) | undefined
  private rooms = [Buffer.alloc(0), Buffer.alloc(0)]

  constructor(private readonly pack: Pack) {}

  add(pieces: Pieces): string {
    const { last } = this
    const [spare, taken] = this.rooms as [Buffer, Buffer]
    const room = spare.length >= pieces.size ? spare : Buffer.allocUnsafeSlow(Math.ceil(1.5 * pieces.size))
    this.rooms = [taken, room] as typeof this.rooms
    const spans = last && pieces.spansFrom(last.pieces)
    let filled = 0
    for (const span of spans ?? [pieces.text]) {
      filled +=
        typeof span === 'string'
          ? room.write(span, filled, 'latin1')
          : last!.bytes.copy(room, filled, span.from, span.to)
    }
    const bytes = room.subarray(0, filled)
    const id = this.pack.add('blob', bytes, spans && last, spans)
    this.last = { id, bytes, pieces }
    return id
  }
}
