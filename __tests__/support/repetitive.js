// Generates repetitive code, a patch to it and upstream's next release. The generator knows whether that release
// has the patch's change, so a test can check what qgate says.
import fc from 'fast-check'
import { listOf } from './random.js'

const STATEMENTS = [
  'lock(dev);',
  'unlock(dev);',
  'ret = prepare(dev, flags);',
  'if (ret)',
  '\tgoto out;',
  'if (dev->size > LIMIT)',
  '\treturn fail(dev, TOO_BIG);',
  'flush(dev);',
  'count++;',
  '',
]
const statement = fc.constantFrom(...STATEMENTS)

export const repetitiveCases = fc.record({
  /** Every function has this body, with the odd difference. */
  body: listOf(statement, 6, 12),
  differences: listOf(fc.tuple(fc.nat(3), fc.nat(11), statement), 0, 3),
  functions: fc.integer({ min: 2, max: 4 }),
  hasHeading: fc.boolean(),
  target: fc.nat(3),
  change: fc.record({
    at: fc.nat(11),
    removes: fc.nat(2),
    adds: listOf(statement, 0, 3),
    addsNewLine: fc.boolean(),
  }),
  /** What becomes of the change in each of the other functions. */
  twins: listOf(fc.constantFrom('lacks', 'lacks', 'had', 'gets'), 4, 4),
  isTaken: fc.constantFrom(true, false, false),
  /** Upstream's own edits to the patched function, at some distance from the change. */
  edits: listOf(
    fc.tuple(fc.constantFrom('reword', 'rewrite', 'insert', 'rename'), fc.integer({ min: -4, max: 5 })),
    0,
    2,
  ),
})

const textOf = (lines) => lines.map(({ text }) => `${text}\n`).join('')

/**
 * `previous` and `next` are the two releases of f.c. On the way, upstream first makes the change to other functions,
 * which gives `between`, and then perhaps takes the patch, which gives `taken`.
 */
export function buildRepetitive({
  body,
  differences,
  functions,
  hasHeading,
  change,
  twins,
  isTaken,
  edits,
  ...rest
}) {
  const target = rest.target % functions
  const at = 2 + (change.at % (body.length - change.removes + 1))
  const needsLine = change.addsNewLine || change.removes + change.adds.length === 0
  const added = [...change.adds, ...(needsLine ? ['check_state(dev);'] : [])].map((text) => ({
    text: text && `\t${text}`,
  }))
  const changed = (lines) => lines.toSpliced(at, change.removes, ...added)

  const bases = Array.from({ length: functions }, (_, index) => {
    const own = body.map(
      (text, line) => differences.find(([of, where]) => of === index && where === line)?.[2] ?? text,
    )
    const texts = [
      `static int handler_${index}(struct device *dev)`,
      '{',
      ...own.map((text) => text && `\t${text}`),
      '}',
      '',
    ]
    return texts.map((text) => ({ text }))
  })
  const release = (states, own) =>
    bases.flatMap((lines, index) =>
      index === target ? own : states.includes(twins[index]) ? changed(lines) : lines,
    )
  const previous = release(['had'], bases[target])

  const taken = isTaken ? changed(bases[target]) : bases[target]
  let own = taken
  for (const [count, [kind, distance]] of edits.entries()) {
    const line = Math.max(2, Math.min(own.length - 3, at + distance))
    const fresh = { text: `\tupstream_${count}();` }
    if (kind === 'insert') own = own.toSpliced(line, 0, fresh)
    else if (kind === 'rename') own = own.map(({ text }) => ({ text: text.replace(/\bdev\b/g, 'port') }))
    else own = own.with(line, kind === 'rewrite' ? fresh : { text: `${own[line].text} /* checked */` })
  }

  const start = previous.indexOf(bases[target][at])
  const lead = previous.slice(Math.max(0, start - 3), start)
  const removed = previous.slice(start, start + change.removes)
  const trail = previous.slice(start + change.removes).slice(0, 3)
  const marked = (mark, lines) => lines.map(({ text }) => `${mark}${text}\n`).join('')
  const range = (lines) => `${start - lead.length + 1},${lead.length + lines.length + trail.length}`
  const above = previous.slice(0, start - lead.length).findLast(({ text }) => /^\w/.test(text))
  const heading = hasHeading && above ? ` ${above.text}` : ''
  const hunk = marked(' ', lead) + marked('-', removed) + marked('+', added) + marked(' ', trail)
  return {
    patch: `--- a/f.c\n+++ b/f.c\n@@ -${range(removed)} +${range(added)} @@${heading}\n${hunk}`,
    previous: textOf(previous),
    between: textOf(release(['had', 'gets'], bases[target])),
    taken: textOf(release(['had', 'gets'], taken)),
    next: textOf(release(['had', 'gets'], own)),
    // A patch that puts back the lines that it removes changes nothing, so nothing of it can be missing.
    isMissing: !isTaken && textOf(removed) !== textOf(added),
  }
}
