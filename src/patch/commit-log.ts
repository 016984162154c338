// The commits that lie between two versions of a source, for code that runs no git. git/commit-log.ts reads them.

export interface LoggedCommit {
  id: string
  subject: string
  /** The commit's index in the list that `commitsTouching` returned. */
  position: number
  /** Its web page, if the upstream has one. */
  url?: string
  /** The ids, perhaps shortened, of the commits that its message says it reverts. */
  reverts: string[]
  /** The files that the commit changes, by their paths in the source. A move is one deletion and one creation. */
  edits: Map<string, FileEdit>
}

/** The blob ids of a file before and after a commit. An id is undefined where the file is absent. */
export interface FileEdit {
  before: string | undefined
  after: string | undefined
}

export interface CommitLog {
  /**
   * Lists the commits that change any of the files, each after its ancestors, without merges. The list is empty if more
   * than `mostCommits` commits lie between the two versions of the source.
   */
  commitsTouching(paths: readonly string[], mostCommits: number): LoggedCommit[]
  /** Fetches, with one request, those of the blobs that a partial clone lacks. */
  fetch(ids: readonly string[]): void
  /** Reads blobs that have been fetched. A blob that is absent or too large is left out. */
  read(ids: readonly string[]): Map<string, Buffer>
}
