// Runs the action and the commands for a test. By default they run in "the runner", a long-lived Node process that has
// qgate loaded (runner/). The functions named bundled... and ...InBackground start dist/ in a new process instead.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { DEADLINE, ENV, folder, NO_SERVER, NODE, PROJECT, read, runProgram } from './folders.js'

/** Where dist/ and bin/ are. "npm run coverage" has a copy with counters. */
export const INSTALLATION = process.env.QGATE_INSTALLATION ?? PROJECT

/** Node reads these variables only as it starts, so a test that sets one gets a process of its own. */
const NEEDS_OWN_PROCESS = /^(NODE_OPTIONS|PATH|TZ|LC_ALL)$/
const PATCH = Symbol('patch')

function needsOwnProcess(env) {
  return Object.keys(env).some((name) => NEEDS_OWN_PROCESS.test(name))
}

/** `program` is "action", "qgate" or the name of a git command. */
function requestToRun(program, args, { cwd, env }) {
  return { kind: 'qgate', program, args, cwd, env, patch: env[PATCH] }
}

/**
 * Sets up what GitHub gives a step. `collect` reads the outputs, the report and the summary once the action has ended.
 */
function prepare(workspace, inputs, env) {
  const temp = folder({ output: '', summary: '' })
  const variables = {
    ...ENV,
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    GITHUB_API_URL: NO_SERVER,
    RUNNER_TEMP: temp,
    ...Object.fromEntries(
      Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
    ),
    ...env,
  }
  const collect = (code, log) => {
    const pairs = read(temp, 'output')
      .replaceAll('\r\n', '\n')
      .matchAll(/^([\w-]+)<<(\S+)\n(.*?)\n\2$/gms)
    const outputs = Object.fromEntries([...pairs].map(([, name, , value]) => [name, value]))
    const report = existsSync(outputs['report-file'] ?? '')
      ? JSON.parse(read(outputs['report-file'], ''))
      : { findings: [] }
    const annotations = log.split(/\r?\n/).filter((line) => /^::(error|warning|notice)/.test(line))
    const findings = report.findings ?? report.queues.flatMap((each) => each.findings)
    return {
      code,
      log,
      outputs,
      report,
      findings,
      rules: findings.map(({ rule }) => rule),
      annotations,
      summary: read(temp, 'summary'),
      temp,
    }
  }
  return {
    args: [join(INSTALLATION, 'dist/action/index.js')],
    options: { cwd: workspace, env: variables, ...DEADLINE },
    collect,
  }
}

/** Runs the action with the variables and files that GitHub gives it. */
export function action(workspace, inputs = {}, env = {}) {
  if (needsOwnProcess(env)) return bundledAction(workspace, inputs, env)
  const { options, collect } = prepare(workspace, inputs, env)
  const { status, stdout, stderr } = globalThis.runner.ask(requestToRun('action', [], options))
  return collect(status, stdout + stderr)
}

/** Like `action`, for tests whose own server must answer meanwhile. Only one such run can go on at a time. */
export async function asyncAction(workspace, inputs = {}, env = {}) {
  if (needsOwnProcess(env)) return actionInBackground(workspace, inputs, env)
  const { options, collect } = prepare(workspace, inputs, env)
  const { status, stdout, stderr } = await globalThis.runner.askAsync(requestToRun('action', [], options))
  return collect(status, stdout + stderr)
}

/** Runs dist/action in a new process, as GitHub does. */
export function bundledAction(workspace, inputs = {}, env = {}) {
  const { args, options, collect } = prepare(workspace, inputs, env)
  const { status, stdout, stderr } = runProgram(NODE, args, { ...options, encoding: 'utf8' })
  return collect(status, stdout + stderr)
}

function finished(child) {
  let log = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (log += text))
  }
  return new Promise((resolve) => child.on('close', (code) => resolve({ code, log })))
}

/** Runs dist/action, and lets the test go on. Several can run at once. */
export async function actionInBackground(workspace, inputs = {}, env = {}) {
  const { args, options, collect } = prepare(workspace, inputs, env)
  const { code, log } = await finished(spawn(NODE, args, options))
  return collect(code, log)
}

function argumentsOf(line) {
  return typeof line === 'string' ? line.split(' ') : line
}

function commandLine(line) {
  const [name, ...args] = argumentsOf(line)
  return [join(INSTALLATION, 'bin', name === 'qgate' ? 'qgate.js' : `git-${name}.js`), ...args]
}

/** Runs a command line such as `qgate --verify all` or `qpush -a`, given as one string or as an array of words. */
export function command(cwd, line, env = {}) {
  if (needsOwnProcess(env)) return bundledCommand(cwd, line, env)
  const [name, ...args] = argumentsOf(line)
  const request = requestToRun(name, args, { cwd, env: { ...ENV, ...env } })
  const { status, stdout, stderr } = globalThis.runner.ask(request)
  return { code: status, stdout, stderr }
}

/** Runs a command of dist/ through its file in bin/. `input` is its standard input. */
export function bundledCommand(cwd, line, env = {}, input = '') {
  const { status, stdout, stderr } = runProgram(NODE, commandLine(line), {
    cwd,
    input,
    env: { ...ENV, ...env },
    encoding: 'utf8',
  })
  return { code: status, stdout, stderr }
}

export function commandInBackground(cwd, line) {
  return finished(spawn(NODE, commandLine(line), { cwd, env: ENV, ...DEADLINE }))
}

/**
 * An environment in which `code` replaces functions of `fs`, `childProcess` or `timers` (node:timers/promises) for one
 * run in the runner. It must not kill the process.
 */
export function patching(code) {
  return { [PATCH]: code }
}

/**
 * An environment in which qgate gets a process of its own, and `code` runs there first, with `fs` and `childProcess`.
 */
export function preloading(code) {
  const script = `const fs = require('node:fs'), childProcess = require('node:child_process')\n${code}`
  return {
    NODE_OPTIONS: `--require ${JSON.stringify(join(folder({ 'preload.cjs': script }), 'preload.cjs'))}`,
  }
}
