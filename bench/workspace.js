// A folder as a git repository, and the ways to run the action on it.
import { execFileSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const PROJECT = fileURLToPath(new URL('..', import.meta.url))

export const ENV = {
  PATH: `${dirname(process.execPath)}:${process.env.PATH}`,
  HOME: '/nonexistent',
  LC_ALL: 'C.UTF-8',
  GIT_CONFIG_NOSYSTEM: '1',
  HGRCPATH: '',
  HGUSER: 'bench',
}

export const MODES = {
  plan: {},
  'verify: all': { verify: 'all' },
  'apply: files': { apply: 'files' },
  'apply: commits': { apply: 'commits' },
}

export const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env: ENV, encoding: 'utf8', maxBuffer: Infinity })

/** Gives the command that brings the folder back to this commit. */
export function commitAll(folder) {
  const settings = ['user.name=bench', 'user.email=bench@example.invalid', 'gc.auto=0'].flatMap((each) => [
    '-c',
    each,
  ])
  run(folder, 'git', 'init', '-q')
  run(folder, 'git', 'add', '-Af')
  run(folder, 'git', ...settings, 'commit', '-qm', 'Base')
  const base = run(folder, 'git', 'rev-parse', 'HEAD').trim()
  return `git reset -q --hard ${base} && git clean -qfdx -e other -e 'extra*' && rm -rf .git/objects/pack/* .git/qgate`
}

/** The bundle as a revision of this repository has it. */
export function unpack(revision, folder) {
  mkdirSync(folder)
  execFileSync('sh', ['-c', 'git archive "$0" dist | tar -x -C "$1"', revision, folder], { cwd: PROJECT })
  return folder
}

/** A contender for each mode and each of the `bundles`, which are folders by the words to add to a mode's name. */
export function actionsOn(cwd, { temp, undo, bundles, modes = MODES, inputs = {} }) {
  const contenders = {}
  for (const [mode, own] of Object.entries(modes)) {
    const given = Object.entries({ ...inputs, ...own }).map(([name, value]) => [
      `INPUT_${name.toUpperCase()}`,
      value,
    ])
    const env = {
      GITHUB_WORKSPACE: cwd,
      RUNNER_TEMP: temp,
      GITHUB_OUTPUT: join(temp, 'output'),
      GITHUB_STEP_SUMMARY: join(temp, 'summary'),
      ...Object.fromEntries(given),
    }
    for (const [suffix, folder] of Object.entries(bundles)) {
      const words = [process.execPath, join(folder, 'dist/action/index.js')]
      contenders[mode + suffix] = { cwd, words, env, undo: (own.apply ?? own.fix) && undo }
    }
  }
  return contenders
}
