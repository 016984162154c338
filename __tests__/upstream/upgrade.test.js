import { cpSync } from 'node:fs'
import { gunzipSync, gzipSync } from 'node:zlib'
import { commit, folder, git, read, repository, testPosix, treeOf, write } from '../support/folders.js'
import { action, bundledAction, command } from '../support/run.js'
import { create, edit, edited, FILE, move, queue } from '../support/samples.js'

const changed = (text, ...lines) =>
  lines.reduce((all, at) => all.replace(`line ${at}\n`, `upstream ${at}\n`), text)
const fixesOf = ({ report }) => report.fixes.map(({ patch, fix }) => `${fix} ${patch}`)
const reasonsOf = ({ report }) => report.unfixed.map(({ reason }) => reason).join('\n')
const under = (name, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${name}/${path}`, text]))

function copied(root) {
  const copy = folder()
  cpSync(root, copy, { recursive: true })
  return copy
}

/** A workspace with the previous source in old/ and the new one in new/. */
function upgrade(series, patches, source, previous = { 'f.txt': FILE }) {
  const root = folder({
    ...queue(series, patches),
    'f.txt': null,
    ...under('old', previous),
    ...under('new', source),
  })
  const run = (inputs) => action(root, { source: 'new', previous: 'old', ...inputs })
  return { root, run, patch: (name) => read(root, `patches/${name}`) }
}

describe('fix: rebase', () => {
  const HEADER = 'From: A <a@example.invalid>\nSubject: Change f.txt\n\n---\n f.txt | 2 +-\n\n'

  test('rewrites the context where upstream changed the lines next to a hunk, and shows that change', () => {
    const { run, patch } = upgrade(
      'a.patch\n',
      { 'a.patch': HEADER + edit(20) },
      { 'f.txt': `top\n${changed(FILE, 19, 21)}` },
    )
    expect(run({ verify: 'all' }).findings).toMatchObject([{ rule: 'does-not-apply', fix: 'rebase' }])
    const fixed = run({ fix: 'rebase', 'fail-on': 'warning' })
    expect(fixed).toMatchObject({ code: 0, findings: [] })
    expect(patch('a.patch')).toBe(HEADER + changed(edit(20), 19, 21).replace('-17,7 +17,7', '-18,7 +18,7'))
    expect(fixed.summary).toContain('-line 19\n+upstream 19\n')
    expect(run({ fix: 'rebase' }).outputs.fixed).toBe('false')
  })

  test('follows a renamed file, and a new file moves with its folder', () => {
    const diff = (path) => `diff --git a/${path} b/${path}\n${edit(20, 'new', { path })}`
    const { run, patch } = upgrade(
      'a.patch\nb.patch\n',
      { 'a.patch': HEADER + diff('src/f.txt'), 'b.patch': create('src/made.txt') },
      { 'lib/g.txt': changed(FILE, 3) },
      { 'src/f.txt': FILE },
    )
    expect(run({ fix: 'rebase' })).toMatchObject({ code: 0, findings: [] })
    expect(patch('a.patch')).toBe(HEADER + diff('lib/g.txt'))
    expect(patch('b.patch')).toBe(create('lib/made.txt'))
  })

  test('changes the path in the headers of quilt and of a context diff', () => {
    const quilt = (path) =>
      `Index: x/${path}\n${'='.repeat(67)}\n${edit(10, 'new', { path }).replace(`a/${path}`, `x.orig/${path}\t2020-01-01`).replace('b/', 'x/')}`
    const context = (path, above) =>
      `*** a/${path}.orig\n--- a/${path}\n${'*'.repeat(15)}\n*** 19,21 ****\n  ${above} 19\n! line 20\n  line 21\n--- 19,21 ----\n  ${above} 19\n! new\n  line 21\n`
    const patches = { 'a.patch': quilt('f.txt'), 'b.patch': context('f.txt', 'line') }
    const { run, patch } = upgrade('a.patch\nb.patch\n', patches, { 'src/f.txt': changed(FILE, 19) })
    expect(run({ fix: 'rebase' })).toMatchObject({ code: 0, findings: [] })
    expect(patch('a.patch')).toBe(quilt('src/f.txt'))
    expect(patch('b.patch')).toBe(context('src/f.txt', 'upstream'))
  })

  test('splits a hunk whose edits upstream moved apart', () => {
    const two =
      '--- a/f.txt\n+++ b/f.txt\n@@ -9,5 +9,5 @@\n line 9\n-line 10\n+new 10\n line 11\n-line 12\n+new 12\n line 13\n'
    const source = FILE.replace('line 11\n', 'a\nb\nc\nd\n')
    const { run, patch } = upgrade('a.patch\n', { 'a.patch': two }, { 'f.txt': source })
    expect(run({ fix: 'rebase' }).code).toBe(0)
    expect(patch('a.patch')).toBe(
      '--- a/f.txt\n+++ b/f.txt\n@@ -9,3 +9,3 @@\n line 9\n-line 10\n+new 10\n a\n@@ -14,3 +14,3 @@\n d\n-line 12\n+new 12\n line 13\n',
    )
  })

  test('keeps gzip, CRLF and -R', () => {
    const backward = edit(30).replace('-line 30\n+new 30', '-new 30\n+line 30')
    const patches = {
      'a.gz': gzipSync(edit(5)),
      'b.diff': edit(15).replaceAll('\n', '\r\n'),
      'c.diff': backward,
    }
    const { root, run, patch } = upgrade('a.gz\nb.diff\nc.diff -R\n', patches, {
      'f.txt': changed(FILE, 4, 14, 29),
    })
    expect(run({ fix: 'rebase' }).code).toBe(0)
    expect(gunzipSync(read(root, 'patches/a.gz', null)).toString()).toBe(changed(edit(5), 4))
    expect(patch('b.diff')).toBe(changed(edit(15), 14).replaceAll('\n', '\r\n'))
    expect(patch('c.diff')).toBe(changed(backward, 29))
  })

  test('carries a patch that builds on a rebased one, with context that suits every selection', () => {
    const patches = {
      'a.patch': edit(20),
      'b.patch': edit(20, 'newer', { from: 'new 20' }),
      'x.patch': edit(23).replace(' line 20', ' newer'),
    }
    const { run } = upgrade(
      'a.patch\nb.patch\nx.patch #+x\nc.patch\n',
      { ...patches, 'c.patch': edit(26) },
      { 'f.txt': changed(FILE, 19, 27) },
    )
    const fixed = run({ fix: 'rebase' })
    expect(fixesOf(fixed)).toEqual(['rebase a.patch', 'rebase b.patch', 'rebase c.patch'])
    expect(run({ verify: 'all', fuzz: '0' })).toMatchObject({ findings: [], outputs: { proven: 'true' } })
  })

  test.each([
    [
      'that upstream renamed gets the new name',
      ' int old(void)',
      'int old(void)',
      'int fresh(void)',
      ' int fresh(void)',
    ],
    [
      'of an indented method stays',
      ' def run(self):',
      '  def run(self):',
      '  def run(self):',
      ' def run(self):',
    ],
  ])('a heading %s', (_, heading, oldLine, newLine, newHeading) => {
    const headed = (text, words) => text.replace('@@\n', `@@${words}\n`)
    const { run, patch } = upgrade(
      'a.patch\n',
      { 'a.patch': headed(edit(20), heading) },
      { 'f.txt': changed(FILE, 19).replace('line 16', newLine) },
      { 'f.txt': FILE.replace('line 16', oldLine) },
    )
    expect(run({ fix: 'rebase' }).code).toBe(0)
    expect(patch('a.patch')).toBe(headed(changed(edit(20), 19), newHeading))
  })

  test('carries a patch that renames its file and edits it, and one that builds on that', () => {
    const renaming = move('f.txt', 'g.txt') + edit(20).replace('b/f.txt', 'b/g.txt')
    const patches = { 'a.patch': renaming, 'b.patch': edit(30, 'new 30', { path: 'g.txt' }) }
    const { root, run } = upgrade('a.patch\nb.patch\n', patches, { 'f.txt': changed(FILE, 19, 29) })
    expect(fixesOf(run({ fix: 'rebase', apply: 'files' }))).toEqual(['rebase a.patch', 'rebase b.patch'])
    expect(treeOf(`${root}/new`)).toEqual({ 'g.txt': changed(edited(20, 30), 19, 29) })
  })

  test('follows a file with too many variants to follow them all, and checks them all', () => {
    const lines = [4, 11, 18, 25, 32]
    const patches = Object.fromEntries(lines.map((line) => [`p${line}.patch`, edit(line)]))
    const last = '--- a/f.txt\n+++ b/f.txt\n@@ -37,3 +37,3 @@\n line 37\n-line 38\n+new 38\n line 39\n'
    const series = `${lines.map((line) => `p${line}.patch #+g${line}\n`).join('')}last.patch #+last\n`
    const { run } = upgrade(series, { ...patches, 'last.patch': last }, { 'f.txt': changed(FILE, 17) })
    const fixed = run({ fix: 'rebase' })
    expect(fixesOf(fixed)).toEqual(['rebase p18.patch'])
    expect(fixed.outputs.proven).toBe('true')
  })

  test.each([
    [
      'it renames a file that upstream moved',
      { 'a.patch': move('f.txt', 'g.txt') },
      { 'lib/f.txt': FILE },
      'upstream moved "f.txt", which the patch renames',
    ],
    [
      'it is an encoded mail',
      { 'a.patch': `Subject: Why\nContent-Transfer-Encoding: base64\n\n${btoa(edit(20))}\n` },
      { 'f.txt': changed(FILE, 19) },
      'it is an encoded mail',
    ],
    [
      'it takes the newline off a line that is no longer the last',
      {
        'a.patch':
          '--- a/f.txt\n+++ b/f.txt\n@@ -39,2 +39,2 @@\n line 39\n-line 40\n+end\n\\ No newline at end of file\n',
      },
      { 'lib/f.txt': `${changed(FILE, 39)}more\n` },
      'it ends the file without a newline',
    ],
    [
      'a guarded patch changes the line next to it',
      { 'x.patch': edit(21), 'a.patch': '--- a/f.txt\n+++ b/f.txt\n@@ -20 +20 @@\n-line 20\n+new 20\n' },
      { 'lib/f.txt': FILE },
      'no context fits them all',
    ],
  ])('leaves a patch for a person if %s', (_, patches, source, reason) => {
    const series = patches['x.patch'] ? 'x.patch #+x\na.patch\n' : 'a.patch\n'
    const { run, patch } = upgrade(series, patches, source)
    expect(reasonsOf(run({ fix: 'rebase' }))).toContain(reason)
    expect(patch('a.patch')).toBe(patches['a.patch'])
  })

  const adding =
    '--- a/f.txt\n+++ b/f.txt\n@@ -18,6 +18,7 @@\n line 18\n line 19\n line 20\n+#include <new.h>\n line 21\n line 22\n line 23\n'
  test.each([
    ['changed its own line', edit(20), changed(FILE, 20), 'upstream changed the same lines as hunk 1'],
    [
      'added a line at the same place',
      adding,
      FILE.replace('line 21\n', 'theirs\nline 21\n'),
      'the same lines',
    ],
    ['added its line elsewhere', adding, `#include <new.h>\n${changed(FILE, 20)}`, 'may go in twice'],
    [
      'took a part of it',
      edit(10) + edit(20).replace(/^[^@]*/, ''),
      changed(edited(10), 19),
      'already has hunk 1',
    ],
    [
      'never had its lines',
      edit(20, 'x', { from: 'absent' }),
      changed(FILE, 19),
      'the previous source either',
    ],
  ])('leaves a patch for a person if upstream %s', (_, patch, source, reason) => {
    const run = upgrade('a.patch\n', { 'a.patch': patch }, { 'f.txt': source }).run({ fix: 'rebase' })
    expect(run).toMatchObject({ code: 1, outputs: { fixed: 'false' } })
    expect(reasonsOf(run)).toContain(reason)
  })
})

