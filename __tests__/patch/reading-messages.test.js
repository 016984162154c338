// Messages about a patch that cannot be read. Where one was reworded, its identity is still the released sentence.
import { parsePatch } from '../../src/patch/read/parse.js'
import { didYouMean, didYouMeanKey } from '../../src/text/nearest.js'
import { openInMemory } from '../support/memory.js'

const CORRECT = 'Correct the numbers in its header, or make the patch again.'
const ADD = 'Add the file, or take it out of the series.'

test.each([
  [0, 2, '2 new lines'],
  [0, 1, '1 new line'],
  [2, 0, '2 old lines'],
  [3, 4, '3 old and 4 new lines'],
])('a hunk that is short of %i old and %i new lines lacks "%s"', (oldLeft, newLeft, words) => {
  const patch = `--- a/f\n+++ b/f\n@@ -1,${1 + oldLeft} +1,${1 + newLeft} @@\n-a\n+b\n`
  const released = `while this hunk still lacks ${oldLeft} old and ${newLeft} new lines. ${CORRECT}`
  expect(parsePatch(patch).problems).toMatchObject([
    {
      problem: `The patch ends while this hunk still lacks ${words}.`,
      identity: `The patch ends ${released}`,
    },
  ])
  expect(parsePatch(`${patch}Prose\n`).problems).toMatchObject([
    {
      problem: `Line 6 does not fit while this hunk still lacks ${words}.`,
      identity: `Line does not fit ${released}`,
    },
  ])
})

test("diff's normal format is called by that name", () => {
  expect(parsePatch('5c5\n< a\n---\n> b\n').problems).toMatchObject([
    {
      problem: `This is diff's "normal" format, which names no file and has no context.`,
      identity: 'This is a plain diff, which names no file and has no context. Make it with "diff -u".',
    },
  ])
})

describe('the file that is suggested for a missing patch', () => {
  async function absenceOfFirst(series, ...names) {
    const files = Object.fromEntries(names.map((name) => [`patches/${name}`, '']))
    const { queue } = await openInMemory({ ...files, 'patches/series': series })
    return queue.patches[0].absence
  }

  test('is not one that the series lists already', async () => {
    expect(await absenceOfFirst('a.patch\nb.patch\n', 'b.patch')).toMatchObject({
      advice: ADD,
      identity: `"patches/a.patch" does not exist. Did you mean "b.patch"? ${ADD}`,
    })
  })

  test('is the most similar of the others', async () => {
    const absence = await absenceOfFirst('x/a.patch\nx/b.patch\n', 'x/b.patch', 'x/cc.patch')
    expect(absence.advice).toBe(`Did you mean "x/cc.patch"? ${ADD}`)
  })

  test('may be one that only a pattern brings in', async () => {
    const absence = await absenceOfFirst('a.patch\n*.patch\n', 'b.patch')
    expect(absence.advice).toBe(`Did you mean "b.patch"? ${ADD}`)
  })
})

test.each([
  ['repo', ' Did you mean "repository"?'],
  ['Repo', ' Did you mean "repository"?'],
  ['head', ' Did you mean "headers"?'],
  ['re', ' Did you mean "ref"?'],
  ['rfe', ' Did you mean "ref"?'],
  ['branch', ''],
])('the key "%s" gets the suggestion "%s"', (word, suggestion) => {
  expect(didYouMeanKey(word, ['repository', 'ref', 'headers-on', 'headers'])).toBe(suggestion)
})

test("a user's own name is not taken for an abbreviation", () => {
  expect(didYouMean('linux', ['linux-rt'])).toBe('')
})
