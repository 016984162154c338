// Rewrites hunks, for `refresh` and `offsets`. Each round proposes new hunks from the selections seen so far and checks
// them under all. A hunk that fails the check is proposed anew with that selection in mind, or else is left alone.
import { remembered } from '../collections.js'
import { outcomeOf } from '../guards/condition.js'
import type { Change } from '../patch/changes.js'
import { editHunks, type HunkEdit } from '../patch/edit/edit-hunks.js'
import type { Hunk } from '../patch/patch.js'
import type { FileGroup } from '../queue/file-groups.js'
import { savedBytes, withFiles } from '../queue/overlay-files.js'
import { changesOf, type QueuePatch } from '../queue/queue.js'
import { readQueue } from '../queue/read-patches.js'
import { counted, quote } from '../text/words.js'
import { CheckedGroup } from './checked-group.js'
import type { Rewritten, Suspect } from './compare-hunks.js'
import { emptyMend, PAST_BUDGET, whyUntouchable, type Job, type Mend } from './job.js'
import { refreshed, renumbered } from './new-hunks.js'
import { landingOf, sight, wanders, type Sightings } from './sightings.js'

type Proposals = Map<Hunk, HunkEdit>

const AMBIGUOUS = 'its place is in doubt (ambiguous-hunk), and a rewrite would make a wrong place permanent'
const MAY_REPEAT = 'the source has lines that it adds, and a rewrite would hide that they may go in twice'

export const refresh = (job: Job): Mend => new Rewriter(job, 'refresh').mend()
export const offsets = (job: Job): Mend => new Rewriter(job, 'offsets').mend()

class Rewriter {
  private readonly patches: Set<QueuePatch>
  /** Each group on every source. */
  private readonly groups = new Map<FileGroup, CheckedGroup[]>()
  /** For hunks and whole patches that are left alone, words to follow "because". */
  private readonly left = new Map<Hunk | QueuePatch, string>()
  private readonly underSmallest = new Map<string, Sightings>()

  constructor(
    private readonly job: Job,
    private readonly fix: 'refresh' | 'offsets',
  ) {
    const fates = fix === 'refresh' ? ['drifted'] : ['drifted', 'applies']
    this.patches = new Set(
      job.queue.patches.filter(({ entry }) => fates.includes(job.fates[entry.index]!.fate)),
    )
    for (const group of job.proofContexts[0]?.groups ?? []) {
      const own = group.steps.filter(({ patch }) => this.patches.has(patch))
      if (own.length === 0) continue
      const checked = job.proofContexts.flatMap(
        (proofContext) => CheckedGroup.open(proofContext, group) ?? [],
      )
      if (checked.length === job.proofContexts.length) this.groups.set(group, checked)
      else for (const { patch } of own) this.left.set(patch, PAST_BUDGET)
    }
    // These are only told of, so no file is opened for them.
    for (const patch of fix === 'refresh' ? fuzzyRepeats(job) : []) {
      this.patches.add(patch)
      this.left.set(patch, MAY_REPEAT)
    }
  }

  mend(): Mend {
    for (;;) {
      const proposals = this.propose()
      const { writes, rewritten } = this.write(proposals)
      const objections = [...this.groups].flatMap(([group, checked]) => {
        const suspects = this.suspectsIn(group, proposals)
        return checked.flatMap((each) => each.objections(suspects, rewritten) ?? [])
      })
      if (objections.length === 0) return { ...this.describe(proposals), writes }
      for (const each of objections) for (const [hunk, why] of each) this.left.set(hunk, why)
    }
  }

  private propose(): Proposals {
    const proposals: Proposals = new Map()
    for (const [{ steps }, checked] of this.groups) {
      for (const { patch, changes } of steps) {
        if (
          !this.patches.has(patch) ||
          this.left.has(patch) ||
          checked.some(({ seen }) => seen.failing.has(patch))
        ) {
          continue
        }
        for (const change of changes.filter(({ action }) => action !== 'create' && action !== 'delete')) {
          const edits =
            this.fix === 'offsets' ? this.newNumbers(patch, change, checked) : newContexts(change, checked)
          for (const [index, edit] of edits) {
            const hunk = change.hunks[index]!
            if (this.left.has(hunk)) continue
            if (
              checked.some(
                ({ seen }) => seen.ambiguous.has(hunk) || wanders(seen.meetings.get(change) ?? [], index),
              )
            ) {
              this.left.set(hunk, AMBIGUOUS)
            } else if (typeof edit === 'string') this.left.set(hunk, edit)
            else proposals.set(hunk, edit)
          }
        }
      }
    }
    return proposals
  }

