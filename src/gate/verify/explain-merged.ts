// Writes the finding for a patch whose whole change is already in the source.
import { isWholeFile } from '../../patch/apply/hunk-lines.js'
import type { Change } from '../../patch/changes.js'
import type { FollowedHunk, FollowedPatch } from '../../proof/follow/followed.js'
import type { Queue, QueuePatch } from '../../queue/queue.js'
import { quote } from '../../text/words.js'
import { inPatch, type DraftRelated } from '../findings.js'
import type { ExplainedFailure } from './explain-failure.js'
import { quotedNames } from './sentences.js'

export interface MergedFacts {
  /** The patches that build on this one and are merged too. */
  later: readonly QueuePatch[]
  /** The guard that picks this source, if another of the config's `sources` still needs the patch. */
  sourceGuard: string | undefined
  /** Where the patch's hunks went since the previous source, if the run has one. */
  followed: FollowedPatch | undefined
}

export function explainMerged(
  { series }: Queue,
  patch: QueuePatch,
  { later, sourceGuard, followed }: MergedFacts,
): ExplainedFailure {
  const [first, ...related] = patch.changes
    .flatMap((change) => mergedPlaces(patch, change, followed))
    .sort((a, b) => a.line - b.line)
  const along =
    later.length > 0
      ? `, as is what ${quotedNames(later)} ${later.length === 1 ? 'builds' : 'build'} on it`
      : ''
  const them = later.length > 0 ? 'them' : 'it'
  const name = quote(patch.entry.name)
  const isRewritten = later.length === 0 && followed?.hunks.some(isChangedSince)
  return {
    fate: 'merged',
    culprits: [],
    finding: {
      rule: 'already-applied',
      problem: isRewritten
        ? `Upstream took all of ${name}, and has changed some of those lines since.`
        : `All of ${name} is already in the source${along}.`,
      brief: isRewritten
        ? 'Upstream took all of it, and has changed it since.'
        : 'All of it is in the source.',
      advice: sourceGuard
        ? `Another source needs it, so guard ${them} off with -${sourceGuard}${series.isPattern ? ' in a series' : ''}.`
        : `Drop ${them}: nothing is lost.`,
      details: [{ kind: 'sentence', text: first!.problem }],
      ...inPatch(patch, first!.line),
      related,
    },
  }
}

/** Whether upstream has changed the hunk's lines again since it took the patch. */
function isChangedSince({ state }: FollowedHunk): boolean {
  return state === 'conflict'
}

/** A sentence for each hunk of the change, or one for all of it if it is about the whole file. */
function mergedPlaces(
  patch: QueuePatch,
  change: Change,
  followed: FollowedPatch | undefined,
): DraftRelated[] {
  const own = followed?.hunks.filter((hunk) => hunk.change === change) ?? []
  const file = quote(change.action === 'modify' && own[0] ? own[0].path : change.paths.at(-1)!)
  const at = (line: number, problem: string): DraftRelated => ({ file: patch.path, line, problem })
  if (isWholeFile(change) || change.hunks.length === 0) {
    if (own.some(isChangedSince)) {
      return [at(change.line, `Upstream made this change to ${file}, and has changed the file since.`)]
    }
    return [
      at(
        change.line,
        `${file} ${change.action === 'delete' ? 'is already gone' : 'already has this change'}.`,
      ),
    ]
  }
  const changed = new Set(own.filter(isChangedSince).map(({ index }) => index))
  return change.hunks.map(({ line }, index) =>
    at(
      line,
      changed.has(index)
        ? `Upstream applied hunk ${index + 1} to ${file}, and has changed that place since.`
        : `Hunk ${index + 1} is already in ${file}.`,
    ),
  )
}
