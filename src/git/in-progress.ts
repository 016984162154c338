// Refuses to go on while git is stopped in the middle of a merge, a rebase or a similar command.
import { join } from 'node:path'
import { QgateError } from '../errors.js'
import { listed, quote } from '../text/words.js'
import { lstatOf } from '../workspace/paths.js'
import { asLines } from './git.js'
import type { Repository } from './repository.js'
import type { WorkTreeStatus } from './status.js'

/** These commands keep their state in a folder, whatever the format of the refs. */
const STATE_FOLDERS = [
  ['rebase-apply/applying', 'am'],
  ['rebase-apply', 'rebase'],
  ['rebase-merge', 'rebase'],
] as const

/** These keep their state in a ref. git must be asked, since a reftable repository has no file for the last two. */
const STATE_REFS = [
  ['MERGE_HEAD', 'merge'],
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['REVERT_HEAD', 'revert'],
] as const

/**
 * Refuses during a merge, and while any conflict is unresolved. Patches may still be pushed and popped while a rebase
 * or a cherry-pick is paused without conflicts.
 */
export function refuseIfMerging(repository: Repository, { unmerged }: WorkTreeStatus): void {
  // MERGE_HEAD may name several commits, so git keeps it in a file whatever the format of the refs.
  if (unmerged.size === 0 && !lstatOf(join(repository.gitDir, 'MERGE_HEAD'))) return
  const files = listed([...unmerged.keys()].map(quote))
  const stopped = commandsInProgress(repository)
  if (stopped[0] && (files || stopped.includes('merge'))) throw inProgressError(stopped[0], files)
  if (files) {
    throw new QgateError(`git has unresolved conflicts in ${files}. Resolve them and run "git add" first.`)
  }
}

/**
 * Refuses while any of the commands above is paused. Commands that save the work tree in a patch need this stricter
 * check, since the paused command may have left changes that do not belong in the patch.
 */
export function refuseIfAnyCommandPaused(repository: Repository): void {
  const [command] = commandsInProgress(repository)
  if (command) throw inProgressError(command, '')
}

function inProgressError(command: string, files: string): QgateError {
  return new QgateError(
    `A "git ${command}" is under way${files && `, with conflicts in ${files}`}. ` +
      `Finish it with "git ${command} --continue", or cancel it with "git ${command} --abort".`,
  )
}

/** Lists the git commands that are paused. A rebase comes first, since it also sets the refs of the other commands. */
function commandsInProgress({ git, gitDir }: Repository): string[] {
  // This resolves names as `git rev-parse --verify` does, but several with one process.
  const rows = git.text(['cat-file', '--batch-check'], asLines(STATE_REFS.map(([ref]) => ref))).split('\n')
  return [
    ...STATE_FOLDERS.filter(([folder]) => lstatOf(join(gitDir, folder))),
    ...STATE_REFS.filter((_, at) => rows[at]?.includes(' commit ')),
  ].map(([, command]) => command)
}
