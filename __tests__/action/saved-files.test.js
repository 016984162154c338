import { folder, read, write } from '../support/folders.js'
import { action, command } from '../support/run.js'
import { create, names, queue } from '../support/samples.js'

const SERIES =
  '# caf\u00e9 \u2013 notes\ncaf\u00e9.patch #+\u00e9t\u00e9\nsub/b.patch -p1 #-x # why\nc.patch #+x\n'
const CONFIG = 'guards: [\u00e9t\u00e9, x, y]\nrequires:\n  y: [x]\n'
const GUARDS = '\u00e9t\u00e9\nx\n'

const utf16 = (text) => Buffer.from(text, 'utf16le')
const FORMS = {
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'mixed line ends': (text) => text.replace('\n', '\r\n').replace(/\n$/, '\r'),
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16 from PowerShell': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'Windows-1252': (text) => Buffer.from(text.replace('\u2013', '\x96'), 'latin1'),
  tabs: (text) => text.replace(/ +/g, '\t'),
  indentation: (text) => text.replace(/^(?=.)/gm, '  '),
  'non-breaking spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'no final newline': (text) => text.trimEnd(),
  'decomposed accents': (text) => text.normalize('NFD'),
  './ and backslashes': (text) => text.replace('sub/', '.\\sub\\'),
}

function workspace(save, patch = 'caf\u00e9.patch') {
  const patches = { [patch]: create('a'), 'sub/b.patch': create('b'), 'c.patch': create('c') }
  return folder(
    queue('', { ...patches, series: save(SERIES), 'qgate.yml': save(CONFIG), guards: save(GUARDS) }),
  )
}

const resultOf = (root) => action(root, { 'selected-guards': '\u00e9t\u00e9', verify: 'all' }).report
const clean = resultOf(workspace(String))

test('the clean files pass', () => {
  expect(clean).toMatchObject({
    result: 'pass',
    findings: [],
    plan: { patches: [{ name: 'caf\u00e9.patch' }, { name: 'sub/b.patch' }] },
    proof: { selections: '6' },
  })
})

test.each(Object.entries(FORMS))('%s gives the same result, and is written back the same', (_, save) => {
  const root = workspace(save)
  expect(resultOf(root)).toEqual(clean)
  expect(command(root, 'qselect').stdout).toBe('x\n\u00e9t\u00e9\n')
  expect(command(root, 'qguard sub/b.patch +y').code).toBe(0)
  expect(read(root, 'patches/series', 'hex')).toBe(
    Buffer.from(save(SERIES.replace('#-x', '#+y'))).toString('hex'),
  )
})

test('a file whose name has decomposed accents is found', () => {
  const { findings, plan } = resultOf(workspace(String, 'cafe\u0301.patch'))
  expect(findings).toEqual([])
  expect(plan.digest).toEqual(clean.plan.digest)
})

test('a guard that the encoding lacks is refused, and the file stays', () => {
  const root = workspace(FORMS['Windows-1252'])
  write(root, { 'patches/qgate.yml': null })
  const before = read(root, 'patches/series', 'hex')
  expect(command(root, 'qguard c.patch +版')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Save it as UTF-8'),
  })
  expect(read(root, 'patches/series', 'hex')).toBe(before)
})

test.each([
  ['<<<<<<< HEAD\na.patch\n=======\nb.patch\n>>>>>>> topic\n', {}, {}, 'merge conflict markers'],
  ['Sub/Fix\n', { 'sub/fix': create('x') }, {}, '"patches/sub/fix" differs only in letter case'],
  ['a.patch needs review\n', {}, {}, 'read as part of its name'],
  ['a.patch #\u2212stable\n', {}, {}, 'typographic dash'],
  ['a.patch #+x\nb.patch #x\n', {}, {}, 'Put + or -'],
  ['a.patch #+3.10\nb.patch #+3.2\n', {}, { 'selected-guards': '3.1' }, 'Did you mean "3.10"? YAML reads'],
])('a near miss names its cause: %j', (series, patches, inputs, words) => {
  expect(action(folder(queue(series, patches)), inputs).findings).toMatchObject([
    { message: expect.stringContaining(words) },
  ])
})

test('the suse dialect is planned, proven and listed, but not edited', () => {
  const series = '\t# notes\n\ta b\n+RT \\\n\tc\n-!smp d\n- gone\n+x -x e\n'
  const root = folder({
    'series.conf': series,
    ...Object.fromEntries([...'abcde'].map((name) => [name, create(`src/${name}`)])),
  })
  const run = action(root, { 'selected-guards': 'RT', verify: 'all', matrix: 'distinct' })
  expect(names(run)).toEqual(['a', 'b', 'c'])
  expect(run.report.plan.skipped.map(({ reason }) => reason)).toEqual([
    'blocked by -!smp',
    'parked with a bare -',
    'needs +x',
  ])
  expect(run.findings.map(({ severity, rule, patch }) => `${severity} ${rule} ${patch}`)).toEqual([
    'error never-pushable e',
    'warning missing-patch gone',
  ])
  expect(run.report.proof.proven).toBe(true)
  expect(run.report.matrix.include.length).toBe(4)
  expect(command(root, 'qguard -l').stdout).toBe(
    'a: unguarded\nb: unguarded\nc: +RT\nd: -!smp\ngone: -\ne: +x -x\n',
  )
  expect(command(root, 'qguard a +x')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('does not edit the suse dialect'),
  })
  expect(read(root, 'series.conf')).toBe(series)
})
