// Notices when a source has the queue's patches applied already. If the patches were tried on such a source, each would
// seem to have been taken by upstream.
import { join } from 'node:path'
import { rateFindings, worstFirst, type DraftFinding } from '../../gate/findings.js'
import type { Evaluation } from '../../gate/verify/evaluate-on-source.js'
import type { Pushed } from '../../stack/patched-source/unpatched-source.js'
import type { PushedFinder } from '../../stack/patched-source/find-pushed.js'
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
  /** Why the plan cannot be applied, whatever the gate says. */
  obstacle?: string
}

type EvaluateOn = (sources: SourcesByKey) => Evaluation

/** A run has one of these, so that its queues share what git says about each repository. */
export class PatchedSources {
  private finder: PushedFinder | undefined

  /** Evaluates the queue on the sources. If one has the queue's patches applied, it is used without them. */
  async evaluate(run: QueueInRun, sources: SourcesByKey, evaluateOn: EvaluateOn): Promise<Evaluated> {
    let evaluated: Evaluation | undefined
    const asIs = (): Evaluation => (evaluated ??= evaluateOn(sources))
    // In a fresh clone, only git can see patch commits. To keep a passing run quick, it is asked only after a failure.
    const mayBePatched =
      run.settings.apply === 'commits' ||
      (await hasTracesOfPush(run.workspace, foldersOnDisk(run, sources))) ||
      hasConflictOrMerged(asIs())
    const choice = chooseSources(run, sources, mayBePatched ? await this.pushedOn(run, sources) : [], asIs)
    if (choice.findings.length === 0) {
      return { evaluation: withFindings(asIs(), checkAllMerged(asIs())), sources }
    }

    const evaluation = evaluateOn(choice.sources)
    if (run.settings.apply !== 'none') {
      return { evaluation, sources: choice.sources, obstacle: headlineOf(choice.findings[0]!) }
    }
    return { evaluation: withFindings(evaluation, choice.findings), sources: choice.sources }
  }

  /** The sources that `evaluate` would use, or none if patches must be popped first. It evaluates only if it must. */
  async sourcesFor(run: QueueInRun, sources: SourcesByKey, evaluateOn: EvaluateOn): Promise<SourcesByKey> {
    return chooseSources(run, sources, await this.pushedOn(run, sources), () => evaluateOn(sources)).sources
  }

  private async pushedOn(run: QueueInRun, sources: SourcesByKey): Promise<[string, Pushed][]> {
    const found: [string, Pushed][] = []
    for (const folder of foldersOnDisk(run, sources)) {
      this.finder ??= new (await import('../../stack/patched-source/find-pushed.js')).PushedFinder()
      const pushed = await this.finder.find(run.workspace, run.queue, folder)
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
