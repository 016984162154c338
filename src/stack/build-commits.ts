import type { QueuePatch } from '../queue/queue.js'
import { describePatch, type Description } from '../patch/description.js'
import { Pack } from '../git/pack.js'
import type { Repository } from '../git/repository.js'
import type { CommitSource } from '../git/snapshot.js'
import { storeFiles } from './store-files.js'
import { sealedMessage } from './trailers.js'
import { TreeWriter } from '../git/tree-writer.js'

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
  const { snapshot } = source
  const pack = new Pack(snapshot.repository)
  const trees = new TreeWriter(snapshot, pack)
  const committer = committerOf(snapshot.repository)
  const editsByPatch = storeFiles(source, patches, fuzz, pack)
  const built = { pack, tip: snapshot.commit, seal: '' }
  for (const patch of patches) {
    const edits = editsByPatch.get(patch) ?? []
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
