import { remembered } from '../collections.js'
import type { Span } from '../series/series.js'
import type { Config } from '../settings/config.js'
import { RULES, SEVERITIES, type Severity } from '../settings/rules.js'
import { readable } from '../text/encoding.js'
import { parentOf, within } from '../text/paths.js'
import { counted, shorten } from '../text/words.js'
import { Lines } from '../patch/pieces/lines.js'
import type { Queue, QueuePatch } from '../queue/queue.js'
import type { Finding, Related } from './report.js'

/** A finding before the config has had its say. */
export type UnratedFinding = Omit<Finding, 'severity'> & { severity?: Severity; atMostWarning?: boolean }
type Position = Pick<Finding, 'patch' | 'file' | 'line' | 'column' | 'endColumn' | 'excerpt'>

/** The most further places that a finding lists. */
const MOST_RELATED = 100
const LONGEST_EXCERPT = 500
const linesOfPatch = new WeakMap<QueuePatch, Lines>()

export function inSeries(
  queue: Pick<Queue, 'path' | 'series'>,
  { line, column, length }: Span,
  patch?: string,
): Position {
  if (queue.series.implied) {
    const isFile = patch !== undefined && !patch.includes('*')
    return { patch, file: isFile ? within(parentOf(queue.path), patch) : undefined }
  }
  const excerpt = shorten(queue.series.lines[line - 1] ?? '', LONGEST_EXCERPT)
  return { patch, file: queue.path, line, column, endColumn: column + length, excerpt }
}

export function inPatch(patch: QueuePatch, line: number): Position {
  const lines = remembered(linesOfPatch, patch, ({ text }) => new Lines(text))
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

export function withRelated(finding: UnratedFinding, related: readonly Related[]): UnratedFinding {
  if (related.length === 0) return finding
  const left = related.length - MOST_RELATED
  const message =
    left > 0 ? `${finding.message}\nNot listed: ${counted(left, 'more place')}.` : finding.message
  return { ...finding, message, related: related.slice(0, MOST_RELATED) }
}

/** Gives each finding its severity, drops those that are off, and puts the worst first. */
export function finish(unrated: readonly UnratedFinding[], rules: Config['rules']): Finding[] {
  const findings: Finding[] = []
  for (const { rule, severity: own, atMostWarning, ...rest } of unrated) {
    const severity = rules.get(rule) ?? own ?? RULES[rule].severity
    if (severity !== 'off') {
      findings.push({ rule, severity: atMostWarning && severity === 'error' ? 'warning' : severity, ...rest })
    }
  }
  return worstFirst(findings)
}

export function worstFirst(findings: readonly Finding[]): Finding[] {
  return SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity))
}
