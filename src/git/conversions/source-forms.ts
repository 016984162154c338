// Chooses, for each file of a source, between the form that git stores and the form that is on disk.
//
// A patch from git describes a file as git stores it. For example, with `core.autocrlf=true` the patch has LF line ends
// while the file on disk has CRLF. So the patches are applied to the stored form, and the result is converted back to
// what a checkout would write. A file that the patches fit better as it is on disk is used as it is.
import { join } from 'node:path'
import { addTo, remembered } from '../../collections.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import { applyPatch } from '../../patch/apply/apply-patch.js'
import { Tree, type File, type Source } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import { EXECUTABLE, LINK, REGULAR } from '../../patch/patch.js'
import { touchedPaths, type QueuePatch } from '../../queue/queue.js'
import { isUnder, parentOf, pathFrom, within } from '../../text/paths.js'
import { lstatOf, relativePath } from '../../workspace/paths.js'
import { findWorkTree, workTreeAt, type WorkTree } from '../../workspace/work-tree.js'
import { LazyFile } from '../snapshot.js'
import { attributeFilesOnDisk, isAttributesFile, type Conversion } from './hints.js'
import { WorkTreeView } from './work-tree-view.js'

/** The part of the source that lies in one work tree. A source with submodules has several. */
interface WorkTreePart {
  view: WorkTreeView
  /** The top folder of this part, as a path in the source and as a path in the work tree. At least one is empty. */
  inSource: string
  inWorkTree: string
}

interface StoredForm {
  content: string
  conversion: Conversion
}

/** The fuzz for comparing how well the patches fit each form of a file. The real apply uses the user's fuzz. */
const TRIAL_FUZZ = 2

/** The stored and the checked-out form of each file of a source. Paths start at the source's folder. */
export class SourceForms {
  private readonly parts = new Map<string, WorkTreePart | undefined>()
  /** The stored forms that have been read. The value is undefined for a file that git does not convert. */
  private readonly stored = new Map<string, StoredForm | undefined>()
  /** The files that the patches get as they are on disk, and whose results are therefore written unconverted. */
  private readonly takenAsOnDisk = new Set<string>()
  private changesByPath: Map<string, Change[]> | undefined
  private expected: string[] | undefined

  constructor(
    private readonly folder: string,
    private readonly patches: readonly QueuePatch[],
  ) {}

  /** Says which files will be read besides those that the patches name, so that git is asked about all at once. */
  expect(paths: readonly string[]): void {
    this.expected = [...(this.expected ?? touchedPaths(this.patches)), ...paths]
  }

  /** Returns the file in the form that the patches should be applied to. Usually that is `onDisk` itself. */
  fileAt(path: string, onDisk: File): File {
    const part = onDisk.mode === LINK ? undefined : this.partOf(parentOf(path))
    if (!part) return onDisk
    const tracked = pathInWorkTree(part, path)
    const indexed = part.view.indexedMode(tracked)
    const mode = indexed === EXECUTABLE || indexed === REGULAR ? indexed : onDisk.mode
    if (!part.view.mayConvert(tracked)) {
      return mode === onDisk.mode ? onDisk : new LazyFile(mode, () => onDisk.content)
    }
    let content: string | undefined
    return new LazyFile(mode, () => (content ??= this.chooseForm(path, onDisk)))
  }

  /** Returns the bytes to write for each changed file of the tree that git converts. Other files are left out. */
  toWorkTree(tree: Tree): Map<string, Buffer> {
    const byPart = new Map<WorkTreePart, string[]>()
    for (const [path, file] of tree.changed) {
      const part = file && file.mode !== LINK ? this.partOf(parentOf(path)) : undefined
      if (part && !this.takenAsOnDisk.has(path)) addTo(byPart, part, path)
    }
    const written = new Map<string, Buffer>()
    for (const [part, paths] of byPart) {
      const view = viewAfter(tree, part)
      const hinted = paths.filter((path) => view.mayConvert(pathInWorkTree(part, path)))
      if (hinted.length === 0 || !part.view.tracksAnyIn(part.inWorkTree)) continue
      const converted = view.toWorkTree(
        new Map(hinted.map((path) => [pathInWorkTree(part, path), tree.file(path)!.content])),
      )
      for (const path of hinted) {
        const content = converted.get(pathInWorkTree(part, path))
        if (content !== undefined) written.set(path, Buffer.from(content, 'latin1'))
      }
    }
    return written
  }

  private chooseForm(path: string, onDisk: File): string {
    if (!this.stored.has(path)) this.readStored(path)
    const stored = this.stored.get(path)
    if (stored && this.prefersStoredForm(path, stored, onDisk)) return stored.content
    this.takenAsOnDisk.add(path)
    return onDisk.content
  }

