// Applies the changes of one file under all selections at once, as patch/apply/apply-change.ts does under one. The
// weave holds the file's lines. This adds under which selections the file exists, for patches that create or delete it.
import { ALL, NONE, not, type Diagram, type Diagrams } from '../../guards/diagrams.js'
import { LIMITS } from '../../limits.js'
import { fillsEmptyFile, isFree, isTextOnlyChange } from '../../patch/apply/apply-change.js'
import { namesEmptyBlob } from '../../patch/binary.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import type { Change } from '../../patch/changes.js'
import { LINK } from '../../patch/patch.js'
import type { File, Tree } from '../../patch/apply/tree.js'
import { LineNumbers } from './line-numbers.js'
import { placeHunksInWeave, applyToWeave, type PlacedHunk } from './place-hunks.js'
import { linesWithLf, Weave, whereAny, type Scope } from './weave.js'

export interface ChangeWatcher {
  rejected: (when: Diagram) => void
  /** Called when the hunks have their places, before they are applied. */
  placed: (hunks: readonly PlacedHunk[], among: Diagram) => void
}

/**
 * A weave reads CRLF as LF. That is not safe for a CR before CRLF, a CR at the very end, or a CR before "\ No newline
 * at end of file": such a line would compare differently once a patch has converted its line end.
 */
const ODD_LINE_END = /\r\r\n|\r$|\r\n\\/

function makesFile(change: Change): boolean {
  return change.action === 'create' || (change.action === 'modify' && fillsEmptyFile(change))
}

/** The path of the one text file that all the changes are about. Undefined if they cannot be woven. */
export function wovenPath(tree: Tree, changes: readonly Change[]): string | undefined {
  const names = new Set(changes.flatMap(({ paths }) => paths))
  const made = new Set(changes.filter(makesFile).map(({ paths }) => paths[0]))
  const [path = [...names][0], other] = [...names].filter((name) => made.has(name) || tree.file(name))
  if (path === undefined || other !== undefined || !isFree(tree, path)) return undefined
  const { content = '', mode } = tree.file(path) ?? {}
  const bodies = changes.flatMap(({ hunks }) => hunks.filter(({ crlf }) => !crlf).map(({ body }) => body))
  const size = bodies.reduce((sum, { length }) => sum + length, content.length)
  if (
    mode === LINK ||
    size > LIMITS.fileBytes.most ||
    [content, ...bodies].some((text) => text.includes('\r') && ODD_LINE_END.test(text))
  ) {
    return undefined
  }
  return changes.every((change) => change.paths.includes(path) && canBeWoven(change)) ? path : undefined
}

/** A new file must come as one hunk at most. A deleted file must list its lines, or be known to be empty. */
function canBeWoven(change: Change): boolean {
  const { action, from, hunks } = change
  if (!isTextOnlyChange(change)) return false
  if (action === 'create') return hunks.length === 0 || fillsEmptyFile(change)
  return action !== 'delete' || hunks.length > 0 || namesEmptyBlob(from.blobId ?? '0')
}

export class WovenFile {
  readonly weave: Weave
  readonly numbers: LineNumbers
  /** The selections under which the file exists. */
  private exists: Diagram
  private readonly diagrams: Diagrams
  /** The hunks of the last change. They are applied only if another change follows. */
  private pending: readonly PlacedHunk[] = []

  constructor(scope: Scope, file: File | undefined, mostCases: number) {
    this.diagrams = scope.diagrams
    this.weave = new Weave(scope, file?.content ?? '')
    this.numbers = new LineNumbers(this.weave, mostCases)
    this.exists = file ? ALL : NONE
  }

  /** Applies the change under the selections `when`, which are those that push its patch. */
  apply(change: Change, fuzz: number, when: Diagram, { rejected, placed }: ChangeWatcher): void {
    const { diagrams, weave } = this
    if (this.pending.length > 0) applyToWeave(weave, this.pending)
    this.pending = []
    const deletes = change.action === 'delete'
    const among = diagrams.and(when, makesFile(change) ? not(this.whereCannotCreate(change)) : this.exists)
    rejected(diagrams.and(when, not(among)))
    const hunks = placeHunksInWeave(weave, this.numbers, change, deletes ? 0 : fuzz, among, rejected)
    placed(hunks, among)
    if (deletes) {
      const matching = hunks.reduce((rest, hunk) => diagrams.and(rest, not(hunk.rejected)), among)
      this.delete(change, matching, rejected)
    } else {
      this.pending = hunks
      this.exists = diagrams.or(this.exists, among)
    }
  }

  /** Deletes the file under those of the selections `matching` where the change's hunks leave no line of it. */
  private delete(change: Change, matching: Diagram, rejected: ChangeWatcher['rejected']): void {
    const { diagrams, weave } = this
    const edits = shapesOf(change).flatMap((shape) => shape.edits)
    const removedLines = edits.reduce((sum, { removed }) => sum + removed, 0)
    const deleted = edits.some(({ added }) => added !== '')
      ? NONE
      : this.whereHasAtMost(removedLines, matching)
    rejected(diagrams.and(matching, not(deleted)))
    const removals = weave.lines.slice(1, -1).map((line) => ({ line, when: deleted }))
    weave.edit(removals, [])
    this.exists = diagrams.and(this.exists, not(deleted))
  }

  /** The selections under which a file that is there already keeps the change from creating its own. */
  private whereCannotCreate(change: Change): Diagram {
    const content = shapesOf(change)[0]?.after ?? ''
    if (change.action === 'create' && content === '') return this.exists
    const hasLines = not(this.whereHasAtMost(0, ALL))
    if (change.action === 'create' || change.hasContext) return hasLines
    // Without context, the hunk may mean "insert at the top". It then fails only if the file is exactly its lines.
    const hasContent = whereAny(this.diagrams, this.weave.matchesOf(content, hasLines))
    return this.whereHasAtMost(linesWithLf(content).length, hasContent)
  }

  private whereHasAtMost(lines: number, among: Diagram): Diagram {
    return this.numbers.atLeast(this.numbers.fixed(lines), this.numbers.end, among)
  }
}
