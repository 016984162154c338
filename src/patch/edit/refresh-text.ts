// Edits a patch as little as it can, so that it gives other files than it does.
import { DisjointSets } from '../../collections.js'
import { applyPatch } from '../apply/apply-patch.js'
import { resolveChanges, type Change } from '../changes.js'
import { firstLineOfDiff, isGitDiff, lastLineOfDiff } from './diff-lines.js'
import { isReject } from '../apply/apply-issue.js'
import { parsePatch } from '../read/parse.js'
import { PatchEditor } from './patch-editor.js'
import { addDiffs, splitDiffs, type NewDiff } from './add-diffs.js'
import { hunksFor, writeHunks, type Landed } from './refresh-hunks.js'
import type { LineDiffer, Rehunked } from './rehunk.js'
import { sameFile, Tree, type File } from '../apply/tree.js'

export interface Refresh {
  text: string
  strip: number
  reverse: boolean
  fuzz: number
  /** The source with the changes that the patch is to make. */
  wanted: Tree
  /** A file as git would store it, which is how `wanted` has it. */
  stored: (path: string, file: File) => File
  blobId: (content: string) => string
  diffLines: LineDiffer
  /** git's diff of these paths, in the patch file's direction and with these prefixes. */
  diffFiles: (paths: readonly string[], prefixes: readonly [string, string]) => string
}

/** What is edited in the diffs of the files that must change. Each is tried if the one before gives a wrong result. */
const EXTENTS = ['hunks', 'numbers', 'whole diffs'] as const

interface Trial {
  tree: Tree
  changes: Change[]
  landed: Map<Change, Landed>
  /** The files that do not come out as wanted, or whose diffs need fuzz or do not fit. */
  unsettled: Set<string>
  isRight: boolean
}

/** Undefined if no patch can give the wanted files. */
export function refreshText(refresh: Refresh): string | undefined {
  const trial = tryText(refresh, refresh.text)
  if (trial.unsettled.size === 0) return refresh.text
  for (const extent of EXTENTS) {
    const text = edit(refresh, trial, extent)
    if (tryText(refresh, text).isRight) return text
  }
  return undefined
}

function tryText({ strip, reverse, fuzz, wanted, stored }: Refresh, text: string): Trial {
  const { changes, problems } = resolveChanges(parsePatch(text), strip, reverse)
  const tree = new Tree(wanted.source)
  const landed = new Map<Change, Landed>()
  const issues = applyPatch(tree, changes, fuzz, (change, file, landings) => {
    if (change.hunks.length > 0) landed.set(change, { change, content: file.text, landings })
  }).filter(({ kind }) => kind !== 'ambiguous')
  const wrong = new Set(
    [...tree.changed.keys(), ...wanted.changed.keys()].filter((path) => {
      const file = tree.file(path)
      return !sameFile(file, wanted.file(path)) && !sameFile(file && stored(path, file), wanted.file(path))
    }),
  )
  const unsettled = new Set([...wrong, ...issues.map(({ change }) => touchedBy(change, tree).at(-1)!)])
  const isRight = wrong.size + problems.length === 0 && !issues.some(isReject)
  return { tree, changes, landed, unsettled, isRight }
}

/** The origin and the target of a move, or else the one file. */
function touchedBy({ action, paths }: Change, tree: Tree): readonly string[] {
  if (action === 'rename' || action === 'copy') return paths
  return [paths.find((path) => tree.changed.has(path) || tree.file(path)) ?? paths[0]]
}

