import { hash } from 'node:crypto'
import type { Difference } from '../git/differences.js'
import type { TreeEntry } from '../git/snapshot.js'
import type { QueuePatch } from '../queue/queue.js'

// The applied state is these trailers and nothing else, so it follows branches and survives a crash.
// Users' histories hold them: the names and the recipe of each version of the seal are fixed.

export interface Trailers {
  patch: string
  /** The series file, relative to the top of the repository that holds the commit. */
  queue: string
  seal: string
}

/** The hashes in a seal of version 2, by which a later command tells what has changed since the push. */
export interface Seal {
  /** What the commit found in each file, and what it left there. */
  changes: string
  message: string
  /** The patch file and its options. */
  file: string
  /** The source's path in the repository. */
  source: string
}

/** A path of the repository and what a commit makes of it; undefined if it is removed. */
export type Edits = readonly (readonly [string, TreeEntry | undefined])[]

/** Of a message or a whole patch, in whose hunks no line can start so. */
export function withoutTrailers(text: string): string {
  return text.includes('Qgate-') ? text.replace(/(?<=^|\n)Qgate-(Patch|Queue|Seal):[^\n]*\n?/g, '') : text
}

/** What counts of a message: git changes its white space by itself. */
export function wordsOf(message: string): string {
  return withoutTrailers(message).replace(/\s+/g, ' ').trim()
}

function spelled(entry: TreeEntry | undefined): string {
  return entry ? `${entry.mode.toString(8)} ${entry.id}` : ''
}

export function hashOfChanges(changes: readonly Difference[]): string {
  const rows = changes.map(({ path, from, to }) => `${path}\0${spelled(from)}\0${spelled(to)}`)
  return hash('sha256', rows.sort().join('\0')).slice(0, 16)
}

export function hashOfMessage(message: string): string {
  return hash('sha256', wordsOf(message)).slice(0, 10)
}

export function hashOfFile({ entry, contentId }: QueuePatch): string {
  return hash('sha256', `${entry.strip} ${entry.reverse ? 'R' : '-'} ${contentId}`).slice(0, 10)
}

export function hashOfSource(prefix: string): string {
  return hash('sha256', prefix).slice(0, 4)
}

/** Undefined for a seal of version 1. */
export function readSeal(seal: string): Seal | undefined {
  const [version, changes = '', message = '', file = '', source = ''] = seal.split(':')
  return version === '2' ? { changes, message, file, source } : undefined
}

/** Version 1 is a single hash, of the message and of what the commit left in each file. */
export function firstSealOf(message: string, changes: readonly Difference[]): string {
  const rows = changes.map(({ path, to }) => `${path}\0${spelled(to)}`)
  return `1:${hash('sha256', [wordsOf(message), ...rows.sort()].join('\0')).slice(0, 20)}`
}

/** `text` is a message without trailers. */
export function sealedMessage(
  text: string,
  patch: QueuePatch,
  { queue, prefix }: { queue: string; prefix: string },
  changes: readonly Difference[],
): string {
  const endsInTrailers = /\n\n[\w-]+: .*(\n[\w-]+: .*)*$/.test(text.slice(-2000))
  const seal = [2, hashOfChanges(changes), hashOfMessage(text), hashOfFile(patch), hashOfSource(prefix)].join(
    ':',
  )
  const trailers = `Qgate-Patch: ${patch.entry.name}\nQgate-Queue: ${queue}\nQgate-Seal: ${seal}\n`
  return `${text}\n${endsInTrailers ? '' : '\n'}${trailers}`
}

export function readTrailers(message: string): Trailers | undefined {
  const last = (key: string): string | undefined =>
    [...message.matchAll(new RegExp(`^Qgate-${key}: (.*)$`, 'gm'))].at(-1)?.[1]
  const [patch, queue] = [last('Patch'), last('Queue')]
  return patch && queue ? { patch, queue, seal: last('Seal') ?? '' } : undefined
}
