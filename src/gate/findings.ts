// Makes the findings of the report from the drafts that the checks write.
import { hash } from 'node:crypto'
import type { Span } from '../series/series.js'
import type { Config } from '../settings/config.js'
import { RULES, SEVERITIES, type Severity } from '../settings/rules.js'
import { readable } from '../text/encoding.js'
import {
  composeMessage,
  headlineOf,
  withDetails,
  type Detail,
  type Explanation,
} from '../text/explanation.js'
import { parentOf, within } from '../text/paths.js'
import { counted, shorten } from '../text/words.js'
import { linesOfPatch, type Queue, type QueuePatch } from '../queue/queue.js'
import type { Finding, Related } from './report.js'

/** A finding as a check writes it: it has no message yet, and the config has not yet set its severity. */
export interface DraftFinding
  extends
    Explanation,
    Position,
    Pick<Finding, 'rule' | 'selection' | 'source' | 'because' | 'fix' | 'editsSeries'> {
  /** Overrides the rule's default severity, but not the config. */
  severity?: Severity
  /** The patch is parked, so an error is lowered to a warning. */
  atMostWarning?: boolean
  /** Further places of the same patch and cause. */
  related?: DraftRelated[]
}

export interface DraftRelated extends Explanation {
  file: string
  line: number
}

type Position = Pick<Finding, 'patch' | 'file' | 'line' | 'column' | 'endColumn' | 'excerpt'>

/** The most further places that a finding lists. */
const MOST_RELATED = 100
const LONGEST_EXCERPT = 500

/** The position of a finding about a stretch of the series. For a pattern queue it is the patch's file, if any. */
export function inSeries(
  queue: Pick<Queue, 'path' | 'series'>,
  { line, column, length }: Span,
  patch?: string,
): Position {
  if (queue.series.isPattern) {
    const isFile = patch !== undefined && !patch.includes('*')
    return { patch, file: isFile ? within(parentOf(queue.path), patch) : undefined }
  }
  const excerpt = shorten(queue.series.lines[line - 1] ?? '', LONGEST_EXCERPT)
  return { patch, file: queue.path, line, column, endColumn: column + length, excerpt }
}

/** The position of a finding about a line of a patch file. */
export function inPatch(patch: QueuePatch, line: number): Position {
  const lines = linesOfPatch(patch)
  const text = readable(lines.slice(line - 1, line).slice(0, LONGEST_EXCERPT)).trimEnd()
  const excerpt = text === '' || text.includes('\0') ? undefined : text
  return {
    patch: patch.entry.name,
    file: patch.path,
    line,
    column: 1,
    endColumn: excerpt ? excerpt.length + 1 : undefined,
    excerpt,
  }
}

/** Adds a note to advice about editing the series, for a queue that is a pattern and so has no series file. */
export function withPatternAdvice(draft: DraftFinding): DraftFinding {
  if (!draft.editsSeries) return draft
  const text =
    'This queue is a pattern. To give a patch a line, make a series that holds the pattern, and name that as the queue.'
  return withDetails(draft, { kind: 'sentence', text })
}

/** Gives each draft the severity that the config sets, drops those whose rule is off, and puts the worst first. */
export function rateFindings(drafts: readonly DraftFinding[], rules: Config['rules']): Finding[] {
  const findings: Finding[] = []
  for (const draft of drafts) {
    const severity = rules.get(draft.rule) ?? draft.severity ?? RULES[draft.rule].severity
    if (severity !== 'off') findings.push(findingOf({ ...draft, severity }))
  }
  return worstFirst(findings)
}

/** Makes a finding from a draft. Unlike `rateFindings`, it ignores the severities that the config sets. */
export function findingOf(draft: DraftFinding): Finding {
  const {
    rule,
    severity = RULES[rule].severity,
    atMostWarning,
    related = [],
    identity,
    editsSeries,
    ...fields
  } = draft
  const unlisted = related.length - MOST_RELATED
  const parts =
    unlisted > 0
      ? withDetails(fields, { kind: 'sentence', text: `Not listed: ${counted(unlisted, 'more place')}.` })
      : fields
  const key = JSON.stringify([rule, draft.patch, draft.file, draft.source, identity ?? headlineOf(draft)])
  return {
    rule,
    severity: atMostWarning && severity === 'error' ? 'warning' : severity,
    message: composeMessage(parts),
    ...parts,
    ...(editsSeries && { editsSeries }),
    ...(related.length > 0 && { related: related.slice(0, MOST_RELATED).map(relatedOf) }),
    identity: hash('sha256', key).slice(0, 32),
  }
}

/** Adds a detail to a finding that is complete already. */
export function amendFinding(finding: Finding, detail: Detail): Finding {
  const amended = withDetails(finding, detail)
  return { ...amended, message: composeMessage(amended) }
}

function relatedOf(place: DraftRelated): Related {
  const { file, line, problem, cause, advice, details } = place
  return { file, line, message: composeMessage(place), problem, cause, advice, details }
}

export function worstFirst(findings: readonly Finding[]): Finding[] {
  return SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity))
}
