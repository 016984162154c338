// Makes and checks the names of new and renamed patches.
import { resolve } from 'node:path'
import { QgateError } from '../../errors.js'
import { savedBytes } from '../../queue/overlay-files.js'
import { parseSeries } from '../../series/parse.js'
import { isSeriesName } from '../../settings/places.js'
import { ancestorsOf, baseNameOf, parentOf, whyUnsafe, within } from '../../text/paths.js'
import { printable, quote } from '../../text/words.js'
import { sameBytes } from '../../workspace/file-bytes.js'
import { lstatOf } from '../../workspace/paths.js'
import type { OpenQueue } from '../open-stack.js'

/** The longest name, before its extension, that `git format-patch` makes from a subject. */
const LONGEST_STEM = 52

/** Returns the path of a patch's file in the workspace. */
export function pathOfPatch({ path }: OpenQueue, name: string): string {
  return within(parentOf(path), name)
}

/** Makes a file name from a subject, if it has any word: "net: fix a leak" gives `net-fix-a-leak.patch`. */
export function nameFromSubject(subject: string): string | undefined {
  const words = subject.normalize().match(/[\p{L}\p{N}_]+(\.[\p{L}\p{N}_]+)*/gu) ?? []
  const stem = [...words.join('-')].slice(0, LONGEST_STEM).join('').replace(/[-.]$/, '')
  return stem === '' ? undefined : `${stem}.patch`
}

/**
 * Refuses a name that is unsafe or taken. A file that the series does not list also takes the name, unless it already
 * holds exactly `bytes`.
 */
export function refuseBadName(opened: OpenQueue, name: string, bytes?: Buffer): void {
  const { files, series, workspace } = opened
  const path = pathOfPatch(opened, name)
  const fault = whyUnsafe(name) ?? whyNotAPatchName(opened, name)
  if (fault) throw new QgateError(`The name ${quote(name)} ${fault}. Choose another.`)
  if (series.entries.some((entry) => entry.name === name)) {
    throw new QgateError(`The series already has ${quote(name)}. Choose another name.`)
  }
  const foldersInQueue = ancestorsOf(path).filter((folder) => folder.length >= parentOf(opened.path).length)
  if (foldersInQueue.some((folder) => files.list(folder) === 'outside')) {
    throw new QgateError(`${quote(path)} leads through a link to outside the workspace. Choose another name.`)
  }
  if (lstatOf(resolve(workspace.root, path)) && !(bytes && sameBytes(savedBytes(files, path), bytes))) {
    throw new QgateError(
      `${quote(path)} exists, though the series does not list it. Choose another name, or list it with "git qimport".`,
    )
  }
}

function whyNotAPatchName(opened: OpenQueue, name: string): string | undefined {
  const base = baseNameOf(name)
  const isReserved =
    isSeriesName(base) ||
    pathOfPatch(opened, name) === opened.path ||
    /^(guards|qgate\.ya?ml|.*\.lock|\.|)$/.test(base)
  if (isReserved) return 'is reserved'
  const readsBack = parseSeries(name, opened.series.dialect).entries[0]?.name === name
  const isPortable = printable(name) === name && !/[#:*]|^[-+]/.test(name)
  return readsBack && isPortable
    ? undefined
    : 'has a character that a series or some system does not allow there'
}
