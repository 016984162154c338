import type * as ChildProcess from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { codeOf, QgateError } from '../errors.js'
import { printable, shorten } from '../text/words.js'
import type { WorkTree } from '../workspace/work-tree.js'
import { credentials, isJobsOwn, withoutToken, type Setting } from './job.js'

type Environment = Record<string, string>

// A hook or an alias sets these for its own repository, and the source may lie in another.
const OF_THE_CALLER = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|\w+_PATHSPECS)$/
// The second is for releases of git that do not know the first.
const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' }
const GIVE_UP_WHEN_STALLED: Setting[] = [
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '60'],
]
/** It gets objects, and moves no ref. */
const FETCH = [
  'fetch',
  '--quiet',
  '--no-tags',
  '--no-recurse-submodules',
  '--no-auto-gc',
  '--no-write-fetch-head',
]

// A kill of qgate's group then lets git finish its step, and leaves no lock or half a file behind.
const OWN_PROCESS_GROUP = { detached: process.platform !== 'win32' }

/** Runs git at the top of a work tree. Names from a queue reach it on standard input only, so none can be an option. */
export class Git {
  /** In a partial clone any step may fetch. With `needsToken`, it does so with the job's. */
  constructor(
    private readonly workTree: WorkTree,
    private readonly needsToken: boolean,
    private readonly always: Environment = {},
  ) {}

  /** The same, but staging into another index file. */
  withIndex(file: string): Git {
    return new Git(this.workTree, this.needsToken, { GIT_INDEX_FILE: file })
  }

  bytes(args: readonly string[], input?: string | Buffer): Buffer {
    return this.output(args, input, this.needsToken ? online(credentials()) : {})
  }

  text(args: readonly string[], input?: string | Buffer): string {
    return this.bytes(args, input).toString().replace(/\n$/, '')
  }

  /** The fields of output that was asked for with `-z`. */
  fields(args: readonly string[], input?: string): string[] {
    return this.bytes(args, input).toString().split('\0').slice(0, -1)
  }

  /** Undefined if git says no. It fetches nothing. */
  attempt(args: readonly string[]): string | undefined {
    const { ok, stdout } = this.spawn(args, undefined, OFFLINE)
    return ok ? stdout.toString().replace(/\n$/, '') : undefined
  }

  fetch(args: readonly string[]): void {
    this.output([...FETCH, ...args], undefined, online(credentials()))
  }

  /** As a partial clone would by itself, but many at once. */
  fetchBlobs(remote: string, ids: readonly string[]): void {
    // A server takes the files of any commit that it is told of for present.
    const settings: Setting[] = [
      ['fetch.negotiationAlgorithm', 'noop'],
      ...(this.needsToken ? credentials() : []),
    ]
    this.output([...FETCH, '--filter=blob:none', '--stdin', remote], asLines(ids), online(settings))
  }

  /** The ids of those of the refs that the remote has. */
  remoteRefs(remote: string, refs: readonly string[]): Map<string, string> {
    const rows = this.output(['ls-remote', remote, ...refs], undefined, online(credentials())).toString()
    return new Map([...rows.matchAll(/^(\w+)\t(.*)$/gm)].map(([, id, ref]) => [ref!, id!]))
  }

  private output(args: readonly string[], input: string | Buffer | undefined, env: Environment): Buffer {
    const { ok, stdout, stderr } = this.spawn(args, input, env)
    if (ok) return stdout
    const said = withoutToken(stderr)
      .trim()
      .replace(/\s*\n\s*/g, ' ')
      .replace(/\/\/[^/\s]*@/g, '//')
    throw new QgateError(`git ${args[0]} failed: ${printable(shorten(said, 1000))}`)
  }

  private spawn(
    args: readonly string[],
    input: string | Buffer | undefined,
    env: Environment,
  ): { ok: boolean; stdout: Buffer; stderr: string } {
    // Most runs need no git, and would wait for this module.
    const { spawnSync } = createRequire(process.execPath)('node:child_process') as typeof ChildProcess
    const { top, gitDir } = this.workTree
    // git checks the owner only of a repository that it had to find. Many releases ignore "-c safe.directory".
    const trusted = isJobsOwn(top) ? { GIT_DIR: gitDir, GIT_WORK_TREE: top } : {}
    const { error, status, stdout, stderr } = spawnSync('git', ['-C', top, ...args], {
      // Windows looks for a program in the current folder first, and that may be a stranger's checkout.
      cwd: dirname(process.execPath),
      env: { ...environment(), ...trusted, ...this.always, ...env },
      input,
      maxBuffer: Infinity,
      windowsHide: true,
      ...OWN_PROCESS_GROUP,
    })
    if (codeOf(error) === 'ENOENT') {
      throw new QgateError('git was not found. Install it, or put it on the PATH.')
    }
    return { ok: status === 0, stdout, stderr: stderr?.toString() || (error?.message ?? 'it was stopped') }
  }
}

function environment(): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THE_CALLER.test(name))),
    GIT_TERMINAL_PROMPT: '0',
    GIT_OPTIONAL_LOCKS: '0',
    // Otherwise glibc hands memory back to the kernel after every object, and asks for it again.
    MALLOC_TOP_PAD_: '16000000',
  }
}

/** Through the environment, the token is in no command line and no file. */
function online(settings: readonly Setting[]): Environment {
  const env: Environment = {}
  let count = Number(process.env.GIT_CONFIG_COUNT ?? 0)
  for (const [key, value] of [...GIVE_UP_WHEN_STALLED, ...settings]) {
    env[`GIT_CONFIG_KEY_${count}`] = key
    env[`GIT_CONFIG_VALUE_${count}`] = value
    env.GIT_CONFIG_COUNT = String(++count)
  }
  return env
}

export function nulSeparated(items: Iterable<string>): string {
  return [...items].map((item) => `${item}\0`).join('')
}

export function asLines(ids: readonly string[]): string {
  return ids.map((id) => `${id}\n`).join('')
}
