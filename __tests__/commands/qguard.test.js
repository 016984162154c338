// git qguard, which edits the series in place. Its command lines and messages are under ../cases/qguard/.
import { chmodSync, lstatSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { folder, read, repository, testPosix, write } from '../support/folders.js'
import { command, commandInBackground, preloading } from '../support/run.js'
import { queue } from '../support/samples.js'

const SERIES = '# notes\na.patch #+x #-y\nb.patch -p1\t# why\nc.patch\n'
const seriesIn = (root) => read(root, 'patches/series')

test('the queue is found from any folder, or with --queue', () => {
  const root = repository({ 'debian/patches/series': 'a\n', 'src/deep/f': '', 'other/series': 'b\n' })
  for (const cwd of ['src/deep', 'debian/patches']) {
    expect(command(join(root, cwd), 'qguard -l').stdout).toBe('a: unguarded\n')
  }
  expect(JSON.parse(command(join(root, 'debian/patches'), 'qgate --format json').stdout).plan.queue).toBe(
    'debian/patches/series',
  )
  expect(command(join(root, 'src'), 'qguard -l --queue ../other').stdout).toBe('b: unguarded\n')
})

testPosix('an edit keeps the mode of the file, and a link to it', () => {
  const root = folder({ real: SERIES, 'patches/series': { link: '../real' } })
  chmodSync(join(root, 'real'), 0o640)
  command(root, 'qguard c.patch +z')
  expect(statSync(join(root, 'real')).mode & 0o777).toBe(0o640)
  expect(lstatSync(join(root, 'patches/series')).isSymbolicLink()).toBe(true)
  expect(read(root, 'real')).toContain('c.patch #+z')
})

test('edits at the same time lose none', async () => {
  const names = [...'abcdefghij']
  const root = folder({ 'patches/series': names.map((name) => `${name}\n`).join('') })
  await Promise.all(names.map((name) => commandInBackground(root, `qguard ${name} +${name}`)))
  expect(seriesIn(root)).toEqual(names.map((name) => `${name} #+${name}\n`).join(''))
  expect(readdirSync(join(root, 'patches'))).toEqual(['series'])
})

testPosix('an edit that is killed leaves the series whole, and its lock stops nobody', () => {
  const root = write(folder(), queue(SERIES))
  command(
    root,
    'qguard c.patch +lost',
    preloading('fs.renameSync = () => process.kill(process.pid, "SIGKILL")'),
  )
  expect(seriesIn(root)).toBe(SERIES)
  expect(command(root, 'qguard c.patch +z').code).toBe(0)
  expect(seriesIn(root)).toEqual(SERIES.replace('c.patch', 'c.patch #+z'))
})
