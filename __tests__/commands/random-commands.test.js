// Seeded runs of many commands in a random order, mixed with plain git, kills and failed writes.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { commit, folder, git, read, repository, testPosix, tool, treeOf, write } from '../support/folders.js'
import { forAll, listOf } from '../support/random.js'
import { command } from '../support/run.js'
import { create, edit, FILE, queue } from '../support/samples.js'
import { headOf } from '../support/stack.js'
import { collectGarbage, faultAt, stateOf } from '../support/states.js'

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
const change = fc.tuple(fc.constantFrom(...EDITS), number, number)
/** Every command comes up, in any order. */
const steps = fc
  .tuple(
    fc.shuffledSubarray(COMMANDS, { minLength: COMMANDS.length }),
    listOf(listOf(change, 0, 3), COMMANDS.length, COMMANDS.length),
  )
  .map(([verbs, edits]) => verbs.map((verb, at) => [verb, edits[at]]))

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

/** The names of the patches whose commits are on the branch, the lowest first. */
function appliedIn(root) {
  return [...git(root, 'log', '--reverse', '--format=%B').matchAll(/^Qgate-Patch: (.*)/gm)].map(
    ([, name]) => name,
  )
}

/** By git alone, from the files of the applied patches. */
function rebuilt(root, applied) {
  const copy = folder(BASE)
  expect(read(root, 'patches/series').split('\n').slice(0, applied.length)).toEqual(applied)
  for (const name of applied) git(copy, 'apply', '--allow-empty', join(root, 'patches', name))
  return treeOf(copy)
}

const filesOf = (tree) => Object.entries(tree).filter(([, content]) => content !== 'empty folder')

testPosix('after any commands, the patch files rebuild the work tree', () =>
  forAll(2, [steps], (steps) => {
    const root = repository({ ...BASE, 'patches/series': '' })
    let applied = []
    steps.forEach(([verb, edits], at) => {
      const expectCode = (line, ...codes) => {
        const { code, stderr } = command(root, line)
        expect(codes.includes(code) ? '' : `${line}: ${code} ${stderr}`).toBe('')
        return code
      }
      const last = read(root, 'patches/series').trim().split('\n').at(-1)
      if (verb === 'qnew' || verb === 'qrefresh') {
        for (const edit of edits) write(root, editOf(treeOf(root), edit))
        git(root, 'add', '-A', '--', ':!patches')
        expectCode(verb === 'qrefresh' && applied.length > 0 ? verb : `qnew p${at}.diff`, 0)
      } else if (verb === 'qimport') {
        expectCode(['qimport', join(folder({ [`i${at}.diff`]: create(`made${at}`) }), `i${at}.diff`)], 0)
      } else if (verb === 'qdelete') {
        expectCode(['qdelete', last], last === '' || applied.includes(last) ? 2 : 0)
      } else if (verb === 'commit') {
        commit(root, { 'patches/note': String(at) })
      } else {
        expectCode(verb, 0, 1)
        if (verb === 'qpush --merge' && command(root, 'qrefresh').code === 2) expectCode('qpush --abort', 0)
      }
      expect(git(root, 'status', '--porcelain', '--', ':!patches')).toBe('')
      applied = appliedIn(root)
      expect(filesOf(rebuilt(root, applied))).toEqual(filesOf(treeOf(root)))
    })
  }),
)

/** Runs commands and plain git on one repository, and remembers the state before everything that changed it. */
class Trial {
  /** Each is `{ before, isStep }`, where a step is one that "git qundo" takes back. */
  history = []
  /** The lines that a command has said it saved. */
  saved = new Set()
  count = 0
  /** The state after the last command, unless something was done by hand since. */
  latest = undefined

  constructor(succeeded) {
    this.succeeded = succeeded
    const patches = { 'a.patch': edit(5, 'a', { path: 'f' }), 'b.patch': create('b') }
    this.root = repository(queue('a.patch\nb.patch #-x\n', patches, { ...BASE, kept: 'upstream has this\n' }))
  }

  /** Reads a file of the state folder, which is quicker than asking a command. */
  stored(name) {
    const path = join('.git/qgate', name)
    return existsSync(join(this.root, path)) ? read(this.root, path) : undefined
  }

