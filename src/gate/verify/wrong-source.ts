// Notices a source that lacks most of the files that the patches change. Either it is the wrong folder, or upstream has
// moved its files.
import { remembered } from '../../collections.js'
import { fillsEmptyFile } from '../../patch/apply/apply-change.js'
import { isFile, type Source } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import { stripThatFinds } from '../../proof/cause/strip.js'
import type { Previous } from '../../proof/follow/previous.js'
import {
  isFullyRead,
  type EntryKind,
  type Queue,
  type QueueFiles,
  type QueuePatch,
} from '../../queue/queue.js'
import { ancestorsOf, baseNameOf, parentOf, tidyPath, within } from '../../text/paths.js'
import { counted, quote, withCommas } from '../../text/words.js'
import type { DraftFinding } from '../findings.js'

/** This many of the files are enough to tell whether a folder has them. */
const SAMPLE_SIZE = 32
/** The search for a better folder stops after this many. */
const MOST_FOLDERS = 2000

export interface MissingFiles {
  finding: DraftFinding
  /** Nothing suggests that the source is the right folder. No patch is tried then, since all would fail alike. */
  isWrongFolder: boolean
  /** The folder of the source that has most of the missing files. */
  movedInto?: string
}

export interface SourceToCheck {
  source: Source
  /** The source's path in the workspace. */
  folder: string
  /** The setting that names the source, for the advice. */
  key: string
  /** The source that the queue last applied to. */
  previous?: Previous
}

interface NeededFile {
  patch: QueuePatch
  change: Change
}

/**
 * Returns undefined if at most half of the files are missing, or if the patches' own findings say enough. A folder that
 * has the missing files is looked for in the source, and then in `files`, the workspace.
 */
export function checkSource(
  queue: Queue,
  tried: readonly QueuePatch[],
  files: QueueFiles | undefined,
  { source, folder, key, previous }: SourceToCheck,
): MissingFiles | undefined {
  const isMissing = ({ change }: NeededFile): boolean => isMissingIn(source, change)
  if (!neededFiles(tried, SAMPLE_SIZE).some(isMissing)) return undefined
  const created = new Set(queue.patches.flatMap(({ changes }) => changes).flatMap(pathsCreatedBy))
  const needs = neededFiles(tried).filter(({ change }) => !change.paths.some((path) => created.has(path)))
  const missing = needs.filter(isMissing)
  if (2 * missing.length <= needs.length) return undefined
  // If the previous source shows where a file went, this is the right folder, and each patch's finding names the move.
  if (missing.some(({ change }) => previous?.followerInto(source).moved.has(change.paths[0]))) {
    return undefined
  }
  // If another -p finds every file, each patch's finding says so.
  const exists = (path: string): boolean => isFile(source.entry(path))
  if (missing.every(({ patch, change }) => stripThatFinds(change, patch, exists) !== undefined)) {
    return undefined
  }

  const paths = missing.map(({ change }) => change.paths[0])
  const sample = paths.slice(0, SAMPLE_SIZE)
  const own = tidyPath(`${folder}/`).replace(/\/$/, '')
  const movedInto = folderWith(sample, listerOf(source))
  const better = movedInto ? within(own, movedInto) : files && folderWith(sample, files)
  // If only one patch misses files, its own finding says enough.
  if (better === undefined && new Set(missing.map(({ patch }) => patch)).size < 2) return undefined
  if (better === own) return undefined

  const lack =
    needs.length === 1
      ? `the file that the patches change, ${quote(paths[0]!)}`
      : `${withCommas(missing.length)} of the ${counted(needs.length, 'file')} that the patches change, such as ${quote(paths[0]!)}`
  const problem = `The source ${quote(folder)} lacks ${lack}`
  const hint =
    better === undefined
      ? 'Check that the source is checked out there, and the -p of the patches.'
      : `The folder ${quote(better || '.')} has ${needs.length === 1 ? 'it' : 'them'}.`
  // By default the source is the whole workspace, so a folder in it may well be the source that was meant.
  const mayHaveMoved =
    missing.length < needs.length ||
    (movedInto !== undefined && own !== '') ||
    sample.some((path) => isFile(previous?.source.entry(path)))
  const finding: DraftFinding = mayHaveMoved
    ? {
        rule: 'does-not-apply',
        problem: `${problem}.`,
        advice: `Either upstream moved its files, or "${key}" is wrong. ${hint}`,
      }
    : {
        rule: 'does-not-apply',
        problem: `${problem}, so no patch was tried.`,
        advice: `Is "${key}" right? ${hint}`,
      }
  return { finding, isWrongFolder: !mayHaveMoved, movedInto }
}

/** A path that leads through a file or a submodule does not count, since that has a finding of its own. */
function isMissingIn(source: Source, { paths }: Change): boolean {
  const isInTheWay = (path: string): boolean =>
    isFile(source.entry(path)) || source.entry(path) === 'submodule'
  return paths.every((path) => source.entry(path) === undefined) && !ancestorsOf(paths[0]).some(isInTheWay)
}

/** For each file that the patches edit, the first change that needs it. The search stops after about `most` files. */
function neededFiles(tried: readonly QueuePatch[], most = Infinity): NeededFile[] {
  const needs = new Map<string, NeededFile>()
  for (const patch of tried) {
    if (needs.size >= most) break
    for (const change of isFullyRead(patch) ? patch.changes : []) {
      const [path] = change.paths
      if (change.action !== 'delete' && pathsCreatedBy(change).length === 0 && !needs.has(path)) {
        needs.set(path, { patch, change })
      }
    }
  }
  return [...needs.values()]
}

function pathsCreatedBy(change: Change): readonly string[] {
  const { action, paths, hunks } = change
  if (action === 'rename' || action === 'copy') return paths.slice(1)
  // A plain diff can create a file without saying so, by a single hunk that starts at line 0.
  const startsAtZero = hunks.length === 1 && (hunks[0]!.oldStart === 0 || hunks[0]!.newStart === 0)
  return action === 'create' || (startsAtZero && fillsEmptyFile(change)) ? paths : []
}

type Lister = Pick<QueueFiles, 'list'>

function listerOf(source: Source): Lister {
  const listings = new Map<string, Map<string, EntryKind>>()
  const kindOf = (path: string): EntryKind => (source.entry(path) === 'folder' ? 'folder' : 'file')
  const list = (folder: string): Map<string, EntryKind> => {
    const names = folder === '' || source.entry(folder) === 'folder' ? source.list(folder) : []
    return new Map(names.map((name) => [name, kindOf(within(folder, name))]))
  }
  return { list: (folder) => remembered(listings, folder, list) }
}

/** The folder nearest to the top that has most of the paths. */
function folderWith(paths: readonly string[], files: Lister): string | undefined {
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
      const isSearched = !name.startsWith('.') && name !== 'node_modules' && listing.get(name) === 'folder'
      if (isSearched && folders.length < MOST_FOLDERS) folders.push(within(folder, name))
    }
  }
  return undefined
}
