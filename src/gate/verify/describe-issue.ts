// Says what went wrong when a hunk or a file's diff was applied. blame.ts says why.
import { pastLimit } from '../../limits.js'
import type { ApplyIssue, FileIssue } from '../../patch/apply/apply-issue.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import type { Hunk } from '../../patch/patch.js'
import { findMismatch } from '../../proof/cause/mismatch.js'
import type { QueuePatch } from '../../queue/queue.js'
import { readable } from '../../text/encoding.js'
import type { Detail } from '../../text/explanation.js'
import { withoutCr } from '../../text/line-ends.js'
import { counted, quote } from '../../text/words.js'
import type { Sentence } from './sentences.js'

const IS_LINK = 'is a symbolic link, and no patch is applied through one'

const FILE_PROBLEMS: Record<FileIssue, string> = {
  missing: 'does not exist',
  exists: 'is to be created, but exists with other content',
  done: 'already has this change',
  leftover: 'is to be deleted, but holds lines that the patch does not know',
  'other-bytes': 'is not the binary file that the patch was made for',
  'too-large': `would be ${pastLimit('fileBytes')}`,
  'is-folder': 'is to be a file, but is a folder',
  'under-file': 'is to be a folder, but is a file',
  'under-submodule': 'is a submodule',
  'is-link': IS_LINK,
  'under-link': IS_LINK,
}

/** Without `patch`, the sentence leaves out the patch's name. */
export function describeIssue(issue: ApplyIssue, patch?: QueuePatch): Sentence {
  const name = patch && quote(patch.entry.name)
  const file = quote(issue.path)
  if (!issue.hunk) {
    const isGone = issue.kind === 'done' && issue.change.action === 'delete'
    const problem = `${file} ${FILE_PROBLEMS[isGone ? 'missing' : issue.kind]}.`
    if (!name) return problem
    return { text: `${name} does not apply: ${problem}`, identity: `${name} does not go on: ${problem}` }
  }
  const hunk = `Hunk ${issue.index + 1}${name ? ` of ${name}` : ''}`
  const line = Math.max(1, issue.at + 1)
  switch (issue.kind) {
    case 'mismatch':
      return { text: `${hunk} does not apply to ${file}.`, identity: `${hunk} has no place in ${file}.` }
    case 'already':
      return {
        text: `${hunk} seems to be in ${file} already, at line ${line}.`,
        identity: `${hunk} seems to be in ${file} already, at line.`,
      }
    case 'fuzzy':
      return {
        text: `${hunk} applies to ${file} at line ${line} with fuzz ${issue.fuzz}: ${whyFuzzIsNeeded(issue)}.`,
        identity: `${hunk} went into ${file} at line with fuzz ${issue.fuzz}: its context differs.`,
      }
    case 'ambiguous':
      return {
        text: `${hunk} applies to ${file} at line ${line}, which is not its stated line, and also matches at line ${issue.elsewhere! + 1}.`,
        identity: `${hunk} went into ${file} at line, which is not its stated line, and fits at line too.`,
      }
  }
}

/** Like GNU patch, the matcher needs fuzz for a hunk with uneven context, unless that hunk is at the file's edge. */
function whyFuzzIsNeeded({ change, index, file, at }: Extract<ApplyIssue, { hunk: Hunk }>): string {
  const { lead, trail, before } = shapesOf(change)[index]!
  return lead !== trail && file.withLf.hasAt(at, withoutCr(before))
    ? `its context matches, but is shorter ${lead < trail ? 'above the change than below' : 'below the change than above'}`
    : 'its context differs'
}

/** For a hunk that does not apply, shows a line that differs at the place where the hunk matches best. */
export function mismatchDetails(issue: ApplyIssue): Detail[] {
  if (issue.kind !== 'mismatch') return []
  const mismatch = findMismatch(issue.file, shapesOf(issue.change)[issue.index]!, issue.at)
  if (!mismatch) {
    const text =
      "Its lines are there, but not at the file's edge, in the order or with the final newline that it expects."
    return [{ kind: 'sentence', text }]
  }
  const { line, expected, found } = mismatch
  const withoutSpaces = (text: string): string => text.replace(/[ \t]/g, '')
  const describeFound = (text: string): string =>
    `${quoteLine(text)} at line ${line}${withoutSpaces(text) === withoutSpaces(expected) ? ' (only white space differs)' : ''}`
  const details: Detail[] = [
    { kind: 'quote', label: 'expected', text: quoteLine(expected) },
    {
      kind: 'quote',
      label: 'found',
      text: found === undefined ? 'the edge of the file' : describeFound(found),
    },
  ]
  const { blankTail } = issue.hunk
  if (blankTail === 0 || expected !== '') return details
  const text = `The hunk ends ${counted(blankTail, 'line')} sooner than its header says. What is missing was taken to be blank.`
  return [...details, { kind: 'sentence', text }]
}

export function quoteLine(bytes: string): string {
  return quote(readable(bytes.slice(0, 1000)))
}
