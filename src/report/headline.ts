import type { Report } from '../gate/report.js'
import { SEVERITIES } from '../settings/rules.js'
import { counted } from '../text/words.js'

const DONE = {
  verified: 'The plan applies.',
  files: 'The plan was applied to the files.',
  commits: 'The plan was committed.',
}

/** The verdict in sentences that hold no text from the queue. */
export function headline({ plan, findings, proof, applied }: Report): string {
  const counts = SEVERITIES.map(
    (severity) => [findings.filter((finding) => finding.severity === severity).length, severity] as const,
  )
  const tally = counts.filter(([count]) => count > 0).map(([count, severity]) => counted(count, severity))
  const sentences = [
    `${counted(plan.patches.length, 'patch', 'patches')} pushed, ${plan.skipped.length} skipped; ${tally.join(', ') || 'no findings'}.`,
  ]
  if (proof?.proven) {
    const selections =
      proof.selections === null
        ? 'every valid selection'
        : `all ${counted(BigInt(proof.selections), 'valid selection')}`
    sentences.push(
      `Proven for ${selections.replace(/^all 1 /, 'the 1 ')} (${counted(proof.variants, 'file variant')}).`,
    )
  }
  if (applied) sentences.push(DONE[applied])
  return sentences.join(' ')
}
