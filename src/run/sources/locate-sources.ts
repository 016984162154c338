// Decides where each source of a queue comes from: a folder on disk, or a pinned commit of the upstream.
import { QgateError, rethrowIfBug } from '../../errors.js'
import type { Settings } from '../../settings/settings.js'
import { nameOfPin, type SourcePin } from '../../settings/upstream.js'
import { quote } from '../../text/words.js'
import { locateEmptySource, locateSource } from '../../workspace/disk-source.js'
import type { Workspace } from '../../workspace/locate.js'

export interface OnDisk {
  /** The path is absolute. */
  folder: string
}

export interface ToFetch {
  pin: SourcePin
  /** The absent or empty folder that `source` names, as an absolute path. */
  emptyFolder: string | undefined
  /** The pin is that of a submodule, and not the config's. */
  isSubmodule: boolean
}

export type Location = OnDisk | ToFetch | QgateError

/**
 * Locates each source, by the name that the settings give it. If one of the config's `sources` is absent, its error is
 * returned and not thrown, so that it becomes a finding and the others are still tried.
 */
export async function locateSources(
  workspace: Workspace,
  settings: Settings,
): Promise<Map<string, Location>> {
  const { source, sources, given } = settings
  if (sources.length === 0 || given.source !== undefined) {
    const location = await locateOneSource(workspace, source, settings.upstream ?? sources[0]?.pin, 'source')
    if ('pin' in location && sources.length > 1) {
      throw new QgateError(
        `The source ${quote(source)} is empty, and the config has several "sources" to fetch. Name the guard of one in "selected-guards".`,
      )
    }
    return new Map([[source, location]])
  }
  const locations = new Map<string, Location>()
  for (const { folder, pin } of sources) {
    locations.set(folder, await locateOneSource(workspace, folder, pin, 'sources').catch(rethrowIfBug))
  }
  return locations
}

/** `key` is the setting that names the source, for errors. */
async function locateOneSource(
  workspace: Workspace,
  source: string,
  pin: SourcePin | undefined,
  key: 'source' | 'sources',
): Promise<OnDisk | ToFetch> {
  if (pin && pin.folder === undefined) return { pin, emptyFolder: undefined, isSubmodule: false }
  const emptyFolder = locateEmptySource(workspace, source)
  if (pin && emptyFolder) return { pin, emptyFolder, isSubmodule: false }
  const ofSubmodule = emptyFolder && (await overriddenSubmodulePin(workspace, source, emptyFolder, key))
  if (ofSubmodule) return { pin: ofSubmodule, emptyFolder, isSubmodule: true }

  const folder = locateSource(workspace, source, key)
  const unused = (['upstream', 'upstream-ref'] as const).find((name) => workspace.given[name] !== undefined)
  if (unused && !pin && key === 'source') {
    throw new QgateError(
      `"${unused}" has nothing to override: the config has no "upstream", and the source ${quote(source)} is not a submodule that is left unfetched. ` +
        'Pin the upstream in the config, or check out without submodules.',
    )
  }
  return { folder }
}

/** The pin of a submodule that is not checked out. `upstream` overrides it, and for `source` so does `upstream-ref`. */
async function overriddenSubmodulePin(
  { root, given }: Workspace,
  source: string,
  folder: string,
  key: 'source' | 'sources',
): Promise<SourcePin | undefined> {
  const pin = (await import('../../upstream/submodule.js')).pinOfUnfetched(folder, root)
  if (!pin) return undefined
  const ref = key === 'source' ? given['upstream-ref'] : undefined
  return {
    ...pin,
    folder: source,
    ...(given.upstream !== undefined && { repository: given.upstream, namedBy: 'user' }),
    ...(ref !== undefined && { ref, overridden: { ref: pin.ref } }),
  }
}

/** The key of a pinned source in a target. Queues share a source only if they name the same folder for it. */
export function keyOfPinned({ pin, emptyFolder }: ToFetch, { seriesPath }: Workspace): string {
  return emptyFolder ?? `${nameOfPin(pin)} for ${seriesPath}`
}
