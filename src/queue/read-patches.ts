import { isAscii } from 'node:buffer'
import { hash } from 'node:crypto'
import { QgateError } from '../errors.js'
import { LIMITS, pastLimit } from '../limits.js'
import { resolveChanges, type KnownEdits } from '../patch/changes.js'
import { tooLarge, unpack, withoutMacLineEnds } from '../patch/read/decode.js'
import { parsePatch } from '../patch/read/parse.js'
import type { Entry } from '../series/series.js'
import { usesSource } from '../settings/settings.js'
import { TextBatch } from '../text/batch.js'
import { replaceLineEnds } from '../text/line-ends.js'
import { parentOf, whyUnsafe, within } from '../text/paths.js'
import { printable, quote } from '../text/words.js'
import { PatchFinder } from './find-patch.js'
import type { Queue, QueueFiles, QueuePatch } from './queue.js'
import type { QueueHead } from './read-series.js'

const CR = 0x0d
const NONE: readonly never[] = []

/** How much of a sound patch stays in memory. Changes can be had again from the text, which cannot. */
type Kept = 'changes' | 'text' | 'nothing'

/** Opens the patches of `entries`, which by default are all. */
export function readQueue(
  files: QueueFiles,
  head: QueueHead,
  entries: readonly Entry[] = head.series.entries,
): Queue {
  return readKeeping(files, head, entries, needsChanges(head) ? 'changes' : 'text')
}

/** For a caller that does no more with the patches than the settings ask for. */
export function readQueueForGate(files: QueueFiles, head: QueueHead): Queue {
  return readKeeping(files, head, head.series.entries, needsChanges(head) ? 'changes' : 'nothing')
}

function needsChanges({ settings }: QueueHead): boolean {
  return usesSource(settings) || settings.matrix === 'covering'
}

function readKeeping(
  files: QueueFiles,
  { path, series, config }: QueueHead,
  entries: readonly Entry[],
  kept: Kept,
): Queue {
  const folder = parentOf(path)
  const finder = new PatchFinder(files, folder)
  const firstListed = new Map<string, Entry>()
  for (const entry of series.entries) if (!firstListed.has(entry.name)) firstListed.set(entry.name, entry)

  const patches = entries.map((entry): QueuePatch => {
    const { name } = entry
    const unsafe = whyUnsafe(name) ?? (printable(name) === name ? undefined : 'holds a control character')
    const found = unsafe ? undefined : finder.find(name)
    const first = firstListed.get(name)!
    let absence: QueuePatch['absence']
    if (unsafe) {
      absence = {
        rule: 'unsafe-path',
        message: `${quote(name)} ${unsafe}. Name a file inside the queue's folder.`,
      }
    } else if (first !== entry) {
      absence = {
        rule: 'duplicate-patch',
        message: `${quote(name)} is already listed at line ${first.line}. Remove one.`,
      }
    } else if (!found) absence = { rule: 'missing-patch', message: finder.explainAbsence(name) }
    return {
      entry,
      path: found ?? within(folder, name),
      absence,
      text: '',
      headers: NONE,
      contentId: '',
      isEmpty: true,
      keptChanges: NONE,
      problems: NONE,
    }
  })

  const present = patches.filter(({ absence }) => !absence)
  files.expect?.(present.map((patch) => patch.path))
  let total = 0
  const count = (bytes: number): void => {
    if ((total += bytes) <= LIMITS.queueBytes.most) return
    throw new QgateError(`The queue is ${pastLimit('queueBytes')}. Split it.`, { file: path })
  }
  const knownEdits: KnownEdits = new Map()
  const take = (patch: QueuePatch, text: string): void =>
    count(fillIn(patch, withoutMacLineEnds(text), kept, knownEdits))
  const batch = new TextBatch(take)
  for (const patch of present) {
    const bytes = bytesOf(files, patch, count)
    if (!bytes) continue
    // Such bytes are what `contentIdOf` would make of their text.
    if (isAscii(bytes) && !bytes.includes(CR)) patch.contentId = hash('sha256', bytes, 'base64')
    if (kept === 'nothing') take(patch, bytes.toString('latin1'))
    else batch.add(patch, bytes)
  }
  batch.flush()
  return { path, series, config, patches }
}

/** If there are none to be had, the patch is told why. */
function bytesOf(files: QueueFiles, patch: QueuePatch, count: (bytes: number) => void): Buffer | undefined {
  const saved = files.read(patch.path, 'patchBytes')
  if (saved === 'missing') {
    patch.absence = {
      rule: 'missing-patch',
      message: `${quote(patch.path)} is a folder or a broken link, not a patch file. Name a file.`,
    }
    return undefined
  }
  if (saved === 'outside') {
    const message = `${quote(patch.path)} leads through a link to outside the workspace, so it is not read. Commit the patch itself.`
    patch.absence = { rule: 'unsafe-path', message }
    return undefined
  }
  const bytes = saved === 'too-large' ? tooLarge('patchBytes') : unpack(saved)
  if (Buffer.isBuffer(bytes)) return bytes
  patch.problems = [bytes]
  // Decompressing up to the limit took as long as reading that much.
  if (saved !== 'too-large' && bytes.rule === 'unsupported-patch') count(LIMITS.patchBytes.most)
  return undefined
}

/** Gives the bytes that the patch holds once its binaries are decompressed. */
function fillIn(patch: QueuePatch, text: string, kept: Kept, knownEdits: KnownEdits): number {
  const parsed = parsePatch(text)
  const { changes, problems } = resolveChanges(parsed, patch.entry.strip, patch.entry.reverse, knownEdits)
  // A finding quotes the text.
  if (kept !== 'nothing' || problems.length > 0 || changes.length === 0) {
    patch.text = text
    patch.headers = parsed.headers.slice()
  }
  patch.contentId ||= contentIdOf(text)
  patch.isEmpty = changes.length === 0
  patch.keptChanges = kept === 'changes' ? changes.slice() : undefined
  if (problems.length > 0) patch.problems = problems
  return text.length + parsed.binaryBytes
}

function contentIdOf(text: string): string {
  return hash('sha256', text.includes('\r') ? replaceLineEnds(text, /(?<!\r)\r+\n/, '\n') : text, 'base64')
}
