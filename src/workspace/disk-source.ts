// The folder on disk that the patches apply to: where it is, and what it holds.
import { readdirSync, readlinkSync, type Stats } from 'node:fs'
import { basename, join, relative, resolve, sep } from 'node:path'
import { QgateError } from '../errors.js'
import { LINK } from '../patch/patch.js'
import type { Source, SourceEntry, Tree } from '../patch/apply/tree.js'
import { baseNameOf, parentOf, whyNotOnWindows } from '../text/paths.js'
import { quote } from '../text/words.js'
import { DiskFile } from './disk-file.js'
import { refuseHoldingFolder } from './holding-folder.js'
import type { Workspace } from './locate.js'
import {
  contains,
  holdsSafely,
  ifPresent,
  isEmptyFolder,
  lstatOf,
  realPathOf,
  statOf,
  upwardFrom,
} from './paths.js'
import { Submodules } from './submodules.js'

/** Marks a folder while the upstream is being checked out into it. */
export const UNFINISHED_CHECKOUT = '.qgate-checkout'

const NOT_CHECKED_OUT =
  'It is not checked out: run "git submodule update --init", or check out with "submodules: true".'
const MAY_IGNORE_CASE = process.platform !== 'linux'

/**
 * Returns the absolute path of the folder that patches apply to, or throws if that folder cannot be used. `key` is the
 * setting that names the folder, for the message.
 */
export function locateSource(workspace: Workspace, source: string, key = 'source'): string {
  const folder = realPathOf(resolve(workspace.root, source))
  if (!folder || !statOf(folder)?.isDirectory()) {
    throw new QgateError(
      `The source ${quote(source)} is not a folder. Check it out first, or correct "${key}".`,
    )
  }
  refuseOutside(workspace, source, folder)
  if (new Submodules().isNotCheckedOut(folder)) {
    throw new QgateError(`The source ${quote(source)} is a submodule. ${NOT_CHECKED_OUT}`)
  }
  if (lstatOf(join(folder, UNFINISHED_CHECKOUT))) {
    throw new QgateError(
      `The source ${quote(source)} holds ${UNFINISHED_CHECKOUT}, so another run is checking the upstream out there, or was killed while it did. ` +
        'If none is running, empty that folder.',
    )
  }
  refuseHoldingFolder(folder)
  return folder
}

/** Like `locateSource`, for a source that is absent or an empty folder. Returns undefined if it is anything else. */
export function locateEmptySource(workspace: Workspace, source: string): string | undefined {
  const spelled = resolve(workspace.root, source)
  const present = upwardFrom(spelled).find((path) => lstatOf(path))!
  const real = realPathOf(present)
  if (!real || !statOf(real)?.isDirectory() || (present === spelled && !isEmptyFolder(real))) return undefined
  const folder = join(real, relative(present, spelled))
  refuseOutside(workspace, source, folder)
  return folder
}

/**
 * Throws if the source is outside the workspace or in .git, unless the input or flag itself names a folder outside. A
 * pull request can change the config and add links, but it cannot change what the workflow names.
 */
function refuseOutside({ root, given }: Workspace, source: string, folder: string): void {
  const isNamedOutside = given.source !== undefined && !contains(root, resolve(root, source))
  if (isNamedOutside || holdsSafely(root, folder)) return
  throw new QgateError(
    `The source ${quote(source)} lies outside the workspace or in .git. Only the input or flag may name a folder outside.`,
  )
}

/** A source on disk. It reads only the files that it is asked for, so the size of the tree does not matter. */
export class DiskSource implements Source {
  readonly submoduleAdvice = NOT_CHECKED_OUT
  private readonly entries = new Map<string, SourceEntry>([['', 'folder']])
  private readonly submodules = new Submodules()

  constructor(readonly folder: string) {}

  entry(path: string): SourceEntry {
    const known = this.entries.get(path)
    if (known !== undefined || this.entries.has(path)) return known
    const entry = this.entry(parentOf(path)) === 'folder' ? this.read(path) : undefined
    this.entries.set(path, entry)
    return entry
  }

  list(folder: string): string[] {
    return ifPresent(() => readdirSync(join(this.folder, folder))) ?? []
  }

  /**
   * Returns the bytes to write for those of the tree's changed files that git converts on checkout, such as to CRLF.
   * Only the subclass for a git checkout has this method.
   */
  toWorkTree?(tree: Tree): ReadonlyMap<string, Buffer>

  protected read(path: string): SourceEntry {
    const why = process.platform === 'win32' ? whyNotOnWindows(path) : undefined
    if (why) {
      throw new QgateError(
        `${quote(path)} ${why}. Rename the file in the patch, or run this on Linux or macOS.`,
      )
    }
    const full = `${this.folder}${sep}${path}`
    const stat = lstatOf(full)
    if (!stat || (MAY_IGNORE_CASE && !hasExactName(full, baseNameOf(path), stat))) return undefined
    if (stat.isDirectory()) return this.submodules.isNotCheckedOut(full) ? 'submodule' : 'folder'
    if (stat.isSymbolicLink()) {
      return { content: readlinkSync(full, 'latin1').replaceAll(sep, '/'), mode: LINK }
    }
    if (!stat.isFile()) {
      throw new QgateError(
        `${quote(path)} in the source is a device or a pipe, which cannot be patched. Remove it.`,
      )
    }
    return new DiskFile(full, path, stat)
  }
}

/**
 * Whether the file is spelled `name` on disk. Where the file system ignores case, this keeps a patch from reaching one
 * file under two names.
 */
function hasExactName(full: string, name: string, stat: Stats): boolean {
  const spellings = stat.isSymbolicLink() ? readdirSync(join(full, '..')) : [basename(realPathOf(full) ?? '')]
  return spellings.some((spelling) => spelling.normalize() === name.normalize())
}
