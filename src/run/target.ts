import { asQgateError, QgateError } from '../errors.js'
import type { GateInputs } from '../gate/verify/evaluate-on-source.js'
import { planEntries } from '../gate/plan.js'
import { CheckoutSource } from '../git/checkout-source.js'
import type { CommitSource } from '../git/snapshot.js'
import type { Source } from '../patch/apply/tree.js'
import type { Queue } from '../queue/queue.js'
import { sourceUnder } from '../settings/config.js'
import type { Settings } from '../settings/settings.js'
import type { Branch } from '../stack/branch.js'
import { locateSource } from '../workspace/disk-source.js'
import type { Workspace } from '../workspace/locate.js'

/** What the patches are tried on, and where the result is kept. */
export interface Target {
  /** For each source as the settings name it, its absolute folder or why it has none. */
  folders: ReadonlyMap<string, string | QgateError>
  /** By absolute folder. */
  sources: ReadonlyMap<string, Source>
  /** Why the plan cannot be applied, whatever the gate says. */
  obstacle?: string
  /** For `apply: files`. */
  disk?: CheckoutSource
  /** For `apply: commits`. */
  commits?: { branch: Branch; source: CommitSource }
}

export async function openTarget(workspace: Workspace, queue: Queue, settings: Settings): Promise<Target> {
  const folders = locateSources(workspace, settings)
  const onDisk = new Map<string, CheckoutSource>()
  for (const folder of folders.values()) {
    if (typeof folder === 'string') onDisk.set(folder, new CheckoutSource(folder, queue.patches))
  }
  const isPicked = settings.sources.length === 0 || sourceUnder(settings.sources, settings.guards)
  const picked = isPicked && folders.get(settings.source)
  if (settings.apply === 'none' || typeof picked !== 'string') return { folders, sources: onDisk }
  if (settings.apply === 'files') return { folders, sources: onDisk, disk: onDisk.get(picked) }
  try {
    const commits = await openCommits(workspace, picked, queue, settings)
    return { folders, sources: new Map<string, Source>(onDisk).set(picked, commits.source), commits }
  } catch (error) {
    return { folders, sources: new Map(), obstacle: asQgateError(error).message }
  }
}

/** One of the config's `sources` that is absent becomes a finding, and does not keep the others from being tried. */
function locateSources(workspace: Workspace, { source, sources, given }: Settings): Target['folders'] {
  if (sources.length === 0 || given.source !== undefined) {
    return new Map([[source, locateSource(workspace, source)]])
  }
  const locate = (folder: string): string | QgateError => {
    try {
      return locateSource(workspace, folder, 'sources')
    } catch (error) {
      if (error instanceof QgateError) return error
      throw error
    }
  }
  return new Map(sources.map(({ folder }) => [folder, locate(folder)]))
}

async function openCommits(
  workspace: Workspace,
  folder: string,
  queue: Queue,
  settings: Settings,
): Promise<NonNullable<Target['commits']>> {
  const { Branch } = await import('../stack/branch.js')
  const planned = planEntries(queue.series, new Set(settings.guards), settings.destination).pushed.map(
    ({ index }) => queue.patches[index]!,
  )
  const branch = await Branch.openToWrite(workspace, folder)
  const source = branch.sourceFor(queue.patches)
  branch.refuseUncommitted(source, planned)
  return { branch, source }
}

export type GateSources = Pick<GateInputs, 'source' | 'sources'>

/** The target's sources as the gate takes them. Nothing is tried where the target has folders but has none open. */
export function gateSources(
  settings: Settings,
  { folders, sources }: Pick<Target, 'folders' | 'sources'>,
): GateSources {
  const open = (name: string): { source: Source | undefined; absence?: string } => {
    const folder = folders.get(name)
    return typeof folder === 'string'
      ? { source: sources.get(folder) }
      : { source: undefined, absence: folder?.message }
  }
  if (settings.sources.length === 0) return { source: open(settings.source).source }
  const opened = settings.sources.map((guarded) => ({ ...guarded, ...open(guarded.folder) }))
  return opened.every(({ source, absence }) => source ?? absence) ? { sources: opened } : {}
}
