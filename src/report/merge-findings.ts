// Shortens the findings for people. The JSON report repeats a patch's problem for each failing selection that it lists,
// and names many hunks. A person needs each problem only once.
import { addTo } from '../collections.js'
import { amendFinding } from '../gate/findings.js'
import type { Finding } from '../gate/report.js'
import { headlineOf } from '../text/explanation.js'
import { counted, describeSelection, withCommas } from '../text/words.js'

const MOST_SELECTIONS = 5
const MOST_PLACES = 3

/** Of the findings of one patch and rule, keeps those under the first selection, and names the other selections. */
export function mergeFindings(findings: readonly Finding[]): Finding[] {
  const groups = new Map<string | Finding, Finding[]>()
  for (const finding of findings) {
    const { patch, selection, file, rule, source } = finding
    // A finding that cannot be merged is its own key, and so is alone in its group.
    const canMerge = patch !== undefined && selection !== undefined
    addTo(groups, canMerge ? JSON.stringify([patch, file, rule, source, finding.new]) : finding, finding)
  }
  return [...groups.values()].flatMap(([first, ...others]) => {
    // A patch can have several findings under one selection, each for another cause.
    const isUnderSame = ({ selection }: Finding): boolean => String(selection) === String(first!.selection)
    const selections = [
      ...new Set(
        others.filter((other) => !isUnderSame(other)).map((other) => describeSelection(other.selection!)),
      ),
    ]
    const rest = selections.length - MOST_SELECTIONS
    const text =
      selections.slice(0, MOST_SELECTIONS).join('; ') + (rest > 0 ? ` and ${withCommas(rest)} more` : '')
    const merged = text === '' ? first! : amendFinding(first!, { kind: 'value', label: 'also with', text })
    return [merged, ...others.filter(isUnderSame)]
  })
}

/** The first few of a finding's further places, a line each. */
export function relatedLines({ related = [] }: Finding): string[] {
  const shown = related.length > MOST_PLACES + 1 ? related.slice(0, MOST_PLACES) : related
  const lines = shown.map((place) => `Line ${place.line}: ${headlineOf(place)}`)
  const rest = related.length - shown.length
  return rest > 0 ? [...lines, `The report lists ${counted(rest, 'further place')}.`] : lines
}
