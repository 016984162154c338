import { fixQueue } from '../../src/fix/fix-queue.js'
import { applyHunks } from '../../src/patch/apply/apply-hunks.js'
import { shapesOf } from '../../src/patch/apply/change-shapes.js'
import { Pieces } from '../../src/patch/pieces/pieces.js'
import { openInMemory } from '../support/memory.js'
import { forAll } from '../support/random.js'
import { FILE, queue as queueFiles } from '../support/samples.js'
import { openUpgrade, textOf, upgrades } from '../support/upgrades.js'

/** Whether an edit at this line of `lines` is at the lines that it was written for. */
function isAtOwnLines(lines, line, { above, removed, below }) {
  const isOwn = (id, at) => lines[line + at]?.id === id
  // Where upstream removed a function, nothing says which of the two blank lines around it is left.
  const isBlankAboveOwn = (at) => lines[line + at]?.text === '\n' && at + 1 < removed.length
  if (removed.length > 0) return removed.every((id, at) => isOwn(id, at) || isBlankAboveOwn(at))
  return lines[line - 1]?.id === above || lines[line]?.id === below
}

/** For each patch that the selection pushes: whether it applies, and whether to its own lines. */
function landings({ edits, lines, path }, { queue }, selected) {
  const results = new Map()
  let current = lines
  for (const edit of edits.filter(({ guard }) => selected || !guard)) {
    const [change] = queue.patches.find(({ entry }) => entry.name === edit.name).changes
    const [landing] =
      change.paths[0] === path ? applyHunks(Pieces.of(textOf(current)), shapesOf(change), 2).landings : []
    const line = landing && landing.start + landing.search.shape.lead
    const isRight = landing && isAtOwnLines(current, line, edit)
    results.set(edit.name, { applies: landing !== undefined, isRight, fuzz: landing?.search.fuzz })
    if (landing) current = current.toSpliced(line, edit.removed.length, ...edit.fresh)
  }
  return results
}

const ownLines = (patch) =>
  patch
    .split('\n')
    .slice(2)
    .filter((line) => /^[-+]/.test(line))

test('a rebased hunk lands on the lines that it was written for, under every selection', async () => {
  const seen = { rebased: 0, moved: 0, wasMisplaced: 0, left: 0 }
  await forAll(250, [upgrades], async (upgrade) => {
    const { previousFiles, files, path } = upgrade
    const opened = await openUpgrade(previousFiles, files, { fix: 'rebase' })
    const { writes, fixes, unfixed } = await fixQueue(opened)
    seen.left += unfixed.length
    if (fixes.length === 0) return
    const fixed = {
      ...files,
      ...Object.fromEntries([...writes].map(([name, bytes]) => [name, String(bytes)])),
    }
    const reopened = await openInMemory(fixed)
    const before = landings(upgrade, opened, true)
    for (const selected of [false, true]) {
      const after = landings(upgrade, reopened, selected)
      for (const { patch } of fixes.filter((fix) => after.has(fix.patch))) {
        expect({ patch, ...after.get(patch) }).toEqual({ patch, applies: true, isRight: true, fuzz: 0 })
      }
    }
    for (const { patch } of fixes) {
      expect(ownLines(fixed[`patches/${patch}`])).toEqual(ownLines(files[`patches/${patch}`]))
      seen.rebased++
      if (path !== 'dev.c') seen.moved++
      if (before.get(patch).isRight === false) seen.wasMisplaced++
    }
  })
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10)
})

test('a hunk is called taken only if upstream took it, and misplaced only if it lands on other lines', async () => {
  const seen = { taken: 0, misplaced: 0 }
  await forAll(400, [upgrades], async (upgrade) => {
    const { queue, previous, source } = await openUpgrade(upgrade.previousFiles, upgrade.files)
    const [edit] = upgrade.edits
    const [hunk] = previous.follow(queue.patches[0], { source })?.hunks ?? []
    if (hunk?.state === 'taken') {
      expect(edit.isTaken).toBe(true)
      seen.taken++
    }
    if (hunk?.state === 'gone') {
      expect(upgrade.lines.filter(({ id }) => edit.removed.includes(id))).toEqual([])
    }
    if (hunk?.misplacedAt !== undefined) {
      expect(landings(upgrade, { queue }, true).get(edit.name)).toMatchObject({ isRight: false })
      seen.misplaced++
    }
  })
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10)
})

test('a hunk is followed to the lines of an earlier patch that upstream put in another place', async () => {
  const block = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'].map((word) => `the ${word}\n`)
  const head = '--- a/f.txt\n+++ b/f.txt\n'
  const patches = {
    'a.patch': `${head}@@ -5,2 +5,8 @@\n line 5\n+${block.join('+')} line 6\n`,
    'b.patch': `${head}@@ -9,3 +9,3 @@\n the fourth\n-the fifth\n+ours\n the sixth\n`,
  }
  const next = FILE.replace('line 5\nline 6\n', 'other\n').replace('line 30\n', `line 30\n${block.join('')}`)
  const files = queueFiles('a.patch\nb.patch\n', patches, { 'f.txt': next })
  const { queue, previous, source } = await openUpgrade({ 'f.txt': FILE }, files)
  expect(previous.follow(queue.patches[1], { source }).hunks).toMatchObject([
    { state: 'unchanged', lines: { start: 32, end: 35 } },
  ])
})
