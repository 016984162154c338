// Builds commits without a work tree or an index.
import type { Difference } from '../git/differences.js'
import { Pack } from '../git/pack.js'
import type { Repository } from '../git/repository.js'
import { FOLDER, type Snapshot, type TreeEntry } from '../git/snapshot.js'
import { TreeWriter } from '../git/tree-writer.js'
import type { File } from '../patch/apply/tree.js'
import type { Edits } from './trailers.js'

export interface Identity {
  who: string
  when: string
}

/** New commits on top of a snapshot, in memory until they are stored. */
export class CommitChain {
  readonly pack: Pack
  readonly committer: Identity
  tip: string
  private readonly trees: TreeWriter
  private readonly edited = new Map<string, TreeEntry | undefined>()

  constructor(readonly snapshot: Snapshot) {
    this.pack = new Pack(snapshot.repository)
    this.trees = new TreeWriter(snapshot, this.pack)
    this.committer = committerOf(snapshot.repository)
    this.tip = snapshot.commit
  }

  /** Makes the edits for the next commit, and returns each with what it replaces. */
  edit(edits: Edits): Difference[] {
    // Removals first, since a folder may take the name of a file.
    for (const [path, entry] of edits) if (!entry) this.trees.set(path, entry)
    for (const [path, entry] of edits) if (entry) this.trees.set(path, entry)
    return edits.map(([path, to]) => {
      const from = this.edited.has(path) ? this.edited.get(path) : this.snapshot.entry(path)
      this.edited.set(path, to)
      return { path, from: from?.mode === FOLDER ? undefined : from, to }
    })
  }

  commit(message: string, author = `${this.committer.who} ${this.committer.when}`): void {
    this.add(Buffer.from(this.treeAndParent() + `author ${author}\n${this.committerLine()}\n${message}`))
  }

  /** Adds a commit with the changes, the author and the message of another. A GPG or SSH signature is dropped. */
  copy(commit: string, changes: readonly Difference[]): void {
    this.edit(editsToMake(changes))
    const raw = this.snapshot.repository.git.bytes(['cat-file', 'commit', commit]).toString('latin1')
    const end = (raw + '\n').indexOf('\n\n') + 1
    const field = (name: string): string =>
      new RegExp(`^${name} .*\n`, 'm').exec(raw.slice(0, end))?.[0] ?? ''
    const committer = Buffer.from(this.committerLine()).toString('latin1')
    const header = this.treeAndParent() + field('author') + committer + field('encoding')
    this.add(Buffer.from(header + raw.slice(end), 'latin1'))
  }

  /** Stores the new objects, and returns the last commit. */
  store(): string {
    if (this.tip !== this.snapshot.commit) this.pack.store()
    return this.tip
  }

  private treeAndParent(): string {
    return `tree ${this.trees.write()}\nparent ${this.tip}\n`
  }

  private committerLine(): string {
    return `committer ${this.committer.who} ${this.committer.when}\n`
  }

  private add(commit: Buffer): void {
    this.tip = this.pack.add('commit', commit)
  }
}

export function storedEntry(pack: Pack, { mode, content }: File): TreeEntry {
  return { mode, id: pack.add('blob', Buffer.from(content, 'latin1')) }
}

export function editsToMake(changes: readonly Difference[]): Edits {
  return changes.map(({ path, to }) => [path, to])
}

/** Returns git's committer, or qgate itself where git has no identity, as on a CI runner. */
function committerOf({ git }: Repository): Identity {
  const [, who, when] =
    /^(.*>) (\d+ [+-]\d{4})$/.exec(git.attempt(['var', 'GIT_COMMITTER_IDENT']) ?? '') ?? []
  return { who: who ?? 'qgate <qgate@localhost>', when: when ?? `${Math.floor(Date.now() / 1000)} +0000` }
}