describe('a hunk that applies to a twin of its own code', () => {
  const body = (name, comment = '') =>
    `int ${name}(void)\n{\n\tint a;\n\tint b;\n\tlock();${comment}\n\twork();\n\tsync();\n\tflush();\n\tunlock();\n}\n\n`
  const patch =
    '--- a/f.txt\n+++ b/f.txt\n@@ -14,7 +14,7 @@\n \tint a;\n \tint b;\n \tlock();\n-\twork();\n+\trest();\n \tsync();\n \tflush();\n \tunlock();\n'
  const open = () =>
    upgrade(
      'a.patch\n',
      { 'a.patch': patch },
      { 'f.txt': body('first') + body('second', ' // new') },
      { 'f.txt': body('first') + body('second') },
    )

  test('is misplaced, and only rebase touches it', () => {
    const { root, run } = open()
    expect(run({ verify: 'all' }).findings).toMatchObject([
      { rule: 'misplaced-hunk', severity: 'warning', fix: 'rebase' },
    ])
    expect(run({ fix: 'refresh offsets' }).outputs.fixed).toBe('false')
    expect(run({ fix: 'rebase', apply: 'files' })).toMatchObject({ code: 0, findings: [] })
    expect(read(root, 'new/f.txt')).toBe(body('first') + body('second', ' // new').replace('work', 'rest'))
  })

  test('is not misplaced once it has been rebased, although it now matches the twin in the previous source', () => {
    const { run } = open()
    run({ fix: 'rebase' })
    expect(run({ verify: 'all' }).findings).toEqual([])
  })
})

