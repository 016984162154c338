// How much of a patch the source has, wherever in the file and however it is indented. It finds other forms of a patch.
import { remembered } from '../collections.js'
import { isFile, type Source } from '../patch/tree.js'
import type { FileGroup } from '../queue/file-groups.js'
import type { QueuePatch } from '../queue/queue.js'
import { BareLines, type BareHunk, type BareLine } from './bare-lines.js'
import { FEW_LINES } from './hunk-lines.js'

/** Of a patch's longer lines, how many there are, and those that are not as it wants them. */
interface Count {
  of: number
  unmet: string[]
}

export interface Share {
  added: Count
  removed: Count
}

/** A patch with this much of its new lines in the source, or of its old ones gone if it adds none, was most likely taken. */
const ALIKE = 0.6

export class Likeness {
  private readonly shares = new Map<FileGroup, Map<QueuePatch, Share>>()
  private readonly totals = new Map<QueuePatch, Share>()

  constructor(private readonly source: Source) {}

  /** `groups` are all that the patch touches. */
  shareOf(patch: QueuePatch, groups: readonly FileGroup[]): Share {
    return remembered(this.totals, patch, () => this.sum(patch, groups))
  }

  private sum(patch: QueuePatch, groups: readonly FileGroup[]): Share {
    const shares = groups.map((group) =>
      remembered(this.shares, group, () => this.measure(group)).get(patch)!,
    )
    const sum = (side: keyof Share): Count => ({
      of: shares.reduce((total, share) => total + share[side].of, 0),
      unmet: shares.flatMap((share) => share[side].unmet),
    })
    return { added: sum('added'), removed: sum('removed') }
  }

  private measure({ steps, paths }: FileGroup): Map<QueuePatch, Share> {
    const bare = new BareLines()
    const changes = steps.flatMap(({ patch, changes }) =>
      changes.map(({ hunks, reverse }) => ({
        patch,
        reverse,
        hunks: hunks.map((hunk) => bare.ofHunk(hunk)),
      })),
    )
    const files = paths.map((path) => this.source.entry(path)).filter(isFile)
    const present = bare.presentIn(files.map(({ content }) => content))
    // A line that the file had before the patch, or that only the queue gives it, shows nothing about upstream.
    const old = new Uint8Array(bare.count)
    const ours = new Uint8Array(bare.count)
    /** For each line, the last change that keeps, adds or removes it, counted from 1. */
    const metBy = new Int32Array(bare.count)
    const sides = changes.map(({ hunks, reverse }, at) => {
      const [removed, added] = reverse ? (['plus', 'minus'] as const) : (['minus', 'plus'] as const)
      const firstMet = (side: keyof BareHunk, wanted: (line: number) => boolean): BareLine[] => {
        const lines = []
        for (const hunk of hunks) {
          for (const line of hunk[side]) {
            if (metBy[line.number] !== at + 1 && wanted(line.number)) lines.push(line)
            metBy[line.number] = at + 1
          }
        }
        return lines
      }
      for (const hunk of hunks) {
        mark(old, hunk.context)
        mark(old, hunk[removed])
        for (const { number } of hunk.context) metBy[number] = at + 1
      }
      const fresh = firstMet(added, (line) => !old[line])
      const lost = firstMet(removed, () => true)
      const theirs = lost.filter(({ number }) => !ours[number])
      mark(ours, fresh)
      return { fresh, lost, theirs }
    })

    const shares = new Map<QueuePatch, Share>()
    /** Lines that a later patch replaces with some that the source has. */
    const replaced = new Uint8Array(bare.count)
    for (const [at, { patch }] of [...changes.entries()].reverse()) {
      const { added, removed } = remembered(shares, patch, () => ({
        added: { of: 0, unmet: [] },
        removed: { of: 0, unmet: [] },
      }))
      const { fresh, lost, theirs } = sides[at]!
      const lacking = fresh.filter(({ number }) => !present[number] && !replaced[number])
      added.of += fresh.length
      for (const { text } of lacking) added.unmet.push(text)
      removed.of += theirs.length
      // A file that is absent may only have moved.
      for (const { number, text } of theirs)
        if (present[number] || files.length === 0) removed.unmet.push(text)
      if (fresh.length > 0 && 2 * lacking.length <= fresh.length) mark(replaced, lost)
    }
    return shares
  }
}

export function isAlike({ added, removed }: Share): boolean {
  const isMostlyMet = ({ of, unmet }: Count): boolean => of - unmet.length >= ALIKE * of
  if (added.of === 0) return removed.of >= FEW_LINES && isMostlyMet(removed)
  // A line or two can stand elsewhere by chance, so then what they replace must be gone too.
  const mayBeChance = added.of < FEW_LINES && removed.unmet.length > 0
  return isMostlyMet(added) && !mayBeChance
}

function mark(flags: Uint8Array, lines: readonly BareLine[]): void {
  for (const { number } of lines) flags[number] = 1
}
