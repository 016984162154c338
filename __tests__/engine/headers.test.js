import { checkHeader } from '../../src/rules/headers/check-headers.js'
import { inventoryOf } from '../../src/rules/headers/inventory.js'
import { openInMemory } from '../support/memory.js'
import { edit } from '../support/samples.js'

const GIT_DIFF = `diff --git a/f.txt b/f.txt\n${edit(5)}`
const SIGNED = 'Signed-off-by: A <a@example.invalid>\n'
/** Placeholders in the style of those that `quilt header --dep3` writes. */
const UNFILLED =
  'Author: <name and email of author>\nOrigin: <upstream|other>, <URL>\nApplied-Upstream: <version|URL>\n'
const mail = (body, subject = '[PATCH] Fix it') =>
  `From ${'1'.repeat(40)} Mon Sep 17 00:00:00 2001\nFrom: A <a@example.invalid>\nSubject: ${subject}\n\n${body}---\n f.txt | 2 +-\n\n`

function open(header, headers, name = 'p') {
  return openInMemory({ 'patches/series': name, [`patches/${name}`]: header + GIT_DIFF }, { headers })
}

async function check(headers, header) {
  const { queue, settings } = await open(header, headers)
  return checkHeader(queue.patches[0], settings.headers)
}

test.each([
  ['description', mail('It crashed.\n')],
  ['description', 'Description: Fix it\n It crashed.\n'],
  ['description', 'Fix it\n\nReason: it crashed.\n'],
  ['dep3', mail('')],
  ['dep3', 'Description: <stdio.h> is missing\nOrigin: <https://example.invalid/1>\n'],
  ['dep3', 'description: Fix it\nORIGIN: upstream, https://example.invalid/1\n'],
  ['dep3', '#!/bin/sh\n# Description: Fix it\n# Author: A\n'],
  ['yocto', mail(`Upstream-Status: Inactive-Upstream [lastcommit: 2019]\n${SIGNED}`)],
  ['yocto', `Upstream-Status: Pending\n${SIGNED}\n${mail('')}`],
  ['yocto', mail(`Upstream-Status: Pending\n${SIGNED}`).replaceAll('\n', '\r\n')],
  ['buildroot', `${mail(SIGNED)}Upstream: N/A, only for this build\n`],
  ['buildroot', mail(`${SIGNED}Upstream: N/A\n`, '[PATCH v2] Fix it')],
  ['Bug-Tracker: Reviewed-by', mail('Bug-Tracker:\n  https://example.invalid/1\nReviewed-by: B\n')],
])('%s accepts %j', async (headers, header) => {
  expect(await check(headers, header)).toBeUndefined()
})

