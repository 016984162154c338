import { baseNameOf } from '../../text/paths.js'
import { namesEmptyBlob, readBinaryHunks } from '../binary.js'
import { SUBMODULE_POINTER } from './damage.js'
import { PLAIN_NAME, readGitNames, readSide, unquote } from './file-names.js'
import { EXECUTABLE, LINK, REGULAR, type FileDiff, type Side } from '../patch.js'
import type { PatchReader } from './reader.js'
import { atUnifiedNames, readHunks } from './unified-diff.js'

const FIELD =
  /^(old mode|new mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to|old|new)|(?:dis)?similarity index) (.*)$/s

/** The header of nearly every diff: that of an edit, with plain names. */
const USUAL_HEADER = new RegExp(
  `diff --git (${PLAIN_NAME}) (${PLAIN_NAME})\\nindex ([0-9a-f]+)\\.\\.([0-9a-f]+) 100644\\n--- \\1\\n\\+\\+\\+ \\2\\n(?=@@)`,
  'y',
)

/** Reads from a `diff --git` line to the end of that file's diff. */
export function readGitDiff(reader: PatchReader, diff: FileDiff): void {
  const problemsBefore = reader.patch.problems.length
  if (readUsualHeader(reader, diff)) readHunks(reader, diff, false)
  else {
    const { hasNames, crlf } = readHeader(reader, diff)
    if (reader.content === 'GIT binary patch') readBinaryHunks(reader, diff)
    else if (hasNames || reader.startsWith('@@')) readHunks(reader, diff, crlf)
    // The caller reports these.
    else if (/^(Binary file|Files )/.test(reader.content)) return
  }

  const hasData = diff.hunks.length > 0 || diff.new.binary
  if (!hasData && promisesData(diff) && reader.patch.problems.length === problemsBefore) {
    reader.report(
      'malformed-patch',
      'The header says that the content changes, but no hunk follows. Make the patch again.',
      diff.line,
    )
  }
}

/** Gives what `readHeader` would, in one step. */
function readUsualHeader(reader: PatchReader, diff: FileDiff): boolean {
  const found = reader.take(USUAL_HEADER, 4)
  if (!found) return false
  diff.old.name = found[1]
  diff.new.name = found[2]
  diff.old.blobId = found[3]
  diff.new.blobId = found[4]
  diff.old.mode = diff.new.mode = REGULAR
  return true
}

/** `hasNames` says that it has a `---` or a `+++` line. */
function readHeader(reader: PatchReader, diff: FileDiff): { hasNames: boolean; crlf: boolean } {
  const names = readGitNames(reader.content.slice('diff --git '.length))
  diff.old.name = names?.[0]
  diff.new.name = names?.[1]
  let crlf = reader.endsInCr
  const named = new Set<Side>()
  // Like git, take the lines of the header in any order, and do without any of them.
  for (reader.advance(); ; reader.advance()) {
    const side = reader.startsWith('--- ') ? diff.old : reader.startsWith('+++ ') ? diff.new : undefined
    if (side) {
      if (named.has(side) || (named.size === 0 && atOtherFile(reader, diff))) break
      named.add(side)
      if (!diff.move) Object.assign(side, readSide(reader.content.slice(4)))
      crlf = reader.endsInCr
      continue
    }
    if (reader.startsWith('index ')) readIndex(reader, diff)
    else if (reader.startsWith('@@') || !readField(reader, diff)) break
  }
  return { hasNames: named.size > 0, crlf }
}

/** A header that needs no hunks may be followed by the plain diff of another file. */
function atOtherFile(reader: PatchReader, diff: FileDiff): boolean {
  const isWhole = (diff.move ?? diff.old.mode !== diff.new.mode) && !promisesData(diff)
  if (!isWhole) return false
  const own = [diff.old, diff.new].map(({ name = '' }) => baseNameOf(name))
  const lines = atUnifiedNames(reader) ? [reader.content, reader.peek()] : [reader.content]
  const names = lines.map((line) => readSide(line.slice(4)).name)
  return !own.includes('') && names.every((name) => name === undefined || !own.includes(baseNameOf(name)))
}

function readIndex(reader: PatchReader, diff: FileDiff): void {
  const found = /^index ([0-9a-f]+)\.\.([0-9a-f]+)(?: (\d+))?/.exec(reader.content)
  diff.old.blobId = found?.[1]
  diff.new.blobId = found?.[2]
  if (!found?.[3]) return
  readMode(reader, diff.old, found[3])
  diff.new.mode = diff.old.mode
}

/** Says whether the line is one of the header's. */
function readField(reader: PatchReader, diff: FileDiff): boolean {
  const [, key, value = ''] = FIELD.exec(reader.content) ?? []
  if (!key) return false
  const side = /old|^deleted|from$/.test(key) ? diff.old : diff.new
  if (key.endsWith('mode')) {
    readMode(reader, side, value)
    if (key === 'new file mode') diff.old.absent = true
    if (key === 'deleted file mode') diff.new.absent = true
  } else if (!key.endsWith('index')) {
    diff.move = key.startsWith('rename') ? 'rename' : 'copy'
    side.name = unquote(value)
    side.otherName = undefined
  }
  return true
}

function readMode(reader: PatchReader, side: Side, written: string): void {
  const mode = written.trim()
  if (mode === '100644') side.mode = REGULAR
  else if (/^100[0-7]{3}$/.test(mode)) side.mode = parseInt(mode, 8) & 0o100 ? EXECUTABLE : REGULAR
  else if (mode === '120000') side.mode = LINK
  else if (mode === '160000') reader.report('unsupported-patch', SUBMODULE_POINTER)
  else reader.report('malformed-patch', 'This is no file mode that git knows. Use 100644, 100755 or 120000.')
}

function promisesData({ old, new: fresh }: FileDiff): boolean {
  if (fresh.absent || !old.blobId || !fresh.blobId) return false
  return old.blobId !== fresh.blobId && !(namesEmptyBlob(old.blobId) && namesEmptyBlob(fresh.blobId))
}
