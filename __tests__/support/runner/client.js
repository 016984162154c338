// The tests' side of the runner (process.js). Each of Jest's workers has one, which serves all its test files.
//
// The runner saves time in two ways. qgate's code stays loaded and compiled, while starting Node would take longer than
// most runs do. And git is started through launcher.js.
import { once } from 'node:events'
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads'

const TIMEOUT_MS = 150_000

export class Runner {
  #answered = new Int32Array(new SharedArrayBuffer(4))
  #port
  #isBusy = false

  /** Blocks until the runner has answered. */
  ask(request) {
    this.#send(request)
    Atomics.wait(this.#answered, 0, 0)
    return this.#resultOf(receiveMessageOnPort(this.#port).message, request)
  }

  /** Like `ask`, but a server of the test's own can answer meanwhile. */
  async askAsync(request) {
    this.#send(request)
    const [result] = await once(this.#port, 'message')
    // The relay sets the flag after it has posted the result, and the next request must not find it set.
    Atomics.wait(this.#answered, 0, 0)
    return this.#resultOf(result, request)
  }

  /** The next request starts a new process. */
  stop() {
    if (this.#port) this.ask(undefined)
  }

  get isBusy() {
    return this.#isBusy
  }

  #send(request) {
    if (this.#isBusy) throw new Error('The runner takes one request at a time.')
    this.#isBusy = true
    this.#port ??= this.#startRelay()
    Atomics.store(this.#answered, 0, 0)
    this.#port.postMessage({ request, timeout: TIMEOUT_MS })
  }

  #resultOf({ crash, ...result }, request) {
    this.#isBusy = false
    if (crash) throw new Error(`${[request.program, ...request.args].join(' ')} crashed: ${crash}`)
    return result
  }

  #startRelay() {
    const { port1, port2 } = new MessageChannel()
    const workerData = { port: port2, answered: this.#answered }
    new Worker(new URL('relay.js', import.meta.url), {
      workerData,
      transferList: [port2],
      execArgv: [],
    }).unref()
    return port1
  }
}
