import { linkSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { folder, read, repository, write } from '../support/folders.js'
import { action, patching } from '../support/run.js'
import { edit, edited, FILE, queue } from '../support/samples.js'

const FILES = queue('a.patch\n', { 'a.patch': edit(5) })
const APPLY = { apply: 'files' }

function oldFilesIn(root) {
  const state = join(root, '.git/qgate')
  const folders = readdirSync(state).filter((name) => name.endsWith('.old'))
  return folders.flatMap((name) =>
    readdirSync(join(state, name)).map((file) => read(state, `${name}/${file}`)),
  )
}

function expectRecognised(root) {
  const { rules, report } = action(root, { verify: 'selection' })
  expect(rules).toEqual(['patched-source'])
  expect(report.fates).toMatchObject([{ fate: 'applies' }])
}

test('the old files are copied where they cannot be linked', () => {
  const root = repository(FILES)
  const noLinks = patching(`fs.linkSync = () => { throw Object.assign(new Error(), { code: 'EXDEV' }) }`)
  expect(action(root, APPLY, noLinks).code).toBe(0)
  expect(oldFilesIn(root)).toEqual([FILE])
  expectRecognised(root)
})

test('an edit under another name of a source file does not reach the record', () => {
  const [root, other] = [repository(FILES), join(folder(), 'other')]
  linkSync(join(root, 'f.txt'), other)
  expect(action(root, APPLY).code).toBe(0)
  writeFileSync(other, edited(5))
  expect(oldFilesIn(root)).toEqual([FILE])
  expectRecognised(root)
})

test('applying to a new source drops the old files of the one before', () => {
  const root = repository(FILES)
  expect(action(root, APPLY).code).toBe(0)
  expect(action(write(root, { 'f.txt': FILE }), APPLY).code).toBe(0)
  expect(oldFilesIn(root)).toEqual([FILE])
  expectRecognised(root)
})

test('a failed write keeps no old file, and leaves the source with one name', () => {
  const root = repository(FILES)
  const fullDisk = patching(`const real = fs.openSync
    fs.openSync = (path, ...rest) => {
      if (/new-0$/.test(path)) throw Object.assign(new Error('no space'), { code: 'ENOSPC', syscall: 'open' })
      return real(path, ...rest)
    }`)
  expect(action(root, APPLY, fullDisk).findings).toMatchObject([{ rule: 'apply-failed' }])
  expect(oldFilesIn(root)).toEqual([])
  expect(statSync(join(root, 'f.txt')).nlink).toBe(1)
})

test('a damaged record stops no run, since git also shows that the patch is applied', () => {
  const root = repository(FILES)
  expect(action(root, APPLY).code).toBe(0)
  const oldFiles = readdirSync(join(root, '.git/qgate')).find((name) => name.endsWith('.old'))
  write(root, { [`.git/qgate/${oldFiles.replace(/\.old$/, '')}`]: '{"version": 1, "pat' })
  expectRecognised(root)
})
