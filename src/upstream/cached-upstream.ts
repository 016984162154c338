// Gets the refs, commits and files of one upstream repository. Commits and files come from the cache if it has them.
import { remembered } from '../collections.js'
import { QgateError } from '../errors.js'
import { missingBlobs } from '../git/blobs.js'
import { asLines } from '../git/git.js'
import type { Repository } from '../git/repository.js'
import { Snapshot } from '../git/snapshot.js'
import { isFullId, type Pin } from '../settings/upstream.js'
import { counted, quote } from '../text/words.js'
import type { Cache } from './cache.js'
import { FetchError } from './failure.js'
import { checkCommit, findRef, isTagPattern, missingRef, type Refs, type ResolvedRef } from './refs.js'
import type { Remote } from './remote.js'

/**
 * A commit in the cache always has its trees, since every fetch brings both in one pack. Files are fetched when needed.
 */
export class CachedUpstream {
  private readonly listings = new Map<string, Promise<Refs>>()
  private readonly repositories = new Map<string, Repository>()
  private readonly snapshots = new Map<string, Snapshot>()
  /** The commits that the cache is known to have, by the id that was asked for, which may be that of a tag. */
  private readonly fetchedCommits = new Map<string, string>()

  constructor(
    readonly remote: Remote,
    readonly cache: Cache,
  ) {}

  get name(): string {
    return this.remote.address.name
  }

  /** Finds a pin's commit. The server is not asked if the ref is a full id, or if `cachedCommitOf` knows it. */
  async resolve(pin: Pin): Promise<ResolvedRef> {
    const noteKey = `ref ${pin.ref}`
    const known = isFullId(pin.ref) ? pin.ref.toLowerCase() : this.cachedCommitOf(pin, noteKey)
    const revision = known ? { ref: pin.ref, commit: known, tip: known } : await this.lookUp(pin.ref)
    checkCommit(pin, revision, this.name)
    if (!known && pin.commit !== undefined) this.cache.writeNote(noteKey, revision.commit)
    return revision
  }

  /** Fetches those of the commits that the cache lacks, in one request. They always come with their trees. */
  async fetchCommits(
    revisions: readonly ResolvedRef[],
    { withFiles }: { withFiles: boolean },
  ): Promise<void> {
    if (!this.cache.isNew) this.findInCache(revisions)
    const missing = this.notYetFound(revisions)
    if (missing.length === 0) return
    const wanted = [...new Set(missing.map(({ tip }) => tip))]
    const what = wanted.length === 1 ? missing[0]!.ref : counted(wanted.length, 'commit')
    const algorithm = algorithmOf(wanted[0]!)
    try {
      await this.remote.fetch({ wanted, algorithm, withFiles, limit: '--depth=1', what })
    } catch (error) {
      if (failedFor(error, 'only-refs')) await this.fetchEverything(algorithm)
      else if (!failedFor(error, 'no-object')) throw error
      // One missing commit fails the whole request, so each is fetched alone. `snapshotOf` later reports the missing
      // one.
      else if (wanted.length > 1) for (const each of missing) await this.fetchCommits([each], { withFiles })
    }
    this.findInCache(missing)
  }

  /** Returns the files of a revision that was passed to `fetchCommits`. Throws if the upstream has no such commit. */
  snapshotOf({ commit: id }: ResolvedRef): Snapshot {
    const commit = this.fetchedCommits.get(id)
    if (commit === undefined) {
      throw new QgateError(
        `The upstream ${quote(this.name)} has no commit ${id}. Check the id, and that the commit was pushed to this repository.`,
      )
    }
    return remembered(this.snapshots, commit, () => new Snapshot(this.repositoryFor(commit), commit))
  }

  /** Fetches files of these revisions by their ids, in one request. */
  async fetchBlobs(ids: readonly string[], revisions: readonly ResolvedRef[]): Promise<void> {
    if (ids.length === 0) return
    const repository = this.repositoryFor(ids[0]!)
    const wanted = missingBlobs(repository, ids)
    if (wanted.length === 0) return
    const { algorithm } = repository
    try {
      await this.remote.fetch({ wanted, algorithm, withFiles: false, what: counted(wanted.length, 'file') })
    } catch (error) {
      if (!failedFor(error, 'only-refs', 'no-object')) throw error
      await this.fetchWithFiles(revisions)
    }
  }

