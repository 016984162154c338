import { createServer } from 'node:http'

export const BOT = 'github-actions[bot]'

/**
 * A stand-in for GitHub's REST API on loopback, under a path prefix as on Enterprise Server.
 * `faults` are answers given in place of the real ones: `{ method, status, headers, message, times }`.
 */
export async function startGitHub({ comments = [], faults = [], user } = {}) {
  const requests = []
  const answer = (method, url, body) => {
    const fault = faults.find((each) => each.method === method && (each.times ?? Infinity) > 0)
    if (fault) {
      if (fault.times) fault.times--
      return [fault.status, { message: fault.message ?? 'No' }, fault.headers]
    }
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
    const comment = comments.find(({ id }) => route === `PATCH /repos/team/queue/issues/comments/${id}`)
    return comment ? [200, Object.assign(comment, { body })] : [404, { message: 'Not Found' }]
  }
  const server = createServer(async (request, response) => {
    const text = Buffer.concat(await request.toArray()).toString()
    requests.push({ method: request.method, path: request.url, authorization: request.headers.authorization })
    const [status, json, headers] = answer(
      request.method,
      new URL(request.url, origin),
      text ? JSON.parse(text).body : undefined,
    )
    response
      .writeHead(status, { 'content-type': 'application/json', connection: 'close', ...headers })
      .end(JSON.stringify(json))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve).unref())
  const origin = `http://127.0.0.1:${server.address().port}`
  return {
    comments,
    requests,
    origin,
    env: { GITHUB_API_URL: `${origin}/api/v3`, GITHUB_SERVER_URL: origin, GITHUB_REPOSITORY: 'team/queue' },
  }
}
