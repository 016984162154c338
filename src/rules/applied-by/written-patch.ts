// Gives the lines of a patch file just as they are written. qgate's parser repairs much that other tools do not, so the
// checks in this folder cannot go by the parsed patch alone.
import { remembered } from '../../collections.js'
import type { Change } from '../../patch/changes.js'
import type { Hunk } from '../../patch/patch.js'
import type { Lines } from '../../patch/pieces/lines.js'
import { linesOfPatch, type QueuePatch } from '../../queue/queue.js'

/** Matches the name on a `---` or `+++` line that says that the file is absent. */
export const NULL_DEVICE = /^\/dev\/null(\s|$)/
const DIFF_HEADER_LINE = /^(index |old |new |deleted |rename |copy |(dis)?similarity |--- |\+\+\+ )/

/** The lines above a file's hunks. */
export interface DiffHeader {
  lines: string[]
  /** What follows `diff --git `, if it is one of git's diffs. */
  gitNames?: string
  /** What follows `--- ` and `+++ `, or `*** ` and `--- ` in a context diff. */
  oldName?: string
  newName?: string
  isContextDiff: boolean
}

export class WrittenPatch {
  private static readonly known = new WeakMap<QueuePatch, WrittenPatch>()
  private readonly lines: Lines
  private readonly diffStarts: ReadonlySet<number>
  private readonly headers = new Map<Change, DiffHeader>()

  private constructor(readonly patch: QueuePatch) {
    this.lines = linesOfPatch(patch)
    this.diffStarts = new Set(patch.changes.map(({ line }) => line))
  }

  static of(patch: QueuePatch): WrittenPatch {
    return remembered(WrittenPatch.known, patch, () => new WrittenPatch(patch))
  }

  get lineCount(): number {
    return this.lines.count
  }

  /** One line of the patch file, without its line end. Lines count from 1. */
  line(line: number): string {
    return this.lines.slice(line - 1, line).replace(/\r?\n$/, '')
  }

  /** The file's text below the hunk's `@@` line, up to its end. */
  bodyOf({ line, lastLine }: Hunk): string {
    return this.lines.slice(line, lastLine)
  }

  headerOf(change: Change): DiffHeader {
    return remembered(this.headers, change, () => {
      const lines = [this.line(change.line)]
      const isGitDiff = lines[0]!.startsWith('diff --git ')
      for (let at = change.line + 1; !this.diffStarts.has(at) && DIFF_HEADER_LINE.test(this.line(at)); at++) {
        if (isGitDiff || lines.length < 2) lines.push(this.line(at))
      }
      const after = (prefix: string): string | undefined =>
        lines.find((line) => line.startsWith(prefix))?.slice(prefix.length)
      const isContextDiff = lines[0]!.startsWith('*** ')
      const [oldName, newName] = isContextDiff
        ? [after('*** '), after('--- ')]
        : [after('--- '), after('+++ ')]
      return { lines, gitNames: after('diff --git '), oldName, newName, isContextDiff }
    })
  }

  /** The numbers of the lines that lie outside every diff. Stray lines above a hunk count as inside its diff. */
  *proseLines(): Generator<number> {
    let next = 1
    for (const change of this.patch.changes.toSorted((a, b) => a.line - b.line)) {
      while (next < change.line) yield next++
      next = (change.hunks.at(-1)?.lastLine ?? change.line + this.headerOf(change).lines.length - 1) + 1
    }
    while (next <= this.lineCount) yield next++
  }
}

/** The paths that the changes delete or rename. */
export function removedBy(changes: readonly Change[]): Set<string> {
  return new Set(
    changes.filter(({ action }) => action === 'delete' || action === 'rename').map(({ paths }) => paths[0]),
  )
}
