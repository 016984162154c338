// Random queues on a random next release. Every line knows which patch adds and removes it, so the truth is known.
import fc from 'fast-check'
import { gateInMemory } from '../support/memory.js'
import { forAll, listOf } from '../support/random.js'
import { queue } from '../support/samples.js'

const COMMON = ['', '}', 'return 0;', 'unlock(queue);']
const text = fc.oneof(fc.constantFrom(...COMMON), fc.constant(undefined), fc.constant(undefined))
const edits = fc.record({ at: fc.nat(60), removes: fc.nat(2), adds: listOf(text, 0, 3), reverts: fc.nat(5) })
const patches = listOf(
  fc.record({ edits: listOf(edits, 1, 2), isTaken: fc.constantFrom(true, true, false) }),
  1,
  6,
)

/** All the lines that any version has, in order. */
class History {
  count = 0

  constructor(texts) {
    // The second half repeats the first, so that most places have a twin.
    const half = texts.map((text) => this.line(text))
    this.lines = [...half, this.line(), ...half.map(({ text }, at) => this.line(at % 9 ? text : undefined))]
  }

  line(text, addedBy) {
    return { text: text ?? `statement(${this.count++});`, addedBy, removedBy: [] }
  }

  linesWith(names) {
    const isIn = (name) => names.includes(name)
    return this.lines.filter(({ addedBy, removedBy }) => (!addedBy || isIn(addedBy)) && !removedBy.some(isIn))
  }

  textWith(names) {
    return this.linesWith(names)
      .map(({ text }) => `${text}\n`)
      .join('')
  }

  /** Gives the diff, and the patches whose lines it removes. */
  edit(name, earlier, { at, removes, adds, reverts }) {
    const now = this.linesWith([...earlier, name])
    const undone = reverts === 0 ? now.findLastIndex(({ addedBy }) => addedBy && addedBy !== name) : -1
    const start = undone < 0 ? at % now.length : undone
    const removed = now.slice(start, start + (undone < 0 ? removes : 1))
    const restored =
      undone < 0 ? undefined : this.lines.filter(({ removedBy }) => removedBy.includes(now[undone].addedBy))
    const texts = restored?.map(({ text }) => text) ?? (removed.length + adds.length > 0 ? adds : [undefined])
    const added = texts.map((text) => this.line(text, name))
    for (const line of removed) line.removedBy.push(name)
    this.lines.splice(this.lines.indexOf(now[start]), 0, ...added)
    const [lead, trail] = [
      now.slice(Math.max(0, start - 3), start),
      now.slice(start + removed.length).slice(0, 3),
    ]
    const marked = (mark, lines) => lines.map(({ text }) => `${mark}${text}\n`).join('')
    const range = (lines) => `${start - lead.length + 1},${lead.length + lines.length + trail.length}`
    const body = marked(' ', lead) + marked('-', removed) + marked('+', added) + marked(' ', trail)
    return {
      diff: `--- a/f.txt\n+++ b/f.txt\n@@ -${range(removed)} +${range(added)} @@\n${body}`,
      needs: removed.map(({ addedBy }) => addedBy),
    }
  }
}

function release(base, own, theirs) {
  const history = new History(base)
  const [files, taken] = [{}, []]
  for (const [at, { edits, isTaken }] of own.entries()) {
    const name = `p${at}.patch`
    const made = edits.map((edit) => history.edit(name, Object.keys(files), edit))
    files[name] = made.map(({ diff }) => diff).join('')
    if (
      isTaken &&
      made.flatMap(({ needs }) => needs).every((other) => !other || other === name || taken.includes(other))
    ) {
      taken.push(name)
    }
  }
  for (const edit of theirs) history.edit('upstream', taken, { ...edit, reverts: 1 })
  const upstream = [...taken, 'upstream']
  const gate = (names) =>
    gateInMemory(
      queue(names.map((name) => `${name}\n`).join(''), files, { 'f.txt': history.textWith(upstream) }),
      { verify: 'selection' },
    )
  return {
    names: Object.keys(files),
    taken,
    gate,
    wanted: (names) => history.textWith([...upstream, ...names]),
  }
}

const releases = [listOf(text, 12, 25), patches, listOf(edits, 0, 3)]

test('dropping the merged patches loses nothing', async () => {
  let dropped = 0
  await forAll(400, releases, async (...parts) => {
    const { names, gate, wanted } = release(...parts)
    const kept = (await gate(names)).fates.filter(({ fate }) => fate !== 'merged').map(({ name }) => name)
    dropped += names.length - kept.length
    expect(wanted(kept)).toBe(wanted(names))
  })
  expect(dropped).toBeGreaterThan(20)
})

test('leaving out or moving the patch that is blamed fixes the hunk', async () => {
  const advised = new Set()
  await forAll(300, [...releases, fc.nat(5), fc.nat(5)], async (base, own, theirs, from, to) => {
    const { names, gate } = release(base, own, theirs)
    const shuffled = names
      .toSpliced(from % names.length, 1)
      .toSpliced(to % names.length, 0, names[from % names.length])
    const { findings, fates } = await gate(shuffled)
    const left = shuffled.filter((_, at) => fates[at].fate !== 'merged')
    for (const { rule, patch, line, because, advice } of findings) {
      if (rule !== 'does-not-apply' || !because) continue
      const moves = advice.startsWith('Move ')
      const others = left.filter((name) => !because.includes(name))
      const after = await gate(moves ? others.toSpliced(others.indexOf(patch), 0, ...because) : others)
      const stillFails = (finding) =>
        finding.patch === patch &&
        finding.rule === rule &&
        [finding, ...(finding.related ?? [])].some((place) => place.line === line)
      expect(after.findings.filter(stillFails)).toEqual([])
      advised.add(moves)
    }
  })
  expect(advised).toEqual(new Set([true, false]))
})
