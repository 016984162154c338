import { refuseIfUnderWay } from '../../git/under-way.js'
import { holds } from '../../guards/condition.js'
import { patchName } from '../../series/series.js'
import { listNames, pathOfPatch, refuseName } from '../../stack/listing.js'
import { fileWrite, patchWith } from '../../stack/open-stack.js'
import { Recording } from '../../stack/record.js'
import { withMessage } from '../../stack/refresh.js'
import { readSeal } from '../../stack/trailers.js'
import { SelectionStore } from '../../workspace/selection-store.js'
import { reportOn } from '../after-recording.js'
import type { QueueOptions } from '../open-queue.js'
import { messageOption, parse, queueProgram } from '../program.js'
import { openStack, topEntry } from '../stack.js'
import { openOrStartQueue } from '../start-queue.js'
import { EXIT, writeLines, type Command } from '../terminal.js'

export const qnew: Command = async (args, terminal) => {
  const command = queueProgram(
    'qnew',
    'Make a patch of the uncommitted changes, above the topmost applied one.',
    terminal,
  )
    .addOption(messageOption('The message for its header.'))
    .argument('<name>', "Its file's name, in the queue's folder.")
  const { options, operands } = parse<QueueOptions & { message?: string }>(command, args)
  const opened = await openStack(terminal, options, { open: openOrStartQueue })
  const { branch } = opened
  refuseIfUnderWay(branch.repository, 'idle')
  const below = branch.applied().at(-1)
  if (below?.commit === branch.head) branch.refuseOtherSource(below.patch, readSeal(below.seal)?.source)
  const name = patchName(operands[0]!)
  refuseName(opened, name)
  const selection = new Set(new SelectionStore(opened.workspace).guards())
  const top = topEntry(opened, branch.applied())
  const { series, writes } = listNames(opened, top, [name], ({ condition }) => holds(condition, selection))

  const stack = { ...opened, series }
  const path = pathOfPatch(stack, name)
  const entry = series.entries.find((each) => each.name === name)!
  const before = patchWith(stack, { entry, path }, Buffer.alloc(0))
  const recording = new Recording(stack, before, branch.head)
  const bytes = Buffer.from(withMessage(recording.refreshed(''), options.message), 'latin1')
  const after = patchWith(stack, before, bytes)
  await recording.commit(after, [fileWrite(stack, path, bytes), ...writes], [], 'new')

  writeLines(terminal.stdout, [`creating ${path}`, `now at: ${name}`])
  await reportOn({ before, after }, terminal, options)
  return EXIT.done
}
