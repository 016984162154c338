// Puts new files in the place of a folder's old ones, in steps that can be undone.
import {
  closeSync,
  fchmodSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmdirSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs'
import { join, sep } from 'node:path'
import { QgateError } from '../errors.js'
import { EXECUTABLE, LINK } from '../patch/patch.js'
import { FinishedFile, type File, type Tree } from '../patch/apply/tree.js'
import { ancestorsOf } from '../text/paths.js'
import { quote } from '../text/words.js'
import { writeBytes } from './byte-files.js'
import { UNDO_FOLDER, type DiskSource } from './disk-source.js'
import { linkType } from './link-type.js'
import { ownStatOf } from './paths.js'

export interface Write {
  source: DiskSource
  tree: Tree
  path: string
  old: File | undefined
  file: File | undefined
}

export type Undo = () => void

/** The old files are only moved aside until all the new ones are there, so each step can be undone. */
export class Swap {
  private readonly holding: string

  constructor(
    private readonly folder: string,
    private readonly writes: readonly Write[],
    private readonly steps: Undo[],
  ) {
    this.holding = join(folder, UNDO_FOLDER)
  }

  makeHolding(): void {
    mkdirSync(this.holding)
    this.steps.push(() => this.removeHolding())
    const list = this.writes.map(({ path, old }, at) => `${old ? `old-${at}` : '(new)'}\t${path}\n`)
    writeFileSync(this.held('list'), list.join(''))
  }

  takeOldAway(): void {
    this.writes.forEach(({ path, old }, at) => old && this.move(this.full(path), this.held(`old-${at}`)))
    const emptied = new Set(this.writes.filter(({ file }) => !file).flatMap(({ path }) => ancestorsOf(path)))
    for (const { path, file } of this.writes) {
      if (file && emptied.size > 0) for (const folder of ancestorsOf(path)) emptied.delete(folder)
    }
    for (const folder of [...emptied].sort().reverse()) {
      if (readdirSync(this.full(folder)).length === 0) this.removeFolder(this.full(folder))
    }
  }

  putNewInPlace(): void {
    const checked = new Set<string>()
    // Links come last, since Windows would write through one that has a file's name in other letters.
    const isLink = ({ file }: Write): number => Number(file?.mode === LINK)
    for (const write of this.writes.toSorted((a, b) => isLink(a) - isLink(b))) {
      const { path, old, file } = write
      if (!file) continue
      for (const folder of ancestorsOf(path)) {
        if (checked.size < checked.add(folder).size) this.ensureFolder(folder)
      }
      if (!old) this.ensureFree(path)
      if (file.mode === LINK) this.makeLink(write, file)
      else this.makeFile(write, file)
    }
  }

  removeHolding(): void {
    for (const name of readdirSync(this.holding)) unlinkSync(this.held(name))
    rmdirSync(this.holding)
  }

  private makeLink({ tree, path }: Write, { content }: File): void {
    const type = process.platform === 'win32' ? linkType(this.folder, tree, path) : undefined
    symlinkSync(Buffer.from(content, 'latin1'), this.full(path), type)
    this.steps.push(() => unlinkSync(this.full(path)))
  }

  private makeFile({ source, path, old }: Write, file: File): void {
    const executable = file.mode === EXECUTABLE
    let bits = source.permissions.get(path)
    if (bits !== undefined && old?.mode !== file.mode) {
      bits = executable ? bits | ((bits & 0o444) >> 2) : bits & ~0o111
    }
    const descriptor = openSync(this.full(path), 'wx', bits ?? (executable ? 0o777 : 0o666))
    this.steps.push(() => unlinkSync(this.full(path)))
    try {
      writeBytes(descriptor, FinishedFile.of(file).bytes)
      // The umask may have taken some away.
      if (bits !== undefined) fchmodSync(descriptor, bits)
    } finally {
      closeSync(descriptor)
    }
  }

  // These two look at the disk again, where two names may be one: letter case, accents, short names.
  private ensureFolder(folder: string): void {
    const stat = ownStatOf(this.full(folder))
    if (stat?.isDirectory()) return
    if (stat) throw new QgateError(`${quote(folder)} is in the way of a folder`)
    mkdirSync(this.full(folder))
    this.steps.push(() => rmdirSync(this.full(folder)))
  }

  private ensureFree(path: string): void {
    const stat = ownStatOf(this.full(path))
    if (stat?.isDirectory()) this.removeFolder(this.full(path))
    else if (stat) {
      throw new QgateError(
        `${quote(path)} cannot be created: this file system takes it for another file that exists`,
      )
    }
  }

  /** Fails if any file lies under it. */
  private removeFolder(folder: string): void {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory()) this.removeFolder(join(folder, entry.name))
    }
    const { mode } = ownStatOf(folder)!
    rmdirSync(folder)
    this.steps.push(() => mkdirSync(folder, { mode }))
  }

  private move(from: string, to: string): void {
    renameSync(from, to)
    this.steps.push(() => renameSync(to, from))
  }

  private full(path: string): string {
    return `${this.folder}${sep}${path}`
  }

  private held(name: string): string {
    return `${this.holding}${sep}${name}`
  }
}
