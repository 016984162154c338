// A source that lacks most of the patched files is another folder, and each patch's failure would say nothing.
import { fillsEmptyFile } from '../../patch/apply/apply-change.js'
import type { Change } from '../../patch/changes.js'
import { isFile, type Source } from '../../patch/apply/tree.js'
import { betterStrip } from '../../proof/cause/strip.js'
import { changesOf, isWhole, type Queue, type QueueFiles, type QueuePatch } from '../../queue/queue.js'
import { ancestorsOf, baseNameOf, parentOf, tidyPath, within } from '../../text/paths.js'
import { counted, quote, withCommas } from '../../text/words.js'
import type { UnratedFinding } from '../findings.js'

/** So many files are enough to tell, and so many folders are searched for them. */
const SAMPLE = 32
const MOST_FOLDERS = 2000

interface Need {
  patch: QueuePatch
  change: Change
}

/** `folder` is the source's path in the workspace, and `key` the setting that names it. */
export function checkSource(
  queue: Queue,
  tried: readonly QueuePatch[],
  files: QueueFiles,
  { source, folder, key }: { source: Source; folder: string; key: string },
): UnratedFinding | undefined {
  const isMissing = ({ change }: Need): boolean =>
    change.paths.every((path) => source.entry(path) === undefined) &&
    ancestorsOf(change.paths[0]).every(
      (path) => !isFile(source.entry(path)) && source.entry(path) !== 'submodule',
    )
  if (!needsOf(tried, SAMPLE).some(isMissing)) return undefined
  const made = new Set(queue.patches.flatMap(changesOf).flatMap((change) => madeBy(change) ?? []))
  const needs = needsOf(tried).filter(({ change }) => !change.paths.some((path) => made.has(path)))
  const missing = needs.filter(isMissing)
  if (2 * missing.length <= needs.length) return undefined
  if (missing.every(({ patch, change }) => betterStrip(change, patch.entry.strip, source) !== undefined)) {
    return undefined
  }
  const paths = missing.map(({ change }) => change.paths[0])
  const better = folderWith(paths.slice(0, SAMPLE), files)
  // One patch's own finding says as much.
  if (better === undefined && new Set(missing.map(({ patch }) => patch)).size < 2) return undefined
  if (better !== undefined && better === tidyPath(`${folder}/`).replace(/\/$/, '')) return undefined

  const lack =
    needs.length === 1
      ? `the file that the patches change, ${quote(paths[0]!)}`
      : `${withCommas(missing.length)} of the ${counted(needs.length, 'file')} that the patches change, such as ${quote(paths[0]!)}`
  const hint =
    better === undefined
      ? 'Check that the source is checked out there, and the -p of the patches.'
      : `The folder ${quote(better || '.')} has ${needs.length === 1 ? 'it' : 'them'}.`
  return {
    rule: 'does-not-apply',
    message: `The source ${quote(folder)} lacks ${lack}, so no patch was tried. Is "${key}" right? ${hint}`,
  }
}

/** For each file that the patches edit, the first change that needs it. */
function needsOf(tried: readonly QueuePatch[], most = Infinity): Need[] {
  const needs = new Map<string, Need>()
  for (const patch of tried) {
    if (needs.size >= most) break
    for (const change of isWhole(patch) ? changesOf(patch) : []) {
      const [path] = change.paths
      if (change.action !== 'delete' && !madeBy(change) && !needs.has(path)) {
        needs.set(path, { patch, change })
      }
    }
  }
  return [...needs.values()]
}

function madeBy(change: Change): readonly string[] | undefined {
  const { action, paths, hunks } = change
  if (action === 'rename' || action === 'copy') return paths.slice(1)
  return action === 'create' ||
    (hunks.length === 1 && hunks[0]!.oldStart * hunks[0]!.newStart === 0 && fillsEmptyFile(change))
    ? paths
    : undefined
}

/** The folder of the workspace, nearest to its top, that has most of the paths. */
function folderWith(paths: readonly string[], files: QueueFiles): string | undefined {
  const kindOf = (path: string): string | undefined => {
    const listing = files.list(parentOf(path))
    return listing === 'outside' ? undefined : listing.get(baseNameOf(path))
  }
  const folders = ['']
  for (const folder of folders) {
    const listing = files.list(folder)
    if (listing === 'outside') continue
    const has = (path: string): boolean =>
      listing.has(path.split('/', 1)[0]!) && kindOf(within(folder, path)) === 'file'
    if (2 * paths.filter(has).length > paths.length) return folder
    for (const name of [...listing.keys()].sort()) {
      const isSearched = listing.get(name) === 'folder' && !name.startsWith('.') && name !== 'node_modules'
      if (isSearched && folders.length < MOST_FOLDERS) folders.push(within(folder, name))
    }
  }
  return undefined
}
