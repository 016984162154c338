// Reads the contents of files from a repository, many at a time.
import { QgateError } from '../errors.js'
import { LIMITS, pastLimit } from '../limits.js'
import { asLines } from './git.js'
import type { Repository } from './repository.js'

/** The contents of files by their ids, as byte strings. Each is read once. */
export class Blobs {
  private readonly contents = new Map<string, string>()

  constructor(private readonly repository: Pick<Repository, 'git'> & Partial<Repository>) {}

  /** Reads the files in one batch. Those that a partial clone lacks are fetched with one request. */
  load(wanted: readonly string[]): void {
    const lacking = (): string[] => [...new Set(wanted)].filter((id) => !this.contents.has(id))
    const { fetchBlobs, promisor } = this.repository
    if (fetchBlobs) {
      // A partial clone is asked what it lacks, since reading would make git fetch each missing file by itself.
      if (promisor === undefined) this.read(lacking())
      const missing = promisor === undefined ? lacking() : missingBlobs(this.repository, lacking())
      if (missing.length > 0) fetchBlobs(missing)
    }
    this.read(lacking())
    const [id] = lacking()
    if (id) {
      throw new QgateError(`The object ${id} is not in the repository. Fetch it whole, without a filter.`)
    }
  }

  has(id: string): boolean {
    return this.contents.has(id)
  }

  content(id: string): string {
    if (!this.contents.has(id)) this.load([id])
    return this.contents.get(id)!
  }

  /** Reads those of the files that the repository has. */
  private read(ids: readonly string[]): void {
    if (ids.length === 0) return
    // Each object is a line "ID TYPE SIZE", its content and a newline, or else only a line "ID missing".
    const output = this.repository.git.bytes(['cat-file', '--batch', '--buffer'], asLines(ids))
    let at = 0
    for (const id of ids) {
      const start = output.indexOf('\n', at) + 1
      const size = Number(output.toString('latin1', at, start).split(' ')[2])
      at = start
      if (Number.isNaN(size)) continue
      if (size > LIMITS.fileBytes.most) {
        throw new QgateError(`The file with the id ${id} is ${pastLimit('fileBytes')}. Split the file.`)
      }
      this.contents.set(id, output.toString('latin1', start, start + size))
      at += size + 1
    }
  }
}

/** Returns the ids that the repository lacks. Unlike `git cat-file`, this makes a partial clone fetch nothing. */
export function missingBlobs({ git }: Pick<Repository, 'git'>, ids: readonly string[]): string[] {
  if (ids.length === 0) return []
  const listing = ['rev-list', '--objects', '--no-object-names', '--missing=allow-any', '--ignore-missing']
  const present = new Set(git.text([...listing, '--stdin'], asLines(ids)).split('\n'))
  return [...new Set(ids)].filter((id) => !present.has(id))
}
