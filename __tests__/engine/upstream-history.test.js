// What the previous source and upstream's commits show about a patch. The commits are held in memory.
import fc from 'fast-check'
import { evaluateOnSource } from '../../src/gate/verify/evaluate-on-source.js'
import { splitLines } from '../../src/patch/apply/shape.js'
import { Follower } from '../../src/proof/follow/follower.js'
import { UpstreamHistory } from '../../src/proof/history/history.js'
import { balanceOfLines, balanceOfVersions } from '../../src/proof/history/line-balance.js'
import { QueueGuards } from '../../src/queue/queue-guards.js'
import { openInMemory } from '../support/memory.js'
import { forAll, listOf } from '../support/random.js'
import { buildRepetitive, repetitiveCases } from '../support/repetitive.js'
import { create, edit, edited, FILE, queue, remove } from '../support/samples.js'

/** Each commit is `[subject, files]`, where null deletes a file. A version's id is its content. */
function replay(base, commits) {
  const files = { ...base }
  const list = commits.map(([subject, changed], position) => {
    const edits = new Map()
    for (const [path, content] of Object.entries(changed)) {
      edits.set(path, { before: files[path], after: content ?? undefined })
      if (content === null) delete files[path]
      else files[path] = content
    }
    return { id: `c${position}`, subject, position, reverts: [], edits }
  })
  const log = {
    commitsTouching: (paths) => list.filter(({ edits }) => paths.some((path) => edits.has(path))),
    fetch: () => {},
    read: (ids) => new Map(ids.map((id) => [id, Buffer.from(id, 'latin1')])),
  }
  return { files, log }
}

async function upgrade(patches, commits, { base = { 'f.txt': FILE }, hasHistory = true, ...given } = {}) {
  const named = Object.fromEntries(patches.map((text, at) => [`${'abc'[at]}.patch`, text]))
  const queueFiles = queue(`${Object.keys(named).join('\n')}\n`, named)
  delete queueFiles['f.txt']
  const { files, log } = replay(base, commits)
  const old = await openInMemory({ ...queueFiles, ...base })
  const opened = await openInMemory({ ...queueFiles, ...files }, { verify: 'selection', ...given })
  const { space } = new QueueGuards(opened.queue.series, opened.queue.config)
  const follower = new Follower(opened.queue, old.source, { source: opened.source, space, fuzz: 2 })
  const previous = {
    source: old.source,
    name: 'old',
    follow: (patch) => follower.follow(patch),
    followerInto: () => follower,
    history: hasHistory ? new UpstreamHistory(log) : undefined,
  }
  const result = evaluateOnSource(opened.queue, opened.settings, { ...opened, previous })
  return {
    ...result,
    brief: result.fates.map(({ fate, commit }) => (commit ? `${fate} ${commit.subject}` : fate)),
  }
}

const withLine10 = (text) => ({ 'f.txt': FILE.replace('line 10\n', text) })
const TAKE = ['take', { 'f.txt': edited(10) }]
const REWRITE = ['rewrite', withLine10('later\n')]
const INSERT = ['take', withLine10('line 10\nadded\n')]
const INSERTION =
  '--- a/f.txt\n+++ b/f.txt\n@@ -8,6 +8,7 @@\n line 8\n line 9\n line 10\n+added\n line 11\n line 12\n line 13\n'
const DELETION = '--- a/f.txt\n+++ b/f.txt\n@@ -8,5 +8,4 @@\n line 8\n line 9\n-line 10\n line 11\n line 12\n'

