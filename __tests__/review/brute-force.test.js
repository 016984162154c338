// Holds the review to brute force: both queues are applied under every selection, and the trees are compared.
import { applyPatch, parsePatch } from 'diff'
import fc from 'fast-check'
import { holds } from '../../src/guards/condition.js'
import { tryPlan } from '../../src/proof/attempt.js'
import { openInMemory } from '../support/memory.js'
import { forAll, listOf, subsets } from '../support/random.js'
import { reviewInMemory } from '../support/review.js'

const GUARDS = ['a', 'b', 'c']
const FILES = ['f', 'g']
const SLOTS = 8
const SLOT_LINES = 9

/** Slots 0 and 1 have the same lines, and so on, so only its line number says which of the two a hunk is for. */
const slotLines = (slot) => Array.from({ length: SLOT_LINES }, (_, at) => `code ${slot >> 1} ${at}\n`)
const sourceText = (top) =>
  top + Array.from({ length: SLOTS }, (_, slot) => `slot ${slot}\n${slotLines(slot).join('')}`).join('')

function patchText({ file, slot, kind, word, context, drift, message }, top) {
  if (kind === 'create') return `${message}\n--- /dev/null\n+++ b/new${slot}\n@@ -0,0 +1 @@\n+${word}\n`
  const lines = slotLines(slot)
  const marked = (from, to) => lines.slice(from, to).map((line) => ` ${line}`)
  const changed = {
    replace: [`-${lines[4]}`, `+${word}\n`],
    insert: [`+${word}\n`],
    remove: [`-${lines[4]}`],
  }[kind]
  const after = kind === 'insert' ? 4 : 5
  const body = [...marked(4 - context, 4), ...changed, ...marked(after, after + context)]
  const start = top.split('\n').length + slot * (SLOT_LINES + 1) + 5 - context + drift
  const size = (mark) => body.filter((line) => !line.startsWith(mark)).length
  return `${message}\n--- a/${file}\n+++ b/${file}\n@@ -${start},${size('+')} +${start},${size('-')} @@\n${body.join('')}`
}

function filesOf(patches, top = '') {
  return {
    ...Object.fromEntries(FILES.map((file) => [file, sourceText(top)])),
    'patches/series': patches.map(({ name, guards }) => `${name} ${guards}\n`).join(''),
    ...Object.fromEntries(patches.map((patch) => [`patches/${patch.name}`, patchText(patch, top)])),
  }
}

const guards = fc.constantFrom('', '', '#+a', '#-a', '#+b', '#+a #+c', '#+b #-c')
const aPatch = fc.record({
  file: fc.constantFrom(...FILES),
  slot: fc.integer({ min: 0, max: SLOTS - 1 }),
  kind: fc.constantFrom('replace', 'replace', 'insert', 'insert', 'remove', 'create'),
  context: fc.integer({ min: 1, max: 3 }),
  guards,
})
const complete = (patch, name) => ({
  ...patch,
  name,
  word: `word of ${name}`,
  drift: 0,
  message: `About ${name}.`,
})

const EDITS = {
  refresh: (patch) => [{ ...patch, context: (patch.context % 3) + 1, drift: 1 }],
  describe: (patch) => [{ ...patch, message: 'Another message.' }],
  rename: (patch) => [{ ...patch, name: `${patch.name}-renamed` }],
  edit: (patch) => [{ ...patch, word: `other ${patch.word}` }],
  displace: (patch) => [{ ...patch, slot: patch.slot ^ 1 }],
  guard: (patch, other) => [{ ...patch, guards: other.guards }],
  remove: () => [],
  add: (patch, other, at) => [patch, complete(other, `added${at}`)],
}
const HARMLESS = ['refresh', 'refresh', 'refresh', 'describe', 'rename', 'swap', 'swap']
const anEdit = fc.tuple(fc.constantFrom(...HARMLESS, ...Object.keys(EDITS)), fc.nat(), aPatch)

function edited(patches, edits) {
  return edits.reduce((list, [how, number, other], at) => {
    const index = number % list.length
    if (list.length < 2) return list
    if (how === 'swap') return [...list.toSpliced(index, 1), list[index]]
    return list.toSpliced(index, 1, ...EDITS[how](list[index], other, at))
  }, patches)
}

/** For each selection, the patched files, or undefined if the queue does not apply. */
async function treesOf(files) {
  const { queue, source } = await openInMemory(files, { verify: 'all' })
  return subsets(GUARDS).map((selection) => {
    const pushed = queue.patches.filter(({ entry }) => holds(entry.condition, new Set(selection)))
    const { tree } = tryPlan(source, pushed, 2)
    const paths = tree && [...new Set([...FILES, ...tree.changed.keys()])]
    return paths && Object.fromEntries(paths.sort().map((path) => [path, tree.file(path).content]))
  })
}

function withDiff(tree, diff) {
  const result = { ...tree }
  for (const patch of diff === '' ? [] : parsePatch(diff)) {
    const path = [patch.newFileName, patch.oldFileName].find((name) => name !== '/dev/null').slice(2)
    result[path] = applyPatch(result[path] ?? '', patch)
    if (patch.newFileName === '/dev/null') delete result[path]
  }
  return result
}

