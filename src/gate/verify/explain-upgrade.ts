// Adds to a finding what upstream's history shows: the commit that took or broke the patch, and upstream's own change.
import type { LoggedCommit } from '../../patch/commit-log.js'
import type { Observation } from '../../proof/cause/observe.js'
import type { FollowedHunk } from '../../proof/follow/followed.js'
import type { UpgradeEvidence } from '../../proof/upstream/upgrade-evidence.js'
import type { QueuePatch } from '../../queue/queue.js'
import { readable } from '../../text/encoding.js'
import type { Detail } from '../../text/explanation.js'
import { counted, printable, quote, shorten } from '../../text/words.js'
import { ADVICE_TO_COMPARE } from './describe-partly-merged.js'
import type { ExplainedFailure } from './explain-failure.js'

const MOST_DIFF_LINES = 40
const LONGEST_DIFF_LINE = 200
const SHORT_ID = 12

/** `observation` is undefined for a merged patch. */
export function withUpgradeEvidence(
  explained: ExplainedFailure,
  patch: QueuePatch,
  observation: Observation | undefined,
  upgrade: UpgradeEvidence,
): ExplainedFailure {
  const followed = upgrade.follow(patch)
  if (!followed || explained.culprits.length > 0 || explained.fate === 'drifted') return explained
  const isBackport = explained.fate === 'conflicts' && upgrade.commitWithSameSubject(patch)
  const { fate, finding } = isBackport ? asTakenInAnotherForm(explained) : explained

  const took = fate === 'conflicts' ? undefined : upgrade.commitThatTook(patch, fate === 'merged')
  const broke = !took && observation ? upgrade.commitThatBroke(observation) : undefined
  const commit = took ?? broke
  const hunk = fate === 'merged' ? undefined : hunkAt(followed.hunks, finding.line)
  const upstreamDiff = hunk ? diffDetail(hunk) : []
  // The diff of upstream's change replaces the "expected" and "found" lines, since it shows the same and more.
  const kept = explained.fate === 'conflicts' && upstreamDiff.length > 0 ? [] : (finding.details ?? [])
  const commits = [...commitDetail('taken in', took), ...commitDetail('broken by', broke)]
  return {
    ...explained,
    fate,
    commit: commit && {
      id: commit.id,
      subject: commit.subject,
      ...(commit.url && { url: commit.url }),
      ...(broke && fate === 'partly-merged' && { broke: true }),
    },
    finding: {
      ...finding,
      details: [...commits, ...kept, ...upstreamDiff],
    },
  }
}

function asTakenInAnotherForm({ finding }: ExplainedFailure): Pick<ExplainedFailure, 'fate' | 'finding'> {
  const cause =
    'An upstream commit has the same subject, so upstream may have taken the patch and changed it since.'
  return { fate: 'partly-merged', finding: { ...finding, cause, advice: ADVICE_TO_COMPARE } }
}

/** The hunk that starts at this line of the patch. If a file's diff does, its first hunk that upstream touched. */
function hunkAt(hunks: readonly FollowedHunk[], line: number | undefined): FollowedHunk | undefined {
  return (
    hunks.find(({ change, index }) => index !== undefined && change.hunks[index]!.line === line) ??
    hunks.find(({ change, state }) => change.line === line && state !== 'unchanged')
  )
}

function commitDetail(label: string, commit: LoggedCommit | undefined): Detail[] {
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
