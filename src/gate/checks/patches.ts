// Reports what is wrong with the patch files themselves, whatever the source holds: absent, damaged or empty.
import { addTo } from '../../collections.js'
import type { PatchProblem } from '../../patch/patch.js'
import { quote } from '../../text/words.js'
import { inPatch, inSeries, type DraftFinding } from '../findings.js'
import type { Queue, QueuePatch } from '../../queue/queue.js'

/** A parked patch is switched off on purpose, so its errors are lowered to warnings. */
export function checkPatches(queue: Queue, isParked: (patch: QueuePatch) => boolean): DraftFinding[] {
  const findings: DraftFinding[] = []
  for (const patch of queue.patches) {
    const { entry, absence, problems, isEmpty } = patch
    if (absence) {
      findings.push({
        ...absence,
        ...inSeries(queue, entry, entry.name),
        atMostWarning: absence.rule !== 'duplicate-patch' && isParked(patch),
      })
    } else if (problems.length > 0) {
      const atMostWarning = isParked(patch)
      const byRule = new Map<PatchProblem['rule'], PatchProblem[]>()
      for (const problem of problems) addTo(byRule, problem.rule, problem)
      for (const [first, ...others] of byRule.values()) {
        const related = others.map((other) => ({ ...other, file: patch.path }))
        findings.push({ ...first!, ...inPatch(patch, first!.line), atMostWarning, related })
      }
    } else if (isEmpty) {
      const advice = 'Add its diff, or take it out of the series.'
      findings.push({
        rule: 'empty-patch',
        problem: `${quote(entry.name)} has no changes.`,
        advice,
        identity: `${quote(entry.name)} has no changes, so it applies as nothing. ${advice}`,
        editsSeries: true,
        ...inPatch(patch, 1),
      })
    }
  }
  return findings
}
