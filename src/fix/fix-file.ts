// What `fix` changed, as a patch for `git apply`.
import { diffArrays } from 'diff'
import { blobIdOf, writeLiteral } from '../patch/binary.js'
import { writeHunk, type NewHunk } from '../patch/edit/write-hunk.js'
import { linesOf } from '../text/line-ends.js'

export interface ChangedFile {
  /** From the top of the repository. */
  path: string
  /** Byte strings. Undefined for a file that is absent. */
  old: string | undefined
  fresh: string | undefined
  mode: number
}

const CONTEXT = 3

/** As a byte string. `algorithm` is the repository's, since git checks a binary file by its id. */
export function writeFixFile(files: readonly ChangedFile[], algorithm: string): string {
  return files.map((file) => diffOf(file, algorithm)).join('')
}

function diffOf({ path, old, fresh, mode }: ChangedFile, algorithm: string): string {
  const [from, to] = [quoted(`a/${path}`), quoted(`b/${path}`)]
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
  const hunks = hunksBetween(old ?? '', fresh ?? '').map((hunk) => writeHunk(hunk, 'unified'))
  return header + (hunks.length > 0 ? names + hunks.join('') : '')
}

function hunksBetween(old: string, fresh: string): NewHunk[] {
  const lines = diffArrays(linesOf(old), linesOf(fresh)).flatMap(({ added, removed, value }) =>
    value.map((line) => (added ? '+' : removed ? '-' : ' ') + line),
  )
  const hunks: (NewHunk & { lines: string[] })[] = []
  let [start, resultStart, isOpen] = [0, 0, false]
  for (const [at, line] of lines.entries()) {
    const isShown = lines
      .slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1)
      .some((near) => !near.startsWith(' '))
    if (isShown && !isOpen) hunks.push({ start, resultStart, lines: [] })
    if ((isOpen = isShown)) hunks.at(-1)!.lines.push(line)
    if (!line.startsWith('+')) start++
    if (!line.startsWith('-')) resultStart++
  }
  return hunks
}

function quoted(name: string): string {
  const bytes = Buffer.from(name).toString('latin1')
  const escaped = bytes.replace(
    /[^ -~]|["\\]/g,
    (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`,
  )
  return escaped === bytes && !bytes.includes(' ') ? bytes : `"${escaped}"`
}
