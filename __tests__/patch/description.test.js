import { describePatch } from '../../src/patch/mail/description.js'

const author = { name: 'Zoë Team', email: 'team@example.invalid' }
const date = { seconds: 1577869200, zone: '+0100' }
const bytes = (text) => Buffer.from(text).toString('latin1')

test.each([
  [
    'a mail',
    'From 1234 Mon Sep 17 00:00:00 2001\nFrom: =?UTF-8?q?Zo=C3=AB=20Team?= <team@example.invalid>\nDate: Wed, 1 Jan 2020 10:00:00 +0100\nSubject: [PATCH v2 1/3] Fix the\n thing\nMIME-Version: 1.0\n\nWhy.\n---\n f | 1 +\n',
    { author, date, message: 'Fix the thing\n\nWhy.' },
  ],
  [
    'a Mercurial export',
    '# HG changeset patch\r\n# User Zoë Team <team@example.invalid>\r\n# Date 1577869200 -3600\r\n# Parent  00\r\nFix\r\n\r\nWhy.\r\n\r\ndiff -r 00 f\r\n',
    { author, date, message: 'Fix\n\nWhy.' },
  ],
  [
    'DEP-3',
    'Description: Fix\n Why,\n .\n and more.\nAuthor: "Zoë Team" <team@example.invalid>\nForwarded: no\nLast-Update: 2020-01-01\n\nIndex: x/f\n',
    {
      author,
      date: { seconds: 1577836800, zone: '+0000' },
      message: 'Fix\n\nWhy,\n\nand more.\n\nForwarded: no',
    },
  ],
  [
    'git show',
    'commit 1234567\nAuthor: Zoë Team <team@example.invalid>\nDate:   Wed Jan 1 10:00:00 2020 +0100\n\n    Fix\n\n    Why.\n\n',
    { author, date, message: 'Fix\n\nWhy.' },
  ],
  ['prose', '\nnet: fix\n\nWhy.\n', { message: 'net: fix\n\nWhy.' }],
  ['an unreadable date', 'Date: last week 3\nSubject: Fix\n', { message: 'Fix' }],
  ['nothing', '', { message: '' }],
])('reads %s', (_, header, expected) => {
  expect(describePatch([bytes(header)])).toEqual(expected)
})
