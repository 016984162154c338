// What a command is given to work with, and how it prints.
import picocolors from 'picocolors'
import type { Colours } from '../report/text.js'
import { printable, withoutWorkflowCommands } from '../text/words.js'
import type { Transaction } from '../transaction/transaction.js'

export interface Terminal {
  stdin: NodeJS.ReadableStream
  stdout: NodeJS.WriteStream
  stderr: NodeJS.WriteStream
  cwd: string
  /** Every write of the command goes through it. */
  transaction: Transaction
}

/** What a command gives back: its exit status. */
export type Command = (args: readonly string[], terminal: Terminal) => Promise<number>

/** Thrown once `--help` or `--version` has been answered. */
export class HelpPrinted extends Error {}

export const EXIT = { done: 0, failed: 1, couldNotRun: 2 } as const

export function coloursFor(stream: NodeJS.WriteStream): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  const forced = Boolean(FORCE_COLOR) && FORCE_COLOR !== '0'
  return picocolors.createColors(!NO_COLOR && (forced || (stream.isTTY === true && TERM !== 'dumb')))
}

/** A command may run as a step of a workflow too, whose runner obeys what it prints. */
export function write(stream: NodeJS.WriteStream, text: string): void {
  stream.write(withoutWorkflowCommands(text))
}

export function writeLines(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  if (lines.length > 0) write(stream, `${lines.map(printable).join('\n')}\n`)
}