  state() {
    return { ...stateOf(this.root), selection: this.stored('patches%2Fseries.guards') }
  }

  steps() {
    return JSON.parse(this.stored('undo/log.json') ?? '{ "done": 0 }').done
  }

  /** The names of the patches that are applied (A), or that could be pushed (U). */
  patches(mark) {
    const lines = command(this.root, 'qseries -v').stdout.matchAll(/^ *\d+ (.) (.*)$/gm)
    return [...lines].filter((line) => line[1] === mark).map((line) => line[2])
  }

  /** The command either becomes a step of the log, or changes nothing. `fault` is `{ kind, count, thenCollects }`. */
  run(label, line = label, fault = undefined) {
    const [before, steps] = [this.latest ?? this.state(), this.steps()]
    const words = [...(Array.isArray(line) ? line : line.split(' ')), '--debug']
    const { code, stderr } = command(this.root, words, fault && faultAt(fault.count, fault.kind))
    expect(stderr).not.toContain('This is a bug')
    if (fault?.thenCollects) collectGarbage(this.root)
    if (code === null) expect(command(this.root, 'qseries').code).toBe(0)
    this.latest = this.state()
    if (this.steps() > steps) this.history.push({ before, isStep: true })
    else expect({ line, ...this.latest }).toEqual({ line, ...before })
    if (code === 0 || (code === 1 && label === 'qpush --merge')) this.succeeded.add(label)
    if (fault && code !== 0 && code !== 1) this.succeeded.add(fault.kind)
    return code
  }

  byHand(work) {
    this.history.push({ before: this.latest ?? this.state(), isStep: false })
    this.latest = undefined
    work(this.root)
  }

  /** Makes a change with a line that no other has, and gives that line. */
  edit(change) {
    const line = `work ${++this.count}`
    this.byHand((root) => {
      write(root, editOf(treeOf(root), change))
      git(write(root, { [`work${this.count}`]: `${line}\n` }), 'add', '-A', '--', ':!patches')
    })
    return line
  }

  save(label, line, change, fault) {
    const work = this.edit(change)
    if (this.run(label, line, fault) === 0) this.saved.add(work)
  }

  import(diff = create(`made${++this.count}`), fault = undefined) {
    const name = `i${++this.count}.patch`
    this.run('qimport', ['qimport', join(folder({ [name]: diff }), name)], fault)
    return name
  }

  ensureApplied() {
    if (this.patches('A').length === 0) this.run('qnew', `qnew e${++this.count}.patch`)
  }

  /** Takes everything back, the last first: steps with "git qundo", and the rest by hand. Gives all that it saw. */
  unwind() {
    const { root } = this
    let seen = ''
    for (const { before, isStep } of this.history.toReversed()) {
      seen += JSON.stringify(treeOf(join(root, 'patches')))
      if (isStep) expect(command(root, 'qundo')).toMatchObject({ code: 0, stderr: '' })
      else {
        const present = Object.keys(treeOf(root, ['.git'])).map((name) => [name, null])
        git(write(write(root, Object.fromEntries(present)), before.files), 'add', '-A')
        if (headOf(root) !== before.head) git(root, 'update-ref', 'HEAD', before.head)
        write(root, { '.git/index': null })
        tool(root, 'git', ['update-index', '--index-info'], `${before.index}\n`)
      }
      expect(this.state()).toEqual(before)
    }
    return seen
  }
}

