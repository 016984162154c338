import { remembered } from '../../src/collections.js'
import { fixQueue } from '../../src/fix/fix-queue.js'
import { holds } from '../../src/guards/condition.js'
import { applyAlone, denseQueues, driftingQueues } from '../support/dense.js'
import { openInMemory, proofContextInMemory } from '../support/memory.js'
import { forAll } from '../support/random.js'

async function fixed(files, fix) {
  const opened = await openInMemory(files, { fix })
  const result = await fixQueue({ ...opened, configPath: 'patches/qgate.yml', whyReadOnly: () => undefined })
  const written = {
    ...files,
    ...Object.fromEntries([...result.writes].map(([path, bytes]) => [path, bytes?.toString('latin1')])),
  }
  return {
    ...result,
    files: Object.fromEntries(Object.entries(written).filter(([, text]) => text !== undefined)),
  }
}

/** Gives a function that applies the queue under a selection. Many selections push the same patches. */
function applierFor(proofContext) {
  const results = new Map()
  return (guards) => {
    const isPushed = ({ condition }) => holds(condition, new Set(guards))
    const plan = proofContext.queue.series.entries.map(isPushed).join()
    return remembered(results, plan, () => applyAlone(proofContext, isPushed))
  }
}

/** Upstream changes a line here and there, and may take the first patch. */
async function movedOn(files, takesFirst) {
  const taken = takesFirst
    ? applyAlone(await proofContextInMemory(files), ({ index }) => index === 0)
    : undefined
  const f = (taken?.tree.file('f')?.content ?? files.f).replace(/^line [12]?7(?=\r?$)/gm, 'upstream $&')
  return { ...files, f }
}

test.each([
  ['refresh', 'drifting', driftingQueues(7), 60],
  ['refresh offsets', 'drifting', driftingQueues(6), 30],
  ['refresh offsets', 'dense', denseQueues(5), 60],
  ['forbid', 'dense', denseQueues(7), 60],
  ['drop forbid refresh offsets', 'dense', denseQueues(6), 60],
])(
  'fix: %s keeps the tree of every selection of a %s queue that applied, and leaves nothing to a second run',
  async (fix, _, queues, runs) => {
    const kinds = fix.split(' ')
    const seen = new Set()
    await forAll(runs, [queues], async ({ files: written, valid }) => {
      const files = await movedOn(written, kinds.includes('drop') && written.f.length % 2 === 0)
      const first = await fixed(files, fix)
      for (const each of first.fixes) seen.add(each.fix)
      const isChanged = first.writes.size > 0
      const before = await proofContextInMemory(files)
      const after = isChanged ? await proofContextInMemory(first.files) : before
      const applyBefore = applierFor(before)
      const applyAfter = isChanged ? applierFor(after) : applyBefore
      const applying = valid.filter((guards) => applyBefore(guards).rejected.size === 0)
      const [results, wanted, untold] = [[], [], []]
      const failing = []
      for (const guards of valid) {
        const [was, is] = [applyBefore(guards), applyAfter(guards)]
        const isValid = after.space.isValid(new Set(guards))
        if (isValid && is.rejected.size > 0) failing.push(guards)
        if (was.rejected.size > 0) continue
        results.push({ guards, isValid, rejected: is.rejected.size, content: is.tree.file('f')?.content })
        wanted.push({ guards, isValid: true, rejected: 0, content: was.tree.file('f')?.content })
        const fuzzy = is.issues
          .filter(({ issue }) => issue.kind === 'fuzzy')
          .map(({ patch }) => patch.entry.name)
        const isTold = (name) => first.unfixed.some(({ patch }) => patch === name)
        untold.push(...fuzzy.filter((name) => !isTold(name)))
      }
      expect(results).toEqual(wanted)
      if (kinds.includes('refresh') && applying.length === valid.length) expect(untold).toEqual([])
      const isPushable = ({ space }, { entry }) => space.exampleWhere(entry.condition) !== undefined
      for (const patch of after.queue.patches) {
        expect(isPushable(after, patch)).toBe(isPushable(before, patch))
      }
      if (fix === 'forbid') {
        const appliesSomewhere = (patch) =>
          !isPushable(before, patch) ||
          applying.some((guards) => holds(patch.entry.condition, new Set(guards)))
        if (applying.length > 0 && before.queue.patches.every(appliesSomewhere)) expect(failing).toEqual([])
      }
      if (isChanged) expect([...(await fixed(first.files, fix)).writes.keys()]).toEqual([])
    })
    expect(seen).toEqual(new Set(kinds))
  },
)

test('refresh says why it leaves a fuzzy patch whose new lines the source has', async () => {
  const added = ['first new line', 'second new line', 'third new line']
  const files = {
    f: [added[2], 'x', added[0], 'y', added[1], 'z', 'CHANGED', 'b', 'c', 'd', 'e', 'f', ''].join('\n'),
    'patches/series': 'p.patch\n',
    'patches/p.patch': `--- a/f\n+++ b/f\n@@ -7,6 +7,9 @@\n a\n b\n c\n+${added.join('\n+')}\n d\n e\n f\n`,
  }
  expect(await fixed(files, 'refresh')).toMatchObject({
    files,
    fixes: [],
    unfixed: [{ patch: 'p.patch', fix: 'refresh', reason: expect.stringContaining('go in twice') }],
  })
})
