import type { CommitSource } from '../git/snapshot.js'
import { describePatch, type Description } from '../patch/mail/description.js'
import type { QueuePatch } from '../queue/queue.js'
import { CommitChain, type Signature } from './commit-chain.js'
import { storeFiles } from './store-files.js'
import { sealedMessage, withoutTrailers } from './trailers.js'

/** Makes one commit for each patch, in memory. `queue` is for their trailers. */
export function buildCommits(
  source: CommitSource,
  patches: readonly QueuePatch[],
  queue: string,
  fuzz: number,
): CommitChain {
  const chain = new CommitChain(source.snapshot)
  const editsByPatch = storeFiles(source, patches, fuzz, chain.pack)
  for (const patch of patches) {
    const changes = chain.edit(editsByPatch.get(patch) ?? [])
    const description = descriptionOf(patch)
    chain.commit(
      sealedMessage(description.message, patch, { queue, prefix: source.prefix }, changes),
      authorOf(description, chain.committer),
    )
  }
  return chain
}

/** As the patch's commit has it. */
export function descriptionOf(patch: QueuePatch): Description {
  const description = describePatch(patch.headers)
  // A patch exported from such a commit brings the old trailers along.
  return { ...description, message: withoutTrailers(description.message).trim() || patch.entry.name }
}

function authorOf({ author, date }: Description, committer: Signature): string {
  return `${author ? `${author.name} <${author.email}>` : committer.who} ${date ? `${date.seconds} ${date.zone}` : committer.when}`
}
