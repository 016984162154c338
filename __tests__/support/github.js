// A stand-in for GitHub, for the tests of the comment and of fetching with the job's token.
import { spawnSync } from 'node:child_process'
import { createServer } from 'node:http'
import { DEADLINE, ENV } from './folders.js'

export const BOT = 'github-actions[bot]'

const servers = []
afterAll(() => Promise.all(servers.map((server) => new Promise((resolve) => server.close(resolve)))))

/**
 * A stand-in for GitHub's REST API on loopback, under a path prefix as on Enterprise Server.
 * `faults` are answers given in place of the real ones: `{ method, status, headers, message, times }`.
 * With `stored`, the request has its effect all the same.
 * `git` is a private repository to serve as team/queue: `{ root, token }`.
 */
export async function startGitHub({ comments = [], faults = [], user, git } = {}) {
  const requests = []
  const answer = (method, url, body) => {
    const fault = faults.find((each) => each.method === method && (each.times ?? Infinity) > 0)
    if (!fault) return act(method, url, body)
    if (fault.times) fault.times--
    if (fault.stored) act(method, url, body)
    return [fault.status, { message: fault.message ?? 'No' }, fault.headers]
  }
  const act = (method, url, body) => {
    const route = `${method} ${url.pathname.replace('/api/v3', '')}`
    if (route === 'GET /user') {
      return user ? [200, { login: user }] : [403, { message: 'Resource not accessible by integration' }]
    }
    if (route === 'POST /api/graphql') return [200, { data: { viewer: { login: BOT } } }]
    if (body?.length > 65_536) return [422, { message: 'Body is too long (maximum is 65536 characters)' }]
    if (route === 'GET /repos/team/queue/issues/7/comments') {
      const [page, size] = [
        Number(url.searchParams.get('page') ?? 1),
        Number(url.searchParams.get('per_page') ?? 30),
      ]
      url.searchParams.set('page', page + 1)
      return [
        200,
        comments.slice((page - 1) * size, page * size),
        page * size < comments.length ? { link: `<${url}>; rel="next"` } : {},
      ]
    }
    if (route === 'POST /repos/team/queue/issues/7/comments') {
      comments.push({ id: comments.length + 1000, body, user: { login: user ?? BOT } })
      return [201, comments.at(-1)]
    }
    const comment = comments.find(({ id }) => route === `${method} /repos/team/queue/issues/comments/${id}`)
    if (!comment) return [404, { message: 'Not Found' }]
    if (method === 'DELETE') comments.splice(comments.indexOf(comment), 1)
    return [200, Object.assign(comment, { body })]
  }
  const server = createServer(async (request, response) => {
    const sent = Buffer.concat(await request.toArray())
    requests.push({ method: request.method, path: request.url, authorization: request.headers.authorization })
    if (git && request.url.startsWith('/team/queue/')) return serveGit(git, request, sent, response)
    const [status, json, headers] = answer(
      request.method,
      new URL(request.url, origin),
      sent.length > 0 ? JSON.parse(sent).body : undefined,
    )
    response
      .writeHead(status, { 'content-type': 'application/json', connection: 'close', ...headers })
      .end(JSON.stringify(json))
  })
  await new Promise((resolve) => servers.push(server.listen(0, '127.0.0.1', resolve)))
  const origin = `http://127.0.0.1:${server.address().port}`
  return {
    comments,
    requests,
    origin,
    env: { GITHUB_API_URL: `${origin}/api/v3`, GITHUB_SERVER_URL: origin, GITHUB_REPOSITORY: 'team/queue' },
  }
}

function serveGit({ root, token }, { method, url, headers }, input, response) {
  if (headers.authorization !== `Basic ${btoa(`x-access-token:${token}`)}`) {
    return response.writeHead(401, { connection: 'close' }).end()
  }
  const [path, query = ''] = url.replace('/team/queue', '/.git').split('?')
  const { stdout } = spawnSync('git', ['-c', 'uploadpack.allowFilter=true', 'http-backend'], {
    input,
    ...DEADLINE,
    env: {
      ...ENV,
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: headers['git-protocol'],
      PATH_INFO: path,
      QUERY_STRING: query,
      REQUEST_METHOD: method,
      CONTENT_TYPE: headers['content-type'],
      HTTP_CONTENT_ENCODING: headers['content-encoding'],
    },
  })
  const type = /^Content-Type: (.*)/m.exec(stdout.toString('latin1'))[1]
  response
    .writeHead(200, { 'content-type': type, connection: 'close' })
    .end(stdout.subarray(stdout.indexOf('\r\n\r\n') + 4))
}
