// Makes a patch file and its commit hold what the work tree does. The work tree itself is not touched.
import { QgateError } from '../errors.js'
import { Attributes } from '../git/attributes.js'
import { Blobs } from '../git/blobs.js'
import type { Difference } from '../git/differences.js'
import { GITLINK, sourceEntryOf, type CommitSource } from '../git/snapshot.js'
import { diffLines } from '../git/text-tools.js'
import { stageFiles, workChanges } from '../git/work-changes.js'
import { blobIdOf } from '../patch/binary.js'
import { LINK } from '../patch/patch.js'
import { refreshText } from '../patch/edit/refresh-text.js'
import { Tree, type File } from '../patch/apply/tree.js'
import { pathsOf, type QueuePatch } from '../queue/queue.js'
import { within } from '../text/paths.js'
import { quote } from '../text/words.js'
import { buildCommits } from './build-commits.js'
import { carry, type Carried } from './carry.js'
import { CommitChain, editsOf } from './commit-chain.js'
import { carryOut, type FileWrite } from './journal.js'
import type { OpenStack } from './open-stack.js'
import { sourceFilesOf } from './own-files.js'

/** The changes to the source between a commit and the work tree, which one patch is to make. */
export class Recording {
  /** The source's files as the work tree has them, by paths in the source. */
  readonly wanted: Tree
  readonly isSource: (path: string) => boolean
  private readonly source: CommitSource
  private readonly changes: Difference[]

  constructor(
    private readonly stack: OpenStack,
    private readonly patch: QueuePatch,
    parent: string,
  ) {
    const { repository, prefix } = stack.branch
    this.source = stack.branch.sourceFor([patch], parent)
    this.isSource = sourceFilesOf(
      stack,
      pathsOf([patch]).map((path) => within(prefix, path)),
    )
    this.changes = workChanges(repository, parent).filter(
      ({ path, from, to }) => this.isSource(path) && from?.mode !== GITLINK && to?.mode !== GITLINK,
    )
    this.wanted = new Tree(this.source)
    const blobs = new Blobs(repository)
    blobs.load(this.changes.flatMap(({ to }) => to?.id ?? []))
    this.source.snapshot.load(this.changes.map(({ path }) => path))
    for (const { path, to } of this.changes) {
      const file = sourceEntryOf(to, () => blobs.content(to!.id)) as File | undefined
      this.wanted.set(path.slice(prefix.length + Number(prefix !== '')), file ?? null)
    }
  }

  get isEmpty(): boolean {
    return this.changes.length === 0
  }

  /** The patch's text, changed so that it makes the changes. */
  refreshed(text: string): string {
    const { repository, prefix } = this.stack.branch
    const { name, strip, reverse, fuzz = this.stack.settings.fuzz } = this.patch.entry
    const paths = [...pathsOf([this.patch]), ...this.wanted.changed.keys()]
    const attributes = new Attributes(
      repository,
      paths.map((path) => within(prefix, path)),
    )
    const before = new Tree(this.source)
    const refreshed = refreshText({
      text,
      strip,
      reverse,
      fuzz,
      wanted: this.wanted,
      stored: (path, { mode, content }) => ({
        mode,
        content:
          mode === LINK
            ? content
            : attributes.storedForm(within(prefix, path), content, before.file(path)?.content),
      }),
      blobId: (content) => blobIdOf(content, repository.algorithm),
      diffLines: (old, fresh) => diffLines(repository, old, fresh),
      diffFiles: (chosen, prefixes) => this.diffOf(chosen, prefixes),
    })
    if (refreshed !== undefined) return refreshed
    throw new QgateError(
      `The changes cannot be written into ${quote(name)} so that it gives them back. Check that the files' names are UTF-8 and safe on every system.`,
    )
  }

  /** Writes the files, and puts the commit of `patch`, as those make it, and the carried ones in place of the old. */
  async commit(
    patch: QueuePatch,
    files: readonly FileWrite[],
    carried: readonly Carried[],
    reason: string,
  ): Promise<void> {
    const { repository, head, queue } = this.stack.branch
    const chain = buildCommits(this.source, [patch], queue, this.stack.settings.fuzz)
    carry(chain, carried)
    const tip = chain.store()
    await carryOut(repository, {
      from: head,
      to: head,
      tip,
      files,
      run: async (checkpoint) => {
        await checkpoint()
        stageFiles(repository, this.isSource)
        repository.git.bytes(['update-ref', '-m', `qgate: ${reason}`, 'HEAD', tip, head])
      },
    })
  }

  private diffOf(paths: readonly string[], [oldPrefix, newPrefix]: readonly [string, string]): string {
    const { repository, prefix } = this.stack.branch
    const chosen = new Set(paths.map((path) => within(prefix, path)))
    const chain = new CommitChain(this.source.snapshot)
    chain.edit(editsOf(this.changes.filter(({ path }) => chosen.has(path))))
    chain.commit('')
    const ends = [this.source.snapshot.commit, chain.store()]
    const flags = ['-p', '--binary', '-M', `--src-prefix=${oldPrefix}`, `--dst-prefix=${newPrefix}`]
    if (prefix !== '') flags.push(`--relative=${prefix}/`)
    if (this.patch.entry.reverse) ends.reverse()
    return repository.git.bytes(['diff-tree', ...flags, ...ends, '--']).toString('latin1')
  }
}
