// A source may have the queue's patches on already. Tried against that, each would read as taken by upstream.
import { join } from 'node:path'
import type { Evaluation } from '../gate/verify/evaluate-on-source.js'
import { finish, worstFirst, type UnratedFinding } from '../gate/findings.js'
import type { Pushed } from '../stack/patched-source/beneath.js'
import type { PushedCommits } from '../stack/patched-source/pushed-commits.js'
import { CheckoutSource } from '../git/checkout-source.js'
import { ownStatOf } from '../workspace/paths.js'
import { findWorkTree } from '../workspace/work-tree.js'
import {
  checkAllMerged,
  chooseSources,
  hasFailures,
  type QueueInRun,
  type Sources,
} from './choose-sources.js'

export interface Evaluated {
  evaluation: Evaluation
  /** What the patches were tried on. */
  sources: Sources
  /** Why the plan cannot be applied, whatever the gate says. */
  obstacle?: string
}

type EvaluateOn = (sources: Sources) => Evaluation

/** One for each run. */
export class PatchedSources {
  private commits: PushedCommits | undefined

  /** Evaluates the queue on the sources or, where they have its patches on, on what lies beneath. */
  async evaluate(run: QueueInRun, sources: Sources, evaluateOn: EvaluateOn): Promise<Evaluated> {
    let evaluated: Evaluation | undefined
    const asIs = (): Evaluation => (evaluated ??= evaluateOn(sources))
    // A clone of pushed commits shows no sign without git, and an ordinary run should not wait for git.
    const looks =
      run.settings.apply === 'commits' || [...sources.keys()].some(showsPushing) || hasFailures(asIs())
    const choice = chooseSources(run, sources, looks ? await this.pushedOn(run, sources) : [], asIs)
    if (choice.findings.length === 0) return { evaluation: adding(asIs(), checkAllMerged(asIs())), sources }

    const evaluation = evaluateOn(choice.sources)
    if (run.settings.apply !== 'none') {
      return { evaluation, sources: choice.sources, obstacle: choice.findings[0]!.message }
    }
    return { evaluation: adding(evaluation, choice.findings), sources: choice.sources }
  }

  /** What `evaluate` would try the patches on; empty if they must be popped first. It evaluates only when in doubt. */
  async sourcesFor(run: QueueInRun, sources: Sources, evaluateOn: EvaluateOn): Promise<Sources> {
    return chooseSources(run, sources, await this.pushedOn(run, sources), () => evaluateOn(sources)).sources
  }

  private async pushedOn({ workspace, queue }: QueueInRun, sources: Sources): Promise<[string, Pushed][]> {
    if (sources.size === 0) return []
    const { pushedByMercurial, pushedByQuilt } = await import('../stack/patched-source/pushed-files.js')
    const commits = (this.commits ??= new (
      await import('../stack/patched-source/pushed-commits.js')
    ).PushedCommits())
    return [...sources.keys()].flatMap((folder) => {
      const disk = new CheckoutSource(folder, queue.patches)
      const records = [
        pushedByQuilt(queue, disk),
        commits.of(workspace, queue, folder, disk),
        pushedByMercurial(queue, disk),
      ]
      const pushed = records.find((each) => each && !('why' in each.beneath)) ?? records.find(Boolean)
      return pushed ? [[folder, pushed]] : []
    })
  }
}

/** Whether quilt or one of the git commands has been at work here. */
function showsPushing(folder: string): boolean {
  if (ownStatOf(join(folder, '.pc'))) return true
  const gitDir = findWorkTree(folder)?.gitDir
  return gitDir !== undefined && ownStatOf(join(gitDir, 'qgate')) !== undefined
}

function adding(evaluation: Evaluation, unrated: readonly UnratedFinding[]): Evaluation {
  if (unrated.length === 0) return evaluation
  const findings = [...finish(unrated, evaluation.queue.config.rules), ...evaluation.findings]
  return { ...evaluation, findings: worstFirst(findings) }
}
