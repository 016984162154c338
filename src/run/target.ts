import { asQgateError } from '../errors.js'
import type { Evaluation } from '../gate/evaluate.js'
import { planEntries } from '../gate/plan.js'
import type { Queue } from '../queue/queue.js'
import type { Source } from '../patch/tree.js'
import { usesSource, type Settings } from '../settings/settings.js'
import { CheckoutSource } from '../git/checkout-source.js'
import { locateSource } from '../workspace/disk-source.js'
import type { Workspace } from '../workspace/locate.js'

/** What the patches are tried on, and how the result is kept. */
export interface Target {
  source?: Source
  /** Why the plan cannot be applied, whatever the gate says. */
  obstacle?: string
  apply?: (evaluation: Evaluation) => Promise<void>
}

export async function openTarget(workspace: Workspace, queue: Queue, settings: Settings): Promise<Target> {
  if (!usesSource(settings)) return {}
  const folder = locateSource(workspace, settings.source)
  if (settings.apply === 'commits') return openCommits(workspace, folder, queue, settings)
  const source = new CheckoutSource(folder, queue.patches)
  if (settings.apply === 'none') return { source }
  const { writeFiles } = await import('../workspace/write-files.js')
  return {
    source,
    apply({ tree }) {
      source.refuseLeftOut(tree!)
      return writeFiles([{ source, tree: tree! }])
    },
  }
}

async function openCommits(
  workspace: Workspace,
  folder: string,
  queue: Queue,
  settings: Settings,
): Promise<Target> {
  const { Branch } = await import('../stack/branch.js')
  const planned = planEntries(queue.series, new Set(settings.guards), settings.destination).pushed.map(
    ({ index }) => queue.patches[index]!,
  )
  try {
    const branch = await Branch.openToWrite(workspace, folder)
    const source = branch.sourceFor(queue.patches)
    branch.refuseUncommitted(source, planned)
    return { source, apply: () => branch.push(source, planned, settings.fuzz) }
  } catch (error) {
    return { obstacle: asQgateError(error).message }
  }
}