describe('previous', () => {
  let released
  beforeAll(() => {
    released = repository({
      ...queue('a.patch\n', { 'a.patch': edit(20) }),
      'f.txt': null,
      'lib/f.txt': FILE,
    })
    git(released, 'tag', 'v1')
    commit(released, { 'lib/f.txt': changed(FILE, 19) })
  })

  test.each([['--previous v1'], ['--base v1']])('may come from git, with %s', (flag) => {
    const root = copied(released)
    expect(command(root, `qgate --source lib --fix rebase ${flag}`).code).toBe(0)
    expect(read(root, 'patches/a.patch')).toBe(changed(edit(20), 19))
  })

  test.each([
    ['--previous v0', 'neither a folder nor a commit'],
    ['', 'Name its folder or revision with "previous"'],
  ])('is an error, with nothing written, for "%s"', (flag, words) => {
    const root = copied(released)
    const run = command(root, `qgate --source lib --fix rebase ${flag}`.trim())
    expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining(words) })
    expect(git(root, 'status', '--short')).toBe('')
  })
})

testPosix('previous is not read through a link that leaves the workspace', () => {
  const root = folder({ ...queue('a.patch\n'), old: { link: folder({ 'f.txt': FILE }) } })
  expect(action(root, { verify: 'all', previous: 'old' }).log).toContain('outside the workspace')
})

