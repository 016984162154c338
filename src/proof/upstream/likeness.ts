// How much of a patch the source has, wherever in the file and however it is indented. It finds other forms of a patch.
import { addTo, remembered } from '../../collections.js'
import type { Change } from '../../patch/changes.js'
import { isFile, type Source } from '../../patch/apply/tree.js'
import type { FileGroup } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { BareLines, textOf, type BareHunk } from './bare-lines.js'
import { FEW_LINES } from '../../patch/apply/hunk-lines.js'

/** Of a patch's longer lines, how many there are, and how many are not as it wants them. */
interface Count {
  of: number
  unmet: number
  /** The first few of those. */
  examples: () => string[]
}

export interface Share {
  added: Count
  removed: Count
}

/** A patch with this much of its new lines in the source, or of its old ones gone if it adds none, was most likely taken. */
const ALIKE = 0.6
const MOST_EXAMPLES = 3

export class Likeness {
  /** For each change of a patch, the last first. */
  private readonly shares = new Map<FileGroup, Map<QueuePatch, Share[]>>()
  private readonly totals = new Map<QueuePatch, Share>()

  constructor(private readonly source: Source) {}

  /** `groups` are all that the patch touches. */
  shareOf(patch: QueuePatch, groups: readonly FileGroup[]): Share {
    return remembered(this.totals, patch, () => {
      const shares = groups.flatMap((group) =>
        remembered(this.shares, group, () => this.measure(group)).get(patch)!,
      )
      return {
        added: sum(shares.map(({ added }) => added)),
        removed: sum(shares.map(({ removed }) => removed)),
      }
    })
  }

  private measure({ steps, paths }: FileGroup): Map<QueuePatch, Share[]> {
    const bare = new BareLines()
    const changes = steps.flatMap(({ patch, changes }) =>
      changes.map((change) => ({ patch, change, hunks: change.hunks.map((hunk) => bare.ofHunk(hunk)) })),
    )
    const files = paths.map((path) => this.source.entry(path)).filter(isFile)
    const present = bare.presentIn(files.map(({ content }) => content))
    // A line that the file had before the patch, or that only the queue gives it, shows nothing about upstream.
    const old = new Int32Array(bare.count)
    const ours = new Int32Array(bare.count)
    /** For each line, the last change that was seen to have it, counted from 1. */
    const seenIn = new Int32Array(bare.count)
    const sides = changes.map(({ change, hunks }, at) => {
      const { removed, added } = marksOf(change)
      for (const hunk of hunks) {
        flag(old, hunk.context)
        flag(old, hunk[removed])
        flag(seenIn, hunk.context, at + 1)
      }
      const fresh = firstSeen(hunks, added, seenIn, at + 1).filter((line) => !old[line])
      const lost = firstSeen(hunks, removed, seenIn, at + 1)
      const theirs = lost.filter((line) => !ours[line])
      flag(ours, fresh)
      return { fresh, lost, theirs }
    })

    const shares = new Map<QueuePatch, Share[]>()
    /** Lines that a later patch replaces with some that the source has. */
    const replaced = new Int32Array(bare.count)
    for (let at = changes.length - 1; at >= 0; at--) {
      const { patch, change, hunks } = changes[at]!
      const { fresh, lost, theirs } = sides[at]!
      const lacking = fresh.filter((line) => !present[line] && !replaced[line])
      // A file that is absent may only have moved.
      const left = theirs.filter((line) => present[line] === 1 || files.length === 0)
      const { removed, added } = marksOf(change)
      addTo(shares, patch, {
        added: countOf(fresh, lacking, hunks, added),
        removed: countOf(theirs, left, hunks, removed),
      })
      if (fresh.length > 0 && 2 * lacking.length <= fresh.length) flag(replaced, lost)
    }
    return shares
  }
}

export function isAlike({ added, removed }: Share): boolean {
  const isMostlyMet = ({ of, unmet }: Count): boolean => of - unmet >= ALIKE * of
  if (added.of === 0) return removed.of >= FEW_LINES && isMostlyMet(removed)
  // A line or two can stand elsewhere by chance, so then what they replace must be gone too.
  const mayBeChance = added.of < FEW_LINES && removed.unmet > 0
  return isMostlyMet(added) && !mayBeChance
}

type Mark = 'minus' | 'plus'

function marksOf({ reverse }: Change): Record<keyof Share, Mark> {
  return reverse ? { added: 'minus', removed: 'plus' } : { added: 'plus', removed: 'minus' }
}

function flag(flags: Int32Array, lines: readonly number[], value = 1): void {
  for (let at = 0; at < lines.length; at++) flags[lines[at]!] = value
}

/** The lines under a mark that `seenIn` does not have for this `change` yet, each once. */
function firstSeen(hunks: readonly BareHunk[], mark: Mark, seenIn: Int32Array, change: number): number[] {
  const lines: number[] = []
  for (const hunk of hunks) {
    hunk[mark].forEach((line) => {
      if (seenIn[line] !== change) lines.push(line)
      seenIn[line] = change
    })
  }
  return lines
}

function countOf(
  all: readonly number[],
  unmet: readonly number[],
  hunks: readonly BareHunk[],
  mark: Mark,
): Count {
  const first = unmet.slice(0, MOST_EXAMPLES)
  return {
    of: all.length,
    unmet: unmet.length,
    examples: () => first.map((line) => textOf(line, hunks, mark)),
  }
}

function sum(counts: readonly Count[]): Count {
  const telling = counts.filter(({ unmet }) => unmet > 0).slice(0, MOST_EXAMPLES)
  return {
    of: counts.reduce((total, { of }) => total + of, 0),
    unmet: counts.reduce((total, { unmet }) => total + unmet, 0),
    examples: () => telling.flatMap((count) => count.examples()).slice(0, MOST_EXAMPLES),
  }
}
