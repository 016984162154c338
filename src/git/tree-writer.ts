import { remembered } from '../collections.js'
import { ancestorsOf, baseNameOf, parentOf } from '../text/paths.js'
import { byText } from '../text/words.js'
import type { Pack, Version } from './pack.js'
import { FOLDER, pathBytes, type Snapshot, type TreeEntry } from './snapshot.js'

/** One tree object. While only ids change, they are overwritten in its bytes. */
class Folder {
  private readonly entries: Map<string, TreeEntry>
  private idOffsets: Map<string, number> | undefined
  private bytes = Buffer.alloc(0)
  private written: Version | undefined

  constructor(entries: ReadonlyMap<string, TreeEntry> | undefined) {
    this.entries = new Map(entries)
  }

  get isEmpty(): boolean {
    return this.entries.size === 0
  }

  holdsFolder(name: string): boolean {
    return this.entries.get(name)?.mode === FOLDER
  }

  set(name: string, entry: TreeEntry | undefined): void {
    const offset = this.entries.get(name)?.mode === entry?.mode ? this.idOffsets?.get(name) : undefined
    if (entry && offset !== undefined) this.bytes.write(entry.id, offset, 'hex')
    else this.idOffsets = undefined
    if (entry) this.entries.set(name, entry)
    else this.entries.delete(name)
  }

  write(pack: Pack): string {
    if (!this.idOffsets) this.layOut()
    const { written, bytes } = this
    const id = pack.add('tree', bytes, written)
    this.written = {
      id,
      bytes: written?.bytes.length === bytes.length ? written.bytes : Buffer.allocUnsafe(bytes.length),
    }
    bytes.copy(this.written.bytes)
    return id
  }

  private layOut(): void {
    // Git sorts a folder as if its name ended in a slash.
    const rows = [...this.entries].map(([name, { mode, id }]) => ({
      name,
      id,
      order: mode === FOLDER ? `${name}/` : name,
      lead: `${mode.toString(8)} ${name}\0`,
    }))
    this.bytes = Buffer.allocUnsafe(
      rows.reduce((size, { lead, id }) => size + lead.length + id.length / 2, 0),
    )
    this.idOffsets = new Map()
    let at = 0
    for (const { name, id, lead } of rows.sort((a, b) => byText(a.order, b.order))) {
      at += this.bytes.write(lead, at, 'latin1')
      this.idOffsets.set(name, at)
      at += this.bytes.write(id, at, 'hex')
    }
  }
}

/** Makes the tree of each commit from that of the one before, rewriting only the folders that change. */
export class TreeWriter {
  private readonly folders = new Map<string, Folder>()
  private readonly stale = new Set<string>()

  constructor(
    private readonly snapshot: Snapshot,
    private readonly pack: Pack,
  ) {}

  set(path: string, entry: TreeEntry | undefined): void {
    const bytes = pathBytes(path)
    this.folder(parentOf(bytes)).set(baseNameOf(bytes), entry)
    for (const folder of ancestorsOf(bytes)) this.stale.add(folder)
  }

  /** Gives the id of the top tree. */
  write(): string {
    for (const path of [...this.stale].sort((a, b) => b.length - a.length)) {
      const [folder, parent, name] = [this.folder(path), this.folder(parentOf(path)), baseNameOf(path)]
      if (!folder.isEmpty) parent.set(name, { mode: FOLDER, id: folder.write(this.pack) })
      // A file may have taken the emptied folder's name.
      else if (parent.holdsFolder(name)) parent.set(name, undefined)
    }
    this.stale.clear()
    return this.folder('').write(this.pack)
  }

  private folder(path: string): Folder {
    return remembered(this.folders, path, () => new Folder(this.snapshot.folders.get(path)))
  }
}
