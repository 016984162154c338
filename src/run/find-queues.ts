// Finds the queues that the lines of the input `queues` name.
import { QgateError, rethrowIfBug } from '../errors.js'
import { CheckoutFiles } from '../git/checkout-files.js'
import { matchQueues, type QueueMatches } from '../queue/match-queues.js'
import type { Given } from '../settings/options.js'
import { parentOf, tidyPath } from '../text/paths.js'
import { counted, quote } from '../text/words.js'
import { namedQueue, resolveFrom, workspaceOf, type Workspace } from '../workspace/locate.js'
import { noQueue, suggestPattern } from '../workspace/no-queue.js'

/** These inputs make no sense for several queues. */
const FOR_ONE_QUEUE = ['destination', 'expect-digest', 'config'] as const

type QueuePattern = NonNullable<Workspace['queuePatterns']>[number]

/** The queues that one line names, as paths from the workspace's root. */
interface LineMatches extends QueueMatches {
  line: string
  /** This is set if the line has a `*`. */
  pattern?: QueuePattern
  fault?: QgateError
}

/**
 * Gives a `Workspace` for each queue, which says where it lies and what its inputs are. Its `given.queues` names only
 * that queue. A line that names no queue gives a workspace with a `fault`. Each line is tried from the folders in
 * `starts`, in order, until it names something.
 */
export function findQueues(root: string, starts: readonly [string, ...string[]], given: Given): Workspace[] {
  const named = queueLinesOf(given.queues ?? '').map((line) => readLine(root, starts, line))
  const queueFolders = new Set(named.flatMap(({ queues }) => queues.map(parentOf)))
  /** Every queue, and every path that names none, with its error if it has one. */
  const found = new Map<string, QgateError | undefined>()
  for (const { line, fault, queues, withoutSeries } of named) {
    if (fault) found.set(line, fault)
    for (const queue of queues) found.set(queue, undefined)
    // Another line may name the patches of a folder that has no series.
    const notQueues = [...withoutSeries].filter(([folder]) => !queueFolders.has(folder))
    // If none of the line's folders has a series, one error names the line instead of each folder.
    const toReport =
      queues.length === 0 && notQueues.length > 1
        ? [[line, notQueues.flatMap(([, names]) => names)] as const]
        : notQueues
    for (const [path, names] of toReport) found.set(path, new QgateError(suggestPattern(path, names)!))
  }

  if (found.size === 0) throw new QgateError('"queues" holds only comments. Name a queue on each line.')
  const single = FOR_ONE_QUEUE.find((name) => given[name] !== undefined)
  if (single && found.size > 1) {
    throw new QgateError(
      `"${single}" is for one queue, but "queues" names ${counted(found.size, 'queue')}. Leave it out, or give that queue a step of its own.`,
    )
  }
  const common = workspaceOf(root, root, starts[0], given)
  const queuePatterns = named.flatMap(({ pattern }) => pattern ?? [])
  return [...found].map(([seriesPath, fault]) => ({
    ...common,
    seriesPath,
    given: { ...common.given, queues: seriesPath },
    fault,
    queuePatterns,
  }))
}

function readLine(root: string, starts: readonly [string, ...string[]], line: string): LineMatches {
  const nothing = { line, queues: [], withoutSeries: new Map<string, string[]>() }
  try {
    for (const start of new Set(starts)) {
      const matches = line.includes('*') ? matchFrom(root, start, line) : undefined
      if (matches && matches.queues.length + matches.withoutSeries.size > 0) return matches
      const series = matches ? undefined : namedQueue(resolveFrom(start, line))
      if (series) return { ...nothing, queues: [workspaceOf(root, series, root, {}).seriesPath] }
    }
    return { ...nothing, fault: noQueueFor(starts[0], line) }
  } catch (error) {
    return { ...nothing, fault: rethrowIfBug(error) }
  }
}

function matchFrom(root: string, start: string, line: string): LineMatches {
  const fixed = line.slice(0, line.lastIndexOf('/', line.indexOf('*')) + 1)
  const workspace = workspaceOf(root, resolveFrom(start, `${fixed}series`), root, {})
  const [folder, pattern] = [parentOf(workspace.seriesPath), line.slice(fixed.length)]
  return { line, pattern: { folder, pattern }, ...matchQueues(new CheckoutFiles(workspace), folder, pattern) }
}

function queueLinesOf(text: string): string[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim().replaceAll('\\', '/'))
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => tidyPath(line).replace(/(?<=.)\/$/, '') || '.')
}

function noQueueFor(start: string, line: string): QgateError {
  if (!line.includes('*')) return noQueue(start, line, 'queues')
  return new QgateError(
    `No queue found. ${quote(line)} matches no series, no folder with one, and no patch. A "*" stays within one folder. Correct "queues".`,
  )
}
