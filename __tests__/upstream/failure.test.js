import { causeOfFailure } from '../../src/upstream/failure.js'

const httpError = (status, name = 'up/stream') =>
  `fatal: unable to access 'https://example.invalid/${name}/': The requested URL returned error: ${status}\n`

test.each([
  [301, 'redirect'],
  [401, 'private'],
  [403, 'private'],
  [404, 'absent'],
  [429, 'dropped'],
  [503, 'dropped'],
])('HTTP status %i is the cause %s', (status, cause) => {
  expect(causeOfFailure(httpError(status))).toBe(cause)
})

test('a count of missing bytes is never taken for an HTTP status', () => {
  const causes = Array.from({ length: 5000 }, (_, bytes) =>
    causeOfFailure(`error: ${bytes} bytes of body are still expected\nfatal: early EOF\n`),
  )
  expect(new Set(causes)).toEqual(new Set(['dropped']))
})

test.each(['up/certificates', 'up/ETIMEDOUT'])('the name of the repository %s is not a cause', (name) => {
  expect(causeOfFailure(httpError(503, name))).toBe('dropped')
})
