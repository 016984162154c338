// The `qgate` command: the gate, run from a terminal or from another CI.
import { rethrowIfBug, stackTraceOf } from '../errors.js'
import { resultOf } from '../gate/outcome.js'
import { lockOrRecoverQueues } from '../run/lock-or-recover.js'
import { localBase } from '../run/base/local-base.js'
import { withUpstreamFrom, type OpenedQueue } from '../run/open-queues.js'
import type { ProgressDisplay } from '../run/progress.js'
import { runGate } from '../run/run-gate.js'
import type { Given } from '../settings/options.js'
import { usesSource } from '../settings/settings.js'
import { resolveFrom, topAround, workspaceAround, type Workspace } from '../workspace/locate.js'
import { statOf } from '../workspace/paths.js'
import { SelectionStore } from '../workspace/selection-store.js'
import { mergeWarning } from './merge-warning.js'
import { readFlags } from './qgate-flags.js'
import { printOutcome } from './qgate-output.js'
import { EXIT, write, writeLines, type Command } from './terminal.js'

const CLEAR_LINE = '\r\x1b[K'

export const qgate: Command = async (args, terminal) => {
  const { stderr, transaction } = terminal
  const { given, format, hasSelection, debug } = readFlags(args, terminal)
  const workspaces = await queuesAround(terminal.cwd, given)
  // A run that writes takes the lock this early, since the selection that `git qselect` stored must be read under it.
  await lockOrRecoverQueues(transaction, workspaces)
  if (!hasSelection) workspaces.forEach(useStoredSelection)
  const display = stderr.isTTY ? progressLine(stderr) : undefined
  const findBase = localBase(given.base)
  let warnings: string[] = []
  const onOpened = (queues: readonly OpenedQueue[]): void => {
    warnings = queues.filter(({ settings }) => usesSource(settings)).flatMap((each) => mergeWarning(each))
  }
  const onQueueError = (error: unknown): void => {
    if (debug) write(stderr, `${stackTraceOf(error)}\n`)
  }
  const needsSource = format === 'diff' || format === 'vendored-patch'
  const options = { transaction, findBase, display, onOpened, onQueueError, needsSource, mayTuneNode: true }
  const outcome = await runGate(workspaces, options).finally(display?.clear)
  writeLines(stderr, [...new Set(warnings)])

  await printOutcome(outcome, format, terminal)
  return resultOf(outcome) === 'pass' ? EXIT.done : EXIT.failed
}

async function queuesAround(cwd: string, flags: Given): Promise<Workspace[]> {
  const given = withUpstreamFrom(cwd, withPreviousFrom(cwd, flags))
  if (given.queues === undefined) return [workspaceAround(cwd, given)]
  const top = topAround(cwd)
  return (await import('../run/find-queues.js')).findQueues(top, [cwd, top], given)
}

/** Sets the guards that `git qselect` stored. If they cannot be read, only this queue fails. */
function useStoredSelection(workspace: Workspace): void {
  try {
    if (!workspace.fault) {
      workspace.given['selected-guards'] = new SelectionStore(workspace).guards().join(' ')
    }
  } catch (error) {
    workspace.fault = rethrowIfBug(error)
  }
}

/**
 * Makes `--previous` absolute if it names a folder. The user means a path from the current folder, while a run would
 * start from the workspace.
 */
function withPreviousFrom(cwd: string, given: Given): Given {
  const folder = given.previous && resolveFrom(cwd, given.previous)
  return folder && statOf(folder)?.isDirectory() ? { ...given, previous: folder } : given
}

/** Shows progress on one line of a terminal, which each update overwrites. */
function progressLine(stream: NodeJS.WriteStream): ProgressDisplay & { clear: () => void } {
  let shown = false
  return {
    everyMs: 200,
    show(text) {
      shown = true
      // A line that wraps could not be cleared.
      stream.write(CLEAR_LINE + text.slice(0, (stream.columns || 80) - 1))
    },
    clear: () => void (shown && stream.write(CLEAR_LINE)),
  }
}
