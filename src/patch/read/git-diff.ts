// Parses git's extended diffs: the `diff --git` line, and the header lines for modes, renames, copies and blob ids.
import { baseNameOf } from '../../text/paths.js'
import { namesEmptyBlob, readBinaryHunks } from '../binary.js'
import { SUBMODULE_POINTER } from './stray-changes.js'
import { readGitNames, readSide, unquote } from './file-names.js'
import { EXECUTABLE, LINK, REGULAR, type FileDiff, type Side } from '../patch.js'
import { REMAKE, type PatchReader } from './reader.js'
import { atUnifiedNames, readHunks } from './unified-diff.js'

const FIELD =
  /^(old mode|new mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to|old|new)|(?:dis)?similarity index) (.*)$/s

/** Reads from a `diff --git` line to the end of that file's diff. */
export function readGitDiff(reader: PatchReader, diff: FileDiff): void {
  const problemsBefore = reader.patch.problems.length
  const { hasNames, crlf } = readGitHeader(reader, diff)
  if (reader.content === 'GIT binary patch') readBinaryHunks(reader, diff)
  else if (hasNames || reader.startsWith('@@')) readHunks(reader, diff, crlf)
  // The caller reports this line as a stray change.
  else if (/^(Binary file|Files )/.test(reader.content)) return

  const hasData = diff.hunks.length > 0 || diff.new.binary
  if (!hasData && blobIdsDiffer(diff) && reader.patch.problems.length === problemsBefore) {
    const problem = 'The header says that the content changes, but no hunk follows.'
    reader.report('malformed-patch', { problem, advice: REMAKE }, diff.line)
  }
}

/**
 * Reads the `diff --git` line and the header lines below it. `hasNames` says that a `---` or a `+++` line was among
 * them, and `crlf` that the lines which name the file end in CRLF.
 */
function readGitHeader(reader: PatchReader, diff: FileDiff): { hasNames: boolean; crlf: boolean } {
  const names = readGitNames(reader.content.slice('diff --git '.length))
  diff.old.name = names?.[0]
  diff.new.name = names?.[1]
  let crlf = reader.endsInCr
  const named = new Set<Side>()
  // Like git, take the lines of the header in any order, and require none of them.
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

/**
 * Whether the `---` or `+++` line here starts another file's diff. That can happen below a rename or a change of mode,
 * which needs no hunks, if the next diff has no `diff --git` line.
 */
function atOtherFile(reader: PatchReader, diff: FileDiff): boolean {
  const isComplete = (diff.move ?? diff.old.mode !== diff.new.mode) && !blobIdsDiffer(diff)
  if (!isComplete) return false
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

/** Reads a header line about a mode, a rename or a copy. Returns false if the current line is not a header line. */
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
  if (/^100[0-7]{3}$/.test(mode)) side.mode = parseInt(mode, 8) & 0o100 ? EXECUTABLE : REGULAR
  else if (mode === '120000') side.mode = LINK
  else if (mode === '160000') reader.report('unsupported-patch', SUBMODULE_POINTER)
  else {
    const problem = 'This is no file mode that git knows.'
    reader.report('malformed-patch', { problem, advice: 'Use 100644, 100755 or 120000.' })
  }
}

function blobIdsDiffer({ old, new: newSide }: FileDiff): boolean {
  if (newSide.absent || !old.blobId || !newSide.blobId) return false
  return old.blobId !== newSide.blobId && !(namesEmptyBlob(old.blobId) && namesEmptyBlob(newSide.blobId))
}
