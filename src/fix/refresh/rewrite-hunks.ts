// `fix: refresh` gives fresh context to hunks that need fuzz or that the tool in `applied-by` refuses, and `fix:
// offsets` corrects line numbers. Both promise that every selection builds the same tree as before.
//
// They work in rounds. A round proposes new hunks that suit the selections seen so far (new-hunks.ts), and checks them
// under all selections (group-check.ts). A hunk that fails the check is proposed again for more selections, or is left
// alone from then on. The first round in which every check passes gives the result.
import { remembered } from '../../collections.js'
import { outcomeOf } from '../../guards/condition.js'
import type { Change } from '../../patch/changes.js'
import { editHunks, type HunkEdit } from '../../patch/edit/edit-hunks.js'
import type { Hunk } from '../../patch/patch.js'
import type { FileGroup } from '../../queue/file-groups.js'
import { savedBytes } from '../../queue/overlay-files.js'
import type { QueuePatch } from '../../queue/queue.js'
import { counted, quote } from '../../text/words.js'
import { noFixes, OVER_BUDGET, readEdited, whyNotWritable, type FixResult, type FixJob } from '../job.js'
import type { RewrittenChange } from './compare-hunks.js'
import { doubtAbout } from './doubts.js'
import { GroupCheck } from './group-check.js'
import { withFreshContext, withFreshNumbers } from './new-hunks.js'
import { landingOf, placeChanges, type Placements } from './placements.js'

/** The new form of each old hunk that is to be rewritten. */
type Proposals = Map<Hunk, HunkEdit>

const PARTLY_MERGED = 'the source has lines that it adds, which may go in twice'
const STILL_REFUSED = 'the tool in "applied-by" would refuse it with fresh context too'
const HOW_TO_OVERRIDE = 'If you have checked that it is right, push the patch and run "git qrefresh".'

/** What the tool in `applied-by` makes of the hunks. */
interface ToolCheck {
  /** The hunks that it would refuse, although they may need no fuzz. */
  refused: ReadonlySet<Hunk>
  /** Those of them that it would refuse in the rewritten patches too. */
  stillRefused(newPatches: ReadonlyMap<QueuePatch, QueuePatch>): Hunk[]
}

const NO_TOOL: ToolCheck = { refused: new Set(), stillRefused: () => [] }

export async function refreshHunks(job: FixJob): Promise<FixResult> {
  return new HunkRewriter(job, 'refresh', await toolCheckFor(job)).run()
}

export function renumberHunks(job: FixJob): FixResult {
  return new HunkRewriter(job, 'offsets', NO_TOOL).run()
}

async function toolCheckFor({ settings: { appliedBy }, proofContexts }: FixJob): Promise<ToolCheck> {
  if (appliedBy === 'qgate') return NO_TOOL
  const { hunksToRefresh, stillRefused } = await import('../../rules/applied-by/hunks-to-refresh.js')
  const refused = hunksToRefresh(appliedBy, proofContexts)
  return {
    refused,
    stillRefused: (newPatches) => stillRefused(appliedBy, proofContexts, refused, newPatches),
  }
}

class HunkRewriter {
  /** The patches that may need new hunks. */
  private readonly patches: Set<QueuePatch>
  /** For each group, one check for each source. */
  private readonly checks = new Map<FileGroup, GroupCheck[]>()
  /** The hunks and whole patches that are left alone, each with the reason, in words that follow "because". */
  private readonly whyLeft = new Map<Hunk | QueuePatch, string>()
  /** Those of them that are left only until a person has checked them. */
  private readonly toCheck = new Set<Hunk | QueuePatch>()
  /** For `offsets`, where the hunks land in each variant whose line numbers were asked for. */
  private readonly underSmallestSelection = new Map<string, Placements>()

