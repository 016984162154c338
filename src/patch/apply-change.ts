import { LIMITS } from '../limits.js'
import { withoutCr } from '../text/line-ends.js'
import { ancestorsOf } from '../text/paths.js'
import { applyHunks, type HunkMisfit } from './apply-hunks.js'
import { applyBinary, hasBlobId } from './binary.js'
import type { Change } from './changes.js'
import { LINK, REGULAR } from './patch.js'
import { shapeOf, type Shape } from './shape.js'
import type { File, Tree } from './tree.js'

export type FileMisfit =
  | 'missing'
  | 'exists'
  | 'done'
  | 'leftover'
  | 'other-bytes'
  | 'too-large'
  | 'is-folder'
  | 'is-link'
  | 'under-link'
  | 'under-file'
  | 'under-submodule'

/** Something that went wrong, or less than cleanly, in applying a change. */
export type Misfit = { change: Change; path: string } & (
  (HunkMisfit & { content: string }) | { kind: FileMisfit; hunk?: undefined }
)

// A proof applies the changes of one file many times over, and then never again.
const recentShapes = new Map<Change, readonly Shape[]>()
const MOST_RECENT = 512

export function shapesOf(change: Change): readonly Shape[] {
  let shapes = recentShapes.get(change)
  if (shapes) return shapes
  if (recentShapes.size >= MOST_RECENT) recentShapes.clear()
  recentShapes.set(change, (shapes = change.hunks.map((hunk) => shapeOf(hunk, change.reverse))))
  return shapes
}

/** Makes the change in the tree, or leaves the tree alone and records why. `origin` is what a rename or copy starts from. */
export function applyChange(
  tree: Tree,
  change: Change,
  fuzz: number,
  misfits: Misfit[],
  origin?: File,
): void {
  const { action, paths } = change
  const moves = action === 'rename' || action === 'copy'
  const path = moves || paths.length === 1 ? paths[0] : (paths.find((name) => tree.file(name)) ?? paths[0])
  const target = moves ? paths[1]! : path
  const fail = (kind: FileMisfit, where = path): void => void misfits.push({ kind, change, path: where })
  const old = origin ?? tree.file(path)

  if (!old) {
    const obstacle = obstacleAbove(tree, path)
    if (obstacle) return fail(...obstacle)
    const gone = action === 'delete' || (action === 'rename' && tree.file(target))
    if (gone) return fail('done')
    if (action !== 'create' && !(action === 'modify' && fillsEmptyFile(change))) return fail('missing')
  } else if (action === 'create') {
    const made = newContent(change, path, '', 0, [])
    return fail(made !== undefined && withoutCr(made) === withoutCr(old.content) ? 'done' : 'exists')
  } else if (old.mode === LINK && change.from.mode !== LINK && (change.hunks.length > 0 || change.to.mode)) {
    return fail('is-link')
  }
  if (!old || moves) {
    const obstacle = obstacleAbove(tree, target)
    if (obstacle) return fail(...obstacle)
    if (tree.file(target)) return fail('exists', target)
    if (tree.isFolder(target)) return fail('is-folder', target)
  }

  const content = newContent(change, path, old?.content ?? '', action === 'delete' ? 0 : fuzz, misfits)
  if (content === undefined) return
  if (content.length > LIMITS.fileBytes.most) return fail('too-large')
  if (action === 'delete') return content === '' ? tree.set(path, null) : fail('leftover')
  if (action === 'rename' && !origin) tree.set(path, null)
  const setsMode = change.to.mode !== change.from.mode
  tree.set(target, {
    content,
    mode: (setsMode ? change.to.mode : undefined) ?? old?.mode ?? change.to.mode ?? REGULAR,
  })
}

function obstacleAbove(tree: Tree, path: string): [FileMisfit, string] | undefined {
  for (const folder of ancestorsOf(path)) {
    const file = tree.file(folder)
    if (file) return [file.mode === LINK ? 'under-link' : 'under-file', folder]
    if (tree.source.entry(folder) === 'submodule') return ['under-submodule', folder]
  }
  return undefined
}

/** `@@ -0,0 +1,n @@` alone, which is how some tools write a new file. */
function fillsEmptyFile(change: Change): boolean {
  const [only, ...others] = shapesOf(change)
  return only?.length === 0 && only.start === 0 && others.length === 0
}

function newContent(
  change: Change,
  path: string,
  content: string,
  fuzz: number,
  misfits: Misfit[],
): string | undefined {
  const fail = (kind: FileMisfit): undefined => void misfits.push({ kind, change, path })
  const { from, to } = change
  if (to.binary) {
    const matches = (text: string, id: string | undefined): boolean =>
      !id || (/^0+$/.test(id) ? text === '' : hasBlobId(text, id))
    if (!matches(content, from.blobId)) return fail(matches(content, to.blobId) ? 'done' : 'other-bytes')
    const result = applyBinary(content, to.binary)
    return result !== undefined && matches(result, to.blobId) ? result : fail('other-bytes')
  }
  const hunkShapes = shapesOf(change)
  if (hunkShapes[0]?.length === 0 && content !== '' && fillsEmptyFile(change)) {
    if (withoutCr(content) === withoutCr(hunkShapes[0].after)) return fail('done')
    if (change.hasContext) return fail('exists')
  }
  const result = applyHunks(content, change.hunks, hunkShapes, change.reverse, fuzz)
  for (const misfit of result.misfits) misfits.push({ ...misfit, change, path, content })
  return result.content
}
