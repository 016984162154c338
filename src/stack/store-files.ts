// Applies patches to a commit's files, and stores every version of each as the blob that `git add` would store.
import { addTo } from '../collections.js'
import { QgateError } from '../errors.js'
import { attributeFilesAbove, Converter } from '../git/conversions/converter.js'
import { isAttributesFile } from '../git/conversions/hints.js'
import type { Pack, Version } from '../git/pack.js'
import type { CommitSource, TreeEntry } from '../git/snapshot.js'
import { isReject } from '../patch/apply/apply-issue.js'
import { applyPatch } from '../patch/apply/apply-patch.js'
import { forgetShapes } from '../patch/apply/change-shapes.js'
import { PatchedFile, piecesOf, sameFile, Tree, type File } from '../patch/apply/tree.js'
import { LINK } from '../patch/patch.js'
import type { Pieces } from '../patch/pieces/pieces.js'
import { groupFiles, type FileGroup, type Step } from '../queue/file-groups.js'
import { touchedPaths, type QueuePatch } from '../queue/queue.js'
import { within } from '../text/paths.js'
import { quote } from '../text/words.js'
import type { Edits } from './trailers.js'

/** Each version is hashed piece by piece, so a file that has more pieces than this is joined into one. */
const MOST_PIECES = 128

/** A patch does not apply to the commit's files. */
export class PatchRejected extends QgateError {}

interface Context {
  source: CommitSource
  fuzz: number
  pack: Pack
  /** For each patch, a converter that knows the attributes as they are after it. */
  converters: ReadonlyMap<QueuePatch, Converter>
  edits: Map<QueuePatch, Edits[number][]>
}

/** Files that git may convert when it stores them. Paths start at the top of the repository. */
interface Question {
  converter: Converter
  files: { path: string; content: string; before: string }[]
}

/** Works through one group of files. It pauses when git must be asked, and goes on with the contents to store. */
type GroupWriter = Generator<Question, void, ReadonlyMap<string, string>>

/** Adds each version that the patches make of a file to the pack, and returns each patch's edits to the tree. */
export function storeFiles(
  source: CommitSource,
  patches: readonly QueuePatch[],
  fuzz: number,
  pack: Pack,
): ReadonlyMap<QueuePatch, Edits> {
  const groups = groupFiles(patches)
  const converters = convertersByPatch(source, patches, groups, fuzz)
  const context: Context = { source, fuzz, pack, converters, edits: new Map() }

  // The questions of all paused groups go to git together. Most queues have none.
  let paused = new Map<Converter, [GroupWriter, Question][]>()
  const resume = (writer: GroupWriter, answer: ReadonlyMap<string, string>): void => {
    const next = writer.next(answer)
    if (!next.done) addTo(paused, next.value.converter, [writer, next.value])
  }
  for (const { steps } of groups) resume(writeGroup(steps, context), new Map())
  while (paused.size > 0) {
    const round = paused
    paused = new Map()
    for (const [converter, waiting] of round) {
      const files = waiting.flatMap(([, question]) => question.files)
      const answer = converter.toCommitted(
        new Map(files.map(({ path, content }) => [path, content])),
        new Map(files.map(({ path, before }) => [path, before])),
      )
      for (const [writer] of waiting) resume(writer, answer)
    }
  }
  return context.edits
}

function* writeGroup(
  steps: readonly Step[],
  { source, fuzz, pack, converters, edits }: Context,
): GroupWriter {
  const inRepository = (path: string): string => within(source.prefix, path)
  const tree = new Tree(source)
  let lastStored: Version<Pieces> | undefined
  const store = (path: string, file: File): TreeEntry => {
    let content = piecesOf(file)
    const id = pack.addPatched(content, lastStored)
    if (content.pieceCount > MOST_PIECES) {
      content = content.joined
      tree.set(path, new PatchedFile(content, file.mode))
    }
    lastStored = { id, content }
    return { mode: file.mode, id }
  }
  for (const step of steps) {
    applyStep(tree, step, fuzz)
    const earlier = tree.earlier()
    const converter = converters.get(step.patch)!
    const inDoubt = [...earlier.keys()].filter((path) =>
      mayBeConverted(converter, inRepository(path), tree.file(path)),
    )
    if (inDoubt.length > 0) {
      const files = inDoubt.map((path) => ({
        path: inRepository(path),
        content: tree.file(path)!.content,
        before: earlier.get(path)?.content ?? '',
      }))
      const stored = yield { converter, files }
      for (const path of inDoubt) {
        tree.set(path, { mode: tree.file(path)!.mode, content: stored.get(inRepository(path))! })
      }
    }
    for (const [path, before] of earlier) {
      const file = tree.file(path)
      if (sameFile(before, file)) continue
      addTo(edits, step.patch, [inRepository(path), file && store(path, file)])
    }
    tree.discardUndo()
    forgetShapes(step.changes)
  }
}

function mayBeConverted(converter: Converter, path: string, file: File | undefined): boolean {
  return (
    file !== undefined &&
    file.mode !== LINK &&
    converter.mayChangeOnCommit(path, () => piecesOf(file).mayHaveCr)
  )
}

function applyStep(tree: Tree, { patch, changes }: Step, fuzz: number): void {
  if (!applyPatch(tree, changes, patch.entry.fuzz ?? fuzz).some(isReject)) return
  throw new PatchRejected(
    `${quote(patch.entry.name)} does not apply to the files as git stores them. Check their line ends and filters in .gitattributes.`,
  )
}

/** A patch that changes a `.gitattributes` starts a new converter, which the patches after it share. */
function convertersByPatch(
  source: CommitSource,
  patches: readonly QueuePatch[],
  groups: readonly FileGroup[],
  fuzz: number,
): Map<QueuePatch, Converter> {
  const { snapshot, prefix } = source
  const pathsIn = (some: readonly QueuePatch[]): string[] =>
    touchedPaths(some).map((path) => within(prefix, path))
  snapshot.load(attributeFilesAbove(pathsIn(patches)))

  const attributeSteps = new Map<QueuePatch, Step[]>()
  for (const { paths, steps } of groups) {
    if (paths.some(isAttributesFile)) for (const step of steps) addTo(attributeSteps, step.patch, step)
  }
  const tree = new Tree(source)
  const patchesOf = new Map<Converter, QueuePatch[]>()
  let converter: Converter | undefined
  for (const patch of patches) {
    const steps = attributeSteps.get(patch) ?? []
    for (const step of steps) applyStep(tree, step, fuzz)
    if (!converter || steps.length > 0) {
      const patched = new Map([...tree.changed].map(([path, file]) => [within(prefix, path), file?.content]))
      converter = new Converter(snapshot.repository, (path) =>
        patched.has(path) ? patched.get(path) : snapshot.regularFile(path),
      )
    }
    addTo(patchesOf, converter, patch)
  }
  for (const [each, some] of patchesOf) each.expect(pathsIn(some))
  return new Map([...patchesOf].flatMap(([each, some]) => some.map((patch) => [patch, each] as const)))
}
