// The commits that lie between two versions of a source, as the pure code sees them. git/commit-log.ts implements it.

export interface UpstreamCommit {
  id: string
  subject: string
  /** Its place in the list that it came in. */
  position: number
  /** Its web page, if the upstream has one. */
  url?: string
  /** The ids, perhaps shortened, of the commits that its message says it reverts. */
  reverts: string[]
  /** By their paths in the source. A file that moved is one deletion and one creation. */
  edits: Map<string, FileEdit>
}

/** The ids of a file's two versions. An id is undefined where the file is absent. */
export interface FileEdit {
  before: string | undefined
  after: string | undefined
}

export interface CommitLog {
  /**
   * The commits that change any of the files, each after its ancestors. Merges are left out.
   * It is empty if more than `mostCommits` lie between the two versions.
   */
  commitsTouching(paths: readonly string[], mostCommits: number): UpstreamCommit[]
  /** Fetches, with one request, those of the versions that a partial clone lacks. */
  fetch(ids: readonly string[]): void
  /** The contents of versions that have been fetched. One that is absent or too large is left out. */
  read(ids: readonly string[]): Map<string, Buffer>
}
