// Works out how the series changes when patches are added, removed, moved or renamed. It writes nothing.
//
// Where a pattern such as `*.patch` lists the patches, their names set the order and the series may need no edit. So an
// edit is checked by reading the series again, with its patterns expanded.
import { resolve } from 'node:path'
import { QgateError } from '../../errors.js'
import { formatGuard } from '../../guards/guard.js'
import { savedBytes, withFiles } from '../../queue/overlay-files.js'
import { expandPatterns } from '../../queue/patterns.js'
import { readQueue } from '../../queue/read-patches.js'
import { insertNames, lineLike, moveAbove, removeEntries, renameEntry } from '../../series/edit.js'
import { parseSeries } from '../../series/parse.js'
import type { Entry, Series } from '../../series/series.js'
import { decodeText, withText } from '../../text/encoding.js'
import { baseNameOf, parentOf } from '../../text/paths.js'
import { matchesPart } from '../../text/wildcards.js'
import { quote } from '../../text/words.js'
import type { FileWrite } from '../../transaction/write.js'
import { bytesOf, sameBytes, type Bytes } from '../../workspace/file-bytes.js'
import { withRealFolders, usersOf } from './file-users.js'
import { fileWrite, type OpenQueue } from '../open-stack.js'
import { pathOfPatch } from './patch-names.js'

/** The series after a change, and the writes that save the change. */
export interface SeriesChange {
  series: Series
  writes: FileWrite[]
}

export interface SeriesRemoval extends SeriesChange {
  /** The patches whose files stay, each with the other series or the link that uses it. */
  stillUsed: Map<string, string>
}

type SeriesEdit = (text: string) => string
const NO_EDIT: SeriesEdit = (text) => text

/**
 * Adds patches to the series right after `top`. A patch in the folder of a guarded pattern gets that pattern's guards.
 */
export function addToSeries(
  opened: OpenQueue,
  top: Entry | undefined,
  names: readonly string[],
): SeriesChange {
  const { series } = opened
  const at = (top?.index ?? -1) + 1
  const wanted = [...namesIn(series.entries.slice(0, at)), ...names, ...namesIn(series.entries.slice(at))]
  const files = new Map(names.map((name) => [pathOfPatch(opened, name), Buffer.alloc(0)]))
  const lines = names.map((name) => {
    const pattern = patternFor(series, name)
    return pattern ? lineLike(series, pattern, name) : name
  })
  for (const edit of [NO_EDIT, (text: string) => insertNames(text, series, top, lines)]) {
    const change = changeAfter(opened, edit, files)
    if (hasOrder(change.series, wanted)) return change
  }
  throw cannotInsertError(opened, top, series.entries[at], 'Choose a name')
}

/**
 * Takes patches out of the series. Their files are removed too, unless `keep` is set or something else uses them.
 */
export function removeFromSeries(
  opened: OpenQueue,
  names: ReadonlySet<string>,
  { keep = false },
): SeriesRemoval {
  const entries = opened.series.entries.filter(({ name }) => names.has(name))
  const { removals, stillUsed } = planFileRemovals(opened, keep ? [] : entries)
  const withLines = entries.filter(({ pattern }) => pattern === undefined)
  const gone = new Map([...removals.keys()].map((path) => [path, undefined]))
  const { series, writes } = changeAfter(
    opened,
    (text) => removeEntries(text, opened.series, withLines),
    gone,
  )
  const stillListed = series.entries.find(({ name }) => names.has(name))
  if (stillListed) throw stillListedError(stillListed, stillUsed.get(stillListed.name))
  return { series, writes: [...writes, ...removals.values()], stillUsed }
}

/** Moves `entry` to right before `next`, which must come earlier in the series. */
export function moveEntry(opened: OpenQueue, entry: Entry, next: Entry): SeriesChange {
  const { series } = opened
  const order = series.entries.toSpliced(entry.index, 1).toSpliced(next.index, 0, entry)
  const change = changeAfter(opened, (text) => moveAbove(text, series, entry, next), new Map())
  if (hasOrder(change.series, namesIn(order))) return change
  throw cannotInsertError(
    opened,
    series.entries[next.index - 1],
    next,
    'With "git qrename", give the patch a name',
  )
}

/**
 * Gives a patch another name, with the same options and guards. The caller must write the new file. If a pattern
 * matches both names, the patch moves to where its new name sorts, unless that would reorder the patches up to `top`.
 */
export function renameInSeries(
  opened: OpenQueue,
  entry: Entry,
  name: string,
  top: Entry | undefined,
): SeriesRemoval {
  const { series } = opened
  const { removals, stillUsed } = planFileRemovals(opened, [entry])
  const files = new Map<string, Bytes>([...removals.keys()].map((path) => [path, undefined]))
  files.set(pathOfPatch(opened, name), Buffer.alloc(0))
  const renamed = series.entries.with(entry.index, { ...entry, name })
  const previous = series.entries[entry.index - 1]
  const edits: SeriesEdit[] =
    entry.pattern === undefined
      ? [(text) => renameEntry(text, entry, name)]
      : [NO_EDIT, (text) => insertNames(text, series, previous, [lineLike(series, entry, name)])]

  for (const edit of edits) {
    const change = changeAfter(opened, edit, files)
    const { entries } = change.series
    const stillListed = entries.find((each) => each.name === entry.name)
    if (stillListed) throw stillListedError(stillListed, stillUsed.get(entry.name))
    const listed = entries.find((each) => each.name === name)
    // If the pattern places the new name, only the applied patches must keep their order. Otherwise all must.
    const fixedCount = edit === NO_EDIT ? (top?.index ?? -1) + 1 : undefined
    const isInOrder = hasOrder(
      { entries: entries.slice(0, fixedCount) },
      namesIn(renamed.slice(0, fixedCount)),
    )
    const keepsGuardsAndOptions =
      listed && lineLike(change.series, listed, name) === lineLike(series, entry, name)
    if (isInOrder && keepsGuardsAndOptions) {
      return { series: change.series, writes: [...change.writes, ...removals.values()], stillUsed }
    }
  }
  const isApplied = top !== undefined && entry.index <= top.index
  const advice = isApplied ? 'To move the patch, pop it first. Otherwise choose a name' : 'Choose a name'
  throw cannotInsertError(opened, previous, series.entries[entry.index + 1], advice)
}

