import { gzipSync } from 'node:zlib'
import { describePatch } from '../../src/patch/mail/description.js'
import { parsePatch } from '../../src/patch/read/parse.js'
import { describeWith, folder, git, gitBytes, read, repository, tool, write } from '../support/folders.js'
import { create, edit, edited, FILE } from '../support/samples.js'

const bytes = (text) => Buffer.from(text).toString('latin1')
const base64 = (text) => `${Buffer.from(text, 'latin1').toString('base64').replace(/.{76}/g, '$&\n')}\n`
const mail = (fields, body, from = 'Sender <sender@example.invalid>', subject = '[PATCH] Fix') =>
  `From ${'1'.repeat(40)} Mon Sep 17 00:00:00 2001\nFrom: ${from}\nDate: Wed, 1 Jan 2020 10:00:00 +0100\nSubject: ${subject}\n${fields}\n${body}`
const parts = (kind, ...all) =>
  mail(
    `Content-Type: multipart/${kind};\n boundary="b1"\n`,
    `Parts follow.\n${all.map((part) => `--b1\n${part}\n`).join('')}--b1--\n`,
  )
const attachment = (content) =>
  `Content-Type: application/octet-stream\nContent-Transfer-Encoding: base64\n\n${base64(content)}`
const QUOTED = 'Content-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: quoted-printable\n'
const FLOWED = 'Content-Type: text/plain; format=flowed\n'
const DIFF = create('n', bytes('a = ö'))
const ENCODED_DIFF = create('n', 'a =3D=\n =C3=B6')
const described = (text) => describePatch(parsePatch(text).headers)
const bodiesOf = ({ diffs }) => diffs.flatMap(({ hunks }) => hunks.map(({ body }) => body))

const MAILS = [
  [
    'fields in the body',
    mail(
      '',
      `From: Team <team@example.invalid>\nDate: Thu, 2 Jan 2020 10:00:00 -0800\nSubject: Other\n words\n\nWhy.\n---\n${DIFF}`,
    ),
  ],
  [
    'transport fields',
    mail('List-Id: <x>\nReceived: a\n b\nReceived: c\nAutocrypt: d\n', `Why.\n---\n${DIFF}`),
  ],
  ['a message that starts indented', mail('', `    $ make\n\n\n${'='.repeat(70)}\nWhy.  \n---\n${DIFF}`)],
  ['tags in the subject', mail('', DIFF, undefined, 'Re: [list] [PATCH v2]  Fix [it]')],
  ['a name after the address', mail('', DIFF, '<team@example.invalid> (The Team)')],
  ['a quoted name', mail('', DIFF, '"Team, \\"The\\"" <team@example.invalid> (night)')],
  [
    'KOI8-R',
    mail('Content-Type: text/plain; charset=koi8-r\n', `\xe4\xc1.\n\n  \xee\xc5\xd4.\n---\n${DIFF}`),
  ],
  ['ISO-2022-JP', mail('Content-Type: text/plain; charset="ISO-2022-JP"\n', `\x1b$B$"\x1b(B\n---\n${DIFF}`)],
  ['quoted-printable', mail(QUOTED, `Sch=C3=B6n=\n so.\n---\n${ENCODED_DIFF}`)],
  ['base64', mail('Content-Transfer-Encoding: base64\n', base64(`Why.\n---\n${DIFF}`))],
  [
    'an attachment',
    parts('mixed', 'Content-Type: text/plain; charset=iso-8859-2\n\n\xb3\xf3d\xbc\n---\n', attachment(DIFF)),
  ],
]

test.each(MAILS)('a mail with %s is read as git mailinfo reads it', (_, text) => {
  const root = folder()
  const { stdout } = tool(root, 'git', ['mailinfo', 'message', 'patch'], Buffer.from(text, 'latin1'))
  const field = (name) => new RegExp(`^${name}: (.*)`, 'm').exec(stdout)[1]
  const message = tool(
    root,
    'git',
    ['stripspace'],
    `${field('Subject')}\n\n${read(root, 'message', 'latin1')}`,
  ).stdout
  expect(described(text)).toMatchObject({
    author: { name: field('Author'), email: field('Email') },
    date: { seconds: Date.parse(field('Date')) / 1000 },
    message: Buffer.from(message, 'latin1').toString().trimEnd(),
  })
  expect(parsePatch(text).problems).toEqual([])
  expect(bodiesOf(parsePatch(text))).toEqual([bytes('+a = ö\n')])
})

