import { addForbidden, setPin } from '../../src/settings/edit-config.js'
import { readInputs } from '../../src/settings/given.js'
import { parseConfig } from '../../src/settings/parse-config.js'
import { resolveSettings } from '../../src/settings/settings.js'

const settingsOf = (config, inputs = {}) =>
  resolveSettings(
    readInputs((name) => inputs[name]),
    parseConfig(config, 'qgate.yml'),
    'patches/series',
  )
const PINNED = 'upstream: { repository: team/app, ref: v2, commit: ABCDEF0, path: ./lib/ }\n'
const SOURCES = `${PINNED}sources: { v1: { ref: v1 }, v2: {}, local: checkout }\n`

test('a pin is read from the config, and the inputs override it', () => {
  expect(settingsOf(PINNED).upstream).toMatchObject({
    repository: 'team/app',
    namedBy: 'file',
    ref: 'v2',
    commit: 'abcdef0',
    path: 'lib',
  })
  expect(settingsOf(PINNED, { upstream: '/mirror' }).upstream).toMatchObject({
    repository: '/mirror',
    namedBy: 'user',
    commit: 'abcdef0',
  })
  const { upstream } = settingsOf(PINNED, { 'upstream-ref': 'v2.*' })
  expect(upstream).toMatchObject({ ref: 'v2.*', overridden: { ref: 'v2', commit: 'abcdef0' } })
  expect(upstream.commit).toBeUndefined()
})

test('a source inherits from upstream, but a commit only together with its ref', () => {
  expect(settingsOf(SOURCES).sources).toMatchObject([
    { guard: 'v1', pin: { repository: 'team/app', ref: 'v1', commit: undefined, path: 'lib' } },
    { guard: 'v2', pin: { ref: 'v2', commit: 'abcdef0' } },
    { guard: 'local', folder: 'checkout', pin: undefined },
  ])
})

test("a source's name leaves out the password of the input upstream", () => {
  const { sources } = settingsOf(SOURCES, { upstream: 'https://me:secret@example.invalid/app' })
  expect(sources[0].folder).toBe('https://example.invalid/app@v1:lib')
})

test('upstream-ref overrides only the selected source', () => {
  const { sources } = settingsOf(SOURCES, { 'upstream-ref': 'v1.1', 'selected-guards': 'v1' })
  expect(sources.map(({ pin }) => pin?.ref)).toEqual(['v1.1', 'v2', undefined])
  expect(() => settingsOf(SOURCES, { 'upstream-ref': 'v1.1' })).toThrow('Name its guard')
  expect(() => settingsOf(SOURCES, { 'upstream-ref': 'v1.1', 'selected-guards': 'local' })).toThrow(
    'is a pin',
  )
})

test.each(['yocto, Signed-off-by:', '[yocto, Signed-off-by]'])('headers: "%s" is split', (words) => {
  const config = words.startsWith('[') ? `headers: ${words}` : `headers: '${words}'`
  expect(settingsOf(config).headers).toEqual({ presets: ['yocto'], fields: ['Signed-off-by'] })
})

test.each([
  [{ upstream: 'zlib', 'upstream-ref': 'v1' }, 'must be OWNER/NAME, a git URL'],
  [{ upstream: '--upload-pack=x' }, 'must be OWNER/NAME, a git URL'],
  [{ upstream: 'team/app' }, 'has no ref'],
  [{ 'upstream-ref': 'v1' }, 'has no repository'],
  [{ 'upstream-ref': 'a:b' }, 'not the name of a tag'],
  [{ 'upstream-hosts': 'https://example.invalid' }, 'not a host name'],
  [{ previous: '-x' }, 'not a git revision'],
  [{ headers: 'signed-off-by' }, 'starts with a capital'],
  [{ fix: 'drop rebse' }, 'Did you mean "rebase"'],
])('the inputs %j are refused', (inputs, words) => {
  expect(() => settingsOf('', inputs)).toThrow(words)
})

describe('setPin', () => {
  const pin = { ref: 'v3', commit: 'fedcba9' }

  test.each([
    [
      'upstream:\r\n  repository: a/b\r\n  ref: v2 # why\r\n  commit: "abcdef0"\r\n',
      'upstream:\r\n  repository: a/b\r\n  ref: v3 # why\r\n  commit: "fedcba9"\r\n',
    ],
    ["upstream: { repository: a/b, ref: 'v2' }", "upstream: { repository: a/b, ref: 'v3' }"],
    ['upstream:\n\tcommit: abcdef0\n', 'upstream:\n\tref: v3\n\tcommit: fedcba9\n'],
    ['{"upstream": {"repository": "a/b"}}', '{"upstream": {"ref": "v3", "repository": "a/b"}}'],
  ])('changes only the version in %j', (before, after) => {
    expect(setPin(before, undefined, pin)).toBe(after)
  })

  test('quotes a ref that would read as a number', () => {
    expect(setPin('upstream:\n  ref: v2\n', undefined, { ...pin, ref: '3.10' })).toContain("ref: '3.10'")
  })

  test("changes one of the sources, and gives up where the edit would reach another's", () => {
    expect(setPin(SOURCES, 'v1', pin)).toBe(SOURCES.replace('ref: v1', 'ref: v3'))
    expect(setPin('sources: { a: &shared { ref: v1 }, b: *shared }', 'a', pin)).toBeUndefined()
    expect(setPin(SOURCES, 'local', pin)).toBeUndefined()
  })
})

test('addForbidden fills an empty list, and gives up on an entry that the config would refuse', () => {
  expect(addForbidden('forbid: []', ['+a +b'])).toBe('forbid: ["+a +b"]')
  expect(addForbidden('guards: [a]\n', ['+a +b'])).toBeUndefined()
})
