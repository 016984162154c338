// The parts of parsing a command line that all commands share.
import { Command, CommanderError, Option } from 'commander'
import { QgateError } from '../errors.js'
import { printable, quote } from '../text/words.js'
import { VERSION } from '../version.js'
import { HelpPrinted, write, type Terminal } from './terminal.js'

/** Returns a parser with the flags that every command has. It throws on an error, and never ends the process. */
export function program(name: string, description: string, { stdout, stderr }: Terminal): Command {
  return new Command(name)
    .description(description)
    .option('--debug', 'Print the stack trace of an error.')
    .version(VERSION, '--version', 'Print the version.')
    .helpOption('-h, --help', 'Print this help.')
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => write(stderr, text),
      outputError: () => undefined,
    })
    .exitOverride()
}

/** Returns the parser for one of qgate's git commands, such as `git qpush`. They all take `--queue` and `--source`. */
export function queueProgram(name: string, description: string, terminal: Terminal): Command {
  return program(`git ${name}`, description, terminal)
    .option('--queue <path>', 'The series file, its folder, or a pattern of patches.')
    .option('--source <path>', 'The folder that the patches apply to.')
}

/** Returns the option `-m`. As with `git commit`, each further `-m` adds a paragraph. */
export function messageOption(help: string): Option {
  return new Option('-m, --message <message>', help).argParser((text, earlier?: string) =>
    earlier === undefined ? text : `${earlier}\n\n${text}`,
  )
}

export function parse<Options>(
  command: Command,
  args: readonly string[],
): { options: Options; operands: string[] } {
  warnOfRepeats(command)
  try {
    command.parse(args, { from: 'user' })
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error
    if (error.exitCode === 0) throw new HelpPrinted()
    const sentence = error.message
      .replace(/^error: /, '')
      .replaceAll('\n', ' ')
      .replace(/[^.?)]$/, '$&.')
    throw new QgateError(`${printable(sentence)} See "${command.name()} -h".`, undefined, { cause: error })
  }
  return { options: command.opts() as Options, operands: command.args }
}

/** Warns of a flag that is given twice with different values, since only the last one counts. */
function warnOfRepeats(command: Command): void {
  // An option with a parser of its own, such as -m, collects its values and may be repeated.
  const singleValued = command.options.filter((option) => option.required && !option.parseArg)
  for (const name of singleValued.map((option) => option.name())) {
    const hint =
      name === 'queue' && command.name() === 'qgate' ? ' To check both, give each with --queues.' : ''
    let earlier: string | undefined
    command.on(`option:${name}`, (value: string) => {
      if (earlier !== undefined && earlier !== value) {
        command
          .configureOutput()
          .writeErr?.(`warning: --${name} ${quote(earlier)} is ignored, since only the last counts.${hint}\n`)
      }
      earlier = value
    })
  }
}
