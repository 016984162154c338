// Small files under many guards, made to be hard: few different lines, overlapping context, hunks at the edges.
import fc from 'fast-check'
import { applyPatch } from '../../src/patch/apply/apply-patch.js'
import { isReject } from '../../src/patch/apply/apply-issue.js'
import { Tree } from '../../src/patch/apply/tree.js'
import { pushes, seriesOf } from './oracle.js'
import { listOf, subsets } from './random.js'

const line = fc.oneof(
  { weight: 2, arbitrary: fc.constantFrom('a\n', 'b\n', '\n') },
  { weight: 3, arbitrary: fc.nat(30).map((number) => `line ${number}\n`) },
)
const rarely = (usual, ...others) => fc.constantFrom(...Array(8 * others.length).fill(usual), ...others)
const hunk = fc.record({
  at: fc.nat(1000),
  removed: fc.constantFrom(0, 0, 1, 1, 2),
  added: listOf(line, 0, 3),
  misnumbered: rarely(0, -3, 4),
})

function writeHunk(old, { at, removed, added, misnumbered }, context) {
  const start = at % (old.length + 1)
  const [from, to] = [Math.max(0, start - context), Math.min(old.length, start + removed)]
  const mark = (sign, lines) =>
    lines.map((text) => sign + text + (text.endsWith('\n') ? '' : '\n\\ No newline at end of file\n'))
  const news = added.length + to - start > 0 ? added : ['filler\n']
  const [lead, trail] = [old.slice(from, start), old.slice(to, to + context)]
  const range = (count) => `${Math.max(count && 1, from + misnumbered + (count && 1))},${count}`
  const around = lead.length + trail.length
  const body = [mark(' ', lead), mark('-', old.slice(start, to)), mark('+', news), mark(' ', trail)]
    .flat()
    .join('')
  const text = `@@ -${range(around + to - start)} +${range(around + news.length)} @@\n${body}`
  return { start, text, result: old.toSpliced(start, to - start, ...news) }
}

function writePatch(old, { action, hunks, context, inOrder }) {
  const all = (sign) => old.map((text) => sign + text.replace(/\n?$/, '\n')).join('')
  if (action === 'create') {
    return { text: `--- /dev/null\n+++ b/f\n@@ -0,0 +1,${old.length} @@\n${all('+')}`, result: old }
  }
  if (action === 'delete') {
    return { text: `--- a/f\n+++ /dev/null\n@@ -1,${old.length} +0,0 @@\n${all('-')}`, result: old }
  }
  const written = hunks.map((each) => writeHunk(old, each, context))
  if (inOrder) written.sort((a, b) => a.start - b.start)
  return { text: `--- a/f\n+++ b/f\n${written.map(({ text }) => text).join('')}`, result: written[0].result }
}

/**
 * Generates the `files` of a workspace. Its `valid` selections, and whether a patch `isPushed` under one, are worked
 * out without the engine.
 */
