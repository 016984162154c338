import { dirname, resolve } from 'node:path'
import { addTo } from '../collections.js'
import { asQgateError, QgateError } from '../errors.js'
import { compareQueues, markNew } from '../gate/compare.js'
import { evaluateWith } from '../gate/evaluation.js'
import { finish } from '../gate/findings.js'
import type { Finding } from '../gate/report.js'
import { openRepository, type Repository } from '../git/repository.js'
import type { RuleName } from '../settings/rules.js'
import { findWorkTree } from '../workspace/work-tree.js'
import { BaseQueues, type BaseQueue } from './base-queues.js'
import type { CheckedQueue } from './open-queues.js'

export interface Base {
  /** It is in the repository. */
  commit: string
  /** Why it may not be the commit that was meant. */
  doubt?: string
}

/** Gives the base, or throws a QgateError that says why not. */
export type BaseFinder = (repository: Repository) => Base | Promise<Base>

/** Gives each queue its comparison, and marks its findings as new or old. Trouble with the base is a notice. */
export async function compareWithBase(heads: readonly CheckedQueue[], findBase: BaseFinder): Promise<void> {
  const byTop = new Map<string | undefined, CheckedQueue[]>()
  for (const head of heads) {
    const { root, seriesPath } = head.workspace
    addTo(byTop, findWorkTree(dirname(resolve(root, seriesPath)))?.top, head)
  }
  for (const [top, together] of byTop) {
    try {
      if (top === undefined) throw new QgateError('The queue is in no git repository.')
      const repository = openRepository(findWorkTree(top)!)
      const { commit, doubt } = await findBase(repository)
      await compareAll(together, new BaseQueues(repository, commit, together[0]!.workspace.root))
      if (doubt) notify(together, 'base-unavailable', doubt)
    } catch (error) {
      notifyUnavailable(together, error)
    }
  }
}

/** Goes through all queues at each step, so that the number of git calls does not grow with theirs. */
async function compareAll(heads: readonly CheckedQueue[], baseQueues: BaseQueues): Promise<void> {
  const bases = await baseQueues.read(heads.map(({ workspace }) => workspace))
  baseQueues.expectSources(
    bases.flatMap((base, at) =>
      base && !(base instanceof QgateError) && heads[at]!.evaluation.sourceHasFindings ? base : [],
    ),
  )
  for (const [at, head] of heads.entries()) {
    const base = bases[at]
    try {
      if (base instanceof QgateError) throw base
      const old = base && head.findings.length > 0 ? await findingsOf(base, head, baseQueues) : []
      head.comparison = compareQueues(baseQueues.commit, base?.queue, head.evaluation)
      head.findings = markNew(head.findings, old)
    } catch (error) {
      notifyUnavailable([head], error)
    }
  }
}

/** The base's patches are tried only if today's have findings from their source. */
async function findingsOf(base: BaseQueue, head: CheckedQueue, baseQueues: BaseQueues): Promise<Finding[]> {
  const { queue, settings } = base
  const { files } = baseQueues
  if (!head.evaluation.sourceHasFindings) return evaluateWith(queue, settings, files).findings
  const { evaluate } = await import('../gate/verify/evaluate-on-source.js')
  return evaluate(queue, settings, { files, ...baseQueues.sourcesOf(base, head) }).findings
}

function notifyUnavailable(heads: readonly CheckedQueue[], error: unknown): void {
  const message = `Nothing is compared with the base, so every row counts as changed. ${asQgateError(error).message}`
  notify(heads, 'base-unavailable', message)
}

/** What holds for many queues is told once, and again only to a queue whose config rates the rule. */
function notify(heads: readonly CheckedQueue[], rule: RuleName, message: string): void {
  const first = heads.find(({ queue }) => !queue.config.rules.has(rule))
  for (const head of heads) {
    const { rules } = head.queue.config
    if (head === first || rules.has(rule)) {
      head.findings = [...head.findings, ...finish([{ rule, message }], rules)]
    }
  }
}
