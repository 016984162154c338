// What the tests of the transaction compare, and the faults that they bring about.
import { git, treeOf } from './folders.js'
import { preloading } from './run.js'

/** All that a command may change in a repository, but for the selection and the undo log. */
export function stateOf(root) {
  return {
    head: git(root, 'rev-parse', 'HEAD'),
    index: git(root, 'ls-files', '--stage'),
    files: treeOf(root, ['.git']),
  }
}

/** Removes every object that no ref, HEAD or index needs. */
export function collectGarbage(root) {
  git(root, 'reflog', 'expire', '--expire=now', '--all')
  git(root, 'gc', '-q', '--prune=now')
}

const FAULTS = {
  kill: 'process.kill(process.pid, "SIGKILL")',
  'full disk':
    'throw Object.assign(new Error("ENOSPC: no space left on device"), { code: "ENOSPC", syscall: "write" })',
}

/** An environment in which the fault strikes at the `count`th write: a rename, or a git command that changes something. */
export function faultAt(count, fault) {
  return preloading(`
    let writes = 0
    const strike = () => { if (++writes === ${count}) ${FAULTS[fault]} }
    const { renameSync } = fs, { spawnSync } = childProcess
    fs.renameSync = (...args) => (strike(), renameSync(...args))
    childProcess.spawnSync = (...args) => {
      if (args[1].some((word) => /^(read-tree|update-ref|checkout-index|--index-info)$/.test(word))) strike()
      return spawnSync(...args)
    }`)
}
