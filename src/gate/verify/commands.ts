// Builds the commands that a finding offers, ready to paste, and the flags for those that a report offers.
import { formatGuard, type Guard } from '../../guards/guard.js'
import type { QueuePatch } from '../../queue/queue.js'
import type { Settings } from '../../settings/settings.js'
import { withoutPassword } from '../../settings/upstream.js'
import type { Detail } from '../../text/explanation.js'
import { describeSelection, printable, shellWord } from '../../text/words.js'

/** The inputs that decide which patches are tried, on which source, and how. */
const FLAGS_TO_REPRODUCE = [
  'queue',
  'queues',
  'config',
  'dialect',
  'source',
  'upstream',
  'upstream-ref',
  'previous',
  'fuzz',
] as const

/** The details that name the source and the selection under which a finding shows, and how to see it again. */
export function reproductionDetails(
  settings: Settings,
  { source, selection }: { source?: string; selection?: readonly string[] },
  extraFlags: readonly string[] = [],
): Detail[] {
  const details: Detail[] = []
  if (source !== undefined) details.push({ kind: 'value', label: 'source', text: printable(source) })
  if (selection) {
    details.push(
      { kind: 'value', label: 'selection', text: describeSelection(selection) },
      { kind: 'value', label: 'reproduce', text: reproduceCommand(settings, selection, extraFlags) },
    )
  }
  return details
}

function reproduceCommand(
  settings: Settings,
  guards: readonly string[],
  extraFlags: readonly string[],
): string {
  const flags = FLAGS_TO_REPRODUCE.flatMap((name) => {
    const value = settings.given[name]
    if (value === undefined) return []
    // A URL may hold a password, which a finding must not show.
    return [`--${name}`, name === 'upstream' ? withoutPassword(value) : value]
  })
  return ['qgate', ...flags, '--verify', 'selection', '--selected-guards', guards.join(','), ...extraFlags]
    .map(shellWord)
    .join(' ')
}

/** The flags by which a git command finds the queue and its source, each with a space before it. */
export function flagsForGitCommands({ given, source, sources }: Settings, isPinned: boolean): string {
  // With `queues`, the default source is beside the queue, which a git command would not assume.
  const implied = given.queues === undefined || sources.length > 0 ? undefined : source
  const values = {
    queue: given.queues ?? given.queue,
    source: isPinned ? undefined : (given.source ?? implied),
  }
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` --${name} ${shellWord(value)}`))
    .join('')
}

/** The command that gives the patch these guards. */
export function guardCommand({ given }: Settings, { entry }: QueuePatch, guards: readonly Guard[]): string {
  const queue = given.queues ?? given.queue
  const queueFlag = queue === undefined ? [] : ['--queue', queue]
  // A name that starts with a sign would be read as a guard.
  const name = /^[+-]/.test(entry.name) ? `./${entry.name}` : entry.name
  return ['git', 'qguard', ...queueFlag, name, '--', ...guards.map(formatGuard)].map(shellWord).join(' ')
}
