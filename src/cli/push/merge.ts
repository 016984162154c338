// Runs `git qpush --merge` and `git qpush --abort`, and prints what they did. The merge itself is in stack/merge/.
import { isFullyRead, type QueuePatch } from '../../queue/queue.js'
import { abortMerge } from '../../stack/merge/abort-merge.js'
import type { MergeConflict } from '../../stack/merge/merge-patch.js'
import { startMerge } from '../../stack/merge/start-merge.js'
import type { OpenStack } from '../../stack/open-stack.js'
import { within } from '../../text/paths.js'
import { counted, quote, shellWord } from '../../text/words.js'
import { EXIT, writeLines, type Terminal } from '../terminal.js'

/**
 * Starts the merge and says what it did. Returns the exit status, or undefined if the patch cannot be merged.
 * `previous` names the version of the source that the patch last applied to.
 */
export async function mergeAndReport(
  stack: OpenStack,
  patch: QueuePatch,
  { stdout, stderr }: Terminal,
  previous?: string,
): Promise<number | undefined> {
  const merged = isFullyRead(patch) ? await startMerge(stack, patch, previous) : undefined
  if (!merged) return undefined
  if (merged === 'changes-nothing') {
    const { name } = patch.entry
    writeLines(stderr, [
      `qpush: merging ${quote(name)} would change nothing, so it was not pushed. If "qgate --verify all" shows that upstream has it, run "git qdelete ${shellWord(name)}".`,
    ])
    return EXIT.failed
  }
  const { conflicts, leftOut, moved } = merged
  if (previous !== undefined && !moved) {
    writeLines(stderr, [
      `warning: ${quote(patch.entry.name)} does not apply to ${quote(previous)} either, or it renames a file, so it is merged without that base.`,
    ])
  }
  const shown = (path: string): string => within(stack.settings.source.replace(/^\.$/, ''), path)
  const flags = (['queue', 'source'] as const).filter((name) => stack.settings.given[name] !== undefined)
  writeLines(stdout, [
    `merging ${patch.entry.name}`,
    ...(moved ?? []).map(({ from, to }) => `following ${shown(from)} to ${shown(to)}`),
    ...leftOut.map(
      ({ path, hunk, change }) =>
        `leaving out ${patch.path}:${(hunk ?? change).line}: ${shown(path)} has it already`,
    ),
    ...conflicts.map((conflict) => `conflict in ${shown(conflict.path)}${conflictAdvice(conflict)}`),
    conflicts.length > 0
      ? `Resolve the conflicts in ${counted(conflicts.length, 'file')} and run "git qrefresh", or take the merge back with "git qpush --abort".`
      : 'No conflict is left. Look at "git diff HEAD" and run "git qrefresh", or take the merge back with "git qpush --abort".',
    ...(flags.length > 0
      ? [`Give either command the same ${flags.map((name) => `--${name}`).join(' and ')}.`]
      : []),
  ])
  return conflicts.length > 0 ? EXIT.failed : EXIT.done
}

/** Returns the text that follows "conflict in FILE". It is empty for an ordinary conflict with markers. */
function conflictAdvice({ base, ours, theirs, isMarked, mayBeApplied }: MergeConflict): string {
  if (mayBeApplied) {
    return ours
      ? ': the source may have this change already, or only code like it. Check the place'
      : ': the patch deletes it and it is gone, but upstream may have moved it. Check that, and "git rm" it'
  }
  if (!ours) return ': the source has no such file. Move the changes to where they belong, and "git rm" it'
  if (!isMarked) return ': no markers can show it. Make the file right, then "git add" or "git rm" it'
  if (!theirs) return ': the patch deletes it, but it has changed'
  return base ? '' : ': the patch creates it, but the source has it'
}

export async function abortAndReport(stack: OpenStack, { stdout, stderr }: Terminal): Promise<number> {
  const aborted = await abortMerge(stack)
  if (!aborted) {
    writeLines(stderr, ['qpush: no merge is unfinished.'])
    return EXIT.failed
  }
  const { patch, dropped, kept } = aborted
  const top = stack.branch.applied().at(-1)
  writeLines(stdout, [
    `taking back the merge of ${patch}`,
    ...dropped.map((path) => `dropping your edits to ${path}`),
    top ? `now at: ${top.patch}` : 'no patches applied',
  ])
  writeLines(
    stderr,
    kept.map(
      (path) =>
        `warning: ${quote(path)} was edited after the merge began, so it is left as it is. "git diff HEAD" shows whether it still holds a part of the patch.`,
    ),
  )
  return EXIT.done
}
