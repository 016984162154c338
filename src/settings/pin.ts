import type { Place } from '../errors.js'

/** One revision of an upstream repository, which qgate fetches to use as the source. */
export interface Pin {
  /** `OWNER/NAME` or a URL. The user may also give an absolute path. */
  repository: string
  /** A tag, a branch, a full commit id, or a pattern of tags with a `*`. */
  ref: string
  /** The commit that the ref must be at. */
  commit?: string
  /** The folder of the repository that the patches apply to. */
  path?: string
  /**
   * Who named the repository. The `user` gave it as an input or a flag, and may name anything. A `file`, which is the
   * config or `.gitmodules`, can come from anybody's pull request, so what it may name is restricted.
   */
  namedBy: 'user' | 'file'
  /** Where the pin is written, for errors. */
  place?: Place
}
