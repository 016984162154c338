// Merges the rejects of a patch into a tree for `git qpush --merge`, and marks the conflicts as git would. The sides
// have git's names: `base` is what the patch was written for, `ours` is the file as it is, and `theirs` is what the
// patch makes of the base.
import { addTo } from '../../collections.js'
import type { Presence, PresenceCheck } from '../already-applied/presence.js'
import { modeAfter } from '../apply/apply-change.js'
import type { ApplyIssue } from '../apply/apply-issue.js'
import { shapesOf } from '../apply/change-shapes.js'
import type { File, Tree } from '../apply/tree.js'
import { applyBinary } from '../binary.js'
import { LINK, type Mode } from '../patch.js'
import { markConflict, mergeSidesFor, type RejectedHunk, type Texts } from './merge-sides.js'

const MARKER = /(?<=^|\n)([<|>])\1{6}(?= |\r?\n|$)[^\r\n]*|(?<=^|\n)={7}(?=\r?\n|$)/g

/** The three sides of one file. A side is undefined where the file is absent, or its bytes are not known. */
export interface Conflict {
  path: string
  base: File | undefined
  ours: File | undefined
  theirs: File | undefined
  /** The file is not merged as text, and gets no markers. It is binary, or only its mode is in doubt. */
  isBinary: boolean
  /** The source may have a part of the patch in this file already, but that is not certain. */
  mayBeApplied?: boolean
  /** The texts to give git's merge, if they differ from the three sides. */
  toMerge?: Texts
}

export interface MergedRejects {
  /** The conflicts that are left for the user. `isMarked` says whether the file has markers that show it. */
  conflicts: (Conflict & { isMarked: boolean })[]
  /** The parts of the patch that the source is certain to have. */
  leftOut: ApplyIssue[]
}

/** git's three-way merge of texts. */
export type TextMerger = (texts: Texts) => { merged: string; isClean: boolean }

/** Whether a merge can deal with the reject. It must be about a file's content, and not, say, a folder in the way. */
export function canMerge({ kind, change }: ApplyIssue): boolean {
  if (kind === 'exists') return change.action === 'create' || change.action === 'modify'
  if (kind === 'missing') return change.hunks.length > 0 || change.to.binary?.kind === 'literal'
  return ['mismatch', 'leftover', 'other-bytes', 'done', 'already'].includes(kind)
}

/** `tree` has the parts of the patch that apply, and gets the merged files. Every reject must pass `canMerge`. */
export function mergeRejects(
  tree: Tree,
  rejects: readonly ApplyIssue[],
  { patchName, check, mergeTexts }: { patchName: string; check: PresenceCheck; mergeTexts: TextMerger },
): MergedRejects {
  const presences = check.ofRejects(tree, rejects)
  const isCertain = (reject: ApplyIssue): boolean => presences.get(reject)?.answer === 'certain'
  const unsettled = rejects.filter((reject) => !isCertain(reject))
  return {
    conflicts: conflictsIn(tree, unsettled, presences, patchName).flatMap((conflict) =>
      writeMerge(tree, conflict, mergeTexts),
    ),
    leftOut: rejects.filter(isCertain),
  }
}

/** Writes the merged file into the tree, and returns the conflict unless the merge settles it. */
export function writeMerge(
  tree: Tree,
  conflict: Conflict,
  mergeTexts: TextMerger,
): MergedRejects['conflicts'] {
  const { path, base, ours, theirs, isBinary, mayBeApplied, toMerge } = conflict
  const kept = ours ?? theirs ?? { ...base!, content: '' }
  const texts = { base: base?.content ?? '', ours: ours?.content ?? '', theirs: theirs?.content ?? '' }
  const { merged, isClean } =
    isBinary || kept.mode === LINK ? { merged: kept.content, isClean: false } : mergeTexts(toMerge ?? texts)
  // A link cannot be empty, so the link that the patch deletes comes back for the user to remove.
  tree.set(path, { mode: kept.mode, content: kept.mode === LINK ? merged || texts.base : merged })
  if (isClean && ours && theirs && !mayBeApplied) return []
  return [
    { ...conflict, isMarked: conflictMarkersIn(merged).length > conflictMarkersIn(kept.content).length },
  ]
}

