import { QgateError } from '../errors.js'
import { checkPush, planPush } from '../gate/push.js'
import { readQueue } from '../queue/read-patches.js'
import { renderFinding } from '../report/text.js'
import type { Entry } from '../series/series.js'
import type { OpenStack } from '../stack/open-stack.js'
import { quote } from '../text/words.js'
import { SelectionStore } from '../workspace/selection-store.js'
import { entryNamed, type QueueOptions } from './open-queue.js'
import { parse, queueProgram } from './program.js'
import { openStack, strayWarning, topEntry } from './stack.js'
import { coloursFor, EXIT, write, writeLines, type Command, type Terminal } from './terminal.js'

export const qpush: Command = async (args, terminal) => {
  const command = queueProgram(
    'qpush',
    'Commit the next patch, or all up to the one named, skipping guarded ones.',
    terminal,
  )
    .option('-a, --all', 'Push every patch that the selection allows.')
    .option('--dry-run', 'Say what would be pushed, and change nothing.')
    .argument('[patch]', 'Its name, a unique part of that, or its index.')
  const { options, operands } = parse<QueueOptions & { all?: true; dryRun?: true }>(command, args)
  const [word] = operands
  if (options.all && word !== undefined) throw new QgateError('Give either -a or a patch, not both.')
  const opened = await openStack(terminal, options)
  const goal = word === undefined ? (options.all ? 'all' : 'next') : entryNamed(opened.series, word)
  return push(opened, goal, terminal, options.dryRun)
}

export async function push(
  opened: OpenStack,
  goal: Entry | 'next' | 'all',
  terminal: Terminal,
  dryRun = false,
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
  const { findings, clear } = checkPush(queue, settings, source, () => readQueue(opened.files, head))
  for (const finding of findings) write(stderr, `${renderFinding(finding, coloursFor(stderr))}\n`)
  if (!clear) return say(stderr, 'qpush: nothing was pushed.', EXIT.failed)
  if (!dryRun) await branch.push(source, queue.patches, settings.fuzz)

  const steps = [
    ...plannedEntries.pushed.map((entry) => ({
      entry,
      line: `${dryRun ? 'would apply' : 'applying'} ${entry.name}`,
    })),
    ...skips,
  ]
  writeLines(
    stdout,
    steps.sort((a, b) => a.entry.index - b.entry.index).map(({ line }) => line),
  )
  return dryRun ? EXIT.done : say(stdout, `now at: ${plannedEntries.pushed.at(-1)!.name}`, EXIT.done)
}
