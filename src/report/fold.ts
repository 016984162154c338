// A patch that fails under many selections has a finding for each. People want to read of it once.
import { addTo } from '../collections.js'
import type { Finding } from '../gate/report.js'
import { counted, describeSelection, withCommas } from '../text/words.js'

const MOST_SELECTIONS = 5
const MOST_PLACES = 3

/** Findings of one patch and rule that differ in their selection become the first, with a line on the others. */
export function foldFindings(findings: readonly Finding[]): Finding[] {
  const groups = new Map<string | Finding, Finding[]>()
  for (const finding of findings) {
    const { patch, selection, file, rule, source } = finding
    const folds = patch !== undefined && selection !== undefined
    addTo(groups, folds ? JSON.stringify([patch, file, rule, source, finding.new]) : finding, finding)
  }
  return [...groups.values()].map(([first, ...others]) => {
    if (others.length === 0) return first!
    const shown = others.slice(0, MOST_SELECTIONS).map(({ selection }) => describeSelection(selection!))
    const rest = others.length > shown.length ? ` and ${withCommas(others.length - shown.length)} more` : ''
    return { ...first!, message: `${first!.message}\nalso with: ${shown.join('; ')}${rest}` }
  })
}

/** The first few of a finding's further places, a line each. */
export function relatedLines({ related = [] }: Finding): string[] {
  const shown = related.length > MOST_PLACES + 1 ? related.slice(0, MOST_PLACES) : related
  const lines = shown.map(({ line, message }) => `Line ${line}: ${message.split('\n', 1)[0]}`)
  const rest = related.length - shown.length
  return rest > 0 ? [...lines, `The report lists ${counted(rest, 'further place')}.`] : lines
}
