// Applies the changes of one file under all selections at once, as patch/apply/apply-change.ts does under one.
import { ALL, NONE, not, type Diagram, type Diagrams } from '../../guards/diagrams.js'
import { LIMITS } from '../../limits.js'
import { fillsEmptyFile, isFree, isOfPlainText } from '../../patch/apply/apply-change.js'
import { namesEmptyBlob } from '../../patch/binary.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import type { Change } from '../../patch/changes.js'
import { LINK } from '../../patch/patch.js'
import type { File, Tree } from '../../patch/apply/tree.js'
import { LineNumbers } from './line-numbers.js'
import { placeHunksInWeave, applyToWeave, type PlacedHunk } from './place-hunks.js'
import { Weave, linesWithLf, type Scope } from './weave.js'

export interface ChangeWatcher {
  rejected: (when: Diagram) => void
  /** Called when the hunks have their places, before they are applied. */
  placed: (hunks: readonly PlacedHunk[], among: Diagram) => void
}

/** A weave ignores line ends. These odd ones would compare differently once a patch has converted them. */
const ODD_LINE_END = /\r\r\n|\r$|\r\n\\/

function makesFile(change: Change): boolean {
  return change.action === 'create' || (change.action === 'modify' && fillsEmptyFile(change))
}

/** The one text file that the changes are about. Undefined for renames, links, binaries and the like. */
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

function canBeWoven(change: Change): boolean {
  const { action, from, hunks } = change
  if (!isOfPlainText(change)) return false
  if (action === 'create') return hunks.length === 0 || fillsEmptyFile(change)
  return action !== 'delete' || hunks.length > 0 || namesEmptyBlob(from.blobId ?? '0')
}

export class WovenFile {
  readonly weave: Weave
  readonly numbers: LineNumbers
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

  apply(change: Change, fuzz: number, when: Diagram, { rejected, placed }: ChangeWatcher): void {
    const { diagrams, weave } = this
    if (this.pending.length > 0) applyToWeave(weave, this.pending)
    this.pending = []
    const deletes = change.action === 'delete'
    const open = diagrams.and(when, makesFile(change) ? not(this.whereCannotCreate(change)) : this.exists)
    rejected(diagrams.and(when, not(open)))
    const hunks = placeHunksInWeave(weave, this.numbers, change, deletes ? 0 : fuzz, open, rejected)
    placed(hunks, open)
    if (!deletes) {
      this.pending = hunks
      this.exists = diagrams.or(this.exists, open)
      return
    }
    const fits = hunks.reduce((rest, hunk) => diagrams.and(rest, not(hunk.rejected)), open)
    const edits = shapesOf(change).flatMap((shape) => shape.edits)
    const lines = edits.reduce((sum, { removed }) => sum + removed, 0)
    const gone = edits.some(({ added }) => added !== '') ? NONE : this.whereHasAtMost(lines, fits)
    rejected(diagrams.and(fits, not(gone)))
    weave.edit(
      weave.lines.slice(1, -1).map((line) => ({ line, when: gone })),
      [],
    )
    this.exists = diagrams.and(this.exists, not(gone))
  }

  /** The selections under which the file exists already, so that the change cannot create it. */
  private whereCannotCreate(change: Change): Diagram {
    const { diagrams } = this
    const made = shapesOf(change)[0]?.after ?? ''
    if (change.action === 'create' && made === '') return this.exists
    const hasLines = not(this.whereHasAtMost(0, ALL))
    if (change.action === 'create' || change.hasContext) return hasLines
    const holdsIt = this.weave
      .matchesOf(made, hasLines)
      .reduce((all, { when }) => diagrams.or(all, when), NONE)
    return this.whereHasAtMost(linesWithLf(made).length, holdsIt)
  }

  private whereHasAtMost(lines: number, among: Diagram): Diagram {
    return this.numbers.atLeast([this.numbers.fixed(lines)], [{ line: this.weave.bottom, plus: 0 }], among)
  }
}