test.each([
  ['taken', [edit(10)], [TAKE], ['merged take']],
  [
    'taken, and its context changed',
    [edit(10)],
    [TAKE, ['next', { 'f.txt': edited(9, 10, 11) }]],
    ['merged take'],
  ],
  ['taken and rewritten', [edit(10)], [TAKE, REWRITE], ['merged take']],
  [
    'taken with more, and rewritten',
    [edit(10)],
    [['take', { 'f.txt': edited(10, 30) }], REWRITE],
    ['merged take'],
  ],
  [
    'taken, reverted and rewritten',
    [edit(10)],
    [TAKE, ['undo', { 'f.txt': FILE }], REWRITE],
    ['conflicts rewrite'],
  ],
  [
    'taken, and reverted by a commit that also rewrote it',
    [edit(10)],
    [TAKE, ['Revert "take"', withLine10('later\n')]],
    ['conflicts Revert "take"'],
  ],
  [
    'taken again after a revert',
    [edit(10)],
    [TAKE, ['undo', { 'f.txt': FILE }], ['retake', { 'f.txt': edited(10) }], REWRITE],
    ['merged retake'],
  ],
  [
    'an insertion, taken and rewritten',
    [INSERTION],
    [INSERT, ['rewrite', withLine10('line 10\nlater\n')]],
    ['merged take'],
  ],
  [
    'an insertion, taken, reverted along with other work, and then in conflict',
    [INSERTION],
    [
      INSERT,
      ['undo', { 'f.txt': edited(30) }],
      ['other', { 'f.txt': edited(30).replace('line 11', 'theirs\nline 11') }],
    ],
    ['conflicts other'],
  ],
  [
    'taken, and taken back by hand along with its context',
    [edit(10)],
    [TAKE, ['undo', { 'f.txt': edited(9, 11) }]],
    ['conflicts undo'],
  ],
  ['taken in half', [edit(10) + edit(30)], [TAKE, REWRITE], ['conflicts take']],
  [
    'taken together with a patch that rewrites it',
    [edit(10), edit(10, 'second', { from: 'new 10' })],
    [TAKE, ['take second', withLine10('second\n')], REWRITE],
    ['merged take', 'merged take second'],
  ],
  [
    'broken',
    [edit(10)],
    [
      ['far', { 'f.txt': edited(30) }],
      ['near', { 'f.txt': edited(10, 30).replace('new 10', 'x') }],
    ],
    ['conflicts near'],
  ],
  ['a deletion that was taken', [DELETION], [['take', withLine10('')]], ['merged take']],
  [
    'a deletion whose line was moved',
    [DELETION],
    [['move', { ...withLine10(''), 'g.txt': 'line 10\n' }]],
    ['partly-merged move'],
  ],
  ['a deletion whose line was replaced', [DELETION], [REWRITE], ['conflicts rewrite']],
  [
    'a new file, taken and edited',
    [create('n')],
    [
      ['take', { n: 'made\n' }],
      ['edit', { n: 'other\n' }],
    ],
    ['merged take'],
  ],
  [
    'a backport that differs from the commit with its subject',
    [`Subject: [PATCH] Fix the tenth line\n\n${edit(10)}`],
    [['Fix the tenth line', withLine10('theirs\n')]],
    ['partly-merged Fix the tenth line'],
  ],
  [
    'such a backport, and also builds on a patch that fails',
    [edit(30), `Subject: [PATCH] Fix the tenth line\n\n${edit(10)}${edit(30, 'newer', { from: 'new 30' })}`],
    [
      ['other', { 'f.txt': FILE.replace('line 30\n', 'gone\n') }],
      [
        'Fix the tenth line',
        { 'f.txt': FILE.replace('line 30\n', 'gone\n').replace('line 10\n', 'theirs\n') },
      ],
    ],
    ['conflicts other', 'partly-merged Fix the tenth line'],
  ],
  ['made for another source', [edit(10, 'new 10', { from: 'absent' })], [TAKE, REWRITE], ['conflicts']],
])('a patch that is %s', async (_, patches, commits, fates) => {
  expect((await upgrade(patches, commits)).brief).toEqual(fates)
})

test('the removal of a file is merged only if upstream did not move the file', async () => {
  const base = { 'f.txt': FILE, n: 'made\n' }
  expect((await upgrade([remove('n')], [['take', { n: null }]], { base })).brief).toEqual(['merged take'])
  const { fates } = await upgrade([remove('n')], [['move', { n: null, other: 'made\n' }]], { base })
  expect(fates[0].fate).not.toBe('merged')
})

test('without history, only a change that is still there is merged', async () => {
  const inOtherContext = ['next', { 'f.txt': edited(8, 10, 12) }]
  expect((await upgrade([edit(10)], [inOtherContext], { hasHistory: false })).brief).toEqual(['merged'])
  expect((await upgrade([edit(10)], [TAKE, REWRITE], { hasHistory: false })).brief).toEqual(['conflicts'])
})

test('a file with more revisions than the budget covers is not searched', async () => {
  const others = Array.from({ length: 60 }, (_, at) => ['other', { 'f.txt': `${FILE}${at}\n` }])
  const commits = [...others, TAKE, REWRITE]
  expect((await upgrade([edit(10)], commits, { budget: '1' })).brief).toEqual(['conflicts'])
  expect((await upgrade([edit(10)], commits)).brief).toEqual(['merged take'])
})

test('a conflict shows the commit, and what upstream did to those lines', async () => {
  const { findings } = await upgrade([edit(10)], [REWRITE])
  expect(findings[0].details).toEqual([
    { kind: 'value', label: 'broken by', text: 'c0 "rewrite"' },
    {
      kind: 'diff',
      text: 'What upstream did to those lines of "f.txt":',
      lines: [
        '@@ -7,7 +7,7 @@',
        ' line 7',
        ' line 8',
        ' line 9',
        '-line 10',
        '+later',
        ' line 11',
        ' line 12',
        ' line 13',
      ],
    },
  ])
})