export function denseQueues(mostGuards) {
  const sizes = fc.tuple(
    fc.integer({ min: 2, max: mostGuards }),
    fc.constantFrom('git-mq', 'mercurial', 'suse'),
  )
  return sizes.chain(([count, dialect]) => {
    const names = Array.from({ length: count }, (_, at) => `g${at}`)
    const signs = dialect === 'suse' ? ['+', '-', '+!', '-!'] : ['+', '+', '-']
    const guard = fc
      .tuple(fc.constantFrom(...signs), fc.constantFrom(...names))
      .map((parts) => parts.join(''))
    const group = fc.subarray(names, { minLength: 2, maxLength: Math.min(3, count) })
    const patch = fc.record({
      action: fc.constantFrom(...Array(30).fill('modify'), 'create', 'delete'),
      hunks: listOf(hunk, 1, 2),
      context: fc.constantFrom(3, 3, 2, 2, 1, 0),
      inOrder: rarely(true, false),
      buildsOnLast: rarely(false, true, true),
      guards: fc.option(listOf(guard, 0, 2), { freq: 2, nil: undefined }),
    })
    return fc
      .record({
        source: fc.oneof(listOf(line, 1, 12), listOf(line, 30, 90)),
        end: rarely([], ['open']),
        lineEnd: rarely('\n', '\r\n'),
        patches: listOf(patch, count, count + 2),
        fuzz: fc.constantFrom('0', '1', '2', '2', '3'),
        constraint: fc.tuple(rarely('none', 'exactly-one', 'at-most-one', 'requires', '+', '-'), group),
      })
      .map(({ source, end, lineEnd, patches, fuzz, constraint: [kind, [first, ...rest]] }) => {
        const base = [...source, ...end]
        const lists = patches.map(({ guards }, at) => guards ?? [`+${names[at % count]}`])
        const configs = {
          none: [{}, () => true],
          'exactly-one': [{ [kind]: [[first, ...rest]] }, (has, others) => has + others === 1],
          'at-most-one': [{ [kind]: [[first, ...rest]] }, (has, others) => has + others <= 1],
          requires: [{ requires: { [first]: rest } }, (has, others) => !has || others === rest.length],
          '+': [{ forbid: [`+${first} +${rest.join(' +')}`] }, (has, others) => !has || others < rest.length],
          '-': [{ forbid: [`+${first} -${rest.join(' -')}`] }, (has, others) => !has || others > 0],
        }
        const [config, isValid] = configs[kind]
        const files = {
          f: base.join('').replaceAll('\n', lineEnd),
          'patches/series': seriesOf(dialect, lists),
          'patches/qgate.yml': JSON.stringify({ dialect, fuzz, guards: names, ...config }),
        }
        let last = base
        for (const [at, each] of patches.entries()) {
          const { text, result } = writePatch(each.buildsOnLast && last.length > 0 ? last : base, each)
          files[`patches/p${at}.patch`] = text
          last = result
        }
        const valid = subsets(names).filter((selection) =>
          isValid(Number(selection.includes(first)), rest.filter((name) => selection.includes(name)).length),
        )
        return { files, valid, isPushed: (at, selection) => pushes(dialect, lists[at], selection) }
      })
  })
}

/** Like `denseQueues`, but the patches only disturb each other's context, so that most selections apply with fuzz. */
export function driftingQueues(mostGuards) {
  const patch = fc.record({
    gap: fc.constantFrom(2, 3, 3, 4, 7),
    removed: fc.constantFrom(0, 1, 1),
    added: listOf(line, 1, 2),
    context: fc.constantFrom(3, 3, 3, 2),
    sign: rarely('#+', '#-', '# '),
    order: fc.nat(),
  })
  const sizes = [listOf(patch, 2, mostGuards), fc.nat(3), fc.nat(4), fc.constantFrom(99, 99, 9, 13)]
  return fc.tuple(...sizes).map(([patches, top, bottom, period]) => {
    let at = top - patches[0].gap
    const hunks = patches.map((each) => ({ ...each, at: (at += each.gap), misnumbered: 0 }))
    const base = Array.from({ length: at + 1 + bottom }, (_, index) => `line ${index % period}\n`)
    hunks.sort((a, b) => a.order - b.order)
    const texts = hunks.map((each, index) => [
      `patches/p${index}.patch`,
      `--- a/f\n+++ b/f\n${writeHunk(base, each, each.context).text}`,
    ])
    const series = hunks.map(({ sign }, index) => `p${index}.patch ${sign}g${index}\n`).join('')
    const valid = subsets(hunks.flatMap(({ sign }, index) => (sign === '# ' ? [] : `g${index}`)))
    return { files: { f: base.join(''), 'patches/series': series, ...Object.fromEntries(texts) }, valid }
  })
}

/** Applies the queue under one selection, patch by patch. */
export function applyAlone({ queue, source, fuzz }, isPushed) {
  const tree = new Tree(source)
  const issues = queue.patches
    .filter(({ entry }) => isPushed(entry))
    .flatMap((patch) =>
      applyPatch(tree, patch.changes, patch.entry.fuzz ?? fuzz).map((issue) => ({ patch, issue })),
    )
  const rejected = new Set(issues.filter(({ issue }) => isReject(issue)).map(({ patch }) => patch))
  return { tree, issues, rejected }
}
