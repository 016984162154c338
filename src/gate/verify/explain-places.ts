// Writes the findings for hunks that apply, but perhaps not to the code that they were written for.
import { remembered } from '../../collections.js'
import { sorted } from '../../guards/guard.js'
import { patchLineOf } from '../../proof/attempt.js'
import type { Observation } from '../../proof/cause/observe.js'
import type { WanderingHunk } from '../../proof/coverage.js'
import type { FollowedHunk } from '../../proof/follow/followed.js'
import { isStillToChange } from '../../proof/upstream/known-place.js'
import type { HunkInWrongFunction } from '../../proof/upstream/misplaced-headings.js'
import type { UpgradeEvidence } from '../../proof/upstream/upgrade-evidence.js'
import type { QueuePatch } from '../../queue/queue.js'
import { describeSelection, printable, quote } from '../../text/words.js'
import { inPatch, type DraftFinding } from '../findings.js'
import { describeIssue } from './describe-issue.js'
import { explanationOf, wordingOf, type Sentence } from './sentences.js'

export interface PatchFinding {
  patch: QueuePatch
  finding: DraftFinding
  /** A selection under which the finding shows, if many were tried. */
  guards?: string[]
}

interface DoubtfulHunk {
  patch: QueuePatch
  /** The line of the hunk's header in the patch file. */
  line: number
  problem: Sentence
  guards?: string[]
}

/** Reports the hunks that match in two places, and the `wandering` ones, whose place depends on the selection. */
export function explainAmbiguous(
  observations: readonly Observation[],
  wandering: readonly WanderingHunk[],
): PatchFinding[] {
  const matchingTwice = observations.flatMap(({ patch, ambiguous, selection, isOneOfMany }) =>
    ambiguous.map((issue) => ({
      patch,
      line: patchLineOf(issue),
      problem: describeIssue(issue, patch),
      guards: isOneOfMany ? sorted(selection) : undefined,
    })),
  )
  const landingDifferently = wandering.map(({ patch, group, hunk, landings }) => {
    const describe = (withNumbers: boolean): string => {
      const places = landings.map(
        ({ guards, line }) =>
          `at line${withNumbers ? ` ${line}` : ''} under ${printable(describeSelection(guards))}`,
      )
      return `A hunk of ${quote(patch.entry.name)} lands in different places of ${quote(group.path)}: ${places.join(', but ')}.`
    }
    const problem = { text: describe(true), identity: describe(false) }
    return { patch, line: hunk.line, problem, guards: landings.at(-1)?.guards }
  })
  const advice = 'Check the place, and give the hunk more context.'
  return oneForEachPatch([...matchingTwice, ...landingDifferently], advice, { rule: 'ambiguous-hunk' })
}

/**
 * Reports hunks that apply to the wrong code. It is a warning if following the hunk from the previous source shows
 * that. It is a notice if the only sign is that its `@@` line names another function than the one that it lands in.
 */
export function explainMisplaced(
  applying: readonly QueuePatch[],
  inWrongFunction: readonly HunkInWrongFunction[],
  upgrade: UpgradeEvidence | undefined,
): PatchFinding[] {
  const misplaced = applying.flatMap((patch) =>
    (upgrade?.follow(patch)?.hunks ?? []).flatMap((hunk) =>
      hunk.misplacedAt === undefined ? [] : describeMisplaced(patch, hunk, hunk.misplacedAt),
    ),
  )
  const unreported = new Set(applying)
  for (const { patch } of misplaced) unreported.delete(patch)
  const suspected = inWrongFunction
    .filter(({ patch, change, index }) => {
      const followed = upgrade
        ?.follow(patch)
        ?.hunks.find((each) => each.change === change && each.index === index)
      return unreported.has(patch) && !isStillToChange(followed)
    })
    .map(describeWrongFunction)
  const advice =
    'Check the place. If it is wrong, rebase the patch; if it is right, push the patch and run "git qrefresh".'
  return [
    ...oneForEachPatch(misplaced, advice, { rule: 'misplaced-hunk' }),
    ...oneForEachPatch(suspected, advice, { rule: 'misplaced-hunk', severity: 'notice' }),
  ]
}

function describeMisplaced(patch: QueuePatch, followed: FollowedHunk, landing: number): DoubtfulHunk {
  const { change, index, path, state, lines, guards } = followed
  const hunk = `Hunk ${index! + 1} of ${quote(patch.entry.name)}`
  const place = `line ${lines.start + 1}`
  const ownCode = isStillToChange(followed)
    ? `That code is now at ${place}.`
    : state === 'taken'
      ? `That code is now at ${place}, and already has the change.`
      : `Upstream changed that code, near ${place}.`
  const text = `${hunk} applies to ${quote(path)} at line ${landing + 1}, which is not the code that it was written for. ${ownCode}`
  return {
    patch,
    line: change.hunks[index!]!.line,
    problem: { text, identity: hunk },
    guards: guards.length > 0 ? guards : undefined,
  }
}

function describeWrongFunction({ patch, change, index, named, landedIn }: HunkInWrongFunction): DoubtfulHunk {
  const hunk = `Hunk ${index + 1} of ${quote(patch.entry.name)}`
  const text = `${hunk} is headed ${quote(named)}, but applies in ${quote(landedIn)} of ${quote(change.paths.at(-1)!)}.`
  return { patch, line: change.hunks[index]!.line, problem: { text, identity: hunk } }
}

/** A patch's finding is about the first of its doubtful hunks, and lists the others as related. */
function oneForEachPatch(
  hunks: readonly DoubtfulHunk[],
  advice: string,
  fields: Pick<DraftFinding, 'rule' | 'severity'>,
): PatchFinding[] {
  const byPatch = new Map<QueuePatch, Map<number, DoubtfulHunk>>()
  for (const hunk of hunks) remembered(byPatch, hunk.patch, () => new Map()).set(hunk.line, hunk)
  return [...byPatch].map(([patch, byLine]) => {
    const [first, ...others] = [...byLine.values()].sort((a, b) => a.line - b.line)
    const { line, problem, guards } = first!
    const related = others.map((other) => ({
      file: patch.path,
      line: other.line,
      problem: wordingOf(other.problem),
    }))
    const finding = {
      ...fields,
      ...explanationOf(problem, undefined, advice),
      ...inPatch(patch, line),
      related,
    }
    return { patch, finding, guards }
  })
}
