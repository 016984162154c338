import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  commit,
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
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
const npm = (cwd, ...args) =>
  run(cwd, 'npm', [...args, '--offline', '--no-audit', '--no-fund', '--no-update-notifier'])

function packed() {
  const into = folder()
  const [{ filename, files }] = JSON.parse(npm(PROJECT, 'pack', '--json', '--pack-destination', into))
  return { spec: join(into, filename), paths: files.map(({ path }) => path) }
}

function cloned() {
  const copy = repository({})
  for (const name of readdirSync(PROJECT)) {
    if (!['.git', 'node_modules'].includes(name)) {
      cpSync(join(PROJECT, name), join(copy, name), { recursive: true })
    }
  }
  commit(copy)
  return { spec: `git+${pathToFileURL(copy)}` }
}

describeWith('man')('installed outside the checkout', () => {
  test.each([
    ['npm pack', packed],
    ['a git URL', cloned],
  ])('from %s, the commands and their manual pages work', (_, make) => {
    const prefix = folder()
    npm(prefix, 'install', '--global', '--prefix', prefix, make().spec)
    const root = repository(queue('a.patch #+x\n'))
    const env = { ...ENV, PATH: join(prefix, 'bin') + delimiter + ENV.PATH, MANPAGER: 'cat' }
    expect(run(root, 'git', ['qguard', '-l'], env)).toBe('a.patch: +x\n')
    expect(run(root, 'qgate', ['--verify', 'all'], env)).toContain('Proven for all 2 valid selections')
    expect(run(root, 'git', ['qguard', '-h'], env)).toContain('Usage: git qguard')
    expect(run(root, 'git', ['qguard', '--help'], env)).toContain('SYNOPSIS')
    for (const args of [['qselect', 'x'], ['qpush']]) run(root, 'git', args, env)
    expect([run(root, 'git', ['qseries', '-v'], env), git(root, 'status', '--porcelain')]).toEqual([
      '0 A a.patch\n',
      '',
    ])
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
  [
    'action',
    [
      '@actions/core',
      '@actions/exec',
      '@actions/github',
      '@octokit/plugin-retry',
      'yaml',
      'postal-mime',
      'fastest-levenshtein',
    ],
  ],
  ['cli', ['commander', 'picocolors', 'yaml', 'postal-mime', 'fastest-levenshtein']],
])('the %s bundle carries the licences of what is in it', (bundle, libraries) => {
  const listed = read(PROJECT, `dist/${bundle}/licenses.txt`).match(/^\S+(?= \d\S* \(.*\)$)/gm)
  expect(listed).toEqual(expect.arrayContaining(libraries))
})
