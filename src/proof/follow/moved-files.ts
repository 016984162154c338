// Finds where upstream moved the files that a queue patches. As in git's detection of renames, each file that is gone
// is compared with the files that are new: first with those of the same name, and then with the others.
import { hasWordCharacter } from '../../patch/apply/hunk-lines.js'
import { isFile, type Source } from '../../patch/apply/tree.js'
import { LINK } from '../../patch/patch.js'
import { linesOf } from '../../text/line-ends.js'
import { ancestorsOf, baseNameOf, parentOf, within } from '../../text/paths.js'

/** As for git, a file has moved if it and a new one have half of the longer one's lines in common. */
const LEAST_SIMILARITY = 0.5
/** A new file of the same name needs less, since the name is evidence too. */
const LEAST_SIMILARITY_WITH_NAME = 0.3
/** Two candidates that are closer than this are told apart by their paths, or not at all. */
const CLEAR_LEAD = 0.05
/** For each lost file, at most this many new files with another name are considered. */
const MOST_FILES_TO_COMPARE = 1000
/** How many files of a folder are followed to learn where the folder went. */
const SAMPLE_OF_FOLDER = 4
const NOT_SOURCE = new Set(['.git', '.hg', '.svn', '.pc'])

type BothSources = { previous: Source; source: Source }
/** How often a file has each line, without the white space at its ends. Lines without words are left out. */
type LineCounts = Map<string, number>

/**
 * The new path of each of `paths` that upstream moved. A path that the previous source lacks, such as that of a file
 * which a patch creates, moves with its folder.
 */
export function findMovedFiles(
  previous: Source,
  source: Source,
  paths: readonly string[],
): Map<string, string> {
  const absent = paths.filter((path) => source.entry(path) === undefined)
  const lostFiles = absent.filter((path) => isFile(previous.entry(path)))
  // For a path that neither source has, the nearest folder above it in the previous source, if that is gone too.
  const lostFolders = new Map<string, string>()
  for (const path of absent.filter((each) => previous.entry(each) === undefined)) {
    const folder = ancestorsOf(path)
      .toSorted((a, b) => b.length - a.length)
      .find((each) => previous.entry(each) === 'folder')
    if (folder !== undefined && source.entry(folder) === undefined) lostFolders.set(path, folder)
  }
  const samples = new Map([...lostFolders.values()].map((folder) => [folder, sampleOf(previous, folder)]))
  const toFind = new Set([...lostFiles, ...[...samples.values()].flat()])
  const found = findBySimilarity({ previous, source }, [...toFind])

  const moved = new Map(lostFiles.flatMap((path) => (found.has(path) ? [[path, found.get(path)!]] : [])))
  for (const [path, folder] of lostFolders) {
    // A folder has moved if all those of its sample files that were found are now in one folder.
    const targets = samples
      .get(folder)!
      .flatMap((file) => (found.has(file) ? parentOf(found.get(file)!) : []))
    if (new Set(targets).size === 1) moved.set(path, within(targets[0]!, path.slice(folder.length + 1)))
  }
  return moved
}

function sampleOf(source: Source, folder: string): string[] {
  const paths = source.list(folder).map((name) => within(folder, name))
  return paths
    .filter((path) => isFile(source.entry(path)))
    .sort()
    .slice(0, SAMPLE_OF_FOLDER)
}

function findBySimilarity(sources: BothSources, lost: readonly string[]): Map<string, string> {
  const moved = new Map<string, string>()
  if (lost.length === 0) return moved
  const added = newFilesUnder(sources, '')
  const search = (candidatesFor: (path: string) => string[], least: number): void => {
    const searches = lost
      .filter((path) => !moved.has(path))
      .map((path) => ({ path, among: candidatesFor(path) }))
    const candidates = [...new Set(searches.flatMap(({ among }) => among))]
    sources.previous.expect?.(searches.map(({ path }) => path))
    sources.source.expect?.(candidates)
    const newLines = new Map(candidates.map((path) => [path, countLines(sources.source, path)]))
    for (const { path, among } of searches) {
      const oldLines = countLines(sources.previous, path)
      const scored = among.map((to) => ({ to, score: shareOfLines(oldLines, newLines.get(to)!) }))
      const best = clearlyBest(
        path,
        scored.filter(({ score }) => score >= least),
      )
      if (best !== undefined) moved.set(path, best)
    }
  }
  search((path) => added.filter((each) => baseNameOf(each) === baseNameOf(path)), LEAST_SIMILARITY_WITH_NAME)
  search((path) => nearestTo(path, added), LEAST_SIMILARITY)
  return moved
}

function newFilesUnder(sources: BothSources, folder: string): string[] {
  return sources.source.list(folder).flatMap((name) => {
    const path = within(folder, name)
    const entry = NOT_SOURCE.has(name) ? undefined : sources.source.entry(path)
    if (entry === 'folder') return newFilesUnder(sources, path)
    return isFile(entry) && !isFile(sources.previous.entry(path)) ? path : []
  })
}

/** Those of `paths` that are most like `path`, up to the number of files that may be compared. */
function nearestTo(path: string, paths: readonly string[]): string[] {
  return paths
    .map((other) => ({ other, likeness: pathLikeness(path, other) }))
    .sort((a, b) => b.likeness - a.likeness || (a.other < b.other ? -1 : 1))
    .slice(0, MOST_FILES_TO_COMPARE)
    .map(({ other }) => other)
}

/**
 * The file with the highest score or, among those that are close to it, with the most similar path. Undefined in a tie.
 */
function clearlyBest(path: string, scored: readonly { to: string; score: number }[]): string | undefined {
  const best = Math.max(...scored.map(({ score }) => score))
  const [first, second] = scored
    .filter(({ score }) => score > best - CLEAR_LEAD)
    .map(({ to }) => ({ to, likeness: pathLikeness(path, to) }))
    .sort((a, b) => b.likeness - a.likeness)
  return first && first.likeness !== second?.likeness ? first.to : undefined
}

/** How many words the two paths share. The extension is one of them. */
function pathLikeness(a: string, b: string): number {
  const words = new Set(a.split(/[/._-]/))
  return [...new Set(b.split(/[/._-]/))].filter((word) => words.has(word)).length
}

function countLines(source: Source, path: string): LineCounts {
  const counts: LineCounts = new Map()
  const file = source.entry(path)
  if (!isFile(file) || file.mode === LINK) return counts
  for (const line of linesOf(file.content).filter(hasWordCharacter)) {
    counts.set(line.trim(), (counts.get(line.trim()) ?? 0) + 1)
  }
  return counts
}

/** The share of the longer file's lines that the other one has too. */
function shareOfLines(a: LineCounts, b: LineCounts): number {
  const total = (counts: LineCounts): number => [...counts.values()].reduce((sum, count) => sum + count, 0)
  let shared = 0
  for (const [line, count] of a) shared += Math.min(count, b.get(line) ?? 0)
  return shared === 0 ? 0 : shared / Math.max(total(a), total(b))
}
