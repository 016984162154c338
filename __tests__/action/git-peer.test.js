import fc from 'fast-check'
import { folder, git, gitBytes, testPosix, treeOf } from '../support/folders.js'
import { importHistory } from '../support/history.js'
import { forAll, listOf } from '../support/random.js'
import { action } from '../support/run.js'
import { numbered } from '../support/samples.js'
import { copyOf } from '../support/stack.js'

const PATHS = ['a', 'a/b', 'a.c', 'a/b/c', 'd/e', 'd/f g', 'ünï', 'q"uote', 'tab\there', '-dash', 'z']
const NOISE = Buffer.from(Array.from({ length: 3000 }, (_, at) => (at * at * 31 + (at >> 3)) % 256))
const text = fc
  .tuple(
    fc.constantFrom('line', 'row', 'caf\xe9'),
    listOf(fc.nat(39), 0, 3),
    fc.constantFrom('\n', '\n', '\r\n'),
    fc.constantFrom('', 'end'),
  )
  .map(([word, changed, eol, end]) => {
    const lines = numbered()
      .replaceAll('line', word)
      .split('\n')
      .map((line, at) => (changed.includes(at) ? `changed ${at}` : line))
    return Buffer.from(lines.join(eol) + end, 'latin1')
  })
const binary = fc
  .nat(2900)
  .map((at) => Buffer.concat([NOISE.subarray(0, at), Buffer.from([0, 1]), NOISE.subarray(at)]))
const file = fc.oneof(
  text,
  text,
  binary,
  fc.constant(''),
  text.map((executable) => ({ executable })),
  fc.constantFrom('z', '../up').map((link) => ({ link })),
)
const tree = fc
  .dictionary(fc.constantFrom(...PATHS), file, { minKeys: 3, maxKeys: 8 })
  .map((files) =>
    Object.fromEntries(
      Object.entries(files).filter(
        ([path]) => !Object.keys(files).some((other) => path.startsWith(`${other}/`)),
      ),
    ),
  )

/** Commits each tree in turn, and gives the repository with the diffs between them. */
function history(trees, flags) {
  const { root, ids } = importHistory(trees.map((files) => ({ files, isWhole: true })))
  const diffs = ids.slice(1).map((id, at) => gitBytes(root, 'diff', '--binary', ...flags, ids[at], id))
  return { root, diffs }
}

testPosix('whatever git diff writes gives the trees that git has, as files and as commits', () => {
  const flags = fc.constantFrom(['-M'], ['--no-renames'], ['-C', '-C'], ['-M', '-U0'], ['-M30', '-U1'])
  return forAll(5, [listOf(tree, 4, 4), flags], (trees, diffFlags) => {
    const { root, diffs } = history(trees, diffFlags)
    const patches = folder({ series: '0\n1\n2\n', ...diffs })
    const expected = treeOf(folder(trees.at(-1)))
    const ids = git(root, 'log', '--format=%T')
    git(root, 'reset', '-q', '--hard', 'HEAD~3')
    const plain = folder(trees[0])

    const errors = (run) => run.findings.filter(({ severity }) => severity === 'error')
    expect(errors(action(plain, { queue: patches, apply: 'files' }))).toEqual([])
    expect(errors(action(root, { queue: patches, apply: 'commits' }))).toEqual([])
    expect(treeOf(plain)).toEqual(expected)
    expect(treeOf(root)).toEqual(expected)
    expect(git(root, 'log', '--format=%T')).toEqual(ids)
    expect(git(root, 'status', '--porcelain')).toBe('')
    git(root, 'fsck', '--strict', '--no-dangling')
  })
})

testPosix('a shifted file, and -R, give what git apply gives', () =>
  forAll(
    5,
    [listOf(fc.integer({ min: 6, max: 190 }), 1, 5), fc.integer({ min: 1, max: 400 }), fc.boolean()],
    (changed, shift, reverse) => {
      const old = numbered(200)
      const fresh = changed.reduce((all, at) => all.replace(`line ${at}\n`, `new ${at}\nand more\n`), old)
      const [patch] = history(
        [
          { f: old, gone: 'x\n' },
          { f: fresh, made: NOISE },
        ],
        [],
      ).diffs
      const source = reverse
        ? { f: '\n'.repeat(shift) + fresh, made: NOISE }
        : { f: '\n'.repeat(shift) + old, gone: 'x\n' }
      const ours = folder({ ...source, 'patches/series': `p ${reverse ? '-R' : ''}`, 'patches/p': patch })
      const theirs = copyOf(ours)
      git(theirs, 'apply', ...(reverse ? ['-R'] : []), 'patches/p')
      expect(action(ours, { apply: 'files' }).findings).toEqual([])
      expect(treeOf(ours)).toEqual(treeOf(theirs))
    },
  ),
)
