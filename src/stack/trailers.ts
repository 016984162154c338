// The trailers that mark a commit as an applied patch:
//
//   Qgate-Patch: fix.patch
//   Qgate-Queue: patches/series
//   Qgate-Seal: 2:CHANGES:MESSAGE:FILE:SOURCE:AUTHOR
//
// They are the whole applied state, so that state follows branches and survives a crash. The seal holds hashes of the
// commit and the patch file at the time of the push. Users' histories contain all this, so no name or hash may change.
import { hash } from 'node:crypto'
import type { Difference } from '../git/differences.js'
import type { TreeEntry } from '../git/snapshot.js'
import type { Person } from '../patch/mail/person.js'
import type { QueuePatch } from '../queue/queue.js'

export interface Trailers {
  patch: string
  /** The series file, relative to the top of the repository that holds the commit. */
  queue: string
  seal: string
}

/** The hashes in a seal of version 2, by which a later command tells what has changed since the push. */
export interface Seal {
  /** The old and new content of each file that the commit changes. */
  changes: string
  message: string
  /** The patch file and its options. */
  file: string
  /** The source's path in the repository. */
  source: string
  /** The commit's author. Older seals of version 2 lack this field. */
  author?: string
}

/** For each path that a commit changes, its new entry, or undefined if it is removed. */
export type Edits = readonly (readonly [string, TreeEntry | undefined])[]

/** Removes qgate's trailers. This works on a whole patch too, since no line of a hunk can start like a trailer. */
export function withoutTrailers(text: string): string {
  return text.includes('Qgate-') ? text.replace(/(?<=^|\n)Qgate-(Patch|Queue|Seal):[^\n]*\n?/g, '') : text
}

/** A message without its trailers and layout, since git tidies white space by itself. */
export function normalizedMessage(message: string): string {
  return withoutTrailers(message).replace(/\s+/g, ' ').trim()
}

function modeAndId(entry: TreeEntry | undefined): string {
  return entry ? `${entry.mode.toString(8)} ${entry.id}` : ''
}

export function hashOfChanges(changes: readonly Difference[]): string {
  const rows = changes.map(({ path, from, to }) => `${path}\0${modeAndId(from)}\0${modeAndId(to)}`)
  return hash('sha256', rows.sort().join('\0')).slice(0, 16)
}

export function hashOfMessage(message: string): string {
  return hash('sha256', normalizedMessage(message)).slice(0, 10)
}

export function hashOfFile({ entry, contentId }: QueuePatch): string {
  return hash('sha256', `${entry.strip} ${entry.reverse ? 'R' : '-'} ${contentId}`).slice(0, 10)
}

export function hashOfSource(prefix: string): string {
  return hash('sha256', prefix).slice(0, 4)
}

/** ASCII punctuation and spaces are ignored, since git trims some from a name when it rewrites a commit. */
export function hashOfAuthor({ name, email }: Person): string {
  return hash('sha256', `${name}${email}`.replace(/[^a-z0-9\x80-\uffff]/gi, '')).slice(0, 6)
}

/** Returns the hashes of a seal, or undefined for a seal of version 1. */
export function readSeal(seal: string): Seal | undefined {
  const [version, changes = '', message = '', file = '', source = '', author] = seal.split(':')
  return version === '2' ? { changes, message, file, source, author } : undefined
}

/** Version 1 is a single hash, of the message and of the new content of each file. */
export function sealOfVersion1(message: string, changes: readonly Difference[]): string {
  const rows = changes.map(({ path, to }) => `${path}\0${modeAndId(to)}`)
  return `1:${hash('sha256', [normalizedMessage(message), ...rows.sort()].join('\0')).slice(0, 20)}`
}

/** The message of a patch's commit, with its trailers. */
export function sealedMessage(
  { message: text, author }: { message: string; author: Person },
  patch: QueuePatch,
  { queue, prefix }: { queue: string; prefix: string },
  changes: readonly Difference[],
): string {
  const endsInTrailers = /\n\n[\w-]+: .*(\n[\w-]+: .*)*$/.test(text.slice(-2000))
  const seal = [
    2,
    hashOfChanges(changes),
    hashOfMessage(text),
    hashOfFile(patch),
    hashOfSource(prefix),
    hashOfAuthor(author),
  ].join(':')
  const trailers = `Qgate-Patch: ${patch.entry.name}\nQgate-Queue: ${queue}\nQgate-Seal: ${seal}\n`
  return `${text}\n${endsInTrailers ? '' : '\n'}${trailers}`
}

/** The commit message for the same patch under another name. A patch without a header has its name as its message. */
export function renamedMessage(message: string, oldName: string, newName: string): string {
  const renamed = message.replace(/^Qgate-Patch: .*$/gm, () => `Qgate-Patch: ${newName}`)
  if (normalizedMessage(message) !== oldName) return renamed
  return renamed
    .replace(oldName, () => newName)
    .replace(new RegExp(`(?<=^Qgate-Seal: 2:\\w+:)${hashOfMessage(oldName)}`, 'm'), hashOfMessage(newName))
}

export function readTrailers(message: string): Trailers | undefined {
  const last = (key: string): string | undefined =>
    [...message.matchAll(new RegExp(`^Qgate-${key}: (.*)$`, 'gm'))].at(-1)?.[1]
  const [patch, queue] = [last('Patch'), last('Queue')]
  return patch && queue ? { patch, queue, seal: last('Seal') ?? '' } : undefined
}
