import { changesOf, type Queue, type QueuePatch } from '../../queue/queue.js'
import { isWholeFile } from '../../patch/apply/hunk-lines.js'
import { quote } from '../../text/words.js'
import { inPatch, withRelated } from '../findings.js'
import type { Related } from '../report.js'
import { namesOf } from './blame.js'
import type { Explained } from './explain.js'

/** `later` build on it and are merged too. `offFor` is the guard of this source, if another source needs the patch. */
export function explainMerged(
  { series }: Queue,
  patch: QueuePatch,
  later: readonly QueuePatch[],
  offFor: string | undefined,
): Explained {
  const places = changesOf(patch).flatMap((change): Related[] => {
    const file = quote(change.paths.at(-1)!)
    const at = (line: number, message: string): Related => ({ file: patch.path, line, message })
    if (change.action === 'delete') return [at(change.line, `${file} is already gone.`)]
    if (isWholeFile(change) || change.hunks.length === 0) {
      return [at(change.line, `${file} already has this change.`)]
    }
    return change.hunks.map(({ line }, index) => at(line, `Hunk ${index + 1} is already in ${file}.`))
  })
  const [first, ...related] = places.sort((a, b) => a.line - b.line)
  const along =
    later.length > 0 ? `, as is what ${namesOf(later)} ${later.length === 1 ? 'builds' : 'build'} on it` : ''
  const them = later.length > 0 ? 'them' : 'it'
  const advice = offFor
    ? `Another source needs it, so guard ${them} off with -${offFor}${series.implied ? ' in a series' : ''}.`
    : `Drop ${them}: nothing is lost.`
  const message = `All of ${quote(patch.entry.name)} is already in the source${along}. ${advice}\n${first!.message}`
  return {
    fate: 'merged',
    culprits: [],
    finding: withRelated({ rule: 'already-applied', message, ...inPatch(patch, first!.line) }, related),
  }
}