  /** Those of the smallest selection that pushes the patch. */
  private newNumbers(
    { entry }: QueuePatch,
    change: Change,
    checked: readonly CheckedGroup[],
  ): Map<number, HunkEdit> {
    const pushing = checked.flatMap(({ proofContext, group }) => {
      const selection = proofContext.space.leastWhere(entry.condition)
      return selection ? [{ proofContext, group, selection }] : []
    })
    const [least] = pushing.sort((a, b) => a.selection.size - b.selection.size)
    if (!least) return new Map()
    const { proofContext, group, selection } = least
    const key = `${proofContext.guard} ${group.path} ${outcomeOf(group.conditions, selection)}`
    const { meetings } = remembered(this.underSmallest, key, () =>
      sight(group.steps, [selection], proofContext),
    )
    const [meeting] = meetings.get(change) ?? []
    return meeting && !meeting.followsFailure ? renumbered(change, meeting) : new Map<number, HunkEdit>()
  }

  /** The patches are read back from their new bytes, so that what is checked is what would be saved. */
  private write(proposals: Proposals): { writes: Mend['writes']; rewritten: Rewritten } {
    const { job } = this
    const { queue, settings, files } = job
    const writes: Mend['writes'] = new Map()
    const edited: QueuePatch[] = []
    for (const patch of this.patches) {
      const edits = hunksOf(patch).flatMap((hunk) => proposals.get(hunk) ?? [])
      if (edits.length === 0) continue
      const because = whyUntouchable(job, patch)
      const bytes = because
        ? { because }
        : editHunks(savedBytes(files, patch.path)!, patch.entry.reverse, edits)
      if ('because' in bytes) {
        this.left.set(patch, bytes.because)
        for (const { hunk } of edits) proposals.delete(hunk)
      } else {
        writes.set(patch.path, bytes)
        edited.push(patch)
      }
    }
    const { patches } = readQueue(
      withFiles(files, writes),
      { ...queue, settings },
      edited.map(({ entry }) => entry),
    )
    const pairs = edited.flatMap((patch, at) =>
      changesOf(patch).map((change, index) => [change, changesOf(patches[at]!)[index]!] as const),
    )
    return { writes, rewritten: new Map(pairs) }
  }

  private suspectsIn({ steps }: FileGroup, proposals: Proposals): Suspect[] {
    return steps
      .flatMap(({ changes }) => changes)
      .flatMap((change) => {
        const edited = [...change.hunks.keys()].filter((index) => proposals.has(change.hunks[index]!))
        return edited.length > 0
          ? [{ change, edited: new Map(edited.map((index) => [index, this.fix === 'refresh'])) }]
          : []
      })
  }

  private describe(proposals: Proposals): Mend {
    const { fix, left } = this
    const mend = emptyMend()
    for (const patch of this.patches) {
      const { name } = patch.entry
      const leave = (what: string, why: string | undefined): void => {
        if (why) mend.unfixed.push({ patch: name, fix, reason: `${what} is left as it is because ${why}.` })
      }
      const count = hunksOf(patch).filter((hunk) => proposals.has(hunk)).length
      if (count > 0) mend.fixes.push({ patch: name, fix, detail: counted(count, 'hunk') })
      leave('It', left.get(patch))
      for (const { hunks, paths } of left.has(patch) ? [] : changesOf(patch)) {
        hunks.forEach((hunk, at) => leave(`Hunk ${at + 1} in ${quote(paths[0])}`, left.get(hunk)))
      }
    }
    return mend
  }
}

/** The patches that go on with fuzz, though the source seems to have them in part. */
function fuzzyRepeats({ queue, fates, findings }: Job): QueuePatch[] {
  const fuzzy = new Set(findings.filter(({ rule }) => rule === 'fuzzy-hunk').map(({ patch }) => patch))
  return queue.patches.filter(
    ({ entry }) => fates[entry.index]!.fate === 'partly-merged' && fuzzy.has(entry.name),
  )
}

function newContexts(change: Change, checked: readonly CheckedGroup[]): Map<number, HunkEdit | string> {
  const meetings = checked.flatMap(({ seen }) => seen.meetings.get(change) ?? [])
  const fuzzy = [...change.hunks.keys()].filter((index) =>
    meetings.some((meeting) => landingOf(meeting, index)!.search.fuzz > 0),
  )
  return new Map(fuzzy.map((index) => [index, refreshed(change, index, meetings)]))
}

function hunksOf(patch: QueuePatch): Hunk[] {
  return changesOf(patch).flatMap(({ hunks }) => hunks)
}
