import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { ownStatOf, upwardFrom } from '../paths.js'
import { Git } from './git.js'

export interface Repository {
  /** Runs at the top of the work tree. */
  git: Git
  top: string
  /** That of this worktree alone. */
  gitDir: string
  /** `sha1` or `sha256`. */
  algorithm: string
}

/** The repository that the folder lies in. */
export function findRepository(folder: string): Repository | undefined {
  if (!process.env.GIT_DIR && !upwardFrom(folder).some((above) => ownStatOf(join(above, '.git')))) {
    return undefined
  }
  const answer = new Git(folder).text([
    'rev-parse',
    '--show-toplevel',
    '--absolute-git-dir',
    '--show-object-format',
  ])
  const [top = '', gitDir = '', algorithm = ''] = answer.split('\n')
  return { git: new Git(top), top: realpathSync(top), gitDir, algorithm }
}

export function commitOf({ git }: Repository, revision: string): string | undefined {
  return git.attempt(['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`])
}

/** As the commit itself records them, which a shallow clone does not hide. */
export function parentsOf({ git }: Repository, commit: string): string[] {
  const [header = ''] = git.text(['cat-file', 'commit', commit]).split('\n\n', 1)
  return [...header.matchAll(/^parent ([0-9a-f]+)$/gm)].map((match) => match[1]!)
}
