// The uncommitted changes and the files of HEAD in one work tree, which the search for applied patches compares.
import type { Repository } from '../../git/repository.js'
import { Snapshot } from '../../git/snapshot.js'
import { readStatus } from '../../git/status.js'
import type { Branch } from '../branch.js'

export interface CheckoutState {
  readonly repository: Repository
  /** The tracked files that have uncommitted changes, by their paths from the top. */
  readonly edited: ReadonlySet<string>
  readonly head: Snapshot
}

/** Returns a state that asks git for each part when it is first needed. */
export function lazyCheckoutState(repository: Repository): CheckoutState {
  let edited: ReadonlySet<string> | undefined
  let head: Snapshot | undefined
  return {
    repository,
    get edited() {
      return (edited ??= readStatus(repository).edited)
    },
    get head() {
      return (head ??= new Snapshot(repository, 'HEAD'))
    },
  }
}

/** Returns the state of an open branch, and reuses what that has already read from git. */
export function checkoutStateOf(branch: Branch): CheckoutState {
  return { repository: branch.repository, edited: branch.status.edited, head: branch.snapshotOf(branch.head) }
}
