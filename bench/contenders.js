import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { generateQueue } from './generate.js'

const PROJECT = fileURLToPath(new URL('..', import.meta.url))
const HG = ['hg', '--config', 'extensions.mq=']

export const ENV = {
  PATH: `${dirname(process.execPath)}:${process.env.PATH}`,
  HOME: '/nonexistent',
  LC_ALL: 'C.UTF-8',
  GIT_CONFIG_NOSYSTEM: '1',
  HGRCPATH: '',
  HGUSER: 'bench',
}

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env: ENV, encoding: 'utf8', maxBuffer: Infinity })

/** One queue as a git repository and as a Mercurial one, with every other guard selected, and the ways to run on it. */
export function prepare(folder, patches, otherFiles = 0) {
  const [git, hg, temp] = ['git', 'hg', 'temp'].map((name) => join(folder, name))
  const selected = generateQueue(git, { patches, guards: 20 }).filter((_, at) => at % 2 === 0)
  cpSync(join(git, 'src'), join(hg, 'src'), { recursive: true })
  run(hg, ...HG, 'init')
  run(hg, ...HG, 'commit', '-qA', '-m', 'Base')
  cpSync(join(git, 'patches'), join(hg, '.hg/patches'), { recursive: true })
  run(hg, ...HG, 'qselect', ...selected)
  // The other peers know no guards, so they get Mercurial's plan.
  const plan = run(hg, ...HG, 'qunapplied')
  mkdirSync(temp)
  writeFileSync(join(temp, 'plan'), plan)

  run(git, 'git', 'init', '-q')
  run(git, 'git', 'add', '-A')
  run(
    git,
    'git',
    '-c',
    'user.name=bench',
    '-c',
    'user.email=bench@example.invalid',
    '-c',
    'gc.auto=0',
    'commit',
    '-qm',
    'Base',
  )
  for (let at = 0; at < otherFiles; at++) {
    // Half lie beside the patched files, half in folders of their own.
    const path = join(git, at % 2 ? 'src' : `other/${at % 1000}`, `extra${at}.c`)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, '')
  }
  writeFileSync(
    join(temp, 'all'),
    plan.replace(/.+\n/g, (name) => readFileSync(join(git, 'patches', name.trim()), 'utf8')),
  )

  const action = (inputs) => ({
    cwd: git,
    words: [process.execPath, join(PROJECT, 'dist/action/index.js')],
    env: {
      GITHUB_WORKSPACE: git,
      RUNNER_TEMP: temp,
      GITHUB_OUTPUT: join(temp, 'output'),
      GITHUB_STEP_SUMMARY: join(temp, 'summary'),
      ...Object.fromEntries(
        Object.entries({ dialect: 'mercurial', 'selected-guards': selected.join(' '), ...inputs }).map(
          ([name, value]) => [`INPUT_${name.toUpperCase()}`, value],
        ),
      ),
    },
  })
  const base = run(git, 'git', 'rev-parse', 'HEAD').trim()
  const inGit = { undo: `git reset -q --hard ${base} && rm -rf .pc .git/objects/pack/*` }
  const contenders = {
    plan: action({}),
    'verify: all': action({ verify: 'all' }),
    'apply: files': { ...action({ apply: 'files' }), ...inGit },
    'apply: commits': { ...action({ apply: 'commits' }), ...inGit },
    'git qguard -l': { cwd: git, words: ['git', 'qguard', '-l'], env: { PATH: `${temp}:${ENV.PATH}` } },
    'hg qguard -l': { cwd: hg, words: [...HG, 'qguard', '-l'] },
    'hg qunapplied': { cwd: hg, words: [...HG, 'qunapplied'] },
    'hg qpush -a': { cwd: hg, words: [...HG, 'qpush', '-a'], undo: `${HG.join(' ')} qpop -a --no-backup` },
    'quilt push -a': {
      cwd: git,
      words: ['quilt', 'push', '-aq'],
      env: { QUILT_SERIES: join(temp, 'plan') },
      ...inGit,
    },
    'git apply loop': {
      cwd: git,
      words: [
        'sh',
        '-ec',
        'while read -r name; do git apply "patches/$name"; done <"$0"',
        join(temp, 'plan'),
      ],
      ...inGit,
    },
    'git apply batched': { cwd: git, words: ['git', 'apply', join(temp, 'all')], ...inGit },
    'empty Node': { cwd: git, words: [process.execPath, '-e', '0'] },
  }
  run(temp, 'ln', '-s', join(PROJECT, 'bin/git-qguard.js'), 'git-qguard')
  return { contenders, temp }
}
