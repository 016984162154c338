// Finds the patch commits that have lost their trailers, because their whole message was replaced.
import type { Repository } from '../../git/repository.js'
import { readTrailers, type Trailers } from '../trailers.js'

const MOST_REFLOG_ENTRIES = 1000
const REWORDING = /^(commit \(amend\)|rebase.* \(reword\)):/

/** What stays the same when such a commit is rebased later. */
export function keyOfCommit(authorTime: string, message: string): string {
  return `${authorTime} ${message}`
}

/** The trailers that each reworded commit once had, by `keyOfCommit`. Only HEAD's reflog remembers them. */
export function rewordedCommits({ git }: Repository): Map<string, Trailers> {
  const format = ['-z', '--format=%gs%x00%at%x00%B', '--encoding=UTF-8', '--no-show-signature']
  const reflog =
    git.attempt(['log', '--walk-reflogs', `-${MOST_REFLOG_ENTRIES}`, ...format, 'HEAD', '--']) ?? ''
  const fields = reflog.split('\0').slice(0, -1)
  const reworded = new Map<string, Trailers>()
  let previous: Trailers | undefined
  for (let at = fields.length - 3; at >= 0; at -= 3) {
    const [action = '', authorTime = '', message = ''] = fields.slice(at, at + 3)
    const key = keyOfCommit(authorTime, message)
    const own = readTrailers(message)
    if (!own && previous && REWORDING.test(action)) reworded.set(key, previous)
    previous = own ?? reworded.get(key)
  }
  return reworded
}
