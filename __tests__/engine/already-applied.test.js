// In repetitive code, a patch whose change is missing must never be called merged, or be left out of a merge.
import { spawnSync } from 'node:child_process'
import { isReject } from '../../src/patch/apply/apply-issue.js'
import { applyPatch } from '../../src/patch/apply/apply-patch.js'
import { Tree } from '../../src/patch/apply/tree.js'
import { mergeRejects } from '../../src/patch/merge/conflicts.js'
import { presenceCheckFor } from '../../src/proof/upstream/reverse-patch.js'
import { folder, write } from '../support/folders.js'
import { gateInMemory, openInMemory } from '../support/memory.js'
import { forAll } from '../support/random.js'
import { buildRepetitive, repetitiveCases } from '../support/repetitive.js'
import { edit, edited, FILE, queue, remove } from '../support/samples.js'

const filesOf = (patch, source) => queue('a.patch\n', { 'a.patch': patch }, source)

let scratch
beforeEach(() => (scratch = folder({})))

function mergeTexts(texts) {
  const args = ['merge-file', '-p', '-LHEAD', '-Lbase', '-La.patch', 'ours', 'base', 'theirs']
  const { stdout, status } = spawnSync('git', args, { cwd: write(scratch, texts), encoding: 'latin1' })
  return { merged: stdout, isClean: status === 0 }
}

async function merge(text, files) {
  const { queue, source } = await openInMemory(filesOf(text, files))
  const [patch] = queue.patches
  const tree = new Tree(source)
  const rejects = applyPatch(tree, patch.changes, 2).filter(isReject)
  const merged = mergeRejects(tree, rejects, {
    patchName: 'a.patch',
    check: presenceCheckFor(patch),
    mergeTexts,
  })
  return { ...merged, contentOf: (path) => tree.file(path).content }
}

test('no patch whose change is missing is merged', async () => {
  const counts = { merged: 0, seemedMerged: 0 }
  await forAll(1500, [repetitiveCases], async (generated) => {
    const { patch, next, isMissing } = buildRepetitive(generated)
    const { fates } = await gateInMemory(filesOf(patch, { 'f.c': next }), { verify: 'selection' })
    const [{ fate }] = fates
    if (isMissing) expect(fate).not.toBe('merged')
    if (fate === 'merged') counts.merged++
    if (isMissing && fate === 'partly-merged') counts.seemedMerged++
  })
  expect(counts.merged).toBeGreaterThan(30)
  expect(counts.seemedMerged).toBeGreaterThan(30)
})

test('no hunk whose change is missing is left out of a merge', async () => {
  const counts = { leftOut: 0, doubted: 0 }
  await forAll(300, [repetitiveCases], async (generated) => {
    const { patch, next, isMissing } = buildRepetitive(generated)
    const { leftOut, conflicts, contentOf } = await merge(patch, { 'f.c': next })
    counts.leftOut += leftOut.length
    if (!isMissing) return
    expect(leftOut).toEqual([])
    expect(contentOf('f.c')).not.toBe(next)
    if (conflicts[0]?.mayBeApplied) counts.doubted++
  })
  expect(counts.leftOut).toBeGreaterThan(5)
  expect(counts.doubted).toBeGreaterThan(10)
})

describe('a merge', () => {
  const DELETION =
    '--- a/f.txt\n+++ b/f.txt\n@@ -8,5 +8,4 @@\n line 8\n line 9\n-line 10\n line 11\n line 12\n'

  test('shows lines that are only gone as a conflict, with the lines in the base', async () => {
    const { conflicts, contentOf } = await merge(DELETION, { 'f.txt': FILE.replace('line 10\n', '') })
    expect(conflicts).toMatchObject([{ path: 'f.txt', mayBeApplied: true, isMarked: true }])
    expect(contentOf('f.txt')).toBe(
      FILE.replace('line 10\n', '<<<<<<< HEAD\n||||||| before a.patch\nline 10\n=======\n>>>>>>> a.patch\n'),
    )
  })

  test('leaves out such a hunk if the source has the rest of the patch too', async () => {
    const { conflicts, leftOut } = await merge(DELETION + edit(30), {
      'f.txt': edited(30).replace('line 10\n', ''),
    })
    expect(conflicts).toEqual([])
    expect(leftOut).toHaveLength(2)
  })

  test('shows a file that is only gone as a conflict', async () => {
    const { conflicts, contentOf } = await merge(remove('gone'), {})
    expect(conflicts).toMatchObject([{ path: 'gone', ours: undefined, theirs: undefined, isMarked: true }])
    expect(contentOf('gone')).toContain('||||||| before a.patch\nmade\n')
  })

  test('marks the look-alike, and not the place that has the result', async () => {
    const twin = edited(10).replace('line 1\n', '')
    const { contentOf } = await merge(edit(10), { 'f.txt': twin + FILE.replace('line 10\n', 'theirs\n') })
    const conflict =
      '<<<<<<< HEAD\ntheirs\n||||||| before a.patch\nline 10\n=======\nnew 10\n>>>>>>> a.patch\n'
    expect(contentOf('f.txt')).toBe(twin + FILE.replace('line 10\n', conflict))
  })

  test('sets a rejected hunk in where the file is most like it, however far off, or else at its line', async () => {
    const patch = '--- a/f.txt\n+++ b/f.txt\n@@ -2,3 +2,3 @@\n open()\n-old\n+new\n close()\n'
    const lead = '}\nclose()\n'.repeat(20)
    const { conflicts } = await merge(patch, { 'f.txt': `${lead}  open()\nmore\ntheirs\nclose()\nend\n` })
    expect(conflicts[0].base.content).toBe(`${lead}open()\nold\nclose()\nend\n`)
    expect(conflicts[0].theirs.content).toBe(`${lead}open()\nnew\nclose()\nend\n`)
    const unlike = await merge(patch, { 'f.txt': 'a\nb\n' })
    expect(unlike.conflicts[0].base.content).toBe('a\nopen()\nold\nclose()\nb\n')
  })

  test('finds lines that differ in indentation and a few words', async () => {
    const filler = Array.from(
      { length: 20 },
      (_, at) => `  if option${at}\n    emit(${at})\n  endif\n\n`,
    ).join('')
    const patch =
      '--- a/f.txt\n+++ b/f.txt\n@@ -9,4 +9,5 @@\n " Add links\n if !s:settings.no_links\n   replace(https, anchor)\n+  replace(ftp, anchor)\n endif\n'
    const rewritten = '  # Add links\n  if !settings.no_links\n    :replace(https, anchor)\n  endif\n'
    const { contentOf } = await merge(patch, { 'f.txt': filler + rewritten })
    expect(contentOf('f.txt')).toContain(`${filler}<<<<<<< HEAD\n  # Add links`)
  })
})
