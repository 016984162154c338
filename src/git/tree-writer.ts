// Writes the tree objects for a chain of commits.
import { remembered } from '../collections.js'
import { ancestorsOf, baseNameOf, parentOf } from '../text/paths.js'
import { byText } from '../text/words.js'
import type { Pack, Version } from './pack.js'
import { FOLDER, pathBytes, type Snapshot, type TreeEntry } from './snapshot.js'

/** One tree object. If only an entry's id changes, its bytes are replaced in place, and nothing is sorted again. */
class TreeObject {
  private readonly entries: Map<string, TreeEntry>
  private idOffsets: Map<string, number> | undefined
  private bytes = Buffer.alloc(0)
  private written: Version<Buffer> | undefined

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
    const bytes = Buffer.from(this.bytes)
    const id = pack.add('tree', bytes, this.written)
    this.written = { id, content: bytes }
    return id
  }

  private layOut(): void {
    // Git sorts a folder as if its name ended in a slash.
    const rows = [...this.entries].map(([name, { mode, id }]) => ({
      name,
      id,
      order: mode === FOLDER ? `${name}/` : name,
      modeAndName: `${mode.toString(8)} ${name}\0`,
    }))
    this.bytes = Buffer.allocUnsafe(
      rows.reduce((size, { modeAndName, id }) => size + modeAndName.length + id.length / 2, 0),
    )
    this.idOffsets = new Map()
    let at = 0
    for (const { name, id, modeAndName } of rows.sort((a, b) => byText(a.order, b.order))) {
      at += this.bytes.write(modeAndName, at, 'latin1')
      this.idOffsets.set(name, at)
      at += this.bytes.write(id, at, 'hex')
    }
  }
}

/** Makes the tree of each commit from that of the one before, rewriting only the folders that change. */
export class TreeWriter {
  private readonly folders = new Map<string, TreeObject>()
  private readonly changedFolders = new Set<string>()

  constructor(
    private readonly snapshot: Snapshot,
    private readonly pack: Pack,
  ) {}

  set(path: string, entry: TreeEntry | undefined): void {
    const bytes = pathBytes(path)
    this.folder(parentOf(bytes)).set(baseNameOf(bytes), entry)
    for (const folder of ancestorsOf(bytes)) this.changedFolders.add(folder)
  }

  /** Gives the id of the top tree. */
  write(): string {
    // A folder's id depends on those inside it, and their paths are longer.
    for (const path of [...this.changedFolders].sort((a, b) => b.length - a.length)) {
      const [folder, parent, name] = [this.folder(path), this.folder(parentOf(path)), baseNameOf(path)]
      if (!folder.isEmpty) parent.set(name, { mode: FOLDER, id: folder.write(this.pack) })
      // A file may have taken the emptied folder's name.
      else if (parent.holdsFolder(name)) parent.set(name, undefined)
    }
    this.changedFolders.clear()
    return this.folder('').write(this.pack)
  }

  private folder(path: string): TreeObject {
    return remembered(this.folders, path, () => new TreeObject(this.snapshot.folders.get(path)))
  }
}