  /**
   * Whether the patches should be applied to the stored form. A patch from quilt or `diff` describes the file on disk,
   * and so does one from git for a file with a `textconv`, as under git-crypt. So the stored form loses if it fits
   * worse.
   */
  private prefersStoredForm(path: string, { content, conversion }: StoredForm, onDisk: File): boolean {
    // If the file's line ends were not converted on checkout, they must not be converted after patching either.
    if (content === onDisk.content) return conversion === 'content' || !content.includes('\n')
    // A file with both kinds of line end was not written by a checkout, and converting it back would change it.
    if (conversion === 'line-ends' && /(?<!\r)\n/.test(onDisk.content)) return false
    const storedScore = this.mismatchScore(path, { mode: onDisk.mode, content })
    return storedScore === 0 || storedScore <= this.mismatchScore(path, onDisk)
  }

  /** Reads the stored form of this file, and of all files that are expected, with one batch for each work tree. */
  private readStored(path: string): void {
    const paths = new Set([path, ...(this.expected ?? touchedPaths(this.patches))])
    this.expected = []
    const byPart = new Map<WorkTreePart, string[]>()
    for (const each of paths) {
      const part = !this.stored.has(each) && this.isRegularFile(each) && this.partOf(parentOf(each))
      if (part) addTo(byPart, part, each)
    }
    for (const [part, inPart] of byPart) {
      const { view } = part
      const conversions = view.conversionsOf(inPart.map((each) => pathInWorkTree(part, each)))
      // git never checked out a source that it does not track, such as an unpacked tarball.
      const isCheckout = conversions.size > 0 && view.tracksAnyIn(part.inWorkTree)
      const stored = view.readStored(isCheckout ? [...conversions.keys()] : [])
      for (const each of inPart) {
        const tracked = pathInWorkTree(part, each)
        const [content, conversion] = [stored.get(tracked), conversions.get(tracked)!]
        this.stored.set(each, content === undefined ? undefined : { content, conversion })
      }
    }
  }

  /** Whether the path is a regular file that is reached without following a link. */
  private isRegularFile(path: string): boolean {
    const isFolder = (folder: string): boolean =>
      folder === '' ||
      (isFolder(parentOf(folder)) && lstatOf(join(this.folder, folder))?.isDirectory() === true)
    return isFolder(parentOf(path)) && lstatOf(join(this.folder, path))?.isFile() === true
  }

  /** Scores how badly the patches fit this form of the file. One reject outweighs any number of hunks with fuzz. */
  private mismatchScore(path: string, file: File): number {
    const alone: Source = {
      entry: (each) => (each === path ? file : undefined),
      list: () => [],
      submoduleAdvice: '',
    }
    const tree = new Tree(alone)
    const issues = this.changesNaming(path).flatMap((change) => applyPatch(tree, [change], TRIAL_FUZZ))
    return issues.filter(isReject).length + issues.length / (issues.length + 1)
  }

  private changesNaming(path: string): Change[] {
    if (!this.changesByPath) {
      this.changesByPath = new Map()
      for (const change of this.patches.flatMap(({ changes }) => changes)) {
        for (const each of change.paths) addTo(this.changesByPath, each, change)
      }
    }
    return this.changesByPath.get(path) ?? []
  }

  /** Returns the work tree that a folder of the source lies in, or undefined if the folder is outside git. */
  private partOf(folder: string): WorkTreePart | undefined {
    return remembered(this.parts, folder, () => {
      const full = join(this.folder, folder)
      const workTree: WorkTree | undefined = folder === '' ? findWorkTree(full) : workTreeAt(full)
      if (!workTree) return folder === '' ? undefined : this.partOf(parentOf(folder))
      return {
        view: new WorkTreeView(workTree),
        inSource: folder,
        inWorkTree: relativePath(workTree.top, full),
      }
    })
  }
}

function pathInWorkTree({ inSource, inWorkTree }: WorkTreePart, path: string): string {
  return within(inWorkTree, pathFrom(inSource, path))
}

/** Returns a view of the part's work tree that uses the .gitattributes files as the patches leave them. */
function viewAfter(tree: Tree, part: WorkTreePart): WorkTreeView {
  const patched = [...tree.changed].filter(([path]) => isAttributesFile(path) && isUnder(part.inSource, path))
  if (patched.length === 0) return part.view
  const contents = new Map(patched.map(([path, file]) => [pathInWorkTree(part, path), file?.content]))
  const onDisk = attributeFilesOnDisk(part.view.workTree)
  return new WorkTreeView(part.view.workTree, (path) =>
    contents.has(path) ? contents.get(path) : onDisk(path),
  )
}
