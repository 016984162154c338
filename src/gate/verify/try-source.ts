// Tries the queue on one source, under the selections that `verify` asks for. With the config's `sources`, only the
// selections that have this source's guard count.
import { remembered } from '../../collections.js'
import { holds } from '../../guards/condition.js'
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
  /** They are searched for a better source, if the given one seems to be the wrong folder. */
  files?: QueueFiles
  progress?: Progress
}

/** With neither `examined` nor `refusal`, no wanted selection picks the source. */
export interface SourceResult {
  guardedSource?: GuardedSource
  examined?: ExaminedSource
  refusal?: DraftFinding
}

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
    const { queue, queueGuards, settings, planned, rows, files } = this.request
    const picks = (guards: readonly string[]): boolean =>
      !guardedSource || guards.includes(guardedSource.guard)
    const space = guardedSource ? queueGuards.space.requiring(guardedSource.guard) : queueGuards.space
    const plan =
      triesSelection(settings) && picks(settings.guards)
        ? { selection: new Set(settings.guards), patches: planned }
        : undefined
    const selections =
      settings.verify === 'matrix'
        ? rows.filter(({ guards }) => picks(guards)).map(({ guards }) => new Set(guards))
        : []
    const proves = settings.verify === 'all' && (!guardedSource || space.example() !== undefined)
    if (!plan && !proves && selections.length === 0) return { guardedSource }
    if (!source) return { guardedSource, refusal: missingSource(queue, guardedSource!) }

    const inPlan = new Set(plan?.patches)
    const isCovered = new Map<string, boolean>()
    const tried = queue.patches.filter((patch) => {
      const { condition } = patch.entry
      const covers = (): boolean =>
        proves
          ? space.exampleWhere(condition) !== undefined
          : selections.some((selection) => holds(condition, selection))
      return inPlan.has(patch) || remembered(isCovered, condition.key, covers)
    })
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
    const tryRows = (proofContext: ProofContext): Coverage => trySelections(proofContext, selections)
    const cover = proves ? proveAll : selections.length > 0 ? tryRows : undefined
    return {
      guardedSource,
      examined: {
        proofContext,
        examination: examine(proofContext, plan, cover),
        tried,
        guardedSource,
        missingFiles,
      },
    }
  }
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
