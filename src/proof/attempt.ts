import { addTo } from '../collections.js'
import { shapesOf, type Note } from '../patch/apply-change.js'
import { applyPatch } from '../patch/apply-patch.js'
import type { Change } from '../patch/changes.js'
import { splitLines } from '../patch/shape.js'
import { Tree, type Source } from '../patch/tree.js'
import type { Step } from '../queue/file-groups.js'
import { isWhole, type QueuePatch } from '../queue/queue.js'

export interface Trouble {
  patch: QueuePatch
  note: Note
  /** The failed patch that this one builds on. The trouble is then not this patch's fault. */
  waitsFor?: QueuePatch
}

interface Stalled {
  patch: QueuePatch
  change: Change
}

export interface Mark {
  tree: number
  stalled: number
}

const NO_TROUBLE: readonly Trouble[] = []

export function isFailure({ note }: Trouble): boolean {
  return note.kind !== 'fuzzy'
}

/** The same for a trouble under every selection that shows it. It starts with the patch's index. */
export function keyOfTrouble({ patch, note, waitsFor }: Trouble): string {
  return `${patch.entry.index} ${waitsFor ? 'waits' : `${note.hunk?.line ?? note.change.line} ${note.kind}`}`
}

/** Pushes patches in memory. It carries on past failures, and tells new ones from their consequences. */
export class Attempt {
  readonly tree: Tree
  private readonly stalled: Stalled[] = []
  private readonly stalledOn = new Map<string, Stalled[]>()

  constructor(
    source: Source,
    private readonly fuzz: number,
  ) {
    this.tree = new Tree(source)
  }

  push({ patch, changes }: Step): readonly Trouble[] {
    if (!isWhole(patch)) {
      for (const change of changes) this.stall(patch, change)
      return NO_TROUBLE
    }
    const notes = applyPatch(this.tree, changes, patch.entry.fuzz ?? this.fuzz)
    if (notes.length === 0) return NO_TROUBLE
    const troubles = notes
      .map((note): Trouble => ({ patch, note, waitsFor: this.stalledUnder(note) }))
      .filter((trouble) => isFailure(trouble) || !trouble.waitsFor)
    const failed = troubles.filter((trouble) => isFailure(trouble) && trouble.note.kind !== 'done')
    for (const change of new Set(failed.map(({ note }) => note.change))) this.stall(patch, change)
    return troubles
  }

  get mark(): Mark {
    return { tree: this.tree.mark, stalled: this.stalled.length }
  }

  rollBack(mark: Mark): void {
    this.tree.rollBack(mark.tree)
    while (this.stalled.length > mark.stalled) {
      for (const path of this.stalled.pop()!.change.paths) this.stalledOn.get(path)!.pop()
    }
  }

  private stall(patch: QueuePatch, change: Change): void {
    const stalled = { patch, change }
    this.stalled.push(stalled)
    for (const path of change.paths) addTo(this.stalledOn, path, stalled)
  }

  private stalledUnder(note: Note): QueuePatch | undefined {
    const candidates = [note.path, ...note.change.paths].flatMap((path) => this.stalledOn.get(path) ?? [])
    return candidates.findLast(({ patch, change }) => !isWhole(patch) || buildsOn(note, change))?.patch
  }
}

const writtenLines = new WeakMap<Change, ReadonlySet<string>>()

/** A hunk builds on a failed change if it needs a line that the change would have written. */
function buildsOn(note: Note, failed: Change): boolean {
  if (!note.hunk || failed.action !== 'modify' || failed.hunks.length === 0) return true
  let written = writtenLines.get(failed)
  if (!written) {
    writtenLines.set(failed, (written = new Set(shapesOf(failed).flatMap(({ after }) => splitLines(after)))))
  }
  const needed = splitLines(shapesOf(note.change)[note.index]!.before)
  const telling = needed.filter((line) => /[^\s{}()[\];,]/.test(line))
  return telling.length === 0 || telling.some((line) => written.has(line))
}
