import { QgateError } from '../../errors.js'
import { patchName } from '../../series/series.js'
import { describeCarried } from '../../stack/carry.js'
import type { OpenStack } from '../../stack/open-stack.js'
import { pop } from '../../stack/pop.js'
import { quote } from '../../text/words.js'
import { entryNamed, type QueueOptions } from '../open-queue.js'
import { parse, queueProgram } from '../program.js'
import { openStack } from '../stack.js'
import { EXIT, writeLines, type Command, type Terminal } from '../terminal.js'

export const qpop: Command = async (args, terminal) => {
  const command = queueProgram('qpop', 'Take off the topmost patch, or all above the one named.', terminal)
    .option('-a, --all', 'Pop every patch.')
    .argument('[patch]', 'Its name, a unique part of that, or its index. It stays applied.')
  const { options, operands } = parse<QueueOptions & { all?: true }>(command, args)
  const [word] = operands
  if (options.all && word !== undefined) throw new QgateError('Give either -a or a patch, not both.')
  const opened = await openStack(terminal, options)
  const names = opened.branch.applied().map(({ patch }) => patch)
  let kept = options.all ? 0 : Math.max(0, names.length - 1)
  if (word !== undefined) {
    const name = names.includes(patchName(word)) ? patchName(word) : entryNamed(opened.series, word).name
    kept = names.lastIndexOf(name) + 1
    if (kept === 0) {
      throw new QgateError(`${quote(name)} is not applied. "git qseries -v" shows which patches are.`)
    }
  }
  await popTo(opened, kept, terminal)
  return names.length === 0 && !options.all ? EXIT.failed : EXIT.done
}

/** Leaves the lowest `kept` patches applied. */
export async function popTo(stack: OpenStack, kept: number, { stdout }: Terminal): Promise<void> {
  const applied = stack.branch.applied()
  const leaving = applied.slice(kept)
  const carried = leaving.length > 0 ? await pop(stack, leaving) : []
  const top = applied[kept - 1]
  writeLines(stdout, [
    ...leaving.toReversed().map(({ patch }) => `popping ${patch}`),
    ...carried.map(describeCarried),
    top ? `now at: ${top.patch}` : 'no patches applied',
  ])
}
