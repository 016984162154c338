import { remembered } from '../../collections.js'
import { sorted } from '../../guards/guard.js'
import { lineOf } from '../../proof/attempt.js'
import type { WanderingHunk } from '../../proof/coverage.js'
import type { Observation } from '../../proof/cause/observe.js'
import type { QueuePatch } from '../../queue/queue.js'
import { describeSelection, printable, quote } from '../../text/words.js'
import { inPatch, withRelated, type UnratedFinding } from '../findings.js'
import { describeIssue } from './describe.js'

interface Doubt {
  message: string
  /** A selection that shows it, if many were tried. */
  guards: string[] | undefined
}

/** One finding for each patch that has a hunk whose place is in doubt. */
export function explainAmbiguous(
  observations: readonly Observation[],
  wandering: readonly WanderingHunk[],
): { patch: QueuePatch; finding: UnratedFinding; guards: Doubt['guards'] }[] {
  const doubts = new Map<QueuePatch, Map<number, Doubt>>()
  const add = (patch: QueuePatch, line: number, doubt: Doubt): void =>
    void remembered(doubts, patch, () => new Map()).set(line, doubt)
  for (const { patch, ambiguous, selection, isWitness } of observations) {
    const guards = isWitness ? sorted(selection) : undefined
    for (const issue of ambiguous) {
      add(patch, lineOf(issue), { message: describeIssue(issue, patch), guards })
    }
  }
  for (const { patch, group, hunk, landings } of wandering) {
    const places = landings.map(
      ({ guards, line }) => `at line ${line} under ${printable(describeSelection(guards))}`,
    )
    const message = `A hunk of ${quote(patch.entry.name)} lands in different places of ${quote(group.path)}: ${places.join(', but ')}.`
    add(patch, hunk.line, { message, guards: landings.at(-1)?.guards })
  }
  return [...doubts].map(([patch, byLine]) => {
    const [first, ...others] = [...byLine].sort(([a], [b]) => a - b)
    const [line, { message, guards }] = first!
    const related = others.map(([line, { message }]) => ({ file: patch.path, line, message }))
    const finding: UnratedFinding = {
      rule: 'ambiguous-hunk',
      message: `${message} Check the place, and give the hunk more context.`,
      ...inPatch(patch, line),
    }
    return { patch, finding: withRelated(finding, related), guards }
  })
}
