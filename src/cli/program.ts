import { Command, CommanderError } from 'commander'
import { QgateError } from '../errors.js'
import { printable } from '../text/words.js'
import { VERSION } from '../version.js'
import { Answered, writeLines, type Terminal } from './terminal.js'

export function program(name: string, description: string, { stdout, stderr }: Terminal): Command {
  let queues = 0
  return new Command(name)
    .description(description)
    .version(VERSION, '--version', 'Print the version.')
    .helpOption('-h, --help', 'Print this help.')
    .configureOutput({ writeOut: (text) => stdout.write(text), outputError: () => undefined })
    .exitOverride()
    .on('option:queue', () => {
      if (++queues === 2)
        writeLines(stderr, ['warning: --queue is given more than once, and only the last counts.'])
    })
}

/** For the git commands, which all take `--queue` and `--source`. */
export function queueProgram(name: string, description: string, terminal: Terminal): Command {
  return program(`git ${name}`, description, terminal)
    .option('--queue <path>', 'The series file, its folder, or a pattern of patches.')
    .option('--source <path>', 'The folder that the patches apply to.')
}

export function parse<Options>(
  command: Command,
  args: readonly string[],
): { options: Options; operands: string[] } {
  try {
    command.parse(args, { from: 'user' })
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error
    if (error.exitCode === 0) throw new Answered()
    throw new QgateError(
      `${printable(error.message.replace(/^error: /, '').replaceAll('\n', ' '))} See "${command.name()} -h".`,
    )
  }
  return { options: command.opts() as Options, operands: command.args }
}
