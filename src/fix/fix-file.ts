// Writes what `fix` changed as a patch for `git apply`.
import { OMIT_HEADERS, formatPatch, structuredPatch } from 'diff'
import { blobIdOf, writeLiteral } from '../patch/binary.js'
import { quotePath } from '../patch/edit/quote-path.js'

export interface ChangedFile {
  /** From the top of the repository. */
  path: string
  /** Byte strings. Undefined for a file that is absent. */
  old: string | undefined
  fresh: string | undefined
  mode: number
}

const CONTEXT = 3

/** Returns a byte string. `algorithm` is the repository's hash, since git checks a binary file by its id. */
export function writeFixFile(files: readonly ChangedFile[], algorithm: string): string {
  return files.map((file) => diffOf(file, algorithm)).join('')
}

function diffOf({ path, old, fresh, mode }: ChangedFile, algorithm: string): string {
  const [from, to] = [quotePath(`a/${path}`), quotePath(`b/${path}`)]
  const state = old === undefined ? 'new' : fresh === undefined ? 'deleted' : undefined
  const header = `diff --git ${from} ${to}\n${state ? `${state} file mode ${mode.toString(8)}\n` : ''}`
  if (old?.includes('\0') || fresh?.includes('\0')) {
    const none = blobIdOf('', algorithm).replace(/./g, '0')
    const [oldId, newId] = [old, fresh].map((content) =>
      content === undefined ? none : blobIdOf(content, algorithm),
    )
    return `${header}index ${oldId}..${newId}\nGIT binary patch\n${writeLiteral(fresh ?? '')}${writeLiteral(old ?? '')}`
  }
  const names = `--- ${old === undefined ? '/dev/null' : from}\n+++ ${fresh === undefined ? '/dev/null' : to}\n`
  const diff = structuredPatch('', '', old ?? '', fresh ?? '', undefined, undefined, { context: CONTEXT })
  return header + (diff.hunks.length > 0 ? names + formatPatch(diff, OMIT_HEADERS) : '')
}
