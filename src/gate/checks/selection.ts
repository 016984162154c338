// Checks the selection that a run asks for, and those that the config names, against the guards and the constraints.
import { formatConstraint, satisfies, type Constraint } from '../../guards/constraints.js'
import type { Selection } from '../../guards/guard.js'
import type { NamedSelection } from '../../settings/config.js'
import { triesSelection, type Settings } from '../../settings/settings.js'
import { describeSelection, quote } from '../../text/words.js'
import type { DraftFinding } from '../findings.js'
import type { QueueGuards } from '../../queue/queue-guards.js'
import { notDeclared, suggestGuard, type SeriesAndConfig } from './guards.js'

export function checkSelected(
  queue: SeriesAndConfig,
  queueGuards: QueueGuards,
  settings: Settings,
): DraftFinding[] {
  const { guards, destination } = settings
  // A job that only makes a matrix need not select a guard, even if a constraint demands one.
  const onlyPlans = guards.length === 0 && destination === undefined && !triesSelection(settings)
  const named = new Set(queue.config.selections.flatMap((selection) => selection.guards))
  // A guard of a named selection that no patch has is reported there, and need not be reported twice.
  const toCheck = guards.filter((name) => !queueGuards.isLegal(name) || !named.has(name))
  return [
    ...unknownGuards(queue, queueGuards, toCheck),
    ...(onlyPlans ? [] : brokenConstraints(queue, guards, 'The selection')),
  ]
}

/** Checks the config's named selections. `valid` are those without an error, and only they get a matrix row. */
export function checkNamed(
  queue: SeriesAndConfig,
  queueGuards: QueueGuards,
): { drafts: DraftFinding[]; valid: NamedSelection[] } {
  const { file, parked, selections } = queue.config
  const drafts: DraftFinding[] = []
  const valid = selections.filter(({ name, guards, line }) => {
    const subject = `The selection ${quote(name)}`
    const own = [...unknownGuards(queue, queueGuards, guards), ...brokenConstraints(queue, guards, subject)]
    for (const guard of guards.filter((each) => parked.has(each))) {
      own.push({
        rule: 'invalid-selection',
        problem: `${subject} has the parked guard ${quote(guard)}.`,
        advice: 'Take it out of one of the two lists.',
      })
    }
    for (const draft of own) drafts.push({ ...draft, file, line })
    // A guard that no patch has is only a warning. An undeclared one has the same rule, but sets `severity`.
    return own.every(({ rule, severity }) => rule === 'unknown-guard' && !severity)
  })
  return { drafts, valid }
}

function unknownGuards(
  queue: SeriesAndConfig,
  queueGuards: QueueGuards,
  guards: readonly string[],
): DraftFinding[] {
  return guards.flatMap((name): DraftFinding[] => {
    if (!queueGuards.isLegal(name)) {
      return [{ rule: 'unknown-guard', severity: 'error', ...notDeclared(queue, name) }]
    }
    if (queueGuards.known.has(name)) return []
    const advice =
      suggestGuard(name, [...queueGuards.known]).trimStart() ||
      'Take it out of the selection, or declare it in the config.'
    return [
      { rule: 'unknown-guard', problem: `${quote(name)} is selected, but no patch has this guard.`, advice },
    ]
  })
}

function brokenConstraints(
  { config }: SeriesAndConfig,
  guards: readonly string[],
  subject: string,
): DraftFinding[] {
  const selection = new Set(guards)
  return config.constraints
    .filter((constraint) => !satisfies(selection, constraint))
    .map((constraint) => ({
      rule: 'invalid-selection',
      problem: `${subject} (${describeSelection(guards)}) breaks ${formatConstraint(constraint)}.`,
      advice: adviceToMeet(constraint, selection),
      file: config.file,
      line: constraint.line,
    }))
}

function adviceToMeet(constraint: Constraint, selection: Selection): string {
  if (constraint.kind === 'requires') {
    return `Add ${constraint.guards.filter((name) => !selection.has(name)).join(' ')}.`
  }
  if (constraint.kind !== 'forbid') return `Select ${constraint.kind.replaceAll('-', ' ')} of them.`
  const ways = [
    ...constraint.guards.map((name) => `leave out ${name}`),
    ...constraint.without.map((name) => `add ${name}`),
  ]
  return `To meet it, ${ways.join(', or ')}.`
}
