// Caches the uncommitted changes and the files of HEAD for one work tree, so that all queues of a run share them.
import type { Repository } from '../../git/repository.js'
import { Snapshot } from '../../git/snapshot.js'
import { readStatus } from '../../git/status.js'

export class CheckoutState {
  private editedFiles: ReadonlySet<string> | undefined
  private snapshot: Snapshot | undefined

  constructor(readonly repository: Repository) {}

  /** The tracked files that have uncommitted changes, by their paths from the top. */
  get edited(): ReadonlySet<string> {
    return (this.editedFiles ??= readStatus(this.repository).edited)
  }

  get head(): Snapshot {
    return (this.snapshot ??= new Snapshot(this.repository, 'HEAD'))
  }
}
