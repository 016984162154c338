// Reads and parses the patch files that a series lists.
import { hash } from 'node:crypto'
import { QgateError } from '../errors.js'
import { LIMITS, pastLimit } from '../limits.js'
import { resolveChanges } from '../patch/changes.js'
import { unpackPatch, tooLarge } from '../patch/read/decode.js'
import { parsePatch } from '../patch/read/parse.js'
import type { Entry } from '../series/series.js'
import { usesSource } from '../settings/settings.js'
import { replaceLineEnds } from '../text/line-ends.js'
import { parentOf, whyUnsafe, within } from '../text/paths.js'
import { printable, quote } from '../text/words.js'
import { PatchFinder } from './find-patch.js'
import type { Absence, Queue, QueueFiles, QueuePatch, Unread } from './queue.js'
import type { QueueOutline } from './read-series.js'

/** The fields of a patch whose file could not be read. */
const NO_CONTENT = { text: '', headers: [], contentId: '', isEmpty: true, changes: [], problems: [] }

/** An entry of the series with the path of its file, or with the reason why that file is not to be read. */
type Located = Pick<QueuePatch, 'entry' | 'path' | 'absence'>

/** A callback that adds a patch's decompressed size to the size of the queue. */
type ByteCounter = (bytes: number) => void

/** Reads the patches of `entries`, which by default are all. */
export function readQueue(
  files: QueueFiles,
  outline: QueueOutline,
  entries: readonly Entry[] = outline.series.entries,
): Queue {
  return readPatches(files, outline, entries, (patch) => patch)
}

/**
 * Like `readQueue`, but keeps no patch's content in memory unless the settings call for it. That saves about a sixth of
 * the time to plan Xen's history. A patch whose content is wanted after all, such as for a finding, is read again.
 */
export function readQueueForGate(files: QueueFiles, outline: QueueOutline): Queue {
  const { series, settings } = outline
  if (usesSource(settings) || settings.matrix === 'covering' || settings.headers) {
    return readQueue(files, outline)
  }
  return readPatches(files, outline, series.entries, (patch) =>
    patch.absence ? patch : withContentOnDemand(files, patch),
  )
}

/** `keep` gets each patch as soon as it is read, and returns what the queue is to hold of it. */
function readPatches(
  files: QueueFiles,
  outline: QueueOutline,
  entries: readonly Entry[],
  keep: (patch: QueuePatch) => QueuePatch,
): Queue {
  const { path, series, config } = outline
  const located = locatePatches(files, outline, entries)
  files.expect?.(located.filter(({ absence }) => !absence).map((each) => each.path))
  const countBytes = queueSizeCheck(path)
  return { path, series, config, patches: located.map((each) => keep(readPatch(files, each, countBytes))) }
}

function locatePatches(
  files: QueueFiles,
  { path, series }: QueueOutline,
  entries: readonly Entry[],
): Located[] {
  const folder = parentOf(path)
  const finder = new PatchFinder(files, folder, series.entries)
  const firstListed = new Map(series.entries.toReversed().map((entry) => [entry.name, entry]))
  return entries.map((entry) => {
    const unsafe = whyUnsafeName(entry.name)
    const found = unsafe ? undefined : finder.find(entry.name)
    const absence =
      unsafe ??
      whyDuplicate(entry, firstListed.get(entry.name)!) ??
      (found ? undefined : finder.explainAbsence(entry.name))
    return { entry, path: found ?? within(folder, entry.name), absence }
  })
}

/** Gives a counter that throws once the patches together are past the limit. */
function queueSizeCheck(seriesPath: string): ByteCounter {
  let total = 0
  return (bytes) => {
    total += bytes
    if (total <= LIMITS.queueBytes.most) return
    throw new QgateError(`The queue is ${pastLimit('queueBytes')}. Split it.`, { file: seriesPath })
  }
}

/** Returns a copy of the patch that holds no text, headers or changes, and reads the file again if they are used. */
function withContentOnDemand(
  files: QueueFiles,
  { entry, path, packaging, contentId, isEmpty, problems }: QueuePatch,
): QueuePatch {
  let content: QueuePatch | undefined
  const read = (): QueuePatch => {
    content ??= readPatch(files, { entry, path }, () => {})
    if (content.contentId === contentId) return content
    throw new QgateError('The patch changed while qgate ran. Run it again.', { file: path })
  }
  return {
    entry,
    path,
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

function readPatch(files: QueueFiles, located: Located, countBytes: ByteCounter): QueuePatch {
  const { entry, path, absence } = located
  if (absence) return { ...located, ...NO_CONTENT }
  const saved = files.read(path, 'patchBytes')
  if (typeof saved === 'string') return { ...located, ...NO_CONTENT, ...explainUnread(path, saved) }

  const unpacked = unpackPatch(saved)
  if ('rule' in unpacked) {
    // A patch that was too large was still decompressed up to the limit, so that much counts towards the queue's size.
    if (unpacked.rule === 'unsupported-patch') countBytes(LIMITS.patchBytes.most)
    return { ...located, ...NO_CONTENT, problems: [unpacked] }
  }
  const { text } = unpacked
  const parsed = parsePatch(text)
  countBytes(text.length + parsed.binaryBytes)
  const { changes, problems } = resolveChanges(parsed, entry.strip, entry.reverse)
  return {
    entry,
    path,
    text,
    headers: parsed.headers,
    packaging: unpacked.packaging ?? (parsed.decoded ? 'encoded mail' : undefined),
    contentId: contentIdOf(text),
    isEmpty: changes.length === 0,
    changes,
    problems,
  }
}

function explainUnread(path: string, unread: Unread): Partial<QueuePatch> {
  switch (unread) {
    case 'missing': {
      const problem = `${quote(path)} is a folder or a broken link, not a patch file.`
      return { absence: { rule: 'missing-patch', problem, advice: 'Name a file.' } }
    }
    case 'outside': {
      const problem = `${quote(path)} leads through a link to outside the workspace, so it is not read.`
      return { absence: { rule: 'unsafe-path', problem, advice: 'Commit the patch itself.' } }
    }
    case 'too-large':
      return { problems: [tooLarge('patchBytes')] }
  }
}

function contentIdOf(text: string): string {
  return hash('sha256', text.includes('\r') ? replaceLineEnds(text, /(?<!\r)\r+\n/, '\n') : text, 'base64')
}
