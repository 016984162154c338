import fc from 'fast-check'
import { describePatch } from '../../src/patch/mail/description.js'
import { parsePatch } from '../../src/patch/read/parse.js'
import { linesOf } from '../../src/text/line-ends.js'
import { REGULAR } from '../../src/patch/patch.js'
import { refreshText } from '../../src/patch/edit/refresh-text.js'
import { rehunk } from '../../src/patch/edit/rehunk.js'
import { replaceMessage } from '../../src/patch/edit/edit-header.js'
import { Tree } from '../../src/patch/apply/tree.js'
import { reversed, writeHunk } from '../../src/patch/edit/write-hunk.js'
import { describeWith, folder, read, tool } from '../support/folders.js'
import { forAll, listOf } from '../support/random.js'
import { edit } from '../support/samples.js'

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
  test('gives the wanted file by GNU patch with no fuzz, in either style and direction', () =>
    forAll(
      60,
      [edits, edits, fc.constantFrom('unified', 'context'), fc.boolean(), fc.boolean()],
      (first, second, style, reverse, cut) => {
        const patched = withEdits(BASE, first)
        const wanted = withEdits(patched, second).slice(0, cut ? -2 : undefined)
        fc.pre(patched !== BASE && wanted !== BASE)
        const head = style === 'unified' ? 'Why\n--- a/f\n+++ b/f\n' : 'Why\n*** a/f\n--- b/f\n'
        const hunks = rehunk(BASE, patched, [], 3, diffLines).map((hunk) =>
          writeHunk(reverse ? reversed(hunk) : hunk, style),
        )
        const text = refreshed(head + hunks.join(''), BASE, wanted, reverse)
        const root = folder({ f: BASE })
        const { code } = tool(root, 'patch', ['-p1', '--fuzz=0', '--force', ...(reverse ? ['-R'] : [])], text)
        expect([text.startsWith(head), code, read(root, 'f')]).toEqual([true, 0, wanted])
        expect(refreshed(text, BASE, wanted, reverse)).toBe(text)
      },
    ))
})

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
])('the header %j takes a message in its own form', (header, wanted) => {
  const text = replaceMessage(header + edit(5), 'New\n\nBody')
  expect([text, describePatch(parsePatch(text).headers).message]).toEqual([wanted + edit(5), 'New\n\nBody'])
})

test('the later commits of a file keep their messages, once', () => {
  const mail = (subject, at) =>
    `From ${'0'.repeat(40)} Mon Sep 17 00:00:00 2001\nSubject: ${subject}\n\n---\n${edit(at)}`
  expect(replaceMessage(mail('One', 5) + mail('Two', 15), 'First\n\nTwo')).toBe(
    mail('First', 5) + mail('Two', 15),
  )
})
