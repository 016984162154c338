// Runs git. No other file starts a git process, so the environment and the handling of errors are the same everywhere.
import {
  spawn,
  spawnSync,
  type ChildProcessWithoutNullStreams,
  type SpawnOptionsWithoutStdio,
} from 'node:child_process'
import { dirname } from 'node:path'
import { codeOf, QgateError } from '../errors.js'
import { printable, shorten } from '../text/words.js'
import type { WorkTree } from '../workspace/work-tree.js'
import { credentials, isInJobWorkspace, withoutToken, type Setting } from './job.js'

/** Environment variables. An undefined value removes the variable. */
export type Environment = Record<string, string | undefined>

export interface GitResult {
  ok: boolean
  stdout: Buffer
  stderr: string
}

interface GitOptions {
  environment?: Environment
  settings?: readonly Setting[]
  /** Makes `bytes`, `text`, `fields` and `fetchBlobs` send the job's token. In a partial clone, each may fetch. */
  needsToken?: boolean
  /** How many bytes a command may print, and the error message if it prints more. */
  limit?: { bytes: number; message: string }
}

// These variables are not passed on. A git hook or alias sets them for its own repository, but the source may be in
// another.
const CALLERS_REPOSITORY = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|\w+_PATHSPECS)$/
// These are not passed on either, since they would override the flags of a diff.
const CALLERS_DIFF_SETTINGS = /^GIT_(DIFF_OPTS|EXTERNAL_DIFF)$/
// The second variable is for releases of git that do not know the first.
const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' }

export const STALL_SECONDS = 60
export const GIVE_UP_WHEN_STALLED: Setting[] = [
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', String(STALL_SECONDS)],
]
/** The arguments for a fetch that stores objects and changes nothing else. */
export const FETCH = [
  'fetch',
  '--no-tags',
  '--no-recurse-submodules',
  '--no-auto-gc',
  '--no-write-fetch-head',
]

/**
 * Runs git at the top of a work tree. A name from a queue must go on standard input, where it cannot pass for an
 * option.
 *
 * `bytes`, `text` and `fields` throw if git fails. `attempt` returns undefined instead, and `run` returns the whole
 * result.
 */
export class Git {
  constructor(
    private readonly workTree: WorkTree,
    private readonly options: GitOptions = {},
  ) {}

  withEnvironment(environment: Environment): Git {
    return this.with({ environment: { ...this.options.environment, ...environment } })
  }

  /** Returns a git that overrides the user's config. The settings go on the command line, so must hold no secret. */
  withSettings(settings: readonly Setting[]): Git {
    return this.with({ settings: [...(this.options.settings ?? []), ...settings] })
  }

  /** Returns a git that uses another index file. */
  withIndex(file: string): Git {
    return this.withEnvironment({ GIT_INDEX_FILE: file })
  }

  /** Returns a git whose commands are stopped, with the error `message`, if they print more than `bytes`. */
  withOutputLimit(bytes: number, message: string): Git {
    return this.with({ limit: { bytes, message } })
  }

  /** Returns a git that fetches nothing, even in a partial clone. */
  offline(): Git {
    return this.withEnvironment(OFFLINE)
  }

  bytes(args: readonly string[], input?: string | Buffer): Buffer {
    return (this.options.needsToken ? this.online(credentials()) : this).output(args, input)
  }

  text(args: readonly string[], input?: string | Buffer): string {
    return this.bytes(args, input).toString().replace(/\n$/, '')
  }

  /** Runs a command that has the flag `-z`, and returns the NUL-separated fields of its output. */
  fields(args: readonly string[], input?: string): string[] {
    return this.bytes(args, input).toString().split('\0').slice(0, -1)
  }

  /** Returns the output, or undefined if the command fails. A partial clone fetches nothing for it. */
  attempt(args: readonly string[]): string | undefined {
    const { ok, stdout } = this.offline().run(args)
    return ok ? stdout.toString().replace(/\n$/, '') : undefined
  }

  fetch(args: readonly string[]): void {
    this.online(credentials()).output([...FETCH, '--quiet', ...args])
  }

  /** Fetches files as a partial clone would by itself, but many at once. */
  fetchBlobs(remote: string, ids: readonly string[]): void {
    // Negotiation is off, because a server that learns that we have a commit assumes that we have its files too.
    const settings: Setting[] = [
      ['fetch.negotiationAlgorithm', 'noop'],
      ...(this.options.needsToken ? credentials() : []),
    ]
    this.online(settings).output([...FETCH, '--quiet', '--filter=blob:none', '--stdin', remote], asLines(ids))
  }

  /** Returns the ids of the refs, by name. A ref that the remote lacks is left out. */
  remoteRefs(remote: string, refs: readonly string[]): Map<string, string> {
    return parseRefs(this.online(credentials()).output(['ls-remote', remote, ...refs]))
  }

