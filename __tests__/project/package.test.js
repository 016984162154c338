// Installs the package with the commands that the docs give, and uses what is installed.
import { cpSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  describeWith,
  ENV,
  folder,
  git,
  NODE,
  PROJECT,
  read,
  repository,
  runProgram,
  treeOf,
  write,
} from '../support/folders.js'
import { queue } from '../support/samples.js'

function run(cwd, program, args, env = ENV) {
  const { status, stdout, stderr } = runProgram(program, args, { cwd, env, encoding: 'utf8' })
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${stdout}${stderr}`)
  return stdout
}

/** QGATE_NPM_PATH lists folders that each hold an `npm` to install with. */
const NPM_FOLDERS = process.env.QGATE_NPM_PATH?.split(delimiter) ?? ['']

const [, INSTALL] = /^## Install\n([^]*?)^## /m.exec(read(PROJECT, 'docs/command-line.md'))
const shellBlocks = [...INSTALL.matchAll(/^```sh\n([^]*?)^```/gm)].map(([, text]) => text)
const [FROM_GIT, FROM_TARBALL, LINK_PAGES] = shellBlocks

const NOT_IN_A_CLONE = ['.git', 'node_modules', 'build', 'coverage']

describeWith('man').each(NPM_FOLDERS)('installed outside the checkout as the docs say %s', (npmFolder) => {
  let clone, fromTarball

  function install(script) {
    const prefix = folder()
    const env = {
      ...ENV,
      PATH: [join(prefix, 'bin'), npmFolder, ENV.PATH].filter(Boolean).join(delimiter),
      MANPAGER: 'cat',
      npm_config_prefix: prefix,
      npm_config_offline: 'true',
      npm_config_audit: 'false',
      npm_config_update_notifier: 'false',
    }
    run(clone, 'sh', ['-ec', script], env)
    return { env, bin: join(prefix, 'bin'), files: join(prefix, 'lib/node_modules/qgate') }
  }

  beforeAll(() => {
    clone = folder()
    for (const name of readdirSync(PROJECT).filter((each) => !NOT_IN_A_CLONE.includes(each))) {
      cpSync(join(PROJECT, name), join(clone, name), { recursive: true })
    }
    fromTarball = install(FROM_TARBALL + LINK_PAGES)
  })

  test('from a tarball, the commands and their manual pages work', () => {
    const { env } = fromTarball
    const root = repository(queue('a.patch #+x\n'))
    expect(run(root, 'git', ['qguard', '-l'], env)).toBe('a.patch: +x\n')
    expect(run(root, 'qgate', ['--verify', 'all'], env)).toContain('Proven for all 2 valid selections')
    expect(run(root, 'git', ['qguard', '-h'], env)).toContain('Usage: git qguard')
    expect(run(root, 'git', ['qguard', '--help'], env)).toContain('SYNOPSIS')
    for (const args of [['qselect', 'x'], ['qpush']]) run(root, 'git', args, env)
    expect(run(root, 'git', ['qseries', '-v'], env)).toBe('0 A a.patch\n')
    expect(git(root, 'status', '--porcelain')).toBe('')
  })

  test('from a git URL, the same files and commands are installed', () => {
    const { files } = JSON.parse(read(PROJECT, 'package.json'))
    git(clone, 'init', '-q', '--template=')
    git(clone, 'add', ...files, 'package.json', 'LICENSE', 'README.md')
    git(clone, 'commit', '-qm', 'Release')
    const fromGit = install(FROM_GIT.replace('https://github.com/OWNER/qgate.git', pathToFileURL(clone)))
    expect(treeOf(fromGit.files)).toEqual(treeOf(fromTarball.files))
    expect(treeOf(fromGit.bin)).toEqual(treeOf(fromTarball.bin))
  })

  test('the package holds only what runs, and its exports are typed', () => {
    const paths = Object.keys(treeOf(fromTarball.files, []))
    expect(paths.filter((path) => !/^(bin|man|dist\/(cli|engine|types))\//.test(path)).sort()).toEqual([
      'LICENSE',
      'README.md',
      'package.json',
      'qgate.schema.json',
    ])
    expect(paths).toEqual(expect.arrayContaining(['dist/cli/licenses.txt', 'dist/engine/licenses.txt']))

    const root = folder({
      ...queue('a.patch #+x\n'),
      'package.json': '{"type":"module"}',
      'node_modules/qgate': { link: fromTarball.files },
    })
    const program = `import * as qgate from 'qgate'
      declare const console: { log(text: string): void }
      const pushed: string[] = qgate.evaluateSeries('a #+x #+y', ['x'], 'mercurial').pushed
      const report: qgate.Report = await qgate.checkQueue('.', { verify: 'all' })
      // @ts-expect-error The dialects are a closed list.
      const refused = await qgate.checkQueue('.', { dialect: 'svn' }).catch((error) => error instanceof qgate.QgateError)
      console.log(JSON.stringify({ exports: Object.keys(qgate), pushed, proven: report.proof?.proven, refused }))`
    write(root, { 'use.ts': program })
    run(root, process.execPath, [
      join(PROJECT, 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      '--lib',
      'es2023',
      '--skipDefaultLibCheck',
      'use.ts',
    ])
    expect(JSON.parse(run(root, NODE, ['use.js']))).toEqual({
      exports: ['QgateError', 'checkQueue', 'evaluateSeries'],
      pushed: ['a'],
      proven: true,
      refused: true,
    })
  })
})

test.each([
  ['action', ['@actions/github', 'yaml', 'postal-mime', 'fastest-levenshtein']],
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
