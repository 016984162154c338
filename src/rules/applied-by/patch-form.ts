// Finds the obstacles that lie in the patch file itself, whatever the source holds: its encoding, diffs that are quoted
// in its message, kinds of diff that the tool does not support, and damage that qgate repairs as it reads.
import { namesEmptyBlob } from '../../patch/binary.js'
import type { Change } from '../../patch/changes.js'
import { declaresMime, fieldOf } from '../../patch/mail/mime.js'
import { LINK, type Hunk } from '../../patch/patch.js'
import type { QueuePatch } from '../../queue/queue.js'
import { ancestorsOf } from '../../text/paths.js'
import { quote } from '../../text/words.js'
import {
  buildsOnEarlierDiff,
  lacksFinalNewline,
  SPLIT_THE_PATCH,
  differs,
  misreads,
  needsRefresh,
  refuses,
  type Obstacle,
  type Tool,
} from './obstacle.js'
import { NULL_DEVICE, removedBy, WrittenPatch, type DiffHeader } from './written-patch.js'

/** What GNU patch skips in front of the lines of a diff. The X is for shell archives. */
const INDENT = /^[ \tX]+/
const NAMES_FILE = /^((- )*--- |\+\+\+ |\*\*\* |Index:)/
const STARTS_HUNK = /^(@@ -|\*\*\* \d+(,\d+)? \*{4})/
/** The start of a hunk in the format that `diff` writes without options, such as `3,4c3`. */
const STARTS_NORMAL_HUNK = /^\d[\d,]*[acd]\d[\d,]*$/
/** The lines with which a git diff changes a file without any hunk. */
const GIT_ACTION = /^(rename from|copy from|old mode|(new|deleted) file mode) /
/** A line that has "\ No newline at end of file" below it, and then another line of the same side. */
const LINE_AFTER_LAST = /(^|\n)(([+-]).*\n\\.*\n( |\3)| .*\n\\.*\n.)/
/** git wants a space after the backslash of "\ No newline at end of file", and twelve bytes in all. */
const SHORT_NO_NEWLINE_MARK = /(^|\n)\\(?! .{9})/

export function formObstacles(tool: Tool, patch: QueuePatch): Obstacle[] {
  const written = WrittenPatch.of(patch)
  const unreadable = whyUnreadable(tool, written)
  if (unreadable) return [unreadable]
  const changes = patch.changes
  const obstacles = [
    ...(tool === 'git' ? [hunkInProse(written), staleMailEncoding(patch)] : [diffInProse(written)]),
    ...dependentDiffs(tool, changes),
  ]
  for (const change of changes) {
    const header = written.headerOf(change)
    const unsupported =
      unsupportedDiff(tool, change, header) ?? (tool === 'git' ? badGitHeader(change, header) : undefined)
    obstacles.push(unsupported)
    if (unsupported) continue
    change.hunks.forEach((hunk, index) => {
      obstacles.push(detachedHunk(tool, written, change, index))
      if (!header.isContextDiff) obstacles.push(damagedHunk(tool, written, hunk))
    })
  }
  return obstacles.filter((obstacle) => obstacle !== undefined)
}

/**
 * Whether the tool would see the same lines in the patch file as qgate parsed. If not, no other check means anything.
 */
export function isReadable(tool: Tool, patch: QueuePatch): boolean {
  return !whyUnreadable(tool, WrittenPatch.of(patch))
}

function whyUnreadable(tool: Tool, written: WrittenPatch): Obstacle | undefined {
  const { packaging, isEmpty, text } = written.patch
  const changes = written.patch.changes
  if (isEmpty) {
    if (tool === 'patch' && text === '' && !packaging) return undefined
    return refuses(1, 'It has no diff.', 'Add its diff, or take it out of the series.')
  }
  switch (packaging) {
    case 'gzip':
      return refuses(1, 'It is compressed with gzip.', 'Store it uncompressed.')
    case 'UTF-16':
      return refuses(1, 'It is saved as UTF-16.', 'Save it as UTF-8.')
    case 'CR line ends':
      return refuses(1, 'Its lines end in CR.', 'Save it with LF line ends.')
    case 'byte-order mark':
      if (changes.every((change) => change.line > 1 || (tool === 'patch' && isSimpleEdit(change)))) {
        return undefined
      }
      return misreads(1, 'A byte-order mark hides its first line.', 'Save it without the mark.')
    case 'encoded mail': {
      const isAsWritten = ({ line, hunks }: Change): boolean =>
        /^(diff --git|---) /.test(written.line(line)) &&
        hunks.every((hunk) => written.bodyOf(hunk) === hunk.body)
      const encoded = changes.find((change) => !isAsWritten(change))
      return encoded && misreads(encoded.line, 'Its diff is in an encoded mail, which only "git am" decodes.')
    }
    case undefined:
      return undefined
  }
}

/** Whether the `+++` line and the hunks say everything, so that GNU patch can do without the diff's first line. */
function isSimpleEdit({ action, paths, from, to }: Change): boolean {
  return action === 'modify' && paths.length === 1 && from.mode === to.mode && to.mode !== LINK
}

