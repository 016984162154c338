// Renders one finding in Markdown.
import { formatPlace } from '../errors.js'
import type { Finding } from '../gate/report.js'
import { detailLines, headlineOf, type Detail } from '../text/explanation.js'
import { relatedLines } from './merge-findings.js'
import { codeBlock, prose, codeOutsideTable } from './inline.js'

const SEVERITY_MARKS = { error: '❌', warning: '⚠️', notice: 'ℹ️' }

/** Sentences are wrapped. Lines of the patch and of the source go in a code block, since their white space counts. */
export function findingBlock(finding: Finding): string {
  const { severity, rule, file, excerpt, line, details = [] } = finding
  const place = file === undefined ? '' : ` ${codeOutsideTable(formatPlace({ file, line }))}`
  const novelty = finding.new ? ' **new finding**' : ''
  // A hunk's header says less than the finding does.
  const excerpts = excerpt === undefined || excerpt.startsWith('@@ -') ? [] : [`${line} | ${excerpt}`]
  const quotes = [...excerpts, ...detailLines(details.filter(({ kind }) => kind === 'quote'))]
  const items = [...details.flatMap(listItem), ...relatedLines(finding).map((text) => prose(text))]
  return [
    `${SEVERITY_MARKS[severity]} **${severity}**${place} [${rule}]${novelty}<br>${prose(headlineOf(finding))}`,
    quotes.length > 0 ? codeBlock(quotes) : '',
    ...details.map((detail) =>
      detail.kind === 'diff' ? `${prose(detail.text)}\n\n${codeBlock(detail.lines, 'diff')}` : '',
    ),
    items.map((item) => `- ${item}`).join('\n'),
  ]
    .filter(Boolean)
    .map((part) => `${part}\n\n`)
    .join('')
}

function listItem(detail: Detail): string[] {
  if (detail.kind === 'sentence') return [prose(detail.text)]
  return detail.kind === 'value' ? [`${detail.label}: ${codeOutsideTable(detail.text)}`] : []
}
