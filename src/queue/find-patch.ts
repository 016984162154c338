// Finds the file that a name in the series means, or explains why there is none.
import { remembered } from '../collections.js'
import { patchName, type Entry } from '../series/series.js'
import { composed } from '../text/encoding.js'
import { nearest } from '../text/nearest.js'
import { baseNameOf, parentOf, within } from '../text/paths.js'
import { quote } from '../text/words.js'
import { namesIn, type Absence, type QueueFiles } from './queue.js'

/** Each suggestion compares a name with a whole folder, so a series of wrong names gets only so many. */
const MAX_SUGGESTIONS = 100

/** Finds patch files by their folders' listings, so that letter case counts on every system. */
export class PatchFinder {
  /** For each folder, its names by the form that a series gives them: composed accents, and no no-break spaces. */
  private readonly spellings = new Map<string, Map<string, string>>()
  /** For each folder, its names by their lower case. */
  private readonly caseless = new Map<string, Map<string, string>>()
  private suggestions = 0
  private listedNames: ReadonlySet<string> | undefined

  /** `entries` are all those of the series. */
  constructor(
    private readonly files: QueueFiles,
    private readonly folder: string,
    private readonly entries: readonly Entry[],
  ) {}

  /**
   * Returns the path of the patch as it is spelled on disk, or undefined if there is no such file. A path that leads
   * out of the workspace through a link is returned as given, and reading it is refused later.
   */
  find(name: string): string | undefined {
    return this.walk(name, this.spellings, (part) => composed(part).replaceAll('\u00a0', ' '))
  }

  /** Explains why `find` found no file for the name. */
  explainAbsence(name: string): Absence {
    const rule = 'missing-patch'
    const path = quote(within(this.folder, name))
    if (name.includes('*')) {
      const advice =
        'A "*" stays within one folder, and letter case counts. Correct the pattern, or take it out.'
      return { rule, problem: `No file matches ${path}.`, advice }
    }
    const problem = `${path} does not exist.`
    const otherCase = this.walk(name, this.caseless, (part) => composed(part).toLowerCase())
    if (otherCase) {
      const cause = `${quote(otherCase)} differs only in letter case, which works on macOS and Windows and fails on Linux.`
      return { rule, problem, cause, advice: 'Make the two alike.' }
    }
    const [firstWord = name] = name.split(/\s/, 1)
    if (firstWord !== name && this.find(firstWord)) {
      const cause = `The words after ${quote(firstWord)} are read as part of its name.`
      return { rule, problem, cause, advice: 'Put "#" before a comment or a guard.' }
    }
    return { rule, problem, ...this.adviceForMissing(name, problem), editsSeries: true }
  }

  /** Suggests a file with a similar name, but not one that has a line in the series: it would then be listed twice. */
  private adviceForMissing(name: string, problem: string): Pick<Absence, 'advice' | 'identity'> {
    const addOrRemove = 'Add the file, or take it out of the series.'
    if (this.suggestions++ >= MAX_SUGGESTIONS) return { advice: addOrRemove }
    const subfolder = parentOf(name)
    const adviceAmong = (fileNames: readonly string[]): string => {
      const similar = nearest(baseNameOf(name), fileNames)
      return similar ? `Did you mean ${quote(within(subfolder, similar))}? ${addOrRemove}` : addOrRemove
    }
    const siblings = namesIn(this.files, within(this.folder, subfolder))
    // A pattern skips the files that have lines of their own, so a file that only a pattern brings in may be suggested.
    const listed = (this.listedNames ??= new Set(
      this.entries.filter(({ pattern }) => !pattern).map((entry) => entry.name),
    ))
    const unlisted = siblings.filter((sibling) => !listed.has(patchName(within(subfolder, sibling))))
    // A finding's identity must not change between releases, so it names the most similar file even if that is listed.
    return { advice: adviceAmong(unlisted), identity: `${problem} ${adviceAmong(siblings)}` }
  }

  /**
   * Follows the name folder by folder, and returns the path that it leads to. A part that is not there as written
   * matches any name for which `fold` gives the same text. `cache` holds each folder's names by that text.
   */
  private walk(
    name: string,
    cache: Map<string, Map<string, string>>,
    fold: (part: string) => string,
  ): string | undefined {
    let path = this.folder
    for (const part of name.split('/')) {
      const listing = this.files.list(path)
      if (listing === 'outside') return within(this.folder, name)
      const actual = listing.has(part)
        ? part
        : remembered(cache, path, () => new Map([...listing.keys()].map((key) => [fold(key), key]))).get(
            fold(part),
          )
      if (actual === undefined) return undefined
      path = within(path, actual)
    }
    return path
  }
}
