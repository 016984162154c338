// Rewrites hunks, for `refresh` and `offsets`. Each round proposes new hunks from the selections seen so far and checks
// them under all. A hunk that fails the check is proposed anew with that selection in mind, or else is left alone.
import { addTo, remembered } from '../collections.js'
import { outcomeOf } from '../guards/condition.js'
import type { Selection } from '../guards/guard.js'
import { variantsOf } from '../guards/variants.js'
import type { Change } from '../patch/changes.js'
import { editHunks, type HunkEdit } from '../patch/edit-hunks.js'
import type { Hunk } from '../patch/patch.js'
import { distinctFor } from '../proof/variants.js'
import { FEW_CONDITIONS } from '../proof/weave/weave-steps.js'
import type { FileGroup } from '../queue/file-groups.js'
import { savedBytes, withFiles } from '../queue/overlay-files.js'
import { changesOf, type QueuePatch } from '../queue/queue.js'
import { readQueue } from '../queue/read-patches.js'
import { counted, quote } from '../text/words.js'
import { offenders, wovenLeads, type Rewritten, type Suspect } from './compare-hunks.js'
import { emptyMend, PAST_BUDGET, whyUntouchable, type Job, type Mend, type SourceProver } from './job.js'
import { refreshed, renumbered } from './new-hunks.js'
import { landingOf, sight, wanders, type Sightings } from './sightings.js'

/** One group of files on one source. */
interface Case {
  prover: SourceProver
  group: FileGroup
  selections: Selection[]
  /** Whether they are only some of its variants. */
  isWoven: boolean
  seen: Sightings
  /** The hunks as they were when they last passed the check here. */
  passed?: string
}

type Proposals = Map<Hunk, HunkEdit>

/** Each variant's file is held while hunks are compared. */
const MOST_LISTED = 4096
const AMBIGUOUS = 'its place is in doubt (ambiguous-hunk), and a rewrite would make a wrong place permanent'

export class Rewriter {
  private readonly cases = new Map<FileGroup, Case[]>()
  /** For hunks and whole patches that are left alone, words to follow "because". */
  private readonly left = new Map<Hunk | QueuePatch, string>()
  private readonly patches: Set<QueuePatch>

  constructor(
    private readonly job: Job,
    private readonly fix: 'refresh' | 'offsets',
    private readonly fewConditions = FEW_CONDITIONS,
  ) {
    const fates = fix === 'refresh' ? ['drifted'] : ['drifted', 'applies']
    this.patches = new Set(
      job.queue.patches.filter(({ entry }) => fates.includes(job.fates[entry.index]!.fate)),
    )
  }

  mend(): Mend {
    const { job } = this
    for (const group of job.provers[0]?.groups ?? []) {
      if (!group.steps.some(({ patch }) => this.patches.has(patch))) continue
      const cases = job.provers.map((prover) => this.open(prover, group))
      if (cases.includes(undefined)) this.leaveAll(group, PAST_BUDGET)
      else this.cases.set(group, cases as Case[])
    }
    for (;;) {
      const proposals = this.propose()
      const { writes, rewritten } = this.write(proposals)
      const holds = [...this.cases.values()].flat().map((each) => this.check(each, proposals, rewritten))
      if (holds.every(Boolean)) return { ...this.describe(proposals), writes }
    }
  }

  private open(prover: SourceProver, group: FileGroup): Case | undefined {
    const { space, budget } = prover
    // A weave does not know which lines end in CRLF.
    const hasCr = group.steps.some(
      ({ patch, changes }) =>
        patch.text.includes('\r') || changes.some(({ paths }) => paths.some((path) => holdsCr(prover, path))),
    )
    const woven =
      group.conditions.length > this.fewConditions && !hasCr
        ? wovenLeads(prover, group, [], new Map())
        : undefined
    const listed = woven ? [] : variantsOf(space, group.conditions, Math.min(MOST_LISTED, budget.left))
    if (listed.length > MOST_LISTED || !budget.spend(group.conditions.length > 0 ? listed.length : 0))
      return undefined
    const least = group.steps.flatMap(({ patch }) => space.leastWhere(patch.entry.condition) ?? [])
    const selections = distinctFor(group, [...listed, ...(woven?.leads ?? []), ...least])
    return {
      prover,
      group,
      selections,
      isWoven: woven !== undefined,
      seen: sight(group.steps, selections, prover),
    }
  }

  private leaveAll({ steps }: FileGroup, why: string): void {
    for (const { patch } of steps) if (this.patches.has(patch)) this.left.set(patch, why)
  }

  private propose(): Proposals {
    const proposals: Proposals = new Map()
    for (const [{ steps }, cases] of this.cases) {
      for (const { patch, changes } of steps) {
        if (
          !this.patches.has(patch) ||
          this.left.has(patch) ||
          cases.some(({ seen }) => seen.failing.has(patch))
        )
          continue
        for (const change of changes.filter(({ action }) => action !== 'create' && action !== 'delete')) {
          for (const [index, edit] of this.editsFor(patch, change, cases)) {
            const hunk = change.hunks[index]!
            const isAmbiguous = cases.some(
              ({ seen }) => seen.ambiguous.has(hunk) || wanders(seen.meetings.get(change) ?? [], index),
            )
            if (this.left.has(hunk)) continue
            if (isAmbiguous || typeof edit === 'string')
              this.left.set(hunk, isAmbiguous ? AMBIGUOUS : (edit as string))
            else proposals.set(hunk, edit)
          }
        }
      }
    }
    return proposals
  }

