// The review of a pull request, in memory: how patches are sorted, which diffs are shown, and how they are rendered.
import { NO_COLOURS, renderText } from '../../src/report/text.js'
import { reviewInMemory } from '../support/review.js'
import { create, edit, edited, FILE, move, numbered, queue, remove } from '../support/samples.js'

const NO_SOURCE = { verify: 'none' }
const mail = (diff, { hash = 'a', subject = 'Do it', stat = '2 +-' } = {}) =>
  `From ${hash.repeat(40)} Mon Sep 17 00:00:00 2001\nFrom: A <a@example.invalid>\nSubject: ${subject}\n\n---\n` +
  ` f.txt | ${stat}\n 1 file changed\n\ndiff --git a/f.txt b/f.txt\nindex ${hash.repeat(7)}..1234567 100644\n${diff}`
/** The same change as `edit(at)`, with one line of context. */
const narrow = (at, to = `new ${at}`) =>
  `--- a/f.txt\n+++ b/f.txt\n@@ -${at - 1},3 +${at - 1},3 @@\n line ${at - 1}\n-line ${at}\n+${to}\n line ${at + 1}\n`
const queueOf = (patches, source, series = Object.keys(patches).join('\n')) => queue(series, patches, source)
const changedLines = (lines) => lines.filter((line) => /^[-+](?!-- |\+\+ )/.test(line))
const shown = ({ review }) =>
  review.patches.flatMap(({ name, sourceDiffs }) =>
    sourceDiffs.map(({ when, lines }) => ({ name, terms: when?.terms, lines: changedLines(lines) })),
  )

describe('sorting the changed patches with no source', () => {
  test.each([
    ['less context', { a: mail(narrow(5)) }, { name: 'a', change: 'refreshed' }],
    [
      'other ids and diffstat',
      { a: mail(edit(5), { hash: 'b', stat: '12 ++--' }) },
      { name: 'a', change: 'refreshed' },
    ],
    ['another subject', { a: mail(narrow(5), { subject: 'Other' }) }, { name: 'a', change: 'described' }],
    ['another line', { a: mail(edit(5, 'other')) }, { name: 'a', change: 'edited' }],
    ['a CR on the new line', { a: mail(edit(5, 'new 5\r')) }, { name: 'a', change: 'edited' }],
    ['another name', { b: mail(edit(5)) }, { name: 'b', change: 'renamed', was: 'a' }],
    ['another name and context', { b: mail(narrow(5)) }, { name: 'b', change: 'refreshed', was: 'a' }],
    [
      'another name and line',
      { b: mail(edit(5, 'other'), { subject: 'X' }) },
      { name: 'b', change: 'edited', was: 'a' },
    ],
  ])('%s', async (_, patches, expected) => {
    const reviewed = await reviewInMemory(queueOf({ a: mail(edit(5)) }), queueOf(patches), NO_SOURCE)
    expect(reviewed.patches).toEqual([expected])
    expect(reviewed.sameTrees).toBe(expected.change === 'renamed')
  })

  test('a checkout with CRLF changes nothing', async () => {
    const crlf = queueOf({ a: edit(5).replaceAll('\n', '\r\n') })
    expect(await reviewInMemory(queueOf({ a: edit(5) }), crlf, NO_SOURCE)).toMatchObject({
      patches: [],
      sameTrees: true,
    })
  })

  test('an unrelated patch to the same file is no rename', async () => {
    const { patches } = await reviewInMemory(
      queueOf({ 'CVE-2026-1': edit(5) }),
      queueOf({ 'CVE-2026-2': edit(25) }),
      NO_SOURCE,
    )
    expect(patches).toEqual([
      { name: 'CVE-2026-2', change: 'added' },
      { name: 'CVE-2026-1', change: 'removed' },
    ])
  })

  test('it shows the changes that came and went, and says that the places were not checked', async () => {
    const second = (diff) => diff.split('\n').slice(2).join('\n')
    const [base, head] = [edit(5) + second(edit(15)), edit(5) + second(edit(25))]
    const { review, summary } = await reviewInMemory(queueOf({ a: base }), queueOf({ a: head }), NO_SOURCE)
    expect(changedLines(review.patches[0].ownChanges)).toEqual(['+line 15', '-new 15', '-line 25', '+new 25'])
    expect(summary()).toContain('the places where the hunks land were not checked')
  })
})

