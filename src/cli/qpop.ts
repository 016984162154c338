import { QgateError } from '../errors.js'
import { isWhole } from '../queue/queue.js'
import { readQueue } from '../queue/read-patches.js'
import type { Branch } from '../stack/branch.js'
import { findEntry, patchName } from '../series/series.js'
import { quote } from '../text/words.js'
import { entryNamed, openQueue, type OpenQueue } from './open-queue.js'
import { parse, queueProgram } from './program.js'
import { openBranch } from './stack.js'
import { EXIT, writeLines, type Command, type Terminal } from './terminal.js'

export const qpop: Command = async (args, terminal) => {
  const command = queueProgram('qpop', 'Take off the topmost patch, or all above the one named.', terminal)
    .option('-a, --all', 'Pop every patch.')
    .argument('[patch]', 'A name or an index in the series. It stays applied.')
  const { options, operands } = parse<{ all?: true; queue?: string }>(command, args)
  const [word] = operands
  if (options.all && word !== undefined) throw new QgateError('Give either -a or a patch, not both.')
  const opened = await openQueue(terminal, options)
  const branch = await openBranch(opened)
  const names = branch.applied().map(({ patch }) => patch)
  let kept = options.all ? 0 : Math.max(0, names.length - 1)
  if (word !== undefined) {
    const name = names.includes(patchName(word)) ? patchName(word) : entryNamed(opened.series, word).name
    kept = names.lastIndexOf(name) + 1
    if (kept === 0) {
      throw new QgateError(`${quote(name)} is not applied. "git qseries -v" shows which patches are.`)
    }
  }
  await popTo(opened, branch, kept, terminal)
  return names.length === 0 && !options.all ? EXIT.failed : EXIT.done
}

/** Leaves the lowest `kept` patches applied. */
export async function popTo(
  opened: OpenQueue,
  branch: Branch,
  kept: number,
  { stdout }: Terminal,
): Promise<void> {
  const applied = branch.applied()
  const leaving = applied.slice(kept)
  const open = (name: string) => {
    const entry = findEntry(opened.series, name)
    return entry && readQueue(opened.files, opened, [entry]).patches.find(isWhole)
  }
  if (leaving.length > 0) await branch.pop(leaving, open, opened.settings.fuzz)
  const top = applied[kept - 1]
  writeLines(stdout, [
    ...leaving.toReversed().map(({ patch }) => `popping ${patch}`),
    top ? `now at: ${top.patch}` : 'no patches applied',
  ])
}
