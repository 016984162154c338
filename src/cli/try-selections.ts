// After a command has changed a patch or its position, warns if that patch fails under some valid selection, or now
// makes another fail. The work tree shows only one selection, so the user would otherwise first hear of that from CI.
import { resolve } from 'node:path'
import { QgateError, rethrowIfBug } from '../errors.js'
import type { Finding } from '../gate/report.js'
import { evaluateOnSource } from '../gate/verify/evaluate-on-source.js'
import type { OpenedSource } from '../gate/verify/try-source.js'
import { CheckoutSource } from '../git/checkout-source.js'
import { CommitSource } from '../git/snapshot.js'
import type { Source } from '../patch/apply/tree.js'
import { groupFiles } from '../queue/file-groups.js'
import { withFiles } from '../queue/overlay-files.js'
import type { Queue, QueuePatch } from '../queue/queue.js'
import { readQueue } from '../queue/read-patches.js'
import { mergeFindings } from '../report/merge-findings.js'
import type { Series } from '../series/series.js'
import type { OpenQueue } from '../stack/open-stack.js'
import { PushedCommits } from '../stack/patched-source/pushed-commits.js'
import { describeSelection, listed, quote } from '../text/words.js'
import type { Bytes } from '../workspace/file-bytes.js'
import { locateSource } from '../workspace/disk-source.js'
import { relativePath } from '../workspace/paths.js'
import { openQueue, type QueueOptions } from './open-queue.js'
import { printFindings } from './print-findings.js'
import { isOnlyPinned } from './open-branch.js'
import { writeLines, type Terminal } from './terminal.js'

export interface QueueChange {
  /** The patch that the command was about. */
  name: string
  /** What happened to it, as in `"a.patch" is saved`. */
  verb: 'saved' | 'moved' | 'renamed'
  /** The series before the command, and the old bytes of the patch files that it changed, by their paths. */
  oldSeries: Series
  oldFiles: ReadonlyMap<string, Bytes>
}

export function bytesByPath(patches: readonly QueuePatch[]): Map<string, Bytes> {
  return new Map(patches.map(({ path, text }) => [path, Buffer.from(text, 'latin1')]))
}

/**
 * Warns of the selections that fail after the change. The change is already saved, so an error here is only a warning
 * too.
 */
export async function warnOfFailingSelections(
  change: QueueChange,
  terminal: Terminal,
  options: QueueOptions,
): Promise<void> {
  try {
    const opened = await openQueue(terminal, options)
    const { entries } = opened.series
    const hasOneSelection =
      entries.every(({ guards }) => guards.length === 0) && opened.settings.sources.length === 0
    // Without guards, there is nothing to try if the last patch was saved: it has just been applied on top of all the
    // others.
    if (hasOneSelection && change.verb === 'saved' && entries.at(-1)?.name === change.name) return
    if (!isOnlyPinned(opened)) reportFailures(opened, change, terminal)
  } catch (error) {
    writeLines(terminal.stderr, [
      `warning: the other selections were not tried. ${rethrowIfBug(error).message}`,
    ])
  }
}

function reportFailures(
  opened: OpenQueue,
  { name, verb, oldSeries, oldFiles }: QueueChange,
  terminal: Terminal,
): void {
  const settings = { ...opened.settings, verify: 'all', apply: 'none', matrix: 'each' } as const
  const current = readQueue(opened.files, { ...opened, settings })
  const old = readQueue(withFiles(opened.files, oldFiles), { ...opened, settings, series: oldSeries })
  const sources = unpatchedSources(opened, current)
  if (!sources) return
  const inputs = { files: opened.files, ...sources }
  const narrow = narrowingTo(
    [...old.patches, ...current.patches],
    ({ entry, path }) => entry.name === name || oldFiles.has(path),
  )
  const failuresIn = (queue: Queue): Finding[] =>
    evaluateOnSource({ ...queue, patches: queue.patches.map(narrow) }, settings, inputs).findings.filter(
      ({ severity, selection }) => severity === 'error' && selection,
    )

  const failures = failuresIn(current)
  const own = failures.filter(({ patch }) => patch === name)
  const others = failures.filter(({ patch }) => patch !== name)
  const keyOf = ({ patch, selection = [] }: Finding): string => JSON.stringify([patch, selection])
  const failedBefore = new Set(others.length > 0 ? failuresIn(old).map(keyOf) : [])
  const broken = others.filter((finding) => !failedBefore.has(keyOf(finding)))

  printFindings(mergeFindings(own), terminal)
  const selections = new Set(own.map(({ selection = [] }) => quote(describeSelection(selection))))
  const brokenNames = new Set(broken.map(({ patch = '' }) => quote(patch)))
  const lead = `warning: ${quote(name)} is ${verb}, but`
  if (own.length > 0) {
    writeLines(terminal.stderr, [`${lead} fails under another selection: ${listed([...selections])}.`])
  }
  if (broken.length > 0) {
    writeLines(terminal.stderr, [
      `${lead} with it ${listed([...brokenNames])} can no longer be applied. "qgate --verify all" says why.`,
    ])
  }
}

/**
 * Returns a function that cuts a patch down to its diffs of the files that the changed patches touch. The command
 * cannot have broken any other file, and failures there can take long to explain.
 */
function narrowingTo(
  patches: readonly QueuePatch[],
  isChanged: (patch: QueuePatch) => boolean,
): (patch: QueuePatch) => QueuePatch {
  const groups = groupFiles(patches).filter(({ steps }) => steps.some(({ patch }) => isChanged(patch)))
  const kept = new Set(groups.flatMap(({ steps }) => steps.flatMap(({ changes }) => changes)))
  return (patch) => ({ ...patch, changes: patch.changes.filter((change) => kept.has(change)) })
}

/**
 * Returns the current source without its applied patches, and each of the config's `sources` that is checked out. The
 * other sources are taken as they are on disk. Returns undefined outside git.
 */
function unpatchedSources(
  opened: OpenQueue,
  queue: Queue,
): { source: Source; sources: OpenedSource[] } | undefined {
  const { workspace, settings } = opened
  const commits = new PushedCommits()
  const checkout = commits.checkoutOf(resolve(workspace.root, settings.source))
  if (!checkout) return undefined
  const folder = locateSource(workspace, settings.source)
  const patched = new CommitSource(
    checkout.head,
    relativePath(checkout.repository.top, folder),
    queue.patches,
  )
  const source = commits.find(workspace, queue, folder, patched)?.unpatched ?? patched
  if ('why' in source) throw new QgateError(`The source without the patches is not known. ${source.why}`)
  const sources = settings.sources.flatMap((named): OpenedSource | [] => {
    if (named.folder === settings.source) return { ...named, source }
    try {
      return { ...named, source: new CheckoutSource(locateSource(workspace, named.folder), queue.patches) }
    } catch (error) {
      // A source that is not checked out cannot be tried.
      rethrowIfBug(error)
      return []
    }
  })
  return { source, sources }
}
