// Says what an issue is, whatever its cause.
import { pastLimit } from '../../limits.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import type { FileIssue, ApplyIssue } from '../../patch/apply/apply-issue.js'
import { findMismatch } from '../../proof/cause/mismatch.js'
import type { QueuePatch } from '../../queue/queue.js'
import { readable } from '../../text/encoding.js'
import { quote } from '../../text/words.js'

const IS_LINK = 'is a symbolic link, and no patch is applied through one'

const FILE_FAULTS: Record<FileIssue, string> = {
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

/** One sentence. It names the patch if that is given. */
export function describeIssue(issue: ApplyIssue, patch?: QueuePatch): string {
  const [name, file] = [patch && quote(patch.entry.name), quote(issue.path)]
  if (!issue.hunk) {
    const isGone = issue.kind === 'done' && issue.change.action === 'delete'
    return `${name ? `${name} does not apply: ` : ''}${file} ${FILE_FAULTS[isGone ? 'missing' : issue.kind]}.`
  }
  const hunk = `Hunk ${issue.index + 1}${name ? ` of ${name}` : ''}`
  const line = (at: number): string => `line ${Math.max(1, at + 1)}`
  switch (issue.kind) {
    case 'mismatch':
      return `${hunk} does not apply to ${file}.`
    case 'already':
      return `${hunk} seems to be in ${file} already, at ${line(issue.at)}.`
    case 'fuzzy':
      return `${hunk} went into ${file} at ${line(issue.at)} with fuzz ${issue.fuzz}: its context differs.`
    case 'ambiguous':
      return `${hunk} went into ${file} at ${line(issue.at)}, which is not its stated line, and fits at ${line(issue.elsewhere!)} too.`
  }
}

/** For a hunk that has no place, the line that keeps it from the best one. */
export function detailsOf(issue: ApplyIssue): string[] {
  if (issue.kind !== 'mismatch') return []
  const mismatch = findMismatch(issue.file.text, shapesOf(issue.change)[issue.index]!, issue.at)
  if (!mismatch) {
    return [
      "Its lines are there, but not at the file's edge, in the order or with the final newline that it expects.",
    ]
  }
  const { line, expected, found } = mismatch
  const spaces =
    found?.replace(/[ \t]/g, '') === expected.replace(/[ \t]/g, '') ? ' (only white space differs)' : ''
  return [
    `expected: ${quoteLine(expected)}`,
    `   found: ${found === undefined ? 'the edge of the file' : `${quoteLine(found)} at line ${line}${spaces}`}`,
  ]
}

export function quoteLine(bytes: string): string {
  return quote(readable(bytes.slice(0, 1000)))
}
