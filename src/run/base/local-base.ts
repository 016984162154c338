// Finds the base for the command and the library, which take it from the local repository and never fetch it.
import { QgateError } from '../../errors.js'
import { commitOf } from '../../git/repository.js'
import { quote } from '../../text/words.js'
import type { BaseFinder } from './bases.js'

/** Returns undefined if no revision is named. The run then compares nothing. */
export function localBase(revision: string | undefined): BaseFinder | undefined {
  if (revision === undefined) return undefined
  return (repository) => {
    const commit = commitOf(repository, revision)
    if (!commit) {
      throw new QgateError(`${quote(revision)} is not a commit in this repository. Fetch it first.`)
    }
    return { commit }
  }
}
