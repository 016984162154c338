// Writes the step's log and its annotations.
import type { Finding } from '../gate/report.js'
import { mergeFindings, relatedLines } from '../report/merge-findings.js'
import type { TextBlock } from '../report/text.js'
import { SEVERITIES, type Severity } from '../settings/rules.js'
import { counted, printable, shorten, withoutWorkflowCommands } from '../text/words.js'
import { issueCommand, type Properties } from './runner.js'

const MOST_OF_A_SEVERITY = 10
const LONGEST_ANNOTATION = 4000

/** A message from the action itself. It is not a finding, so it does not change the verdict. */
export interface Remark {
  severity: Severity
  message: string
}

export function log(text: string): void {
  process.stdout.write(withoutWorkflowCommands(text))
}

/** Puts each long block in a group that the log can fold. A group's title holds no text from the queue. */
export function logBlocks(blocks: readonly TextBlock[]): void {
  for (const [at, { text, fold }] of blocks.entries()) {
    if (at > 0) log('\n')
    if (fold) issueCommand('group', {}, fold.title)
    log(`${text}\n`)
    if (fold) issueCommand('endgroup', {}, '')
  }
}

/** GitHub drops annotations past its limit for a severity, so findings that do not fit are counted in a notice. */
export function annotate(
  findings: readonly Finding[],
  remarks: readonly Remark[],
  inRepository: (path: string) => string,
): void {
  const withSeverity = <T extends { severity: Severity }>(items: readonly T[], severity: Severity): T[] =>
    items.filter((item) => item.severity === severity)
  const merged = mergeFindings(findings)
  let hidden = 0
  for (const severity of SEVERITIES) {
    const all = withSeverity(merged, severity)
    const own = withSeverity(remarks, severity)
    let room = MOST_OF_A_SEVERITY - own.length
    // The notice that counts the hidden findings needs a place too.
    if (severity === 'notice' && (hidden > 0 || all.length > room)) room--
    hidden += Math.max(0, all.length - room)
    for (const finding of all.slice(0, room)) {
      const { rule, message, file, line, column, endColumn } = finding
      const place = {
        file: file && withoutWorkflowCommands(printable(inRepository(file))),
        line,
        col: column,
        // An annotation's end column is the last marked one, and a finding's is the one after it.
        endColumn: endColumn && endColumn - 1,
      }
      emit(severity, [message, ...relatedLines(finding)].join('\n'), { title: rule, ...place })
    }
    for (const { message } of own) emit(severity, message, { title: 'qgate' })
  }
  if (hidden > 0) {
    emit(
      'notice',
      `${counted(hidden, 'more finding')} did not fit the annotations. See the log or the summary.`,
      { title: 'qgate' },
    )
  }
}

function emit(severity: Severity, message: string, properties: Properties): void {
  issueCommand(
    severity,
    properties,
    withoutWorkflowCommands(shorten(message.split('\n').map(printable).join('\n'), LONGEST_ANNOTATION)),
  )
}
