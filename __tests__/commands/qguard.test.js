// git qguard, which lists and edits the guards in the series.
import { chmodSync, lstatSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { folder, read, repository, testPosix, write } from '../support/folders.js'
import { command, commandInBackground, preloading } from '../support/run.js'
import { queue } from '../support/samples.js'

const SERIES = '# notes\na.patch #+x #-y\nb.patch -p1\t# why\nc.patch\n'
const seriesIn = (root) => read(root, 'patches/series')

function edit(line, series = SERIES) {
  const root = folder(queue(series))
  return { ...command(root, line), series: seriesIn(root) }
}

test.each(['-l', '--list'])('%s lists every patch with its guards, in order', (flag) => {
  expect(edit(`qguard ${flag}`)).toMatchObject({
    code: 0,
    stdout: 'a.patch: +x -y\nb.patch: unguarded\nc.patch: unguarded\n',
  })
})

test.each([
  ['qguard -l -n', 'neither -n nor arguments'],
  ['qguard -l a.patch', 'neither -n nor arguments'],
  ['qguard -l -- +x', 'neither -n nor arguments'],
  ['qguard a.patch +x -linux', 'git qguard a.patch -- +x -linux'],
  ['qguard -n -old', 'git qguard -n -- -old'],
  ['qguard a.patch linux', 'has no sign'],
  ['qguard a.patch +a#b', 'not a valid guard'],
  ['qguard a.patch -- +', 'not a valid guard'],
  ['qguard a.pach +x', 'Did you mean "a.patch"'],
  ['qguard 3', 'no patch "3"'],
  ['qguard +x', 'No patch is applied'],
  ['qguard --lost', 'unknown option'],
])('%s is an error that changes nothing', (line, words) => {
  expect(edit(line)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(words), series: SERIES })
})

test.each(['a.patch', '0', './a.patch'])('with only %s, the guards are shown and stay', (name) => {
  expect(edit(`qguard ${name}`)).toEqual({ code: 0, stdout: 'a.patch: +x -y\n', stderr: '', series: SERIES })
})

test.each([
  ['qguard a.patch +z', 'a.patch #+x #-y', 'a.patch #+z'],
  ['qguard a.patch -- -z +w', 'a.patch #+x #-y', 'a.patch #-z #+w'],
  ['qguard -- a.patch -z', 'a.patch #+x #-y', 'a.patch #-z'],
  ['qguard -n a.patch', 'a.patch #+x #-y', 'a.patch'],
  ['qguard --none a.patch -- +z', 'a.patch #+x #-y', 'a.patch #+z'],
  ['qguard 1 +z', '-p1\t# why', '-p1 #+z\t# why'],
])('%s replaces the guards', (line, before, after) => {
  expect(edit(line)).toEqual({ code: 0, stdout: '', stderr: '', series: SERIES.replace(before, after) })
})

test('the topmost applied patch is implied', () => {
  const root = repository(queue(SERIES))
  command(root, 'qpush')
  expect(command(root, 'qguard -- -z').code).toBe(0)
  expect(command(root, 'qguard').stdout).toBe('b.patch: -z\n')
  expect(command(root, 'qguard -n').code).toBe(0)
  expect(seriesIn(root)).toEqual(SERIES)
})

test('both signs are assigned with a warning, and the patch is then never pushed', () => {
  const root = repository(queue('a.patch\nb.patch\n'))
  expect(command(root, 'qguard a.patch -- +x -x')).toEqual({
    code: 0,
    stdout: '',
    stderr: expect.stringMatching(/^warning: .*can never be pushed/),
  })
  for (const selection of ['qselect x', 'qselect -n']) {
    command(root, selection)
    expect(command(root, 'qpush -a --dry-run')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^skipping a.patch.*\nwould apply b.patch\n$/),
    })
  }
})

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
