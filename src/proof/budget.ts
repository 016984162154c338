// Limits the work of a proof, as the input `budget` asks. docs/how-the-proof-works.md says what happens at each limit.
import type { Step } from '../queue/file-groups.js'

/** `spent` is the share of the budget that is gone, from 0 to 1. */
export type Progress = (status: { files: number; ofFiles: number; variants: number; spent: number }) => void

/** This many steps on decision diagrams take about as long as trying one variant of a file. */
const STEPS_PER_VARIANT = 30
/** However small the budget, a few failures can be explained. */
const LEAST_FOR_EXPLAINING = 1000

/** The cost of applying the steps in order to explain a failure: one unit for each hunk. */
export function costOf(steps: readonly Step[]): number {
  let hunks = 0
  for (const { changes } of steps) for (const change of changes) hunks += Math.max(1, change.hunks.length)
  return Math.max(1, hunks)
}

class OutOfBudget extends Error {}

/**
 * The budget counts work and not time, so that a queue gets the same answer on every machine. One unit is the work of
 * trying one variant of a file. Each of three kinds of work has a full budget of its own, so none can starve another.
 */
export class Budget {
  /** What is left for trying variants one by one. */
  variants: number
  /** What is left for decision diagrams. A step here is one operation on a node, and not the `Step` of a patch. */
  steps: number
  /** What is left for explaining: finding the smallest failing selections, their causes, and advice. */
  leftForExplaining: number

  constructor(
    readonly size: number,
    readonly progress?: Progress,
  ) {
    this.variants = size
    this.steps = size * STEPS_PER_VARIANT
    this.leftForExplaining = Math.max(size, LEAST_FOR_EXPLAINING)
  }

  /** The share that is gone, for the kind of work that has used the most. */
  get spent(): number {
    return Math.min(
      1,
      1 - Math.min(this.variants, this.steps / STEPS_PER_VARIANT, this.leftForExplaining) / this.size,
    )
  }

  /** Pays for explaining. False if too little is left; the caller must then skip that work. */
  spend(units: number): boolean {
    if (units > this.leftForExplaining) return false
    this.leftForExplaining -= units
    return true
  }

  /** Pays for work on diagrams. If too little is left it throws, so that work must run inside `withinSteps`. */
  spendSteps(steps: number): void {
    if (steps > this.steps) throw new OutOfBudget()
    this.steps -= steps
  }

  /** Runs `work`, and lets it use at most `steps` of the steps that are left. Undefined if it needs more. */
  withinSteps<T>(steps: number, work: () => T): T | undefined {
    const heldBack = Math.max(0, this.steps - steps)
    this.steps -= heldBack
    try {
      return work()
    } catch (error) {
      if (error instanceof OutOfBudget) return undefined
      throw error
    } finally {
      this.steps += heldBack
    }
  }
}
