import { quote } from '../../text/words.js'
import { inPatch, inSeries, type UnratedFinding } from '../findings.js'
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
      for (const { rule, message, line } of problems) {
        findings.push({ rule, message, ...inPatch(patch, line), atMostWarning })
      }
    } else if (isEmpty) {
      const message = `${quote(entry.name)} has no changes, so it applies as nothing. Add its diff, or take it out of the series.`
      findings.push({ rule: 'empty-patch', message, ...inPatch(patch, 1) })
    }
  }
  return findings
}
