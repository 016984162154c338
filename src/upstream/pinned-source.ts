// Presents a commit of the upstream as the source that patches apply to. Its files are fetched on demand.
import { addTo } from '../collections.js'
import { QgateError } from '../errors.js'
import { missingBlobs } from '../git/blobs.js'
import type { Repository } from '../git/repository.js'
import { CommitSource, FOLDER, holdsContent, type Snapshot, type TreeEntry } from '../git/snapshot.js'
import { withoutPassword, type Pin } from '../settings/upstream.js'
import { baseNameOf, tidyPath, within } from '../text/paths.js'
import { quote } from '../text/words.js'
import { commitUrl } from './address.js'
import { checkOut } from './check-out.js'
import { fetchHistory } from './history.js'
import type { CachedUpstream } from './cached-upstream.js'
import type { ResolvedRef } from './refs.js'

export class PinnedSource extends CommitSource {
  override readonly submoduleAdvice =
    "qgate does not fetch upstream's own submodules. Give that submodule a queue with a pin of its own, or check the source out with its submodules."
  readonly commit: string
  /** The pin's ref, or the tag that its pattern chose. */
  readonly ref: string
  private readonly revision: ResolvedRef
  /** The base names of the files that the patches name. `read` uses them once, and then clears them. */
  private readonly expectedNames = new Set<string>()

  constructor(
    readonly pin: Pin,
    revision: ResolvedRef,
    private readonly upstream: CachedUpstream,
  ) {
    const snapshot = upstream.snapshotOf(revision)
    super(snapshot, folderOf(pin, snapshot, upstream.name), [])
    this.commit = snapshot.commit
    this.ref = revision.ref
    this.revision = { ...revision, commit: snapshot.commit }
  }

  /** The value of `upstream` in the report. */
  get reported(): { repository: string; ref: string; commit: string } {
    return { repository: this.upstream.name, ref: this.ref, commit: this.commit }
  }

  /** The web page of one of upstream's commits, where that is known. */
  commitUrl(commit: string): string | undefined {
    return commitUrl(this.upstream.remote.address, commit, this.upstream.remote.access)
  }

  /** Fetches the files of many sources with one request. They must be of one repository. */
  static async fetchTogether(
    wanted: readonly { source: PinnedSource; paths: readonly string[] }[],
  ): Promise<void> {
    const ids = wanted.flatMap(({ source, paths }) => source.blobIdsOf(paths))
    const revisions = wanted.map(({ source }) => source.revision)
    await wanted[0]?.source.upstream.fetchBlobs(ids, revisions)
    const pathsBySnapshot = new Map<Snapshot, string[]>()
    for (const { source, paths } of wanted) {
      for (const path of paths) {
        addTo(pathsBySnapshot, source.snapshot, within(source.prefix, path))
        source.expectedNames.add(baseNameOf(path))
      }
    }
    for (const [snapshot, paths] of pathsBySnapshot) snapshot.load(paths)
  }

  /**
   * Returns a repository with the commits and trees since `previous`, or undefined if they are too many or unavailable.
   */
  async historySince(previous: PinnedSource, mostCommits: number): Promise<Repository | undefined> {
    if (previous.upstream !== this.upstream) return undefined
    return fetchHistory(this.upstream, previous.revision, this.revision, mostCommits)
  }

  /** Checks the source out into an absent or empty folder, and returns a function that undoes that. */
  async checkOut(folder: string): Promise<() => void> {
    const { snapshot, prefix, upstream, revision } = this
    const ids = this.entriesUnder('').flatMap(([, entry]) => (holdsContent(entry) ? entry.id : []))
    if (prefix !== '') await upstream.fetchBlobs(ids, [revision])
    // A server sends a whole commit much faster than a long list of files.
    else if (missingBlobs(snapshot.repository, ids).length > 0) await upstream.fetchWithFiles([revision])
    return checkOut({ snapshot, prefix, url: withoutPassword(upstream.remote.address.url) }, folder)
  }

  /**
   * When a patch fails, the gate reads files of the same name in other folders, to spot a wrong -p level or a move. The
   * first such read fetches all files with the names that the patches use, which avoids one request for each patch.
   */
  protected override read(path: string): string {
    if (!this.snapshot.isLoaded(within(this.prefix, path)) && this.expectedNames.has(baseNameOf(path))) {
      const paths = this.entriesUnder('').map(([each]) => each)
      this.expect(paths.filter((each) => this.expectedNames.has(baseNameOf(each))))
      this.expectedNames.clear()
    }
    return super.read(path)
  }

  private blobIdsOf(paths: readonly string[]): string[] {
    return this.snapshot.blobIdsOf(paths.map((path) => within(this.prefix, path)))
  }

  private entriesUnder(folder: string): [string, TreeEntry][] {
    return this.snapshot
      .list(within(this.prefix, folder))
      .flatMap(([name, entry]): [string, TreeEntry][] =>
        entry.mode === FOLDER ? this.entriesUnder(within(folder, name)) : [[within(folder, name), entry]],
      )
  }
}

/** Returns the folder that the pin's `path` names, and refuses if the commit has no such folder. */
function folderOf({ path = '', ref }: Pin, snapshot: Snapshot, repository: string): string {
  const folder = tidyPath(`./${path}`)
  if (snapshot.entry(folder)?.mode === FOLDER) return folder
  throw new QgateError(
    `The upstream ${quote(repository)} has no folder ${quote(path)} at ${quote(ref)}. Correct the upstream's "path".`,
  )
}
