// What git says of a work tree. It is asked once in a run, however many queues lie there.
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
