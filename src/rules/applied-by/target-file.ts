// Checks that the tool would patch the same file as qgate, and would agree on whether a diff creates or deletes it. The
// tools differ in where they end a name that has spaces, and in how they read the date of 1970 that `diff -N` gives an
// absent file.
import { fillsEmptyFile } from '../../patch/apply/apply-change.js'
import type { Tree } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import type { Side } from '../../patch/patch.js'
import { readGitNames, unquote } from '../../patch/read/file-names.js'
import type { Step } from '../../queue/file-groups.js'
import { readable } from '../../text/encoding.js'
import { tidyPath } from '../../text/paths.js'
import { quote } from '../../text/words.js'
import { buildsOnEarlierDiff, differs, refuses, type Obstacle, type Tool } from './obstacle.js'
import { NULL_DEVICE, removedBy, WrittenPatch, type DiffHeader } from './written-patch.js'

const ISO_DATE = / +\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d+)?( [+-]\d\d:?\d\d)?$/
/** git knows the date of an absent file only in this form. */
const EPOCH_FOR_GIT = /\t19(69|70)-\d\d-\d\d \d\d:\d\d:00(\.0+)? [+-]\d\d:?\d\d$/
/** Two names, each of which is quoted or has no space. */
const TWO_WORDS = /^("(\\.|[^"\\])*"|[^ ]+) ("(\\.|[^"\\])*"|[^ ]+)$/
const USE_NULL_DEVICE =
  'Name /dev/null for the side on which the file is absent, and leave out dates of 1970.'
const CORRECT_NAMES = 'Write the name of the file on both its "---" and its "+++" line, with a tab after it.'

/** `tree` has the files as they are before the step is applied. */
export function fileObstacles(tool: Tool, { patch, changes }: Step, tree: Tree): Obstacle[] {
  const written = WrittenPatch.of(patch)
  const removed = removedBy(changes)
  const made = new Set<string>()
  const exists = (path: string): boolean => made.has(path) || tree.file(path) !== undefined
  return changes.flatMap((change) => {
    const { action, paths } = change
    const isRenameOrCopy = action === 'rename' || action === 'copy'
    if (isRenameOrCopy && !tree.file(paths[0])) return buildsOnEarlierDiff(change.line, paths[0])
    const targets = isRenameOrCopy ? paths : [paths.find(exists) ?? paths[0]]
    const path = targets.at(-1)!
    const existed = exists(path) && !(action === 'create' && removed.has(path))
    const diff = {
      change,
      header: written.headerOf(change),
      strip: patch.entry.strip,
      targets,
      path,
      existed,
    }
    made.add(path)
    if (tool === 'git') return wrongNameForGit(diff) ?? wrongActionForGit(diff) ?? []
    return wrongNameForGnuPatch(diff) ?? wrongActionForGnuPatch(diff, tree) ?? []
  })
}

interface DiffToCheck {
  change: Change
  header: DiffHeader
  strip: number
  /** The files that qgate takes the diff to mean: two for a rename or a copy, and otherwise one. */
  targets: readonly string[]
  /** The file that the diff writes, which is the last of `targets`. */
  path: string
  /** Whether that file is there before the diff. */
  existed: boolean
}

function realNamesOf({ oldName, newName }: DiffHeader): string[] {
  return [oldName, newName].filter((name): name is string => name !== undefined && !NULL_DEVICE.test(name))
}

/** The name without the folders that `-p` takes off. Undefined if it has too few. */
function stripped(name: string, strip: number, separator: string | RegExp): string | undefined {
  const parts = readable(name).split(separator)
  return parts.length > strip ? parts.slice(strip).join('/').replace(/\/+/g, '/') : undefined
}

/**
 * For a diff without a `diff --git` line, git takes the `+++` name, whether that file exists or not. It takes the `---`
 * name if the other only adds a suffix to it, as in `f.c` and `f.c.new`.
 */
function wrongNameForGit({ change, header, strip, targets, path }: DiffToCheck): Obstacle | undefined {
  const isGitDiff = header.gitNames !== undefined
  const names = realNamesOf(header).map((written) =>
    stripped(nameAsGitReadsIt(written, isGitDiff), strip, '/'),
  )
  const [first, second = first] = names
  let chosen = names
  if (!isGitDiff) chosen = [first && second?.startsWith(first) ? first : second]
  else if (names.length === 0 && targets.length === 1) chosen = [...change.paths]
  const wrong = chosen.findIndex((name) => name === undefined || !targets.includes(name))
  if (wrong < 0) return undefined
  return refuses(
    change.line,
    `The name of ${quote(path)} would be read as ${quote(chosen[wrong] ?? '')}.`,
    CORRECT_NAMES,
  )
}

/** A name ends at a tab. Without a `diff --git` line, it also ends at spaces that an ISO date follows. */
function nameAsGitReadsIt(written: string, isGitDiff: boolean): string {
  if (written.startsWith('"')) return unquote(written)
  if (written.includes('\t')) return written.slice(0, written.indexOf('\t'))
  return isGitDiff ? written : written.replace(ISO_DATE, '')
}

function wrongActionForGit({ change, header, path, existed }: DiffToCheck): Obstacle | undefined {
  const { action, line, from, to, reverse } = change
  if (action === 'rename' || action === 'copy') return undefined
  const isGitDiff = header.gitNames !== undefined
  const { oldName = '', newName = '' } = header
  const [oldSide, newSide] = reverse ? [to, from] : [from, to]
  const hasField = (field: string): boolean => header.lines.some((text) => text.startsWith(field))
  const hasEpoch = (name: string, { dated1970 }: Side): boolean =>
    !isGitDiff && dated1970 === true && EPOCH_FOR_GIT.test(name)
  const isOldAbsent = hasField('new file') || NULL_DEVICE.test(oldName) || hasEpoch(oldName, oldSide)
  // If both sides are dated 1970, git goes by the `---` line.
  const isNewAbsent =
    hasField('deleted file') ||
    NULL_DEVICE.test(newName) ||
    (hasEpoch(newName, newSide) && !oldSide.dated1970)
  const [creates, deletes] = reverse ? [isNewAbsent, isOldAbsent] : [isOldAbsent, isNewAbsent]

  const advice = USE_NULL_DEVICE
  if (creates && existed) {
    if (action === 'modify') {
      return refuses(line, `git takes the date of 1970 to mean that ${quote(path)} is new.`, advice)
    }
    return refuses(
      line,
      `It creates ${quote(path)}, which exists as an empty file.`,
      'Make it an edit of that file.',
    )
  }
  if (!creates && !existed && (isGitDiff || reverse)) {
    return refuses(line, `Its header does not say that ${quote(path)} is a new file.`)
  }
  if (deletes && action !== 'delete') {
    return refuses(line, `git takes the date of 1970 to mean that ${quote(path)} is deleted.`, advice)
  }
  if (!deletes && action === 'delete') {
    return differs(
      line,
      `git does not read this form of date as a deletion, and leaves ${quote(path)} empty.`,
      advice,
    )
  }
  return undefined
}

/** GNU patch chooses among the names as qgate does, but it ends a name at a space unless a tab follows. */
function wrongNameForGnuPatch({ change, header, strip, targets, path }: DiffToCheck): Obstacle | undefined {
  const written = realNamesOf(header).map(nameAsGnuPatchReadsIt)
  const { gitNames = '' } = header
  if (written.length === 0 && TWO_WORDS.test(gitNames)) written.push(...(readGitNames(gitNames) ?? []))
  const names = written.map((name) => tidyPath(stripped(name, strip, /\/+/) ?? ''))
  if (targets.every((target) => names.includes(target))) return undefined
  if (names.length === 0) {
    const advice = 'Put both names on its "diff --git" line in double quotes.'
    return refuses(
      change.line,
      `GNU patch cannot tell the two names of ${quote(path)} apart, since they hold spaces.`,
      advice,
    )
  }
  const cause = `The name of ${quote(path)} would be read as ${quote(names.at(-1)!)}.`
  return (change.action === 'create' ? differs : refuses)(change.line, cause, CORRECT_NAMES)
}

function nameAsGnuPatchReadsIt(written: string): string {
  if (written.startsWith('"')) return unquote(written)
  return written.includes('\t')
    ? written.slice(0, written.indexOf('\t')).replace(/(?<! ) +$/, '')
    : written.split(' ', 1)[0]!
}

function wrongActionForGnuPatch({ change, header, path }: DiffToCheck, tree: Tree): Obstacle | undefined {
  const { action, from, to, hunks, reverse, line } = change
  const nameAfter = (reverse ? header.oldName : header.newName) ?? ''
  if (action === 'delete' && header.gitNames === undefined && !to.dated1970 && !NULL_DEVICE.test(nameAfter)) {
    return differs(
      line,
      `GNU patch does not read this as a deletion, and leaves ${quote(path)} empty.`,
      USE_NULL_DEVICE,
    )
  }
  if (action !== 'modify' || !tree.file(path)) return undefined
  const endsAtZero = (reverse ? hunks[0]?.oldStart : hunks[0]?.newStart) === 0
  const mistakenFor = (what: string): Obstacle =>
    refuses(
      line,
      `GNU patch takes the date of 1970 to mean that ${quote(path)} is ${what}.`,
      'Remove the dates.',
    )
  if (from.dated1970 && fillsEmptyFile(change)) return mistakenFor('new')
  return to.dated1970 && endsAtZero ? mistakenFor('deleted') : undefined
}
