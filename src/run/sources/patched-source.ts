// A source may have the queue's patches applied already. Tried against it, each would seem to be taken by upstream.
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
  type SourcesByFolder,
} from './choose-sources.js'

export interface Evaluated {
  evaluation: Evaluation
  /** What the patches were tried on. */
  sources: SourcesByFolder
  /** Why the plan cannot be applied, whatever the gate says. */
  obstacle?: string
}

type EvaluateOn = (sources: SourcesByFolder) => Evaluation

/** One for each run. */
export class PatchedSources {
  private finder: PushedFinder | undefined

  /** Evaluates the queue on the sources. Where one has the queue's patches applied, it takes the source without them. */
  async evaluate(run: QueueInRun, sources: SourcesByFolder, evaluateOn: EvaluateOn): Promise<Evaluated> {
    let evaluated: Evaluation | undefined
    const asIs = (): Evaluation => (evaluated ??= evaluateOn(sources))
    // A clone of pushed commits shows no sign of them without git, and an ordinary run should not wait for git.
    const needsLook =
      run.settings.apply === 'commits' ||
      (await showsPushing(run.workspace, foldersOnDisk(run, sources))) ||
      hasConflictOrMerged(asIs())
    const choice = chooseSources(run, sources, needsLook ? await this.pushedOn(run, sources) : [], asIs)
    if (choice.findings.length === 0) return { evaluation: adding(asIs(), checkAllMerged(asIs())), sources }

    const evaluation = evaluateOn(choice.sources)
    if (run.settings.apply !== 'none') {
      return { evaluation, sources: choice.sources, obstacle: headlineOf(choice.findings[0]!) }
    }
    return { evaluation: adding(evaluation, choice.findings), sources: choice.sources }
  }

  /** What `evaluate` would try the patches on; empty if they must be popped first. It evaluates only when in doubt. */
  async sourcesFor(
    run: QueueInRun,
    sources: SourcesByFolder,
    evaluateOn: EvaluateOn,
  ): Promise<SourcesByFolder> {
    return chooseSources(run, sources, await this.pushedOn(run, sources), () => evaluateOn(sources)).sources
  }

  private async pushedOn(run: QueueInRun, sources: SourcesByFolder): Promise<[string, Pushed][]> {
    const found: [string, Pushed][] = []
    for (const folder of foldersOnDisk(run, sources)) {
      this.finder ??= new (await import('../../stack/patched-source/find-pushed.js')).PushedFinder()
      const pushed = await this.finder.find(run.workspace, run.queue, folder)
      if (pushed) found.push([folder, pushed])
    }
    return found
  }
}

function foldersOnDisk({ target }: QueueInRun, sources: SourcesByFolder): string[] {
  return [...sources.keys()].filter((key) => !target.pinned?.has(key))
}

/** Whether quilt or qgate has been at work in one of the folders. */
async function showsPushing(workspace: Workspace, folders: readonly string[]): Promise<boolean> {
  for (const folder of folders) {
    const workTree = findWorkTree(folder)
    if (lstatOf(join(folder, '.pc')) ?? (workTree && mayHavePushed(workTree))) return true
    if (await findApplyRecord(workspace, folder)) return true
  }
  return false
}

function adding(evaluation: Evaluation, drafts: readonly DraftFinding[]): Evaluation {
  if (drafts.length === 0) return evaluation
  const findings = [...rateFindings(drafts, evaluation.queue.config.rules), ...evaluation.findings]
  return { ...evaluation, findings: worstFirst(findings) }
}
