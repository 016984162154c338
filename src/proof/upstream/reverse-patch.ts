// Takes a patch off a tree that may have it. The matcher's best guess is not enough here: any doubt is a no.
import { remembered } from '../../collections.js'
import { applyPatch } from '../../patch/apply/apply-patch.js'
import type { Landing } from '../../patch/apply/apply-hunks.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import type { Change } from '../../patch/changes.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import { EXECUTABLE, REGULAR } from '../../patch/patch.js'
import { splitLines } from '../../patch/apply/shape.js'
import type { Tree } from '../../patch/apply/tree.js'
import type { Step } from '../../queue/file-groups.js'
import { changesOf, type QueuePatch } from '../../queue/queue.js'
import { parentOf } from '../../text/paths.js'
import {
  FEW_LINES,
  hasWordCharacter,
  isWholeFile,
  hunkLinesOf,
  MOST_PLACES,
  type HunkLines,
} from '../../patch/apply/hunk-lines.js'
import { betterStrip } from '../cause/strip.js'

const MOST_FUZZ = 2
const OPPOSITES = { modify: 'modify', create: 'delete', delete: 'create', rename: 'rename' } as const

/** False unless the tree surely has every change of the step. It may then be left half undone. */
export function undo(tree: Tree, { patch, changes }: Step): boolean {
  if (
    changes.some(
      (change) =>
        betterStrip(change, patch.entry.strip, tree.source) !== undefined && !tree.file(change.paths[0]),
    )
  ) {
    return false
  }
  const isSmall = addsFewLines(patch)
  return changes
    .toReversed()
    .every((change) => hasFileOf(tree, change, isSmall) && undoChange(tree, change, isSmall))
}

function addsFewLines(patch: QueuePatch): boolean {
  let count = 0
  for (const change of changesOf(patch)) {
    for (const { added, before } of hunkLinesOf(change)) {
      const old = new Set(before)
      for (const line of added)
        if (hasWordCharacter(line) && !old.has(line) && ++count >= FEW_LINES) return false
    }
  }
  return true
}

/** Whether the file is as the change leaves it, hunks aside. */
function hasFileOf(tree: Tree, change: Change, isSmall: boolean): boolean {
  const { action, paths, from, to } = change
  if (action === 'delete') {
    // A file that is absent with its whole folder may only have moved.
    const folder = parentOf(paths[0])
    if (isSmall && folder !== '' && !tree.isFolder(folder)) return false
  } else if (to.mode !== from.mode && to.mode !== undefined) {
    const file = paths.map((path) => tree.file(path)).findLast(Boolean)
    // Some tools write 100644 for any new file.
    const isGuess = action === 'create' && to.mode === REGULAR && file?.mode === EXECUTABLE
    if (file?.mode !== to.mode && !isGuess) return false
  }
  if (!isWholeFile(change)) return true
  const { mark } = tree
  const issues = applyPatch(tree, [change], 0)
  tree.rollBack(mark)
  return issues[0]?.kind === 'done'
}

function undoChange(tree: Tree, change: Change, isSmall: boolean): boolean {
  const { action, paths, from, to } = change
  if (action === 'copy') return false
  const opposite: Change = {
    ...change,
    action: OPPOSITES[action],
    paths: action === 'rename' ? [paths[1]!, paths[0]] : paths,
    from: to,
    to: from,
    reverse: !change.reverse,
    keptShapes: shapesOf(change).map((shape) => shape.reversed),
  }
  const editsLines = !to.binary && (action === 'rename' || !isWholeFile(change))
  let isSure = true
  const issues = applyPatch(tree, [opposite], isSmall ? 0 : MOST_FUZZ, (_, file, landings) => {
    if (!editsLines || landings.length < change.hunks.length) return
    const known = new Map<string, number[]>()
    const placesOf = (line: string): number[] =>
      remembered(known, line, () => (hasWordCharacter(line) ? file.plain.placesOf(line) : []))
    isSure = landings.every((landing) =>
      isOwnPlace(hunkLinesOf(change)[landing.index]!, landing, placesOf, isSmall),
    )
  })
  return !editsLines || (isSure && !issues.some(isReject))
}

/** Whether the place that has the hunk's result is the one that the hunk was written for. */
function isOwnPlace(
  hunk: HunkLines,
  { start, search }: Landing,
  placesOf: (line: string) => number[],
  isSmall: boolean,
): boolean {
  if (!splitLines(search.wanted).some(hasWordCharacter)) return false
  const elsewhere = (line: string): number[] =>
    placesOf(line).filter((place) => place < start || place >= start + hunk.after.length)
  const addsWords = [...hunk.added].some(hasWordCharacter)
  const isWeak = isSmall || (search.fuzz > 0 && !addsWords)
  if (isWeak && hunk.edits.some(({ removed }) => standsWhole(removed, elsewhere))) return false
  return !hasRival(hunk, elsewhere)
}

function standsWhole(run: readonly string[], placesFor: (line: string) => number[]): boolean {
  let starts: number[] | undefined
  for (const [at, line] of run.entries()) {
    if (!hasWordCharacter(line)) continue
    const possible = new Set(placesFor(line).map((place) => place - at))
    starts = starts?.filter((start) => possible.has(start)) ?? [...possible]
    if (starts.length === 0) return false
  }
  return starts !== undefined
}

/** A rival is a place with half of the hunk's old lines, where its change is still to be made. */
function hasRival({ before, added, removed }: HunkLines, placesFor: (line: string) => number[]): boolean {
  const telling = before.filter(hasWordCharacter)
  const votes = new Map<number, number>()
  const stillOld = new Set<number>()
  before.forEach((line, at) => {
    for (const place of placesFor(line).slice(0, MOST_PLACES)) {
      votes.set(place - at, (votes.get(place - at) ?? 0) + 1)
      if (removed.has(line) && !added.has(line)) stillOld.add(place - at)
    }
  })
  const removesWords = telling.some((line) => removed.has(line) && !added.has(line))
  const fresh = [...added].find(hasWordCharacter)
  const lacksChange = (start: number): boolean =>
    removesWords
      ? stillOld.has(start)
      : !placesFor(fresh ?? '').some((place) => Math.abs(place - start) <= 2 * before.length)
  return [...votes].some(([start, count]) => 2 * count >= telling.length && lacksChange(start))
}