  /** Leaves a failed command to the caller. It throws only if git is not installed, or prints more than the limit. */
  run(args: readonly string[], input?: string | Buffer, timeoutMs?: number): GitResult {
    const { limit } = this.options
    const { error, status, stdout, stderr } = spawnSync('git', this.commandLine(args), {
      ...this.spawnOptions(),
      input,
      maxBuffer: limit?.bytes ?? Infinity,
      timeout: timeoutMs,
    })
    if (codeOf(error) === 'ENOENT') {
      throw new QgateError('git was not found. Install it, or put it on the PATH.', undefined, {
        cause: error,
      })
    }
    if (limit && codeOf(error) === 'ENOBUFS') throw new QgateError(limit.message, undefined, { cause: error })
    const whyNoStatus = status === null ? (error?.message ?? 'it was stopped') : ''
    return { ok: status === 0, stdout, stderr: stderr?.toString() || whyNoStatus }
  }

  /** Starts a command, for a caller that watches it while it runs. */
  start(args: readonly string[]): ChildProcessWithoutNullStreams {
    return spawn('git', this.commandLine(args), this.spawnOptions())
  }

  private with(options: GitOptions): Git {
    return new Git(this.workTree, { ...this.options, ...options })
  }

  private online(settings: readonly Setting[]): Git {
    return this.withEnvironment(settingsAsEnvironment([...GIVE_UP_WHEN_STALLED, ...settings]))
  }

  private output(args: readonly string[], input?: string | Buffer): Buffer {
    const { ok, stdout, stderr } = this.run(args, input)
    if (ok) return stdout
    throw new QgateError(`git ${args[0]} failed: ${safeToShow(stderr) || 'it gave no reason'}`)
  }

  private commandLine(args: readonly string[]): string[] {
    const settings = (this.options.settings ?? []).flatMap(([key, value]) => ['-c', `${key}=${value}`])
    return ['-C', this.workTree.top, ...settings, ...args]
  }

  private spawnOptions(): SpawnOptionsWithoutStdio {
    const { top, gitDir } = this.workTree
    // git refuses a repository of another owner only if it had to search for it, so the job's own is named outright.
    // "-c safe.directory" would be simpler, but many releases of git ignore it.
    const trusted = isInJobWorkspace(top) ? { GIT_DIR: gitDir, GIT_WORK_TREE: top } : {}
    return {
      // Windows looks for a program in the current folder first, and that may be an untrusted checkout.
      cwd: dirname(process.execPath),
      env: { ...baseEnvironment(), ...trusted, ...this.options.environment },
      windowsHide: true,
      // In a process group of its own, git finishes its step when qgate's group is killed, and leaves no lock behind.
      detached: process.platform !== 'win32',
    }
  }
}

function baseEnvironment(): Environment {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !CALLERS_REPOSITORY.test(name) && !CALLERS_DIFF_SETTINGS.test(name),
  )
  return {
    ...Object.fromEntries(inherited),
    GIT_TERMINAL_PROMPT: '0',
    GIT_OPTIONAL_LOCKS: '0',
  }
}

/**
 * Turns settings into environment variables, so that a token appears in no command line and no file. They are added
 * after the first `kept` settings that the environment already has.
 */
export function settingsAsEnvironment(
  settings: readonly Setting[],
  kept = Number(process.env.GIT_CONFIG_COUNT ?? 0),
): Environment {
  const environment: Environment = { GIT_CONFIG_COUNT: String(kept + settings.length) }
  for (const [at, [key, value]] of settings.entries()) {
    environment[`GIT_CONFIG_KEY_${kept + at}`] = key
    environment[`GIT_CONFIG_VALUE_${kept + at}`] = value
  }
  return environment
}

/** Turns git's error output into one line, without the job's token and without any password in a URL. */
export function safeToShow(stderr: string): string {
  const line = withoutToken(stderr)
    .trim()
    .replace(/\s*\n\s*/g, ' ')
    .replace(/\/\/[^/\s]*@/g, '//')
  return printable(shorten(line, 1000))
}

/** Parses the output of `git ls-remote` into ids by ref name. */
export function parseRefs(output: Buffer): Map<string, string> {
  const rows = output.toString().matchAll(/^([0-9a-f]+)\t(.*)$/gm)
  return new Map([...rows].map(([, id, ref]) => [ref!, id!]))
}

/** Returns the settings from all of git's config files, in the order in which git reads them. */
export function readGitConfig(git: Git): Setting[] {
  return parseGitConfig(git.bytes(['config', '--list', '-z']))
}

/** Parses the output of `git config --list -z`. */
export function parseGitConfig(output: Buffer): Setting[] {
  const rows = output.toString().split('\0').slice(0, -1)
  return rows.map((row) => {
    const end = row.indexOf('\n')
    // A key without a value is true.
    return end < 0 ? [row, 'true'] : [row.slice(0, end), row.slice(end + 1)]
  })
}

/** Quotes a path for a list that git reads, so that a newline or a separator in the path does not end it. */
export function quotedPath(path: string): string {
  return `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`
}

export function nulSeparated(items: Iterable<string>): string {
  return [...items].map((item) => `${item}\0`).join('')
}

export function asLines(items: readonly string[]): string {
  return items.map((item) => `${item}\n`).join('')
}
