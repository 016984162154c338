import { gateInMemory } from '../support/memory.js'
import { create, edit, edited, FILE, move, numbered, queue, remove } from '../support/samples.js'

const HEAD = '--- a/f.txt\n+++ b/f.txt\n'
const replaced = (at, text) => FILE.replace(`line ${at}\n`, text)
const lines = (...texts) => texts.map((text) => `${text}\n`).join('')
const hunk = (start, ...body) => {
  const count = (other) => body.filter((line) => line[0] !== other).length
  return `${HEAD}@@ -${start},${count('+')} +${start},${count('-')} @@\n${lines(...body)}`
}

/** The patches are a, b, c and so on, in that order unless a series is given. */
async function gate(patches, source, { series, ...given } = {}) {
  const named = Object.fromEntries(patches.map((text, at) => [`${'abcdef'[at]}.patch`, text]))
  const sources = typeof source === 'string' ? { 'f.txt': source } : source
  const files = queue(series ?? lines(...Object.keys(named)), named, sources)
  const result = await gateInMemory(files, { verify: 'selection', dialect: 'git-mq', ...given })
  const brief = ({ fate, because }) => [fate, ...(because ?? [])].join(' ').replaceAll('.patch', '')
  return {
    ...result,
    brief: result.fates.map(brief),
    text: result.findings.map(({ message }) => message).join('\n'),
  }
}

const FIRST = edit(10, 'retries = 2')
const SECOND = edit(10, 'retries = 5', { from: 'retries = 2' })
const THIRD = edit(10, 'retries = 9', { from: 'retries = 5' })
const REVERT = edit(10, 'line 10', { from: 'retries = 2' })
const DELETION = hunk(7, ' line 7', ' line 8', ' line 9', '-line 10', ' line 11', ' line 12', ' line 13')
const BLOCK = ['lock();', 'check();', 'prepare();', 'send();', 'wait();', 'unlock();', 'done();']
const SEND_TWICE = (start) =>
  hunk(start, ...BLOCK.flatMap((line) => (line === 'send();' ? [`-${line}`, '+send_twice();'] : ` ${line}`)))
const NEW_LINES = ['first = compute(1)', 'second = compute(2)', 'third = compute(3)', 'fourth = compute(4)']
const INSERTION = hunk(
  8,
  ' line 8',
  ' line 9',
  ' line 10',
  ...NEW_LINES.map((line) => `+${line}`),
  ' line 11',
  ' line 12',
  ' line 13',
)
const MAKE_EXECUTABLE = `diff --git a/f.txt b/f.txt\nold mode 100644\nnew mode 100755\n${edit(10)}`

