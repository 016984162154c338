// Tries the queue on one source, under the selections that `verify` asks for. With the config's `sources`, only the
// selections that have this source's guard count.
import { remembered } from '../../collections.js'
import { holds, type Condition } from '../../guards/condition.js'
import type { Selection } from '../../guards/guard.js'
import type { SelectionSpace } from '../../guards/space.js'
import { HunkResults } from '../../patch/apply/hunk-results.js'
import type { Source } from '../../patch/apply/tree.js'
import { Budget, type Progress } from '../../proof/budget.js'
import type { Coverage, ProofContext } from '../../proof/coverage.js'
import { examine } from '../../proof/examine.js'
import type { Previous } from '../../proof/follow/previous.js'
import { proveAll, trySelections } from '../../proof/prove.js'
import { groupFiles, type FileGroup } from '../../queue/file-groups.js'
import type { QueueGuards } from '../../queue/queue-guards.js'
import type { Queue, QueueFiles, QueuePatch } from '../../queue/queue.js'
import type { GuardedSource } from '../../settings/config.js'
import { triesSelection, type Settings } from '../../settings/settings.js'
import { quote } from '../../text/words.js'
import type { DraftFinding } from '../findings.js'
import type { RowChoice } from '../matrix.js'
import type { ExaminedSource } from './judge.js'
import { checkSource } from './wrong-source.js'

/** One of the config's `sources`. */
export interface OpenedSource extends GuardedSource {
  /** Undefined if it is not checked out. */
  source: Source | undefined
  /** Why it is not checked out. */
  absence?: string
  previous?: Previous
}

export interface VerifyRequest {
  queue: Queue
  queueGuards: QueueGuards
  settings: Settings
  planned: readonly QueuePatch[]
  rows: readonly RowChoice[]
  /** The workspace's files. They are searched for a better source if the given one seems to be the wrong folder. */
  files?: QueueFiles
  progress?: Progress
}

/** If neither `examined` nor `refusal` is set, none of the selections to try picks this source. */
export interface SourceResult {
  guardedSource?: GuardedSource
  examined?: ExaminedSource
  /** Why no patch was tried: the source is absent, or it is the wrong folder. */
  refusal?: DraftFinding
}

/** Which selections to try on one source. */
interface Scope {
  /** The valid selections that pick the source. */
  space: SelectionSpace
  /** The selected guards and their patches, if they are to be tried. */
  plan?: { selection: Selection; patches: readonly QueuePatch[] }
  /** For `verify: matrix`: the rows that pick the source. */
  rows: Selection[]
  /** For `verify: all`: every selection in `space` is to be proven. */
  provesAll: boolean
}

/** The sources of one queue share one of these, and with it the budget and the results of hunks. */
export class SourceTrier {
  private readonly budget: Budget
  private readonly results = new HunkResults()
  private groups: readonly FileGroup[] | undefined

  constructor(private readonly request: VerifyRequest) {
    this.budget = new Budget(request.settings.budget, request.progress)
  }

  try(
    source: Source | undefined,
    guardedSource?: OpenedSource,
    previous = guardedSource?.previous,
  ): SourceResult {
    const { queue, settings, files } = this.request
    const scope = scopeOf(this.request, guardedSource?.guard)
    const { space, plan, rows, provesAll } = scope
    if (!plan && !provesAll && rows.length === 0) return { guardedSource }
    if (!source) return { guardedSource, refusal: missingSource(queue, guardedSource!) }

    const tried = patchesIn(scope, queue)
    const folder = guardedSource?.folder ?? settings.source
    const key = guardedSource && settings.given.source === undefined ? 'sources' : 'source'
    const missingFiles = checkSource(queue, tried, files, { source, folder, key, previous })
    if (missingFiles?.isWrongFolder) {
      return { guardedSource, refusal: { ...missingFiles.finding, ...(guardedSource && { source: folder }) } }
    }

    const groups = (): readonly FileGroup[] => (this.groups ??= groupFiles(queue.patches))
    const proofContext: ProofContext = {
      queue,
      space,
      source,
      previous,
      fuzz: settings.fuzz,
      budget: this.budget,
      results: this.results,
      // The files are grouped only on demand, since a plan that applies cleanly never needs the groups.
      get groups() {
        return groups()
      },
    }
    const tryRows = (context: ProofContext): Coverage => trySelections(context, rows)
    const cover = provesAll ? proveAll : rows.length > 0 ? tryRows : undefined
    const examination = examine(proofContext, plan, cover)
    return { guardedSource, examined: { proofContext, examination, tried, guardedSource, missingFiles } }
  }
}

/** `sourceGuard` is the guard that picks the source, if it is one of the config's `sources`. */
function scopeOf({ queueGuards, settings, planned, rows }: VerifyRequest, sourceGuard?: string): Scope {
  const picksSource = ({ guards }: { guards: readonly string[] }): boolean =>
    sourceGuard === undefined || guards.includes(sourceGuard)
  const space = sourceGuard === undefined ? queueGuards.space : queueGuards.space.requiring(sourceGuard)
  const triesPlan = triesSelection(settings) && picksSource(settings)
  return {
    space,
    plan: triesPlan ? { selection: new Set(settings.guards), patches: planned } : undefined,
    rows: settings.verify === 'matrix' ? rows.filter(picksSource).map(({ guards }) => new Set(guards)) : [],
    provesAll: settings.verify === 'all' && (sourceGuard === undefined || space.example() !== undefined),
  }
}

/** The patches that some selection in the scope pushes. */
function patchesIn({ space, plan, rows, provesAll }: Scope, queue: Queue): QueuePatch[] {
  const inPlan = new Set(plan?.patches)
  const byCondition = new Map<string, boolean>()
  const isPushed = (condition: Condition): boolean =>
    remembered(byCondition, condition.key, () =>
      provesAll ? space.exampleWhere(condition) !== undefined : rows.some((row) => holds(condition, row)),
    )
  return queue.patches.filter((patch) => inPlan.has(patch) || isPushed(patch.entry.condition))
}

function missingSource({ config }: Queue, { guard, folder, absence }: OpenedSource): DraftFinding {
  const why = absence ?? `The source ${quote(folder)} is not checked out.`
  return {
    rule: 'missing-source',
    problem: `No patch was tried under ${quote(guard)}.`,
    cause: why,
    advice: 'A job that checks out only its own source names it with the input "source".',
    file: config.file,
    source: folder,
  }
}
