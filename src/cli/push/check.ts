// Runs the gate on the patches that are about to be pushed, and prints the findings that the user must act on first.
import { QgateError } from '../../errors.js'
import { checkPush } from '../../gate/push.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import { applyPatch } from '../../patch/apply/apply-patch.js'
import { Tree, type Source } from '../../patch/apply/tree.js'
import { isFullyRead, type QueuePatch } from '../../queue/queue.js'
import { readQueue } from '../../queue/read-patches.js'
import { mergeFindings } from '../../report/merge-findings.js'
import type { OpenStack } from '../../stack/open-stack.js'
import { appliedFromOtherQueue, popCommandFor } from '../../stack/other-queue.js'
import { counted, listed, quote } from '../../text/words.js'
import { printFindings } from '../print-findings.js'
import { writeLines, type Terminal } from '../terminal.js'

/** Returns the stack with the settings of a gate that commits the patches under this selection. */
export function withPushSettings(stack: OpenStack, guards: string[]): OpenStack {
  return { ...stack, settings: { ...stack.settings, guards, apply: 'commits' } }
}

/**
 * Returns whether the patches may be pushed, and prints the findings. If several patches have errors, only the first is
 * explained. With `offersMerge`, it suggests `git qpush --merge` for a conflict.
 */
export function checkAndReport(
  stack: OpenStack,
  patches: QueuePatch[],
  source: Source,
  terminal: Terminal,
  { offersMerge = false } = {},
): boolean {
  const { files, path, series, config, settings } = stack
  const { findings, clear } = checkPush(
    { path, series, config, patches },
    settings,
    source,
    () => readQueue(files, stack),
    files,
  )
  const errors = findings.filter(({ severity }) => severity === 'error')
  if (errors.length === 0) {
    printFindings(mergeFindings(findings), terminal)
    return clear
  }

  // The user deals with one patch at a time, and later failures may only follow from the first.
  const [first, ...later] = patches
    .map(({ entry }) => entry.name)
    .filter((name) => errors.some(({ patch }) => patch === name))
  refuseIfAppliedFromOtherQueue(stack, first)
  const shown = errors.filter(({ patch }) => patch === undefined || !later.includes(patch))
  printFindings(mergeFindings(shown), terminal)
  if (later.length > 0) {
    writeLines(terminal.stderr, [
      `note: after ${quote(first!)}, the gate finds errors in ${counted(later.length, 'more patch', 'more patches')}: ${listed(later.map(quote), 3)}. "qgate --verify selection" says what each needs.`,
    ])
  }
  if (offersMerge && shown.some(({ rule, editsSeries }) => rule === 'does-not-apply' && !editsSeries)) {
    writeLines(terminal.stdout, [
      '"git qpush --merge" pushes the patches that apply, and marks the conflicts of the next.',
    ])
  }
  return false
}

/** Refuses if the failing patch is applied under another queue's path. The gate would take it for merged upstream. */
function refuseIfAppliedFromOtherQueue({ branch, workspace }: OpenStack, name: string | undefined): void {
  const [commit] = name ? appliedFromOtherQueue(branch.patchCommits(), new Set([name]), branch) : []
  if (!commit) return
  const pop = popCommandFor(commit, branch.prefix, branch.repository.top, workspace.root)
  throw new QgateError(
    `${quote(commit.patch)} does not apply, and a patch of that name is already applied. It was pushed when the queue had another path, or from another queue. Pop it first with "${pop}".`,
  )
}

/** Returns the patches before the first one that does not apply. */
export function patchesBeforeFailure(
  patches: readonly QueuePatch[],
  source: Source,
  fuzz: number,
): QueuePatch[] {
  const tree = new Tree(source)
  const failing = patches.findIndex((patch) => {
    tree.discardUndo()
    return !isFullyRead(patch) || applyPatch(tree, patch.changes, patch.entry.fuzz ?? fuzz).some(isReject)
  })
  return patches.slice(0, failing < 0 ? undefined : failing)
}
