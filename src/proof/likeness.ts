// How much of a patch the source has, wherever in the file and however it is indented. It finds other forms of a patch.
import { remembered } from '../collections.js'
import { shapesOf } from '../patch/apply-change.js'
import type { Change } from '../patch/changes.js'
import { isFile, type Source } from '../patch/tree.js'
import type { FileGroup } from '../queue/file-groups.js'
import type { QueuePatch } from '../queue/queue.js'
import { withoutCr } from '../text/line-ends.js'
import { FEW_LINES, isTelling, linesOf } from './hunk-lines.js'

/** Of a patch's longer lines, how many there are, and those that are not as it wants them. */
interface Count {
  of: number
  unmet: string[]
}

export interface Share {
  added: Count
  removed: Count
}

/** Shorter lines, white space aside, are too often there by chance. */
const SHORTEST = 6
const SPACES = /[ \t]+/g
/** A patch with this much of its new lines in the source, or of its old ones gone if it adds none, was most likely taken. */
const ALIKE = 0.6

export class Likeness {
  private readonly shares = new Map<FileGroup, Map<QueuePatch, Share>>()

  constructor(private readonly source: Source) {}

  /** `groups` are all that the patch touches. */
  shareOf(patch: QueuePatch, groups: readonly FileGroup[]): Share {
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
    const changes = steps.flatMap(({ patch, changes }) => changes.map((change) => ({ patch, change })))
    const files = paths.map((path) => this.source.entry(path)).filter(isFile)
    const present = new Set(files.flatMap(({ content }) => bareLines(content)))
    // A line that the file had before the patch, or that only the queue gives it, shows nothing about upstream.
    const old = new Set<string>()
    const ours = new Set<string>()
    const sides = changes.map(({ change }) => {
      const shapes = shapesOf(change)
      for (const { before } of shapes) for (const bare of bareLines(before)) old.add(bare)
      const kept = new Set(shapes.flatMap(({ after }) => bareLines(after)))
      const lost = [...sideOf(change, 'removed')].filter(([bare]) => !kept.has(bare))
      const theirs = lost.filter(([bare]) => !ours.has(bare))
      const fresh = [...sideOf(change, 'added')].filter(([bare]) => !old.has(bare))
      for (const [bare] of fresh) ours.add(bare)
      return { fresh, lost, theirs }
    })

    const shares = new Map<QueuePatch, Share>()
    /** Lines that a later patch replaces with some that the source has. */
    const replaced = new Set<string>()
    for (const [at, { patch }] of [...changes.entries()].reverse()) {
      const { added, removed } = remembered(shares, patch, () => ({
        added: { of: 0, unmet: [] },
        removed: { of: 0, unmet: [] },
      }))
      const { fresh, lost, theirs } = sides[at]!
      const lacking = fresh.filter(([bare]) => !present.has(bare) && !replaced.has(bare))
      added.of += fresh.length
      for (const [, line] of lacking) added.unmet.push(line)
      removed.of += theirs.length
      // A file that is absent may only have moved.
      for (const [bare, line] of theirs) if (present.has(bare) || files.length === 0) removed.unmet.push(line)
      if (fresh.length > 0 && 2 * lacking.length <= fresh.length) {
        for (const [bare] of lost) replaced.add(bare)
      }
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

function bareLines(text: string): string[] {
  return withoutCr(text).replace(SPACES, '').split('\n')
}

/** The longer lines, each under its text without white space. */
function sideOf(change: Change, side: 'added' | 'removed'): Map<string, string> {
  const longer = new Map<string, string>()
  for (const hunk of linesOf(change)) {
    for (const line of hunk[side]) {
      const bare = line.length < SHORTEST ? '' : line.replace(SPACES, '')
      if (bare.length >= SHORTEST && isTelling(bare)) longer.set(bare, line)
    }
  }
  return longer
}