function edit(refresh: Refresh, trial: Trial, extent: (typeof EXTENTS)[number]): string {
  const { wanted, diffLines } = refresh
  const { tree, changes, landed } = trial
  const editor = new PatchEditor(refresh.text, refresh.reverse)
  const hunksOf = (change: Change | undefined, path: string): Rehunked[] => {
    const [met, file] = [change && landed.get(change), wanted.file(path)]
    const isText = met && file && !(met.content + file.content).includes('\0')
    return isText && extent !== 'whole diffs' ? hunksFor(met, file.content, diffLines) : []
  }

  const related = new DisjointSets<string>()
  for (const [origin = '', target = origin] of changes.map((change) => touchedBy(change, tree))) {
    related.join(origin, target)
  }
  const inPlace = new Map<Change, Rehunked[]>()
  const remade = new Set<string>()
  for (const path of trial.unsettled) {
    const change = changes.findLast((each) => touchedBy(each, tree).includes(path))
    const keepsHead =
      change && touchedBy(change, tree).at(-1) === path && tree.file(path)?.mode === wanted.file(path)?.mode
    const hunks = keepsHead ? hunksOf(change, path) : []
    if (hunks.length > 0) inPlace.set(change!, hunks)
    else remade.add(related.leaderOf(path))
  }
  const isRemade = (path: string): boolean => remade.has(related.leaderOf(path))
  const leaving = new Set(changes.filter((change) => touchedBy(change, tree).some(isRemade)))
  for (const [change, hunks] of inPlace) {
    if (leaving.has(change)) continue
    writeHunks(editor, landed.get(change)!, hunks, extent === 'numbers')
    const path = touchedBy(change, tree).at(-1)!
    updateIndexLine(
      editor,
      change,
      [landed.get(change)!.content, wanted.file(path)!.content].map(refresh.blobId),
    )
  }

  const paths = [...wanted.changed.keys()].filter(isRemade)
  const fresh =
    paths.length > 0 ? splitDiffs(refresh.diffFiles(paths, prefixesOf(changes, refresh.strip)), refresh) : []
  const added: NewDiff[] = []
  for (const diff of fresh) {
    // A new name or mode needs only a new head.
    const [former, ...others] = [...leaving].filter(
      (change) => touchedBy(change, tree)[0] === diff.change.paths[0],
    )
    const hasHunks = former?.hunks[0] && others.length === 0 && diff.change.hunks.length > 0
    const canStay =
      hasHunks && editor.layoutOf(former.hunks[0]!).style === 'unified' && !former.hunks[0]!.crlf
    const hunks = canStay ? hunksOf(former, diff.change.paths.at(-1)!) : []
    if (hunks.length === 0) added.push(diff)
    else {
      leaving.delete(former!)
      editor.replaceLines(firstLineOfDiff(editor, former!), former!.hunks[0]!.line - 1, diff.head)
      writeHunks(editor, landed.get(former!)!, hunks, extent === 'numbers')
    }
  }
  for (const change of leaving) {
    editor.replaceLines(firstLineOfDiff(editor, change), lastLineOfDiff(editor, change), '')
  }
  addDiffs(editor, changes, added, extent !== 'whole diffs')
  return editor.text
}

/** `git am -3` finds the files that a diff was made for by these ids. */
function updateIndexLine(editor: PatchEditor, change: Change, ids: string[]): void {
  if (change.reverse) ids.reverse()
  for (let line = change.line; isGitDiff(editor, change) && line < change.hunks[0]!.line; line++) {
    const shortened = (old: string, at: number): string =>
      /^0+$/.test(old) ? old : ids[at]!.slice(0, old.length)
    const update = (_: string, from: string, to: string): string =>
      `index ${[from, to].map(shortened).join('..')}`
    editor.setLine(line, editor.line(line).replace(/^index ([0-9a-f]+)\.\.([0-9a-f]+)/, update))
  }
}

/** What `-p` takes off the names: git's own two, or for more folders those that the patch has. */
function prefixesOf(changes: readonly Change[], strip: number): [string, string] {
  const name = changes.find(({ action }) => action === 'modify')?.to.name ?? ''
  const folders =
    new RegExp(`^[^/]*/((?:[\\w.+-]+/){${Math.max(0, strip - 1)}})`).exec(name)?.[1] ??
    'x/'.repeat(Math.max(0, strip - 1))
  return strip === 0 ? ['', ''] : [`a/${folders}`, `b/${folders}`]
}
