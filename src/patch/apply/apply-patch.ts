// Applies one patch to a tree in memory.
import { addTo } from '../../collections.js'
import { applyChange, type Application, type LandingWatcher } from './apply-change.js'
import type { Change } from '../changes.js'
import type { ApplyIssue } from './apply-issue.js'
import type { File, Tree } from './tree.js'

/** Applies every hunk that it can. It returns an issue for each reject, and for each hunk whose place is in doubt. */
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
 * The changes of one git diff happen at once: renames and copies read the tree as it was before any
 * of them, and files are deleted before others take their place. Diffs that were joined still apply in turn.
 */
function applyTogether(application: Application, changes: readonly Change[]): void {
  const { tree } = application
  const origins = new Map<Change, File>()
  const edited = new Set<string>()
  const named = new Set<string>()
  const first = new Set<Change>()
  for (const change of changes) {
    const { action, paths } = change
    const readsOldTree = action === 'copy' || (action === 'rename' && !edited.has(paths[0]))
    const origin = readsOldTree ? tree.file(paths[0]) : undefined
    if (origin) origins.set(change, origin)
    if (action === 'delete' && !named.has(paths[0])) first.add(change)
    for (const path of paths) named.add(path)
    if (action === 'modify') for (const path of paths) edited.add(path)
  }
  for (const { action, paths } of origins.keys()) if (action === 'rename') tree.set(paths[0], null)
  for (const change of first) applyChange(application, change)
  for (const change of changes) {
    if (!first.has(change)) applyChange(application, change, origins.get(change))
  }
}
