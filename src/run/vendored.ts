// Compares a queue's vendored folder, which is a committed copy of the patched source, with upstream plus the plan.
import { join } from 'node:path'
import { QgateError } from '../errors.js'
import { rateFindings, worstFirst } from '../gate/findings.js'
import { plannedPatches } from '../gate/plan.js'
import type { Report } from '../gate/report.js'
import { CheckoutSource } from '../git/checkout-source.js'
import { isReject } from '../patch/apply/apply-issue.js'
import { applyPatch } from '../patch/apply/apply-patch.js'
import { Tree } from '../patch/apply/tree.js'
import { isFullyRead } from '../queue/queue.js'
import { configPathOf } from '../queue/read-series.js'
import type { Vendored } from '../settings/config.js'
import { withoutPassword } from '../settings/upstream.js'
import { parentOf, within } from '../text/paths.js'
import { quote, shellWord } from '../text/words.js'
import { compareFolder, type VendoredDifference } from '../vendor/compare-folder.js'
import { describeDifferences, writeVendoredPatch } from '../vendor/describe.js'
import { contains } from '../workspace/paths.js'
import type { CheckedQueue, OpenedQueue } from './open-queues.js'
import { keyOfSelectedSource, selectedPinnedSource } from './sources/target.js'

interface Compared {
  /** The files of the workspace. */
  disk: CheckoutSource
  /** Upstream with the plan applied. */
  patched: Tree
  differences: VendoredDifference[]
}

/** Adds a finding for each file that differs. `target.sources` must be the sources that the patches were tried on. */
export function checkVendored(checked: CheckedQueue): CheckedQueue & Pick<Report, 'vendored'> {
  const { queue, settings, findings, target } = checked
  const vendored = settings.vendored!
  const compared = compareVendored(checked, vendored)
  if (typeof compared === 'string') {
    if (findings.some(({ severity }) => severity === 'error')) return checked
    const problem = `${quote(vendored.folder)} could not be compared with upstream, since ${compared}.`
    const advice = 'Select the guards that the folder was built with.'
    const unknown = rateFindings(
      [{ rule: 'vendored-differs', ...vendored.place, problem, advice }],
      queue.config.rules,
    )
    return { ...checked, findings: worstFirst([...findings, ...unknown]) }
  }
  const { differences, patched } = compared
  const drafts = describeDifferences(vendored.folder, differences, importCommand(checked))
  const algorithm = selectedPinnedSource(target, settings)?.snapshot.repository.algorithm ?? 'sha1'
  return {
    ...checked,
    findings: worstFirst([...findings, ...rateFindings(drafts, queue.config.rules)]),
    vendored: { folder: vendored.folder, differing: differences.length },
    vendoredPatch: Buffer.from(writeVendoredPatch(differences, patched, algorithm), 'latin1'),
  }
}

/**
 * Applies the plan in memory, and compares the result with the folder. If it cannot, it returns a clause that says why.
 */
export function compareVendored(opened: OpenedQueue, vendored: Vendored): Compared | string {
  const { workspace, queue, settings, target } = opened
  const key = keyOfSelectedSource(target, settings)
  const source = key === undefined ? undefined : target.sources.get(key)
  if (key === undefined || !source) return 'the selection picks no source that can be read'
  const folder = join(workspace.root, vendored.folder)
  if (!target.pinned?.has(key) && (contains(key, folder) || contains(folder, key))) {
    throw new QgateError(
      `The source overlaps the vendored folder ${quote(vendored.folder)}, which has the patches applied already. Pin the "upstream" and leave "source" out, or name a separate copy of upstream.`,
      vendored.place,
    )
  }

  const patched = new Tree(source)
  for (const patch of plannedPatches(queue, settings)) {
    const { name, fuzz = settings.fuzz } = patch.entry
    if (!isFullyRead(patch) || applyPatch(patched, patch.changes, fuzz).some(isReject)) {
      return `${quote(name)} does not apply`
    }
    patched.discardUndo()
  }
  const disk = new CheckoutSource(workspace.root, [])
  return {
    disk,
    patched,
    differences: compareFolder(disk, vendored, patched, queueFilesOf(opened, vendored)),
  }
}

/**
 * Gives a test for the queue's own files, which are not compared. The queue may lie inside the vendored folder, either
 * in a folder of its own or beside upstream's files.
 */
function queueFilesOf({ queue, settings }: OpenedQueue, { folder }: Vendored): (path: string) => boolean {
  const queueFolder = parentOf(queue.path)
  const named = new Set([
    queue.path,
    configPathOf(queue.path, settings.given),
    within(queueFolder, 'guards'),
    ...queue.patches.map(({ path }) => path),
  ])
  const hasOwnFolder = queueFolder.startsWith(`${folder}/`)
  return (path) => named.has(path) || (hasOwnFolder && path.startsWith(`${queueFolder}/`))
}

/** The shell command that adds the folder's direct edits to the queue as a patch. */
function importCommand({ queue, settings }: OpenedQueue): string {
  const { given, guards } = settings
  const flag = (name: string, value: string | undefined): string =>
    value ? ` --${name} ${shellWord(value)}` : ''
  const queueFlag = flag('queue', (given.queue ?? given.queues) && queue.path)
  const flags = [
    queueFlag,
    flag('config', given.config),
    flag('source', given.source),
    flag('upstream', given.upstream && withoutPassword(given.upstream)),
    flag('upstream-ref', given['upstream-ref']),
    flag('selected-guards', guards.join(' ')),
  ]
  const printPatch = `qgate${flags.join('')} --verify selection --format vendored-patch`
  return `${printPatch} | git qimport${queueFlag} -n local-changes.patch -`
}
