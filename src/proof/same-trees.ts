// Proves that two versions of a queue build the same tree under every valid selection. The review uses this to tell a
// mere refresh from a real change, and `fix: refresh` checks its own edits with parts of it.
import { createHash } from 'node:crypto'
import { distinctConditions } from '../guards/condition.js'
import type { Selection } from '../guards/guard.js'
import { isFile, type Source } from '../patch/apply/tree.js'
import type { Change } from '../patch/changes.js'
import { groupFiles, type FileGroup, type Step } from '../queue/file-groups.js'
import { isFullyRead, type QueuePatch } from '../queue/queue.js'
import type { ProofContext } from './coverage.js'
import { Exclusions } from './exclusions.js'
import { hasManyVariants, variantsWithinBudget, walkVariants } from './walk-variants.js'
import { whereEditsDiffer } from './weave/compare-edits.js'
import { placeHunksInWeave } from './weave/place-hunks.js'

export type TreeComparison =
  | { result: 'same' }
  /** Under `selection`, the file differs, or a patch of one of the two queues does not apply to it. */
  | { result: 'differs' | 'fails'; path: string; selection: Selection }
  /** The budget does not cover this file, or this patch could not be read whole. */
  | { result: 'unknown'; path: string }

type ComparisonContext = Omit<ProofContext, 'groups'>

const SAME: TreeComparison = { result: 'same' }

/** Only the files whose patches differ are tried, so a failure that both queues share may go unseen. */
export function compareTrees(
  context: ComparisonContext,
  before: readonly QueuePatch[],
  after: readonly QueuePatch[],
): TreeComparison {
  const unread = [...before, ...after].find(
    (patch) => !isFullyRead(patch) && context.space.exampleWhere(patch.entry.condition),
  )
  if (unread) return { result: 'unknown', path: unread.path }
  // The two lists may share patches, and copies keep the two sides apart.
  const oldPatches = new Set<QueuePatch>(before.map((patch) => ({ ...patch })))
  for (const both of groupFiles([...oldPatches, ...after])) {
    const oldSteps = both.steps.filter(({ patch }) => oldPatches.has(patch))
    const newSteps = both.steps.filter(({ patch }) => !oldPatches.has(patch))
    if (areSameSteps(oldSteps, newSteps, comparableFormOf)) continue
    const comparison = compareSteps(context, both, oldSteps, newSteps)
    if (comparison.result !== 'same') return comparison
  }
  return SAME
}

/** For each selection, a hash of the files at `paths` after the steps. Undefined where a patch does not apply. */
export function hashResults(
  context: Pick<ProofContext, 'source' | 'fuzz'>,
  { paths, steps }: Pick<FileGroup, 'paths' | 'steps'>,
  selections: readonly Selection[],
): (string | undefined)[] {
  const hashes: (string | undefined)[] = []
  const { source, fuzz } = context
  walkVariants(
    steps,
    selections,
    { source, fuzz },
    {
      end(tree, _, failed) {
        if (failed) return void hashes.push(undefined)
        const hash = createHash('sha256')
        for (const path of paths) {
          const { mode = 0, content = '' } = tree.file(path) ?? {}
          hash.update(`${mode} ${content.length}\n`).update(content, 'latin1')
        }
        hashes.push(hash.digest('hex'))
      },
    },
  )
  return hashes
}

/** A weave does not know which lines end in CRLF, so it cannot show that two results have the same bytes. */
export function canCompareInWeave(source: Source, { steps, paths }: FileGroup): boolean {
  const files = paths.map((path) => source.entry(path)).filter(isFile)
  const texts = [...steps.map(({ patch }) => patch.text), ...files.map(({ content }) => content)]
  return !texts.some((text) => text.includes('\r'))
}

