import { formatConstraint, satisfies, type Constraint } from '../../guards/constraints.js'
import type { Selection } from '../../guards/guard.js'
import type { NamedSelection } from '../../settings/config.js'
import { triesSelection, type Settings } from '../../settings/settings.js'
import { describeSelection, quote } from '../../text/words.js'
import type { UnratedFinding } from '../findings.js'
import type { Queue } from '../../queue/queue.js'
import type { QueueGuards } from '../../queue/queue-guards.js'
import { notDeclared, suggestGuard } from './guards.js'

type Guarded = Pick<Queue, 'path' | 'series' | 'config'>

export function checkSelected(
  queue: Guarded,
  queueGuards: QueueGuards,
  settings: Settings,
): UnratedFinding[] {
  const { guards, destination } = settings
  // A job that only plans has no selection of its own.
  const onlyPlans = guards.length === 0 && destination === undefined && !triesSelection(settings)
  const named = new Set(queue.config.selections.flatMap((selection) => selection.guards))
  const unexplained = guards.filter((name) => !queueGuards.isLegal(name) || !named.has(name))
  return [
    ...unknownGuards(queue, queueGuards, unexplained),
    ...(onlyPlans ? [] : brokenConstraints(queue, guards, 'The selection')),
  ]
}

/** A named selection with an error gets no matrix row. */
export function checkNamed(
  queue: Guarded,
  queueGuards: QueueGuards,
): { unrated: UnratedFinding[]; valid: NamedSelection[] } {
  const { file, parked, selections } = queue.config
  const unrated: UnratedFinding[] = []
  const valid = selections.filter(({ name, guards, line }) => {
    const subject = `The selection ${quote(name)}`
    const faults = [
      ...unknownGuards(queue, queueGuards, guards),
      ...brokenConstraints(queue, guards, subject),
    ]
    for (const guard of guards.filter((each) => parked.has(each))) {
      faults.push({
        rule: 'invalid-selection',
        message: `${subject} has the parked guard ${quote(guard)}. Take it out of one of the two lists.`,
      })
    }
    for (const fault of faults) unrated.push({ ...fault, file, line })
    return faults.every(({ rule, severity }) => rule === 'unknown-guard' && !severity)
  })
  return { unrated, valid }
}

function unknownGuards(
  queue: Guarded,
  queueGuards: QueueGuards,
  guards: readonly string[],
): UnratedFinding[] {
  return guards.flatMap((name): UnratedFinding[] => {
    if (!queueGuards.isLegal(name)) {
      return [{ rule: 'unknown-guard', severity: 'error', message: notDeclared(queue, name) }]
    }
    if (queueGuards.known.has(name)) return []
    const hint =
      suggestGuard(name, [...queueGuards.known]) ||
      ' Take it out of the selection, or declare it in the config.'
    return [
      { rule: 'unknown-guard', message: `${quote(name)} is selected, but no patch has this guard.${hint}` },
    ]
  })
}

function brokenConstraints(
  { config }: Guarded,
  guards: readonly string[],
  subject: string,
): UnratedFinding[] {
  const selection = new Set(guards)
  return config.constraints
    .filter((constraint) => !satisfies(selection, constraint))
    .map((constraint) => {
      const message = `${subject} (${describeSelection(guards)}) breaks ${formatConstraint(constraint)}. ${mendFor(constraint, selection)}`
      return { rule: 'invalid-selection', message, file: config.file, line: constraint.line }
    })
}

function mendFor(constraint: Constraint, selection: Selection): string {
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
