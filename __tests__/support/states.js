// For the tests of recovery and undo: a snapshot of a repository to compare, and ways to make a write fail.
import { git, treeOf } from './folders.js'
import { patching, preloading } from './run.js'
import { headOf } from './stack.js'

/** Everything that a command may change in a repository, except the selection and the undo log. */
export function stateOf(root) {
  return {
    head: headOf(root),
    index: git(root, 'ls-files', '--stage'),
    files: treeOf(root, ['.git']),
  }
}

/** Removes every object that no ref, HEAD or index needs. */
export function collectGarbage(root) {
  const settings = ['gc.reflogExpire=now', 'gc.reflogExpireUnreachable=now', 'gc.writeCommitGraph=false']
  git(root, ...settings.flatMap((setting) => ['-c', setting]), 'gc', '-q', '--prune=now')
}

const FAULTS = {
  kill: 'process.kill(process.pid, "SIGKILL")',
  'full disk':
    'throw Object.assign(new Error("ENOSPC: no space left on device"), { code: "ENOSPC", syscall: "write" })',
}

/**
 * An environment in which the fault strikes at the `count`th write: a rename, or a git command that changes something.
 */
export function faultAt(count, fault) {
  return (fault === 'kill' ? preloading : patching)(`
    let writes = 0
    const strike = () => { if (++writes === ${count}) ${FAULTS[fault]} }
    const { renameSync } = fs, { spawnSync } = childProcess
    fs.renameSync = (...args) => (strike(), renameSync(...args))
    childProcess.spawnSync = (...args) => {
      if (args[1].some((word) => /^(read-tree|update-ref|checkout-index|--index-info)$/.test(word))) strike()
      return spawnSync(...args)
    }`)
}
