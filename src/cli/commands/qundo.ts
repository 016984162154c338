// `git qundo`: takes back the last command that changed something, or does it again.
import { QgateError } from '../../errors.js'
import { homeOf, homeOfQueue } from '../../transaction/state-folder.js'
import type { UndoSteps } from '../../transaction/undo-log.js'
import { undoOrRedo } from '../../transaction/undo.js'
import { topAround, workspaceAround } from '../../workspace/locate.js'
import { findWorkspace, type QueueOptions } from '../open-queue.js'
import { parse, queueProgram } from '../program.js'
import { EXIT, writeLines, type Command } from '../terminal.js'

type UndoOptions = QueueOptions & Partial<Record<'redo' | 'list' | 'force', true>>

export const qundo: Command = async (args, terminal) => {
  const { cwd, stdout, stderr, transaction } = terminal
  const command = queueProgram('qundo', 'Take back the last command that changed something.', terminal)
    .option('--redo', 'Do the last step that was taken back again.')
    .option('-l, --list', 'List the steps, the latest first.')
    .option('--force', "Also replace later edits to the queue's files. --redo brings them back.")
  const { options } = parse<UndoOptions>(command, args)
  if (options.list && (options.redo ?? options.force)) {
    throw new QgateError('-l only lists the steps, so it goes with neither --redo nor --force.')
  }
  // There may be no queue, as after undoing the command that started it.
  const workspace =
    options.queue === undefined
      ? findWorkspace(terminal, options)
      : workspaceAround(cwd, { queue: options.queue })
  await transaction.lock(workspace ? homeOfQueue(workspace) : homeOf(topAround(cwd)))

  if (options.list) {
    writeLines(stdout, describeLog((await transaction.undoLog()).list()))
    return EXIT.done
  }
  // If the last command was killed halfway, taking the lock has just rolled it back. That is the undo that the user
  // wanted.
  if (transaction.hasRolledBack && !options.redo) return EXIT.done
  const direction = options.redo ? 'redo' : 'undo'
  const step = await undoOrRedo(transaction, direction, options)
  if (!step) {
    writeLines(stderr, [`qundo: there is nothing to ${direction}.`])
    return EXIT.failed
  }
  writeLines(stdout, [`${direction}ing: ${step.command}`])
  return EXIT.done
}

function describeLog({ steps, done }: UndoSteps): string[] {
  return steps
    .map(({ time, command }, at) => `${localTime(time)}  ${command}${at < done ? '' : '  (undone)'}`)
    .reverse()
}

/** Formats a time like `2026-01-31 14:05`. */
function localTime(time: string): string {
  const date = new Date(time)
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * 60_000)
  return shifted.toISOString().slice(0, 16).replace('T', ' ')
}
