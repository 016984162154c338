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

/** The queues that one line of the input names, as paths from the workspace's root. */
interface LineMatches extends QueueMatches {
  line: string
  /** This is set if the line has a `*`. */
  pattern?: QueuePattern
  /** Why the line names no queue. */
  fault?: QgateError
}

/**
 * Gives a `Workspace` for each queue, which says where it lies and what its inputs are. Its `given.queues` names only
 * that queue. A line that names no queue gives a workspace with a `fault`. Each line is tried from the folders in
 * `starts`, in order, until it names something.
 */
export function findQueues(root: string, starts: readonly [string, ...string[]], given: Given): Workspace[] {
  const lines = queueLinesOf(given.queues ?? '').map((line) => matchLine(root, starts, line))
  const found = pathsWithFaults(lines)
  if (found.size === 0) throw new QgateError('"queues" holds only comments. Name a queue on each line.')
  const single = FOR_ONE_QUEUE.find((name) => given[name] !== undefined)
  if (single && found.size > 1) {
    throw new QgateError(
      `"${single}" is for one queue, but "queues" names ${counted(found.size, 'queue')}. Leave it out, or give that queue a step of its own.`,
    )
  }
  const common = workspaceOf(root, root, starts[0], given)
  const queuePatterns = lines.flatMap(({ pattern }) => pattern ?? [])
  return [...found].map(([seriesPath, fault]) => ({
    ...common,
    seriesPath,
    given: { ...common.given, queues: seriesPath },
    fault,
    queuePatterns,
  }))
}

/** Maps the path of each queue to undefined, and each path that names no queue to its error. */
function pathsWithFaults(lines: readonly LineMatches[]): Map<string, QgateError | undefined> {
  const queueFolders = new Set(lines.flatMap(({ queues }) => queues.map(parentOf)))
  const found = new Map<string, QgateError | undefined>()
  const addNoSeries = (path: string, patchNames: string[]): void =>
    void found.set(path, new QgateError(suggestPattern(path, patchNames)!))
  for (const { line, fault, queues, withoutSeries } of lines) {
    if (fault) found.set(line, fault)
    for (const queue of queues) found.set(queue, undefined)
    // A folder without a series is no error if another line names its patches by a pattern.
    const folders = [...withoutSeries].filter(([folder]) => !queueFolders.has(folder))
    // If none of the line's folders has a series, one error names the line instead of each folder.
    if (queues.length === 0 && folders.length > 1) {
      addNoSeries(
        line,
        folders.flatMap(([, names]) => names),
      )
    } else for (const [folder, names] of folders) addNoSeries(folder, names)
  }
  return found
}

function matchLine(root: string, starts: readonly [string, ...string[]], line: string): LineMatches {
  const nothing = { line, queues: [], withoutSeries: new Map<string, string[]>() }
  try {
    for (const start of new Set(starts)) {
      if (line.includes('*')) {
        const matches = matchPattern(root, start, line)
        if (matches.queues.length + matches.withoutSeries.size > 0) return matches
      } else {
        const series = namedQueue(resolveFrom(start, line))
        if (series) return { ...nothing, queues: [workspaceOf(root, series, root, {}).seriesPath] }
      }
    }
    return { ...nothing, fault: noQueueFor(starts[0], line) }
  } catch (error) {
    return { ...nothing, fault: rethrowIfBug(error) }
  }
}

function matchPattern(root: string, start: string, line: string): LineMatches {
  const leadingFolders = line.slice(0, line.lastIndexOf('/', line.indexOf('*')) + 1)
  // A workspace is located by a series, so this names one in the last folder before the first "*". It need not exist.
  const workspace = workspaceOf(root, resolveFrom(start, `${leadingFolders}series`), root, {})
  const folder = parentOf(workspace.seriesPath)
  const pattern = line.slice(leadingFolders.length)
  return { line, pattern: { folder, pattern }, ...matchQueues(new CheckoutFiles(workspace), folder, pattern) }
}

/** The lines that are neither blank nor comments, with forward slashes and none at the end. */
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