test('one real change among nine refreshed patches opens the summary, and the others are folded', async () => {
  const lines = Array.from({ length: 10 }, (_, at) => 5 + 8 * at)
  const side = (write) =>
    queueOf(Object.fromEntries(lines.map((at) => [`p${at}`, write(at)])), { 'f.txt': numbered(90) })
  const reviewed = await reviewInMemory(
    side(edit),
    side((at) => narrow(at, at === 37 ? 'hidden' : undefined)),
  )
  expect(shown(reviewed)).toEqual([{ name: 'p37', lines: ['-new 37', '+hidden'] }])
  const summary = reviewed.summary()
  expect(summary).toMatch(/^## qgate: ✅ pass\n\n\*\*1 patch changes the code, 9 were only refreshed\.\*\*\n/)
  expect(summary).toContain('#### `p37`: edited\n\n```diff\n--- a/f.txt\n+++ b/f.txt\n@@ -34,7 +34,7 @@')
  expect(summary.replace(/<details>[^]*?<\/details>/g, '')).not.toContain('p45')
  expect(summary).not.toMatch(/selection|\brows?\b|Guards|git-mq/)
})

test('a new description is shown, without the lines that a tool rewrites', async () => {
  const [base, head] = [mail(edit(5)), mail(narrow(5), { subject: 'Do it better', hash: 'b' })]
  const { summary, verdict } = await reviewInMemory(queueOf({ a: base }), queueOf({ a: head }))
  const lines = [' From: A <a@example.invalid>', '-Subject: Do it', '+Subject: Do it better']
  expect(summary()).toContain(
    `### New descriptions (1)\n\n#### \`a\`: described\n\n\`\`\`diff\n${lines.join('\n')}\n\`\`\``,
  )
  expect(renderText(verdict, NO_COLOURS)).toContain(['a: described', ...lines].join('\n    '))
})

test('the same lines in another function are an edit', async () => {
  const body = 'one\ntwo\nthree\nfour\n'
  const source = { 'f.txt': `first()\n${body}second()\n${body}` }
  const at = (line) => ({
    a: `--- a/f.txt\n+++ b/f.txt\n@@ -${line},2 +${line},3 @@\n two\n+check\n three\n`,
  })
  const reviewed = await reviewInMemory(queueOf(at(3), source), queueOf(at(8), source))
  expect(reviewed).toMatchObject({ patches: [{ name: 'a', change: 'edited' }], sameTrees: false })
  expect(reviewed.summary()).toContain('the same lines as before, but in another place')
})

test('the same change that another diff tool wrote with other lines is a refresh', async () => {
  const source = { 'f.txt': 'one\n\ntwo\n' }
  const patch = (body) => ({ a: `--- a/f.txt\n+++ b/f.txt\n@@ -1,3 +1,5 @@\n${body}` })
  const [base, head] = [patch(' one\n \n+new\n+\n two\n'), patch(' one\n+\n+new\n \n two\n')]
  expect(await reviewInMemory(queueOf(base, source), queueOf(head, source))).toMatchObject({
    patches: [{ name: 'a', change: 'refreshed' }],
    sameTrees: true,
  })
})

test('a hunk that moves to another patch edits both, and changes no tree', async () => {
  const both = (at, other) => edit(at) + edit(other).split('\n').slice(2).join('\n')
  const reviewed = await reviewInMemory(
    queueOf({ a: both(5, 15), b: edit(25) }),
    queueOf({ a: edit(5), b: both(15, 25) }),
  )
  expect(reviewed.patches.map(({ change }) => change)).toEqual(['edited', 'edited'])
  expect(reviewed.summary()).toContain(
    '**2 patches changed with no effect on the code.** The queue builds the same tree',
  )
})

test('a new guard shows what each selection gains and loses', async () => {
  const side = (series) => queue(series, { a: edit(5), b: edit(15) })
  const reviewed = await reviewInMemory(side('a #+debug\nb #+tls\n'), side('a #+fips\nb #+tls\n'))
  expect(shown(reviewed)).toEqual(
    expect.arrayContaining([
      { name: 'a', terms: [{ with: ['fips'], without: ['debug'] }], lines: ['-line 5', '+new 5'] },
      { name: 'a', terms: [{ with: ['debug'], without: ['fips'] }], lines: ['-new 5', '+line 5'] },
    ]),
  )
  expect(reviewed.summary()).toContain('With `fips` but without `debug`:\n\n```diff')
})

test.each([
  ['mercurial', 'git-mq'],
  ['git-mq', 'mercurial'],
])(
  'a change of dialect from %s to %s matters only to a patch with several positive guards',
  async (from, to) => {
    const review = (series) =>
      reviewInMemory(...[from, to].map((dialect) => queue(series, { 'qgate.yml': `dialect: ${dialect}` })))
    const several = await review('a.patch #+x #+y\n')
    expect(several.sameTrees).toBe(false)
    expect(shown(several)[0].terms).toHaveLength(2)
    expect(several.summary()).toContain('are now read in another dialect')
    expect(await review('a.patch #+x #-y\n')).toMatchObject({ sameTrees: true, review: { patches: [] } })
  },
)

test('a new order shows where it matters', async () => {
  const insert = (word) => `--- a/f.txt\n+++ b/f.txt\n@@ -5,0 +6 @@\n+${word}\n`
  const side = (series) => queue(series, { a: insert('from a'), b: insert('from b'), c: create('c.txt') })
  expect(await reviewInMemory(side('a\nb\nc\n'), side('c\na\nb\n'), NO_SOURCE)).toMatchObject({
    sameTrees: true,
  })
  const swapped = await reviewInMemory(side('a\nb\nc\n'), side('b\na\nc\n'))
  expect(swapped.sameTrees).toBe(false)
  expect(swapped.summary()).toMatch(/1 patch changes the code[^]*moved in the series\n\n```diff/)
})

describe('when upstream moves too', () => {
  test('a patch that was refreshed for its new context changes nothing', async () => {
    const head = queueOf({ a: edit(5).replace(' line 4', ' new 4') }, { 'f.txt': edited(4, 30) })
    const reviewed = await reviewInMemory(queueOf({ a: edit(5) }), head)
    expect(reviewed).toMatchObject({
      patches: [{ change: 'refreshed' }],
      review: { diff: '' },
      sameTrees: false,
    })
    expect(reviewed.buildRows).toEqual(['no-guards'])
  })

  test('dropping a patch that upstream took changes nothing, but one that it overwrote is to be checked', async () => {
    const dropped = (source) =>
      reviewInMemory(queueOf({ a: edit(5), b: edit(25) }), queueOf({ b: edit(25) }, { 'f.txt': source }))
    expect((await dropped(edited(5))).summary()).toContain('1 patch changed with no effect on the code.')
    expect((await dropped(FILE.replace('line 5\n', 'other\n'))).summary()).toContain(
      'Check that nothing the patch did is lost.',
    )
  })

  test("without the base's source, an old patch that no longer applies is not checked", async () => {
    const head = queueOf(
      { a: edit(5, 'new 5', { from: 'other' }) },
      { 'f.txt': FILE.replace('line 5\n', 'other\n') },
    )
    const { review } = await reviewInMemory(queueOf({ a: edit(5) }), head, undefined, false)
    expect(review.gaps).toEqual([{ kind: 'rejected', path: 'f.txt', patch: 'a', side: 'base' }])
    expect(review.patches[0].isChecked).toBe(false)
  })
})

test('if a patch fails, the rest is shown, and the summary says what is missing', async () => {
  const head = queueOf({ a: edit(5, 'other'), b: edit(25, 'x', { from: 'gone' }), c: null }, {}, 'a\nb\nc')
  const reviewed = await reviewInMemory(queueOf({ a: edit(5), b: edit(25), c: edit(35) }), head)
  expect(shown(reviewed)[0]).toEqual({ name: 'a', lines: ['-new 5', '+other'] })
  expect(reviewed.summary()).toContain(
    '- `b` does not apply to `f.txt`, so that file is compared without it.',
  )
  expect(reviewed.summary()).toContain('- `c` is missing or damaged, so its effect is not known.')
})

describe('a file with a million variants', () => {
  const lines = Array.from({ length: 20 }, (_, at) => 5 + 8 * at)
  const side = (write) =>
    queue(
      lines.map((at) => `p${at} #+g${at}\n`).join(''),
      Object.fromEntries(lines.map((at) => [`p${at}`, write(at)])),
      { 'f.txt': numbered(170) },
    )

  test('is proven the same after a refresh, unless the budget runs out', async () => {
    expect(await reviewInMemory(side(edit), side(narrow))).toMatchObject({ sameTrees: true, buildRows: [] })
    expect(
      (await reviewInMemory(side(edit), side(narrow), { verify: 'selection', budget: '1' })).sameTrees,
    ).toBe(false)
  })

  test('shows an edit once, with its guard, and builds only its row', async () => {
    const reviewed = await reviewInMemory(
      side(edit),
      side((at) => edit(at, at === 45 ? 'other' : undefined)),
    )
    expect(shown(reviewed)).toEqual([
      { name: 'p45', terms: [{ with: ['g45'], without: [] }], lines: ['-new 45', '+other'] },
    ])
    expect(reviewed.buildRows).toEqual(['g45'])
    expect(reviewed.review.gaps).toMatchObject([{ kind: 'sampled' }])
    expect(reviewed.summary()).toContain('`f.txt` has too many variants to compare them all.')
  })
})

test('a constraint that is lifted leaves the trees in doubt, and a new one does not', async () => {
  const side = (config) => queue('a.patch #+x\nb.patch #+y\n', { 'qgate.yml': config })
  const [free, bound] = [side('fuzz: 2'), side("forbid: ['+x +y']")]
  expect((await reviewInMemory(free, bound)).sameTrees).toBe(true)
  expect((await reviewInMemory(bound, free)).sameTrees).toBe(false)
})

test("a stranger's text cannot leave its code block, or reach the terminal raw", async () => {
  const text = ['```', '`'.repeat(300), '</details><img src=x>', '\x1b[2J']
  const patch = (last) =>
    `--- /dev/null\n+++ b/x\n@@ -0,0 +1,5 @@\n${[...text, last].map((line) => `+${line}\n`).join('')}`
  const { summary, verdict } = await reviewInMemory(queueOf({}), queueOf({ '<b>@all': patch('end') }))
  const [, fence, inside] = /^(`+)diff\n([^]*?)\n\1$/m.exec(summary())
  expect(fence.length).toBeLessThan(80)
  expect(inside).not.toContain(fence)
  expect(inside).toMatch(/\+end$/)
  expect(summary()).toContain('#### ` <b>@all `: added')
  expect(renderText(verdict, NO_COLOURS)).not.toContain('\x1b')
})

test('a long diff is cut to the room, and the rest is counted', async () => {
  const big = (name) =>
    `--- /dev/null\n+++ b/${name}\n@@ -0,0 +1,3000 @@\n${numbered(3000).replace(/^l/gm, '+é')}`
  const { summary, review } = await reviewInMemory(queueOf({}), queueOf({ a: big('a'), b: big('b') }))
  for (const room of [4000, 20_000, 65_000]) {
    expect(Buffer.byteLength(summary(room))).toBeLessThanOrEqual(room)
    expect(summary(room)).toMatch(/more lines left out for lack of room\. The output `diff-file`/)
    expect(summary(room).split('<details>')).toHaveLength(summary(room).split('</details>').length)
  }
  expect(review.diff.match(/^\+[^+]/gm)).toHaveLength(6000)
})

test('without a source, a deletion and a rename are shown in words', async () => {
  const head = queueOf({ a: move('f.txt', 'g.txt'), b: remove('old') })
  const { review } = await reviewInMemory(queueOf({}), head, NO_SOURCE)
  expect(review.patches.map(({ ownChanges }) => ownChanges.filter((line) => line.startsWith('!')))).toEqual([
    ['!rename it to g.txt'],
    ['!delete the file'],
  ])
})

test('a named row that has other guards than on the base is built only if they push other patches', async () => {
  const side = (guards) =>
    queue('a.patch #+x\n', { 'qgate.yml': `guards: [x, y]\nselections: { row: [${guards}] }` })
  expect((await reviewInMemory(side('x'), side('x, y'))).buildRows).toEqual([])
  expect((await reviewInMemory(side('x'), side('y'))).buildRows).toEqual(['row'])
})

test('a patch that deleted a file which upstream has since changed is to be checked', async () => {
  const base = queueOf({ a: remove('old') }, { old: 'made\n' })
  const { summary } = await reviewInMemory(base, queueOf({}, { old: 'changed\n' }))
  expect(summary()).toContain('Check that nothing the patch did is lost.')
})

test("without the base's source, an old patch that needs fuzz on the new one gives a diff that may be inexact", async () => {
  const head = queueOf({ a: narrow(5, 'other') }, { 'f.txt': edited(2) })
  const { summary } = await reviewInMemory(queueOf({ a: edit(5) }), head, undefined, false)
  expect(summary()).toContain('the old patches do not apply exactly to the new `f.txt`')
})

test('of two new patches that resemble a removed one, the closer is its new name', async () => {
  const patch = (last) => edit(5) + edit(15) + edit(25) + last
  const head = queueOf({ far: patch(edit(35, 'other')), near: patch(edit(35) + create('g.txt')) })
  const { patches } = await reviewInMemory(queueOf({ old: patch(edit(35)) }), head, NO_SOURCE)
  expect(patches).toEqual([
    { name: 'far', change: 'added' },
    { name: 'near', change: 'edited', was: 'old' },
  ])
})

test.each([
  ['another file', { other: 'new\n' }, 'refreshed'],
  ['its file', { 'f.txt': 'a\n\nb\nc\n' }, 'edited'],
])(
  'a patch that writes the same change with other lines, when upstream changed %s',
  async (_, moved, change) => {
    const side = (body, source) =>
      queueOf(
        { a: `--- a/f.txt\n+++ b/f.txt\n@@ -1,3 +1,5 @@\n a\n${body} b\n` },
        { 'f.txt': 'a\n\nb\n', ...source },
      )
    const { patches } = await reviewInMemory(side('+\n+x\n \n'), side(' \n+x\n+\n', moved))
    expect(patches).toEqual([{ name: 'a', change }])
  },
)

test('a new file is reviewed with the unchanged patch that removes the file where its folder goes', async () => {
  const side = (line) =>
    queueOf({ a: remove('doc'), b: create('doc/x', line), c: create('lib/y') }, { doc: 'made\n' })
  const reviewed = await reviewInMemory(side('old'), side('new'))
  expect(reviewed.review.gaps).toEqual([])
  expect(shown(reviewed)).toEqual([{ name: 'b', lines: ['-old', '+new'] }])
})
