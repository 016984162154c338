// What `git qnew` and `git qrefresh` tell of the patch that they wrote.
import { asQgateError, QgateError } from '../errors.js'
import { evaluate } from '../gate/verify/evaluate-on-source.js'
import type { OpenedSource } from '../gate/verify/try-source.js'
import type { Finding } from '../gate/report.js'
import { CheckoutSource } from '../git/checkout-source.js'
import type { Source } from '../patch/apply/tree.js'
import { groupFiles } from '../queue/file-groups.js'
import { changesOf, type Queue, type QueuePatch } from '../queue/queue.js'
import { readQueue } from '../queue/read-patches.js'
import { renderFinding } from '../report/text.js'
import type { OpenStack } from '../stack/open-stack.js'
import { sourceFilesOf } from '../stack/own-files.js'
import { PushedCommits } from '../stack/patched-source/pushed-commits.js'
import { describeSelection, listed, quote } from '../text/words.js'
import { locateSource } from '../workspace/disk-source.js'
import { openQueue, type QueueOptions } from './open-queue.js'
import { branchOf } from './stack.js'
import { coloursFor, write, writeLines, type Terminal } from './terminal.js'

interface Versions {
  before: QueuePatch
  after: QueuePatch
}

/** The patch is written by now, so nothing here fails the command. */
export async function reportOn(versions: Versions, terminal: Terminal, options: QueueOptions): Promise<void> {
  const { stderr } = terminal
  const { before, after } = versions
  try {
    const opened = await openQueue(terminal, options)
    const { entries } = opened.series
    const isIdle = after.isEmpty || after.text === before.text
    const isAllTried =
      after.entry.index === entries.length - 1 &&
      entries.every(({ guards }) => guards.length === 0) &&
      opened.settings.sources.length === 0
    if (isAllTried && !isIdle) return
    const stack = { ...opened, branch: branchOf(opened)! }
    if (isIdle) writeLines(stderr, untrackedNote(stack))
    if (!isAllTried && !(after.isEmpty && before.isEmpty)) reportFailures(stack, versions, stderr)
  } catch (error) {
    writeLines(stderr, [`warning: the other selections were not tried. ${asQgateError(error).message}`])
  }
}

function untrackedNote(stack: OpenStack): string[] {
  const listing = ['ls-files', '-z', '--others', '--exclude-standard', '--directory', '--no-empty-directory']
  const paths = stack.branch.repository.git.fields(listing).filter(sourceFilesOf(stack, []))
  return paths.length > 0
    ? [`note: new files count once they are added to git: ${listed(paths.map(quote), 5)}`]
    : []
}

/** Shows where the patch fails, and names the others that did not fail before. */
function reportFailures(stack: OpenStack, { before, after }: Versions, stderr: NodeJS.WriteStream): void {
  const { name, index } = after.entry
  const settings = { ...stack.settings, verify: 'all', apply: 'none', matrix: 'each' } as const
  const whole = readQueue(stack.files, { ...stack, settings })
  const inputs = { files: stack.files, ...sourcesBeneath(stack, whole) }
  const queue = { ...whole, patches: narrowed(whole.patches, before, whole.patches[index]!) }
  const failuresIn = (tried: Queue): Finding[] =>
    evaluate(tried, settings, inputs).findings.filter(
      ({ severity, selection }) => severity === 'error' && selection,
    )

  const failures = failuresIn(queue)
  const own = failures.filter(({ patch }) => patch === name)
  const others = failures.filter(({ patch }) => patch !== name)
  const earlier = {
    ...queue,
    patches: queue.patches.with(index, { ...before, entry: queue.patches[index]!.entry }),
  }
  const failedBefore = new Set(others.length > 0 ? failuresIn(earlier).map(({ patch }) => patch) : [])
  const broken = others.filter(({ patch }) => !failedBefore.has(patch))
  for (const finding of own) write(stderr, `${renderFinding(finding, coloursFor(stderr))}\n`)
  const selections = new Set(own.map(({ selection = [] }) => quote(describeSelection(selection))))
  const names = new Set(broken.map(({ patch = '' }) => quote(patch)))
  writeLines(stderr, [
    ...(own.length > 0
      ? [`warning: ${quote(name)} is saved, but fails under another selection: ${listed([...selections])}.`]
      : []),
    ...(broken.length > 0
      ? [
          `warning: ${quote(name)} is saved, but with it ${listed([...names])} can no longer be applied. "qgate --verify all" says why.`,
        ]
      : []),
  ])
}

/** With only their diffs of the files that either version of the patch bears on. Other failures can take long to explain. */
function narrowed(patches: readonly QueuePatch[], ...versions: [QueuePatch, QueuePatch]): QueuePatch[] {
  const groups = groupFiles([versions[0], ...patches]).filter(({ steps }) =>
    steps.some(({ patch }) => versions.includes(patch)),
  )
  const kept = new Set(groups.flatMap(({ steps }) => steps.flatMap(({ changes }) => changes)))
  return patches.map((patch) => ({
    ...patch,
    keptChanges: changesOf(patch).filter((change) => kept.has(change)),
  }))
}

/** Of the config's `sources`, those that are checked out. */
function sourcesBeneath(stack: OpenStack, queue: Queue): { source: Source; sources: OpenedSource[] } {
  const { workspace, settings, branch } = stack
  const folder = locateSource(workspace, settings.source)
  const patched = branch.sourceFor(queue.patches)
  const source = new PushedCommits().of(workspace, queue, folder, patched)?.beneath ?? patched
  if ('why' in source) throw new QgateError(`The source beneath the patches is not known. ${source.why}`)
  const sources = settings.sources.flatMap((named): OpenedSource | [] => {
    if (named.folder === settings.source) return { ...named, source }
    try {
      return { ...named, source: new CheckoutSource(locateSource(workspace, named.folder), queue.patches) }
    } catch (error) {
      if (error instanceof QgateError) return []
      throw error
    }
  })
  return { source, sources }
}
