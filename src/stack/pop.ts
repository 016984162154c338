import { QgateError } from '../errors.js'
import { Snapshot } from '../git/snapshot.js'
import { quote, shellWord } from '../text/words.js'
import { carry, commitsToCarry, type Carried } from './carry.js'
import { CommitChain } from './commit-chain.js'
import type { OpenStack } from './open-stack.js'
import type { Applied } from './stack.js'
import { standingOf, type Standing } from './standing.js'
import { readSeal } from './trailers.js'

/** Takes off the topmost applied patches `leaving`, unless work would be lost. Gives the commits that it carried along. */
export async function pop(stack: OpenStack, leaving: readonly Applied[]): Promise<Carried[]> {
  const { branch } = stack
  const carried = commitsToCarry(stack, leaving)
  const changed = standingOf(stack, leaving).findLast(({ unsaved, reworded }) => unsaved ?? reworded)
  if (changed) {
    const { applied } = changed
    branch.refuseOtherSource(applied.patch, readSeal(applied.seal)?.source)
    throw new QgateError(whyNotPopped(changed, applied === leaving.at(-1)))
  }
  let tip = leaving[0]!.parents[0]!
  if (carried.length > 0) {
    const chain = new CommitChain(new Snapshot(branch.repository, tip))
    carry(chain, carried)
    tip = chain.store()
  }
  await branch.moveTo(tip, 'pop')
  return carried
}

function whyNotPopped({ applied, unsaved, fileEdited }: Standing, isTop: boolean): string {
  const commit = `commit of ${quote(applied.patch)} (${applied.commit.slice(0, 12)})`
  if (unsaved === 'no-file') {
    return `The ${commit} has changed since the push, and the series lists no whole file to check it against. Bring the patch back, then pop again.`
  }
  if (unsaved && fileEdited) {
    return `The ${commit} and its patch file have both changed since the push, and differ. Put the file's edit aside, as with "git stash", then pop again.`
  }
  const causes = {
    'no-place': `The ${commit} was rebased to where its patch file no longer applies`,
    other: `The ${commit} was amended or had a conflict resolved, and its patch file gives something else`,
    message: `The message in the ${commit} was amended`,
  }
  const reach = isTop ? '' : `"git qpop ${shellWord(applied.patch)}" and `
  return `${causes[unsaved ?? 'message']}, so a pop would drop that work. Save it to the file with ${reach}"git qrefresh", then pop again.`
}
