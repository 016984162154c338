import { whyNotOnWindows } from '../../src/text/paths.js'

test.each([
  ['aux.c', 'reserves for a device'],
  ['drivers/AUX/main.c', 'reserves for a device'],
  ['nul', 'reserves for a device'],
  ['con .tar.gz', 'reserves for a device'],
  ['src/com1.h', 'reserves for a device'],
  ['LPT².txt', 'reserves for a device'],
  ['notes.', 'ends in a dot or a space'],
  ['folder /f.c', 'ends in a dot or a space'],
  ...[...'<>:"|?*\\\t'].map((character) => [`a${character}b`, 'does not allow']),
])('Windows cannot hold %j', (path, reason) => {
  expect(whyNotOnWindows(path)).toContain(reason)
})

test.each(['auxiliary.c', 'my.aux', 'com10.c', 'console/nulls.c', '.gitignore', 'a b/é.c'])(
  'Windows can hold %j',
  (path) => {
    expect(whyNotOnWindows(path)).toBeUndefined()
  },
)
