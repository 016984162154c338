import fc from 'fast-check'
import { describePatch } from '../../src/patch/mail/description.js'
import { parsePatch } from '../../src/patch/read/parse.js'
import { linesOf } from '../../src/text/line-ends.js'
import { EXECUTABLE, REGULAR } from '../../src/patch/patch.js'
import { writeFileDiff } from '../../src/patch/edit/file-diff.js'
import { refreshCommits } from '../../src/patch/edit/refresh-commits.js'
import { splitCommits } from '../../src/patch/edit/split-commits.js'
import { blobIdOf } from '../../src/patch/binary.js'
import { copyOf, refreshText } from '../../src/patch/edit/refresh-text.js'
import { rehunk } from '../../src/patch/edit/rehunk.js'
import { findDiffstat, hasStaleTotals, replaceDiffstat } from '../../src/patch/edit/diffstat.js'
import { replaceAuthor, replaceMessage } from '../../src/patch/edit/edit-header.js'
import { Tree } from '../../src/patch/apply/tree.js'
import { reversedHunk, writeHunk } from '../../src/patch/edit/write-hunk.js'
import { describeWith, folder, read, tool } from '../support/folders.js'
import { forAll, listOf } from '../support/random.js'
import { edit, FILE } from '../support/samples.js'

/** By the longest common subsequence. */
function diffLines(before, after) {
  const [a, b] = [before, after].map(linesOf)
  const common = Array.from({ length: a.length + 1 }, () => Array(b.length + 1).fill(0))
  for (let i = a.length; i--;) {
    for (let j = b.length; j--;) {
      common[i][j] = a[i] === b[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1])
    }
  }
  const runs = []
  for (let i = 0, j = 0, run; i < a.length || j < b.length;) {
    if (a[i] === b[j]) [i, j, run] = [i + 1, j + 1, undefined]
    else {
      if (!run) runs.push((run = { start: i, resultStart: j, removed: 0, added: 0 }))
      if (j === b.length || common[i + 1]?.[j] >= common[i][j + 1]) {
        ;[i, run.removed] = [i + 1, run.removed + 1]
      } else [j, run.added] = [j + 1, run.added + 1]
    }
  }
  return runs
}

const edits = listOf(
  fc.tuple(fc.nat(59), fc.nat(2), listOf(fc.constantFrom('}\n', '\n', 'new\n'), 0, 3)),
  1,
  4,
)
const withEdits = (text, list) =>
  list.reduce((lines, [at, removed, added]) => lines.toSpliced(at, removed, ...added), linesOf(text)).join('')
const BASE = Array.from({ length: 60 }, (_, at) => (at % 5 < 2 ? '}\n' : `line ${at % 30}\n`)).join('')

function refreshed(text, base, content, reverse) {
  const wanted = new Tree({ entry: (path) => (path === 'f' ? { content: base, mode: REGULAR } : undefined) })
  wanted.set('f', { content, mode: REGULAR })
  const diffFiles = () => 'Hunks alone should have done.'
  return refreshText({
    text,
    strip: 1,
    reverse,
    fuzz: 2,
    before: new Tree(wanted.source),
    wanted,
    stored: (_, file) => file,
    blobId: () => '',
    diffLines,
    diffFiles,
  })
}

describeWith('patch')('a refreshed patch', () => {
  test('gives the wanted file by GNU patch with no fuzz, in either style and direction', async () => {
    const cases = []
    await forAll(
      60,
      [edits, edits, fc.constantFrom('unified', 'context'), fc.boolean(), fc.boolean()],
      (first, second, style, reverse, cut) => {
        const patched = withEdits(BASE, first)
        const wanted = withEdits(patched, second).slice(0, cut ? -2 : undefined)
        fc.pre(patched !== BASE && wanted !== BASE)
        const head = style === 'unified' ? 'Why\n--- a/f\n+++ b/f\n' : 'Why\n*** a/f\n--- b/f\n'
        const hunks = rehunk(BASE, patched, [], 3, diffLines).map((hunk) =>
          writeHunk(reverse ? reversedHunk(hunk) : hunk, style),
        )
        const text = refreshed(head + hunks.join(''), BASE, wanted, reverse)
        expect(text.startsWith(head)).toBe(true)
        expect(refreshed(text, BASE, wanted, reverse)).toBe(text)
        const name = `f${cases.length}`
        cases.push({ name, reverse, wanted, text: text.replaceAll('/f\n', `/${name}\n`) })
      },
    )
    // Each case has a file of its own, so that one run of GNU patch serves all those of one direction.
    const root = folder(Object.fromEntries(cases.map(({ name }) => [name, BASE])))
    for (const direction of [[], ['-R']]) {
      const texts = cases.filter(({ reverse }) => reverse === direction.length > 0).map(({ text }) => text)
      const run = tool(root, 'patch', ['-p1', '--fuzz=0', '--force', ...direction], texts.join(''))
      expect(run).toMatchObject({ code: 0 })
    }
    for (const { name, text, wanted } of cases) {
      expect({ text, result: read(root, name) }).toEqual({ text, result: wanted })
    }
  })
})

