// One finding in Markdown.
import { formatPlace } from '../errors.js'
import type { Finding } from '../gate/report.js'
import { relatedLines } from './fold.js'
import { codeBlock, prose, span } from './inline.js'

const SEVERITY_MARKS = { error: '❌', warning: '⚠️', notice: 'ℹ️' }

/** Sentences wrap. Only lines of the patch and the source, whose white space counts, stand in a block. */
export function findingBlock(finding: Finding): string {
  const { severity, rule, file, message, excerpt, line } = finding
  const [first = '', ...details] = [...message.split('\n'), ...relatedLines(finding)]
  const place = file === undefined ? '' : ` ${span(formatPlace({ file, line }))}`
  const isVerbatim = (detail: string): boolean => /^ *(expected|found|lacks): /.test(detail)
  const sentences = details
    .filter((detail) => !isVerbatim(detail))
    .map((detail) => {
      const [, label, value = ''] = /^ *([a-z][a-z ]{0,10}): (.*)$/s.exec(detail) ?? []
      if (label === 'fix') return prose(value)
      return label ? `${label}: ${span(value)}` : prose(detail.trim())
    })
  // A hunk's header tells less than the message does.
  const quoted = excerpt === undefined || excerpt.startsWith('@@ -') ? [] : [`${line} | ${excerpt}`]
  const verbatim = [...quoted, ...details.filter(isVerbatim)]
  return [
    `${SEVERITY_MARKS[severity]} **${severity}**${place} [${rule}]${finding.new ? ' **new**' : ''}<br>${prose(first)}`,
    verbatim.length > 0 ? codeBlock(verbatim) : '',
    sentences.map((sentence) => `- ${sentence}`).join('\n'),
  ]
    .filter(Boolean)
    .map((part) => `${part}\n\n`)
    .join('')
}