describe('the weekly job', () => {
  const CONFIG = 'upstream:\n  repository: up/stream\n  ref: v2.0 # the release\n'
  const patches = {
    'taken.patch': edit(5),
    'near.patch': edit(15),
    'fuzzy.patch': edit(25),
    'hard.patch': edit(35),
  }
  const filesWith = (config) => ({
    ...queue(Object.keys(patches).join('\n'), { ...patches, 'qgate.yml': config }),
    'f.txt': null,
  })
  const inputsFor = (upstream) => ({ upstream, 'upstream-ref': 'v2.*', fix: 'pin drop refresh rebase' })

  /** Upstream has the pinned release and the next one, which is tagged v2.1 in `next` and v3.0 in `major`. */
  let next, major, pinned, taking, newest
  beforeAll(() => {
    next = repository({ 'f.txt': FILE })
    pinned = git(next, 'rev-parse', 'HEAD')
    git(next, 'tag', 'v2.0')
    taking = commit(next, { 'f.txt': edited(5) }, 'Take the fix')
    newest = commit(next, { 'f.txt': changed(edited(5), 14, 22, 35) }, 'Rework')
    major = copied(next)
    git(next, 'tag', 'v2.1')
    git(major, 'tag', 'v3.0')
  })

  test('moves the pin, and says what was dropped, rebased and left', () => {
    const root = repository(filesWith(CONFIG))
    const run = bundledAction(root, inputsFor(next))
    expect(run).toMatchObject({ code: 1, outputs: { fixed: 'true' } })
    expect(fixesOf(run)).toEqual([
      'pin patches/qgate.yml',
      'drop taken.patch',
      'rebase near.patch',
      'refresh fuzzy.patch',
    ])
    expect(read(root, 'patches/qgate.yml')).toBe(CONFIG.replace('v2.0', 'v2.1'))
    const body = read('', run.outputs['summary-file'])
    expect(body).toMatch(new RegExp(`taken.patch.*dropped it.*${taking.slice(0, 12)}.*Take the fix`))
    expect(body).toMatch(/Rebased[^]*near.patch[^]*\+upstream 14/)
    expect(body).toMatch(/hard.patch.*upstream changed the same lines/)
  })

  test.each([
    ['there is no other release', CONFIG],
    ['the pin is newer than any match', CONFIG.replace('v2.0', 'v3.0')],
  ])('changes nothing if %s', (_, config) => {
    const root = folder(filesWith(config))
    write(root, { 'patches/near.patch': edit(15).replace('line 12', 'needs fuzz') })
    const before = treeOf(`${root}/patches`)
    expect(action(root, inputsFor(major)).outputs.fixed).toBe('false')
    expect(treeOf(`${root}/patches`)).toEqual(before)
  })

  test.each([[12], [40]])(
    'takes a pinned commit of %i digits as the previous source, and updates it',
    (digits) => {
      const root = folder(filesWith(`${CONFIG}  commit: '${pinned.slice(0, digits)}'\n`))
      expect(fixesOf(action(root, inputsFor(next)))).toContain('rebase near.patch')
      expect(read(root, 'patches/qgate.yml')).toContain(`commit: '${newest}'`)
    },
  )

  test('continues without the pinned release if upstream has deleted it', () => {
    const upstream = copied(next)
    git(upstream, 'tag', '-d', 'v2.0')
    const run = action(folder(filesWith(CONFIG)), inputsFor(upstream))
    expect(run.findings).toContainEqual(
      expect.objectContaining({ rule: 'previous-unavailable', severity: 'notice' }),
    )
    expect(fixesOf(run)).toContain('pin patches/qgate.yml')
  })

  testPosix.each([
    ['has no upstream', 'fuzz: 2\n', 'the config has no "upstream"'],
    ['is a link', { link: '../shared.yml' }, 'the config cannot be changed'],
  ])('says why it leaves the pin if the config %s', (_, config, reason) => {
    const root = folder({ ...filesWith(config), 'shared.yml': CONFIG })
    const run = action(root, { upstream: next, 'upstream-ref': 'v2.1', fix: 'pin' })
    expect(run.outputs.fixed).toBe('false')
    expect(reasonsOf(run)).toContain(reason)
  })
})

