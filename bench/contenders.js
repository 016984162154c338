// The generated queue, laid out for qgate and for its peers.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { generateQueue } from './generate.js'
import { actionsOn, commitAll, ENV, PROJECT, run } from './workspace.js'

const HG = ['hg', '--config', 'extensions.mq=']

/** One queue as a git repository and as a Mercurial one, with every other guard selected, and the ways to run on it. */
export function withPeers(folder, { patches, otherFiles, bundles }) {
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

  const undo = commitAll(git)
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

  const inputs = { dialect: 'mercurial', 'selected-guards': selected.join(' ') }
  const contenders = {
    ...actionsOn(git, { temp, undo, bundles, inputs }),
    'git qguard -l': { cwd: git, words: ['git', 'qguard', '-l'], env: { PATH: `${temp}:${ENV.PATH}` } },
    'hg qguard -l': { cwd: hg, words: [...HG, 'qguard', '-l'] },
    'hg qunapplied': { cwd: hg, words: [...HG, 'qunapplied'] },
    'hg qpush -a': { cwd: hg, words: [...HG, 'qpush', '-a'], undo: `${HG.join(' ')} qpop -a --no-backup` },
    'quilt push -a': {
      cwd: git,
      words: ['quilt', 'push', '-aq'],
      env: { QUILT_SERIES: join(temp, 'plan') },
      undo,
    },
    'git apply loop': {
      cwd: git,
      words: [
        'sh',
        '-ec',
        'while read -r name; do git apply "patches/$name"; done <"$0"',
        join(temp, 'plan'),
      ],
      undo,
    },
    'git apply batched': { cwd: git, words: ['git', 'apply', join(temp, 'all')], undo },
    'empty Node': { cwd: git, words: [process.execPath, '-e', '0'] },
  }
  run(temp, 'ln', '-s', join(PROJECT, 'bin/git-qguard.js'), 'git-qguard')
  return { contenders, temp }
}
