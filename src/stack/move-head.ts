import { refuseToOverwrite } from '../git/local-changes.js'
import type { Repository } from '../git/repository.js'
import { carryOut, type FileWrite } from './journal.js'

/** Takes the work tree, the index and last the ref from one commit to another, keeping other local changes. */
export function moveHead(repository: Repository, from: string, to: string, reason: string): Promise<void> {
  return checkOut(repository, from, to, [], () =>
    repository.git.bytes(['update-ref', '-m', reason, 'HEAD', to, from]),
  )
}

/** Takes the work tree and the index to `to`, writes the files, and ends with `lastStep`. */
export function checkOut(
  repository: Repository,
  from: string,
  to: string,
  files: readonly FileWrite[],
  lastStep: () => unknown,
): Promise<void> {
  const { git } = repository
  return carryOut(repository, {
    from,
    to,
    tip: to,
    files,
    check(changes) {
      refuseToOverwrite(repository, changes)
      git.bytes(['update-index', '-q', '--ignore-submodules', '--refresh'])
      // Only git sees some things that are in the way, such as an assume-unchanged file.
      git.bytes(['read-tree', '-m', '-u', '--dry-run', '--no-recurse-submodules', from, to])
    },
    async run(checkpoint) {
      git.bytes(['read-tree', '-m', '-u', '--no-recurse-submodules', from, to])
      await checkpoint()
      lastStep()
    },
  })
}
