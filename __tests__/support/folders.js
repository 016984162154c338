// Temporary folders and git repositories for the tests, and the real programs that the tests run in them.
import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url))
export const isPosix = process.platform !== 'win32'
/** Set QGATE_NODE to run the bundle on another Node than the tests'. */
export const NODE = process.env.QGATE_NODE ?? process.execPath

/**
 * Jest cannot time out a synchronous child process. It gets SIGKILL, since qgate delays other signals while it writes.
 */
export const DEADLINE = { timeout: 120_000, killSignal: 'SIGKILL' }

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'qgate-test-')))
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }))

/** Neither git nor Node knows this scheme, so a test that brings no server of its own connects to nothing. */
export const NO_SERVER = 'none://nowhere.invalid'

/**
 * The environment of every program that a test starts. As in a GitHub job, it has no user's settings and no git
 * identity.
 */
export const ENV = {
  PATH: [dirname(NODE), process.env.PATH].join(delimiter),
  SYSTEMROOT: process.env.SYSTEMROOT,
  HOME: scratch,
  LC_ALL: 'C.UTF-8',
  GIT_CONFIG_NOSYSTEM: '1',
  GITHUB_SERVER_URL: NO_SERVER,
  HGRCPATH: '',
  HGPLAIN: '1',
  HGUSER: 'test',
}

/** Writes `files`, which maps each path to text, a Buffer, `{ link }`, `{ executable }`, or null to remove the path. */
export function write(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name)
    if (content === null || typeof content.link === 'string' || fs.existsSync(path)) {
      fs.rmSync(path, { force: true, recursive: true })
    }
    if (content === null) continue
    fs.mkdirSync(dirname(path), { recursive: true })
    if (typeof content.link === 'string') fs.symlinkSync(content.link, path)
    else {
      fs.writeFileSync(path, content.executable ?? content, {
        mode: content.executable === undefined ? 0o644 : 0o755,
      })
    }
  }
  return root
}

export function folder(files = {}) {
  return write(fs.mkdtempSync(join(scratch, 'w')), files)
}

export function read(root, name, encoding = 'utf8') {
  return fs.readFileSync(join(root, name), encoding)
}

/**
 * Reads every file and empty folder under `root`, in the form that `write` takes. Text has one character for each byte.
 */
export function treeOf(root, ignored = ['.git', '.hg', '.pc', 'patches'], prefix = '') {
  const tree = {}
  for (const entry of fs.readdirSync(join(root, prefix), { withFileTypes: true })) {
    const name = prefix + entry.name
    const path = join(root, name)
    if (ignored.includes(entry.name)) continue
    if (entry.isSymbolicLink()) tree[name] = { link: fs.readlinkSync(path) }
    else if (entry.isDirectory()) {
      Object.assign(
        tree,
        fs.readdirSync(path).length > 0 ? treeOf(root, ignored, `${name}/`) : { [name]: 'empty folder' },
      )
    } else {
      tree[name] =
        fs.statSync(path).mode & 0o100
          ? { executable: read(root, name, 'latin1') }
          : read(root, name, 'latin1')
    }
  }
  return tree
}

/** Like spawnSync. The runner starts the program, unless it is busy with a run that this test's server is answering. */
export function runProgram(program, args, ownOptions) {
  const { runner } = globalThis
  const options = { env: ENV, maxBuffer: Infinity, ...DEADLINE, ...ownOptions }
  return runner.isBusy ? spawnSync(program, args, options) : runner.ask({ program, args, options })
}

export function gitBytes(cwd, ...args) {
  const settings = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'protocol.file.allow=always',
    // Otherwise each commit starts a second git, which may outlive the test.
    '-c',
    'maintenance.auto=false',
  ]
  const { status, stdout, stderr, error } = runProgram('git', [...settings, ...args], { cwd })
  if (status === 0) return Buffer.from(stdout)
  throw new Error(`git ${args.join(' ')} failed: ${error ?? Buffer.from(stderr)}`)
}

export function git(cwd, ...args) {
  return gitBytes(cwd, ...args)
    .toString()
    .trimEnd()
}

export function commit(root, files = {}, message = 'Change') {
  git(write(root, files), 'add', '-A')
  const summary = git(root, '-c', 'core.abbrev=no', 'commit', '--allow-empty', '-m', message)
  return /^\[.*? ([0-9a-f]{40,64})\] /m.exec(summary)[1]
}

const emptyRepositories = new Map()

export function repository(files, ...initFlags) {
  // Copying an empty repository is quicker than starting git, and quicker still without the sample hooks.
  const key = initFlags.join(' ')
  if (!emptyRepositories.has(key)) {
    emptyRepositories.set(key, folder())
    git(emptyRepositories.get(key), 'init', '-q', '-b', 'main', '--template=', ...initFlags)
  }
  const root = folder()
  fs.cpSync(emptyRepositories.get(key), root, { recursive: true })
  commit(root, files, 'Base')
  return root
}

export function tool(cwd, name, args, input) {
  const { status, stdout, stderr } = runProgram(name, args, { cwd, input, encoding: 'latin1' })
  return { code: status, stdout, stderr }
}

const PROBES = {
  hg: ['--version'],
  patch: ['--version'],
  diff: ['--version'],
  quilt: ['--version'],
  guards: ['--list'],
  man: ['-w'],
  'dpkg-source': ['--version'],
}

/**
 * Returns `describe` if these programs are installed, and otherwise `describe.skip`. CI sets QGATE_REQUIRE_PEERS to
 * forbid that.
 */
export function describeWith(...names) {
  const present = names.every((name) => {
    const { code, stdout } = tool(scratch, name, PROBES[name], '')
    return code === 0 && (!['patch', 'diff'].includes(name) || stdout.includes('GNU'))
  })
  if (!present && process.env.QGATE_REQUIRE_PEERS) throw new Error(`These tests need ${names.join(' and ')}.`)
  return present && isPosix ? describe : describe.skip
}

export const testPosix = isPosix ? test : test.skip
