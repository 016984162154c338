import { headlineOf } from '../../src/text/explanation.js'
import fc from 'fast-check'
import { formatGuard } from '../../src/guards/guard.js'
import { lineLike, replaceGuards } from '../../src/series/edit.js'
import { parseSeries } from '../../src/series/parse.js'
import { decodeText, encodeText } from '../../src/text/encoding.js'
import { folder, testPosix } from '../support/folders.js'
import { forAll, listOf } from '../support/random.js'
import { action } from '../support/run.js'
import { create, queue } from '../support/samples.js'

const parse = (text) => parseSeries(text, 'git-mq')

test.each([
  ['a.patch #+x #-y # why', { name: 'a.patch', guards: ['+x', '-y'] }],
  ['a.patch #+a#+b', { guards: ['+a', '+b'] }],
  ['p#+a', { name: 'p', guards: ['+a'] }],
  ['p#comment', { name: 'p', guards: [] }],
  ['bug#12.patch #+a', { name: 'bug#12.patch', guards: ['+a'] }],
  [
    '\t merge scope - members  -p0 -R -p2 --fuzz=1',
    { name: 'merge scope - members', strip: 2, reverse: true, fuzz: 1, column: 3 },
  ],
  ['.\\sub\\a.patch', { name: 'sub/a.patch' }],
  ['日本語.patch #+版', { name: '日本語.patch', guards: ['+版'] }],
  ['a.patch #+__proto__ #+c++ #+v1.2/x:y=z@w', { guards: ['+__proto__', '+c++', '+v1.2/x:y=z@w'] }],
  ['light-9.0.1+11.patch #jdk-9.0.1+11', { name: 'light-9.0.1+11.patch', guards: [] }],
  ['a.patch #------ section', { guards: [] }],
  ['a.patch # - a list - of things', { guards: [] }],
])('reads %j', (line, expected) => {
  const { entries, problems } = parse(`  #gone.patch #+x\n\n${line}`)
  expect(entries.map((entry) => ({ ...entry, guards: entry.guards.map(formatGuard) }))).toMatchObject([
    { line: 3, ...expected },
  ])
  expect(problems).toEqual([])
})

test.each([
  ['a.diff p-1', 'bad-option', 'p-1', 'Did you mean "-p1"'],
  ['a.patch \u2013p0', 'bad-option', '\u2013p0', 'Did you mean "-p0"'],
  ['a.patch -x', 'bad-option', '-x', '-pN, -R and --fuzz=N'],
  ['a.patch --fuzz=9', 'bad-option', '--fuzz=9', '0 to 3'],
  ['a.patch +linux', 'bad-option', '+linux', 'write "#+linux"'],
  ['a -R b.patch', 'bad-option', 'b.patch', 'not an option'],
  ['a.patch #+a$b', 'invalid-guard', '#+a$b', 'only letters'],
  ['a.patch #+a,b', 'invalid-guard', '#+a,b', 'only letters'],
  ['a.patch #+-a', 'invalid-guard', '#+-a', 'one sign'],
  ['a.patch #+', 'invalid-guard', '#+', 'one sign'],
  ['a.patch #\u2013stable', 'invalid-guard', '#\u2013stable', 'Write "#-stable"'],
  ['a.patch #+a +b', 'suspicious-guard', '+b', 'write "#+b"'],
  ['a.patch # +a', 'suspicious-guard', '# +a', 'write "#+a"'],
  ['a.patch #+ a', 'suspicious-guard', '#+ a', 'write "#+a"'],
  ['a.patch # was #+old once', 'suspicious-guard', '#+old', 'live guard'],
  ['a.patch #+a #+a', 'suspicious-guard', '#+a', 'repeated'],
  ['<<<<<<< HEAD', 'merge-conflict', '<<<<<<<', 'Finish the merge'],
])('finds the fault in %j', (line, rule, underlined, words) => {
  const { problems } = parse(line)
  expect(problems).toMatchObject([{ rule }])
  expect(headlineOf(problems[0])).toContain(words)
  expect(line.substr(problems[0].column - 1, problems[0].length)).toBe(underlined)
})

test('in the suse dialect, a typographic dash is no sign, and a new line has its guards first', () => {
  const series = parseSeries('\u2013a +b one.patch\n', 'suse')
  expect(series.problems).toMatchObject([{ rule: 'invalid-guard', column: 1, length: 2 }])
  expect(lineLike(series, series.entries[0], 'two.patch')).toBe('+b two.patch')
})

test('an edit changes the guards of one line and nothing else', () => {
  const word = fc.constantFrom(' #+a', '#-b', '\t#+c', ' # note', ' words', '  ', ' #', '\u00a0#+é')
  const line = fc.tuple(
    fc.constantFrom('', '\t'),
    fc.constantFrom('', ' -p0', ' -R -p2'),
    listOf(word, 0, 4),
    fc.constantFrom('\n', '\r\n', '\r'),
  )
  const guards = listOf(fc.record({ sign: fc.constantFrom('+', '-'), name: fc.constantFrom('x', 'y') }), 0, 3)
  return forAll(500, [listOf(line, 1, 4), fc.nat(), guards], (lines, pick, wanted) => {
    const texts = lines.map(
      ([indent, options, words, end], at) => `${indent}p${at}${options}${words.join('')}${end}`,
    )
    const before = parse(texts.join(''))
    const at = pick % lines.length
    const result = replaceGuards(texts.join(''), before.entries[at], wanted)
    const after = parse(result)
    const withoutGuards = ({ name, strip, reverse }) => [name, strip, reverse]
    const prose = ({ lines: all }) => all[at].replace(/#[+-][^\s#]+/g, '').match(/note|words/g)

    expect(after.entries[at].guards.map(formatGuard)).toEqual(wanted.map(formatGuard))
    expect(after.entries.map(withoutGuards)).toEqual(before.entries.map(withoutGuards))
    expect(prose(after)).toEqual(prose(before))
    expect(result.startsWith(texts.slice(0, at).join(''))).toBe(true)
    expect(result.endsWith(lines[at][3] + texts.slice(at + 1).join(''))).toBe(true)
  })
})

test('any bytes are written back as they were read', () =>
  forAll(
    1000,
    [fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]), fc.uint8Array()],
    (mark, rest) => {
      const bytes = Buffer.from([...mark, ...rest])
      const { text, form } = decodeText(bytes)
      expect(encodeText(text, form).toString('hex')).toBe(bytes.toString('hex'))
    },
  ))

testPosix('another series in the folder that cannot be read does not stop the search for orphans', () => {
  const outside = { link: `${folder({ series: 'b.patch\n' })}/series` }
  const run = action(folder(queue('a.patch\n', { 'b.patch': create('b'), 'vendor.series': outside })))
  expect(run.code).toBe(0)
  expect(run.findings).toMatchObject([{ rule: 'orphan-patch', file: 'patches/b.patch' }])
})

testPosix('a series that is a broken link is refused, and not taken for an empty one', () => {
  const run = action(folder({ 'patches/series': { link: 'nowhere' } }))
  expect(run.code).toBe(1)
  expect(run.log).toContain('The series is not a file that can be read.')
})
