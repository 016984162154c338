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

  /** Fetches the files at `paths` right away. Any other file is fetched when it is first read. */
  async open(pin: Pin, paths?: readonly string[]): Promise<PinnedSource> {
    const [result] = await this.openAll([{ pin, paths }])
    if (result instanceof QgateError) throw result
    return result!
  }

  /** Gives the source or the error of each request. Pins on one repository are fetched together. */
  async openAll(requests: readonly PinRequest[]): Promise<(PinnedSource | QgateError)[]> {
    const keys = requests.map((request) => JSON.stringify(request))
    const unopened = requests.filter((_, at) => !this.results.has(keys[at]!))
    if (unopened.length > 0) {
      const results = await (await this.loadUpstreams()).openAll(unopened)
      unopened.forEach((request, at) => this.results.set(JSON.stringify(request), results[at]!))
    }
    return keys.map((key) => this.results.get(key)!)
  }

  private async loadUpstreams(): Promise<Upstreams> {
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
