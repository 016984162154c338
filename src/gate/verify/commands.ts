// The commands that a finding offers, ready to paste.
import { formatGuard, type Guard } from '../../guards/guard.js'
import type { QueuePatch } from '../../queue/queue.js'
import type { Settings } from '../../settings/settings.js'
import { shellWord } from '../../text/words.js'

function flagsFor({ given }: Settings, names: readonly (keyof Settings['given'])[]): string[] {
  return names.flatMap((name) => (given[name] === undefined ? [] : [`--${name}`, given[name]]))
}

export function reproduceCommand(settings: Settings, guards: readonly string[]): string {
  // A URL may hold a password, which a finding must not show.
  const upstream = /\/\/[^/]*@/.test(settings.given.upstream ?? '') ? [] : (['upstream'] as const)
  const flags = flagsFor(settings, [
    'queue',
    'queues',
    'config',
    'dialect',
    'source',
    ...upstream,
    'upstream-ref',
    'previous',
    'fuzz',
  ])
  return ['qgate', ...flags, '--verify', 'selection', '--selected-guards', guards.join(',')]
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

export function guardCommand(settings: Settings, { entry }: QueuePatch, guards: readonly Guard[]): string {
  const name = /^[+-]/.test(entry.name) ? `./${entry.name}` : entry.name
  return ['git', 'qguard', ...flagsFor(settings, ['queue']), name, '--', ...guards.map(formatGuard)]
    .map(shellWord)
    .join(' ')
}
