// A second look at a hunk that the matcher takes to be there already.
import type { Misfit } from '../../patch/apply/apply-issue.js'
import { splitLines } from '../../patch/apply/shape.js'
import { isTelling, linesOf } from '../cause/hunk-lines.js'

/** Within so many lines, what a hunk removes is taken to be at its place. */
const NEARBY = 100

/** The matcher takes a deletion for done on its context alone, which with fuzz can be one side of it. */
export function believable(misfit: Misfit): Misfit {
  if (misfit.kind !== 'already') return misfit
  const { added, removed, after } = linesOf(misfit.change)[misfit.index]!
  if (added.size > 0) return misfit
  const near = splitLines(
    misfit.file.slice(Math.max(0, misfit.at - NEARBY), misfit.at + after.length + NEARBY),
  )
  const isLeft = (line: string): boolean =>
    line.trim().length > 1 && isTelling(line) && !after.includes(line) && near.includes(line)
  const hasResult = near.join('\n').includes(after.join('\n'))
  return !hasResult && [...removed].some(isLeft) ? { ...misfit, kind: 'mismatch' } : misfit
}
