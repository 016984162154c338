import { addTo } from '../../collections.js'
import type { PatchProblem } from '../../patch/patch.js'
import { quote } from '../../text/words.js'
import { inPatch, inSeries, withRelated, type UnratedFinding } from '../findings.js'
import type { Queue, QueuePatch } from '../../queue/queue.js'

/** What is wrong with the patch files, whatever the source holds. */
export function checkPatches(queue: Queue, isParked: (patch: QueuePatch) => boolean): UnratedFinding[] {
  const findings: UnratedFinding[] = []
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
        const { rule, message, line } = first!
        const related = others.map(({ line, message }) => ({ file: patch.path, line, message }))
        findings.push(withRelated({ rule, message, ...inPatch(patch, line), atMostWarning }, related))
      }
    } else if (isEmpty) {
      const message = `${quote(entry.name)} has no changes, so it applies as nothing. Add its diff, or take it out of the series.`
      findings.push({ rule: 'empty-patch', message, ...inPatch(patch, 1) })
    }
  }
  return findings
}
