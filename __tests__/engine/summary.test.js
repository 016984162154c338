import fc from 'fast-check'
import { findingOf } from '../../src/gate/findings.js'
import { verdictOf } from '../../src/gate/verdict.js'
import { findingBlock } from '../../src/report/finding-markdown.js'
import { mergeFindings } from '../../src/report/merge-findings.js'
import { whatWasTried } from '../../src/report/opening.js'
import { prose } from '../../src/report/inline.js'
import { renderMarkdown } from '../../src/report/markdown.js'
import { NO_COLOURS, renderText } from '../../src/report/text.js'
import { commit, folder, git, PROJECT, repository, write } from '../support/folders.js'
import { gateInMemory } from '../support/memory.js'
import { forAll, listOf } from '../support/random.js'
import { action, command } from '../support/run.js'
import { edit, edited, queue } from '../support/samples.js'

async function rendered(files, given, extras = {}) {
  const evaluation = await gateInMemory(files, given)
  const verdict = verdictOf(evaluation, evaluation.findings, extras)
  const summary = renderMarkdown(verdict, 1_000_000, 'the log')
  return { ...verdict, summary, text: renderText(verdict, NO_COLOURS) }
}

const names = (count) => Array.from({ length: count }, (_, at) => `p${at}`)
const unfolded = (summary) => summary.replace(/<details>[^]*?<\/details>/g, '')
const outsideCode = (markdown) => markdown.replace(/(?<!`)(`+)(?!`).+?(?<!`)\1(?!`)/g, '')
const clashing = (count) =>
  queue(
    names(count)
      .map((name) => `${name}.patch #+${name}\n`)
      .join(''),
    Object.fromEntries(names(count).map((name) => [`${name}.patch`, edit(5, name)])),
  )

test('the summary opens with what to do, then one table, and folds the rest', () => {
  const { summary, log } = action(`${PROJECT}/examples/upgrade`, { verify: 'selection' })
  const opening =
    'Tried 6 patches against the source. **To do: drop 2 patches, look at 1, resolve 1, refresh 1.**'
  expect(unfolded(summary).split('\n').filter(Boolean)).toEqual([
    '## qgate: ❌ fail',
    `${opening} \` fix: drop refresh \` would fix 3 findings.`,
    '`patches/series`: 6 patches, 4 failing; 4 errors, 1 warning.',
    '| To do | Patch | Fate | Why |',
    '| --- | --- | --- | --- |',
    '| 🗑️&nbsp;drop | `close-on-exec.patch` | merged | All of it is in the source. |',
    '| 🗑️&nbsp;drop | `retry-on-eintr.patch` | merged | All of it is in the source. |',
    '| 🔍&nbsp;look&nbsp;at | `structured-log.patch` | partly-merged | The source has 5 of its 6 changed lines. |',
    '| ❌&nbsp;resolve | `four-workers.patch` | conflicts | Hunk 1 does not apply to `relay.conf`. |',
    '| ⚠️&nbsp;refresh | `linger.patch` | drifted | Hunk 1 applies to `relay.c` at line 38 with fuzz 2: its context differs. |',
  ])
  expect(summary.replace(/^```text\n[^]*?^```/gm, '')).toContain('Update the patch to fit the source.')
  expect(log.split('\n', 1)).toEqual([
    `${opening.replaceAll('*', '')} "fix: drop refresh" would fix 3 findings.`,
  ])
})

test('the heading names the selection that fails, and its patch is not called skipped', async () => {
  const { summary, text } = await rendered(clashing(2), { verify: 'all' })
  expect(summary).toMatch(/^## qgate: ❌ fail with `p0 p1`\n/)
  expect(summary).toContain('| `p1.patch` | `+p1` | **fails:** resolve or guard |')
  expect(text.match(/^(skip|plan|push) .*/gm)).toEqual(['skip  p0.patch (needs +p0)'])
  expect(text).toContain('0 patches planned, 1 skipped, 1 failing')
})

test('the heading names the one selection that was tried', async () => {
  const { summary } = await rendered(clashing(2), { verify: 'selection', 'selected-guards': 'p0 p1' })
  expect(summary).toMatch(/^## qgate: ❌ fail with `p0 p1`\n/)
})

test.each([
  [{}, undefined, 'untried  a.patch', '1 patch; ', 'No patch was tried against the source.'],
  [{ verify: 'selection' }, 'verified', 'applies  a.patch', '1 patch; ', 'Tried 1 patch against the source.'],
  [{ apply: 'files' }, 'files', 'push  a.patch', '1 patch pushed', 'was applied to the files.'],
])('a patch is pushed only if it was written: %j', async (given, applied, line, ...words) => {
  const { summary, text } = await rendered(queue('a.patch\n'), given, { applied })
  expect(text).toContain(line)
  for (const each of words) {
    expect(summary).toContain(each)
    expect(text).toContain(each)
  }
})

test('many clashes are a table, and each patch is told of once', async () => {
  const { report, summary, text } = await rendered(clashing(5), { verify: 'all' })
  expect(report.findings.length).toBe(10)
  expect(mergeFindings(report.findings).length).toBe(4)
  expect(summary).toContain('| `p2` | `p0`, `p1`, `p3`, `p4` |')
  expect(summary.match(/\[does-not-apply\]/g)).toHaveLength(4)
  expect(summary).toMatch(/also with: ` (p\d p4(; )?){3} `/)
  expect(text).toContain('\n  p2  p0, p1, p3, p4\n')
  expect(text.match(/\[does-not-apply\]/g)).toHaveLength(1)
  expect(action(folder(clashing(5)), { verify: 'all' }).annotations).toHaveLength(4)
})

test('many merged patches share a row', async () => {
  const lines = [4, 11, 18, 25, 32]
  const patches = Object.fromEntries(lines.map((line) => [`p${line}`, edit(line)]))
  const files = queue(Object.keys(patches).join('\n'), patches, { 'f.txt': edited(...lines) })
  expect((await rendered(files, { verify: 'selection' })).summary).toContain(
    'drop | <details><summary>5 patches</summary>`p4`<br>`p11`<br>`p18`<br>`p25`<br>`p32`</details> |',
  )
})

test('a long plan is counted in a terminal, and folded in the log', async () => {
  const files = queue(
    names(40)
      .map((name) => `${name}.patch\n`)
      .join(''),
  )
  expect((await rendered(files)).text).toBe(
    'No patch was tried against the source.\n\npass: 40 patches; no findings.\n',
  )
  expect(action(folder(files)).log).toMatch(
    /^::group::40 patches.*\r?\n(untried {2}p\d+\.patch\n){40}::endgroup::/m,
  )
})

test('fuzz is no task where its rule is off', async () => {
  const files = (config) =>
    queue('a.patch\n', { 'a.patch': edit(5), 'qgate.yml': config }, { 'f.txt': edited(2) })
  const textOf = async (config) => (await rendered(files(config), { verify: 'selection' })).text
  expect(await textOf('')).toContain('To do: refresh 1 patch.')
  expect(await textOf('rules: { fuzzy-hunk: off }')).not.toContain('To do')
})

test('after a fix, it says what was changed and what is left', () => {
  const patches = {
    'gone.patch': edit(35),
    'drift.patch': edit(15),
    'bad.patch': edit(25, 'x', { from: 'y' }),
  }
  const root = folder(queue('gone.patch\ndrift.patch\nbad.patch\n', patches, { 'f.txt': edited(12, 35) }))
  expect(action(root, { verify: 'all' }).summary).toMatch(/fix: drop refresh `+ would fix 2 findings/)
  const { summary, log } = action(root, { fix: 'drop refresh' })
  expect(summary).toContain('**Fixed: 2 patches. Left for a person: resolve 1 patch.**')
  expect(summary).toContain('| `gone.patch` | dropped it |')
  expect(log).toContain('\n  drift.patch  refreshed 1 hunk\n')
})

test('"rebase" is only what the fix can do, and the commands for the rest resolve it', () => {
  const root = repository({
    'q/series': 'near.patch\nsame.patch #+x\n',
    'q/near.patch': edit(5),
    'q/same.patch': edit(25, 'ours'),
    'lib/f.txt': edited(),
  })
  commit(root, { 'lib/f.txt': edited(4, 6, 25) })
  const qgate = (flags) => command(root, `qgate --queue q --source lib --previous HEAD~ ${flags}`).stdout
  expect(qgate('--verify all')).toContain(
    'To do: rebase 1 patch, resolve 1. "fix: rebase" would fix 1 finding.',
  )

  const commands = [...qgate('--fix rebase').matchAll(/^ {2}git (.*?)( {2}#.*)?$/gm)].map(([, line]) => line)
  expect(commands.map((line) => line.split(' ')[0])).toEqual(['qselect', 'qpush', 'qrefresh'])
  const [select, push, refresh] = commands
  expect(push).toContain(`--merge --previous ${git(root, 'rev-parse', '--short=12', 'HEAD~')} `)
  expect(command(root, select).code).toBe(0)
  expect(command(root, push).stdout).toContain('conflict in')
  write(root, { 'lib/f.txt': edited(4, 5, 6).replace('line 25\n', 'ours\n') })
  expect(command(root, refresh).code).toBe(0)
  expect(qgate('--verify all')).toContain('Proven for all 2 valid selections.')
})

test('to resolve a conflict on a pinned upstream, the summary asks for a clone', async () => {
  const upstream = { repository: 'up/stream', ref: 'v2', commit: 'a'.repeat(40) }
  const files = queue('a.patch\n', { 'a.patch': edit(5, 'x', { from: 'gone' }) })
  const { summary } = await rendered(files, { verify: 'all' }, { fixes: [], upstream })
  expect(summary).toContain('into a folder.\n\n```sh\ngit qpush --merge --source FOLDER  #')
})

test('a merged patch that a fix had to keep is one to look at, with the reason', async () => {
  const unfixed = [{ patch: 'a.patch', fix: 'drop', reason: 'It stays because of <b>.' }]
  const files = queue('a.patch\n', { 'a.patch': edit(5) }, { 'f.txt': edited(5) })
  const { summary, text } = await rendered(files, { verify: 'all' }, { fixes: [], unfixed })
  expect(summary).toContain('Left for a person: look at 1 patch.')
  expect(summary).toContain('| `a.patch` | It stays because of ` <b> `. |')
  expect(text).toContain('Not fixed:\n  a.patch  It stays because of <b>.')
})

test('the heading says when a pass holds only after the fix', () => {
  const files = (...upstream) =>
    folder(queue('a.patch\nb.patch\n', { 'a.patch': edit(5) }, { 'f.txt': edited(...upstream) }))
  const dropped = action(files(5), { fix: 'drop' })
  expect(dropped.summary).toMatch(/^## qgate: ✅ pass, but only after the fix\n/)
  expect(dropped.log).toContain('pass, but only after the fix: ')
  expect(action(files(2), { fix: 'refresh' }).summary).toMatch(/^## qgate: ✅ pass\n/)
})

test.each([
  ['-p', queue('a.patch\n', { 'a.patch': edit(5).replace(/[ab]\/f.txt/g, 'src/g') }, { 'src/g': edited() })],
  ['order', queue('b.patch\na.patch\n', { 'a.patch': edit(5), 'b.patch': edit(5, 'x', { from: 'new 5' }) })],
])('a patch that has only the wrong %s is not to be rebased', async (_, files) => {
  expect((await rendered(files, { verify: 'all' })).text).toContain('To do: edit the series for 1 patch.')
})

test('a run that passes counts no patch as failing', async () => {
  const files = queue('a.patch\n', { 'a.patch': edit(5, 'x', { from: 'gone' }) })
  const { text, summary } = await rendered(files, { verify: 'selection', 'fail-on': 'never' })
  expect(text).toContain('pass: 1 patch, 1 not applying; 1 error.')
  expect(text + summary).not.toMatch(/failing|fails/)
})

test('a queue without guards does not read of selections or rows', async () => {
  const broken = queue('a.patch\n', { 'a.patch': edit(5, 'x', { from: 'gone' }) })
  for (const files of [queue('a.patch\n'), broken]) {
    for (const verify of ['selection', 'matrix', 'all']) {
      const { text, summary } = await rendered(files, { verify })
      expect(text + summary).not.toMatch(/selection|\brows?\b|guards|reproduce/i)
    }
  }
})

test('every quoted line of a finding is in its code block', () => {
  const details = ['still has', 'lacks'].map((label) => ({ kind: 'quote', label, text: '"  x"' }))
  const block = findingBlock(findingOf({ rule: 'does-not-apply', problem: 'It fails.', details }))
  expect(block).toContain('```text\nstill has: "  x"\n    lacks: "  x"\n```')
})

test("the words of a hunk do not decide a finding's advice", () => {
  const patch = edit(5, 'x', { from: 'the end of the series' })
  const { findings } = action(folder({ 'f.txt': edited(), 'p/a.patch': patch }), {
    queue: 'p/*.patch',
    verify: 'all',
  })
  expect(findings[0].message).toContain('the end of the series')
  expect(findings[0].message).not.toContain('pattern')
})

test('with several sources, a table gives the fate of each patch on each', () => {
  const source = { 'v1/f.txt': edited(), 'v2/f.txt': edited(5) }
  const patches = { 'a.patch': edit(5), 'b.patch': edit(15), 'qgate.yml': 'sources: { v1: v1, v2: v2 }' }
  const { summary } = action(folder(queue('a.patch\nb.patch #+v1\n', patches, source)), {
    verify: 'all',
    'selected-guards': 'v1',
  })
  expect(summary).toContain('| `a.patch` | ✅ | 🗑️ merged |\n| `b.patch` | ✅ |  |')
  expect(summary).toContain('To do: guard off 1 patch.')
})

test('a number of selections too long to read is given as a power of ten', async () => {
  const { report } = await rendered(queue('a.patch\n'), { verify: 'all' })
  const proof = { ...report.proof, selections: String(2n ** 200n) }
  expect(whatWasTried({ ...report, proof })).toContain('all 1.6 × 10^60 valid selections')
})

test('the summary keeps to its room, and closes what it opens', async () => {
  const verdict = await rendered(clashing(8), { verify: 'all' })
  for (let room = 1500; room < 9000; room += 100) {
    const summary = renderMarkdown(verdict, room, 'the log')
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(room)
    expect(summary.split('<details>').length).toBe(summary.split('</details>').length)
  }
})

const PIECES = [
  '"',
  ' ',
  '`',
  '``',
  '(',
  ')',
  '.',
  ':',
  '*',
  '_',
  '<b>',
  '[',
  ']',
  '@x',
  '#1',
  'GH-1',
  'www.x',
  'a',
  '1234567',
  '\\',
  '&',
  '~',
  '$',
  '\n',
  '\t',
]

test('a quotation may end a question', () => {
  expect(prose('Did you mean "fuzz"? Say so.')).toBe('Did you mean `fuzz`? Say so.')
})

test('in a sentence, only plain words and punctuation stand outside code', () =>
  forAll(3000, [listOf(fc.constantFrom(...PIECES), 1, 12)], (pieces) => {
    const text = pieces.join('')
    for (const sentence of [text, `It is "${text}", or ${text}.`]) {
      for (const word of outsideCode(prose(sentence)).split(/\s+/)) {
        expect(word).toMatch(/^\(?[a-z]*[.,:;)]*$/i)
      }
    }
  }))
