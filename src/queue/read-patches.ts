// Reads and parses the patch files that a series lists.
import { hash } from 'node:crypto'
import { QgateError } from '../errors.js'
import { LIMITS, pastLimit } from '../limits.js'
import { resolveChanges } from '../patch/changes.js'
import { decodePatch, packagingOf, tooLarge } from '../patch/read/decode.js'
import { parsePatch } from '../patch/read/parse.js'
import type { Entry } from '../series/series.js'
import { usesSource } from '../settings/settings.js'
import { replaceLineEnds } from '../text/line-ends.js'
import { parentOf, whyUnsafe, within } from '../text/paths.js'
import { printable, quote } from '../text/words.js'
import { PatchFinder } from './find-patch.js'
import type { Absence, Queue, QueueFiles, QueuePatch } from './queue.js'
import type { QueueHead } from './read-series.js'

/** The fields of a patch whose file could not be read. */
const NO_CONTENT = { text: '', headers: [], contentId: '', isEmpty: true, changes: [], problems: [] }

/** Reads the patches of `entries`, which by default are all. */
export function readQueue(
  files: QueueFiles,
  head: QueueHead,
  entries: readonly Entry[] = head.series.entries,
): Queue {
  return readEntries(files, head, entries, (patch) => patch)
}

/**
 * Like `readQueue`, but a run that only plans does not hold the patches in memory. That saves about a sixth of its time
 * on Xen's history. A patch whose content is wanted after all, such as for a finding, is read again.
 */
export function readQueueForGate(files: QueueFiles, head: QueueHead): Queue {
  const { settings, series } = head
  if (usesSource(settings) || settings.matrix === 'covering' || settings.headers) {
    return readQueue(files, head)
  }
  return readEntries(files, head, series.entries, (patch) => withContentOnDemand(files, patch))
}

function readEntries(
  files: QueueFiles,
  { path, series, config }: QueueHead,
  entries: readonly Entry[],
  keep: (patch: QueuePatch) => QueuePatch,
): Queue {
  const folder = parentOf(path)
  const finder = new PatchFinder(files, folder)
  const firstListed = new Map(series.entries.toReversed().map((entry) => [entry.name, entry]))
  const located = entries.map((entry): QueuePatch => {
    const unsafe = whyUnsafeName(entry.name)
    const found = unsafe ? undefined : finder.find(entry.name)
    const absence =
      unsafe ??
      whyDuplicate(entry, firstListed.get(entry.name)!) ??
      (found ? undefined : finder.explainAbsence(entry.name))
    return { entry, path: found ?? within(folder, entry.name), absence, ...NO_CONTENT }
  })
  files.expect?.(located.filter(({ absence }) => !absence).map((patch) => patch.path))

  let total = 0
  const countBytes = (bytes: number): void => {
    total += bytes
    if (total <= LIMITS.queueBytes.most) return
    throw new QgateError(`The queue is ${pastLimit('queueBytes')}. Split it.`, { file: path })
  }
  const patches = located.map((patch) =>
    patch.absence ? patch : keep({ ...patch, ...readPatch(files, patch, countBytes) }),
  )
  return { path, series, config, patches }
}

function withContentOnDemand(
  files: QueueFiles,
  { entry, path, absence, packaging, contentId, isEmpty, problems }: QueuePatch,
): QueuePatch {
  let content: QueuePatch | undefined
  const read = (): QueuePatch => {
    content ??= { entry, path, ...NO_CONTENT, ...readPatch(files, { entry, path }, () => {}) }
    if (content.contentId === contentId) return content
    throw new QgateError('The patch changed while qgate ran. Run it again.', { file: path })
  }
  return {
    entry,
    path,
    absence,
    packaging,
    contentId,
    isEmpty,
    problems,
    get text() {
      return read().text
    },
    get headers() {
      return read().headers
    },
    get changes() {
      return read().changes
    },
  }
}

function whyUnsafeName(name: string): Absence | undefined {
  const reason = whyUnsafe(name) ?? (printable(name) === name ? undefined : 'holds a control character')
  if (!reason) return undefined
  return {
    rule: 'unsafe-path',
    problem: `${quote(name)} ${reason}.`,
    advice: "Name a file inside the queue's folder.",
  }
}

function whyDuplicate(entry: Entry, first: Entry): Absence | undefined {
  if (entry === first) return undefined
  return {
    rule: 'duplicate-patch',
    problem: `${quote(entry.name)} is already listed at line ${first.line}.`,
    advice: 'Remove one.',
    identity: `${quote(entry.name)} is already listed at line. Remove one.`,
  }
}

/** `countBytes` is told how large the patch is once it is decompressed. */
function readPatch(
  files: QueueFiles,
  { entry, path }: Pick<QueuePatch, 'entry' | 'path'>,
  countBytes: (bytes: number) => void,
): Partial<QueuePatch> {
  const saved = files.read(path, 'patchBytes')
  if (saved === 'missing') {
    const problem = `${quote(path)} is a folder or a broken link, not a patch file.`
    return { absence: { rule: 'missing-patch', problem, advice: 'Name a file.' } }
  }
  if (saved === 'outside') {
    const problem = `${quote(path)} leads through a link to outside the workspace, so it is not read.`
    return { absence: { rule: 'unsafe-path', problem, advice: 'Commit the patch itself.' } }
  }
  if (saved === 'too-large') return { problems: [tooLarge('patchBytes')] }

  const text = decodePatch(saved)
  if (typeof text !== 'string') {
    // Decompressing up to the limit took as long as reading that much.
    if (text.rule === 'unsupported-patch') countBytes(LIMITS.patchBytes.most)
    return { problems: [text] }
  }
  const parsed = parsePatch(text)
  countBytes(text.length + parsed.binaryBytes)
  const { changes, problems } = resolveChanges(parsed, entry.strip, entry.reverse)
  const { headers } = parsed
  const packaging = packagingOf(saved) ?? (parsed.decoded ? 'encoded mail' : undefined)
  return {
    text,
    headers,
    packaging,
    contentId: contentIdOf(text),
    isEmpty: changes.length === 0,
    changes,
    problems,
  }
}

function contentIdOf(text: string): string {
  return hash('sha256', text.includes('\r') ? replaceLineEnds(text, /(?<!\r)\r+\n/, '\n') : text, 'base64')
}
