// Adds patches to a queue and takes them out. Where a pattern does the listing, the series needs no edit.
import { basename, dirname, join, resolve } from 'node:path'
import { QgateError } from '../errors.js'
import { savedBytes, withFiles } from '../queue/overlay-files.js'
import { expandPatterns } from '../queue/patterns.js'
import { readQueue } from '../queue/read-patches.js'
import { insertNames, removeEntries } from '../series/edit.js'
import { parseSeries } from '../series/parse.js'
import type { Entry, Series } from '../series/series.js'
import { isSeriesName } from '../settings/places.js'
import { decodeText, withText } from '../text/encoding.js'
import { ancestorsOf, baseNameOf, parentOf, whyUnsafe, within } from '../text/paths.js'
import { printable, quote } from '../text/words.js'
import { bytesOf, sameBytes, type Bytes } from '../workspace/edit-text.js'
import { ownStatOf } from '../workspace/paths.js'
import type { FileWrite } from './journal.js'
import { fileWrite, type OpenQueue } from './open-stack.js'

/** The series as it will be, and the write of its file if it needs one. */
export interface Listing {
  series: Series
  writes: FileWrite[]
}

export function pathOfPatch({ path }: OpenQueue, name: string): string {
  return within(parentOf(path), name)
}

/** A file that is there but not listed may be taken in if it holds `bytes`. */
export function refuseName(opened: OpenQueue, name: string, bytes?: Buffer): void {
  const path = pathOfPatch(opened, name)
  const base = baseNameOf(name)
  const isReserved =
    isSeriesName(base) || path === opened.path || /^(guards|qgate\.ya?ml|.*\.lock|\.|)$/.test(base)
  const readsBack = parseSeries(name, opened.series.dialect).entries[0]?.name === name
  const isPlain = readsBack && printable(name) === name && !/[#:*]|^[-+]/.test(name)
  const fault =
    whyUnsafe(name) ??
    (isReserved ? 'is reserved' : isPlain ? undefined : 'cannot stand in a series, or on every system')
  if (fault) throw new QgateError(`The name ${quote(name)} ${fault}. Choose another.`)
  if (opened.series.entries.some((entry) => entry.name === name)) {
    throw new QgateError(`The series has ${quote(name)} already. Choose another name.`)
  }
  if (
    ancestorsOf(path).some(
      (folder) => folder.length >= parentOf(opened.path).length && opened.files.list(folder) === 'outside',
    )
  ) {
    throw new QgateError(`${quote(path)} leads through a link to outside the workspace. Choose another name.`)
  }
  if (
    ownStatOf(resolve(opened.workspace.root, path)) &&
    !(bytes && sameBytes(savedBytes(opened.files, path), bytes))
  ) {
    throw new QgateError(
      `${quote(path)} exists, though the series does not list it. Choose another name, or list it with "git qimport".`,
    )
  }
}

/** Lists the names right above `top`. `suits` can turn down the guards that a pattern would give one. */
export function listNames(
  opened: OpenQueue,
  top: Entry | undefined,
  names: readonly string[],
  suits: (entry: Entry) => boolean = () => true,
): Listing {
  const at = (top?.index ?? -1) + 1
  const wanted = namesIn(opened.series.entries.slice(0, at)).concat(
    names,
    namesIn(opened.series.entries.slice(at)),
  )
  const files = new Map(names.map((name) => [pathOfPatch(opened, name), Buffer.alloc(0)]))
  for (const edit of [
    (text: string) => text,
    (text: string) => insertNames(text, opened.series, top, names),
  ]) {
    const listing = listingAfter(opened, edit, files)
    const { entries } = listing.series
    if (
      String(namesIn(entries)) === String(wanted) &&
      entries.every((entry) => !names.includes(entry.name) || suits(entry))
    ) {
      return listing
    }
  }
  const next = opened.series.entries[at]
  const pattern = top?.pattern ?? next?.pattern ?? (opened.series.implied && baseNameOf(opened.path))
  const bounds = [top && `after ${quote(top.name)}`, next && `before ${quote(next.name)}`]
    .filter(Boolean)
    .join(' and ')
  throw new QgateError(
    pattern
      ? `The pattern ${quote(pattern)} sets the order here. Choose a name that it matches${bounds && `, and that sorts ${bounds}`}.`
      : `No line can be added ${bounds}, since they share one. Give each its own line in the series first.`,
  )
}

/** The series is written first, so that it never lists a file that is gone. */
export function unlist(opened: OpenQueue, names: ReadonlySet<string>, keepsFiles: boolean): Listing {
  const leaving = opened.series.entries.filter(({ name }) => names.has(name))
  const present = keepsFiles
    ? []
    : readQueue(opened.files, opened, leaving).patches.filter(({ absence }) => !absence)
  const lined = leaving.filter(({ pattern }) => pattern === undefined)
  const gone = new Map(present.map(({ path }) => [path, undefined]))
  const { series, writes } = listingAfter(opened, (text) => removeEntries(text, opened.series, lined), gone)
  const stays = series.entries.find(({ name }) => names.has(name))
  if (stays) {
    throw new QgateError(
      `The pattern ${quote(stays.pattern ?? stays.name)} lists ${quote(stays.name)} as long as its file is there. Move the file away, or leave out -k.`,
    )
  }
  // A link goes, and the file that it leads to stays.
  const paths = present.map(({ path }) => join(opened.files.locate(dirname(path))!, basename(path)))
  return {
    series,
    writes: [...writes, ...paths.map((path) => ({ path, was: bytesOf(path), bytes: undefined }))],
  }
}

function listingAfter(
  opened: OpenQueue,
  edit: (text: string) => string,
  files: ReadonlyMap<string, Bytes>,
): Listing {
  const { path, series } = opened
  const saved = series.implied ? Buffer.from(baseNameOf(path)) : savedBytes(opened.files, path)
  const bytes = (series.implied ? saved : withText(saved, edit)) ?? Buffer.alloc(0)
  const parsed = parseSeries(decodeText(bytes).text, series.dialect, path)
  return {
    series: { ...series, ...expandPatterns(withFiles(opened.files, files), path, parsed) },
    writes: sameBytes(saved, bytes) ? [] : [fileWrite(opened, path, bytes)],
  }
}

/** Without the patterns that match nothing. */
function namesIn(entries: readonly Entry[]): string[] {
  return entries
    .filter(({ name, pattern }) => pattern !== undefined || !name.includes('*'))
    .map(({ name }) => name)
}
