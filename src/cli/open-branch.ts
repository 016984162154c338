// Opens a queue together with the branch that its patches are pushed on. `openStack` is for commands that write and
// need a branch, `openToEdit` for those that can also write without one, and `branchOf` for those that only read.
import { resolve } from 'node:path'
import { QgateError } from '../errors.js'
import type { QueueOutline } from '../queue/read-series.js'
import { Branch } from '../stack/branch.js'
import type { Entry } from '../series/series.js'
import { listed, quote, shellWord } from '../text/words.js'
import { locateEmptySource, locateSource } from '../workspace/disk-source.js'
import type { PatchCommit } from '../stack/commits.js'
import { sourceUnder } from '../settings/config.js'
import { appliedOrAmended } from '../stack/lost-trailers.js'
import { readMergeState } from '../stack/merge/merge-state.js'
import type { OpenQueue, OpenStack } from '../stack/open-stack.js'
import { homeOf } from '../transaction/state-folder.js'
import { openQueue, type QueueOptions } from './open-queue.js'
import type { Terminal } from './terminal.js'

/** Returns the source's branch. There is none outside git, before the first commit, or if `isOnlyPinned`. */
export function branchOf(opened: OpenQueue): Branch | undefined {
  const { workspace, settings } = opened
  return isOnlyPinned(opened) ? undefined : Branch.find(workspace, resolve(workspace.root, settings.source))
}

/** Whether the source is a pinned upstream that has no checkout on disk. */
export function isOnlyPinned({ workspace, settings }: OpenQueue): boolean {
  const picked = sourceUnder(settings.sources, settings.guards)
  if (!(picked ? picked.pin : settings.upstream)) return false
  const hasFolder = picked ? settings.given.source !== undefined : settings.sourceStated
  return !hasFolder || locateEmptySource(workspace, settings.source) !== undefined
}

/** Returns the applied patches, lowest first. There are none outside git. */
export function appliedOn(opened: OpenQueue): PatchCommit[] {
  const branch = branchOf(opened)
  return branch ? appliedOrAmended({ ...opened, branch }) : []
}

type OpenLocked = (terminal: Terminal, options: QueueOptions) => Promise<OpenQueue>

const openLocked: OpenLocked = (terminal, options) => openQueue(terminal, options, 'write')

/**
 * Opens the queue and its branch for a command that writes. It first takes the lock, and recovers from a killed
 * command. It refuses during a merge, unless `duringMerge` is set and the merge is this queue's own.
 */
export async function openStack(
  terminal: Terminal,
  options: QueueOptions,
  { duringMerge = false, listsUntracked = false, open = openLocked } = {},
): Promise<OpenStack> {
  const opened = await open(terminal, options)
  const { workspace, settings } = opened
  if (
    settings.sources.length > 0 &&
    options.source === undefined &&
    !sourceUnder(settings.sources, settings.guards)
  ) {
    const guards = settings.sources.map(({ guard }) => guard)
    throw new QgateError(
      `The selection picks no source. Select one of ${listed(guards)}, as with "git qselect ${shellWord(guards[0]!)}".`,
    )
  }
  if (isOnlyPinned(opened)) {
    throw new QgateError(
      'The source is a pinned upstream, and this command needs a checkout of it. If you have one, name it with --source. Otherwise make one with "qgate --apply commits --source FOLDER".',
    )
  }
  const source = locateSource(workspace, settings.source)
  // The source may lie in another repository than the queue, such as a submodule.
  const home = homeOf(source)
  const hasRecovered = home.workTree && (await terminal.transaction.lock(home))
  // The recovery may have changed the files that were just read.
  if (hasRecovered) return openStack(terminal, options, { duringMerge, listsUntracked, open })
  const branch = Branch.findToWrite(workspace, source, { listsUntracked })
  if (!branch) {
    throw new QgateError(
      'The source is in no git repository that has a commit, so nothing can be committed. Commit it first.',
    )
  }
  if (!duringMerge || readMergeState(branch.repository)?.queue !== branch.queue) {
    branch.refuseIfBusy()
  }
  return { ...opened, branch }
}

/** Like `openStack`, for a command that also works on the queue's files alone if the source has no branch. */
export async function openToEdit(
  terminal: Terminal,
  options: QueueOptions,
  open = openLocked,
): Promise<OpenQueue & { branch?: Branch }> {
  const opened = await open(terminal, options)
  return branchOf(opened) ? openStack(terminal, options, { open }) : opened
}

/** Returns the series entry of the topmost applied patch. Refuses if the series no longer lists that patch. */
export function topEntry({ series }: QueueOutline, applied: readonly PatchCommit[]): Entry | undefined {
  const name = applied.at(-1)?.patch
  const entry = series.entries.find((each) => each.name === name)
  if (name !== undefined && !entry) {
    throw new QgateError(
      `The topmost patch ${quote(name)} is no longer in the series. Pop it with "git qpop", or list it again.`,
    )
  }
  return entry
}
