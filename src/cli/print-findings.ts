// Prints the first few findings of the gate for a git command, and points to `qgate` for the rest.
import type { Finding } from '../gate/report.js'
import { renderFinding } from '../report/finding-text.js'
import { counted } from '../text/words.js'
import { coloursFor, write, writeLines, type Terminal } from './terminal.js'

const MOST_FINDINGS = 5

export function printFindings(findings: readonly Finding[], { stderr }: Terminal): void {
  const shown = findings.slice(0, MOST_FINDINGS)
  for (const finding of shown) write(stderr, `${renderFinding(finding, coloursFor(stderr))}\n`)
  const rest = findings.length - shown.length
  if (rest > 0) writeLines(stderr, [`note: "qgate --verify all" shows ${counted(rest, 'more finding')}.`])
}
