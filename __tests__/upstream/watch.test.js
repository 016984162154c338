// An alias stands in for a git command that talks to a server, so that each test decides what it prints and when.
import { jest } from '@jest/globals'
import { Git } from '../../src/git/git.js'
import { runWatched } from '../../src/upstream/watch.js'
import { folder, testPosix } from '../support/folders.js'

const RECEIVING = 'Receiving objects:  45%% (90/200), 1.20 MiB | 2.00 MiB/s'

function watch(script, onProgress) {
  const top = folder()
  const git = new Git({ top, gitDir: top }).withSettings([['alias.talk', `!${script}`]])
  return runWatched(git, ['talk'], '', onProgress)
}

afterEach(() => jest.useRealTimers())

testPosix('progress is reported, and is left out of the error', async () => {
  const shown = []
  const result = await watch(`printf '${RECEIVING}\\rfatal: early EOF\\n' >&2; exit 1`, (text) =>
    shown.push(text),
  )
  expect(shown).toEqual(['45%, 1.20 MiB'])
  expect(result).toMatchObject({ ok: false, stderr: 'fatal: early EOF\n' })
})

testPosix('a command that falls silent is stopped', async () => {
  jest.useFakeTimers()
  let result
  await new Promise((resolve) => (result = watch(`printf '${RECEIVING}\\r' >&2; sleep 600`, resolve)))
  jest.advanceTimersByTime(95_000)
  expect(await result).toMatchObject({ ok: false, stderr: 'The connection timed out.' })
})

test('a git that is not installed is named', async () => {
  const top = folder()
  const git = new Git({ top, gitDir: top }).withEnvironment({ PATH: top, Path: undefined })
  await expect(runWatched(git, ['version'], '', () => {})).rejects.toThrow('needs git, which was not found')
})
