// Parses the flags of `qgate`: `--format`, and one for each input of the action that is not `actionOnly`.
import { QgateError } from '../errors.js'
import { readInputs, whyNotAmong } from '../settings/given.js'
import { camelCase, OPTION_LIST, type Given } from '../settings/options.js'
import { USUAL_QUEUES } from '../settings/places.js'
import { quote } from '../text/words.js'
import { parse, program } from './program.js'
import type { Terminal } from './terminal.js'

const FORMATS = ['text', 'json', 'sarif', 'diff', 'vendored-patch'] as const
export type Format = (typeof FORMATS)[number]

const AFTER_FLAGS = `
The usual places for a queue are, in this order:
${USUAL_QUEUES.map((place) => `  ${place}\n`).join('')}
Quote a pattern, so that the shell leaves it whole. --queues may be repeated.
Without --selected-guards, the guards are those that "git qselect" set.
Exit status: 0 on a pass, 1 on a failed gate, 2 if it could not run.`

export interface Flags {
  given: Given
  format: Format
  /** Whether `--selected-guards` was given, even with an empty value. */
  hasSelection: boolean
  debug: boolean
}

export function readFlags(args: readonly string[], terminal: Terminal): Flags {
  const command = program('qgate', 'Check, review, upgrade and apply a queue of patches.', terminal)
  for (const [name, { takes, help, actionOnly }] of OPTION_LIST) {
    if (actionOnly) continue
    if (name === 'queues') {
      command.option('--queues <paths>', help, (line, above: string = '') => `${above}\n${line}`)
    } else if (typeof takes === 'string') command.option(`--${name} <${takes}>`, help)
    else command.option(`--${name} <value>`, `${help} One of: ${takes.join(', ')}.`)
  }
  command.option(
    '--format <value>',
    `What to print. diff is what changed in the patched source since --base, and vendored-patch is what was edited in the vendored folder. By default text. One of: ${FORMATS.join(', ')}.`,
  )
  command.addHelpText('after', AFTER_FLAGS).allowExcessArguments()

  const {
    options,
    operands: [stray],
  } = parse<Record<string, string | undefined>>(command, args)
  const { format = 'text', queue, queues, selectedGuards } = options
  if (stray !== undefined) {
    const hint = (queue ?? queues) ? 'If the shell expanded a pattern, quote the pattern.' : 'See "qgate -h".'
    throw new QgateError(`${quote(stray)} belongs to no flag, and qgate takes no arguments. ${hint}`)
  }
  const fault = whyNotAmong('format', format, FORMATS)
  if (fault) throw new QgateError(fault)
  const given = readInputs((name) => options[camelCase(name)])
  if (format === 'diff' && given.base === undefined) {
    throw new QgateError('"--format diff" shows what changed since a base. Name one, as in "--base main".')
  }
  if (format === 'vendored-patch' && given.queues !== undefined) {
    throw new QgateError('"--format vendored-patch" makes a patch for one queue. Name it with "--queue".')
  }
  return {
    given,
    format: format as Format,
    hasSelection: selectedGuards !== undefined,
    debug: options.debug !== undefined,
  }
}