test('what git format-patch writes, inline or attached, becomes one commit that credits everyone', () => {
  const root = repository({ 'f.txt': FILE })
  for (const [line, author] of [
    [5, 'Zoë Team <z@example.invalid>'],
    [15, 'Night Team <n@example.invalid>'],
    [25, 'Z <Z@example.invalid>'],
  ]) {
    write(root, { 'f.txt': read(root, 'f.txt').replace(`line ${line}\n`, `new ${line}\n`) })
    git(root, 'commit', '--all', '--author', author, '-m', `Fix ${line}\n\n  Why ${line}.\n\nFixes: ${line}`)
  }
  expect(read(root, 'f.txt')).toBe(edited(5, 15, 25))
  const messages = [5, 15, 25].map((line) => `Fix ${line}\n\n  Why ${line}.\n\nFixes: ${line}`).join('\n\n')
  for (const line of [
    'format-patch --stdout',
    'format-patch --stdout --attach',
    'log -p --reverse --format=fuller',
  ]) {
    const text = gitBytes(root, ...line.split(' '), '-3').toString('latin1')
    const { problems, decoded, diffs } = parsePatch(text)
    const headers = diffs.map(({ hunks }) => text.split('\n')[hunks[0].line - 1].slice(0, 3))
    expect(problems).toEqual([])
    expect(decoded).toBe(false)
    expect(headers).toEqual(['@@ ', '@@ ', '@@ '])
    expect(described(text)).toMatchObject({
      author: { name: 'Zoë Team' },
      message: `${messages}\nCo-authored-by: Night Team <n@example.invalid>`,
    })
  }
})

const changeset = (path) =>
  `# HG changeset patch\n# User Team <team@example.invalid>\n# Date 1577869200 -3600\n# Parent  ${'0'.repeat(40)}\nFix\n\n  Why.\n\n${create(path)}`

describeWith('hg')('beside hg import', () => {
  test('a changeset under a mode line, and one in a mail', () => {
    const patches = { a: `# -*- mode: diff -*-\n${changeset('one')}`, b: mail('', changeset('two')) }
    const root = folder(patches)
    for (const line of ['init', 'import a b']) tool(root, 'hg', line.split(' '))
    const ours = Object.values(patches)
      .map(described)
      .map(
        ({ author, date, message }) => `${author.name} <${author.email}> ${date.seconds} -3600 ${message};`,
      )
    expect(ours.join('')).toBe(tool(root, 'hg', ['log', '-r:', '-T', '{user} {date|hgdate} {desc};']).stdout)
  })
})

test.each([
  [
    "a packager's note above a mail",
    `Upstream-Status: Backport\n\n${mail('', 'Why.\n---\n')}`,
    'Sender',
    'Fix\n\nWhy.\n\nUpstream-Status: Backport',
  ],
  [
    'a note above bare fields',
    'From: https://example.invalid\n\nFrom: Team <t@example.invalid>\nSubject: Fix\n\n',
    'Team',
    'Fix\n\nFrom: https://example.invalid',
  ],
  [
    "a packager's field in a mail",
    mail('Upstream-Status: Pending\nX-Mailer: m\n', 'Why.\n'),
    'Sender',
    'Fix\n\nWhy.\n\nUpstream-Status: Pending',
  ],
  ['lines in two encodings', mail('', 'Caf\xe9\n', bytes('Zoë <z@example.invalid>')), 'Zoë', 'Fix\n\nCafé'],
  ['prose that starts like a field', mail('', 'From: the manual\n'), 'Sender', 'Fix\n\nFrom: the manual'],
  [
    'several authors in DEP-3',
    'Description: Fix\nAuthor: A <a@example.invalid>, B <b@example.invalid>\nAuthor: C <c@example.invalid>\n',
    'A',
    'Fix\n\nCo-authored-by: B <b@example.invalid>\nCo-authored-by: C <c@example.invalid>',
  ],
  [
    'a cover letter',
    mail('', `It does:\n@@ -1 +1 @@\n`, undefined, '[PATCH 0/1] All') + mail('', ''),
    'Sender',
    'All\n\nIt does:\n@@ -1 +1 @@\n\nFix',
  ],
  ["quilt's heading", `Fix\n\nIndex: w/f.txt\n${'='.repeat(67)}\n`, undefined, 'Fix'],
  [
    'an encoded message over a refreshed diff',
    `${mail(QUOTED, 'Sch=C3=B6n\n')}Index: w/f\n${'='.repeat(67)}\n`,
    'Sender',
    'Fix\n\nSchön',
  ],
])('reads %s', (_, header, name, message) => {
  const { author, message: found } = described(header + DIFF)
  expect(author?.name).toEqual(name)
  expect(found).toEqual(message)
  expect(parsePatch(header + DIFF).problems).toEqual([])
  expect(bodiesOf(parsePatch(header + DIFF))).toEqual([bytes('+a = ö\n')])
})

