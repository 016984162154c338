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
import { FinishedFile, type File, type Tree } from '../patch/tree.js'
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

/** Every step that touches the source is a rename or makes or removes an empty folder, so each can be undone. */
export class Swap {
  private readonly holding: string

  constructor(
    private readonly folder: string,
    private readonly writes: readonly Write[],
    private readonly steps: Undo[],
  ) {
    this.holding = join(folder, UNDO_FOLDER)
  }

  stage(): void {
    mkdirSync(this.holding)
    this.steps.push(() => this.removeHolding())
    const list = this.writes.map(({ path, old }, at) => `${old ? `old-${at}` : '(new)'}\t${path}\n`)
    writeFileSync(this.held('list'), list.join(''))
    this.writes.forEach(({ source, tree, path, old, file }, at) => {
      if (!file) return
      const staged = this.held(`new-${at}`)
      if (file.mode === LINK) {
        const type = process.platform === 'win32' ? linkType(this.folder, tree, path) : undefined
        return symlinkSync(Buffer.from(file.content, 'latin1'), staged, type)
      }
      const executable = file.mode === EXECUTABLE
      const { bytes } = FinishedFile.of(file)
      const bits = source.permissions.get(path)
      const descriptor = openSync(staged, 'wx', executable ? 0o777 : 0o666)
      try {
        writeBytes(descriptor, bytes)
        if (bits === undefined) return
        fchmodSync(
          descriptor,
          old?.mode === file.mode ? bits : executable ? bits | ((bits & 0o444) >> 2) : bits & ~0o111,
        )
      } finally {
        closeSync(descriptor)
      }
    })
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
    this.writes.forEach(({ path, old, file }, at) => {
      if (!file) return
      for (const folder of ancestorsOf(path)) {
        if (checked.size < checked.add(folder).size) this.ensureFolder(folder)
      }
      if (!old) this.ensureFree(path)
      this.move(this.held(`new-${at}`), this.full(path))
    })
  }

  removeHolding(): void {
    for (const name of readdirSync(this.holding)) unlinkSync(this.held(name))
    rmdirSync(this.holding)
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
