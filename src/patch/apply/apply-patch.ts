// Applies one patch to a tree in memory.
import { addTo } from '../../collections.js'
import { applyChange, type Application, type LandingWatcher } from './apply-change.js'
import type { Change } from '../changes.js'
import type { ApplyIssue } from './apply-issue.js'
import type { File, Tree } from './tree.js'

/**
 * Applies every hunk that matches with at most `fuzz`, even if others do not. Returns an issue for each part that was
 * rejected, and for each hunk that needed fuzz or matches in two places.
 */
export function applyPatch(
  tree: Tree,
  changes: readonly Change[],
  fuzz: number,
  watch?: LandingWatcher,
): ApplyIssue[] {
  const application: Application = { tree, fuzz, issues: [], watch }
  if (changes.every(({ action }) => action === 'modify')) {
    for (const change of changes) applyChange(application, change)
    return application.issues
  }
  const sections = new Map<number, Change[]>()
  for (const change of changes) addTo(sections, change.section, change)
  for (const section of sections.values()) applyTogether(application, section)
  return application.issues
}

/**
 * Applies the changes of one mail or changeset as git does, all at once. Renames and copies read the tree as it was
 * before any of the changes, so two files can swap names. Files are deleted before others take their place.
 *
 * A patch file may also be several diffs that were concatenated. So the rename of a file that an earlier change edits,
 * and the deletion of a file that an earlier change names, wait for their turn.
 */
function applyTogether(application: Application, changes: readonly Change[]): void {
  const { tree } = application
  const origins = new Map<Change, File>()
  const editedPaths = new Set<string>()
  const namedPaths = new Set<string>()
  const earlyDeletions = new Set<Change>()
  for (const change of changes) {
    const { action, paths } = change
    const readsOldTree = action === 'copy' || (action === 'rename' && !editedPaths.has(paths[0]))
    const origin = readsOldTree ? tree.file(paths[0]) : undefined
    if (origin) origins.set(change, origin)
    if (action === 'delete' && !namedPaths.has(paths[0])) earlyDeletions.add(change)
    for (const path of paths) namedPaths.add(path)
    if (action === 'modify') for (const path of paths) editedPaths.add(path)
  }
  for (const { action, paths } of origins.keys()) if (action === 'rename') tree.set(paths[0], null)
  for (const change of earlyDeletions) applyChange(application, change)
  for (const change of changes) {
    if (!earlyDeletions.has(change)) applyChange(application, change, origins.get(change))
  }
}
