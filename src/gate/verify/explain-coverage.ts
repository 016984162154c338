// The findings for what the proof left out: failing selections beyond its limit, and files beyond its budget.
import type { Coverage, ProofContext, SampledGroup } from '../../proof/coverage.js'
import { MOST_SAMPLED_GUARDS } from '../../proof/prove.js'
import { counted, listed, quote, withCommas } from '../../text/words.js'
import { inSeries, type DraftFinding } from '../findings.js'
import { headline } from './sentences.js'

export function explainCoverage(proofContext: ProofContext, { unlisted, sampled }: Coverage): DraftFinding[] {
  const findings = sampled.map((each) => explainSampled(proofContext, each))
  if (unlisted.count === 0n) return findings
  const count = `${unlisted.isExact ? '' : 'At least '}${withCommas(unlisted.count)}`
  const problem = `${count} more of the smallest selections that fail ${unlisted.count === 1n ? 'is' : 'are'} not listed.`
  const advice = {
    text: 'Fix these, or add constraints, and run again.',
    identity: 'Mend these, or add constraints, and run again.',
  }
  return [{ rule: 'does-not-apply', ...headline(problem, undefined, advice) }, ...findings]
}

function explainSampled(
  { queue, budget }: ProofContext,
  { group, guards, samples }: SampledGroup,
): DraftFinding {
  const lastGuarded = group.steps.findLast(({ patch }) => patch.entry.guards.length > 0) ?? group.steps[0]!
  const { entry } = lastGuarded.patch
  const paired = guards.length > MOST_SAMPLED_GUARDS ? `the first ${MOST_SAMPLED_GUARDS}` : 'those guards'
  return {
    rule: 'not-proven',
    problem:
      `${quote(group.path)} is patched under ${counted(guards.length, 'guard')} (${listed(guards)}), and its variants do not fit the budget of ${budget.size}. ` +
      `Only ${samples} were tried, in which every two of ${paired} meet in every valid way.`,
    advice: 'Raise "budget", or add constraints.',
    ...inSeries(queue, entry, entry.name),
  }
}
