import {
  chmodSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs'
import { join, sep } from 'node:path'
import { messageOf, QgateError } from '../errors.js'
import { EXECUTABLE, LINK } from '../patch/patch.js'
import { isFile, sameFile, type File, type Tree } from '../patch/tree.js'
import { ancestorsOf } from '../text/paths.js'
import { printable, quote } from '../text/words.js'
import { UNDO_FOLDER, type DiskSource } from './disk-source.js'
import { holdingInterrupts } from './interrupt.js'
import { ownStatOf } from './paths.js'

interface Write {
  path: string
  old: File | undefined
  file: File | undefined
}

/** Makes the disk hold the tree's changes: all of them or, after a failure or an interrupt, none. */
export async function writeFiles(source: DiskSource, tree: Tree): Promise<void> {
  const writes: Write[] = []
  for (const [path, changed] of tree.changed) {
    const entry = source.entry(path)
    const write = { path, old: isFile(entry) ? entry : undefined, file: changed ?? undefined }
    if (!sameFile(write.old, write.file)) writes.push(write)
  }
  if (writes.length === 0) return
  await holdingInterrupts(async (checkpoint) => {
    const swap = new Swap(source, writes)
    try {
      swap.stage()
      await checkpoint()
      swap.takeOldAway()
      swap.putNewInPlace()
      await checkpoint()
    } catch (error) {
      swap.undo()
      throw new QgateError(`${printable(messageOf(error)).replace(/\.$/, '')}. The source is as it was.`)
    }
    swap.finish()
  })
}

/** Every step that touches the source is a rename or makes or removes an empty folder, so each can be undone. */
class Swap {
  private readonly steps: (() => void)[] = []
  private readonly holding: string

  constructor(
    private readonly source: DiskSource,
    private readonly writes: readonly Write[],
  ) {
    this.holding = join(source.folder, UNDO_FOLDER)
  }

  stage(): void {
    mkdirSync(this.holding)
    this.steps.push(() => rmSync(this.holding, { recursive: true }))
    const list = this.writes.map(({ path, old }, at) => `${old ? `old-${at}` : '(new)'}\t${path}\n`)
    writeFileSync(this.held('list'), list.join(''))
    this.writes.forEach(({ path, old, file }, at) => {
      if (!file) return
      const staged = this.held(`new-${at}`)
      if (file.mode === LINK) return symlinkSync(Buffer.from(file.content, 'latin1'), staged)
      const executable = file.mode === EXECUTABLE
      writeFileSync(staged, Buffer.from(file.content, 'latin1'), { mode: executable ? 0o777 : 0o666 })
      const bits = this.source.permissions.get(path)
      if (bits === undefined) return
      chmodSync(
        staged,
        old?.mode === file.mode ? bits : executable ? bits | ((bits & 0o444) >> 2) : bits & ~0o111,
      )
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

  undo(): void {
    try {
      for (const step of this.steps.toReversed()) step()
    } catch (error) {
      throw new QgateError(
        `The source could not be put back: ${printable(messageOf(error))}. ${UNDO_FOLDER}/list says where the old files are.`,
      )
    }
  }

  finish(): void {
    this.writes.forEach(({ old }, at) => old && unlinkSync(this.held(`old-${at}`)))
    rmSync(this.holding, { recursive: true })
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
    return `${this.source.folder}${sep}${path}`
  }

  private held(name: string): string {
    return `${this.holding}${sep}${name}`
  }
}
