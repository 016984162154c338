// `git qpush`: reads the flags, and hands over to the code that pushes, moves or merges.
import { QgateError } from '../../errors.js'
import { refuseLostTrailers } from '../../stack/lost-trailers.js'
import type { QueueOptions } from '../open-queue.js'
import { entryNamed } from '../patch-argument.js'
import { parse, queueProgram } from '../program.js'
import { push, type PushOptions } from '../push/push.js'
import { openStack } from '../open-branch.js'
import type { Command } from '../terminal.js'

type PushFlags = QueueOptions & PushOptions & Partial<Record<'all' | 'move' | 'abort', true>>

export const qpush: Command = async (args, terminal) => {
  const command = queueProgram(
    'qpush',
    'Commit the next patch, or all up to the one named, skipping guarded ones.',
    terminal,
  )
    .option('-a, --all', 'Push every patch that the selection allows.')
    .option('--move', 'Move the named patch up in the series, and push only that one.')
    .option('--dry-run', 'Say what would be pushed, and change nothing.')
    .option('--merge', 'Push up to the first patch that fails, and mark its conflicts in the files.')
    .option(
      '--previous <revision>',
      'With --merge: the revision that the queue last applied to, as the base.',
    )
    .option('--abort', 'Cancel that merge.')
    .argument('[patch]', 'Its name, a unique part of that, or its index.')
  const { options, operands } = parse<PushFlags>(command, args)
  const [word] = operands
  refuseContradictions(options, word !== undefined)
  const stack = await openStack(terminal, options, { duringMerge: options.abort })
  if (options.abort) return (await import('../push/merge.js')).abortAndReport(stack, terminal)
  refuseLostTrailers(stack)
  if (options.previous !== undefined) {
    // A revision that does not exist is refused before anything is pushed.
    const { previousCommit } = await import('../../stack/merge/merge-with-previous.js')
    previousCommit(stack.branch, options.previous)
  }
  if (word === undefined) {
    return push(stack, (options.all ?? options.merge) ? 'all' : 'next', terminal, options)
  }
  const entry = entryNamed(stack.series, word, terminal)
  if (options.move) return (await import('../push/move.js')).moveAndPush(stack, entry, terminal, options)
  return push(stack, entry, terminal, options)
}

function refuseContradictions(
  { all, move, dryRun, merge, previous, abort }: PushFlags,
  namesPatch: boolean,
): void {
  if (abort && (all ?? move ?? merge ?? dryRun ?? namesPatch)) {
    throw new QgateError('--abort only cancels a merge, so it goes with no patch and no other way to push.')
  }
  if (all && namesPatch) throw new QgateError('Give either -a or a patch, not both.')
  if (move && !namesPatch) throw new QgateError('--move needs the patch to move.')
  if (previous !== undefined && !merge) {
    throw new QgateError('--previous is the base for a merge. Add --merge.')
  }
  if (merge && dryRun) throw new QgateError('Give either --merge or --dry-run, not both.')
}
