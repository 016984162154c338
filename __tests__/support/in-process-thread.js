// The other side of in-process.js. It makes this thread look like a new process to each run.
import { syncBuiltinESMExports } from 'node:module'
import os from 'node:os'
import v8 from 'node:v8'
import { parentPort, workerData } from 'node:worker_threads'

const { results, finished } = workerData

// These two would reach past the thread, to the real home folder and to the V8 that Jest runs on.
os.homedir = () => process.env.HOME
v8.setFlagsFromString = () => {}
syncBuiltinESMExports()

function capture(stream) {
  const chunks = []
  stream.removeAllListeners('error')
  stream.write = (chunk) => chunks.push(Buffer.from(chunk)) > 0
  return () => Buffer.concat(chunks).toString()
}

async function runProgram({ program, args, cwd, env }) {
  for (const name of Object.keys(process.env)) delete process.env[name]
  for (const [name, value] of Object.entries(env)) if (value !== undefined) process.env[name] = value
  process.cwd = () => cwd
  process.argv = [process.execPath, program, ...args]
  process.exitCode = 0
  const stdout = capture(process.stdout)
  const stderr = capture(process.stderr)
  if (program === 'action') await (await import('../../build/in-process/action/index.js')).run()
  else await (await import('../../build/in-process/cli/index.js')).main(program)
  return { status: process.exitCode, stdout: stdout(), stderr: stderr() }
}

function answer(result) {
  results.postMessage(result)
  Atomics.store(finished, 0, 1)
  Atomics.notify(finished, 0)
}

const reportCrash = (error) => answer({ crash: error?.stack ?? String(error) })
process.on('uncaughtException', reportCrash)
parentPort.on('message', (request) => {
  if (request === 'exit') process.exit(0)
  runProgram(request).then(answer, reportCrash)
})