describe('what upstream took', () => {
  test.each([
    ['a patch', [edit(10), edit(30)], edited(10), ['merged', 'applies']],
    [
      'patches that build on each other',
      [FIRST, SECOND],
      replaced(10, 'retries = 5\n'),
      ['merged', 'merged'],
    ],
    ['the first of them', [FIRST, SECOND], replaced(10, 'retries = 2\n'), ['merged', 'applies']],
    ['a patch but not its revert', [FIRST, REVERT], replaced(10, 'retries = 2\n'), ['merged', 'applies']],
    ['a patch and the revert of half of it', [FIRST + edit(30), REVERT], edited(30), ['merged', 'merged']],
    [
      'an edit together with a deletion',
      [DELETION + edit(30)],
      edited(30).replace('line 10\n', ''),
      ['merged'],
    ],
    [
      'a new file and its edit',
      [create('n'), '--- a/n\n+++ b/n\n@@ -1 +1 @@\n-made\n+remade\n'],
      { n: 'remade\n' },
      ['merged', 'merged'],
    ],
    [
      'an edit and a new file, and a second edit',
      [FIRST + create('n'), SECOND],
      { 'f.txt': replaced(10, 'retries = 5\n'), n: 'made\n' },
      ['merged', 'merged'],
    ],
    ['a rename', [move('old', 'f.txt')], FILE, ['merged']],
    ['a patch, in a file with CRLF', [edit(10)], edited(10).replaceAll('\n', '\r\n'), ['merged']],
  ])('%s', async (_, patches, source, fates) => {
    for (const verify of ['selection', 'all']) {
      const { brief, findings, text } = await gate(patches, source, { verify })
      expect(brief).toEqual(fates)
      expect(findings.map(({ rule }) => rule)).toEqual(
        fates.filter((fate) => fate === 'merged').map(() => 'already-applied'),
      )
      expect(text).toContain('Drop ')
    }
  })

  test.each([
    ['neither a patch nor its revert', [FIRST, REVERT], FILE, ['applies', 'applies']],
    [
      'the revert of a patch that fails',
      [FIRST.replace(' line 9', ' other'), REVERT],
      FILE,
      ['conflicts', 'blocked a'],
    ],
    [
      'the revert of a skipped patch',
      [FIRST, REVERT],
      FILE,
      ['untried', 'conflicts a'],
      'a.patch #+x\nb.patch\n',
    ],
    [
      'a patch whose sequel not every selection has',
      [FIRST, SECOND],
      replaced(10, 'retries = 5\n'),
      ['partly-merged', 'partly-merged'],
      'a.patch\nb.patch #-x\n',
    ],
    [
      'an edit to a block that a failing patch adds, of which the source has a copy',
      [INSERTION, hunk(11, ...NEW_LINES.map((line) => ` ${line}`).toSpliced(2, 0, '+check()'))],
      edited(9, 10, 11, 12) + lines(...NEW_LINES.toSpliced(2, 0, 'check()')),
      ['partly-merged', 'partly-merged'],
    ],
    ['what another patch does too', [edit(10), edit(10)], FILE, ['applies', 'conflicts a']],
    ['a deletion alone, whose lines may have moved', [DELETION], replaced(10, ''), ['partly-merged']],
    ['the removal of a file, which may have moved', [remove('n') + edit(10)], edited(10), ['partly-merged']],
    [
      'a patch whose result is there only with fuzz',
      [INSERTION],
      edited(8).replace('line 11\n', lines(...NEW_LINES, 'line 11')),
      ['partly-merged'],
    ],
    ['a deletion whose lines have moved', [DELETION], `${replaced(10, '')}line 10\n`, ['partly-merged']],
    ['a deletion without context', [hunk(10, '-gone')], FILE, ['conflicts']],
    [
      'a line that stands in a twin of its place',
      [SEND_TWICE(1)],
      lines(...BLOCK).replace('prepare', 'ready') + lines(...BLOCK).replace('send', 'send_twice'),
      ['partly-merged'],
    ],
    ['a line that stands elsewhere', [FIRST], `retries = 2\n${edited(9, 11)}`, ['conflicts']],
    ['the lines of a patch but not its mode', [MAKE_EXECUTABLE], edited(10), ['partly-merged']],
    ['a removal under the wrong -p', [remove('n').replace('a/n', 'd/n')], { 'd/n': 'made\n' }, ['conflicts']],
    ['a removal from a folder that is gone', [remove('d/n')], FILE, ['partly-merged']],
  ])('is not %s', async (_, patches, source, fates, series = undefined) => {
    const { brief, text } = await gate(patches, source, { series })
    expect(brief).toEqual(fates)
    expect(text).not.toMatch(/drop/i)
  })

  test.each(['', ' -R'])(
    'a patch%s with other spacing, and its lacking line as it writes it',
    async (option) => {
      const wanted = ['call(one, two)', 'call(two, one)', 'call(one, one)', '\tlast  ( one )']
      const [out, into] = option ? '+-' : '-+'
      const counts = option ? '-1,4 +1' : '-1 +1,4'
      const patch = `--- a/f.txt\n+++ b/f.txt\n@@ ${counts} @@\n${out}the old line\n${wanted.map((line) => `${into}${line}\n`).join('')}`
      const source = ' call( one,two )\r\ncall (two,\tone)\r\ncall(one,one)'
      const { fates, text } = await gate([patch], source, { series: `a.patch${option}\n` })
      expect(fates).toEqual([{ name: 'a.patch', fate: 'partly-merged', found: { lines: 3, of: 4 } }])
      expect(text).toContain('lacks: "last  ( one )"')
    },
  )

  test('half of a patch, with how much and what is lacking', async () => {
    const { fates, findings } = await gate([FIRST + edit(30, 'second half')], replaced(10, 'retries = 2\n'))
    expect(fates).toEqual([{ name: 'a.patch', fate: 'partly-merged', found: { lines: 1, of: 2 } }])
    expect(findings).toMatchObject([
      {
        rule: 'already-applied',
        message: expect.stringMatching(/1 of its 2 new lines[^]*lacks: "second half"/),
      },
    ])
  })

  test('another form of a patch', async () => {
    const theirs = lines(...NEW_LINES.slice(1).map((line) => `\t${line}`))
    const { fates } = await gate([INSERTION], replaced(10, theirs))
    expect(fates).toMatchObject([{ fate: 'partly-merged', found: { lines: 3, of: 4 } }])
  })

  test('another form of a deletion, but not a file that is gone', async () => {
    const patch = hunk(9, ' line 9', ...NEW_LINES.map((line) => `-${line}`), ' other')
    const source = replaced(10, lines(NEW_LINES[0]))
    expect((await gate([patch], source)).fates).toMatchObject([
      { fate: 'partly-merged', found: { lines: 3, of: 4 } },
    ])
    expect((await gate([patch.replaceAll('f.txt', 'moved')], source)).brief).toEqual(['conflicts'])
  })

  test('a line that fuzz puts in again is pointed out', async () => {
    const patch = hunk(
      8,
      ' line 8',
      ' line 9',
      ' line 10',
      '+#define LIMIT 5',
      ' line 11',
      ' line 12',
      ' line 13',
    )
    const { brief, text } = await gate([patch], `#define LIMIT 5\n${edited(8)}`)
    expect(brief).toEqual(['drifted'])
    expect(text).toContain('may be there twice')
    const { fates, findings } = await gate([INSERTION], edited(8) + lines(...NEW_LINES.toReversed()))
    expect(fates[0].fate).toBe('partly-merged')
    expect(findings[0].rule).toBe('fuzzy-hunk')
  })
})

