// How much of a patch the source has, wherever in the file and however it is indented. It finds other forms of a patch.
import { remembered } from '../collections.js'
import type { Change } from '../patch/changes.js'
import { splitLines } from '../patch/shape.js'
import { isFile, type Source } from '../patch/tree.js'
import type { FileGroup } from '../queue/file-groups.js'
import type { QueuePatch } from '../queue/queue.js'
import { isTelling, linesOf } from './hunk-lines.js'

export interface Share {
  /** `removed` counts the lines that are gone, for a patch that adds none of its own. */
  side: 'added' | 'removed'
  lines: number
  of: number
}

type Tally = Record<Share['side'], { lines: number; of: number }>

/** Shorter lines, white space aside, are too often there by chance. */
const SHORTEST = 6

export class Likeness {
  private readonly tallies = new Map<FileGroup, Map<QueuePatch, Tally>>()

  constructor(private readonly source: Source) {}

  /** `groups` are all that the patch touches. */
  shareOf(patch: QueuePatch, groups: readonly FileGroup[]): Share {
    const tallies = groups.map((group) =>
      remembered(this.tallies, group, () => this.tally(group)).get(patch)!,
    )
    const side = tallies.some(({ added }) => added.of > 0) ? 'added' : 'removed'
    const sum = (field: 'lines' | 'of'): number =>
      tallies.reduce((total, tally) => total + tally[side][field], 0)
    return { side, lines: sum('lines'), of: sum('of') }
  }

  private tally({ steps }: FileGroup): Map<QueuePatch, Tally> {
    const changes = steps.flatMap(({ patch, changes }) => changes.map((change) => ({ patch, change })))
    const files = [...new Set(changes.flatMap(({ change }) => change.paths))]
      .map((path) => this.source.entry(path))
      .filter(isFile)
    const present = new Set(files.flatMap(({ content }) => wordsOf(splitLines(content))))
    // A line that the file had before the patch does not show that upstream took it.
    const old = new Set<string>()
    const news = changes.map(({ change }) => {
      for (const { before } of linesOf(change)) for (const line of wordsOf(before)) old.add(line)
      return linesOf(change).map(({ added }) => wordsOf(added).filter((line) => !old.has(line)))
    })

    const tallies = new Map<QueuePatch, Tally>()
    /** Lines that a later patch replaces with some that the source has. */
    const replaced = new Set<string>()
    for (const [at, { patch, change }] of [...changes.entries()].reverse()) {
      const { added, removed } = remembered(tallies, patch, () => ({
        added: { lines: 0, of: 0 },
        removed: { lines: 0, of: 0 },
      }))
      const has = (line: string): boolean => present.has(line) || replaced.has(line)
      const fresh = [...new Set(news[at]!.flat())]
      const found = fresh.filter(has).length
      added.of += fresh.length
      added.lines += found
      const lost = lostIn(change)
      removed.of += lost.length
      if (files.length > 0 || change.action === 'delete')
        removed.lines += lost.filter((line) => !present.has(line)).length
      if (found > 0 && 2 * found >= fresh.length) for (const line of lost) replaced.add(line)
    }
    return tallies
  }
}

function wordsOf(lines: Iterable<string>): string[] {
  return Array.from(lines, (line) => line.replace(/[ \t]+/g, '')).filter(
    (line) => line.length >= SHORTEST && isTelling(line),
  )
}

function lostIn(change: Change): string[] {
  const kept = new Set(linesOf(change).flatMap(({ after }) => wordsOf(after)))
  return [...new Set(linesOf(change).flatMap(({ removed }) => wordsOf(removed)))].filter(
    (line) => !kept.has(line),
  )
}
