// The rule `patch-header`: one finding for each patch whose header lacks something that the input `headers` requires.
// The finding shows the line to add or to change.
import { inPatch, type DraftFinding } from '../../gate/findings.js'
import type { QueuePatch } from '../../queue/queue.js'
import type { HeaderRules } from '../../settings/given.js'
import { readable } from '../../text/encoding.js'
import type { Detail } from '../../text/explanation.js'
import { printable, quote, shorten } from '../../text/words.js'
import { violationsOf, type HeaderViolation } from './requirements.js'

const LONGEST_LINE = 300

/** Undefined if the header is fine, or if the file is no patch at all, which has a finding of its own. */
export function checkHeader(patch: QueuePatch, rules: HeaderRules): DraftFinding | undefined {
  if (!hasHeaderToRead(patch)) return undefined
  const violations = violationsOf(patch, rules)
  if (violations.length === 0) return undefined
  const problems = joinWithAnd(violations.map(({ problem }) => problem))
  return {
    rule: 'patch-header',
    problem: `The header of ${quote(patch.entry.name)} ${problems}.`,
    brief: `Its header ${problems}.`,
    details: violations.flatMap(correctionOf),
    identity: violations.map(({ key }) => key).join(),
    ...inPatch(patch, lineToCorrect(patch, violations)),
  }
}

/** False if the patch file is missing, or is not a patch at all. */
export function hasHeaderToRead({ absence, isEmpty, problems }: QueuePatch): boolean {
  return !absence && !(isEmpty && problems.length > 0)
}

function joinWithAnd(parts: readonly string[]): string {
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join()
}

function correctionOf({ line, replaces }: HeaderViolation): Detail[] {
  const shown = (text: string): string => printable(shorten(text, LONGEST_LINE))
  if (replaces === undefined) return [{ kind: 'quote', label: 'add', text: shown(line) }]
  return [
    { kind: 'quote', label: 'change', text: shown(replaces) },
    { kind: 'quote', label: 'to', text: shown(line) },
  ]
}

/** The first line that needs a change, or else the top of the file. */
function lineToCorrect({ text }: QueuePatch, violations: readonly HeaderViolation[]): number {
  const wrongLines = violations.flatMap(({ replaces }) => replaces ?? [])
  if (wrongLines.length === 0) return 1
  const index = text.split('\n', 10_000).findIndex((line) => wrongLines.includes(readable(line).trimEnd()))
  return Math.max(0, index) + 1
}
