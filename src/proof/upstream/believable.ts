// A second look at a hunk that the matcher takes to be there already.
import type { ApplyIssue } from '../../patch/apply/apply-issue.js'
import { splitLines } from '../../patch/apply/shape.js'
import { hasWordCharacter, hunkLinesOf } from '../../patch/apply/hunk-lines.js'

/** Within so many lines, what a hunk removes is taken to be at its place. */
const NEARBY = 100

/** The matcher takes a deletion for done on its context alone, which with fuzz can be one side of it. */
export function believable(issue: ApplyIssue): ApplyIssue {
  if (issue.kind !== 'already') return issue
  const { added, removed, after } = hunkLinesOf(issue.change)[issue.index]!
  if (added.size > 0) return issue
  const near = splitLines(issue.file.slice(Math.max(0, issue.at - NEARBY), issue.at + after.length + NEARBY))
  const isLeft = (line: string): boolean =>
    line.trim().length > 1 && hasWordCharacter(line) && !after.includes(line) && near.includes(line)
  const hasResult = near.join('\n').includes(after.join('\n'))
  return !hasResult && [...removed].some(isLeft) ? { ...issue, kind: 'mismatch' } : issue
}