describe('git qpush --merge --previous', () => {
  function merging(patch, source) {
    const root = repository(queue('first.patch\na.patch\n', { 'a.patch': patch }))
    git(root, 'tag', 'v1')
    commit(root, source)
    return { root, ...command(root, 'qpush -a --merge --previous v1') }
  }

  test('follows a moved file, and edits that only touch do not conflict', () => {
    const { root, code, stdout } = merging(edit(20), { 'f.txt': null, 'lib/g.txt': changed(FILE, 19) })
    expect({ code, stdout }).toEqual({
      code: 0,
      stdout: expect.stringContaining('following f.txt to lib/g.txt'),
    })
    expect(read(root, 'lib/g.txt')).toBe(changed(edited(20), 19))
    expect(command(root, 'qrefresh').code).toBe(0)
    expect(read(root, 'patches/a.patch')).toContain('+++ b/lib/g.txt')
    expect(read(root, 'patches/a.patch')).not.toContain('f.txt')
  })

  test('marks only the true conflict, and stages the real base', () => {
    const { root, code } = merging(edit(10) + edit(20).replace(/^[^@]*/, ''), {
      'f.txt': changed(FILE, 9, 20),
    })
    expect(code).toBe(1)
    expect(read(root, 'f.txt')).toMatch(
      /upstream 9\nnew 10\n[^<]*<{7}.*\nupstream 20\n[^>]*={7}\nnew 20\n>{7}[^<]*$/,
    )
    expect(`${git(root, 'show', ':1:f.txt')}\n`).toBe(FILE)
  })
})
