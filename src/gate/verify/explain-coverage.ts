import type { Coverage, ProofContext } from '../../proof/coverage.js'
import { MOST_SAMPLED_GUARDS } from '../../proof/prove.js'
import { counted, listed, quote, withCommas } from '../../text/words.js'
import { inSeries, type UnratedFinding } from '../findings.js'

/** What the proof left out: failing selections past its cap, and files past its budget. */
export function explainCoverage(
  { queue, budget }: ProofContext,
  { unlisted, sampled }: Coverage,
): UnratedFinding[] {
  const findings = sampled.map(({ group, guards, samples }): UnratedFinding => {
    const { entry } = (group.steps.findLast(({ patch }) => patch.entry.guards.length > 0) ?? group.steps[0]!)
      .patch
    const paired = guards.length > MOST_SAMPLED_GUARDS ? `the first ${MOST_SAMPLED_GUARDS}` : 'those guards'
    const message =
      `${quote(group.path)} is patched under ${counted(guards.length, 'guard')} (${listed(guards)}), and its variants do not fit the budget of ${budget.size}. ` +
      `Only ${samples} were tried, in which every two of ${paired} meet in every valid way. Raise "budget", or add constraints.`
    return { rule: 'not-proven', message, ...inSeries(queue, entry, entry.name) }
  })
  if (unlisted.count === 0n) return findings
  const count = `${unlisted.isExact ? '' : 'At least '}${withCommas(unlisted.count)}`
  const message = `${count} more of the smallest selections that fail ${unlisted.count === 1n ? 'is' : 'are'} not listed. Mend these, or add constraints, and run again.`
  return [{ rule: 'does-not-apply', message }, ...findings]
}
