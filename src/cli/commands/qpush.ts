import { QgateError } from '../../errors.js'
import { checkPush, planPush } from '../../gate/push.js'
import type { Source } from '../../patch/apply/tree.js'
import type { QueuePatch } from '../../queue/queue.js'
import { readQueue } from '../../queue/read-patches.js'
import { renderFinding } from '../../report/text.js'
import type { Entry } from '../../series/series.js'
import type { OpenStack } from '../../stack/open-stack.js'
import { quote } from '../../text/words.js'
import { SelectionStore } from '../../workspace/selection-store.js'
import { entryNamed, type QueueOptions } from '../open-queue.js'
import { parse, queueProgram } from '../program.js'
import { branchOf, openStack, strayWarning, topEntry } from '../stack.js'
import { coloursFor, EXIT, write, writeLines, type Command, type Terminal } from '../terminal.js'

type Options = QueueOptions & Partial<Record<'all' | 'dryRun' | 'merge' | 'abort', true>>

export const qpush: Command = async (args, terminal) => {
  const command = queueProgram(
    'qpush',
    'Commit the next patch, or all up to the one named, skipping guarded ones.',
    terminal,
  )
    .option('-a, --all', 'Push every patch that the selection allows.')
    .option('--dry-run', 'Say what would be pushed, and change nothing.')
    .option('--merge', 'Push up to the first patch that fails, and mark its conflicts in the files.')
    .option('--abort', 'Take that merge back.')
    .argument('[patch]', 'Its name, a unique part of that, or its index.')
  const { options, operands } = parse<Options>(command, args)
  const [word] = operands
  if (options.all && word !== undefined) throw new QgateError('Give either -a or a patch, not both.')
  if (options.merge && options.dryRun) throw new QgateError('Give either --merge or --dry-run, not both.')
  if (options.abort && (options.all ?? options.merge ?? options.dryRun ?? word !== undefined)) {
    throw new QgateError(
      '--abort only takes a merge back, so it goes with no patch and no other way to push.',
    )
  }
  const opened = await openStack(terminal, options, { duringMerge: options.abort })
  if (options.abort) return (await import('../merge.js')).abort(opened, terminal)
  const goal =
    word === undefined ? ((options.all ?? options.merge) ? 'all' : 'next') : entryNamed(opened.series, word)
  return push(opened, goal, terminal, options)
}

export async function push(
  opened: OpenStack,
  goal: Entry | 'next' | 'all',
  terminal: Terminal,
  { dryRun, merge }: Pick<Options, 'dryRun' | 'merge'> = {},
): Promise<number> {
  const { stdout, stderr } = terminal
  const say = (stream: NodeJS.WriteStream, line: string, status: number): number => {
    writeLines(stream, [line])
    return status
  }
  const { branch } = opened
  const guards = new SelectionStore(opened.workspace).guards()
  const applied = branch.applied()
  const names = new Set(applied.map(({ patch }) => patch))
  const top = topEntry(opened, applied)
  if (typeof goal === 'object' && goal === top) {
    return say(stdout, `${top.name} is already at the top`, EXIT.done)
  }
  if (typeof goal === 'object' && (names.has(goal.name) || goal.index < (top?.index ?? 0))) {
    throw new QgateError(`${quote(goal.name)} lies below the topmost patch. Go back with "git qpop" first.`)
  }

  const plannedEntries = planPush(opened.series, new Set(guards), top, names, goal)
  if (plannedEntries.refusal) {
    return say(stderr, `qpush: ${plannedEntries.refusal.message} Nothing was pushed.`, EXIT.failed)
  }
  writeLines(stderr, strayWarning(opened, applied, guards))
  const skips = plannedEntries.skipped.map(({ entry, reason }) => ({
    entry,
    line: `skipping ${entry.name}: ${reason}`,
  }))
  if (plannedEntries.pushed.length === 0) {
    writeLines(
      stdout,
      skips.map(({ line }) => line),
    )
    // As with Mercurial, only asking for the next patch when there is none is a failure.
    return say(
      stdout,
      'no patch is left to push',
      goal === 'all' || opened.series.entries.length === 0 ? EXIT.done : EXIT.failed,
    )
  }

  const settings = { ...opened.settings, guards, apply: 'commits' } as const
  const head = { ...opened, settings }
  const queue = readQueue(opened.files, head, plannedEntries.pushed)
  const source = branch.sourceFor(queue.patches)
  branch.refuseUncommitted(source, queue.patches)
  const isClear = (patches: QueuePatch[], on: Source): boolean => {
    const { findings, clear } = checkPush({ ...queue, patches }, settings, on, () =>
      readQueue(opened.files, head),
    )
    for (const finding of findings) write(stderr, `${renderFinding(finding, coloursFor(stderr))}\n`)
    if (!merge && findings.some(({ rule }) => rule === 'does-not-apply')) {
      writeLines(stdout, ['"git qpush --merge" pushes what fits, and marks the conflicts.'])
    }
    return clear
  }
  const merging = merge && (await import('../merge.js'))
  const going = merging ? merging.fitting(queue.patches, source, settings.fuzz) : queue.patches
  if (!isClear(going, source)) return say(stderr, 'qpush: nothing was pushed.', EXIT.failed)
  if (!dryRun) await branch.push(source, going, settings.fuzz)

  const failing = queue.patches[going.length]
  const steps = [
    ...going.map(({ entry }) => ({ entry, line: `${dryRun ? 'would apply' : 'applying'} ${entry.name}` })),
    ...skips.filter(({ entry }) => entry.index < (failing?.entry.index ?? Infinity)),
  ]
  writeLines(
    stdout,
    steps.sort((a, b) => a.entry.index - b.entry.index).map(({ line }) => line),
  )
  if (!merging || !failing) {
    return dryRun ? EXIT.done : say(stdout, `now at: ${going.at(-1)!.entry.name}`, EXIT.done)
  }

  const moved = { ...opened, branch: branchOf(opened)! }
  const status = await merging.merge(moved, failing, terminal)
  if (status !== undefined) return status
  isClear([failing], moved.branch.sourceFor([failing]))
  return say(
    stderr,
    `qpush: no merge can mend ${quote(failing.entry.name)}, so it was not pushed.`,
    EXIT.failed,
  )
}
