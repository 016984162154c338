import { QgateError } from '../errors.js'
import type { Progress } from '../proof/budget.js'
import { renderSarif } from '../report/sarif.js'
import { renderText } from '../report/text.js'
import type { BaseFinder } from '../run/base.js'
import { runGate } from '../run/run-gate.js'
import { readGiven, whyNotAmong } from '../settings/given.js'
import { OPTION_LIST } from '../settings/options.js'
import { counted, quote } from '../text/words.js'
import { commitOf } from '../git/repository.js'
import { workspaceAround } from '../workspace/locate.js'
import { SelectionStore } from '../workspace/selection-store.js'
import { parse, program } from './program.js'
import { coloursFor, EXIT, write, type Command } from './terminal.js'

const FORMATS = ['text', 'json', 'sarif']
const CLEAR_LINE = '\r\x1b[K'
const PROGRESS_EVERY_MS = 200

export const qgate: Command = async (args, terminal) => {
  const { stdout, stderr } = terminal
  const command = program('qgate', 'Plan, check, prove and apply a patch queue with guards.', terminal)
  for (const [name, { takes, help, actionOnly }] of OPTION_LIST) {
    if (!actionOnly) {
      command.option(
        `--${name} <${typeof takes === 'string' ? takes : 'value'}>`,
        typeof takes === 'string' ? help : `${help} One of: ${takes.join(', ')}.`,
      )
    }
  }
  command.option('--format <value>', `One of: ${FORMATS.join(', ')}. By default text.`)
  command.addHelpText(
    'after',
    '\nWithout --selected-guards, the guards are those that "git qselect" set.\nExit status: 0 on a pass, 1 on a failed gate, 2 if it could not run.',
  )
  const { options } = parse<Record<string, string | undefined>>(command, args)
  const { format = 'text', selectedGuards } = options
  const fault = whyNotAmong('format', format, FORMATS)
  if (fault) throw new QgateError(fault)

  const given = readGiven(
    (name) => options[name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())],
  )
  const workspace = workspaceAround(terminal.cwd, given)
  if (selectedGuards === undefined) {
    workspace.given['selected-guards'] = new SelectionStore(workspace).guards().join(' ')
  }
  const meter = stderr.isTTY ? progressMeter(stderr) : undefined
  const hooks = {
    findBase: given.base === undefined ? undefined : localBase(given.base),
    progress: meter?.show,
    ownsProcess: true,
  }
  const verdict = await runGate(workspace, hooks).finally(meter?.clear)

  if (format === 'text') write(stdout, renderText(verdict, coloursFor(stdout)))
  else {
    stdout.write(
      inertJson(
        format === 'json' ? `${JSON.stringify(verdict.report, null, 2)}\n` : renderSarif(verdict.report),
      ),
    )
  }
  return verdict.report.result === 'pass' ? EXIT.done : EXIT.failed
}

/** The same JSON, with escapes for what a terminal or a runner would act on. */
function inertJson(json: string): string {
  return json.replace(/[\x7f-\x9f]|#(?=#\[)/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`)
}

function localBase(revision: string): BaseFinder {
  return (repository) => {
    const commit = commitOf(repository, revision)
    if (!commit) throw new QgateError(`${quote(revision)} is no commit in this repository. Fetch it first.`)
    return commit
  }
}

function progressMeter(stream: NodeJS.WriteStream): { show: Progress; clear: () => void } {
  let next = performance.now() + PROGRESS_EVERY_MS
  let shown = false
  return {
    show({ files, ofFiles, variants }) {
      if (performance.now() < next) return
      next = performance.now() + PROGRESS_EVERY_MS
      shown = true
      stream.write(
        `${CLEAR_LINE}proving: file ${files + 1} of ${ofFiles}, ${counted(variants, 'variant')} tried`,
      )
    },
    clear: () => void (shown && stream.write(CLEAR_LINE)),
  }
}