test.each([
  ['description', '', 'does not say why', 'This is needed because ...'],
  [
    'description',
    mail(`${SIGNED}Upstream-Status: Pending\n(cherry picked from commit 1234567)\n`),
    'does not say why',
    'This is needed because ...',
  ],
  [
    'description',
    mail('', '[PATCH] A subject that\n is folded'),
    'does not say why',
    'This is needed because ...',
  ],
  ['dep3', 'Author: A\n', 'has no Description or Subject', 'Description: What the patch does, and why'],
  ['dep3', 'Description: Fix it\n', 'has no Origin, Author or From', 'Origin: upstream, URL'],
  ['dep3', 'Description: Fix it\n---\nAuthor: A\n', 'has no Origin, Author or From', 'Origin: upstream, URL'],
  ['dep3', 'Description: Fix it\nAuthor: \n', 'has no value for Author', 'Origin: upstream, URL'],
  ['dep3', `Description: Fix it\n${UNFILLED}`, "template's Origin", 'Origin: upstream, URL'],
  ['dep3', 'Descripton: Fix it\nAuthor: A\n', 'misspells Description', 'Description: Fix it'],
  [
    'dep3',
    'Description: <short summary of the patch>\nAuthor: A\n',
    "template's Description",
    'Description: What the patch does, and why',
  ],
  ['yocto', SIGNED, 'has no Upstream-Status', expect.stringContaining('Pending | Submitted')],
  ['yocto', `Upstream-status: Pending\n${SIGNED}`, 'misspells Upstream-Status', 'Upstream-Status: Pending'],
  [
    'yocto',
    `Upstream Status: backport [1]\n${SIGNED}`,
    'misspells Upstream-Status',
    'Upstream-Status: Backport [1]',
  ],
  [
    'yocto',
    `Upstream-Status: Inapropriate [oe]\n${SIGNED}`,
    'not valid',
    'Upstream-Status: Inappropriate [oe]',
  ],
  ['yocto', `Upstream-Status: Backport[1]\n${SIGNED}`, 'not valid', 'Upstream-Status: Backport [1]'],
  ['yocto', `Upstream-Status: Accepted\n${SIGNED}`, 'not valid', 'Upstream-Status: Backport'],
  [
    'yocto',
    `Upstream-Status: Whatever\n${SIGNED}`,
    'not valid',
    expect.stringContaining('Pending | Submitted'),
  ],
  ['yocto', 'Upstream-Status: Pending\nSign-off-by: A\n', 'misspells Signed-off-by', 'Signed-off-by: A'],
  [
    'buildroot',
    `${SIGNED}Upstream-Status: Pending\n`,
    'has no Upstream',
    expect.stringMatching(/^Upstream: URL/),
  ],
  [
    'buildroot',
    `${SIGNED}Upstream: \n`,
    'has no value for Upstream',
    expect.stringMatching(/^Upstream: URL/),
  ],
  [
    'buildroot',
    mail(`${SIGNED}Upstream: N/A\n`, '[PATCH 2/7] Fix it'),
    'number in its subject',
    'Subject: [PATCH] Fix it',
  ],
  ['Signed-off-by yocto', `Upstream-Status: Pending\n    ${SIGNED}`, 'at the start of a line', SIGNED.trim()],
  ['Bug', 'Tag: 1\n', 'has no Bug', 'Bug: ...'],
])('%s refuses %j', async (headers, header, problem, line) => {
  const finding = await check(headers, header)
  expect(finding.problem).toContain(problem)
  expect(finding.details.filter(({ label }) => label !== 'change')).toMatchObject([{ text: line }])
})

test('a field counts only in the header, and not in the lines that the patch adds', async () => {
  const files = { 'patches/series': 'p', 'patches/p': edit(5, SIGNED.trim()) }
  const { queue, settings } = await openInMemory(files, { headers: 'Signed-off-by' })
  expect(checkHeader(queue.patches[0], settings.headers).problem).toContain('has no Signed-off-by')
})

test.each([
  ['Upstream-Status: denied [no]\n', 'Denied'],
  ['Upstream-Status: who knows\n', 'Other'],
  ['Upstream: https://example.invalid/o/r/commit/1234567abc\n', 'Backport'],
  ['Upstream: https://example.invalid/o/r/pull/7/commits/1234567abc\n', 'Submitted'],
  ['Upstream: N/A\n', 'Inappropriate'],
  ['Upstream: dead\n', 'Other'],
  ['Origin: backport, https://example.invalid/1\n', 'Backport'],
  ['Forwarded: not-needed\n', 'Inappropriate'],
  ['Bug: https://example.invalid/1\nForwarded: no\n', 'Pending'],
  ['Bug: https://example.invalid/1\n', 'Submitted'],
  ['---\nApplied-Upstream: 1.2\n', 'Backport'],
  ['---\nForwarded: (no|not-needed|<url>)\nApplied-Upstream: <version>, (<url>)\n', undefined],
  ['Forwarded: <URL|no|not-needed>\nApplied-Upstream: <version|URL>\n', undefined],
  ['', undefined],
])('the status of %j is %s', async (body, status) => {
  const { queue } = await open(mail(body), 'description')
  expect(inventoryOf(queue)).toEqual([
    { name: 'p', subject: 'Fix it', author: 'A <a@example.invalid>', status, cves: [] },
  ])
})

test.each([
  ['p', 'Unlike CVE-2020-0001.\n\nCVE: CVE-2024-12345 CVE-2023-0002\n', ['CVE-2023-0002', 'CVE-2024-12345']],
  ['p', 'Fixes CVE-2020-0001.\n', ['CVE-2020-0001']],
  ['cve-2021-0003.patch', '', ['CVE-2021-0003']],
])('the CVE ids of %s with %j', async (name, body, cves) => {
  const { queue } = await open(mail(body), 'description', name)
  expect(inventoryOf(queue)[0].cves).toEqual(cves)
})
