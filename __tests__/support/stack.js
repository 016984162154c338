import { git, repository } from './folders.js'
import { command, preloading } from './run.js'

export const states = (root) => command(root, 'qseries -v').stdout.replace(/ *\d+ (.) .*\n/g, '$1')
export const headOf = (root) => git(root, 'rev-parse', 'HEAD')

/** Runs commands that must succeed, and gives the folder. */
export function run(root, ...lines) {
  for (const line of lines) expect({ line, ...command(root, line) }).toMatchObject({ line, code: 0 })
  return root
}

export function pushedIn(files, ...lines) {
  return run(repository(files), ...lines)
}

export function refusal(words) {
  return { code: 2, stdout: '', stderr: expect.stringContaining(words) }
}

/** An environment in which a command dies just before it runs git with this word. */
export function killedBefore(word) {
  return preloading(
    `const real = childProcess.spawnSync; childProcess.spawnSync = (...args) => { if (args[1].includes('${word}')) process.kill(process.pid, 'SIGKILL'); return real(...args) }`,
  )
}
