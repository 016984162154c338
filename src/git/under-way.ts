// The merges, rebases and the like that git has stopped in the middle of.
import { join } from 'node:path'
import { QgateError } from '../errors.js'
import { listed, quote } from '../text/words.js'
import { ownStatOf } from '../workspace/paths.js'
import type { Repository } from './repository.js'

/** By the file in git's folder that shows it. A rebase uses the files of the others too. */
const COMMANDS = [
  ['rebase-apply/applying', 'am'],
  ['rebase-apply', 'rebase'],
  ['rebase-merge', 'rebase'],
  ['MERGE_HEAD', 'merge'],
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['REVERT_HEAD', 'revert'],
] as const

export function unmergedPaths({ git }: Repository): string[] {
  const rows = git.fields(['ls-files', '--unmerged', '-z'])
  return [...new Set(rows.map((row) => row.slice(row.indexOf('\t') + 1)))]
}

/** Patches can be pushed and popped where a rebase has merely paused. Changes can be recorded only if git is `idle`. */
export function refuseIfUnderWay(repository: Repository, needs: 'no-conflicts' | 'idle'): void {
  const has = (name: string): boolean => ownStatOf(join(repository.gitDir, name)) !== undefined
  const command = COMMANDS.find(([name]) => has(name))?.[1]
  const files = listed(unmergedPaths(repository).map(quote))
  if (files && !command) {
    throw new QgateError(`git has unresolved conflicts in ${files}. Resolve them and run "git add" first.`)
  }
  if (files || has('MERGE_HEAD') || (command && needs === 'idle')) {
    throw new QgateError(
      `A "git ${command}" is under way${files && `, with conflicts in ${files}`}. ` +
        `Finish it with "git ${command} --continue", or take it back with "git ${command} --abort".`,
    )
  }
}