  private editsFor(
    { entry }: QueuePatch,
    change: Change,
    cases: readonly Case[],
  ): Map<number, HunkEdit | string> {
    if (this.fix === 'offsets') {
      const pushing = cases.flatMap(({ prover, group }) => {
        const selection = prover.space.leastWhere(entry.condition)
        return selection ? [{ prover, group, selection }] : []
      })
      const [least] = pushing.sort((a, b) => a.selection.size - b.selection.size)
      if (!least) return new Map()
      const { prover, group, selection } = least
      const meeting = remembered(
        this.smallest,
        `${prover.guard} ${group.path} ${outcomeOf(group.conditions, selection)}`,
        () => sight(group.steps, [selection], prover),
      ).meetings.get(change)?.[0]
      return meeting && !meeting.followsFailure ? renumbered(change, meeting) : new Map()
    }
    const meetings = cases.flatMap(({ seen }) => seen.meetings.get(change) ?? [])
    const fuzzy = [...change.hunks.keys()].filter((index) =>
      meetings.some((meeting) => landingOf(meeting, index)!.search.fuzz > 0),
    )
    return new Map(fuzzy.map((index) => [index, refreshed(change, index, meetings)]))
  }

  private readonly smallest = new Map<string, Sightings>()

  /** The patches are read back from their new bytes, so that what is checked is what would be saved. */
  private write(proposals: Proposals): { writes: Mend['writes']; rewritten: Rewritten } {
    const { job } = this
    const { queue, settings, files } = job
    const writes: Mend['writes'] = new Map()
    const edited: QueuePatch[] = []
    for (const patch of this.patches) {
      const edits = hunksOf(patch).flatMap((hunk) => proposals.get(hunk) ?? [])
      if (edits.length === 0) continue
      const because = this.left.get(patch) ?? whyUntouchable(job, patch)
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

  /** False if the proposals have to change. */
  private check(each: Case, proposals: Proposals, rewritten: Rewritten): boolean {
    const { prover, group } = each
    const suspects = group.steps.flatMap(({ changes }) =>
      changes.flatMap((change): Suspect[] => {
        const edited = change.hunks.flatMap((hunk, index) =>
          proposals.has(hunk) ? [[index, this.fix === 'refresh'] as const] : [],
        )
        return edited.length > 0 ? [{ change, edited: new Map(edited) }] : []
      }),
    )
    const state = JSON.stringify(suspects.map(({ change }) => [change.line, rewritten.get(change)!.hunks]))
    if (suspects.length === 0 || state === each.passed) return true
    const steps = group.steps.map(({ patch, changes }) => ({
      patch,
      changes: changes.map((change) => rewritten.get(change) ?? change),
    }))
    const found = offenders(suspects, rewritten, each.seen, sight(steps, each.selections, prover))
    for (const [hunk, why] of found) this.left.set(hunk, why)
    if (found.size > 0 || (each.isWoven && !this.holdsInWeave(each, suspects, rewritten))) return false
    each.passed = state
    return true
  }

  private holdsInWeave(each: Case, suspects: readonly Suspect[], rewritten: Rewritten): boolean {
    const { prover, group } = each
    const doubts = wovenLeads(prover, group, suspects, rewritten)?.doubts
    if (doubts?.size === 0) return true
    const selections = distinctFor(group, [...each.selections, ...(doubts?.values() ?? [])])
    if (doubts && selections.length > each.selections.length && prover.budget.spend(selections.length)) {
      Object.assign(each, { selections, seen: sight(group.steps, selections, prover) })
      return false
    }
    for (const { change, edited } of suspects) {
      if (doubts && !change.hunks.some((hunk) => doubts.has(hunk))) continue
      const why = doubts ? 'it cannot be shown to land in the same place under every selection' : PAST_BUDGET
      for (const index of edited.keys()) this.left.set(change.hunks[index]!, why)
    }
    return false
  }

  private describe(proposals: Proposals): Mend {
    const { fix, left } = this
    const mend = emptyMend()
    for (const patch of this.patches) {
      const { name } = patch.entry
      const count = hunksOf(patch).filter((hunk) => proposals.has(hunk)).length
      if (count > 0) mend.fixes.push({ patch: name, fix, detail: counted(count, 'hunk') })
      const reasons = new Map<string, string[]>()
      for (const { hunks, paths } of left.has(patch) ? [] : changesOf(patch)) {
        hunks.forEach(
          (hunk, at) => left.has(hunk) && addTo(reasons, left.get(hunk)!, `${at + 1} in ${quote(paths[0])}`),
        )
      }
      if (left.has(patch))
        mend.unfixed.push({ patch: name, fix, reason: `It is left as it is because ${left.get(patch)}.` })
      for (const [why, hunks] of reasons) {
        for (const hunk of hunks)
          mend.unfixed.push({ patch: name, fix, reason: `Hunk ${hunk} is left as it is because ${why}.` })
      }
    }
    return mend
  }
}

function hunksOf(patch: QueuePatch): Hunk[] {
  return changesOf(patch).flatMap(({ hunks }) => hunks)
}

function holdsCr({ source }: SourceProver, path: string): boolean {
  const entry = source.entry(path)
  return typeof entry === 'object' && entry.content.includes('\r')
}
