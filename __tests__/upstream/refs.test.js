import { highestRelease } from '../../src/text/versions.js'
import { findRef } from '../../src/upstream/refs.js'

test.each([
  ['v2.*', 'v2.9 v2.10 v2.10.1 v3.0 v20.1', 'v2.10.1'],
  ['v2.*', 'v2.4.1 v2.5.0-rc1 v2.5.0-beta.2 v2.5.0.dev0 v2.5.0a1 v2.5-pre v2.5.0-1 v2.5.0-foo', 'v2.4.1'],
  ['v2.4*', 'v2.4', 'v2.4'],
  ['*', '1.9 v1.10 nightly-20240101 latest', 'v1.10'],
  ['RELEASE-4.*', 'RELEASE-4.9.4 RELEASE-4.17.3 4.18.0-rc1', 'RELEASE-4.17.3'],
  ['curl-8_*', 'curl-8_9_1 curl-8_10_0', 'curl-8_10_0'],
  ['OpenSSL_1_1_*', 'OpenSSL_1_1_1 OpenSSL_1_1_1w OpenSSL_1_1_1a OpenSSL_1_1_2-pre1', 'OpenSSL_1_1_1w'],
  ['V_9_*', 'V_9_6_P1 V_9_9_P1 V_9_9_P2', 'V_9_9_P2'],
  ['7.1.*-*', '7.1.1-9 7.1.1-29', '7.1.1-29'],
  ['jdk-21*', 'jdk-21+35 jdk-21.0.2+13 jdk-21.0.2+9', 'jdk-21.0.2+13'],
  ['v*-stable', 'v5.6.0-stable v5.7.0-stable v5.8.0', 'v5.7.0-stable'],
  ['v2.*', 'v2.0.0-rc1 v2x1 V2.1', undefined],
])('%s of %s is %s', (pattern, tags, highest) => {
  expect(highestRelease(pattern, tags.split(' '))).toBe(highest)
})

test('a tag wins over a branch, and a pattern matches no branch', () => {
  const refs = new Map([
    ['refs/heads/v1', 'branch'],
    ['refs/heads/v2', 'branch'],
    ['refs/tags/v1', 'tag'],
    ['refs/tags/v1^{}', 'commit'],
  ])
  expect(findRef(refs, 'v1')).toEqual({ ref: 'v1', tip: 'tag', commit: 'commit' })
  expect(findRef(refs, 'v*').ref).toBe('v1')
  expect(findRef(refs, 'refs/heads/v1').commit).toBe('branch')
})
