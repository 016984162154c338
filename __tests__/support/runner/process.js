// The runner: a long-lived Node process that runs qgate from src/, and starts other programs for the tests. Before each
// run of qgate it resets the environment, the arguments and the current folder, as a new process would have them.
import childProcess from 'node:child_process'
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import timers from 'node:timers/promises'
import v8 from 'node:v8'
import { startLauncher } from './launcher.js'

/** A runner whose memory has grown past this tells the relay that it is spent, and the relay replaces it. */
const MOST_MEMORY = 500 * 1024 * 1024
const PATCHABLE = { fs, childProcess, timers }
const HOME_FOLDER = process.cwd()

const { spawnSync } = childProcess
childProcess.spawnSync = startLauncher()
// V8's flags would outlast the run that set them.
v8.setFlagsFromString = () => {}
syncBuiltinESMExports()

function capture(stream) {
  const chunks = []
  stream.removeAllListeners('error')
  stream.write = (chunk) => chunks.push(Buffer.from(chunk)) > 0
  return () => Buffer.concat(chunks).toString()
}

/** Runs a test's code that replaces functions of Node's modules, and gives a function that puts them back. */
function patchModules(code) {
  const originals = Object.values(PATCHABLE).map((module) => [
    module,
    Object.getOwnPropertyDescriptors(module),
  ])
  // The launcher reads and writes files of its own, which the test's replacements must not count or make fail.
  childProcess.spawnSync = spawnSync
  new Function(...Object.keys(PATCHABLE), code)(...Object.values(PATCHABLE))
  syncBuiltinESMExports()
  return () => {
    for (const [module, properties] of originals) Object.defineProperties(module, properties)
    syncBuiltinESMExports()
  }
}

async function runQgate({ program, args, cwd, env, patch }) {
  for (const name of Object.keys(process.env)) delete process.env[name]
  for (const [name, value] of Object.entries(env)) if (value !== undefined) process.env[name] = value
  process.argv = [process.execPath, program, ...args]
  process.exitCode = 0
  const stdout = capture(process.stdout)
  const stderr = capture(process.stderr)
  const bundle = await import(`../../../build/runner/${program === 'action' ? 'action' : 'cli'}/index.js`)
  const restoreModules = patch && patchModules(patch)
  process.chdir(cwd)
  try {
    await (program === 'action' ? bundle.run() : bundle.main(program))
  } finally {
    // Windows cannot remove the folder that a process is in.
    process.chdir(HOME_FOLDER)
    restoreModules?.()
  }
  return { status: process.exitCode, stdout: stdout(), stderr: stderr() }
}

function startProgram({ program, args, options }) {
  const { status, stdout, stderr, error } = childProcess.spawnSync(program, args, options)
  return { status, stdout, stderr, error: error?.message }
}

const answer = (result) => process.send({ result, isSpent: process.memoryUsage.rss() > MOST_MEMORY })
const reportCrash = (error) =>
  process.send({ result: { crash: error?.stack ?? String(error) }, isSpent: true })

process.on('uncaughtException', reportCrash)
process.on('disconnect', () => process.exit(0))
process.on('message', (request) => {
  if (request.kind === 'qgate') runQgate(request).then(answer, reportCrash)
  else answer(startProgram(request))
})
