// How a step talks to the runner: workflow commands on standard output, and the file of outputs.
// @actions/core does the same, but it also loads an HTTP client, which takes longer than most runs of the gate.
// A test checks that this file writes the same as that package.
import { randomUUID } from 'node:crypto'
import { EOL } from 'node:os'
import { appendText } from '../workspace/loose-files.js'

export type Properties = Record<string, string | number | undefined>

/** Prints a line like `::warning file=a.c,line=3::The message`. */
export function issueCommand(command: string, properties: Properties, message: string): void {
  const pairs = Object.entries(properties)
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${percentEncode(String(value), /[%\r\n:,]/g)}`)
  const head = pairs.length > 0 ? `${command} ${pairs.join(',')}` : command
  process.stdout.write(`::${head}::${percentEncode(message, /[%\r\n]/g)}${EOL}`)
}

/** Outside a runner, this does nothing. */
export function writeOutputs(outputs: readonly [name: string, value: string][]): void {
  const file = process.env.GITHUB_OUTPUT
  if (!file) return
  // The delimiter is random, so that no text from the queue can end a value early.
  const delimiter = `ghadelimiter_${randomUUID()}`
  const lines = outputs.flatMap(([name, value]) => [`${name}<<${delimiter}`, value, delimiter])
  appendText(file, lines.join(EOL) + EOL)
}

/** The runner sets this variable when a job is run again with debug logging. */
export function isDebugging(): boolean {
  return process.env.RUNNER_DEBUG === '1'
}

function percentEncode(text: string, special: RegExp): string {
  return text.replace(special, (character) => encodeURIComponent(character))
}
