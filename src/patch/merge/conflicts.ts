// The three sides of each file in which a patch left rejects.
import { addTo } from '../../collections.js'
import { shapesOf } from '../apply/change-shapes.js'
import { applyBinary } from '../binary.js'
import { sidesFor } from './merge-sides.js'
import { isAlreadyApplied, type ApplyIssue } from '../apply/apply-issue.js'
import { REGULAR, type Mode } from '../patch.js'
import type { File, Tree } from '../apply/tree.js'

/** A side is undefined where the file is absent, or its bytes are not known. */
export interface Conflict {
  path: string
  base: File | undefined
  ours: File | undefined
  theirs: File | undefined
  /** Markers cannot show it. */
  isBinary: boolean
}

/** Whether the reject is about a file's content, and not about what kind of thing has its name. */
export function canMerge({ kind, change }: ApplyIssue): boolean {
  if (kind === 'exists') return change.action === 'create' || change.action === 'modify'
  if (kind === 'missing') return change.hunks.length > 0 || change.to.binary?.kind === 'literal'
  return ['mismatch', 'leftover', 'other-bytes', 'done', 'already'].includes(kind)
}

/** `tree` has all of the patch that fits. Every reject must be one that can be merged. */
export function conflictsOf(tree: Tree, rejects: readonly ApplyIssue[]): Conflict[] {
  const byPath = new Map<string, ApplyIssue[]>()
  for (const reject of rejects.filter((each) => !isAlreadyApplied(each))) {
    const { action, paths } = reject.change
    const moved = (action === 'rename' || action === 'copy') && (reject.hunk ?? reject.kind === 'missing')
    addTo(byPath, moved ? paths[1]! : reject.path, reject)
  }
  return [...byPath].map(([path, issues]) =>
    conflictIn(path, tree.file(path) ?? tree.earlier().get(path), issues),
  )
}

function conflictIn(path: string, ours: File | undefined, issues: readonly ApplyIssue[]): Conflict {
  const { change, kind } = issues[0]!
  const mode: Mode = ours?.mode ?? change.to.mode ?? REGULAR
  const file = (content: string | undefined): File | undefined =>
    content === undefined ? undefined : { content, mode }
  const { binary } = change.to
  if (binary) {
    const literal =
      binary.kind === 'literal' && change.action !== 'delete' ? applyBinary('', binary) : undefined
    return { path, base: undefined, ours, theirs: file(literal), isBinary: true }
  }
  if (ours && change.action !== 'delete' && issues.every(({ hunk }) => hunk)) {
    const rejects = issues.flatMap((issue) =>
      issue.hunk ? { shape: shapesOf(issue.change)[issue.index]!, at: issue.at } : [],
    )
    const { base, theirs } = sidesFor(ours.content, rejects)
    return { path, base: file(base), ours, theirs: file(theirs), isBinary: false }
  }
  const shapes = [...new Set(issues.map((issue) => issue.change))].flatMap(shapesOf)
  const side = (name: 'before' | 'after'): File | undefined =>
    file(shapes.map((shape) => shape[name]).join(''))
  return {
    path,
    base: kind === 'exists' ? undefined : side('before'),
    ours,
    theirs: change.action === 'delete' ? undefined : side('after'),
    isBinary: false,
  }
}
