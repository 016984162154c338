import type { Step } from '../queue/file-groups.js'

/** `spent` is the share of the budget that is gone, from 0 to 1. */
export type Progress = (status: { files: number; ofFiles: number; variants: number; spent: number }) => void

/** This many steps on decision diagrams take about as long as trying one variant of a file. */
const STEPS_PER_VARIANT = 30
/** However small the budget, a few failures can be explained. */
const LEAST_FOR_EXPLAINING = 1000

/** What it takes to push the steps in order to explain something: a unit for each hunk. */
export function costOf(steps: readonly Step[]): number {
  let hunks = 0
  for (const { changes } of steps) for (const change of changes) hunks += Math.max(1, change.hunks.length)
  return Math.max(1, hunks)
}

class OutOfBudget extends Error {}

/**
 * Counts work and not time, so that a queue gets the same answer on every machine. Its unit is one variant of a file
 * tried. Each of the three kinds of work may use all of it, so that none can starve another.
 */
export class Budget {
  /** For trying variants one by one. */
  variants: number
  /** For decision diagrams. */
  steps: number
  /** For narrowing failures down, blame and suggestions. */
  left: number

  constructor(
    readonly size: number,
    readonly progress?: Progress,
  ) {
    this.variants = size
    this.steps = size * STEPS_PER_VARIANT
    this.left = Math.max(size, LEAST_FOR_EXPLAINING)
  }

  /** The share that is gone, of the kind of work that has used most. */
  get spent(): number {
    return Math.min(1, 1 - Math.min(this.variants, this.steps / STEPS_PER_VARIANT, this.left) / this.size)
  }

  /** False if this much explaining does not fit, and must be left undone. */
  spend(variants: number): boolean {
    if (variants > this.left) return false
    this.left -= variants
    return true
  }

  spendSteps(steps: number): void {
    if (steps > this.steps) throw new OutOfBudget()
    this.steps -= steps
  }

  /** Runs `work` with no more than `steps` of those that are left. Undefined if they do not suffice. */
  withinSteps<T>(steps: number, work: () => T): T | undefined {
    const held = Math.max(0, this.steps - steps)
    this.steps -= held
    try {
      return work()
    } catch (error) {
      if (error instanceof OutOfBudget) return undefined
      throw error
    } finally {
      this.steps += held
    }
  }
}
