// Sends requests to the server of one upstream. It retries them, and follows the redirects that are allowed.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { asLines, FETCH, parseRefs, safeToShow, type Git, type GitResult } from '../git/git.js'
import { withoutToken, type Setting } from '../git/job.js'
import { ifPresent } from '../workspace/paths.js'
import { removeFolder } from '../workspace/remove.js'
import { afterRedirect, type FetchAccess, type Address } from './address.js'
import type { BareRepository, Cache } from './cache.js'
import { gitForRequest, readNetworkSettings, REMOTE } from './connection.js'
import { causeOfFailure, FetchError, isWorthRetrying } from './failure.js'
import type { Refs } from './refs.js'
import { runWatched } from './watch.js'

/** Shows what is being fetched. The text is safe to print, since it holds only names that were checked. */
export interface FetchProgress {
  show(text: string): void
  /** The least time between two reports on one request. */
  everyMs: number
}

export interface Fetch {
  /** Ids of objects, or refspecs. */
  wanted: readonly string[]
  /** `sha1` or `sha256`. */
  algorithm: string
  /** Whether the files of the wanted commits come too. A server that cannot filter sends them anyway. */
  withFiles: boolean
  /** The flag that limits the history, such as `--depth=1`. */
  limit?: string
  /** What is being fetched, for the progress line, such as "3 files". */
  what: string
}

interface Request {
  args: readonly string[]
  input: string
  /** Undefined for a request that stores nothing. */
  algorithm?: string
  what: string
}

/** How often a request was sent again, for each of the two reasons. */
interface Repeats {
  retries: number
  redirects: number
}

const PAUSES_BEFORE_RETRY_MS = [250, 1500]
const MOST_REDIRECTS = 5
/** A synchronous request cannot be watched for silence, so it has a fixed time limit. */
const BLOCKING_TIMEOUT_MS = 10 * 60 * 1000

export class Remote {
  private networkSettings: Setting[] | undefined

  constructor(
    /** It changes when the server redirects. */
    public address: Address,
    readonly access: FetchAccess,
    private readonly cache: Cache,
    private readonly progress: FetchProgress | undefined,
  ) {}

  /**
   * Lists the server's refs. Ask for `all` only if needed, since a busy repository has a ref for every pull request.
   */
  async listRefs(which: 'tags-and-branches' | 'all'): Promise<Refs> {
    const flags = which === 'all' ? [] : ['--tags', '--heads']
    const { stdout } = await this.send({ args: ['ls-remote', ...flags, REMOTE], input: '', what: 'the refs' })
    return parseRefs(stdout)
  }

  /** Fetches into the cache. Returns the commits whose parents were left out, in the format of git's `shallow` file. */
  async fetch(fetch: Fetch): Promise<string> {
    return (await this.send(requestFor(fetch, '--progress'))).shallow
  }

  /** Like `fetch`, but synchronous. Reading a file of the source needs this, since it cannot wait for a promise. */
  fetchBlocking(fetch: Fetch): void {
    const request = requestFor(fetch, '--quiet')
    const repeats = { retries: 0, redirects: 0 }
    this.progress?.show(this.describe(request))
    for (;;) {
      const { folder, git } = this.start(request)
      try {
        const result = git.run(request.args, request.input, BLOCKING_TIMEOUT_MS)
        if (result.ok) return
        const pause = this.prepareToRepeat(git, result, repeats)
        // This sleeps without returning to the event loop.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
      } finally {
        removeFolder(folder)
      }
    }
  }

  private async send(request: Request): Promise<{ stdout: Buffer; shallow: string }> {
    const repeats = { retries: 0, redirects: 0 }
    const onProgress = this.startProgress(request)
    for (;;) {
      const { folder, git } = this.start(request)
      try {
        const result = await runWatched(git, request.args, request.input, onProgress)
        if (result.ok) {
          const shallow = ifPresent(() => readFileSync(join(folder, 'shallow'), 'latin1')) ?? ''
          return { stdout: result.stdout, shallow }
        }
        await setTimeout(this.prepareToRepeat(git, result, repeats))
      } finally {
        removeFolder(folder)
      }
    }
  }

  private start({ algorithm }: Request): BareRepository {
    const empty = this.cache.startRequest(algorithm)
    const networkSettings = (): Setting[] => (this.networkSettings ??= readNetworkSettings(empty.git))
    return { ...empty, git: gitForRequest(empty, this.address, this.access, networkSettings) }
  }

  /**
   * Handles a failed request, and returns how many milliseconds to wait before it is sent again. After a redirect, it
   * switches to the new address. Throws if another attempt would not help.
   */
  private prepareToRepeat(git: Git, { stderr }: GitResult, repeats: Repeats): number {
    const cause = causeOfFailure(stderr)
    if (cause === 'redirect' && repeats.redirects++ < MOST_REDIRECTS) {
      const url = redirectOf(git, this.address.url)
      if (url !== undefined) {
        this.address = afterRedirect(this.address, url, this.access)
        return 0
      }
    }
    const pause = isWorthRetrying(cause) ? PAUSES_BEFORE_RETRY_MS[repeats.retries++] : undefined
    if (pause === undefined) {
      const gitSays = safeToShow(withoutToken(stderr, this.access.token))
      throw new FetchError(cause, this.address, this.access, gitSays)
    }
    this.progress?.show(`the connection to ${this.address.name} failed; trying again`)
    return pause
  }

  private startProgress(request: Request): (received: string) => void {
    const { progress } = this
    if (!progress) return () => undefined
    progress.show(this.describe(request))
    let shownAt = Date.now()
    return (received) => {
      if (Date.now() - shownAt < progress.everyMs) return
      shownAt = Date.now()
      progress.show(`${this.describe(request)}: ${received}`)
    }
  }

  private describe({ what }: Request): string {
    return `fetching ${what} of ${this.address.name}`
  }
}

function requestFor({ wanted, algorithm, withFiles, limit, what }: Fetch, verbosity: string): Request {
  const flags = [verbosity, withFiles ? '--no-filter' : '--filter=blob:none', ...(limit ? [limit] : [])]
  return { args: [...FETCH, ...flags, '--stdin', REMOTE], input: asLines(wanted), algorithm, what }
}

/**
 * Returns the URL of the repository that the server redirects to. git cannot be told to follow only some redirects, so
 * it follows none, and the Location header is read from its trace.
 */
function redirectOf(git: Git, url: string): string | undefined {
  const traced = git.withEnvironment({ GIT_TRACE_CURL: '1', GIT_TRACE_CURL_NO_DATA: '1' })
  const { stderr } = traced.run(['ls-remote', '--heads', REMOTE], undefined, BLOCKING_TIMEOUT_MS)
  const location = /<= Recv header: location: *(\S+)/i.exec(stderr)?.[1]
  const asked = `${url.replace(/\/$/, '')}/info/refs`
  if (location === undefined || !URL.canParse(location, asked)) return undefined
  return /^(.*)\/info\/refs(\?.*)?$/.exec(new URL(location, asked).href)?.[1]
}