/** The lines of all files, with those of the diffs that the selection gets added and removed. */
function linesAfter(tree, review, selection) {
  const lines = Object.values(tree).join('').split('\n')
  const gets = ({ when }) =>
    !when ||
    when.terms.some(
      (term) =>
        term.with.every((each) => selection.includes(each)) &&
        !term.without.some((each) => selection.includes(each)),
    )
  const shown = (review?.patches ?? []).flatMap(({ sourceDiffs }) =>
    sourceDiffs.filter(gets).flatMap((diff) => diff.lines),
  )
  for (const line of shown.filter((each) => /^[-+](?![-+])/.test(each))) {
    if (line.startsWith('+')) lines.push(line.slice(1))
    else lines.splice(lines.indexOf(line.slice(1)), 1)
  }
  return lines.sort()
}

const isSame = (a, b) => a !== undefined && JSON.stringify(a) === JSON.stringify(b)
const indexOf = (selection) => subsets(GUARDS).findIndex((each) => each.join(' ') === selection)
const pullRequests = [listOf(aPatch, 2, 5), listOf(anEdit, 1, 3), fc.subarray(GUARDS)]

test('same-trees, build-matrix and the diffs agree with brute force', async () => {
  const seen = { same: 0, different: 0, failing: 0, someRows: 0 }
  await forAll(250, pullRequests, async (drafts, edits, selected) => {
    const patches = drafts.map((patch, at) => complete(patch, `p${at}`))
    const [base, head] = [filesOf(patches), filesOf(edited(patches, edits))]
    const [before, after] = [await treesOf(base), await treesOf(head)]
    const given = { matrix: 'distinct', 'selected-guards': selected.join(' ') }
    const withSource = await reviewInMemory(base, head, { ...given, verify: 'all' })
    const rows = withSource.verdict.report.matrix.include
    const rowsThatDiffer = rows
      .filter(
        (row) => JSON.stringify(before[indexOf(row.guards)]) !== JSON.stringify(after[indexOf(row.guards)]),
      )
      .map(({ name }) => name)
    const allSame = before.every((tree, at) => isSame(tree, after[at]))

    // With a failure, or with no source, the review may be in doubt, but it is never wrong.
    const withoutSource = await reviewInMemory(base, head, { ...given, verify: 'none' })
    expect(withoutSource.buildRows).toEqual(expect.arrayContaining(rowsThatDiffer))
    expect(withSource.buildRows).toEqual(expect.arrayContaining(rowsThatDiffer))
    if (withoutSource.sameTrees) expect(after).toEqual(before)
    expect(withSource.sameTrees).toBe(allSame)
    if ([...before, ...after].includes(undefined)) return void seen.failing++

    expect(withSource.buildRows).toEqual(rowsThatDiffer)
    const at = indexOf(selected.join(' '))
    expect(withDiff(before[at], withSource.review.diff)).toEqual(after[at])
    subsets(GUARDS).forEach((selection, index) => {
      expect(linesAfter(before[index], withSource.review, selection)).toEqual(linesAfter(after[index]))
    })
    seen[allSame ? 'same' : 'different']++
    if (rowsThatDiffer.length > 0 && rowsThatDiffer.length < rows.length) seen.someRows++
  })
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5)
})

test("upstream's own changes are left out of the diff, and every row is built", () =>
  forAll(100, pullRequests, async (drafts, edits, selected) => {
    const patches = drafts.map((patch, at) => complete(patch, `p${at}`))
    // So many new lines that the old patches would land in the wrong one of two like slots.
    const top = 'upstream\n'.repeat(7)
    const [base, head] = [filesOf(patches), filesOf(edited(patches, edits), top)]
    const [before, rebased, after] = await Promise.all([base, filesOf(patches, top), head].map(treesOf))
    const given = { verify: 'all', 'selected-guards': selected.join(' ') }
    const { review, sameTrees, buildRows, verdict } = await reviewInMemory(base, head, given)
    expect(sameTrees).toBe(false)
    expect(buildRows).toHaveLength(verdict.report.matrix.include.length)
    const at = indexOf(selected.join(' '))
    if (before[at] && rebased[at] && after[at]) expect(withDiff(rebased[at], review.diff)).toEqual(after[at])
  }))

test('a patch is called edited exactly if it changes other lines, or lands in another place', () =>
  forAll(
    100,
    [listOf(fc.tuple(aPatch, fc.constantFrom('refresh', 'describe', 'edit', 'displace')), 2, 4)],
    async (drafts) => {
      const patches = drafts.map(([patch], at) =>
        complete(
          { ...patch, kind: at % 2 ? 'insert' : 'replace', slot: 2 * at + (patch.slot & 1) },
          `p${at}`,
        ),
      )
      const head = patches.flatMap((patch, at) => EDITS[drafts[at][1]](patch))
      const changes = { refresh: 'refreshed', describe: 'described', edit: 'edited', displace: 'edited' }
      const reviewed = await reviewInMemory(filesOf(patches), filesOf(head))
      expect(reviewed.patches).toEqual(
        drafts.map(([, how], at) => ({ name: `p${at}`, change: changes[how] })),
      )
    },
  ))