// Each edit is a file and a line, and adds a line that names its maker. So the truth of who wrote what is known.
const lineEdits = listOf(fc.tuple(fc.constantFrom('f', 'g', 'new'), fc.nat(39)), 1, 3)

test('in a file of several commits, every line stays with the author who added it', () =>
  forAll(
    100,
    [listOf(lineEdits, 2, 4), lineEdits, fc.constantFrom('', 'f', 'new')],
    (commits, own, executable) => {
      const original = { f: { content: FILE, mode: REGULAR }, g: { content: FILE, mode: REGULAR } }
      const source = { entry: (path) => original[path] }
      const wanted = new Tree(source)
      let count = 0
      const makeEdits = (list, maker) =>
        list.forEach(([path, at]) => {
          const lines = linesOf(wanted.file(path)?.content ?? '').toSpliced(
            at,
            0,
            `by ${maker}: ${count++}\n`,
          )
          wanted.set(path, { content: lines.join(''), mode: REGULAR })
        })
      const diffFiles = (before, after, paths) =>
        paths.map((path) => writeFileDiff(path, before.file(path), after.file(path))).join('')
      const mails = commits.map((list, author) => {
        const before = copyOf(wanted)
        makeEdits(list, `author ${author}`)
        const header = `From ${'0'.repeat(40)} Mon Sep 17 00:00:00 2001\nSubject: ${author}\n\n---\n`
        return header + diffFiles(before, wanted, ['f', 'g', 'new'])
      })
      makeEdits(own, 'user')
      if (wanted.file(executable)) wanted.set(executable, { ...wanted.file(executable), mode: EXECUTABLE })

      const tools = {
        stored: (_, file) => file,
        blobId: (content) => blobIdOf(content, 'sha1'),
        diffLines,
        diffFiles,
      }
      const { text } = refreshCommits({
        text: mails.join(''),
        strip: 1,
        reverse: false,
        fuzz: 0,
        wanted,
        ...tools,
      })
      const linesOfAuthors = (mail) => mail.match(/^[-+]by author.*/gm).sort()
      expect(splitCommits(text).map(linesOfAuthors)).toEqual(mails.map(linesOfAuthors))
      expect(text.match(/^\+by user/gm)).toHaveLength(own.length)
    },
  ))

test.each([
  ['a CRLF patch', '\r\n', '\n'],
  ['an LF patch for a CRLF file', '\n', '\r\n'],
])('%s keeps its line ends', (_, ofPatch, ofFile) => {
  const text = (last) => `--- a/f\n+++ b/f\n@@ -1,2 +1,2 @@\n a\n-b\n+${last}\n`.replaceAll('\n', ofPatch)
  expect(refreshed(text('c'), `a${ofFile}b${ofFile}`, `a${ofFile}d${ofFile}`, false)).toBe(text('d'))
})

test.each([
  ['', 'New\n\nBody\n\n'],
  ['Old\n\nText\n', 'New\n\nBody\n'],
  ['# HG changeset patch\n# User A\nOld\n\n', '# HG changeset patch\n# User A\nNew\n\nBody\n\n'],
  [
    'From: A <a@b>\nSubject: [PATCH 1/2] Old\n and long\n\nText\n---\n f | 1 +\n\n',
    'From: A <a@b>\nSubject: [PATCH 1/2] New\n\nBody\n---\n f | 1 +\n\n',
  ],
  ['Author: A <a@b>\nDescription: Old\n Text\n', 'Author: A <a@b>\nDescription: New\n Body\n'],
  [
    'commit 1234567\nAuthor: A <a@b>\n\n    Old\n\n',
    'commit 1234567\nAuthor: A <a@b>\n\n    New\n\n    Body\n\n',
  ],
  ['A note\n\nFrom: A <a@b>\nSubject: Old\n\n', 'From: A <a@b>\nSubject: New\n\nBody\n\n'],
  [
    'A note\n\nFrom: A <a@b>\nDate: Wed, 1 Jan 2020 23:30:00 -0330\nSubject: Old\n\n',
    'From: A <a@b>\nDate: Wed, 01 Jan 2020 23:30:00 -0330\nSubject: New\n\nBody\n\n',
  ],
  ['Author: A <a@b>\n\nOld\n\n', 'Author: A <a@b>\n\nNew\n\nBody\n\n'],
])('the header %j takes a message in its own form', (header, wanted) => {
  const text = replaceMessage(header + edit(5), 'New\n\nBody')
  expect(text).toEqual(wanted + edit(5))
  expect(describePatch(parsePatch(text).headers).message).toBe('New\n\nBody')
})

