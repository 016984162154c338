// Warns of a patch that creates a file in the wrong folder, because it is listed with the wrong `-p`.
import type { Source } from '../../patch/apply/tree.js'
import { misplacedFile } from '../../proof/cause/strip.js'
import type { Queue, QueuePatch } from '../../queue/queue.js'
import { quote } from '../../text/words.js'
import { inPatch, type DraftFinding } from '../findings.js'

export function checkStrip(queue: Queue, patches: readonly QueuePatch[], source: Source): DraftFinding[] {
  return patches.flatMap((patch): DraftFinding | [] => {
    const misplaced = misplacedFile(patch, source)
    if (!misplaced) return []
    const { change, strip, meant } = misplaced
    return {
      rule: 'suspicious-strip',
      problem: `${quote(patch.entry.name)} creates ${quote(change.paths[0])}, but its header suggests ${quote(meant)}.`,
      advice: `If so, ${adviseStrip(queue, patch, strip)}.`,
      ...inPatch(patch, change.line),
    }
  })
}

/** A clause that says where to write the right `-p`. */
export function adviseStrip({ series }: Queue, { entry }: QueuePatch, strip: number): string {
  if (series.isPattern) return `put -p${strip} after the pattern in "queue"`
  return `put -p${strip} after its ${entry.pattern ? 'pattern' : 'name'} in the series`
}
