// `git qimport`: copies patches into the queue, from files or from standard input.
import { basename, dirname, resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { QgateError } from '../../errors.js'
import { patchName } from '../../series/series.js'
import { withRealFolders } from '../../stack/edit-series/file-users.js'
import { importMails, importPatch, type Import } from '../../stack/edit-series/import.js'
import { addToSeries } from '../../stack/edit-series/series-changes.js'
import { fileWrite, type OpenQueue } from '../../stack/open-stack.js'
import { pathOfPatch } from '../../stack/edit-series/patch-names.js'
import { quote } from '../../text/words.js'
import { bytesOf } from '../../workspace/file-bytes.js'
import { contains, relativePath } from '../../workspace/paths.js'
import type { QueueOptions } from '../open-queue.js'
import { parse, queueProgram } from '../program.js'
import { warnIfIgnored } from '../report-changes.js'
import { openToEdit, topEntry } from '../open-branch.js'
import { openOrStartQueue } from '../start-queue.js'
import { EXIT, writeLines, type Command } from '../terminal.js'

const STDIN_OPERAND = '-'

export const qimport: Command = async (args, terminal) => {
  const command = queueProgram(
    'qimport',
    'Copy patches into the queue, above the topmost applied patch.',
    terminal,
  )
    .option(
      '-n, --name <name>',
      'The name for the patch. By default it is that of its file, or else made from its subject.',
    )
    .argument('[files...]', 'Without any, or for "-", mails are read from standard input.')
  const { options, operands } = parse<QueueOptions & { name?: string }>(command, args)
  const { name } = options
  if (name !== undefined && operands.length > 1) throw new QgateError('--name goes with one file only.')
  const files = operands.length > 0 ? operands : [STDIN_OPERAND]
  // The program that writes the input may itself need the queue's lock, so the input is read first.
  const input = files.includes(STDIN_OPERAND) ? await readInput(operands) : undefined
  const opened = await openToEdit(terminal, options, openOrStartQueue)
  const imports = files.flatMap((file) =>
    input && file === STDIN_OPERAND
      ? importMails(opened, input, name)
      : importFile(opened, file, terminal.cwd, name),
  )
  const names = imports.map((each) => each.name)
  const twice = names.find((each, at) => names.indexOf(each) < at)
  if (twice !== undefined) {
    throw new QgateError(`Two patches would be called ${quote(twice)}. Import one by itself, with --name.`)
  }

  // A vendored folder already has the patches, though not as commits, so a patch that was made from it goes last.
  const previous = opened.settings.vendored
    ? opened.series.entries.at(-1)
    : topEntry(opened, opened.branch?.applied() ?? [])
  const { writes } = addToSeries(opened, previous, names)
  const copies = imports.map((each) => fileWrite(opened, pathOfPatch(opened, each.name), each.bytes))
  await opened.transaction.write({ files: [...copies, ...writes] })
  writeLines(
    terminal.stdout,
    names.map((each) => `adding ${each} to the series`),
  )
  writeLines(
    terminal.stderr,
    imports.flatMap(({ warning }) => (warning ? `warning: ${warning}` : [])),
  )
  warnIfIgnored(opened, names, terminal)
  return EXIT.done
}

/** Reads standard input. It waits for typed input only if the user has asked for that with "-". */
async function readInput(operands: readonly string[]): Promise<Buffer> {
  const input = process.stdin.isTTY && operands.length === 0 ? Buffer.alloc(0) : await buffer(process.stdin)
  if (input.length === 0) throw new QgateError('Name a patch file, or pipe a mail into the command.')
  return input
}

/**
 * Imports one file. Unless a name is `given`, a file in the queue's folder stays where it is and is listed under its
 * path from there. If that folder is the whole workspace, a file in a subfolder is copied like any other.
 */
function importFile(opened: OpenQueue, file: string, cwd: string, given: string | undefined): Import {
  const path = withRealFolders(resolve(cwd, file))
  const saved = bytesOf(path)
  if (!saved) throw new QgateError(`${quote(file)} is not a file. Correct the path.`)
  const folder = opened.files.locate(dirname(opened.path))!
  const isInQueue = folder !== opened.workspace.root && contains(folder, path)
  const name = patchName(given ?? (isInQueue ? relativePath(folder, path) : basename(path)))
  return importPatch(opened, {
    name,
    saved,
    origin: file,
    isInPlace: opened.files.locate(pathOfPatch(opened, name)) === path,
  })
}