test('a moved file is named, with the commit that moved it or took the patch', async () => {
  const move = ['move', { 'f.txt': null, 'src/f.txt': edited(10) }]
  const { fates, findings } = await upgrade([edit(10), edit(30)], [TAKE, move])
  const moved = [{ from: 'f.txt', to: 'src/f.txt' }]
  expect(fates).toMatchObject([
    { fate: 'merged', commit: { subject: 'take' }, moved },
    { fate: 'conflicts', commit: { subject: 'move' }, moved },
  ])
  expect(findings[1].advice).toContain('Upstream moved it to "src/f.txt"')
})

test('a hunk that applies to a twin of its place gets a warning, or a notice if only its heading shows that', async () => {
  const body = ['a();', 'b();', 'c();', 'd();', 'e();', 'f();'].map((line) => `\t${line}\n`)
  const fn = (name) => `int ${name}(void)\n{\n${body.join('')}\treturn ${name}_result;\n}\n`
  const context = (start, end) =>
    body
      .slice(start, end)
      .map((line) => ` ${line}`)
      .join('')
  const patch = `--- a/f.txt\n+++ b/f.txt\n@@ -13,6 +13,7 @@ int stop(void)\n${context(0, 3)}+\tdrain();\n${context(3, 6)}`
  const next = fn('start') + fn('stop').replace('c();', 'c(1);')
  const { findings } = await upgrade([patch], [['edit', { 'f.txt': next }]], {
    base: { 'f.txt': fn('start') + fn('stop') },
  })
  expect(findings).toMatchObject([
    {
      rule: 'misplaced-hunk',
      severity: 'warning',
      problem: expect.stringMatching(/at line 3,.* now at line 13/),
    },
  ])

  for (const verify of ['selection', 'all']) {
    const opened = await openInMemory(queue('a.patch\n', { 'a.patch': patch }, { 'f.txt': next }), { verify })
    expect(evaluateOnSource(opened.queue, opened.settings, opened).findings).toMatchObject([
      {
        rule: 'misplaced-hunk',
        severity: 'notice',
        problem: expect.stringContaining('headed "stop", but applies in "start"'),
      },
    ])
  }
})

test('in repetitive code, no patch whose change is missing is merged, though a commit made it to another function', async () => {
  const counts = { merged: 0, twinsFixed: 0 }
  await forAll(700, [repetitiveCases], async (generated) => {
    const { patch, previous, between, taken, next, isMissing } = buildRepetitive(generated)
    const commits = Object.entries({ between, taken, next }).map(([subject, content]) => [
      subject,
      { 'f.c': content },
    ])
    const { fates } = await upgrade([patch], commits, { base: { 'f.c': previous } })
    if (isMissing) expect(fates[0].fate).not.toBe('merged')
    if (fates[0].fate === 'merged') counts.merged++
    if (isMissing && between !== previous) counts.twinsFixed++
  })
  expect(counts.merged).toBeGreaterThan(50)
  expect(counts.twinsFixed).toBeGreaterThan(50)
})

test('skipping what two long versions share gives the balance of all their lines', () => {
  const line = fc.nat(30).map((id) => `${'x'.repeat(id % 3 === 0 ? 300 : id)}${id}${id % 7 ? '' : '\r'}\n`)
  const edits = listOf(fc.tuple(fc.nat(200), fc.nat(20), listOf(line, 0, 20)), 0, 4)
  return forAll(100, [listOf(line, 0, 200), edits, fc.nat(2)], (lines, list, cut) => {
    const changed = list.reduce((all, [at, removed, added]) => all.toSpliced(at, removed, ...added), lines)
    const texts = [lines.join(''), changed.join('').slice(0, -cut || undefined)]
    expect(balanceOfVersions(...texts.map((text) => Buffer.from(text)))).toEqual(
      balanceOfLines(...texts.map(splitLines)),
    )
  })
})

test('of the commits that broke the files of a patch, the first is named', async () => {
  const patch = edit(10) + edit(10, 'new 10', { path: 'g.txt' })
  const commits = [['first', { 'g.txt': FILE.replace('line 10\n', 'theirs\n') }], REWRITE]
  const { brief } = await upgrade([patch], commits, { base: { 'f.txt': FILE, 'g.txt': FILE } })
  expect(brief).toEqual(['conflicts first'])
})
