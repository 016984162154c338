// Helpers for the tests of the git commands.
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { folder, git, read, repository } from './folders.js'
import { command, preloading } from './run.js'

/** One letter for each patch of the series: A if it is applied, U if it is unapplied, and G if its guards skip it. */
export const states = (root) => command(root, 'qseries -v').stdout.replace(/ *\d+ (.) .*\n/g, '$1')

/** The id of HEAD. To save starting git, it is read from the branch's file if the ref is not packed. */
export function headOf(root) {
  const textOf = (name) => (existsSync(join(root, '.git', name)) ? read(root, `.git/${name}`).trim() : '')
  const [, branch] = /^ref: (.*)/.exec(textOf('HEAD')) ?? []
  return (branch && textOf(branch)) || git(root, 'rev-parse', 'HEAD')
}

/** Runs commands that must succeed, and gives the folder. */
export function run(root, ...lines) {
  for (const line of lines) expect({ line, ...command(root, line) }).toMatchObject({ line, code: 0 })
  return root
}

export function copyOf(root) {
  const copy = folder()
  cpSync(root, copy, { recursive: true, verbatimSymlinks: true })
  return copy
}

/** A new repository with these files, in which the commands have been run. */
export function pushedIn(files, ...lines) {
  return run(repository(files), ...lines)
}

/**
 * Gives a `pushedIn` for tests that all start from the same files. Each state is made only once, from the state one
 * command earlier, and every caller gets a copy. That saves the git processes that a command starts.
 */
export function startingFrom(files) {
  const originals = new Map()
  const original = (lines) => {
    const key = JSON.stringify(lines)
    if (!originals.has(key)) {
      originals.set(
        key,
        lines.length > 0 ? run(copyOf(original(lines.slice(0, -1))), lines.at(-1)) : pushedIn(files),
      )
    }
    return originals.get(key)
  }
  return (...lines) => copyOf(original(lines))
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
