import { hash } from 'node:crypto'
import type { TreeEntry } from '../git/snapshot.js'

// The applied state is these trailers and nothing else, so it follows branches and survives a crash.
// Users' histories hold them: the names and the seal's recipe are fixed.

export interface Trailers {
  patch: string
  /** The series file, relative to the top of the repository that holds the commit. */
  queue: string
  seal: string
}

/** A path of the repository and what a commit makes of it; undefined if it is removed. */
export type Edits = readonly (readonly [string, TreeEntry | undefined])[]

const TRAILER = /^Qgate-(Patch|Queue|Seal):.*\n?/gm

/** A hash of a commit's message and edits. It tells a commit as qgate made it from one that was amended. */
export function sealOf(message: string, edits: Edits): string {
  const words = message.replace(TRAILER, '').replace(/\s+/g, ' ').trim()
  const rows = edits.map(
    ([path, entry]) => `${path}\0${entry ? `${entry.mode.toString(8)} ${entry.id}` : ''}`,
  )
  return `1:${hash('sha256', [words, ...rows.sort()].join('\0')).slice(0, 20)}`
}

export function sealedMessage(
  description: string,
  patch: string,
  queue: string,
  edits: Edits,
): { message: string; seal: string } {
  // A patch exported from such a commit brings the old trailers along.
  const text = description.replace(TRAILER, '').trim() || patch
  const endsInTrailers = /\n\n[\w-]+: .*(\n[\w-]+: .*)*$/.test(text.slice(-2000))
  const seal = sealOf(text, edits)
  const trailers = `Qgate-Patch: ${patch}\nQgate-Queue: ${queue}\nQgate-Seal: ${seal}\n`
  return { message: `${text}\n${endsInTrailers ? '' : '\n'}${trailers}`, seal }
}

export function readTrailers(message: string): Trailers | undefined {
  const last = (key: string): string | undefined =>
    [...message.matchAll(new RegExp(`^Qgate-${key}: (.*)$`, 'gm'))].at(-1)?.[1]
  const [patch, queue] = [last('Patch'), last('Queue')]
  return patch && queue ? { patch, queue, seal: last('Seal') ?? '' } : undefined
}