/** qgate notices that a mail was decoded long ago. `git am` believes its header, and decodes it again. */
function staleMailEncoding({ headers, text }: QueuePatch): Obstacle | undefined {
  const [mailHeader = ''] = (headers[0] ?? '').split(/\n\r?\n/, 1)
  if (!declaresMime(mailHeader)) return undefined
  const encoding = fieldOf(mailHeader, 'Content-Transfer-Encoding')
  const diffs = text.slice(Math.max(0, text.search(/^(diff -|--- \S)/m)))
  const hasEscapes = /quoted-printable/i.test(encoding) && /=([0-9A-F]{2}|\r?$)/im.test(diffs)
  // Undoing format=flowed takes the space off a context line, and joins a line that ends in a space with the next.
  const hasFlowedLines =
    /flowed/i.test(fieldOf(mailHeader, 'Content-Type')) &&
    /^ (?![ >])|^[+-].* \r?\n[+-]/m.test(diffs) &&
    !text.includes('boundary=')
  if (!/base64/i.test(encoding) && !hasEscapes && !hasFlowedLines) return undefined
  const cause = 'Its header declares an encoding that its diff does not have, so "git am" would garble it.'
  return misreads(1, cause, 'Remove its Content-Transfer-Encoding and Content-Type lines.')
}

function hunkInProse(written: WrittenPatch): Obstacle | undefined {
  for (const line of written.proseLines()) {
    if (!/^@@ -\d+(,\d+)? \+\d+(,\d+)? @@/.test(written.line(line))) continue
    return refuses(
      line,
      'Its message quotes a hunk, which "git apply" takes for a part of the patch.',
      'Indent the quote.',
    )
  }
  return undefined
}

/** GNU patch applies a diff at any indent. A quoted hunk is harmless only while no file has been named above it. */
function diffInProse(written: WrittenPatch): Obstacle | undefined {
  let hasName = false
  let isGitDiff = false
  let previous = 0
  for (const line of written.proseLines()) {
    // A real diff lay between the two lines, and GNU patch forgets the names after each diff.
    if (line > previous + 1) hasName = isGitDiff = false
    previous = line
    const text = written.line(line).replace(INDENT, '')
    isGitDiff ||= text.startsWith('diff --git ')
    hasName ||= isGitDiff || NAMES_FILE.test(text)
    const startsHunk =
      STARTS_HUNK.test(text) || (STARTS_NORMAL_HUNK.test(text) && /^\s*[<>] /.test(written.line(line + 1)))
    if ((hasName && startsHunk) || (isGitDiff && GIT_ACTION.test(text))) {
      const cause = 'It quotes a diff, which GNU patch tries to apply even if it is indented.'
      return misreads(line, cause, 'Put "> " before each quoted line, or remove the quote.')
    }
  }
  return undefined
}

/** Both tools put off some writes until the end of the patch file, so a diff cannot always build on an earlier one. */
function dependentDiffs(tool: Tool, changes: readonly Change[]): Obstacle[] {
  const removed = removedBy(changes)
  const removedFolders = new Set([...removed].flatMap(ancestorsOf))
  const lastWrites = new Map<string, Change>()
  const obstacles: Obstacle[] = []
  for (const change of changes) {
    const { action, paths, line } = change
    const isRenameOrCopy = action === 'rename' || action === 'copy'
    const read = (isRenameOrCopy ? [paths[0]] : paths).find((path) => lastWrites.has(path))
    const earlier = read === undefined ? undefined : lastWrites.get(read)
    if (earlier && !canBuildOn(tool, earlier, change)) {
      obstacles.push(buildsOnEarlierDiff(line, read!))
    }
    if (action === 'delete') continue
    const target = isRenameOrCopy ? paths[1]! : paths[0]
    const replacesFileOrFolder =
      removedFolders.has(target) || ancestorsOf(target).some((folder) => removed.has(folder))
    if (tool === 'patch' && replacesFileOrFolder) {
      obstacles.push(
        refuses(
          line,
          `To make ${quote(target)}, it turns a file into a folder or a folder into a file.`,
          SPLIT_THE_PATCH,
        ),
      )
    }
    for (const path of isRenameOrCopy ? [target] : paths) lastWrites.set(path, change)
  }
  return obstacles
}

/** Whether the tool lets `later` see the file as qgate does, after `earlier` in the same patch file wrote it. */
function canBuildOn(tool: Tool, earlier: Change, later: Change): boolean {
  // The diffs of one commit happen at once, so a copy or a rename reads the old file. Both tools do that for a copy.
  const isSameCommit = earlier.section === later.section
  if (later.action === 'copy') return isSameCommit && earlier.action === 'modify'
  if (later.action === 'rename') return isSameCommit && earlier.action !== 'modify' && tool === 'git'
  if (tool === 'git') return later.action !== 'delete'
  // With -R, GNU patch still takes the diffs from the top down.
  return !later.reverse && (earlier.action === 'modify' || earlier.action === 'create')
}

