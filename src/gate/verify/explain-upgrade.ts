// Adds to a finding what the previous source and upstream's history show: the commit, the move, and upstream's own change.
import type { Commit } from '../../patch/commit-log.js'
import type { Observation } from '../../proof/cause/observe.js'
import type { FollowedHunk } from '../../proof/follow/previous.js'
import type { UpgradeEvidence } from '../../proof/upstream/upgrade-evidence.js'
import type { QueuePatch } from '../../queue/queue.js'
import { readable } from '../../text/encoding.js'
import type { Detail } from '../../text/explanation.js'
import { counted, printable, quote, shorten } from '../../text/words.js'
import type { Explained } from './explain-failure.js'

const MOST_DIFF_LINES = 40
const LONGEST_DIFF_LINE = 200
const SHORT_ID = 12

/** `observation` is undefined for a merged patch. */
export function withUpgradeEvidence(
  explained: Explained,
  patch: QueuePatch,
  observation: Observation | undefined,
  upgrade: UpgradeEvidence,
): Explained {
  const { fate, finding, culprits } = explained
  const followed = upgrade.follow(patch)
  if (!followed || culprits.length > 0 || fate === 'drifted') return explained

  const took = fate === 'conflicts' ? undefined : upgrade.commitThatTook(patch)
  const broke = !took && observation ? upgrade.commitThatBroke(observation) : undefined
  // The report's `commit` of a partly merged patch is the one that took it, so one that broke it is only named here.
  const commit = fate === 'conflicts' ? broke : took
  const hunk = fate === 'merged' ? undefined : hunkAt(followed.hunks, finding.line)
  const upstreamDiff = hunk ? diffDetail(hunk) : []
  // Upstream's change says more than the one line that differs.
  const own = (finding.details ?? []).filter(
    ({ kind }) => kind !== 'quote' || fate !== 'conflicts' || upstreamDiff.length === 0,
  )
  const named = [...commitDetail('taken in', took), ...commitDetail('broken by', broke)]
  return {
    ...explained,
    commit: commit && { id: commit.id, subject: commit.subject, ...(commit.url && { url: commit.url }) },
    finding: {
      ...finding,
      details:
        fate === 'conflicts' ? [...named, ...upstreamDiff, ...own] : [...named, ...own, ...upstreamDiff],
    },
  }
}

/** The hunk whose header is at that line of the patch file, or else the first one of the file whose diff starts there. */
function hunkAt(hunks: readonly FollowedHunk[], line: number | undefined): FollowedHunk | undefined {
  return (
    hunks.find(({ change, index }) => index !== undefined && change.hunks[index]!.line === line) ??
    hunks.find(({ change, state }) => change.line === line && state !== 'unchanged')
  )
}

function commitDetail(label: string, commit: Commit | undefined): Detail[] {
  return commit
    ? [{ kind: 'value', label, text: `${commit.id.slice(0, SHORT_ID)} ${quote(commit.subject)}` }]
    : []
}

function diffDetail(hunk: FollowedHunk): Detail[] {
  const all = hunk.upstreamDiff().split('\n').slice(0, -1)
  if (all.length === 0) return []
  const lines = all
    .slice(0, MOST_DIFF_LINES)
    .map((line) => printable(shorten(readable(line), LONGEST_DIFF_LINE)))
  const cut =
    all.length > lines.length ? ` (${counted(all.length - lines.length, 'more line')} not shown)` : ''
  return [{ kind: 'diff', text: `What upstream did to those lines of ${quote(hunk.path)}${cut}:`, lines }]
}
