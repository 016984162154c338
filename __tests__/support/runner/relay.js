// A thread that passes requests to the runner, and its answers back. A test waits synchronously, so its own thread
// cannot receive the messages of a child process.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { workerData } from 'node:worker_threads'

const { port, answered } = workerData
let runner

function startRunner() {
  return fork(new URL('process.js', import.meta.url), {
    execPath: process.env.QGATE_NODE ?? process.execPath,
    // The other cores are busy with tests, so helper threads would only add to the work.
    execArgv: ['--single-threaded-gc'],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })
}

/** The runner ends by itself, so that it can save its coverage. */
async function stopRunner() {
  const ending = runner
  runner = undefined
  if (!ending?.connected) return
  ending.disconnect()
  await once(ending, 'exit')
}

/** Gives `{ result, isSpent }`. A runner that passes the deadline is killed. */
function ask(request, timeout) {
  return new Promise((resolve) => {
    const asked = (runner ??= startRunner())
    const deadline = setTimeout(() => asked.kill('SIGKILL'), timeout)
    const finish = (reply) => {
      clearTimeout(deadline)
      asked.off('message', finish).off('exit', onExit)
      resolve(reply)
    }
    const onExit = (code, signal) => {
      runner = undefined
      finish({ result: { crash: `It did not finish, and the runner ended with ${signal ?? code}.` } })
    }
    asked.on('message', finish).on('exit', onExit).send(request)
  })
}

port.on('message', async ({ request, timeout }) => {
  const { result, isSpent } = request ? await ask(request, timeout) : { result: {}, isSpent: true }
  if (isSpent) await stopRunner()
  port.postMessage(result)
  Atomics.store(answered, 0, 1)
  Atomics.notify(answered, 0)
})
