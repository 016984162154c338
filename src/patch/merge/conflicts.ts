// The three sides of each file in which a patch left rejects.
import { addTo } from '../../collections.js'
import { shapesOf } from '../apply/change-shapes.js'
import { applyBinary } from '../binary.js'
import { sidesFor } from './merge-sides.js'
import { isThere, type Misfit } from '../apply/apply-issue.js'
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
export function canMerge({ kind, change }: Misfit): boolean {
  if (kind === 'exists') return change.action === 'create' || change.action === 'modify'
  if (kind === 'missing') return change.hunks.length > 0 || change.to.binary?.kind === 'literal'
  return ['mismatch', 'leftover', 'other-bytes', 'done', 'already'].includes(kind)
}

/** `tree` has all of the patch that fits. Every reject must be one that can be merged. */
export function conflictsOf(tree: Tree, rejects: readonly Misfit[]): Conflict[] {
  const byPath = new Map<string, Misfit[]>()
  for (const reject of rejects.filter((each) => !isThere(each))) {
    const { action, paths } = reject.change
    const moved = (action === 'rename' || action === 'copy') && (reject.hunk ?? reject.kind === 'missing')
    addTo(byPath, moved ? paths[1]! : reject.path, reject)
  }
  return [...byPath].map(([path, misfits]) =>
    conflictIn(path, tree.file(path) ?? tree.earlier().get(path), misfits),
  )
}

function conflictIn(path: string, ours: File | undefined, misfits: readonly Misfit[]): Conflict {
  const { change, kind } = misfits[0]!
  const mode: Mode = ours?.mode ?? change.to.mode ?? REGULAR
  const file = (content: string | undefined): File | undefined =>
    content === undefined ? undefined : { content, mode }
  const { binary } = change.to
  if (binary) {
    const literal =
      binary.kind === 'literal' && change.action !== 'delete' ? applyBinary('', binary) : undefined
    return { path, base: undefined, ours, theirs: file(literal), isBinary: true }
  }
  if (ours && change.action !== 'delete' && misfits.every(({ hunk }) => hunk)) {
    const rejects = misfits.flatMap((misfit) =>
      misfit.hunk ? { shape: shapesOf(misfit.change)[misfit.index]!, at: misfit.at } : [],
    )
    const { base, theirs } = sidesFor(ours.content, rejects)
    return { path, base: file(base), ours, theirs: file(theirs), isBinary: false }
  }
  const shapes = [...new Set(misfits.map((misfit) => misfit.change))].flatMap(shapesOf)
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
