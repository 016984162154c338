import { addTo } from '../collections.js'
import { shapesOf, type Misfit } from '../patch/apply-change.js'
import { applyPatch } from '../patch/apply-patch.js'
import type { Change } from '../patch/changes.js'
import { splitLines } from '../patch/shape.js'
import { Tree, type Source } from '../patch/tree.js'
import type { Step } from '../queue/file-groups.js'
import { isWhole, type QueuePatch } from '../queue/queue.js'

export interface PatchMisfit {
  patch: QueuePatch
  misfit: Misfit
  /** The failed patch that this one builds on. The misfit is then not this patch's fault. */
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

const NO_MISFITS: readonly PatchMisfit[] = []

export function isFailure({ misfit }: PatchMisfit): boolean {
  return misfit.kind !== 'fuzzy'
}

/** The same for a misfit under every selection that shows it. It starts with the patch's index. */
export function keyOfMisfit({ patch, misfit, waitsFor }: PatchMisfit): string {
  return `${patch.entry.index} ${waitsFor ? 'waits' : `${misfit.hunk?.line ?? misfit.change.line} ${misfit.kind}`}`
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

  push({ patch, changes }: Step): readonly PatchMisfit[] {
    if (!isWhole(patch)) {
      for (const change of changes) this.stall(patch, change)
      return NO_MISFITS
    }
    const misfits = applyPatch(this.tree, changes, patch.entry.fuzz ?? this.fuzz)
    if (misfits.length === 0) return NO_MISFITS
    const patchMisfits = misfits
      .map((misfit): PatchMisfit => ({ patch, misfit, waitsFor: this.stalledUnder(misfit) }))
      .filter((patchMisfit) => isFailure(patchMisfit) || !patchMisfit.waitsFor)
    const failed = patchMisfits.filter(
      (patchMisfit) => isFailure(patchMisfit) && patchMisfit.misfit.kind !== 'done',
    )
    for (const change of new Set(failed.map(({ misfit }) => misfit.change))) this.stall(patch, change)
    return patchMisfits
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

  private stalledUnder(misfit: Misfit): QueuePatch | undefined {
    const candidates = [misfit.path, ...misfit.change.paths].flatMap((path) => this.stalledOn.get(path) ?? [])
    return candidates.findLast(({ patch, change }) => !isWhole(patch) || buildsOn(misfit, change))?.patch
  }
}

const writtenLines = new WeakMap<Change, ReadonlySet<string>>()

/** A hunk builds on a failed change if it needs a line that the change would have written. */
function buildsOn(misfit: Misfit, failed: Change): boolean {
  if (!misfit.hunk || failed.action !== 'modify' || failed.hunks.length === 0) return true
  let written = writtenLines.get(failed)
  if (!written) {
    writtenLines.set(failed, (written = new Set(shapesOf(failed).flatMap(({ after }) => splitLines(after)))))
  }
  const needed = splitLines(shapesOf(misfit.change)[misfit.index]!.before)
  const telling = needed.filter((line) => /[^\s{}()[\];,]/.test(line))
  return telling.length === 0 || telling.some((line) => written.has(line))
}
