// Starts programs through a shell that stays running. To start a program, Node forks its own large process. The
// shell is small, so this takes half the time. The tests start git some ten thousand times.
import childProcess from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const { spawn, spawnSync } = childProcess
/**
 * Only these go through the shell. Other programs take so long to start that the gain would not show, and some tests
 * must know whether a signal killed them, which a shell cannot tell from an exit code.
 */
const QUICK_PROGRAMS = new Set(['git', 'diff', 'patch'])
const quoted = (word) => `'${String(word).replaceAll("'", "'\\''")}'`

/** Gives a function that does what spawnSync does, and leaves to spawnSync whatever a shell cannot do. */
export function startLauncher() {
  if (process.platform === 'win32') return spawnSync
  const folder = fs.mkdtempSync(join(tmpdir(), 'qgate-launcher-'))
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }))
  const [stdin, stdout, stderr] = ['stdin', 'stdout', 'stderr'].map((name) => join(folder, name))

  // Named pipes can be read synchronously, which the pipes of a child process cannot.
  childProcess.execFileSync('mkfifo', ['commands', 'statuses'], { cwd: folder })
  spawn('/bin/sh', ['-c', 'exec /bin/sh <commands >statuses'], {
    cwd: folder,
    env: {},
    stdio: 'ignore',
  }).unref()
  const commands = fs.openSync(join(folder, 'commands'), 'w')
  const statuses = fs.openSync(join(folder, 'statuses'), 'r')

  return (program, args, options) => {
    const { cwd, env, input = '', encoding, maxBuffer } = options
    const variables = Object.entries(env).filter(([, value]) => value !== undefined)
    const suitsShell = maxBuffer === Infinity && variables.every(([name]) => /^[A-Za-z_]\w*$/.test(name))
    if (!suitsShell || !QUICK_PROGRAMS.has(program)) {
      return spawnSync(program, args, options)
    }
    const words = [
      ...variables.map(([name, value]) => `${name}=${quoted(value)}`),
      ...[program, ...args].map(quoted),
    ]
    const redirections = `<${quoted(stdin)} >${quoted(stdout)} 2>${quoted(stderr)}`
    fs.writeFileSync(stdin, input, encoding)
    fs.writeFileSync(commands, `{ cd ${quoted(cwd)} && ${words.join(' ')}; } ${redirections}; echo $?\n`)
    const line = Buffer.alloc(8)
    const status = parseInt(line.toString('latin1', 0, fs.readSync(statuses, line)))
    const result = {
      status,
      stdout: fs.readFileSync(stdout, encoding),
      stderr: fs.readFileSync(stderr, encoding),
    }
    // A program may leave a child behind that still writes, and that must not reach the next one's files.
    for (const file of [stdin, stdout, stderr]) fs.unlinkSync(file)
    return result
  }
}
