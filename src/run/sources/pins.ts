// Opens the pinned upstreams of one run. The code that fetches is loaded only when the first pin is opened.
import { QgateError } from '../../errors.js'
import { parseHosts } from '../../settings/given.js'
import type { Pin } from '../../settings/upstream.js'
import type { PinnedSource } from '../../upstream/pinned-source.js'
import type { PinRequest, Upstreams } from '../../upstream/upstreams.js'
import type { Workspace } from '../../workspace/locate.js'
import { findWorkTree } from '../../workspace/work-tree.js'
import type { ProgressDisplay } from '../progress.js'

export class Pins {
  private upstreams: Upstreams | undefined
  /** Errors are kept too, so that a request that has failed is not sent again. */
  private readonly results = new Map<string, PinnedSource | QgateError>()

  constructor(
    private readonly workspace: Workspace,
    private readonly display?: ProgressDisplay,
  ) {}

  /** The files at `paths` are fetched right away, and any other when it is read. */
  async open(pin: Pin, paths?: readonly string[]): Promise<PinnedSource> {
    const [result] = await this.openAll([{ pin, paths }])
    if (result instanceof QgateError) throw result
    return result!
  }

  /** Pins on one repository share their requests. */
  async openAll(requests: readonly PinRequest[]): Promise<(PinnedSource | QgateError)[]> {
    const keys = requests.map((request) => JSON.stringify(request))
    const fresh = [...keys.keys()].filter((at) => !this.results.has(keys[at]!))
    if (fresh.length > 0) {
      const results = await (await this.load()).openAll(fresh.map((at) => requests[at]!))
      fresh.forEach((at, index) => this.results.set(keys[at]!, results[index]!))
    }
    return keys.map((key) => this.results.get(key)!)
  }

  private async load(): Promise<Upstreams> {
    const { Upstreams } = await import('../../upstream/upstreams.js')
    const { root, given } = this.workspace
    const hosts = given['upstream-hosts']
    return (this.upstreams ??= new Upstreams({
      hosts: hosts === undefined ? undefined : parseHosts(hosts),
      token: given['upstream-token'],
      progress: this.display,
      workTree: findWorkTree(root),
    }))
  }
}
