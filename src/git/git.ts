import { spawnSync } from 'node:child_process'
import { dirname } from 'node:path'
import { codeOf, QgateError } from '../errors.js'
import { printable, shorten } from '../text/words.js'

// A hook or an alias sets these for its own repository, and the source may lie in another.
const OF_THE_CALLER = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|\w+_PATHSPECS)$/

export function gitEnvironment(): Record<string, string> {
  const inherited = Object.entries(process.env as Record<string, string>).filter(
    ([name]) => !OF_THE_CALLER.test(name),
  )
  return {
    ...Object.fromEntries(inherited),
    GIT_TERMINAL_PROMPT: '0',
    GIT_OPTIONAL_LOCKS: '0',
    // Otherwise glibc hands memory back to the kernel after every object, and asks for it again.
    MALLOC_TOP_PAD_: '16000000',
  }
}

// A kill of qgate's group then lets git finish its step, and leaves no lock or half a file behind.
const OWN_PROCESS_GROUP = { detached: process.platform !== 'win32' }

/** Runs git in one folder. Names from a queue reach it on standard input only, so none can be an option. */
export class Git {
  constructor(readonly folder: string) {}

  bytes(args: readonly string[], input?: string | Buffer): Buffer {
    const { ok, stdout, stderr } = this.spawn(args, input)
    if (!ok) throw gitFailure(args[0]!, stderr)
    return stdout
  }

  text(args: readonly string[], input?: string | Buffer): string {
    return this.bytes(args, input).toString().replace(/\n$/, '')
  }

  /** The fields of output that was asked for with `-z`. */
  fields(args: readonly string[], input?: string): string[] {
    return this.bytes(args, input).toString().split('\0').slice(0, -1)
  }

  /** Undefined if git says no. */
  attempt(args: readonly string[]): string | undefined {
    const { ok, stdout } = this.spawn(args)
    return ok ? stdout.toString().replace(/\n$/, '') : undefined
  }

  private spawn(
    args: readonly string[],
    input?: string | Buffer,
  ): { ok: boolean; stdout: Buffer; stderr: string } {
    const { error, status, stdout, stderr } = spawnSync('git', ['-C', this.folder, ...args], {
      // Windows looks for a program in the current folder first, and that may be a stranger's checkout.
      cwd: dirname(process.execPath),
      env: gitEnvironment(),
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

export function gitFailure(command: string, stderr: string): QgateError {
  const said = stderr
    .trim()
    .replace(/\s*\n\s*/g, ' ')
    .replace(/\/\/[^/\s]*@/g, '//')
  return new QgateError(`git ${command} failed: ${printable(shorten(said, 1000))}`)
}

export function nulSeparated(items: Iterable<string>): string {
  return [...items].map((item) => `${item}\0`).join('')
}
