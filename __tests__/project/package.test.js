import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  commit,
  DEADLINE,
  describeWith,
  ENV,
  folder,
  git,
  NODE,
  PROJECT,
  read,
  repository,
  write,
} from '../support/folders.js'
import { queue } from '../support/samples.js'

const run = (cwd, program, args, env = ENV) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', ...DEADLINE })
const QUIET = ['--offline', '--no-audit', '--no-fund', '--no-update-notifier']
const npm = (cwd, ...args) => run(cwd, 'npm', [...args, ...QUIET])
/** QGATE_NPM_PATH lists folders that each hold an `npm` to install with. */
const NPM_FOLDERS = process.env.QGATE_NPM_PATH?.split(delimiter) ?? ['']

const [, INSTALL] = /^## Install\n([^]*?)^## /m.exec(read(PROJECT, 'docs/command-line.md'))
const shellBlocks = [...INSTALL.matchAll(/^```sh\n([^]*?)^```/gm)].map(([, text]) => text)
const [FROM_GIT, FROM_TARBALL, LINK_PAGES] = shellBlocks

let clone
beforeAll(() => {
  clone = repository({})
  const { files } = JSON.parse(read(PROJECT, 'package.json'))
  for (const name of [...files, 'package.json']) {
    cpSync(join(PROJECT, name), join(clone, name), { recursive: true })
  }
  commit(clone)
})

function packed() {
  const into = folder()
  // npm 12 gives an object by name, and earlier ones an array.
  const [{ filename, files }] = Object.values(
    JSON.parse(npm(PROJECT, 'pack', '--json', '--pack-destination', into)),
  )
  return { spec: join(into, filename), paths: files.map(({ path }) => path) }
}

describeWith('man')('installed outside the checkout', () => {
  test.each(
    NPM_FOLDERS.flatMap((npmFolder) => [
      ['a tarball', npmFolder, FROM_TARBALL],
      ['a git URL', npmFolder, FROM_GIT],
    ]),
  )('from %s, as the docs say, the commands and their manual pages work %s', (_, npmFolder, steps) => {
    const prefix = folder()
    const PATH = [join(prefix, 'bin'), npmFolder, ENV.PATH].filter(Boolean).join(delimiter)
    const env = {
      ...ENV,
      PATH,
      MANPAGER: 'cat',
      npm_config_prefix: prefix,
      npm_config_offline: 'true',
      npm_config_update_notifier: 'false',
    }
    const script = steps.replace('https://github.com/OWNER/qgate.git', pathToFileURL(clone)) + LINK_PAGES
    run(clone, 'sh', ['-ec', script], env)
    const root = repository(queue('a.patch #+x\n'))
    expect(run(root, 'git', ['qguard', '-l'], env)).toBe('a.patch: +x\n')
    expect(run(root, 'qgate', ['--verify', 'all'], env)).toContain('Proven for all 2 valid selections')
    expect(run(root, 'git', ['qguard', '-h'], env)).toContain('Usage: git qguard')
    expect(run(root, 'git', ['qguard', '--help'], env)).toContain('SYNOPSIS')
    for (const args of [['qselect', 'x'], ['qpush']]) run(root, 'git', args, env)
    expect(run(root, 'git', ['qseries', '-v'], env)).toBe('0 A a.patch\n')
    expect(git(root, 'status', '--porcelain')).toBe('')
  })

  test('the package holds only what runs, and its exports are typed', () => {
    const { spec, paths } = packed()
    expect(paths.filter((path) => !/^(bin|man|dist\/(cli|engine|types))\//.test(path)).sort()).toEqual([
      'LICENSE',
      'README.md',
      'package.json',
      'qgate.schema.json',
    ])
    expect(paths).toEqual(expect.arrayContaining(['dist/cli/licenses.txt', 'dist/engine/licenses.txt']))

    const root = write(folder(queue('a.patch #+x\n')), { 'package.json': '{"type":"module"}' })
    npm(root, 'install', spec)
    const program = `import * as qgate from 'qgate'
      const pushed: string[] = qgate.evaluateSeries('a #+x #+y', ['x'], 'mercurial').pushed
      const report: qgate.Report = await qgate.checkQueue('.', { verify: 'all' })
      // @ts-expect-error The dialects are a closed list.
      const refused = await qgate.checkQueue('.', { dialect: 'svn' }).catch((error) => error instanceof qgate.QgateError)
      console.log(JSON.stringify([Object.keys(qgate), pushed, report.proof?.proven, refused]))`
    write(root, { 'use.ts': program })
    run(root, process.execPath, [
      join(PROJECT, 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      'use.ts',
    ])
    expect(JSON.parse(run(root, NODE, ['use.js']))).toEqual([
      ['QgateError', 'checkQueue', 'evaluateSeries'],
      ['a'],
      true,
      true,
    ])
  })
})

test.each([
  ['action', ['@actions/github', '@octokit/plugin-retry', 'yaml', 'postal-mime', 'fastest-levenshtein']],
  ['cli', ['commander', 'picocolors', 'yaml', 'postal-mime', 'fastest-levenshtein']],
])('the %s bundle carries the licences of what is in it', (bundle, libraries) => {
  const listed = read(PROJECT, `dist/${bundle}/licenses.txt`).match(/^\S+(?= \d\S* \(.*\)$)/gm)
  expect(listed).toEqual(expect.arrayContaining(libraries))
})

test('the package lists every command and its manual page', () => {
  const { bin, man } = JSON.parse(read(PROJECT, 'package.json'))
  const inFolder = (path) =>
    readdirSync(join(PROJECT, path))
      .map((name) => `${path}/${name}`)
      .sort()
  expect(Object.values(bin).sort()).toEqual(inFolder('bin'))
  expect(man.sort()).toEqual(inFolder('man'))
  expect(
    Object.keys(bin)
      .map((name) => `man/${name}.1`)
      .sort(),
  ).toEqual(man)
})
