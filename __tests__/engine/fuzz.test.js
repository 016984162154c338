import fc from 'fast-check'
import { QgateError } from '../../src/errors.js'
import { describePatch } from '../../src/patch/mail/description.js'
import { gateInMemory } from '../support/memory.js'
import { forAll, listOf } from '../support/random.js'
import { create, edit, link, move, queue, remove } from '../support/samples.js'

const PATCHES = [
  `From 1111111111111111111111111111111111111111 Mon Sep 17 00:00:00 2001\nFrom: =?UTF-8?q?Z=C3=B6?= <z@example.invalid>\nDate: 1 Jan 2020 10:00 +0100\nSubject: [PATCH] x\n\n---\n${edit(5)}-- \n2.0\n`,
  edit(5) + edit(20) + create('d/new') + remove('d/new'),
  move('f.txt', 'g.txt') + move('f.txt', 'h.txt', 'copy') + link('l', 'd') + create('l/x'),
  '*** a/f.txt\n--- b/f.txt\n***************\n*** 1,3 ****\n  line 1\n! line 2\n  line 3\n--- 1,3 ----\n  line 1\n! two\n  line 3\n',
  'diff --git a/e b/e\nnew file mode 100644\nGIT binary patch\nliteral 0\nHcmV?d00001\n\nliteral 0\nHcmV?d00001\n\n',
  'diff --git "a/\\303\\251" "b/\\303\\251"\nnew file mode 100755\nindex 0000000..e69de29\n',
]
const SERIES = [
  'a.patch -p1 #+x #-y # note\nb.patch -R --fuzz=1\n',
  '+x -!y a.patch \\\n b.patch\n- c.patch\n',
]
const CONFIG =
  'guards: &g [x, y]\nparked: [z]\nat-most-one: [*g]\nrequires: { x: [x] }\nselections:\n  one: [x]\nrules: { orphan-patch: off }\n'
const PIECES = [
  '\n',
  '\r',
  '\r\n',
  '\0',
  ' ',
  '\t',
  '"',
  '\\',
  '/',
  '../',
  '/.git/',
  '#',
  '+',
  '-',
  '@@',
  '0',
  '99999999999',
  '\xff',
  '\x1b',
  '*',
  ':',
  '[',
  '{',
  '\\ No newline\n',
  '/dev/null',
]

const mutated = (seeds) =>
  fc
    .tuple(
      fc.constantFrom(...seeds),
      listOf(fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 2, 15), fc.constantFrom('', ...PIECES)), 1, 4),
    )
    .map(([seed, edits]) =>
      edits.reduce((text, [place, removed, added]) => {
        const at = place % (text.length + 1)
        return text.slice(0, at) + added + text.slice(at + removed)
      }, seed),
    )

async function survives(files, given) {
  const outcome = await gateInMemory(files, { verify: 'all', apply: 'files', ...given }).catch(
    (error) => error,
  )
  if (outcome instanceof QgateError) return
  expect(outcome).toHaveProperty('plan')
  for (const path of outcome.tree?.changed.keys() ?? []) {
    expect(path).not.toMatch(/^[/\\]|\0|(^|[/\\])(\.\.|\.git)([/\\]|$)/i)
  }
  for (const { message } of outcome.findings) expect(message).not.toMatch(/[\0-\x08\x0b-\x1f]|undefined|NaN/)
}

test('a damaged patch gives findings or a tree inside the source', () =>
  forAll(1500, [mutated(PATCHES), fc.constantFrom('', '-R', '-p0', '-p2')], async (patch, option) => {
    await survives(queue(`a.patch ${option}\nb.patch #+x\n`, { 'a.patch': patch, 'b.patch': edit(6) }))
    const { author, date } = describePatch([patch])
    expect(`${author?.name}${author?.email}`).not.toMatch(/[<>\n\0]/)
    expect(`${date?.seconds ?? 0} ${date?.zone ?? '+0000'}`).toMatch(/^\d+ [+-]\d{4}$/)
  }))

test('a damaged series gives findings or a clear refusal', () =>
  forAll(800, [mutated(SERIES), fc.constantFrom('git-mq', 'mercurial', 'suse')], (series, dialect) =>
    survives(queue(series), { dialect }),
  ))

test('a damaged config gives findings or a clear refusal', () =>
  forAll(600, [mutated([CONFIG])], (config) => survives(queue(SERIES[0], { 'qgate.yml': config }))))
