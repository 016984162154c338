// `git qpop`: removes the commits of applied patches. Their files stay in the queue.
import { QgateError } from '../../errors.js'
import { patchName } from '../../series/series.js'
import { appliedOrAmended } from '../../stack/lost-trailers.js'
import type { OpenStack } from '../../stack/open-stack.js'
import { pop } from '../../stack/pop.js'
import type { PatchCommit } from '../../stack/commits.js'
import { quote } from '../../text/words.js'
import type { QueueOptions } from '../open-queue.js'
import { entryNamed } from '../patch-argument.js'
import { parse, queueProgram } from '../program.js'
import { reportHistory } from '../report-changes.js'
import { openStack } from '../open-branch.js'
import { EXIT, writeLines, type Command, type Terminal } from '../terminal.js'

export const qpop: Command = async (args, terminal) => {
  const command = queueProgram('qpop', 'Pop the topmost patch, or all above the one named.', terminal)
    .option('-a, --all', 'Pop every patch.')
    .option(
      '--force',
      'Also pop changes that are in no patch file, and rewrite commits that a remote branch has.',
    )
    .argument('[patch]', 'Its name, a unique part of that, or its index. It stays applied.')
  const { options, operands } = parse<QueueOptions & { all?: true; force?: true }>(command, args)
  const [word] = operands
  if (options.all && word !== undefined) throw new QgateError('Give either -a or a patch, not both.')
  const stack = await openStack(terminal, options)
  const applied = appliedOrAmended(stack)
  let kept = Math.max(0, applied.length - 1)
  if (options.all) kept = 0
  else if (word !== undefined) kept = countUpTo(word, stack, applied, terminal)
  await popAbove(stack, applied, kept, terminal, options)
  return applied.length === 0 && !options.all ? EXIT.failed : EXIT.done
}

/** Counts the applied patches up to and including the one that `word` names. */
function countUpTo(
  word: string,
  { series }: OpenStack,
  applied: readonly PatchCommit[],
  terminal: Terminal,
): number {
  const names = applied.map(({ patch }) => patch)
  // An applied patch may have left the series.
  const name = names.includes(patchName(word)) ? patchName(word) : entryNamed(series, word, terminal).name
  if (names.includes(name)) return names.lastIndexOf(name) + 1
  throw new QgateError(`${quote(name)} is not applied. "git qseries -v" shows which patches are.`)
}

/** Pops all of the `applied` patches except the lowest `kept`, and says what it did. */
export async function popAbove(
  stack: OpenStack,
  applied: readonly PatchCommit[],
  kept: number,
  terminal: Terminal,
  { force = false } = {},
): Promise<void> {
  const patches = applied.slice(kept)
  if (patches.length > 0) {
    const popped = await pop(stack, patches, { force })
    writeLines(
      terminal.stdout,
      patches.toReversed().map(({ patch }) => `popping ${patch}`),
    )
    reportHistory(popped, terminal)
    writeLines(
      terminal.stderr,
      popped.discarded.map(
        ({ patch, commit }) =>
          `warning: the commit of ${quote(patch)} (${commit.slice(0, 12)}) had work that is in no patch file.`,
      ),
    )
  }
  const top = applied[kept - 1]
  writeLines(terminal.stdout, [top ? `now at: ${top.patch}` : 'no patches applied'])
}
