// Works out the new text of a patch file, given the changes that the patch should make. git supplies the diffs. The
// caller saves the result.
import { QgateError } from '../errors.js'
import { Converter } from '../git/conversions/converter.js'
import { attributeFilesOnDisk } from '../git/conversions/hints.js'
import type { Difference } from '../git/differences.js'
import { Pack } from '../git/pack.js'
import { sourceEntryOf, type CommitSource } from '../git/snapshot.js'
import { diffCommits, diffLines, type DiffOptions } from '../git/text-tools.js'
import { TreeWriter } from '../git/tree-writer.js'
import { Tree, type File } from '../patch/apply/tree.js'
import { blobIdOf } from '../patch/binary.js'
import { headerOf, replaceAuthor, replaceMessage } from '../patch/edit/edit-header.js'
import { refreshCommits, type RefreshedFile } from '../patch/edit/refresh-commits.js'
import { changedPaths } from '../patch/edit/refresh-text.js'
import { savedFormOf } from '../patch/edit/saved-form.js'
import type { Person } from '../patch/mail/person.js'
import { LINK } from '../patch/patch.js'
import { parsePatch } from '../patch/read/parse.js'
import { savedBytes } from '../queue/overlay-files.js'
import { touchedPaths, type QueuePatch } from '../queue/queue.js'
import { pathFrom, within } from '../text/paths.js'
import { quote } from '../text/words.js'
import { descriptionOf } from './build-commits.js'
import { storedEntry } from './commit-chain.js'
import { patchWith, type OpenStack } from './open-stack.js'
import { withoutTrailers } from './trailers.js'

/** What to change in the header. */
export interface HeaderEdit {
  message?: string
  author?: Person
}

export interface RewrittenPatch extends Omit<RefreshedFile, 'text'> {
  before: QueuePatch
  after: QueuePatch
  bytes: Buffer
  /**
   * Set if the file could not be edited in place and was written from scratch. It is the reason, worded to follow
   * "because".
   */
  whyFromScratch?: string
}

export class PatchWriter {
  /** The source that the patch applies to. */
  readonly source: CommitSource
  /** The source as the patch should leave it. */
  readonly wanted: Tree

  /** `changes` are what the patch should do to the commit `parent`. They must all be inside the source. */
  constructor(
    private readonly stack: OpenStack,
    private readonly patch: QueuePatch,
    parent: string,
    changes: readonly Difference[],
  ) {
    const { prefix } = stack.branch
    this.source = stack.branch.sourceFor([patch], parent, changes)
    const { blobs } = this.source.snapshot
    this.wanted = new Tree(this.source)
    for (const { path, to } of changes) {
      const file = sourceEntryOf(to, () => blobs.content(to!.id)) as File | undefined
      this.wanted.set(pathFrom(prefix, path), file ?? null)
    }
  }

  /** Whether the patch file already makes exactly these changes. */
  get isUpToDate(): boolean {
    return this.refreshed(this.patch.text).text === this.patch.text
  }

  /** Returns the new patch file. It keeps its encoding, line ends and compression where it can. */
  rewrite(edit: HeaderEdit): RewrittenPatch {
    const { stack, patch } = this
    const form = savedFormOf((patch.text !== '' && savedBytes(stack.files, patch.path)) || Buffer.alloc(0))
    if ('because' in form) return this.fromScratch(edit, form.because)
    const { text, ...notes } = this.refreshed(withoutTrailers(form.text))
    const bytes = form.save(withHeader(text, edit))
    if ('because' in bytes) return this.fromScratch(edit, bytes.because)
    return { ...notes, before: patch, after: patchWith(stack, patch, bytes), bytes }
  }

  /** Returns git's diff of the changes to these paths of the source. */
  diff(paths: readonly string[], options: DiffOptions): string {
    return this.diffTrees(new Tree(this.source), this.wanted, paths, options)
  }

  private fromScratch(edit: HeaderEdit, whyFromScratch: string): RewrittenPatch {
    const { text, ...notes } = this.refreshed(headerOf(descriptionOf(this.patch)))
    const bytes = Buffer.from(withHeader(text, edit), 'latin1')
    return {
      ...notes,
      before: this.patch,
      after: patchWith(this.stack, this.patch, bytes),
      bytes,
      whyFromScratch,
    }
  }

  /** Returns the text of a patch, edited so that it turns the source into `wanted`. */
  private refreshed(text: string): RefreshedFile {
    const { repository, prefix } = this.stack.branch
    const { name, strip, reverse, fuzz = this.stack.settings.fuzz } = this.patch.entry
    const paths = [...touchedPaths([this.patch]), ...this.wanted.changed.keys()]
    const converter = new Converter(repository, attributeFilesOnDisk(repository))
    converter.expect(paths.map((path) => within(prefix, path)))
    const original = new Tree(this.source)
    const refreshed = refreshCommits({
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
            : converter.committedForm(within(prefix, path), content, original.file(path)?.content),
      }),
      blobId: (content) => blobIdOf(content, repository.algorithm),
      diffLines: (before, after) => diffLines(repository, before, after),
      diffFiles: (before, after, chosen, prefixes) =>
        this.diffTrees(before, after, chosen, { prefixes, reverse }),
      diffstat: (before, after) =>
        this.diffTrees(before, after, changedPaths(before, after), { stat: true, reverse }),
    })
    if (refreshed) return refreshed
    throw new QgateError(
      `The changes cannot be saved in ${quote(name)}, because the patch would not apply to give the same files. Check that the files' names are UTF-8 and safe on every system.`,
    )
  }

  /**
   * Returns git's diff of `paths` between two trees. git can compare only stored objects, so both trees are stored
   * first.
   */
  private diffTrees(
    before: Tree,
    after: Tree,
    paths: readonly string[],
    { reverse, ...options }: DiffOptions & { reverse?: boolean },
  ): string {
    const { repository, prefix } = this.stack.branch
    const pack = new Pack(repository)
    const trees = new TreeWriter(this.source.snapshot, pack)
    const storeWith = (tree: Tree, changed: readonly string[]): string => {
      // Removals come first, since a folder may take the name of a file.
      for (const path of changed) if (!tree.file(path)) trees.set(within(prefix, path), undefined)
      for (const path of changed) {
        const file = tree.file(path)
        if (file) trees.set(within(prefix, path), storedEntry(pack, file))
      }
      return trees.write()
    }
    const oldTree = storeWith(before, [...before.changed.keys()])
    const newTree = storeWith(after, paths)
    pack.store()
    const [from, to] = reverse ? [newTree, oldTree] : [oldTree, newTree]
    return diffCommits(repository, from, to, prefix, options)
  }
}

/** Replaces the message or the author in a patch. Refuses a message that would be parsed as part of the diff. */
function withHeader(text: string, { message, author }: HeaderEdit): string {
  if (message === undefined && !author) return text
  const reworded = message === undefined ? text : replaceMessage(text, withoutTrailers(message).trim())
  const edited = author ? replaceAuthor(reworded, author) : reworded
  const { diffs, problems } = parsePatch(edited)
  if (problems.length === 0 && diffs.length === parsePatch(text).diffs.length) return edited
  throw new QgateError('Part of the message would be read as a diff. Put "> " before those lines.')
}