  /** Fetches the commits with all their files, as a shallow clone does. */
  async fetchWithFiles(revisions: readonly ResolvedRef[]): Promise<void> {
    const wanted = [...new Set(revisions.map(({ tip }) => tip))]
    const algorithm = algorithmOf(wanted[0]!)
    try {
      await this.remote.fetch({ wanted, algorithm, withFiles: true, limit: '--depth=1', what: 'all files' })
    } catch (error) {
      if (!failedFor(error, 'only-refs')) throw error
      await this.fetchEverything(algorithm)
    }
  }

  /** Returns the cache as a repository. `id` is any object id, whose length tells the hash algorithm. */
  repositoryFor(id: string): Repository {
    return remembered(this.repositories, algorithmOf(id), (algorithm) => {
      const { folder, git } = this.cache.open(algorithm)
      const fetchBlobs = (wanted: readonly string[]): void =>
        this.remote.fetchBlocking({
          wanted,
          algorithm,
          withFiles: false,
          what: counted(wanted.length, 'file'),
        })
      return { top: folder, gitDir: folder, git, algorithm, promisor: undefined, fetchBlobs }
    })
  }

  /**
   * Returns the pin's commit if an earlier run has confirmed that the ref points to it. The action always asks the
   * server.
   */
  private cachedCommitOf({ ref, commit }: Pin, noteKey: string): string | undefined {
    if (commit === undefined || isTagPattern(ref) || this.remote.access.isRunner) return undefined
    const noted = this.cache.readNote(noteKey)
    return noted !== undefined && isFullId(noted) && noted.startsWith(commit.toLowerCase())
      ? noted
      : undefined
  }

  private async lookUp(ref: string): Promise<ResolvedRef> {
    const list = (which: 'tags-and-branches' | 'all'): Promise<Refs> =>
      remembered(this.listings, which, () => this.remote.listRefs(which))
    const refs = await list('tags-and-branches')
    const mayBeOtherRef = !isTagPattern(ref) && (ref === 'HEAD' || ref.includes('/'))
    const revision = findRef(refs, ref) ?? (mayBeOtherRef ? findRef(await list('all'), ref) : undefined)
    if (!revision) throw missingRef(refs, ref, this.name)
    return revision
  }

  private notYetFound(revisions: readonly ResolvedRef[]): ResolvedRef[] {
    return revisions.filter(({ commit }) => !this.fetchedCommits.has(commit))
  }

  /** Asks git which of the commits the cache has, and adds those to `fetchedCommits`. */
  private findInCache(revisions: readonly ResolvedRef[]): void {
    const unknown = this.notYetFound(revisions)
    for (const length of new Set(unknown.map(({ commit }) => commit.length))) {
      const ids = unknown.map(({ commit }) => commit).filter((id) => id.length === length)
      const names = asLines(ids.map((id) => `${id}^{commit}`))
      const { git } = this.repositoryFor(ids[0]!)
      const found = git.text(['cat-file', '--batch-check=%(objectname)'], names).split('\n')
      for (const [at, id] of ids.entries()) if (isFullId(found[at]!)) this.fetchedCommits.set(id, found[at]!)
    }
  }

  /** An old server sends only what a ref points to. To reach any other commit, this fetches every branch and tag. */
  private async fetchEverything(algorithm: string): Promise<void> {
    const wanted = ['+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*']
    await this.remote.fetch({ wanted, algorithm, withFiles: true, what: 'all the history' })
  }
}

export function failedFor(error: unknown, ...reasons: FetchError['reason'][]): boolean {
  return error instanceof FetchError && reasons.includes(error.reason)
}

function algorithmOf(id: string): string {
  return id.length === 64 ? 'sha256' : 'sha1'
}
