// Git servers on loopback. They run in a process of their own, so they answer while a test waits for qgate.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { ENV, folder, PROJECT, read } from './folders.js'

let host
afterAll(async () => {
  if (host?.kill()) await once(host, 'exit')
})

/**
 * Serves `repositories`, which maps OWNER/NAME to a folder. git-server-process.js describes the other options.
 * Pass `env` to qgate: it makes this the GitHub server, and gives the command a cache of its own.
 */
export async function startGitServer(repositories, options = {}) {
  host ??= fork(join(PROJECT, '__tests__/support/git-server-process.js'), { env: ENV, execArgv: [] })
  const logs = folder({ requests: '' })
  host.send({ repositories, ...options, log: join(logs, 'requests') })
  const [origin] = await once(host, 'message')
  return {
    origin,
    host: new URL(origin).host,
    env: { GITHUB_SERVER_URL: origin, XDG_CACHE_HOME: folder() },
    /** Each is `{ method, path, headers, bytes }`. */
    requests: () => read(logs, 'requests').split('\n').filter(Boolean).map(JSON.parse),
  }
}
