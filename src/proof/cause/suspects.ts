// Picks the patches that are worth an experiment: those that have the lines that a hunk needs.
import { remembered } from '../../collections.js'
import type { ApplyIssue } from '../../patch/apply/apply-issue.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import { hasWordCharacter, isWholeFile, hunkLinesOf, type HunkLines } from '../../patch/apply/hunk-lines.js'

const MOST_SUSPECTS = 12

export class Suspects {
  private readonly rankings = new Map<FileGroup, Ranking>()

  /** The likeliest first. `steps` are some of the group's, in their order. */
  among(steps: readonly Step[], issue: ApplyIssue, group: FileGroup): Step[] {
    if (steps.length === 0) return []
    const hunk = issue.hunk && hunkLinesOf(issue.change)[issue.index]
    const wanted = new Set(steps)
    return remembered(this.rankings, group, () => new Ranking(group.steps))
      .for(hunk)
      .filter((step) => wanted.has(step))
      .slice(0, MOST_SUSPECTS)
  }
}

/** The steps of one group of files. */
class Ranking {
  /** For each telling line that some hunk needs, the hunks that have it, each as the places of its steps. */
  private readonly holders = new Map<string, (readonly number[])[]>()
  private readonly replacesFile: readonly boolean[]
  private readonly known = new Map<HunkLines | undefined, readonly Step[]>()

  constructor(private readonly steps: readonly Step[]) {
    this.replacesFile = steps.map(({ changes }) => changes.some(isWholeFile))
    // The versions of a patch share their hunks.
    const stepsWith = new Map<HunkLines, number[]>()
    steps.forEach(({ changes }, at) => {
      for (const hunk of changes.flatMap(hunkLinesOf)) {
        const places = remembered(stepsWith, hunk, () => [])
        if (!this.replacesFile[at]) places.push(at)
      }
    })
    for (const { before } of stepsWith.keys()) {
      for (const line of before)
        if (!this.holders.has(line) && hasWordCharacter(line)) this.holders.set(line, [])
    }
    for (const [{ before, edits }, places] of stepsWith) {
      this.note(before, places)
      for (const { added } of edits) this.note(added, places)
    }
  }

  /** Those that make or remove the file, then those with the most of the hunk's lines. Of two alike, the later. */
  for(hunk: HunkLines | undefined): readonly Step[] {
    return remembered(this.known, hunk, () => {
      const needed = hunk?.before.filter(hasWordCharacter) ?? []
      const scores = this.scores(needed)
      return [...scores.keys()]
        .filter((at) => scores[at]! > 0 || needed.length === 0)
        .sort((a, b) => scores[b]! - scores[a]! || b - a)
        .map((at) => this.steps[at]!)
    })
  }

  private scores(needed: readonly string[]): number[] {
    const scores = this.replacesFile.map((replaces) =>
      replaces && needed.length > 0 ? needed.length + 1 : 0,
    )
    const lastCounted = scores.map(() => -1)
    needed.forEach((line, index) => {
      for (const places of this.holders.get(line)!) {
        for (const at of places) {
          if (lastCounted[at] !== index) scores[at]!++
          lastCounted[at] = index
        }
      }
    })
    return scores
  }

  private note(lines: readonly string[], places: readonly number[]): void {
    for (const line of lines) {
      const holders = this.holders.get(line)
      if (holders && holders.at(-1) !== places) holders.push(places)
    }
  }
}
