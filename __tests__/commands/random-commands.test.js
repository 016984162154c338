import { join } from 'node:path'
import fc from 'fast-check'
import { commit, folder, git, read, repository, testPosix, treeOf, write } from '../support/folders.js'
import { forAll, listOf } from '../support/random.js'
import { command } from '../support/run.js'
import { create, FILE } from '../support/samples.js'

const BASE = { f: FILE, 'd/g': 'same\n\n'.repeat(8), h: 'no newline' }
const COMMANDS = [
  'qnew',
  'qnew',
  'qrefresh',
  'qrefresh',
  'qrefresh',
  'qpop',
  'qpop -a',
  'qpush --merge',
  'qimport',
  'qdelete',
  'commit',
]
const EDITS = ['change', 'change', 'insert', 'cut', 'rename', 'remove', 'mode', 'binary', 'link']

const number = fc.nat(999)
const step = fc.tuple(
  fc.constantFrom(...COMMANDS),
  listOf(fc.tuple(fc.constantFrom(...EDITS), number, number), 0, 3),
)

function editOf(tree, [kind, pick, at]) {
  const names = Object.keys(tree).filter(
    (name) => typeof tree[name] === 'string' && tree[name] !== 'empty folder',
  )
  const name = names[pick % names.length] ?? 'fresh'
  const text = tree[name] ?? ''
  const lines = text.split(/(?<=\n)/)
  const spliced = (removed, ...added) => ({
    [name]: lines.toSpliced(at % (lines.length + 1), removed, ...added).join(''),
  })
  return {
    change: spliced(1, `changed ${pick}\n`),
    insert: spliced(0, 'same\n', '\n'),
    cut: spliced(2),
    rename: { [name]: null, [`moved${at}`]: text },
    remove: { [name]: null },
    mode: { [name]: { executable: text } },
    binary: { [`bin${at % 2}`]: `\0${pick}` },
    link: { [`link${at % 2}`]: { link: name } },
  }[kind]
}

/** By git alone, from the files of the patches whose commits are on the branch. */
function rebuilt(root) {
  const copy = folder(BASE)
  const applied = [...git(root, 'log', '--reverse', '--format=%B').matchAll(/^Qgate-Patch: (.*)/gm)].map(
    ([, name]) => name,
  )
  expect(read(root, 'patches/series').split('\n').slice(0, applied.length)).toEqual(applied)
  for (const name of applied) git(copy, 'apply', '--allow-empty', join(root, 'patches', name))
  return treeOf(copy)
}

const filesOf = (tree) => Object.entries(tree).filter(([, content]) => content !== 'empty folder')

testPosix('after any commands, the patch files rebuild the work tree', () =>
  forAll(2, [listOf(step, 8, 10)], (steps) => {
    const root = repository({ ...BASE, 'patches/series': '' })
    steps.forEach(([verb, edits], at) => {
      const expectCode = (line, ...codes) => {
        const { code, stderr } = command(root, line)
        expect(codes.includes(code) ? '' : `${line}: ${code} ${stderr}`).toBe('')
        return code
      }
      const isApplied = (name) => git(root, 'log', '--format=%B').includes(`Qgate-Patch: ${name}`)
      const last = read(root, 'patches/series').trim().split('\n').at(-1)
      if (verb === 'qnew' || verb === 'qrefresh') {
        for (const edit of edits) write(root, editOf(treeOf(root), edit))
        git(root, 'add', '-A', '--', ':!patches')
        expectCode(verb === 'qrefresh' && isApplied('') ? verb : `qnew p${at}.diff`, 0)
      } else if (verb === 'qimport') {
        expectCode(['qimport', join(folder({ [`i${at}.diff`]: create(`made${at}`) }), `i${at}.diff`)], 0)
      } else if (verb === 'qdelete') {
        expectCode(['qdelete', last], last === '' || isApplied(last) ? 2 : 0)
      } else if (verb === 'commit') {
        commit(root, { 'patches/note': String(at) })
      } else {
        expectCode(verb, 0, 1)
        if (verb === 'qpush --merge' && command(root, 'qrefresh').code === 2) expectCode('qpush --abort', 0)
      }
      expect(git(root, 'status', '--porcelain', '--', ':!patches')).toBe('')
      expect(filesOf(rebuilt(root))).toEqual(filesOf(treeOf(root)))
    })
  }),
)
