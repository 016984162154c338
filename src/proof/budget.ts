export type Progress = (status: { files: number; ofFiles: number; variants: number }) => void

/** Counts work and not time, so that a queue gets the same answer on every machine. Its unit is one file variant tried. */
export class Budget {
  left: number

  constructor(
    readonly size: number,
    readonly progress?: Progress,
  ) {
    this.left = size
  }

  /** False if the work does not fit, and must be left undone. */
  spend(variants: number): boolean {
    if (variants > this.left) return false
    this.left -= variants
    return true
  }
}
