import { namesEmptyBlob, readBinaryHunks } from './binary.js'
import { readGitNames, unquote } from './names.js'
import { EXECUTABLE, LINK, REGULAR, type FileDiff, type Side } from './patch.js'
import type { PatchReader } from './reader.js'
import { atUnifiedNames, readUnified } from './unified.js'

const FIELD =
  /^(old mode|new mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to)|index|(?:dis)?similarity index) (.*)$/s

export const SUBMODULE_POINTER =
  'This moves a submodule pointer, which a patch cannot do. Update the submodule itself, and take this part out.'

/** Reads from a `diff --git` line to the end of that file's diff. */
export function readGitDiff(reader: PatchReader, diff: FileDiff): void {
  const names = readGitNames(reader.content.slice('diff --git '.length))
  diff.old.name = names?.[0]
  diff.new.name = names?.[1]
  const problemsBefore = reader.patch.problems.length
  reader.advance()
  for (let field; (field = FIELD.exec(reader.content)); reader.advance()) {
    readField(reader, diff, field[1]!, field[2]!)
  }

  if (atUnifiedNames(reader)) readUnified(reader, diff)
  else if (reader.content === 'GIT binary patch') readBinaryHunks(reader, diff)
  // The caller reports these.
  else if (/^(Binary file|Files |@@)/.test(reader.content)) return

  const hasData = diff.hunks.length > 0 || diff.new.binary
  if (!hasData && promisesData(diff) && reader.patch.problems.length === problemsBefore) {
    reader.report(
      'malformed-patch',
      'The header says that the content changes, but no hunk follows. Make the patch again.',
      diff.line,
    )
  }
}

function readField(reader: PatchReader, diff: FileDiff, key: string, value: string): void {
  const side = /^old|^deleted|from$/.test(key) ? diff.old : diff.new
  if (key.endsWith('mode')) {
    readMode(reader, side, value)
    if (key === 'new file mode') diff.old.absent = true
    if (key === 'deleted file mode') diff.new.absent = true
  } else if (key === 'index') {
    const [, oldId, newId, mode] = /^([0-9a-f]+)\.\.([0-9a-f]+)(?: (\d+))?/.exec(value) ?? []
    diff.old.blobId = oldId
    diff.new.blobId = newId
    if (mode) readMode(reader, diff.old, mode)
    if (mode) diff.new.mode = diff.old.mode
  } else if (!key.endsWith('index')) {
    diff.move = key.startsWith('rename') ? 'rename' : 'copy'
    side.name = unquote(value)
  }
}

function readMode(reader: PatchReader, side: Side, written: string): void {
  const mode = written.trim()
  if (/^100[0-7]{3}$/.test(mode)) side.mode = parseInt(mode, 8) & 0o100 ? EXECUTABLE : REGULAR
  else if (mode === '120000') side.mode = LINK
  else if (mode === '160000') reader.report('unsupported-patch', SUBMODULE_POINTER)
  else reader.report('malformed-patch', 'This is no file mode that git knows. Use 100644, 100755 or 120000.')
}

function promisesData({ old, new: fresh }: FileDiff): boolean {
  if (fresh.absent || !old.blobId || !fresh.blobId) return false
  return old.blobId !== fresh.blobId && !(namesEmptyBlob(old.blobId) && namesEmptyBlob(fresh.blobId))
}
