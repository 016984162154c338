import { remembered } from '../collections.js'
import { composed } from '../text/encoding.js'
import { nearest } from '../text/nearest.js'
import { baseNameOf, parentOf, within } from '../text/paths.js'
import { quote } from '../text/words.js'
import type { Kind, QueueFiles } from './queue.js'

const MOST_SUGGESTIONS = 100
const NOTHING = new Map<string, Kind>()

/** Finds patch files by their folders' listings, so that letter case counts on every system. */
export class PatchFinder {
  private readonly spellings = new Map<string, Map<string, string>>()
  private readonly caseless = new Map<string, Map<string, string>>()
  private suggestions = 0

  constructor(
    private readonly files: QueueFiles,
    private readonly folder: string,
  ) {}

  /** The path as it is spelled on disk. Past a link to outside it is kept as given, for `read` to refuse. */
  find(name: string): string | undefined {
    if (this.listing(this.folder).has(name)) return within(this.folder, name)
    return this.walk(name, this.spellings, (part) => composed(part).replaceAll('\u00a0', ' '))
  }

  /** Why a name has no file, and the mend. */
  explainAbsence(name: string): string {
    if (name.includes('*')) {
      return `No file matches ${quote(within(this.folder, name))}. A "*" stays within one folder, and letter case counts. Correct the pattern, or take it out.`
    }
    const lead = `${quote(within(this.folder, name))} does not exist.`
    const otherCase = this.walk(name, this.caseless, (part) => composed(part).toLowerCase())
    if (otherCase) {
      return `${lead} ${quote(otherCase)} differs only in letter case, which works on macOS and Windows and fails on Linux. Make the two alike.`
    }
    const [firstWord = name] = name.split(/\s/, 1)
    if (firstWord !== name && this.find(firstWord)) {
      return `${lead} The words after ${quote(firstWord)} are read as part of its name. Put "#" before a comment or a guard.`
    }
    const siblings = this.listing(within(this.folder, parentOf(name))).keys()
    const similar = this.suggestions++ < MOST_SUGGESTIONS ? nearest(baseNameOf(name), siblings) : undefined
    const hint = similar === undefined ? '' : ` Did you mean ${quote(within(parentOf(name), similar))}?`
    return `${lead}${hint} Add the file, or take it out of the series.`
  }

  private walk(
    name: string,
    cache: Map<string, Map<string, string>>,
    fold: (part: string) => string,
  ): string | undefined {
    let path = this.folder
    for (const part of name.includes('/') ? name.split('/') : [name]) {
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

  private listing(folder: string): ReadonlyMap<string, Kind> {
    const listing = this.files.list(folder)
    return listing === 'outside' ? NOTHING : listing
  }
}
