// Turns the diffs of a parsed patch into changes to paths of the source, by applying its `-p` and `-R` options.
import { isUtf8 } from 'node:buffer'
import { isAscii, readable } from '../text/encoding.js'
import { baseNameOf, tidyPath, whyUnsafe } from '../text/paths.js'
import { quote } from '../text/words.js'
import { namesEmptyBlob } from './binary.js'
import type { FileDiff, Hunk, ParsedPatch, PatchProblem, Side } from './patch.js'
import type { Shape } from './apply/shape.js'

/** What a patch does to one file, once `-p` and `-R` are taken into account. */
export interface Change {
  action: 'modify' | 'create' | 'delete' | 'rename' | 'copy'
  /** For a rename or copy, the origin and the target. Otherwise the names that the file may have, likeliest first. */
  paths: readonly [string, ...string[]]
  /** The line of the patch file on which its diff starts. */
  line: number
  /** Which of the patch file's mails or changesets has this change, counted from 0. */
  section: number
  /** The file before and after the change. With `-R` these are swapped, but the hunks stay as they were written. */
  from: Side
  to: Side
  hunks: readonly Hunk[]
  /** Whether the hunks must be applied backwards. */
  reverse: boolean
  /** Whether any hunk of the whole patch has context lines. */
  hasContext: boolean
  /**
   * A cache that only apply/change-shapes.ts may use. It depends on `hunks` and `reverse`, so a copy of the change with
   * other values for those must not have it.
   */
  cachedShapes?: readonly Shape[]
}

export interface ResolvedChanges {
  changes: Change[]
  problems: PatchProblem[]
}

/** Why a diff cannot become a change. */
type Refusal = Omit<PatchProblem, 'line'>

/**
 * Returns the patch's changes in the order that they apply, and its problems, including those from parsing. `strip` is
 * the number of `-p`, and `reverse` stands for `-R`.
 */
export function resolveChanges(patch: ParsedPatch, strip: number, reverse: boolean): ResolvedChanges {
  const changes: Change[] = []
  const problems = [...patch.problems]
  const { hasContext } = patch
  for (const diff of reverse ? patch.diffs.toReversed() : patch.diffs) {
    const { line, section, hunks } = diff
    const from = reverse ? diff.new : diff.old
    const to = reverse ? diff.old : diff.new
    const action = diff.move ?? (from.absent ? 'create' : to.absent ? 'delete' : 'modify')
    const paths = (reverse ? whyIrreversible(diff) : undefined) ?? everyPathOf(action, from, to, strip)
    if ('rule' in paths) problems.push({ ...paths, line })
    else changes.push({ action, paths, line, section, from, to, hunks, reverse, hasContext })
  }
  return { changes, problems }
}

/** Returns the change that undoes this one. The change must not be a copy, which has no opposite. */
export function oppositeOf({
  action,
  paths,
  line,
  section,
  from,
  to,
  hunks,
  reverse,
  hasContext,
}: Change): Change {
  return {
    action: action === 'create' ? 'delete' : action === 'delete' ? 'create' : action,
    paths: action === 'rename' ? [paths[1]!, paths[0]] : paths,
    line,
    section,
    from: to,
    to: from,
    hunks,
    reverse: !reverse,
    hasContext,
  }
}

function whyIrreversible({ old, new: newSide, move, hunks }: FileDiff): Refusal | undefined {
  const deletesById = newSide.absent && hunks.length === 0 && old.blobId && !namesEmptyBlob(old.blobId)
  const lacksOldBytes = (newSide.binary ?? deletesById) && !old.binary
  if (move !== 'copy' && !lacksOldBytes) return undefined
  const what = lacksOldBytes ? 'A change that does not hold the old content' : 'A copy'
  return {
    rule: 'unsupported-patch',
    problem: `${what} cannot be applied with -R.`,
    advice: 'Make the patch in the other direction.',
  }
}

/**
 * Returns the paths that a change may mean. A backslash in a name may or may not be Windows' folder separator, so both
 * readings are listed, except for a new file. Which file exists decides between them later.
 */
function everyPathOf(
  action: Change['action'],
  from: Side,
  to: Side,
  strip: number,
): Change['paths'] | Refusal {
  const paths = pathsOf(action, from, to, strip)
  if (!from.otherName && !to.otherName) return paths
  const other = (side: Side): Side => ({ name: side.otherName ?? side.name })
  const others = pathsOf(action, other(from), other(to), strip)
  if ('rule' in paths) return paths.rule === 'malformed-patch' ? others : paths
  if ('rule' in others || action === 'create') return paths
  return [...paths, ...others.filter((path) => !paths.includes(path))]
}

function pathsOf(action: Change['action'], from: Side, to: Side, strip: number): Change['paths'] | Refusal {
  if (action === 'create') return strippedPath(to.name, strip)
  if (action === 'delete') return strippedPath(from.name, strip)
  const moves = action !== 'modify'
  // The names of a rename or copy have no `a/` or `b/`, so there is one folder less to remove.
  const old = strippedPath(from.name, moves ? Math.max(0, strip - 1) : strip)
  const target = strippedPath(to.name, moves ? Math.max(0, strip - 1) : strip)
  // One of the two names is often that of a scratch copy, such as /tmp/f.c, so one usable name is enough.
  if ('rule' in target) return moves || 'rule' in old ? target : old
  if ('rule' in old) return moves ? old : target
  if (moves) return [old[0], target[0]]
  if (old[0] === target[0]) return old
  return isPreferred(target[0], old[0]) ? [target[0], old[0]] : [old[0], target[0]]
}

/** Whether GNU patch prefers `a` to `b`: by fewer folders, then a shorter base name, then a shorter path. */
function isPreferred(a: string, b: string): boolean {
  const depth = a.split('/').length - b.split('/').length
  return (depth || baseNameOf(a).length - baseNameOf(b).length || a.length - b.length) < 0
}

/** Removes `strip` leading folders from a name, as `patch -p` does. A path that is not safe is refused. */
function strippedPath(name: string | undefined, strip: number): [string] | Refusal {
  if (!name) {
    return {
      rule: 'malformed-patch',
      problem: 'This diff does not name its file.',
      advice: 'Make the patch again.',
    }
  }
  if (!isAscii(name) && !isUtf8(Buffer.from(name, 'latin1'))) {
    return {
      rule: 'unsupported-patch',
      problem: `The file name ${quote(readable(name))} is not UTF-8.`,
      advice: 'Rename the file.',
    }
  }
  const whole = readable(name)
  let start = 0
  for (let stripped = 0; stripped < strip; stripped++) {
    start = whole.indexOf('/', start) + 1
    if (start === 0) {
      return {
        rule: 'malformed-patch',
        problem: `${quote(whole)} has too few folders for -p${strip}.`,
        advice: `Put -p${stripped} after the patch's name in the series.`,
        editsSeries: true,
      }
    }
    while (whole.charAt(start) === '/') start++
  }
  const path = tidyPath(whole.slice(start))
  const fault = /(^|\/)\.?$/.test(path) ? 'names no file' : whyUnsafe(path)
  if (!fault) return [path]
  return {
    rule: 'unsafe-path',
    problem: `${quote(path || whole)} ${fault}.`,
    advice: 'A patch may change only files inside the source.',
  }
}
