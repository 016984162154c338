import { QgateError } from '../errors.js'
import { quote } from '../text/words.js'
import { differences } from '../git/differences.js'
import type { Repository } from '../git/repository.js'
import { readTrailers, sealOf, type Trailers } from './trailers.js'

export interface Applied extends Trailers {
  commit: string
  parents: string[]
  message: string
}

/** The patch commits of one queue under `head`, the lowest first. */
export function readStack({ git }: Repository, head: string, queue: string): Applied[] {
  const format = ['-z', '--format=%H%x00%P%x00%B', '--encoding=UTF-8', '--no-show-signature']
  const fields = git.fields([
    'log',
    '--first-parent',
    '--fixed-strings',
    '--grep=Qgate-Patch: ',
    ...format,
    head,
    '--',
  ])
  const stack: Applied[] = []
  for (let at = 0; at + 2 < fields.length; at += 3) {
    const [commit = '', parents = '', message = ''] = fields.slice(at, at + 3)
    const trailers = readTrailers(message)
    if (trailers?.queue === queue) {
      stack.push({ ...trailers, commit, parents: parents.split(' ').filter(Boolean), message })
    }
  }
  return stack.reverse()
}

/**
 * Refuses unless the commits are the topmost ones and hold nothing but their patches.
 * `sealIfPushed` gives the seal that a patch would get on a commit's parent today, which clears one that was only rebased.
 */
export function refuseToDrop(
  repository: Repository,
  head: string,
  leaving: readonly Applied[],
  sealIfPushed: (applied: Applied) => string | undefined,
): void {
  let above = head
  for (const { commit, parents, patch } of leaving.toReversed()) {
    if (commit !== above) {
      const subject = repository.git.text(['log', '-1', '--no-show-signature', '--format=%s', above, '--'])
      throw new QgateError(
        `Commit ${above.slice(0, 12)} (${quote(subject)}) lies on top of ${quote(patch)} and is no patch, so a pop would drop it. ` +
          'Move it below the patches with "git rebase -i", or keep it on another branch and reset this one.',
      )
    }
    if (parents.length !== 1) {
      throw new QgateError(
        `The commit of ${quote(patch)} is a merge, or its parent is not in this clone. It cannot be popped.`,
      )
    }
    above = parents[0]!
  }
  const changes = differences(
    repository,
    leaving.map(({ commit, parents }) => [parents[0]!, commit]),
  )
  leaving.forEach((applied, at) => {
    const actual = sealOf(
      applied.message,
      changes[at]!.map(({ path, to }) => [path, to]),
    )
    if (actual === applied.seal || actual === sealIfPushed(applied)) return
    const short = applied.commit.slice(0, 12)
    throw new QgateError(
      `The commit of ${quote(applied.patch)} (${short}) was amended, so a pop would drop that work. ` +
        `Save it to the patch file with "git format-patch -1 --stdout --relative ${short}" in the source folder, then pop again.`,
    )
  })
}
