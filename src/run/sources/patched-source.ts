// Notices when a source has the queue's patches applied already. If the patches were tried on such a source, each would
// seem to have been taken by upstream.
import { join } from 'node:path'
import { rateFindings, worstFirst, type DraftFinding } from '../../gate/findings.js'
import type { Evaluation } from '../../gate/verify/evaluate-on-source.js'
import type { AppliedPatches } from '../../stack/patched-source/unpatched-source.js'
import type { AppliedPatchFinder } from '../../stack/patched-source/find-pushed.js'
import { headlineOf } from '../../text/explanation.js'
import { findApplyRecord, mayHavePushed } from '../../transaction/state-folder.js'
import type { Workspace } from '../../workspace/locate.js'
import { lstatOf } from '../../workspace/paths.js'
import { findWorkTree } from '../../workspace/work-tree.js'
import {
  checkAllMerged,
  chooseSources,
  hasConflictOrMerged,
  type QueueInRun,
  type SourcesByKey,
} from './choose-sources.js'

export interface Evaluated {
  evaluation: Evaluation
  /** The sources that the patches were tried on. */
  sources: SourcesByKey
  /** Why `apply` cannot write the plan, even if the gate passes. */
  obstacle?: string
}

type EvaluateOn = (sources: SourcesByKey) => Evaluation

/** A run has one of these, so that its queues share what git says about each repository. */
export class AppliedPatchCheck {
  private finder: AppliedPatchFinder | undefined

  /** Evaluates the queue on the sources. If one has patches applied, `chooseSources` decides what is tried. */
  async evaluate(queueInRun: QueueInRun, sources: SourcesByKey, evaluateOn: EvaluateOn): Promise<Evaluated> {
    let evaluated: Evaluation | undefined
    const evaluateAsIs = (): Evaluation => (evaluated ??= evaluateOn(sources))
    // To keep a passing run quick, git is asked only for a reason. In a fresh clone, a failure is the only sign.
    const mayBePatched =
      queueInRun.settings.apply === 'commits' ||
      (await hasTracesOfPush(queueInRun.workspace, foldersOnDisk(queueInRun, sources))) ||
      hasConflictOrMerged(evaluateAsIs())
    const choice = chooseSources(
      queueInRun,
      sources,
      mayBePatched ? await this.pushedOn(queueInRun, sources) : [],
      evaluateAsIs,
    )
    if (choice.findings.length === 0) {
      return { evaluation: withFindings(evaluateAsIs(), checkAllMerged(evaluateAsIs())), sources }
    }

    const evaluation = evaluateOn(choice.sources)
    if (queueInRun.settings.apply !== 'none') {
      return { evaluation, sources: choice.sources, obstacle: headlineOf(choice.findings[0]!) }
    }
    return { evaluation: withFindings(evaluation, choice.findings), sources: choice.sources }
  }

  /** Gives the sources that `evaluate` would use, or none if patches must be popped first. */
  async sourcesFor(
    queueInRun: QueueInRun,
    sources: SourcesByKey,
    evaluateOn: EvaluateOn,
  ): Promise<SourcesByKey> {
    return chooseSources(queueInRun, sources, await this.pushedOn(queueInRun, sources), () =>
      evaluateOn(sources),
    ).sources
  }

  /** Each source folder that has patches applied, with those patches. */
  private async pushedOn(queueInRun: QueueInRun, sources: SourcesByKey): Promise<[string, AppliedPatches][]> {
    const { workspace, queue, target } = queueInRun
    const found: [string, AppliedPatches][] = []
    for (const folder of foldersOnDisk(queueInRun, sources)) {
      this.finder ??= new (await import('../../stack/patched-source/find-pushed.js')).AppliedPatchFinder()
      const pushed = await this.finder.find(workspace, queue, folder, target.commits?.branch)
      if (pushed) found.push([folder, pushed])
    }
    return found
  }
}

function foldersOnDisk({ target }: QueueInRun, sources: SourcesByKey): string[] {
  return [...sources.keys()].filter((key) => !target.pinned?.has(key))
}

/** Whether one of the folders has the files that quilt or qgate leave when they apply patches. */
async function hasTracesOfPush(workspace: Workspace, folders: readonly string[]): Promise<boolean> {
  for (const folder of folders) {
    const workTree = findWorkTree(folder)
    if (lstatOf(join(folder, '.pc')) ?? (workTree && mayHavePushed(workTree))) return true
    if (await findApplyRecord(workspace, folder)) return true
  }
  return false
}

function withFindings(evaluation: Evaluation, drafts: readonly DraftFinding[]): Evaluation {
  if (drafts.length === 0) return evaluation
  const findings = [...rateFindings(drafts, evaluation.queue.config.rules), ...evaluation.findings]
  return { ...evaluation, findings: worstFirst(findings) }
}