test('the later commits of a file keep their messages, once', () => {
  const mail = (subject, at) =>
    `From ${'0'.repeat(40)} Mon Sep 17 00:00:00 2001\nSubject: ${subject}\n\n---\n${edit(at)}`
  expect(replaceMessage(mail('One', 5) + mail('Two', 15), 'First\n\nTwo')).toBe(
    mail('First', 5) + mail('Two', 15),
  )
})

test.each([
  ['', 'From: "Z, é" <z@b>\n\n'],
  ['Prose\n\n', 'From: "Z, é" <z@b>\n\nProse\n\n'],
  ['From: A\n <a@b>\nSubject: Why\n\n', 'From: "Z, é" <z@b>\nSubject: Why\n\n'],
  [
    'From: S <s@b>\nSubject: Why\n\nFrom: A <a@b>\n\n',
    'From: S <s@b>\nSubject: Why\n\nFrom: "Z, é" <z@b>\n\n',
  ],
  ['Subject: Why\n\n', 'From: "Z, é" <z@b>\nSubject: Why\n\n'],
  ['Description: Why\nAuthor: A <a@b>\n', 'Description: Why\nAuthor: "Z, é" <z@b>\n'],
  [
    'Description: Why\n More\nForwarded: no\n',
    'Description: Why\n More\nAuthor: "Z, é" <z@b>\nForwarded: no\n',
  ],
  ['# HG changeset patch\n# User A\nWhy\n\n', '# HG changeset patch\n# User "Z, é" <z@b>\nWhy\n\n'],
])('the header %j takes an author in its own form', (header, wanted) => {
  const text = replaceAuthor(header + edit(5), { name: 'Z, é', email: 'z@b' })
  expect(Buffer.from(text, 'latin1').toString()).toBe(wanted + edit(5))
})

describe('a diffstat', () => {
  const TOTALS = ' 1 file changed, 1 insertion(+), 1 deletion(-)\n'

  test.each([
    ['by git', ` f.txt | 2 +-\n${TOTALS} create mode 100644 g\n`],
    ['by quilt', ` f.txt |    2 +-\n${TOTALS}`],
    ['of a binary file and a rename', ` a.png | Bin 0 -> 9 bytes\n {a => b}/c | 0\n${TOTALS}`],
    ['of an emptied patch', ' 0 files changed\n'],
  ])('%s is replaced whole', (_, diffstat) => {
    const text = `Why\n---\n${diffstat}\nIndex: f.txt\n${edit(5)}`
    expect(replaceDiffstat(text, findDiffstat(text), ' new\n')).toBe(text.replace(diffstat, ' new\n'))
  })

  test('keeps the line ends of the patch', () => {
    const text = `---\n f.txt | 2 +-\n\n${edit(5)}`.replaceAll('\n', '\r\n')
    expect(replaceDiffstat(text, findDiffstat(text), ' new\n')).toContain('---\r\n new\r\n\r\n')
  })

  test("is found above a packager's note", () => {
    const text = `Why\n---\n f.txt | 2 +-\n${TOTALS}\nUpstream-Status: Pending\n\n${edit(5)}`
    expect(findDiffstat(text)).toEqual({ first: 3, last: 4 })
  })

  test('that the message only quotes is none', () => {
    expect(
      findDiffstat(`Upstream had:\n f.txt | 2 +-\n${TOTALS}\nWe need less.\n\n${edit(5)}`),
    ).toBeUndefined()
  })

  test.each([
    [TOTALS, false],
    [' 1 file changed, 1 insertion(+)\n', true],
  ])('with the totals %j is stale: %s', (totals, isStale) => {
    const text = ` f.txt | 2 +-\n${totals}\n${edit(5)}`
    expect(hasStaleTotals(text, findDiffstat(text))).toBe(isStale)
  })
})
