// Runs the action or a command from src/ without starting Node, which would take longer than most runs do.
// The run has a thread of its own, so that it gets its own environment and a test can wait for it synchronously.
import { once } from 'node:events'
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads'
import { DEADLINE } from './folders.js'

let thread

function startThread() {
  const { port1: results, port2 } = new MessageChannel()
  const finished = new Int32Array(new SharedArrayBuffer(4))
  const worker = new Worker(new URL('in-process-thread.js', import.meta.url), {
    workerData: { results: port2, finished },
    transferList: [port2],
    execArgv: [],
    // This is about the stack of a real run, so that deep recursion fails here too.
    resourceLimits: { stackSizeMb: 1.2 },
  })
  return { worker, results, finished }
}

// The thread is asked to end, and not terminated, so that it can save its coverage.
afterAll(async () => {
  thread?.worker.postMessage('exit')
  if (thread) await once(thread.worker, 'exit')
})

/** `program` is "action", "qgate" or the name of a git command. Gives `{ status, stdout, stderr }`, as spawnSync does. */
export function runInProcess(program, args, { cwd, env }) {
  const { worker, results, finished } = (thread ??= startThread())
  Atomics.store(finished, 0, 0)
  worker.postMessage({ program, args, cwd, env })
  if (Atomics.wait(finished, 0, 0, DEADLINE.timeout) === 'timed-out') {
    worker.terminate()
    thread = undefined
    throw new Error(`${[program, ...args].join(' ')} did not finish.`)
  }
  const { crash, ...result } = receiveMessageOnPort(results).message
  if (crash) throw new Error(`${program} crashed: ${crash}`)
  return result
}
