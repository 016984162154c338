import { QgateError } from '../../errors.js'
import { pathsOf, type QueuePatch } from '../../gate/queue.js'
import { applyPatch } from '../../patch/apply-patch.js'
import { describePatch, type Description } from '../../patch/description.js'
import { LINK } from '../../patch/patch.js'
import { sameFile, Tree } from '../../patch/tree.js'
import { within } from '../../text/paths.js'
import { quote } from '../../text/words.js'
import { Attributes } from './attributes.js'
import { Pack } from './pack.js'
import type { Repository } from './repository.js'
import type { CommitSource, TreeEntry } from './snapshot.js'
import { sealedMessage, type Edits } from './trailers.js'
import { TreeWriter } from './tree-writer.js'

export interface Built {
  pack: Pack
  tip: string
  /** That of the tip. */
  seal: string
}

/** Makes one commit for each patch, in memory. `queue` is for their trailers. */
export function buildCommits(
  source: CommitSource,
  patches: readonly QueuePatch[],
  queue: string,
  fuzz: number,
): Built {
  const { snapshot, prefix } = source
  const pack = new Pack(snapshot.repository)
  const trees = new TreeWriter(snapshot, pack)
  const committer = committerOf(snapshot.repository)
  const editor = new Editor(
    source,
    pack,
    new Attributes(
      snapshot.repository,
      pathsOf(patches).map((path) => within(prefix, path)),
    ),
  )
  const built = { pack, tip: snapshot.commit, seal: '' }
  for (const patch of patches) {
    const edits = editor.apply(patch, fuzz)
    // Removals first, since a folder may take the name of a file.
    for (const [path, entry] of edits) if (!entry) trees.set(path, entry)
    for (const [path, entry] of edits) if (entry) trees.set(path, entry)
    const description = describePatch(patch.header)
    const { message, seal } = sealedMessage(description.message, patch.entry.name, queue, edits)
    const header = `tree ${trees.write()}\nparent ${built.tip}\nauthor ${authorOf(description, committer)}\ncommitter ${committer.who} ${committer.when}`
    built.tip = pack.add('commit', Buffer.from(`${header}\n\n${message}`))
    built.seal = seal
  }
  return built
}

/** Applies patches in turn, and stores the files that each one changes. */
class Editor {
  private readonly tree: Tree
  private readonly blobIds = new Map<string, string>()
  // Reused for every version of every file, which would otherwise be most of the run's memory.
  private readonly buffers = [Buffer.alloc(0), Buffer.alloc(0)]

  constructor(
    private readonly source: CommitSource,
    private readonly pack: Pack,
    private readonly attributes: Attributes,
  ) {
    this.tree = new Tree(source)
  }

  apply({ entry, changes }: QueuePatch, fuzz: number): Edits {
    const { tree } = this
    if (applyPatch(tree, changes, entry.fuzz ?? fuzz).some(({ kind }) => kind !== 'fuzzy')) {
      throw new QgateError(
        `${quote(entry.name)} does not apply to the files as git stores them. Check their line ends in .gitattributes.`,
      )
    }
    const edits: [string, TreeEntry | undefined][] = []
    for (const [path, was] of tree.earlier()) {
      const full = within(this.source.prefix, path)
      let file = tree.file(path)
      if (file && file.mode !== LINK) {
        const content = this.attributes.storedForm(full, file.content, was?.content)
        if (content !== file.content) tree.set(path, (file = { ...file, content }))
      }
      if (!sameFile(was, file)) {
        edits.push([full, file && { mode: file.mode, id: this.store(path, file.content, was?.content) }])
      }
    }
    tree.forget()
    return edits
  }

  private store(path: string, content: string, earlier: string | undefined): string {
    const earlierId = this.blobIds.get(path)
    const like =
      earlierId && earlier !== undefined
        ? { id: earlierId, bytes: () => this.bytesOf(earlier, 1) }
        : undefined
    const id = this.pack.add('blob', this.bytesOf(content, 0), like)
    this.blobIds.set(path, id)
    return id
  }

  private bytesOf(content: string, slot: 0 | 1): Buffer {
    if (this.buffers[slot]!.length < content.length) {
      this.buffers[slot] = Buffer.allocUnsafe(content.length * 1.25 + 1024)
    }
    const buffer = this.buffers[slot]!
    return buffer.subarray(0, buffer.write(content, 'latin1'))
  }
}

interface Signature {
  who: string
  when: string
}

/** A runner has no git identity, and needs none. */
function committerOf({ git }: Repository): Signature {
  const [, who, when] =
    /^(.*>) (\d+ [+-]\d{4})$/.exec(git.attempt(['var', 'GIT_COMMITTER_IDENT']) ?? '') ?? []
  return { who: who ?? 'qgate <qgate@localhost>', when: when ?? `${Math.floor(Date.now() / 1000)} +0000` }
}

function authorOf({ author, date }: Description, committer: Signature): string {
  return `${author ? `${author.name} <${author.email}>` : committer.who} ${date ? `${date.seconds} ${date.zone}` : committer.when}`
}
