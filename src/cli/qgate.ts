import type { Command as Program } from 'commander'
import { asQgateError, QgateError } from '../errors.js'
import { reportOf, reportsOf, resultOf, type Outcome } from '../gate/queues.js'
import { commitOf } from '../git/repository.js'
import { renderSarif } from '../report/sarif.js'
import { renderText } from '../report/text.js'
import type { BaseFinder } from '../run/base.js'
import type { Meter } from '../run/progress.js'
import { runGate } from '../run/run-gate.js'
import { readGiven, whyNotAmong } from '../settings/given.js'
import { OPTION_LIST, type Given } from '../settings/options.js'
import { USUAL_QUEUES } from '../settings/places.js'
import { quote } from '../text/words.js'
import { topAround, workspaceAround, type Workspace } from '../workspace/locate.js'
import { SelectionStore } from '../workspace/selection-store.js'
import { parse, program } from './program.js'
import { coloursFor, EXIT, write, writeLines, type Command, type Terminal } from './terminal.js'

const FORMATS = ['text', 'json', 'sarif']
const CLEAR_LINE = '\r\x1b[K'

export const qgate: Command = async (args, terminal) => {
  const { stdout, stderr } = terminal
  const flags = readFlags(args, terminal)
  const format = flags.get('format') ?? 'text'
  const fault = whyNotAmong('format', format, FORMATS)
  if (fault) throw new QgateError(fault)

  const given = readGiven((name) => flags.get(name))
  const workspaces = await queuesAround(terminal.cwd, given)
  if (!flags.has('selected-guards')) workspaces.forEach(selectStored)
  const meter = stderr.isTTY ? lineMeter(stderr) : undefined
  const findBase = given.base === undefined ? undefined : localBase(given.base)
  const outcome = await runGate(workspaces, { findBase, meter, ownsProcess: true }).finally(meter?.clear)

  if (format === 'text') write(stdout, await textOf(outcome, stdout))
  else if (format === 'json') stdout.write(inertJson(`${JSON.stringify(reportOf(outcome), null, 2)}\n`))
  else stdout.write(inertJson(renderSarif(reportsOf(outcome))))
  return resultOf(outcome) === 'pass' ? EXIT.done : EXIT.failed
}

function describeFlags(terminal: Terminal): Program {
  const command = program('qgate', 'Plan, check, prove and apply a patch queue with guards.', terminal)
  for (const [name, { takes, help, actionOnly }] of OPTION_LIST) {
    if (actionOnly) continue
    if (typeof takes === 'string') command.option(`--${name} <${takes}>`, help)
    else command.option(`--${name} <value>`, `${help} One of: ${takes.join(', ')}.`)
  }
  return command.option('--format <value>', `One of: ${FORMATS.join(', ')}. By default text.`).addHelpText(
    'after',
    `
The usual places for a queue are, in this order:
${USUAL_QUEUES.map((place) => `  ${place}\n`).join('')}
Quote a pattern, so that the shell leaves it whole. --queues may be repeated.
Without --selected-guards, the guards are those that "git qselect" set.
Exit status: 0 on a pass, 1 on a failed gate, 2 if it could not run.`,
  )
}

/** Of a flag that is given twice the last counts, with a warning. Each `--queues` adds a line. */
function readFlags(args: readonly string[], terminal: Terminal): Map<string, string> {
  const command = describeFlags(terminal).allowExcessArguments()
  const flags = new Map<string, string>()
  const warnings: string[] = []
  for (const name of command.options.map((option) => option.name())) {
    command.on(`option:${name}`, (value: string) => {
      const earlier = flags.get(name)
      flags.set(name, name === 'queues' && earlier ? `${earlier}\n${value}` : value)
      if (name === 'queues' || earlier === undefined || earlier === value) return
      const mend = name === 'queue' ? 'To check both, give each with --queues.' : 'Give it once.'
      warnings.push(
        `qgate: warning: --${name} ${quote(earlier)} is ignored, since only the last counts. ${mend}`,
      )
    })
  }
  const [stray] = parse(command, args).operands
  if (stray !== undefined) {
    const hint =
      flags.has('queue') || flags.has('queues')
        ? 'If the shell made it of a pattern, quote the pattern.'
        : 'See "qgate -h".'
    throw new QgateError(`${quote(stray)} belongs to no flag, and qgate takes no arguments. ${hint}`)
  }
  writeLines(terminal.stderr, warnings)
  return flags
}

async function queuesAround(cwd: string, given: Given): Promise<Workspace[]> {
  if (given.queues === undefined) return [workspaceAround(cwd, given)]
  const top = topAround(cwd)
  return (await import('../run/find-queues.js')).findQueues(top, [cwd, top], given)
}

function selectStored(workspace: Workspace): void {
  try {
    if (!workspace.fault)
      workspace.given['selected-guards'] = new SelectionStore(workspace).guards().join(' ')
  } catch (error) {
    workspace.fault = asQgateError(error)
  }
}

async function textOf(outcome: Outcome, stream: NodeJS.WriteStream): Promise<string> {
  if (!outcome.many) return renderText(outcome.verdicts[0]!, coloursFor(stream))
  return (await import('../report/queues.js')).renderQueuesText(outcome, coloursFor(stream))
}

/** The same JSON, with escapes for what a terminal or a runner would act on. */
function inertJson(json: string): string {
  return json.replace(/[\x7f-\x9f]|#(?=#\[)/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`)
}

function localBase(revision: string): BaseFinder {
  return (repository) => {
    const commit = commitOf(repository, revision)
    if (!commit) throw new QgateError(`${quote(revision)} is no commit in this repository. Fetch it first.`)
    return { commit }
  }
}

/** One line that is written over. */
function lineMeter(stream: NodeJS.WriteStream): Meter & { clear: () => void } {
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
