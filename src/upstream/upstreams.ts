// The entry point of this folder: it turns pins into sources that patches can be applied to. A run has one `Upstreams`,
// so that all its pins on one repository share their requests.
//
// The layers below it are pinned-source.ts (one commit), cached-upstream.ts (one repository), and then cache.ts (the
// disk) and remote.ts (the server).
import { addTo, remembered } from '../collections.js'
import { QgateError, rethrowIfBug } from '../errors.js'
import { isInJob } from '../git/job.js'
import type { Pin } from '../settings/upstream.js'
import type { WorkTree } from '../workspace/work-tree.js'
import { addressOf, githubServer, localCloneFor, type FetchAccess, type Address } from './address.js'
import { Cache, cacheFolder } from './cache.js'
import { CachedUpstream } from './cached-upstream.js'
import { PinnedSource } from './pinned-source.js'
import { checkRef, type ResolvedRef } from './refs.js'
import { Remote, type FetchProgress } from './remote.js'

export interface PinRequest {
  pin: Pin
  /** The files to fetch right away, by their paths in the source. */
  paths?: readonly string[]
  /** The whole commit is going to be checked out, so its files can come in the same request as it does. */
  needsAllFiles?: boolean
}

export interface UpstreamOptions {
  /** The input `upstream-hosts`. */
  hosts?: readonly string[]
  /** The input `upstream-token`. */
  token?: string
  progress?: FetchProgress
  /** The work tree that qgate runs in. Its git config may name a local clone to use in place of an upstream. */
  workTree?: WorkTree
}

/** A pin that is being opened. Once a step fails for it, `result` is the error, and its other steps are skipped. */
interface Opening extends PinRequest {
  revision?: ResolvedRef
  result?: PinnedSource | QgateError
}

export class Upstreams {
  private readonly access: FetchAccess
  private readonly cacheFolder: string
  private readonly progress: FetchProgress | undefined
  private readonly workTree: WorkTree | undefined
  private readonly addresses = new Map<string, Address>()
  private readonly upstreams = new Map<string, CachedUpstream>()

  constructor({ hosts, token, progress, workTree }: UpstreamOptions) {
    const isRunner = isInJob()
    this.access = {
      server: githubServer(),
      hosts: hosts ?? (isRunner ? [] : undefined),
      token,
      isRunner,
    }
    this.cacheFolder = cacheFolder(this.access)
    this.progress = progress
    this.workTree = isRunner ? undefined : workTree
  }

  /**
   * Returns a source, or an error, for each request. Each repository is asked for its refs, then for all commits
   * together, and then for all files together.
   */
  async openAll(requests: readonly PinRequest[]): Promise<(PinnedSource | QgateError)[]> {
    const openings = requests.map((request): Opening => ({ ...request }))
    const byUpstream = new Map<CachedUpstream, Opening[]>()
    for (const opening of openings) {
      await runStep([opening], () => {
        checkRef(opening.pin.ref)
        addTo(byUpstream, this.upstreamOf(opening.pin), opening)
      })
    }
    for (const [upstream, together] of byUpstream) await this.openIn(upstream, together)
    return openings.map(({ result }) => result!)
  }

  private async openIn(upstream: CachedUpstream, openings: readonly Opening[]): Promise<void> {
    for (const opening of openings) {
      await runStep([opening], async () => {
        opening.revision = await upstream.resolve(opening.pin)
      })
    }
    for (const withFiles of [true, false]) {
      const batch = openings.filter(({ needsAllFiles = false }) => needsAllFiles === withFiles)
      await runStep(batch, async (remaining) => {
        const revisions = remaining.map(({ revision }) => revision!)
        await upstream.fetchCommits(revisions, { withFiles })
      })
    }
    for (const opening of openings) {
      await runStep([opening], () => {
        opening.result = new PinnedSource(opening.pin, opening.revision!, upstream)
      })
    }
    await runStep(openings, (remaining) =>
      PinnedSource.fetchTogether(
        remaining.map(({ result, paths = [] }) => ({ source: result as PinnedSource, paths })),
      ),
    )
  }

  private upstreamOf(pin: Pin): CachedUpstream {
    const address = remembered(this.addresses, `${pin.namedBy} ${pin.repository}`, () => {
      const named = addressOf(pin, this.access)
      return (this.workTree && localCloneFor(named, this.workTree)) ?? named
    })
    const key = `${address.namedBy} ${address.url.replace(/\.git$/, '')}`
    return remembered(this.upstreams, key, () => {
      const cache = new Cache(this.cacheFolder, address.url)
      cache.removeLeftovers()
      return new CachedUpstream(new Remote(address, this.access, cache, this.progress), cache)
    })
  }
}

/** Runs one step for the openings that have not failed yet. If the step fails, each of them gets its error. */
async function runStep(
  openings: readonly Opening[],
  work: (remaining: readonly Opening[]) => void | Promise<void>,
): Promise<void> {
  const remaining = openings.filter(({ result }) => !(result instanceof QgateError))
  if (remaining.length === 0) return
  try {
    await work(remaining)
  } catch (error) {
    const { message } = rethrowIfBug(error)
    for (const opening of remaining) {
      opening.result = new QgateError(message, opening.pin.place, { cause: error })
    }
  }
}
