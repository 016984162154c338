import { causeOfFailure, FetchError } from '../../src/upstream/failure.js'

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

test.each([
  ["fatal: expected 'packfile'", 'dropped'],
  ['fatal: error processing shallow info: 4', 'dropped'],
  ['fatal: protocol error: bad pack header', 'dropped'],
  ['fatal: unable to write request to remote: Broken pipe', 'dropped'],
  [
    'error: 9 bytes of body are still expected\nfatal: invalid ls-refs response: refs/tags/certificate',
    'dropped',
  ],
  ["fatal: unable to create '/cache/certificates/x': No space left on device\nfatal: early EOF", 'disk'],
  ["fatal: '/clones/timed' does not appear to be a git repository", 'absent'],
])('%j is the cause %s', (stderr, cause) => {
  expect(causeOfFailure(stderr)).toBe(cause)
})

test.each([
  ["fatal: 'origin' does not appear to be a git repository", 'needs git 2.31'],
  ['fatal: dumb http transport does not support shallow capabilities', 'dumb protocol'],
  ['fatal: write error: No space left on device', 'could not be stored'],
  ['fatal: something new', 'could not be fetched. git says: fatal: something new'],
])('%j is explained', (stderr, words) => {
  const address = { name: 'up/stream', url: 'https://example.invalid/up/stream' }
  expect(new FetchError(causeOfFailure(stderr), address, {}, stderr).message).toContain(words)
})

test('for a private repository on another server, the advice is not to set the token', () => {
  const address = { name: 'up/stream', url: 'https://example.invalid/up/stream' }
  const access = { isRunner: true, server: 'https://github.invalid', token: 'secret' }
  expect(new FetchError('private', address, access, '').message).toContain(
    '"upstream-token" is sent only to https://github.invalid',
  )
})
