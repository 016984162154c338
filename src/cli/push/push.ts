// Pushes patches: plans them, checks that they apply, commits them, and says what it did. If one does not apply, none
// is pushed, unless `--merge` asks to stop at that one.
import type { QueuePatch } from '../../queue/queue.js'
import { readQueue } from '../../queue/read-patches.js'
import type { OpenStack } from '../../stack/open-stack.js'
import { headlineOf } from '../../text/explanation.js'
import { quote } from '../../text/words.js'
import type { FileWrite } from '../../transaction/write.js'
import { warnIfSubmodule } from '../report-changes.js'
import { branchOf } from '../open-branch.js'
import { EXIT, writeLines, type Terminal } from '../terminal.js'
import { checkAndReport, patchesBeforeFailure, withPushSettings } from './check.js'
import { planFor, planMismatchWarning, type Goal, type PushPlan } from './plan.js'

export interface PushOptions {
  dryRun?: true
  merge?: true
  /** The revision to use as the base of a merge. */
  previous?: string
  /** Files to write together with the commits. */
  writes?: readonly FileWrite[]
}

/** Pushes up to the goal, and returns the exit status. */
export async function push(
  opened: OpenStack,
  goal: Goal,
  terminal: Terminal,
  options: PushOptions = {},
): Promise<number> {
  const { stdout, stderr } = terminal
  const { branch } = opened
  const plan = planFor(opened, goal)
  if (plan === 'at-the-top') {
    writeLines(stdout, [`${branch.applied().at(-1)!.patch} is already at the top`])
    return EXIT.done
  }
  if (plan.refusal) return fail(`${headlineOf(plan.refusal)} Nothing was pushed.`, terminal)
  writeLines(stderr, planMismatchWarning(opened, branch.applied(), plan.guards))
  if (plan.pushed.length === 0) {
    writeLines(stdout, [...describePushes(plan, [], 'applying'), 'no patch is left to push'])
    // As in Mercurial, it is a failure only to ask for the next patch when there is none.
    return goal === 'all' || opened.series.entries.length === 0 ? EXIT.done : EXIT.failed
  }

  const stack = withPushSettings(opened, plan.guards)
  const { fuzz } = stack.settings
  const { patches } = readQueue(stack.files, stack, plan.pushed)
  const source = branch.sourceFor(patches)
  branch.refuseUncommitted(source, patches)
  const pushed = options.merge ? patchesBeforeFailure(patches, source, fuzz) : patches
  if (!checkAndReport(stack, pushed, source, terminal, { offersMerge: !options.merge })) {
    return fail('nothing was pushed.', terminal)
  }
  if (options.dryRun) {
    writeLines(stdout, describePushes(plan, pushed, 'would apply'))
    return EXIT.done
  }

  const moves = pushed.length > 0 ? [branch.push(source, pushed, fuzz)] : []
  await stack.transaction.write({ files: options.writes, moves })
  writeLines(stdout, describePushes(plan, pushed, 'applying'))
  if (pushed.length > 0 && branch.applied().length === 0) warnIfSubmodule(branch, terminal)
  const failing = patches[pushed.length]
  if (failing) return mergeOrFail({ ...stack, branch: branchOf(stack)! }, failing, terminal, options.previous)
  writeLines(stdout, [`now at: ${pushed.at(-1)!.entry.name}`])
  return EXIT.done
}

async function mergeOrFail(
  stack: OpenStack,
  patch: QueuePatch,
  terminal: Terminal,
  previous?: string,
): Promise<number> {
  const status = await (await import('./merge.js')).mergeAndReport(stack, patch, terminal, previous)
  if (status !== undefined) return status
  checkAndReport(stack, [patch], stack.branch.sourceFor([patch]), terminal)
  return fail(`a merge cannot fix ${quote(patch.entry.name)}, so it was not pushed.`, terminal)
}

/**
 * Returns a line for each pushed or skipped patch, in series order. It stops at the first that was planned but not
 * pushed.
 */
function describePushes(
  { pushed: planned, skipped }: PushPlan,
  pushed: readonly QueuePatch[],
  verb: string,
): string[] {
  const end = planned[pushed.length]?.index ?? Infinity
  const steps = [
    ...pushed.map(({ entry }) => ({ entry, line: `${verb} ${entry.name}` })),
    ...skipped.map(({ entry, reason }) => ({ entry, line: `skipping ${entry.name}: ${reason}` })),
  ]
  return steps
    .filter(({ entry }) => entry.index < end)
    .sort((a, b) => a.entry.index - b.entry.index)
    .map(({ line }) => line)
}

function fail(message: string, { stderr }: Terminal): number {
  writeLines(stderr, [`qpush: ${message}`])
  return EXIT.failed
}