/** Returns the lines of the text that look like conflict markers, without their line ends. */
export function conflictMarkersIn(text: string): string[] {
  return text.match(MARKER) ?? []
}

/** One conflict for each file that has rejects. */
function conflictsIn(
  tree: Tree,
  rejects: readonly ApplyIssue[],
  presences: ReadonlyMap<ApplyIssue, Presence>,
  patchName: string,
): Conflict[] {
  const byPath = new Map<string, ApplyIssue[]>()
  for (const reject of rejects) {
    const { action, paths } = reject.change
    const isAtTarget = (action === 'rename' || action === 'copy') && reject.kind !== 'other-bytes'
    addTo(byPath, isAtTarget ? paths[1]! : reject.path, reject)
  }
  return [...byPath].map(([path, issues]) => {
    const ours = tree.file(path) ?? tree.earlier().get(path)
    const hunks = ours && rejectedHunks(issues, presences)
    if (!hunks) return conflictOfWholeFile(path, ours, issues, patchName)
    const { stages, toMerge, hasMarkedConflict } = mergeSidesFor(ours.content, hunks, patchName)
    const base = { content: stages.base, mode: ours.mode }
    const theirs = { content: stages.theirs, mode: ours.mode }
    return { path, base, ours, theirs, isBinary: false, mayBeApplied: hasMarkedConflict, toMerge }
  })
}

/** Undefined unless the rejects are all about lines in a file that is to stay. */
function rejectedHunks(
  rejects: readonly ApplyIssue[],
  presences: ReadonlyMap<ApplyIssue, Presence>,
): RejectedHunk[] | undefined {
  const hunks: RejectedHunk[] = []
  for (const reject of rejects) {
    const { change, kind } = reject
    const presence = presences.get(reject)
    const doubts = {
      mayBeApplied: presence?.answer === 'likely',
      hasLookAlike: presence?.evidence === 'look-alike',
    }
    if (change.action === 'delete' || change.to.binary) return undefined
    if (reject.hunk) hunks.push({ shape: shapesOf(change)[reject.index]!, at: reject.at, ...doubts })
    else if (kind === 'done' && change.action === 'rename' && change.hunks.length > 0) {
      hunks.push(...shapesOf(change).map((shape) => ({ shape, at: shape.start, ...doubts })))
    } else return undefined
  }
  return hunks
}

/** The conflict for a file that the patch creates or deletes, that is binary, or that the source lacks. */
function conflictOfWholeFile(
  path: string,
  ours: File | undefined,
  rejects: readonly ApplyIssue[],
  patchName: string,
): Conflict {
  const { change, kind } = rejects[0]!
  const mayBeApplied = kind === 'done'
  // The file exists with the right content, so only its mode is in doubt.
  if (mayBeApplied && ours && change.action !== 'delete') {
    const theirs = { content: ours.content, mode: modeAfter(change, ours.mode) }
    return { path, base: undefined, ours, theirs, isBinary: true, mayBeApplied }
  }

  const mode: Mode = ours?.mode ?? change.to.mode ?? change.from.mode ?? modeAfter(change, undefined)
  const file = (content: string): File => ({ content, mode })
  const { binary } = change.to
  if (binary && !mayBeApplied) {
    const literal =
      binary.kind === 'literal' && change.action !== 'delete' ? applyBinary('', binary) : undefined
    const theirs = literal === undefined ? undefined : file(literal)
    return { path, base: undefined, ours, theirs, isBinary: true }
  }
  const shapes = [...new Set(rejects.map((reject) => reject.change))].flatMap(shapesOf)
  const before = shapes.map((shape) => shape.before).join('')
  if (mayBeApplied) {
    // The file that the patch deletes is gone, but may only have moved. git would see no conflict, so it is marked
    // here.
    const marked = markConflict({ base: before, ours: '', theirs: '' }, patchName)
    const toMerge = { base: marked, ours: marked, theirs: marked }
    return { path, base: file(before), ours, theirs: undefined, isBinary: false, mayBeApplied, toMerge }
  }
  return {
    path,
    base: kind === 'exists' ? undefined : file(before),
    ours,
    theirs: change.action === 'delete' ? undefined : file(shapes.map((shape) => shape.after).join('')),
    isBinary: false,
  }
}
