// Serves git repositories over HTTP on loopback, for the tests and the benchmark. Each message starts one server.
import { spawn } from 'node:child_process'
import { appendFileSync } from 'node:fs'
import http from 'node:http'
import https from 'node:https'
import { buffer } from 'node:stream/consumers'
import { gunzipSync } from 'node:zlib'

/**
 * The options of a server:
 * - `repositories`: folders by OWNER/NAME.
 * - `log`: a file that gets one line of JSON for each request.
 * - `token`: every request must have it.
 * - `filters: false`: it cannot leave files out.
 * - `oldProtocol`: it speaks only version 0, and sends only what a ref points to.
 * - `redirects`: URLs of repositories by OWNER/NAME.
 * - `faults`: what happens to the first packs that it sends: 'drop', 'stall', an HTTP status, or null for nothing.
 *   With 'cut', the answer ends properly, but before the pack.
 * - `tls`: `{ key, cert }`, to serve https.
 */
process.on('message', (options) => {
  const state = { ...options, capabilities: new Map() }
  // A client that goes away in the middle of a request must not end this process, which all servers share.
  const handle = (request, response) =>
    answer(state, request, response).catch((error) => {
      if (error.code !== 'ECONNRESET') throw error
    })
  const server = options.tls ? https.createServer(options.tls, handle) : http.createServer(handle)
  // On a busy machine, git could otherwise send a request just as the server closes the idle connection.
  server.keepAliveTimeout = 0
  server.listen(0, '127.0.0.1', () => {
    process.send(`${options.tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}`)
  })
})
process.on('disconnect', () => process.exit())

async function answer(options, request, response) {
  const { method, url, headers } = request
  const sent = await buffer(request)
  const input = headers['content-encoding'] === 'gzip' ? gunzipSync(sent) : sent
  const fault = input.includes('want ') ? options.faults?.shift() : undefined
  const reply = typeof fault === 'number' ? { status: fault } : replyTo(options, request, input)

  response.writeHead(reply.status, reply.headers)
  let bytes = 0
  const staysOpen = fault === 'drop' || fault === 'stall'
  if (fault === 'cut') {
    const whole = await buffer(reply.body)
    response.write(whole.subarray(0, whole.indexOf('000dpackfile')))
  } else if (staysOpen) {
    const whole = await buffer(reply.body)
    response.write(whole.subarray(0, whole.length >> 1), () => fault === 'drop' && response.destroy())
  } else {
    for await (const chunk of reply.body ?? []) {
      bytes += chunk.length
      response.write(chunk)
    }
  }
  appendFileSync(options.log, `${JSON.stringify({ method, path: url, headers, bytes })}\n`)
  if (!staysOpen) response.end()
}

function replyTo(options, { url, headers }, input) {
  const [, name, service] = /^\/(.*?)(?:\.git)?\/(info\/refs\?.*|git-upload-pack)$/.exec(url) ?? []
  if (options.redirects?.[name]) {
    return { status: 301, headers: { location: `${options.redirects[name]}/${service}` } }
  }
  if (options.token && headers.authorization !== `Basic ${btoa(`x-access-token:${options.token}`)}`) {
    return { status: 401, headers: { 'www-authenticate': 'Basic realm="git"' } }
  }
  if (!options.repositories[name]) return { status: 404 }

  const isListing = service !== 'git-upload-pack'
  const protocol = options.oldProtocol ? '' : (headers['git-protocol'] ?? '')
  const type = `application/x-git-upload-pack-${isListing ? 'advertisement' : 'result'}`
  const ask = () => uploadPack(options, name, protocol, isListing, input)
  async function* body() {
    if (isListing) yield Buffer.from('001e# service=git-upload-pack\n0000')
    if (!isListing || protocol !== 'version=2') return yield* ask()
    // In version 2, git's first answer lists only what it can do. That never changes, so git is asked once.
    if (!options.capabilities.has(name)) options.capabilities.set(name, buffer(ask()))
    yield await options.capabilities.get(name)
  }
  return { status: 200, headers: { 'content-type': type }, body: body() }
}

function uploadPack({ repositories, filters = true }, name, protocol, isListing, input) {
  const flags = ['--stateless-rpc', ...(isListing ? ['--advertise-refs'] : [])]
  const git = spawn(
    'git',
    ['-c', `uploadpack.allowFilter=${filters}`, 'upload-pack', ...flags, repositories[name]],
    {
      env: { ...process.env, GIT_PROTOCOL: protocol },
      stdio: ['pipe', 'pipe', 'ignore'],
    },
  )
  git.stdin.on('error', () => {}).end(input)
  return git.stdout
}
