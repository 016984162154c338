// Turns patches into commits, each with the author, date and message of its header.
import type { Difference } from '../git/differences.js'
import type { CommitSource } from '../git/snapshot.js'
import { describePatch, type Description } from '../patch/mail/description.js'
import type { Person } from '../patch/mail/person.js'
import type { QueuePatch } from '../queue/queue.js'
import { CommitChain, type Identity } from './commit-chain.js'
import { storeFiles } from './store-files.js'
import { sealedMessage, withoutTrailers } from './trailers.js'

/** Makes one commit for each patch, in memory, and tells what each changes. `queue` is the path of the series. */
export function buildCommits(
  source: CommitSource,
  patches: readonly QueuePatch[],
  queue: string,
  fuzz: number,
): { chain: CommitChain; changes: Difference[][] } {
  const chain = new CommitChain(source.snapshot)
  const editsByPatch = storeFiles(source, patches, fuzz, chain.pack)
  const committer = personIn(chain.committer)
  const changesByPatch = patches.map((patch) => {
    const changes = chain.edit(editsByPatch.get(patch) ?? [])
    const { message, author = committer, date } = descriptionOf(patch)
    chain.commit(
      sealedMessage({ message, author }, patch, { queue, prefix: source.prefix }, changes),
      `${author.name} <${author.email}> ${date ? `${date.seconds} ${date.zone}` : chain.committer.when}`,
    )
    return changes
  })
  return { chain, changes: changesByPatch }
}

/** Returns the message, author and date for the patch's commit. A patch without a message gets its name as one. */
export function descriptionOf(patch: QueuePatch): Description {
  const description = describePatch(patch.headers)
  // A patch that was exported from a patch commit still has the old trailers.
  return { ...description, message: withoutTrailers(description.message).trim() || patch.entry.name }
}

function personIn({ who }: Identity): Person {
  const bracket = who.lastIndexOf(' <')
  return { name: who.slice(0, bracket), email: who.slice(bracket + 2, -1) }
}