  constructor(
    private readonly job: FixJob,
    private readonly fix: 'refresh' | 'offsets',
    private readonly tool: ToolCheck,
  ) {
    const needsWork = (patch: QueuePatch): boolean => {
      const { fate } = job.fates[patch.entry.index]!
      if (fate !== 'applies') return fate === 'drifted'
      return fix === 'offsets' || hunksOfPatch(patch).some((hunk) => tool.refused.has(hunk))
    }
    this.patches = new Set(job.queue.patches.filter(needsWork))
    for (const group of job.proofContexts[0]?.groups ?? []) {
      const own = group.steps.filter(({ patch }) => this.patches.has(patch))
      if (own.length === 0) continue
      const checks = job.proofContexts.flatMap((proofContext) => GroupCheck.open(proofContext, group) ?? [])
      if (checks.length === job.proofContexts.length) this.checks.set(group, checks)
      else for (const { patch } of own) this.whyLeft.set(patch, OVER_BUDGET)
    }
    for (const patch of fix === 'refresh' ? fuzzyAndPartlyMerged(job) : []) {
      this.patches.add(patch)
      this.leaveToCheck(patch, PARTLY_MERGED)
    }
  }

  run(): FixResult {
    for (;;) {
      const proposals = this.propose()
      const writes = this.editedFiles(proposals)
      const newPatches = readEdited(this.job, writes)
      const results = [...this.checks].flatMap(([group, checks]) => {
        const rewritten = this.rewrittenIn(group, proposals, newPatches)
        return checks.map((each) => each.check(rewritten))
      })
      if (results.every(({ outcome }) => outcome === 'passed') && this.satisfiesTool(newPatches)) {
        return { ...this.describe(proposals), writes }
      }
      const objections = results.flatMap((result) => (result.outcome === 'refused' ? result.objections : []))
      for (const { hunk, why } of objections) this.whyLeft.set(hunk, why)
    }
  }

  /** False if the tool would still refuse a hunk, which is left alone from then on. */
  private satisfiesTool(newPatches: ReadonlyMap<QueuePatch, QueuePatch>): boolean {
    const hunks = this.tool.stillRefused(newPatches).filter((hunk) => !this.whyLeft.has(hunk))
    for (const hunk of hunks) this.whyLeft.set(hunk, STILL_REFUSED)
    return hunks.length === 0
  }

  private leaveToCheck(what: Hunk | QueuePatch, why: string): void {
    this.whyLeft.set(what, why)
    this.toCheck.add(what)
  }

  /** New forms for the hunks that need one and are not left alone. A patch that fails in a group is skipped there. */
  private propose(): Proposals {
    const proposals: Proposals = new Map()
    for (const [{ steps }, checks] of this.checks) {
      for (const { patch, changes } of steps) {
        const fails = checks.some(({ placements }) => placements.failing.has(patch))
        if (!this.patches.has(patch) || this.whyLeft.has(patch) || fails) continue
        for (const change of changes) {
          if (change.action === 'create' || change.action === 'delete') continue
          for (const edit of this.proposeFor(patch, change, checks)) proposals.set(edit.hunk, edit)
        }
      }
    }
    return proposals
  }

  private proposeFor(patch: QueuePatch, change: Change, checks: readonly GroupCheck[]): HunkEdit[] {
    const edits =
      this.fix === 'offsets'
        ? this.newNumbers(patch, change, checks)
        : newContexts(change, checks, this.tool.refused)
    const proposed: HunkEdit[] = []
    for (const [index, edit] of edits) {
      const hunk = change.hunks[index]!
      if (this.whyLeft.has(hunk)) continue
      const doubt = checks.map((check) => doubtAbout(patch, change, index, check)).find(Boolean)
      if (doubt) this.leaveToCheck(hunk, doubt)
      else if ('because' in edit) this.whyLeft.set(hunk, edit.because)
      else proposed.push(edit)
    }
    return proposed
  }

  /**
   * The hunks with corrected line numbers. Those differ between selections, so they are taken from the smallest one
   * that pushes the patch.
   */
  private newNumbers(
    { entry }: QueuePatch,
    change: Change,
    checks: readonly GroupCheck[],
  ): Map<number, HunkEdit> {
    const pushing = checks.flatMap(({ proofContext, group }) => {
      const selection = proofContext.space.leastWhere(entry.condition)
      return selection ? [{ proofContext, group, selection }] : []
    })
    const [smallest] = pushing.sort((a, b) => a.selection.size - b.selection.size)
    if (!smallest) return new Map()
    const { proofContext, group, selection } = smallest
    const key = `${proofContext.guard} ${group.path} ${outcomeOf(group.conditions, selection)}`
    const { byChange } = remembered(this.underSmallestSelection, key, () =>
      placeChanges(group.steps, [selection], proofContext),
    )
    const [placement] = byChange.get(change) ?? []
    if (!placement || placement.followsFailure) return new Map()
    return withFreshNumbers(change, placement)
  }