function unsupportedDiff(tool: Tool, change: Change, header: DiffHeader): Obstacle | undefined {
  const { action, from, to, hunks, line } = change
  const path = quote(change.paths[0])
  if (to.binary && tool === 'patch') {
    return refuses(
      line,
      `The diff of ${path} is binary.`,
      'Let the build copy the file in, or apply the queue with git.',
    )
  }
  if (to.binary && (to.blobId?.length ?? 0) < 40) {
    return refuses(
      line,
      `The binary diff of ${path} lacks full blob ids.`,
      'Make it again with "git diff --binary".',
    )
  }
  if (header.isContextDiff && tool === 'git') {
    return refuses(
      line,
      `The diff of ${path} is a context diff, which git cannot read.`,
      'Make it again with "diff -u".',
    )
  }
  if (action === 'delete' && hunks.length === 0 && !to.binary && !namesEmptyBlob(from.blobId ?? '0')) {
    return refuses(
      line,
      `It deletes ${path} without listing its lines.`,
      'Make it again without "git diff -D".',
    )
  }
  if (action === 'delete' && hunks.length === 0 && !from.blobId && tool === 'patch') {
    return refuses(line, `It deletes the empty file ${path} without an "index" line.`)
  }
  if (header.gitNames === undefined && from.mode !== to.mode) {
    return differs(line, `It sets the mode of ${path} with a property of Subversion, which the tool ignores.`)
  }
  return undefined
}

/** In one of git's diffs, /dev/null and the "new file" or "deleted file" line must come together. */
function badGitHeader(
  { line, paths }: Change,
  { gitNames, lines, oldName, newName }: DiffHeader,
): Obstacle | undefined {
  if (gitNames === undefined) return undefined
  if (lines.length === 1) return refuses(line, `The diff of ${quote(paths[0])} has no "---" and "+++" lines.`)
  const agrees = (name: string | undefined, field: string): boolean => {
    if (name === undefined) return true
    const fieldAt = lines.findIndex((text) => text.startsWith(field))
    const nameAt = lines.findIndex((text) => text.slice('--- '.length) === name)
    const hasFieldAboveName = fieldAt >= 0 && fieldAt < nameAt
    return NULL_DEVICE.test(name) === hasFieldAboveName
  }
  if (agrees(oldName, 'new file mode ') && agrees(newName, 'deleted file mode ')) return undefined
  return refuses(
    line,
    `The header of ${quote(paths[0])} must have a "new file mode" or "deleted file mode" line to go with /dev/null.`,
  )
}

/** Finds stray lines above a hunk. qgate skips them, but they end the diff for git and, below a hunk, for GNU patch. */
function detachedHunk(
  tool: Tool,
  written: WrittenPatch,
  change: Change,
  index: number,
): Obstacle | undefined {
  const { line } = change.hunks[index]!
  const previousEnd =
    change.hunks[index - 1]?.lastLine ?? change.line + written.headerOf(change).lines.length - 1
  if (line === previousEnd + 1 || (tool === 'patch' && index === 0)) return undefined
  const cause = `Spare lines come before hunk ${index + 1} of ${quote(change.paths[0])}`
  const advice = 'Remove those lines.'
  if (tool === 'git') return refuses(previousEnd + 1, `${cause}.`, advice)
  return differs(previousEnd + 1, `${cause}, so GNU patch skips it and all below it.`, advice)
}

/** The damage that editors and mailers do, and that qgate repairs as it reads. */
function damagedHunk(tool: Tool, written: WrittenPatch, hunk: Hunk): Obstacle | undefined {
  const { body, blankTail, lastLine, crlf } = hunk
  if (!/(^|\n)[+-]/.test(body)) return refuses(hunk.line, 'This hunk changes nothing.', 'Remove it.')
  if (LINE_AFTER_LAST.test(body.replaceAll('\r', ''))) {
    return misreads(hunk.line, 'This hunk has lines below one that it marks as the last of the file.')
  }
  // The first character of a last line that has no newline. It is empty if the body ends in one.
  const lastMark = body.charAt(body.lastIndexOf('\n') + 1)
  // GNU patch takes a last line without a newline for a blank one, which gnu-patch-hunks.ts allows for.
  if (lastMark !== '' && lastMark !== '\\' && (tool === 'git' || lastMark === '+' || lastMark === '-')) {
    return lacksFinalNewline(hunk)
  }
  if (blankTail > 0 && (tool === 'git' || lastLine < written.lineCount)) {
    return needsRefresh(hunk, 'This hunk has lost the blank context lines at its end.')
  }
  const lostSpace = tool === 'git' ? /(^|\n)[\t\r]/.test(body) : !crlf && /(^|\n)\r/.test(body)
  if (lostSpace) return needsRefresh(hunk, 'A context line of this hunk has lost its leading space.')
  if (tool === 'git' && SHORT_NO_NEWLINE_MARK.test(body)) {
    // At the end of a hunk, git takes such a line for prose, and gives the file a final newline.
    const cause = 'The "\\ No newline at end of file" line of this hunk is damaged.'
    return { ...needsRefresh(hunk, cause), outcome: 'misreads' }
  }
  return undefined
}
