import { QgateError } from '../errors.js'
import { asLines } from './git.js'
import type { Repository } from './repository.js'

/** The contents of files by their ids, as byte strings. Each is read once. */
export class Blobs {
  private readonly contents = new Map<string, string>()

  constructor(private readonly repository: Repository) {}

  /** Reads many with one git process. */
  load(wanted: readonly string[]): void {
    const ids = [...new Set(wanted)].filter((id) => !this.contents.has(id))
    if (ids.length === 0) return
    this.fetchMissing(ids)
    const output = this.repository.git.bytes(['cat-file', '--batch', '--buffer'], asLines(ids))
    let at = 0
    for (const id of ids) {
      const start = output.indexOf(10, at) + 1
      const size = Number(output.toString('latin1', at, start).split(' ')[2])
      if (Number.isNaN(size)) {
        throw new QgateError(`The object ${id} is not in the repository. Fetch it whole, without a filter.`)
      }
      this.contents.set(id, output.toString('latin1', start, start + size))
      at = start + size + 1
    }
  }

  content(id: string): string {
    if (!this.contents.has(id)) this.load([id])
    return this.contents.get(id)!
  }

  /** In a partial clone, git would make one fetch for each. */
  private fetchMissing(ids: readonly string[]): void {
    const { git, promisor } = this.repository
    if (promisor === undefined) return
    const listing = ['rev-list', '--objects', '--no-object-names', '--missing=allow-any', '--ignore-missing']
    const present = new Set(git.text([...listing, '--stdin'], asLines(ids)).split('\n'))
    const missing = ids.filter((id) => !present.has(id))
    if (missing.length > 0) git.fetchBlobs(promisor, missing)
  }
}