/**
 * Returns the guards of an entry as texts such as "+linux", for comparing. They are sorted, except in the suse dialect,
 * where their order matters.
 */
export function comparableGuards({ dialect }: Series, { guards }: Entry): string[] {
  const written = guards.map(formatGuard)
  return dialect === 'suse' ? written : [...new Set(written)].sort()
}

/** Works out which patch files to remove, by their paths. If a patch is a link, only the link is removed. */
function planFileRemovals(
  opened: OpenQueue,
  entries: readonly Entry[],
): { removals: Map<string, FileWrite>; stillUsed: Map<string, string> } {
  const present = readQueue(opened.files, opened, [...entries]).patches.filter(({ absence }) => !absence)
  const files = present.map(({ path }) => withRealFolders(resolve(opened.workspace.root, path)))
  const users = usersOf(opened, files)
  const removals = new Map<string, FileWrite>()
  const stillUsed = new Map<string, string>()
  for (const [at, { entry, path }] of present.entries()) {
    const file = files[at]!
    const user = users.get(file)
    if (user === undefined) removals.set(path, { path: file, was: bytesOf(file), bytes: undefined })
    else stillUsed.set(entry.name, user)
  }
  return { removals, stillUsed }
}

/** Returns the first pattern that matches the name, or else one like `linux/*.patch` that lists the name's folder. */
function patternFor({ lines, dialect }: Series, name: string): Entry | undefined {
  const patterns = parseSeries(lines.join('\n'), dialect).entries.filter((entry) => entry.name.includes('*'))
  const listsFolder = ({ name: pattern }: Entry): boolean =>
    /\/\*(\.\w+)*$/.test(pattern) && matchesPath(parentOf(pattern), parentOf(name))
  return patterns.find((pattern) => matchesPath(pattern.name, name)) ?? patterns.find(listsFolder)
}

function matchesPath(pattern: string, path: string): boolean {
  const [patternParts, parts] = [pattern.split('/'), path.split('/')]
  return (
    path !== '' &&
    parts.length === patternParts.length &&
    parts.every((part, at) => matchesPart(patternParts[at]!, part))
  )
}

/**
 * Edits the text of the series, and reads it again. `files` are the patch files that are added or removed, which
 * changes what the patterns match.
 */
function changeAfter(opened: OpenQueue, edit: SeriesEdit, files: ReadonlyMap<string, Bytes>): SeriesChange {
  const { path, series } = opened
  const saved = series.isPattern ? Buffer.from(baseNameOf(path)) : savedBytes(opened.files, path)
  const bytes = (series.isPattern ? saved : withText(saved, edit)) ?? Buffer.alloc(0)
  const parsed = parseSeries(decodeText(bytes).text, series.dialect, path)
  return {
    series: { ...series, ...expandPatterns(withFiles(opened.files, files), path, parsed) },
    writes: sameBytes(saved, bytes) ? [] : [fileWrite(opened, path, bytes)],
  }
}

function hasOrder({ entries }: Pick<Series, 'entries'>, names: readonly string[]): boolean {
  return namesIn(entries).join('\n') === names.join('\n')
}

/** Returns the names of the patches. A pattern that matches nothing has an entry too, which is left out. */
function namesIn(entries: readonly Entry[]): string[] {
  return entries
    .filter(({ name, pattern }) => pattern !== undefined || !name.includes('*'))
    .map(({ name }) => name)
}

function cannotInsertError(
  opened: OpenQueue,
  previous: Entry | undefined,
  next: Entry | undefined,
  advice: string,
): QgateError {
  const pattern = previous?.pattern ?? next?.pattern ?? (opened.series.isPattern && baseNameOf(opened.path))
  const bounds = [previous && `after ${quote(previous.name)}`, next && `before ${quote(next.name)}`]
    .filter(Boolean)
    .join(' and ')
  return new QgateError(
    pattern
      ? `The pattern ${quote(pattern)} sets the order here. ${advice} that it matches${bounds && `, and that sorts ${bounds}`}.`
      : `No line can be added ${bounds}, since they share one. Give each its own line in the series first.`,
  )
}

function stillListedError({ name, pattern = name }: Entry, user: string | undefined): QgateError {
  const advice =
    user === undefined
      ? 'Move the file away, or leave out -k.'
      : `The file cannot be removed while ${quote(user)} uses it. Change that first.`
  return new QgateError(
    `The pattern ${quote(pattern)} lists ${quote(name)} as long as its file is there. ${advice}`,
  )
}
