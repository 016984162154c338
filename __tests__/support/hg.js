// Runs Mercurial's commands through its command server, since starting it takes far longer than any of them.
import { spawn } from 'node:child_process'
import { ENV, folder } from './folders.js'

const servers = []
afterAll(() => servers.forEach((server) => server.kill('SIGKILL')))

/** Returns a function `hg(cwd, args)`, with the mq extension on. The server caches no repository between commands. */
export async function startHg() {
  const flags = ['--config', 'extensions.mq=', 'serve', '--cmdserver', 'pipe']
  const server = spawn('hg', flags, { cwd: folder(), env: ENV, stdio: ['pipe', 'pipe', 'ignore'] })
  servers.push(server)
  const messages = messagesOf(server.stdout)
  await messages.next()
  return async (cwd, args) => {
    const line = Buffer.from(['--cwd', cwd, ...args].join('\0'))
    const length = Buffer.alloc(4)
    length.writeUInt32BE(line.length)
    server.stdin.write(Buffer.concat([Buffer.from('runcommand\n'), length, line]))
    for (let stdout = ''; ;) {
      const [channel, data] = (await messages.next()).value
      if (channel === 'r') return { code: data.readInt32BE(), stdout }
      if (channel === 'o') stdout += data.toString('latin1')
    }
  }
}

/** Splits the server's output into messages. Each is a letter for its channel, a length in four bytes, and the data. */
async function* messagesOf(stream) {
  let bytes = Buffer.alloc(0)
  for await (const chunk of stream) {
    bytes = Buffer.concat([bytes, chunk])
    for (
      let end;
      bytes.length >= 5 && bytes.length >= (end = 5 + bytes.readUInt32BE(1));
      bytes = bytes.subarray(end)
    ) {
      yield [bytes.toString('latin1', 0, 1), bytes.subarray(5, end)]
    }
  }
}
