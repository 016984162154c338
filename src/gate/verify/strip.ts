import type { Source } from '../../patch/apply/tree.js'
import { misplacedFile } from '../../proof/cause/strip.js'
import type { Queue, QueuePatch } from '../../queue/queue.js'
import { quote } from '../../text/words.js'
import { inPatch, type UnratedFinding } from '../findings.js'

export function checkStrip(queue: Queue, patches: readonly QueuePatch[], source: Source): UnratedFinding[] {
  return patches.flatMap((patch): UnratedFinding[] => {
    const misplaced = misplacedFile(patch, source)
    if (!misplaced) return []
    const { change, strip, meant } = misplaced
    const message = `${quote(patch.entry.name)} creates ${quote(change.paths[0])}, but its header suggests ${quote(meant)}. If so, ${putStrip(queue, patch, strip)}.`
    return [{ rule: 'suspicious-strip', message, ...inPatch(patch, change.line) }]
  })
}

export function putStrip({ series }: Queue, { entry }: QueuePatch, strip: number): string {
  if (series.implied) return `put -p${strip} after the pattern in "queue"`
  return `put -p${strip} after its ${entry.pattern ? 'pattern' : 'name'} in the series`
}
