// The finding for a patch that the source has in full.
import { isWholeFile } from '../../patch/apply/hunk-lines.js'
import type { Change } from '../../patch/changes.js'
import { changesOf, type Queue, type QueuePatch } from '../../queue/queue.js'
import { quote } from '../../text/words.js'
import { inPatch, type DraftRelated } from '../findings.js'
import type { Explained } from './explain-failure.js'
import { namesOf } from './sentences.js'

/** `later` build on the patch and are merged too. `sourceGuard` is the guard of this source, if another source needs the patch. */
export function explainMerged(
  { series }: Queue,
  patch: QueuePatch,
  later: readonly QueuePatch[],
  sourceGuard: string | undefined,
): Explained {
  const [first, ...related] = changesOf(patch)
    .flatMap((change) => placesOf(patch, change))
    .sort((a, b) => a.line - b.line)
  const along =
    later.length > 0 ? `, as is what ${namesOf(later)} ${later.length === 1 ? 'builds' : 'build'} on it` : ''
  const them = later.length > 0 ? 'them' : 'it'
  return {
    fate: 'merged',
    culprits: [],
    finding: {
      rule: 'already-applied',
      problem: `All of ${quote(patch.entry.name)} is already in the source${along}.`,
      brief: 'All of it is in the source.',
      advice: sourceGuard
        ? `Another source needs it, so guard ${them} off with -${sourceGuard}${series.implied ? ' in a series' : ''}.`
        : `Drop ${them}: nothing is lost.`,
      details: [{ kind: 'sentence', text: first!.problem }],
      ...inPatch(patch, first!.line),
      related,
    },
  }
}

function placesOf(patch: QueuePatch, change: Change): DraftRelated[] {
  const file = quote(change.paths.at(-1)!)
  const at = (line: number, problem: string): DraftRelated => ({ file: patch.path, line, problem })
  if (change.action === 'delete') return [at(change.line, `${file} is already gone.`)]
  if (isWholeFile(change) || change.hunks.length === 0)
    return [at(change.line, `${file} already has this change.`)]
  return change.hunks.map(({ line }, index) => at(line, `Hunk ${index + 1} is already in ${file}.`))
}