describe('advice', () => {
  test('on a file that is to be deleted and is absent does not say to drop the patch', async () => {
    const { text } = await gate([remove('gone.c')], FILE)
    expect(text).toMatch(/^"a.patch" deletes "gone.c", which does not exist. Find out whether/)
  })

  test('on removed lines that are gone together with their context is to rebase', async () => {
    const patch = hunk(1, ' def find(name):', ...NEW_LINES.map((line) => `-${line}`), ' return found(name)')
    expect((await gate([patch], FILE)).brief).toEqual(['conflicts'])
  })

  test.each([
    [
      'only its new name exists',
      edit(10).replace('a/f.txt', 'src/f.orig').replace('b/f.txt', 'src/f.txt'),
      ' -p0',
      FILE,
      '-p1',
    ],
    [
      'a file of the same name exists',
      edit(10).replaceAll(/[ab]\/f/g, 'lib/f'),
      '',
      { 'f.txt': 'other\n', 'lib/f.txt': FILE },
      '-p0',
    ],
  ])('names the -p under which a patch applies, where %s', async (_, patch, option, source, right) => {
    const { findings } = await gate([patch], source, { series: `a.patch${option}\n` })
    expect(findings).toMatchObject([
      { advice: expect.stringContaining(`the patch applies: put ${right} after`) },
    ])
  })

  test('on sources that moved into a subfolder names it, and every patch gets a fate', async () => {
    const patches = ['f.txt', 'a.c', 'b.c'].map((path) => edit(10, 'new', { path }))
    const { brief, findings } = await gate(patches, { 'src/a.c': FILE, 'src/b.c': FILE })
    expect(brief).toEqual(['applies', 'conflicts', 'conflicts'])
    expect(findings[0].advice).toContain('The folder "src" has them')
    expect(findings[1].advice).toContain('The source has "src/a.c"')
  })
})

describe('blame', () => {
  const addsLine10 = hunk(
    33,
    ' line 33',
    ' line 34',
    ' line 35',
    '+line 10',
    ' line 36',
    ' line 37',
    ' line 38',
  )

  test.each([
    ['a clash', [edit(10, 'one'), edit(30), edit(10, 'two')], FILE, ['applies', 'applies', 'conflicts a']],
    [
      'two clashes of one hunk',
      [edit(9), edit(13), hunk(9, '-line 9', ' line 10', ' line 11', ' line 12', '-line 13')],
      FILE,
      ['applies', 'applies', 'conflicts a b'],
    ],
    ['a later patch', [SECOND, FIRST], FILE, ['conflicts b', 'applies']],
    ['no later patch that only has the same line', [FIRST, addsLine10], edited(10), ['conflicts', 'applies']],
    [
      'no later patch that would fail higher up',
      [SECOND + create('n'), FIRST + remove('n')],
      FILE,
      ['conflicts', 'applies'],
    ],
    ['two later patches', [THIRD, FIRST, SECOND], FILE, ['conflicts b c', 'applies', 'applies']],
    [
      'two later patches, in the order that works',
      [THIRD, SECOND, FIRST],
      FILE,
      ['conflicts c b', 'conflicts c', 'applies'],
    ],
    [
      'a later patch, and the one that creates its file',
      [SECOND, create('n'), FIRST + remove('n')],
      FILE,
      ['conflicts b c', 'applies', 'applies'],
    ],
    [
      'two skipped patches',
      [FIRST, SECOND, edit(10, 'x', { from: 'retries = 5' })],
      FILE,
      ['untried', 'untried', 'conflicts a b'],
      'a.patch #+x\nb.patch #+x\nc.patch\n',
    ],
    [
      'no skipped patch that would break another hunk',
      [FIRST + edit(30), SECOND + edit(30, 'x')],
      FILE,
      ['untried', 'conflicts'],
      'a.patch #+x\nb.patch\n',
    ],
    [
      'a patch whose lines are to be removed',
      [INSERTION, hunk(10, ' line 10', ...NEW_LINES.map((line) => `-${line}`), ' line 11')],
      edited(10),
      ['conflicts', 'blocked a'],
    ],
    ['a patch that failed', [FIRST, SECOND], edited(10), ['conflicts', 'blocked a']],
    [
      'no patch that failed in other lines',
      [FIRST, edit(30, 'x')],
      edited(10, 30),
      ['conflicts', 'conflicts'],
    ],
    ['a patch that changes the context', [edit(7), edit(10)], FILE, ['applies', 'drifted a']],
    ['a patch that is damaged', [FIRST.replace(',7 @@', ',9 @@'), SECOND], FILE, ['broken', 'blocked a']],
  ])('names %s', async (_, patches, source, fates, series = undefined) => {
    expect((await gate(patches, source, { series })).brief).toEqual(fates)
  })

  test('guesses nothing past the budget', async () => {
    const patches = Array.from({ length: 1010 }, (_, at) => [
      `p${at}.patch`,
      edit(10 + 10 * Math.min(at, 1008), `by ${at}`),
    ])
    const files = queue(lines(...patches.map(([name]) => name)), Object.fromEntries(patches), {
      'f.txt': numbered(10_100),
    })
    const within = async (budget) => (await gateInMemory(files, { verify: 'selection', budget })).findings
    expect(await within('2000')).toMatchObject([{ because: ['p1008.patch'] }])
    const [{ because, message }] = await within('1')
    expect(because).toBeUndefined()
    expect(message).toContain('does not apply to "f.txt". Raise "budget"')
  })
})

