// Pairs each patch with its version in the base, and works out how it changed. It reads only the patch files.
import { addTo, longestIncreasingRun } from '../collections.js'
import { patchesByName } from '../gate/compare.js'
import type { PatchChange } from '../gate/review.js'
import { hasWordCharacter } from '../patch/apply/hunk-lines.js'
import { isFullyRead, touchedPaths, type QueuePatch } from '../queue/queue.js'
import { withoutCr } from '../text/line-ends.js'
import { baseNameOf } from '../text/paths.js'
import { ownChangesOf, signatureOf } from './own-changes.js'

/** One patch on both sides. `base` is absent if it was added, and `head` if it was removed. */
export interface PatchPair {
  base?: QueuePatch
  head?: QueuePatch
  /** Absent if its file, name and options are the same. */
  change?: PatchChange
  hasNewGuards: boolean
  isMoved: boolean
}

/** The least `renameScore` of a rename. As in git, it is enough that half of the lines are the same. */
const LEAST_SIMILARITY = 0.5
const LEAST_TITLE_SIMILARITY = 0.7
/** Past so many comparisons, patches that were both renamed and edited count as removed and added. */
const MOST_COMPARISONS = 250_000

/** The lines of a header that a tool rewrites on every refresh. */
const GENERATED_LINE = new RegExp(
  [
    /(From|commit|# Node ID|# Parent) +[0-9a-f]{7,}( .*)?/,
    / \S.* \| +(\d+ ?[-+!]*|Bin.*)/,
    / \d+ files? changed.*/,
    / (create mode|delete mode|mode change) \d{6} .*/,
    / (rename|copy|rewrite) .* \(\d+%\)/,
    /---|={10,}|Index: .*|diff -.*|index [0-9a-f]+\.\..*|/,
  ]
    .map(({ source }) => `^(?:${source})$`)
    .join('|'),
)

/**
 * Gives the head's patches in their order, and then those that were removed. `unchanged` are the base's patches whose
 * files are known to be the same in the head, so that their text need not be compared.
 */
export function pairPatches(
  basePatches: readonly QueuePatch[],
  headPatches: readonly QueuePatch[],
  unchanged: ReadonlySet<QueuePatch> = new Set(),
): PatchPair[] {
  const [before, after] = [patchesByName(basePatches), patchesByName(headPatches)]
  const removed = new Set([...before.values()].filter(({ entry }) => !after.has(entry.name)))
  const added = [...after.values()].filter(({ entry }) => !before.has(entry.name))
  const renamed = findRenames(removed, added)
  for (const base of renamed.values()) removed.delete(base)

  const pairs = [...after.values()].map((head) =>
    pairOf(before.get(head.entry.name) ?? renamed.get(head), head, unchanged),
  )
  const kept = pairs.filter(({ base }) => base)
  const inOrder = new Set(longestIncreasingRun(kept.map(({ base }) => base!.entry.index)))
  if (inOrder.size < kept.length) kept.forEach((pair, at) => (pair.isMoved = !inOrder.has(at)))
  return [...pairs, ...[...removed].map((base) => pairOf(base, undefined, unchanged))]
}

export function differsFromBase({ change, hasNewGuards, isMoved }: PatchPair): boolean {
  return change !== undefined || hasNewGuards || isMoved
}

export function nameOfPair({ base, head }: PatchPair): string {
  return (head ?? base)!.entry.name
}

/** Whether the patch adds or removes other lines than it did in the base. */
export function makesDifferentChange({ change }: PatchPair): boolean {
  return change === 'added' || change === 'removed' || change === 'edited'
}

/** Says how two versions of a patch differ, given that they make the same change. */
export function harmlessChangeOf(base: QueuePatch, head: QueuePatch): PatchChange {
  return writtenLinesOf(base).join('') === writtenLinesOf(head).join('') ? 'refreshed' : 'described'
}

function pairOf(
  base: QueuePatch | undefined,
  head: QueuePatch | undefined,
  unchanged: ReadonlySet<QueuePatch>,
): PatchPair {
  if (!base || !head) {
    return { base, head, change: head ? 'added' : 'removed', hasNewGuards: false, isMoved: false }
  }
  const hasNewGuards = base.entry.condition.key !== head.entry.condition.key
  return { base, head, change: changeBetween(base, head, unchanged), hasNewGuards, isMoved: false }
}

function changeBetween(
  base: QueuePatch,
  head: QueuePatch,
  unchanged: ReadonlySet<QueuePatch>,
): PatchChange | undefined {
  const hasSameOptions = (['strip', 'reverse', 'fuzz'] as const).every(
    (key) => base.entry[key] === head.entry[key],
  )
  const isUnchanged = unchanged.has(base) && base.path === head.path
  const isSameFile =
    isUnchanged || base.text === head.text || asCommitted(base.text) === asCommitted(head.text)
  if (isSameFile && hasSameOptions && isFullyRead(base) === isFullyRead(head)) {
    return base.entry.name === head.entry.name ? undefined : 'renamed'
  }
  const isSameChange = isFullyRead(base) && isFullyRead(head) && signatureOf(base) === signatureOf(head)
  return isSameChange ? harmlessChangeOf(base, head) : 'edited'
}

/** A checkout may turn every line end into CRLF. A CR on some lines only is part of the change. */
function asCommitted(text: string): string {
  return /(?<!\r)\n/.test(text) ? text : withoutCr(text)
}

/** The lines of the patch's header that a person wrote, each with a line end. Blank ones are left out. */
export function writtenLinesOf({ headers }: QueuePatch): string[] {
  return headers
    .flatMap((header) => header.split('\n'))
    .map((line) => line.trimEnd())
    .filter((line) => !GENERATED_LINE.test(line))
    .map((line) => `${line}\n`)
}

/**
 * Maps each added patch to the removed one that it was renamed from, if any. Patches are matched first by the same
 * text, then by the same added and removed lines, and last by similarity.
 */
function findRenames(
  removed: ReadonlySet<QueuePatch>,
  added: readonly QueuePatch[],
): Map<QueuePatch, QueuePatch> {
  const renamed = new Map<QueuePatch, QueuePatch>()
  if (removed.size === 0 || added.length === 0) return renamed
  const unpaired = new Set([...removed].filter(({ absence }) => !absence))
  const waiting = (): QueuePatch[] => added.filter((head) => !head.absence && !renamed.has(head))
  const pair = (base: QueuePatch, head: QueuePatch): void => {
    if (!renamed.has(head) && unpaired.delete(base)) renamed.set(head, base)
  }
  const keys = [
    ({ contentId }: QueuePatch) => contentId,
    (patch: QueuePatch) => !patch.isEmpty && signatureOf(patch),
  ]
  for (const keyOf of keys) {
    const byKey = new Map<string | false, QueuePatch[]>()
    for (const base of unpaired) addTo(byKey, keyOf(base), base)
    byKey.delete(false)
    for (const head of waiting()) {
      const base = byKey.get(keyOf(head))?.shift()
      if (base) pair(base, head)
    }
  }
  for (const { base, head } of similarPairs([...unpaired], waiting())) pair(base, head)
  return renamed
}

/**
 * The pairs that are similar enough to be a rename, with the most similar first. Only patches that share a file are
 * compared.
 */
function similarPairs(
  removed: readonly QueuePatch[],
  added: readonly QueuePatch[],
): { base: QueuePatch; head: QueuePatch }[] {
  const byPath = new Map<string, Traits[]>()
  for (const base of removed.map(traitsOf)) {
    for (const path of touchedPaths([base.patch])) addTo(byPath, path, base)
  }
  const scored = []
  let comparisons = 0
  for (const head of added.map(traitsOf)) {
    const candidates = new Set(touchedPaths([head.patch]).flatMap((path) => byPath.get(path) ?? []))
    if ((comparisons += candidates.size) > MOST_COMPARISONS) break
    for (const base of candidates) {
      const score = renameScore(base, head)
      if (score >= LEAST_SIMILARITY) scored.push({ base: base.patch, head: head.patch, score })
    }
  }
  return scored.sort((a, b) => b.score - a.score)
}

/** A largely rewritten patch is still known by its title: the same one, or a similar one if it keeps some lines. */
function renameScore(base: Traits, head: Traits): number {
  const ownLines = overlap(base.ownLines, head.ownLines)
  const title = Math.max(overlap(base.name, head.name), overlap(base.subject, head.subject))
  const hasLikeTitle = title === 1 || (title >= LEAST_TITLE_SIMILARITY && ownLines > 0)
  return Math.max(ownLines, overlap(base.allLines, head.allLines)) + (hasLikeTitle ? title : 0)
}

/** What a patch is recognised by. */
interface Traits {
  patch: QueuePatch
  /** The words of its file's name, without the number and the extension. */
  name: Set<string>
  subject: Set<string>
  /** The lines that it adds and removes. */
  ownLines: Set<string>
  /** Those lines and the context. */
  allLines: Set<string>
}

function traitsOf(patch: QueuePatch): Traits {
  const stem = baseNameOf(patch.entry.name).replace(/^\d+[-_]?|\.\w+$/g, '')
  const subject = /^Subject: (?:\[[^\]]*\] *)?(.*(?:\r?\n[ \t].*)*)/m.exec(patch.headers[0] ?? '')?.[1]
  const hunkLines = patch.changes.flatMap(({ hunks }) => hunks.flatMap(({ body }) => body.split(/\r?\n/)))
  return {
    patch,
    name: new Set(stem.match(/[a-z\d]+/gi)),
    subject: new Set(subject?.match(/[a-z\d]+/gi)),
    ownLines: new Set([...ownChangesOf(patch).values()].flat().filter(hasWordCharacter)),
    allLines: new Set(hunkLines.filter(hasWordCharacter)),
  }
}

/** From 0 for nothing in common to 1 for the same items. */
function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0
  for (const line of a) if (b.has(line)) shared++
  return shared === 0 ? 0 : (2 * shared) / (a.size + b.size)
}
