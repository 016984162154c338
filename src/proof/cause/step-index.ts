// Finds the patches of a file that share lines with a hunk. A file may have thousands of patches, so they are indexed
// by line, and not compared with the hunk one by one.
import { addTo, remembered } from '../../collections.js'
import type { ApplyIssue } from '../../patch/apply/apply-issue.js'
import { hasWordCharacter, hunkLinesOf, isWholeFile, type HunkLines } from '../../patch/apply/hunk-lines.js'
import type { Change } from '../../patch/changes.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import { isFullyRead, type QueuePatch } from '../../queue/queue.js'

const indexes = new WeakMap<FileGroup, StepIndex>()

/** The steps of one group of files, by the lines that they have. */
export class StepIndex {
  private readonly stepsByPatch: ReadonlyMap<QueuePatch, Step>
  /** The steps that create, delete, move or replace a file, from last to first. */
  private readonly wholeFileSteps: readonly Step[]
  /** The steps that can affect another step without sharing a line with it. */
  private readonly alwaysRelated: readonly Step[]
  /** Whether some patch could not be read, so that what it would have done is unknown. */
  readonly hasUnread: boolean
  private cachedByLine: StepsByLine | undefined
  private readonly relatedSteps = new Map<Change, readonly Step[]>()
  private readonly rankings = new Map<HunkLines | undefined, readonly Step[]>()

  static of(group: FileGroup): StepIndex {
    return remembered(indexes, group, ({ steps }) => new StepIndex(steps))
  }

  private constructor(private readonly steps: readonly Step[]) {
    this.stepsByPatch = new Map(steps.map((step) => [step.patch, step]))
    this.wholeFileSteps = steps.filter(({ changes }) => changes.some(mayReplaceFile)).reverse()
    this.hasUnread = steps.some(({ patch }) => !isFullyRead(patch))
    this.alwaysRelated = steps.filter(
      ({ patch, changes }) =>
        !isFullyRead(patch) || changes.some((each) => mayReplaceFile(each) || setsMode(each)),
    )
  }

  stepOf(patch: QueuePatch): Step | undefined {
    return this.stepsByPatch.get(patch)
  }

  /**
   * The steps that may cause the issue, the likeliest first: those that create or delete the file, and then those that
   * have the most of the hunk's lines. Of two that are as likely, the later one comes first.
   */
  suspectsFor(issue: ApplyIssue): readonly Step[] {
    if (issue.kind === 'missing') return this.wholeFileSteps
    const hunk = issue.hunk && hunkLinesOf(issue.change)[issue.index]
    return remembered(this.rankings, hunk, () => {
      const needed = hunk?.before.filter(hasWordCharacter) ?? []
      if (needed.length === 0) return this.steps.toReversed()
      const scores = new Map<Step, number>()
      const score = (step: Step): unknown => scores.set(step, (scores.get(step) ?? 0) + 1)
      for (const line of needed) this.byLine.withLine(line).forEach(score)
      for (const step of this.wholeFileSteps) scores.set(step, needed.length + 1)
      return [...scores.keys()].sort((a, b) => scores.get(b)! - scores.get(a)! || bySeries(b, a))
    })
  }

  /** In series order, every step on which the changes could build, or which they could revert. */
  relatedTo(changes: readonly Change[]): readonly Step[] {
    const lists = changes.map((change) =>
      remembered(this.relatedSteps, change, () => this.findRelated(change)),
    )
    return lists.length === 1 ? lists[0]! : [...new Set(lists.flat())].sort(bySeries)
  }

  private findRelated(change: Change): readonly Step[] {
    if (isWholeFile(change)) return this.steps
    const related = new Set(this.alwaysRelated)
    for (const hunk of hunkLinesOf(change)) {
      for (const step of this.byLine.sharingLinesWith(hunk)) related.add(step)
    }
    return [...related].sort(bySeries)
  }

  private get byLine(): StepsByLine {
    return (this.cachedByLine ??= new StepsByLine(this.steps))
  }
}

/**
 * Several versions of one patch share most of their hunks, so the index goes from a line to hunks, and from there to
 * steps.
 */
class StepsByLine {
  private readonly hunksByLine = new Map<string, HunkLines[]>()
  private readonly stepsByHunk = new Map<HunkLines, Step[]>()
  private readonly stepsByLine = new Map<string, readonly Step[]>()
  private readonly sharing = new Map<HunkLines, ReadonlySet<Step>>()

  constructor(steps: readonly Step[]) {
    for (const step of steps) {
      // A step that creates the file is related to every other anyway, and its one hunk may be very long.
      const edits = step.changes.filter(({ action }) => action !== 'create')
      for (const hunk of edits.flatMap(hunkLinesOf)) addTo(this.stepsByHunk, hunk, step)
    }
    // Only a line that some hunk has on its old side can tie two hunks together.
    for (const { before } of this.stepsByHunk.keys()) {
      for (const line of before) {
        if (!this.hunksByLine.has(line) && hasWordCharacter(line)) this.hunksByLine.set(line, [])
      }
    }
    for (const hunk of this.stepsByHunk.keys()) {
      this.forEachLineOf(hunk, (hunks) => {
        if (hunks.at(-1) !== hunk) hunks.push(hunk)
      })
    }
  }

  withLine(line: string): readonly Step[] {
    return remembered(this.stepsByLine, line, () => [...this.stepsOf(this.hunksByLine.get(line) ?? [])])
  }

  sharingLinesWith(hunk: HunkLines): ReadonlySet<Step> {
    return remembered(this.sharing, hunk, () => {
      const others = new Set<HunkLines>()
      this.forEachLineOf(hunk, (hunks) => hunks.forEach((other) => others.add(other)))
      return this.stepsOf(others)
    })
  }

  /** For each old and new line of the hunk that is in the index, calls `visit` with the hunks that have that line. */
  private forEachLineOf({ before, edits }: HunkLines, visit: (hunks: HunkLines[]) => void): void {
    for (const lines of [before, ...edits.map(({ added }) => added)]) {
      for (const line of lines) {
        const hunks = this.hunksByLine.get(line)
        if (hunks) visit(hunks)
      }
    }
  }

  private stepsOf(hunks: Iterable<HunkLines>): Set<Step> {
    const steps = new Set<Step>()
    for (const hunk of hunks) for (const step of this.stepsByHunk.get(hunk)!) steps.add(step)
    return steps
  }
}

export function setsMode({ from, to }: Change): boolean {
  return from.mode !== to.mode && from.mode !== undefined
}

/** Some tools mark a deleted file only by dating it 1970. */
function mayReplaceFile(change: Change): boolean {
  return isWholeFile(change) || change.to.dated1970 === true
}

export function bySeries(a: Step, b: Step): number {
  return a.patch.entry.index - b.patch.entry.index
}