describe('findings', () => {
  test('are one for each patch and cause, with further hunks as related', async () => {
    const { findings } = await gate(
      [edit(20, 'one'), edit(5, 'x') + edit(20, 'two') + edit(35, 'y')],
      edited(5, 35),
    )
    expect(findings).toMatchObject([
      { line: 3, related: [{ line: 25 }] },
      { line: 14, because: ['a.patch'] },
    ])
    expect(findings[0].because).toBeUndefined()
    expect(findings[1].related).toBeUndefined()
  })

  test('list a hundred further places, and count the rest', async () => {
    const patch = Array.from({ length: 150 }, (_, at) => edit(5 + 10 * at, 'x', { from: 'gone' })).join('')
    const { findings } = await gate([patch], numbered(1510))
    expect(findings).toMatchObject([{ message: expect.stringContaining('Not listed: 49 more places.') }])
    expect(findings[0].related).toHaveLength(100)
  })

  test('of a damaged file are one for each rule', async () => {
    const { findings } = await gate([create('../x') + create('../y')], FILE)
    expect(findings).toMatchObject([{ rule: 'unsafe-path', line: 1, related: [{ line: 5 }] }])
  })

  test('are one for each smallest selection, and the fate is the worst', async () => {
    const series = 'a.patch #+a #-b\nb.patch #+b\nc.patch #+c\nd.patch\n'
    const patches = [
      edit(10, 'one'),
      edit(10, 'two'),
      edit(30).replace('line 27', 'other'),
      edit(10, 'three') + edit(20),
    ]
    const { findings, fates } = await gate(patches, FILE, { series, verify: 'all' })
    expect(findings.toSorted((a, b) => a.selection[0].localeCompare(b.selection[0]))).toMatchObject([
      { rule: 'does-not-apply', patch: 'd.patch', selection: ['a'] },
      { rule: 'does-not-apply', patch: 'd.patch', selection: ['b'] },
      { rule: 'fuzzy-hunk', patch: 'c.patch', selection: ['c'] },
    ])
    expect(fates.slice(1)).toEqual([
      { name: 'b.patch', fate: 'applies' },
      { name: 'c.patch', fate: 'drifted', selection: ['c'] },
      { name: 'd.patch', fate: 'conflicts', because: ['a.patch'], selection: ['a'] },
    ])
  })

  test('mark a hunk that is off its line and fits twice, with a notice', async () => {
    const twins = lines(...BLOCK, 'between', ...BLOCK)
    expect((await gate([SEND_TWICE(1)], twins)).findings).toEqual([])
    expect(await gate([SEND_TWICE(2)], twins)).toMatchObject({
      brief: ['applies'],
      findings: [
        {
          rule: 'ambiguous-hunk',
          severity: 'notice',
          message: expect.stringMatching(/at line 1,.* also matches at line 9/),
        },
      ],
    })
  })
})