  /** The new bytes of each patch file. The proposals for a patch that cannot be edited are taken out. */
  private editedFiles(proposals: Proposals): FixResult['writes'] {
    const { job } = this
    const writes: FixResult['writes'] = new Map()
    for (const patch of this.patches) {
      const edits = hunksOfPatch(patch).flatMap((hunk) => proposals.get(hunk) ?? [])
      if (edits.length === 0) continue
      const because = whyNotWritable(job, patch)
      const bytes = because
        ? { because }
        : editHunks(savedBytes(job.files, patch.path)!, patch.entry.reverse, edits)
      if ('because' in bytes) {
        this.whyLeft.set(patch, bytes.because)
        for (const { hunk } of edits) proposals.delete(hunk)
      } else writes.set(patch.path, bytes)
    }
    return writes
  }

  private rewrittenIn(
    { steps }: FileGroup,
    proposals: Proposals,
    newPatches: ReadonlyMap<QueuePatch, QueuePatch>,
  ): RewrittenChange[] {
    const mustBeExact = this.fix === 'refresh'
    return steps.flatMap(({ patch, changes }) =>
      changes.flatMap((before) => {
        const indexes = [...before.hunks.keys()].filter((index) => proposals.has(before.hunks[index]!))
        if (indexes.length === 0) return []
        const after = newPatches.get(patch)!.changes[patch.changes.indexOf(before)]!
        return { before, after, fuzz: patch.entry.fuzz ?? this.job.settings.fuzz, indexes, mustBeExact }
      }),
    )
  }

  /** The entries for the report: how many hunks of each patch were rewritten, and why others were not. */
  private describe(proposals: Proposals): FixResult {
    const { fix, whyLeft } = this
    const result = noFixes()
    for (const patch of this.patches) {
      const { name } = patch.entry
      const explain = (what: Hunk | QueuePatch, subject: string): void => {
        if (!whyLeft.has(what)) return
        const advice = this.toCheck.has(what) ? ` ${HOW_TO_OVERRIDE}` : ''
        const reason = `${subject} is left as it is because ${whyLeft.get(what)}.${advice}`
        result.unfixed.push({ patch: name, fix, reason })
      }
      const count = hunksOfPatch(patch).filter((hunk) => proposals.has(hunk)).length
      if (count > 0) result.fixes.push({ patch: name, fix, detail: counted(count, 'hunk') })
      explain(patch, 'It')
      for (const { hunks, paths } of whyLeft.has(patch) ? [] : patch.changes) {
        hunks.forEach((hunk, at) => explain(hunk, `Hunk ${at + 1} in ${quote(paths[0])}`))
      }
    }
    return result
  }
}

/** The patches that apply with fuzz, although the source seems to have a part of them. */
function fuzzyAndPartlyMerged({ queue, fates, findings }: FixJob): QueuePatch[] {
  const fuzzy = new Set(findings.filter(({ rule }) => rule === 'fuzzy-hunk').map(({ patch }) => patch))
  return queue.patches.filter(
    ({ entry }) => fates[entry.index]!.fate === 'partly-merged' && fuzzy.has(entry.name),
  )
}

/** A new form for each hunk that needs fuzz or is `refused`, by its index. */
function newContexts(
  change: Change,
  checks: readonly GroupCheck[],
  refused: ReadonlySet<Hunk>,
): Map<number, HunkEdit | { because: string }> {
  const all = checks.flatMap(({ placements }) => placements.byChange.get(change) ?? [])
  const stale = [...change.hunks.keys()].filter((index) =>
    all.some(
      (placement) => refused.has(change.hunks[index]!) || landingOf(placement, index)!.search.fuzz > 0,
    ),
  )
  return new Map(stale.map((index) => [index, withFreshContext(change, index, all, stale)]))
}

function hunksOfPatch(patch: QueuePatch): Hunk[] {
  return patch.changes.flatMap(({ hunks }) => hunks)
}
