// Runs a git command that talks to a server, reports its progress, and stops it if it falls silent.
import type { ChildProcess } from 'node:child_process'
import { codeOf, QgateError } from '../errors.js'
import { STALL_SECONDS, type Git, type GitResult } from '../git/git.js'

/** As in "Receiving objects:  45% (90/200), 1.20 MiB | 2.00 MiB/s". */
const RECEIVING = /^Receiving objects: +(\d+%)[^,]*(?:, ([\d.]+ \w+) \|)?/
const PROGRESS_LINE = /^(remote: )?(\w+ (objects|deltas|sources)|Total |Checking connectivity|From )/
/** The server decides how much git prints, so both streams have a limit. */
const MOST_OUTPUT_BYTES = 256 * 1024 * 1024
const MOST_MESSAGE_LENGTH = 10_000

/**
 * Returns how long git may stay silent. git gives up on a stalled HTTP transfer by itself, with a better message. This
 * longer limit covers the other cases: ssh, and a connection that is never established.
 */
function silenceLimitMs(): number {
  return 1000 * (1.5 * (Number(process.env.GIT_HTTP_LOW_SPEED_TIME) || STALL_SECONDS) + 5)
}

/**
 * Runs the command, and passes its progress to `onProgress`. The progress lines are left out of the result's `stderr`.
 */
export function runWatched(
  git: Git,
  args: readonly string[],
  input: string,
  onProgress: (text: string) => void,
): Promise<GitResult> {
  return new Promise((resolve, reject) => {
    const child = git.start(args)
    const chunks: Buffer[] = []
    let [size, messages, unfinishedLine] = [0, '', '']
    const finish = (ok: boolean, stderr: string): void => {
      clearTimeout(silence)
      resolve({ ok, stdout: Buffer.concat(chunks), stderr })
    }
    const giveUp = (why: string): void => {
      stop(child)
      finish(false, why)
    }
    const silence = setTimeout(() => giveUp('The connection timed out.'), silenceLimitMs())

    child.stdout.on('data', (chunk: Buffer) => {
      silence.refresh()
      chunks.push(chunk)
      if ((size += chunk.length) > MOST_OUTPUT_BYTES) giveUp('The list of refs is too long.')
    })
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      silence.refresh()
      const lines = (unfinishedLine + text).split(/[\r\n]/)
      unfinishedLine = lines.pop()!.slice(0, MOST_MESSAGE_LENGTH)
      for (const line of lines) {
        const [, percent, received] = RECEIVING.exec(line) ?? []
        if (percent) onProgress(received ? `${percent}, ${received}` : percent)
        if (!PROGRESS_LINE.test(line)) messages = `${messages}${line}\n`.slice(-MOST_MESSAGE_LENGTH)
      }
    })
    child.on('error', (error) => {
      clearTimeout(silence)
      const notFound =
        'Fetching the upstream needs git, which was not found. Install it, or put it on the PATH.'
      reject(codeOf(error) === 'ENOENT' ? new QgateError(notFound, undefined, { cause: error }) : error)
    })
    child.on('close', (code) => finish(code === 0, messages + unfinishedLine))
    // If git ends before it has read its input, its exit code tells why.
    child.stdin.on('error', () => undefined).end(input)
  })
}

/** Ends git and, except on Windows, its process group, which has the helper that holds the connection. */
function stop(child: ChildProcess): void {
  try {
    if (process.platform === 'win32') child.kill()
    else process.kill(-child.pid!, 'SIGTERM')
  } catch (error) {
    if (codeOf(error) !== 'ESRCH') throw error
  }
  child.stdout?.destroy()
  child.stderr?.destroy()
}
