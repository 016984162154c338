// Defines what every command is given, its exit statuses, and how it prints.
import picocolors from 'picocolors'
import type { Colours } from '../report/text.js'
import { printable, withoutWorkflowCommands } from '../text/words.js'
import type { Transaction } from '../transaction/transaction.js'

export interface Terminal {
  stdout: NodeJS.WriteStream
  stderr: NodeJS.WriteStream
  cwd: string
  /** The command changes the user's files, the index and HEAD through it. */
  transaction: Transaction
}

/** A command, which returns its exit status. */
export type Command = (args: readonly string[], terminal: Terminal) => Promise<number>

/** This is thrown to end a command once it has printed its help or its version. */
export class HelpPrinted extends Error {}

export const EXIT = { done: 0, failed: 1, couldNotRun: 2 } as const

export function usesColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  const isForced = Boolean(FORCE_COLOR) && FORCE_COLOR !== '0'
  return !NO_COLOR && (isForced || (stream.isTTY === true && TERM !== 'dumb'))
}

export function coloursFor(stream: NodeJS.WriteStream): Colours {
  return picocolors.createColors(usesColour(stream))
}

/** Prints text. A command may run as a step of a workflow, so anything that the runner would obey is made harmless. */
export function write(stream: NodeJS.WriteStream, text: string): void {
  stream.write(withoutWorkflowCommands(text))
}

export function writeLines(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  if (lines.length > 0) write(stream, `${lines.map(printable).join('\n')}\n`)
}
