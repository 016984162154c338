import { fixQueue } from '../../src/fix/fix-queue.js'
import { holds } from '../../src/guards/condition.js'
import { compareTrees } from '../../src/proof/same-trees.js'
import { applyAlone, driftingQueues } from '../support/dense.js'
import { openInMemory, proofContextInMemory } from '../support/memory.js'
import { forAll } from '../support/random.js'
import { edit, numbered, queue } from '../support/samples.js'

async function compare(oldFiles, newFiles, given) {
  const before = await proofContextInMemory(oldFiles)
  const after = await proofContextInMemory(newFiles, given)
  return { before, after, ...compareTrees(after, before.queue.patches, after.queue.patches) }
}

test('two queues are called the same exactly if every selection builds the same file', async () => {
  const seen = new Set()
  await forAll(60, [driftingQueues(7)], async ({ files, valid }) => {
    const opened = await openInMemory(files, { fix: 'refresh' })
    const { writes } = await fixQueue({ ...opened, whyReadOnly: () => undefined })
    const changed = {
      ...files,
      ...Object.fromEntries([...writes].map(([path, bytes]) => [path, String(bytes)])),
    }
    if (files.f.length % 3 === 0) {
      changed['patches/p1.patch'] = changed['patches/p1.patch'].replace(/^\+(?!\+)/m, '+x')
    }
    if (files['patches/p0.patch'] === changed['patches/p0.patch']) {
      changed['patches/p0.patch'] = files['patches/p0.patch'].replace(/^@@ -\d+/m, '@@ -2')
    }

    if (files.f.length % 7 === 0) {
      changed['patches/p1.patch'] = changed['patches/p1.patch'].replace(/^[ -](?=line)/gm, '$&absent ')
    }

    const { before, after, result } = await compare(files, changed)
    const fileUnder = (context, guards) => {
      const { tree, rejected } = applyAlone(context, ({ condition }) => holds(condition, new Set(guards)))
      return rejected.size > 0 ? undefined : tree.file('f').content
    }
    const isSame = (guards) => {
      const old = fileUnder(before, guards)
      return old !== undefined && old === fileUnder(after, guards)
    }
    if (Object.keys(files).every((path) => files[path] === changed[path])) return
    expect(result === 'same').toBe(valid.every(isSame))
    seen.add(result)
  })
  expect(seen).toEqual(new Set(['same', 'differs', 'fails']))
})

describe('with 40 guards on one file', () => {
  const lines = Array.from({ length: 40 }, (_, at) => 5 + 8 * at)
  const filesWith = (last) =>
    queue(
      lines.map((line) => `p${line}.patch #+g${line}\n`).join(''),
      { ...Object.fromEntries(lines.map((line) => [`p${line}.patch`, edit(line)])), 'p317.patch': last },
      { 'f.txt': numbered(330) },
    )

  test('new line numbers are proven to change nothing', async () => {
    const renumbered = edit(317).replace('-314,7 +314,7', '-300,7 +300,7')
    expect(await compare(filesWith(edit(317)), filesWith(renumbered))).toMatchObject({ result: 'same' })
  })

  test('another new line is not called the same', async () => {
    const { result } = await compare(filesWith(edit(317)), filesWith(edit(317, 'other')), { budget: '2000' })
    expect(result).toBe('unknown')
  })
})