/** Each gets the trial, a change to make, and perhaps a fault for its last command. */
const MOVES = {
  qnew: (trial, change, fault) => trial.save('qnew', `qnew n${++trial.count}.patch`, change, fault),
  qrefresh(trial, change, fault) {
    trial.ensureApplied()
    trial.save('qrefresh', 'qrefresh', change, fault)
  },
  qimport: (trial, _, fault) => trial.import(undefined, fault),
  qpush: (trial, _, fault) => trial.run('qpush', `qpush ${trial.import()}`, fault),
  'qpush --move'(trial, _, fault) {
    const [name] = [trial.import(), trial.import()]
    trial.run('qpush --move', `qpush --move ${name}`, fault)
  },
  'qpush --merge'(trial, change, fault) {
    const name = trial.import(edit(9, 'mine', { path: 'f.txt', from: 'other' }))
    trial.run('qpush --merge', `qpush --merge ${name}`, fault)
    if (trial.stored('merge.json')) trial.byHand((root) => write(root, { 'f.txt': FILE }))
    trial.run('qpush --abort')
    trial.run('qdelete', `qdelete ${name}`)
  },
  qpop(trial, _, fault) {
    trial.ensureApplied()
    trial.run('qpop', 'qpop', fault)
  },
  'qpop --force': (trial, _, fault) => trial.run('qpop --force', 'qpop -a --force', fault),
  qdelete(trial, _, fault) {
    const name = trial.patches('U').at(-1) ?? trial.import()
    trial.run('qdelete', `qdelete ${name}`, fault)
  },
  qfold(trial, _, fault) {
    trial.run('qnew', `qnew e${++trial.count}.patch`)
    trial.run('qfold', `qfold ${trial.import()}`, fault)
  },
  qrename(trial, _, fault) {
    trial.ensureApplied()
    trial.run('qrename', `qrename r${++trial.count}.patch`, fault)
  },
  qguard: (trial, _, fault) => trial.run('qguard', `qguard ${trial.import()} +x`, fault),
  qselect: (trial, _, fault) => trial.run('qselect', 'qselect --reapply x', fault),
  'qgate --fix'(trial, _, fault) {
    trial.import(create('kept', 'upstream has this'))
    trial.run('qgate --fix', 'qgate --fix drop --fail-on never', fault)
  },
  'qundo --redo'(trial) {
    trial.run('qselect', `qselect g${++trial.count}`)
    const before = trial.state()
    for (const line of ['qundo', 'qundo --redo']) expect(command(trial.root, line).code).toBe(0)
    expect(trial.state()).toEqual(before)
    trial.succeeded.add('qundo --redo')
  },
  'git commit': (trial) => trial.byHand((root) => commit(root, { 'patches/note': String(++trial.count) })),
  /** This takes the series and tracked patches back, so that a commit may be the only copy of its change. */
  'git reset'(trial) {
    trial.byHand((root) => git(root, 'reset', '-q', '--hard'))
    if (trial.run('qpop', 'qpop -a') !== 0) trial.run('qpop --force', 'qpop -a --force')
  },
  'git switch': (trial) => git(trial.root, 'switch', '-qc', `branch${++trial.count}`),
  'git gc': (trial) => collectGarbage(trial.root),
}
const FAULTS = ['kill', 'full disk']
const fault = fc.record({ count: fc.integer({ min: 1, max: 6 }), thenCollects: fc.boolean() })

testPosix(
  'among plain git, kills and failed writes, no saved change is lost, and undoing every step gives back the start',
  async () => {
    const names = Object.keys(MOVES)
    const order = fc.shuffledSubarray(names, { minLength: names.length })
    const details = listOf(
      fc.tuple(change, fc.option(fault, { freq: 2, nil: undefined })),
      names.length,
      names.length,
    )
    const succeeded = new Set()
    await forAll(1, [fc.noShrink(order), fc.noShrink(fc.noBias(details))], (moves, ofMoves) => {
      const trial = new Trial(succeeded)
      const start = trial.state()
      let faults = 0
      moves.forEach((name, at) => {
        const [change, fault] = ofMoves[at]
        if (fault && name.startsWith('q')) {
          MOVES[name](trial, change, { ...fault, kind: FAULTS[faults++ % 2] })
        }
        if (!succeeded.has(name) || !fault) MOVES[name](trial, change)
      })
      collectGarbage(trial.root)
      const seen = trial.unwind()
      expect([...trial.saved].filter((line) => !seen.includes(`+${line}\\n`))).toEqual([])
      expect(trial.state()).toEqual(start)
      expect(command(trial.root, 'qundo').code).toBe(1)
    })
    const expected = [...names.filter((name) => name.startsWith('q')), 'qpush --abort', ...FAULTS]
    expect(expected.filter((name) => !succeeded.has(name))).toEqual([])
  },
  300_000,
)