test("a decoded patch says so, and keeps the file's line numbers", () => {
  const text = mail('', edit(5)) + mail(QUOTED, `Wrapped=\n twice=\n.\n${ENCODED_DIFF}+lost\n`)
  const { decoded, diffs, problems } = parsePatch(text)
  const lineOf = ({ line }) => text.split('\n')[line - 1]
  expect(decoded).toBe(true)
  expect(lineOf(diffs[1].hunks[0])).toBe('@@ -0,0 +1 @@')
  expect(problems.map(lineOf)).toEqual(['+lost'])
})

test.each([
  ['quoted-printable', QUOTED, create('n', 'CFLAGS=DEBUG; a = b')],
  ['base64', 'Content-Transfer-Encoding: base64\n', `Why\n\n${edit(5)}`],
  ['format=flowed', FLOWED, edit(5, 'trailing space ')],
])('a %s header above a body that was decoded long ago changes nothing', (_, fields, body) => {
  const patch = parsePatch(mail(fields, body))
  expect(patch).toMatchObject({ problems: [], decoded: false })
  expect(bodiesOf(patch)).toEqual(bodiesOf(parsePatch(body)))
})

test('HTML beside the text, and a signature, are left out', () => {
  const signature = `Content-Type: application/pkcs7-signature\nContent-Transfer-Encoding: base64\n\n${base64('\0\x01')}`
  const patch = parsePatch(
    parts('alternative', `\n${DIFF}`, `Content-Type: text/html\n\n<pre>\n${DIFF}`, signature),
  )
  expect(patch.problems).toEqual([])
  expect(patch.diffs.length).toBe(1)
})

test.each([
  [
    'a compressed attachment',
    parts('mixed', `\n${DIFF}`, attachment(gzipSync(edit(5)).toString('latin1'))),
    'compressed',
  ],
  [
    'damaged base64',
    parts('mixed', attachment(edit(5).repeat(3)).replace(/\n(.{76})\n(.{10})/, '\n$1\n!$2')),
    'damaged',
  ],
  ['quoted-printable that is half decoded', mail(QUOTED, create('n', 'a =3D b == c')), 'may or may not'],
  ['what may be an escape in lower case', mail(QUOTED, create('n', 'caf=e9')), 'may or may not'],
  [
    'a flowed line whose mailer did not protect the context',
    mail(FLOWED, `${edit(5).replace('+3,7', '+3,8')}+a long \nline\n`),
    'may continue',
  ],
  [
    'parts without end',
    mail(
      'Content-Type: multipart/mixed; boundary=0\n',
      Array.from(
        { length: 20 },
        (_, at) => `--${at}\nContent-Type: multipart/mixed; boundary=${at + 1}\n\n`,
      ).join(''),
    ),
    'levels',
  ],
])('refuses %s', (_, text, words) => {
  expect(parsePatch(text).problems).toMatchObject([{ problem: expect.stringContaining(words) }])
})