/** Compares one group of files. `both` is that group with the steps of the two queues together. */
function compareSteps(
  context: ComparisonContext,
  both: FileGroup,
  oldSteps: Step[],
  newSteps: Step[],
): TreeComparison {
  const { space, source } = context
  const { path, paths } = both
  const mayWeave = hasManyVariants(space, both) && canCompareInWeave(source, both)
  if (mayWeave && areSameInWeave(context, both, oldSteps, newSteps)) return SAME

  const variants = variantsWithinBudget(context, both)
  if (!variants) return { result: 'unknown', path }
  const oldHashes = hashResults(context, { paths, steps: oldSteps }, variants)
  const newHashes = hashResults(context, { paths, steps: newSteps }, variants)
  const at = oldHashes.findIndex((hash, index) => hash === undefined || hash !== newHashes[index])
  if (at < 0) return SAME
  return { result: oldHashes[at] && newHashes[at] ? 'differs' : 'fails', path, selection: variants[at]! }
}

/**
 * Compares under all selections at once: it weaves the old steps (weave/weave.ts), and checks that each new change
 * edits the same lines as the old one. False does not mean that the two differ.
 */
function areSameInWeave(
  context: ComparisonContext,
  both: FileGroup,
  oldSteps: Step[],
  newSteps: Step[],
): boolean {
  if (!areSameSteps(oldSteps, newSteps, outlineOf)) return false
  // The patches before the first guarded one are not woven, so their results are compared by hash.
  const firstGuarded = oldSteps.findIndex(({ patch }) => patch.entry.guards.length > 0)
  const [oldStart, newStart] = [oldSteps, newSteps].map(
    (steps) => hashResults(context, { ...both, steps: steps.slice(0, firstGuarded) }, [new Set()])[0],
  )
  if (oldStart === undefined || oldStart !== newStart) return false

  const newChanges = new Map(
    oldSteps.flatMap(({ changes }, at) => changes.map((old, index) => [old, newSteps[at]!.changes[index]!])),
  )
  const conditions = distinctConditions(oldSteps.map(({ patch }) => patch.entry.condition))
  const exclusions = new Exclusions(context)
  const differing = new Set<Change>()
  const isWoven = exclusions.weave({ ...both, steps: oldSteps, conditions }, (placed) => {
    const { patch, change, hunks, among, file } = placed
    const fuzz = patch.entry.fuzz ?? context.fuzz
    const newHunks = placeHunksInWeave(file.weave, file.numbers, newChanges.get(change)!, fuzz, among)
    const doubts = [
      whereEditsDiffer(file.weave, hunks, newHunks),
      ...newHunks.map(({ rejected }) => rejected),
    ]
    // A file can be woven a second time, more exactly. The last result counts.
    if (doubts.some((when) => exclusions.matters(when))) differing.add(change)
    else differing.delete(change)
  })
  const someSelectionFails = exclusions.entries.length > 0 || exclusions.alwaysFailing.size > 0
  return isWoven && differing.size === 0 && !someSelectionFails
}

/** Whether the steps pair off, with the same guards and with changes that `describe` does not tell apart. */
function areSameSteps(
  oldSteps: readonly Step[],
  newSteps: readonly Step[],
  describe: (change: Change) => unknown,
): boolean {
  const keyOf = ({ patch: { entry }, changes }: Step): string =>
    JSON.stringify([entry.condition, entry.fuzz, changes.map(describe)])
  return (
    oldSteps.length === newSteps.length && oldSteps.every((step, at) => keyOf(step) === keyOf(newSteps[at]!))
  )
}

/** Everything that decides what a change does, for comparing two changes as JSON. */
export function comparableFormOf({
  action,
  paths,
  from,
  to,
  hunks,
  reverse,
  hasContext,
  section,
}: Change): unknown {
  const lines = hunks.map((hunk) => [hunk.oldStart, hunk.newStart, hunk.body, hunk.crlf, hunk.blankTail])
  return [action, paths, from, to, lines, reverse, hasContext, section]
}

/** Like `comparableFormOf`, but it leaves out the hunks of a change that only edits the lines of an existing file. */
function outlineOf(change: Change): unknown {
  const { action, paths, from, to, hunks } = change
  const editsLines =
    action === 'modify' && !to.binary && hunks.every(({ oldStart, newStart }) => oldStart > 0 && newStart > 0)
  return editsLines ? [paths, from.mode, to.mode, to.dated1970] : comparableFormOf(change)
}
