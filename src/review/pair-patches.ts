// Pairs each patch with its old self on the base, and sorts out how it changed. It reads only the patch files.
import { addTo, longestIncreasingRun } from '../collections.js'
import { patchesByName } from '../gate/compare.js'
import type { PatchChange } from '../gate/review.js'
import { hasWordCharacter } from '../patch/apply/hunk-lines.js'
import { isFullyRead, touchedPaths, type QueuePatch } from '../queue/queue.js'
import { withoutCr } from '../text/line-ends.js'
import { baseNameOf } from '../text/paths.js'
import { ownChangesOf, signatureOf } from './own-changes.js'

/** One patch on both sides. `old` is absent if it was added, and `now` if it was removed. */
export interface PatchPair {
  old?: QueuePatch
  now?: QueuePatch
  /** Absent if its file, name and options are the same. */
  change?: PatchChange
  hasNewGuards: boolean
  isMoved: boolean
}

/** As in git, a file is taken to be renamed if half of it is the same. */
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

/** Today's patches in their order, and then those that were removed. The base's `unchanged` need not be read. */
export function pairPatches(
  base: readonly QueuePatch[],
  head: readonly QueuePatch[],
  unchanged: ReadonlySet<QueuePatch> = new Set(),
): PatchPair[] {
  const [before, after] = [patchesByName(base), patchesByName(head)]
  const removed = new Set([...before.values()].filter(({ entry }) => !after.has(entry.name)))
  const added = [...after.values()].filter(({ entry }) => !before.has(entry.name))
  const renamed = findRenames(removed, added)
  for (const old of renamed.values()) removed.delete(old)

  const pairs = [...after.values()].map((now) =>
    pairOf(before.get(now.entry.name) ?? renamed.get(now), now, unchanged),
  )
  const kept = pairs.filter(({ old }) => old)
  const inOrder = new Set(longestIncreasingRun(kept.map(({ old }) => old!.entry.index)))
  if (inOrder.size < kept.length) kept.forEach((pair, at) => (pair.isMoved = !inOrder.has(at)))
  return [...pairs, ...[...removed].map((old) => pairOf(old, undefined, unchanged))]
}

export function differsFromBase({ change, hasNewGuards, isMoved }: PatchPair): boolean {
  return change !== undefined || hasNewGuards || isMoved
}

export function nameOfPair({ old, now }: PatchPair): string {
  return (now ?? old)!.entry.name
}

/** Whether its file asks for other lines than before. */
export function makesDifferentChange({ change }: PatchPair): boolean {
  return change === 'added' || change === 'removed' || change === 'edited'
}

/** For two versions of a patch that make the same change. */
export function harmlessChangeOf(old: QueuePatch, now: QueuePatch): PatchChange {
  return writtenLinesOf(old).join('') === writtenLinesOf(now).join('') ? 'refreshed' : 'described'
}

function pairOf(
  old: QueuePatch | undefined,
  now: QueuePatch | undefined,
  unchanged: ReadonlySet<QueuePatch>,
): PatchPair {
  if (!old || !now) {
    return { old, now, change: now ? 'added' : 'removed', hasNewGuards: false, isMoved: false }
  }
  const hasNewGuards = old.entry.condition.key !== now.entry.condition.key
  return {
    old,
    now,
    change: changeBetween(old, now, unchanged.has(old) && old.path === now.path),
    hasNewGuards,
    isMoved: false,
  }
}

function changeBetween(old: QueuePatch, now: QueuePatch, isUnchanged: boolean): PatchChange | undefined {
  const [was, is] = [old.entry, now.entry]
  const hasSameOptions = was.strip === is.strip && was.reverse === is.reverse && was.fuzz === is.fuzz
  const isSameFile = isUnchanged || old.text === now.text || asCommitted(old.text) === asCommitted(now.text)
  if (isSameFile && hasSameOptions && isFullyRead(old) === isFullyRead(now)) {
    return was.name === is.name ? undefined : 'renamed'
  }
  const isSameChange = isFullyRead(old) && isFullyRead(now) && signatureOf(old) === signatureOf(now)
  return isSameChange ? harmlessChangeOf(old, now) : 'edited'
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

/** The old self of each added patch that has one: first by the same text, then by the same change, then by likeness. */
function findRenames(
  removed: ReadonlySet<QueuePatch>,
  added: readonly QueuePatch[],
): Map<QueuePatch, QueuePatch> {
  const renamed = new Map<QueuePatch, QueuePatch>()
  if (removed.size === 0 || added.length === 0) return renamed
  const unpaired = new Set([...removed].filter(({ absence }) => !absence))
  const waiting = (): QueuePatch[] => added.filter((now) => !now.absence && !renamed.has(now))
  const pair = (old: QueuePatch, now: QueuePatch): void => {
    if (!renamed.has(now) && unpaired.delete(old)) renamed.set(now, old)
  }
  const keys = [
    ({ contentId }: QueuePatch) => contentId,
    (patch: QueuePatch) => !patch.isEmpty && signatureOf(patch),
  ]
  for (const keyOf of keys) {
    const byKey = new Map<string | false, QueuePatch[]>()
    for (const old of unpaired) addTo(byKey, keyOf(old), old)
    byKey.delete(false)
    for (const now of waiting()) {
      const old = byKey.get(keyOf(now))?.shift()
      if (old) pair(old, now)
    }
  }
  for (const { old, now } of similarPairs([...unpaired], waiting())) pair(old, now)
  return renamed
}

/** The most similar first. Only patches that share a file are compared. */
function similarPairs(
  removed: readonly QueuePatch[],
  added: readonly QueuePatch[],
): { old: QueuePatch; now: QueuePatch }[] {
  const byPath = new Map<string, Traits[]>()
  for (const old of removed.map(traitsOf)) {
    for (const path of touchedPaths([old.patch])) addTo(byPath, path, old)
  }
  const scored = []
  let comparisons = 0
  for (const now of added.map(traitsOf)) {
    const candidates = new Set(touchedPaths([now.patch]).flatMap((path) => byPath.get(path) ?? []))
    if ((comparisons += candidates.size) > MOST_COMPARISONS) break
    for (const old of candidates) {
      const score = renameScore(old, now)
      if (score >= LEAST_SIMILARITY) scored.push({ old: old.patch, now: now.patch, score })
    }
  }
  return scored.sort((a, b) => b.score - a.score)
}

/** A patch that was largely rewritten is still known by its title, if that changed little and it keeps some lines. */
function renameScore(old: Traits, now: Traits): number {
  const ownLines = overlap(old.ownLines, now.ownLines)
  const title = Math.max(overlap(old.name, now.name), overlap(old.subject, now.subject))
  const hasLikeTitle = title === 1 || (title >= LEAST_TITLE_SIMILARITY && ownLines > 0)
  return Math.max(ownLines, overlap(old.allLines, now.allLines)) + (hasLikeTitle ? title : 0)
}

/** What a patch is recognised by. */
interface Traits {
  patch: QueuePatch
  /** The words of its file's name, without the number and the extension. */
  name: Set<string>
  subject: Set<string>
  ownLines: Set<string>
  /** With the context. */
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
