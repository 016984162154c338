import { isUtf8 } from 'node:buffer'
import { isAscii, readable } from '../text/encoding.js'
import { baseNameOf, tidyPath, whyUnsafe } from '../text/paths.js'
import { quote } from '../text/words.js'
import { namesEmptyBlob } from './binary.js'
import {
  sideNamed,
  type FileDiff,
  type Hunk,
  type ParsedPatch,
  type PatchProblem,
  type Side,
} from './patch.js'
import type { Shape } from './apply/shape.js'

/** What a patch does to one file, once `-p` and `-R` are taken into account. */
export interface Change {
  action: 'modify' | 'create' | 'delete' | 'rename' | 'copy'
  /** For a rename or copy, the origin and the target. Otherwise the names that the file may have, best first. */
  paths: readonly [string, ...string[]]
  line: number
  section: number
  from: Side
  to: Side
  hunks: readonly Hunk[]
  reverse: boolean
  /** Its patch was made with context lines. */
  hasContext: boolean
  /** Ask `shapesOf`. */
  keptShapes: readonly Shape[] | undefined
}

export interface Resolved {
  changes: Change[]
  problems: PatchProblem[]
}

type Place = Pick<Change, 'from' | 'to'> & { paths: Change['paths'] | Refusal }

/** By the name that a diff gives. Most patches of a long queue edit the same few files, and can share all but hunks. */
export type KnownEdits = Map<string, Place & { strip: number }>

export function resolveChanges(
  patch: ParsedPatch,
  strip: number,
  reverse: boolean,
  known?: KnownEdits,
): Resolved {
  const resolved: Resolved = { changes: [], problems: [...patch.problems] }
  for (const diff of reverse ? patch.diffs.toReversed() : patch.diffs) {
    const { line, section } = diff
    // A copy has no spare room, which adds up over a long queue.
    const hunks = diff.hunks.slice()
    const before = reverse ? diff.new : diff.old
    const after = reverse ? diff.old : diff.new
    const action = diff.move ?? (before.absent ? 'create' : after.absent ? 'delete' : 'modify')
    const { from, to, paths } =
      known && action === 'modify' && isPlain(before) && isPlain(after)
        ? knownEdit(before, after, strip, known)
        : {
            from: before,
            to: after,
            paths: (reverse ? whyIrreversible(diff) : undefined) ?? everyPathOf(action, before, after, strip),
          }
    if ('rule' in paths) resolved.problems.push({ ...paths, line })
    else {
      resolved.changes.push({
        action,
        paths,
        line,
        section,
        from,
        to,
        hunks,
        reverse,
        hasContext: patch.hasContext,
        keptShapes: undefined,
      })
    }
  }
  return resolved
}

type Refusal = Omit<PatchProblem, 'line'>

function whyIrreversible({ old, new: fresh, move, hunks }: FileDiff): Refusal | undefined {
  const deletesUnseen = fresh.absent && hunks.length === 0 && old.blobId && !namesEmptyBlob(old.blobId)
  const lacksOldBytes = (fresh.binary ?? deletesUnseen) && !old.binary
  if (move !== 'copy' && !lacksOldBytes) return undefined
  const what = lacksOldBytes ? 'A change that does not hold the old content' : 'A copy'
  return {
    rule: 'unsupported-patch',
    message: `${what} cannot be applied with -R. Make the patch in the other direction.`,
  }
}

/** It has only a name, a mode and a blob id, which an edit of lines does not need. */
function isPlain(side: Side): boolean {
  return side.name !== undefined && !side.otherName && !side.absent && !side.binary && !side.dated1970
}

function knownEdit(from: Side, to: Side, strip: number, known: KnownEdits): Place {
  const seen = known.get(to.name!)
  const isSame = seen?.from.name === from.name && seen?.from.mode === from.mode && seen?.to.mode === to.mode
  if (isSame && seen?.strip === strip) return seen
  const [old, fresh] = [copyOf(from), copyOf(to)]
  const edit = { from: old, to: fresh, paths: pathsOf('modify', old, fresh, strip), strip }
  known.set(fresh.name!, edit)
  return edit
}

/** Its name is a slice, which would keep the whole patch in memory. */
function copyOf({ name, mode }: Side): Side {
  return sideNamed(Buffer.from(name!, 'latin1').toString('latin1'), mode)
}

/** Where a backslash can be read in two ways, the file that exists decides. */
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
  if (action === 'create') return onePath(to.name, strip)
  if (action === 'delete') return onePath(from.name, strip)
  const moves = action !== 'modify'
  const old = onePath(from.name, moves ? Math.max(0, strip - 1) : strip)
  const fresh = onePath(to.name, moves ? Math.max(0, strip - 1) : strip)
  // One name of a plain diff is often a scratch copy somewhere else, so the other is enough.
  if ('rule' in fresh) return moves || 'rule' in old ? fresh : old
  if ('rule' in old) return moves ? old : fresh
  if (moves) return [old[0], fresh[0]]
  if (old[0] === fresh[0]) return old
  return isPlainer(fresh[0], old[0]) ? [fresh[0], old[0]] : [old[0], fresh[0]]
}

/** GNU patch's order among names: fewest folders, then the shortest base name, then the shortest name. */
function isPlainer(a: string, b: string): boolean {
  const depth = a.split('/').length - b.split('/').length
  return (depth || baseNameOf(a).length - baseNameOf(b).length || a.length - b.length) < 0
}

function onePath(name: string | undefined, strip: number): [string] | Refusal {
  if (!name) {
    return { rule: 'malformed-patch', message: 'This diff does not name its file. Make the patch again.' }
  }
  if (!isAscii(name) && !isUtf8(Buffer.from(name, 'latin1'))) {
    return {
      rule: 'unsupported-patch',
      message: `The file name ${quote(readable(name))} is not UTF-8. Rename the file.`,
    }
  }
  const whole = readable(name)
  let start = 0
  for (let stripped = 0; stripped < strip; stripped++) {
    start = whole.indexOf('/', start) + 1
    if (start === 0) {
      const message = `${quote(whole)} has too few folders for -p${strip}. Put -p${stripped} after the patch's name in the series.`
      return { rule: 'malformed-patch', message }
    }
    while (whole.charAt(start) === '/') start++
  }
  const path = tidyPath(whole.slice(start))
  const fault = /(^|\/)\.?$/.test(path) ? 'names no file' : whyUnsafe(path)
  if (!fault) return [path]
  return {
    rule: 'unsafe-path',
    message: `${quote(path || whole)} ${fault}. A patch may change only files inside the source.`,
  }
}
