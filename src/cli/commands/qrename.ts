// `git qrename`: gives a patch another name, whether it is applied or not.
import { resolve } from 'node:path'
import { QgateError } from '../../errors.js'
import { savedBytes } from '../../queue/overlay-files.js'
import { patchName, type Entry } from '../../series/series.js'
import { refuseLostTrailers } from '../../stack/lost-trailers.js'
import type { OpenQueue } from '../../stack/open-stack.js'
import { pathOfPatch } from '../../stack/edit-series/patch-names.js'
import { rename } from '../../stack/rename.js'
import { baseNameOf } from '../../text/paths.js'
import { quote } from '../../text/words.js'
import { statOf } from '../../workspace/paths.js'
import type { QueueOptions } from '../open-queue.js'
import { entryNamed } from '../patch-argument.js'
import { parse, queueProgram } from '../program.js'
import { reportHistory, reportRemoval, warnIfIgnored } from '../report-changes.js'
import { openToEdit, topEntry } from '../open-branch.js'
import { EXIT, writeLines, type Command } from '../terminal.js'
import { warnOfFailingSelections } from '../try-selections.js'

export const qrename: Command = async (args, terminal) => {
  const command = queueProgram('qrename', 'Rename a patch, by default the topmost applied one.', terminal)
    .usage('[options] [old] <new>')
    .option('--force', 'Also rewrite commits that a remote branch has.')
    .argument(
      '<names...>',
      'The patch to rename if it is not the topmost, then its new name or a folder to move it to.',
    )
  const { options, operands } = parse<QueueOptions & { force?: true }>(command, args)
  if (operands.length > 2) throw new QgateError('Give the new name, or the old and the new one.')
  const opened = await openToEdit(terminal, options)
  if (opened.branch) refuseLostTrailers({ ...opened, branch: opened.branch })
  const top = topEntry(opened, opened.branch?.applied() ?? [])
  const entry = operands.length === 2 ? entryNamed(opened.series, operands[0]!, terminal) : top
  if (!entry) {
    writeLines(terminal.stderr, [
      'qrename: no patch is applied. Name the patch to rename, then its new name.',
    ])
    return EXIT.failed
  }

  const name = newNameFor(opened, entry, operands.at(-1)!)
  const renamed = await rename(opened, { entry, name, top, force: options.force ?? false })
  writeLines(terminal.stdout, [`renaming ${entry.name} to ${name}`])
  if (renamed.history) reportHistory(renamed.history, terminal)
  reportRemoval(opened, renamed, terminal)
  warnIfIgnored(opened, [name], terminal)

  const { entries } = renamed.series
  const index = entries.findIndex((each) => each.name === name)
  if (index === entry.index) return EXIT.done
  const place = index === 0 ? 'first' : `after ${quote(entries[index - 1]!.name)}`
  writeLines(terminal.stderr, [
    `note: its pattern sorts ${quote(name)} to another place: it now comes ${place}.`,
  ])
  const oldFiles = new Map([
    [pathOfPatch(opened, entry.name), savedBytes(opened.files, pathOfPatch(opened, name))],
  ])
  await warnOfFailingSelections(
    { name, verb: 'renamed', oldSeries: opened.series, oldFiles },
    terminal,
    options,
  )
  return EXIT.done
}

/** As with `mv`, a folder as the target keeps the file's name. */
function newNameFor(opened: OpenQueue, entry: Entry, target: string): string {
  const folder = resolve(opened.workspace.root, pathOfPatch(opened, patchName(target)))
  const isFolder = /[/\\]$/.test(target) || statOf(folder)?.isDirectory()
  return patchName(isFolder ? `${target}/${baseNameOf(entry.name)}` : target)
}
