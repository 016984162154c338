// `git qguard`: shows or sets the guards of a patch.
import { QgateError } from '../../errors.js'
import { formatGuards, isValidName, NAME_RULE, type Guard } from '../../guards/guard.js'
import type { Entry } from '../../series/series.js'
import type { OpenQueue } from '../../stack/open-stack.js'
import { composed } from '../../text/encoding.js'
import { quote, shellWord } from '../../text/words.js'
import { openQueue, openSeries, type QueueOptions } from '../open-queue.js'
import { entryNamed } from '../patch-argument.js'
import { EXIT, writeLines, type Command, type Terminal } from '../terminal.js'

interface GuardOptions extends QueueOptions {
  list?: true
  none?: true
}

export const qguard: Command = async (args, terminal) => {
  // Not loading the parser for a plain "-l" saves a seventh of the time that listing a queue for dwm takes.
  const onlyLists = args.length === 1 && args[0] === '-l'
  const { options, operands } = onlyLists
    ? { options: { list: true } as GuardOptions, operands: [] }
    : await readArguments(args, terminal)
  const show = (entries: readonly Entry[]): void =>
    writeLines(
      terminal.stdout,
      entries.map(({ name, guards }) => `${name}: ${formatGuards(guards)}`),
    )
  if (options.list) {
    show((await openSeries(terminal, options)).entries)
    return EXIT.done
  }
  const [first] = operands
  const named = first !== undefined && !/^[+-]/.test(first)
  const guards = operands.slice(named ? 1 : 0).map(parseGuard)
  const assigns = guards.length > 0 || options.none
  const opened = await openQueue(terminal, options, assigns ? 'write' : 'read')
  const { mergeWarning } = await import('../merge-warning.js')
  writeLines(terminal.stderr, mergeWarning(opened))
  const entry = named ? entryNamed(opened.series, first, terminal) : await topmost(opened)
  if (assigns) {
    const { assignGuards } = await import('../assign-guards.js')
    writeLines(terminal.stderr, await assignGuards(opened, entry, guards))
  } else {
    show([entry])
  }
  return EXIT.done
}

async function readArguments(
  args: readonly string[],
  terminal: Terminal,
): Promise<{ options: GuardOptions; operands: string[] }> {
  requireSeparator(args)
  const { parse, queueProgram } = await import('../program.js')
  const command = queueProgram(
    'qguard',
    'Show or set the guards of a patch, by default the topmost applied one.',
    terminal,
  )
    .usage('[-l] | [-n] [<patch>] [-- [+<guard> | -<guard>]...]')
    .option('-l, --list', 'List every patch with its guards.')
    .option('-n, --none', 'Clear the guards of the patch.')
    .argument('[words...]')
  const { options, operands } = parse<GuardOptions>(command, args)
  if (options.list && (options.none || operands.length > 0)) {
    throw new QgateError('-l lists the whole series, so it takes neither -n nor arguments.')
  }
  return { options, operands }
}

/**
 * Refuses a negative guard that has no `--` before it. The parser would read `-linux` as the options -l, -i, -n and so
 * on.
 */
function requireSeparator(args: readonly string[]): void {
  const before = args.includes('--') ? args.slice(0, args.indexOf('--')) : args
  const negative = before.find(
    (word, at) =>
      /^-[^-]/.test(word) && !/^-[lnh]+$/.test(word) && !/^--(queue|source)$/.test(before[at - 1] ?? ''),
  )
  if (negative === undefined) return
  const words = args.filter((word) => word !== '--')
  const firstGuard = words.findIndex((word) => word === negative || word.startsWith('+'))
  const corrected = ['git', 'qguard', ...words.toSpliced(firstGuard, 0, '--')].map(shellWord).join(' ')
  throw new QgateError(
    `${quote(negative)} is not an option. A negative guard needs "--" before it: ${corrected}`,
  )
}

function parseGuard(word: string): Guard {
  const [sign, name] = [word.charAt(0), composed(word.slice(1))]
  if (sign !== '+' && sign !== '-') {
    throw new QgateError(
      `The guard ${quote(word)} has no sign. Write ${quote(`+${word}`)} or ${quote(`-${word}`)}.`,
    )
  }
  if (!isValidName(name)) throw new QgateError(`${quote(word)} is not a valid guard. ${NAME_RULE}`)
  return { sign, name }
}

async function topmost(opened: OpenQueue): Promise<Entry> {
  const { appliedOn, topEntry } = await import('../open-branch.js')
  const entry = topEntry(opened, appliedOn(opened))
  if (!entry) {
    throw new QgateError(
      'No patch is applied, so there is no topmost one. Name a patch, or list them all with -l.',
    )
  }
  return entry
}
