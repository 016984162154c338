// The findings for hunks that apply, but perhaps not to the code that they were written for.
import { remembered } from '../../collections.js'
import { sorted } from '../../guards/guard.js'
import { patchLineOf } from '../../proof/attempt.js'
import type { Observation } from '../../proof/cause/observe.js'
import type { WanderingHunk } from '../../proof/coverage.js'
import type { HunkInWrongFunction } from '../../proof/upstream/misplaced-headings.js'
import type { QueuePatch } from '../../queue/queue.js'
import { describeSelection, printable, quote } from '../../text/words.js'
import { inPatch, type DraftFinding } from '../findings.js'
import { describeIssue } from './describe-issue.js'
import { headline, textOf, type Sentence } from './sentences.js'

export interface PatchFinding {
  patch: QueuePatch
  finding: DraftFinding
  /** A selection that shows it, if many were tried. */
  guards?: string[]
}

interface DoubtfulHunk {
  patch: QueuePatch
  /** The line of the hunk's header in the patch file. */
  line: number
  problem: Sentence
  guards?: string[]
}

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

/** A heading can be out of date, so this is only a notice. */
export function explainWrongFunctions(hunks: readonly HunkInWrongFunction[]): PatchFinding[] {
  const doubtful = hunks.map(({ patch, change, index, named, landedIn }) => ({
    patch,
    line: change.hunks[index]!.line,
    problem: `Hunk ${index + 1} of ${quote(patch.entry.name)} is headed ${quote(named)}, but applies in ${quote(landedIn)} of ${quote(change.paths.at(-1)!)}.`,
  }))
  const advice =
    'Check the place. If it is wrong, rebase the patch; if it is right, push the patch and run "git qrefresh".'
  return oneForEachPatch(doubtful, advice, { rule: 'misplaced-hunk', severity: 'notice' })
}

/** The finding is about the patch's first hunk, and lists the others as related. */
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
      problem: textOf(other.problem),
    }))
    const finding = { ...fields, ...headline(problem, undefined, advice), ...inPatch(patch, line), related }
    return { patch, finding, guards }
  })
}
