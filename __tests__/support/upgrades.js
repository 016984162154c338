// Generates upgrades of repetitive code. Every line has an id that upstream's edits keep, so a test knows where each
// hunk belongs in the new source.
import fc from 'fast-check'
import { previousOf } from '../../src/proof/follow/previous.js'
import { QueueGuards } from '../../src/queue/queue-guards.js'
import { openInMemory } from './memory.js'
import { listOf } from './random.js'

/** Opens `files` with `previousFiles` as the source that the queue last applied to. */
export async function openUpgrade(previousFiles, files, given = {}) {
  const opened = await openInMemory(files, { verify: 'all', ...given })
  const { source } = await openInMemory({ ...previousFiles, 'patches/series': '' })
  const { space } = new QueueGuards(opened.queue.series, opened.queue.config)
  const previous = previousOf({ source }, { queue: opened.queue, space, fuzz: opened.settings.fuzz })
  return { ...opened, previous, configPath: 'patches/qgate.yml', whyReadOnly: () => undefined }
}

const BODY = [
  '{',
  '\tint ret;',
  '',
  '\tlock(d);',
  'CALL',
  '\tif (ret)',
  '\t\tgoto out;',
  '',
  '\tret = commit(d);',
]
const END = ['out:', '\tunlock(d);', '\treturn ret;', '}', '']

/** Functions differ only in their names, and some in one call. */
function functionOf(name, hasOwnCall) {
  const call = hasOwnCall ? `\tret = prepare_${name}(d);` : '\tret = prepare(d);'
  return [`static int ${name}(struct dev *d)`, ...BODY, ...END].map((text, at) => ({
    id: `${name}:${at}`,
    owner: name,
    text: `${text === 'CALL' ? call : text}\n`,
  }))
}

export const textOf = (lines) => lines.map(({ text }) => text).join('')

const patch = fc.record({
  at: fc.nat(1000),
  removed: fc.constantFrom(0, 0, 1, 1, 2),
  added: fc.constantFrom(0, 1, 1, 2),
  guard: fc.constantFrom('', '', ' #+x'),
})
const upstreamStep = fc.record({
  kind: fc.constantFrom(
    'edit',
    'edit',
    'edit',
    'insert',
    'insert',
    'delete',
    'twin',
    'remove',
    'move',
    'take',
  ),
  patch: fc.nat(5),
  distance: fc.integer({ min: -4, max: 4 }),
  at: fc.nat(1000),
})

/**
 * Each of `edits` is one patch: the ids of the lines that it removes and of its two neighbours, and the lines that it
 * adds. `lines` are those of the new file, at `path`.
 */
export const upgrades = fc
  .record({
    ownCalls: listOf(fc.boolean(), 3, 6),
    patches: listOf(patch, 1, 3),
    steps: listOf(upstreamStep, 1, 5),
    path: fc.constantFrom('dev.c', 'dev.c', 'dev.c', 'lib/dev.c', 'device.c'),
  })
  .map(({ ownCalls, patches, steps, path }) => {
    const old = ownCalls.flatMap((hasOwnCall, at) => functionOf(`op${at}`, hasOwnCall))
    const files = { 'patches/series': '' }
    const edits = []
    let patched = old
    for (const [index, { at, removed, added, guard }] of patches.entries()) {
      const start = 4 + (at % (old.length - 10))
      // The edits keep apart, but one may be in the context of a later one.
      if (edits.some((edit) => Math.abs(edit.start - start) < (edit.guard ? 7 : 4))) continue
      const name = `p${index}.patch`
      const fresh = Array.from({ length: removed + added > 0 ? added : 1 }, (_, line) => ({
        id: `${name}:${line}`,
        text: `\tours_${index}_${line}(d);\n`,
      }))
      const first = patched.indexOf(old[start])
      const marked = (mark, lines) => lines.map(({ text }) => mark + text).join('')
      const lead = patched.slice(Math.max(0, first - 3), first)
      const trail = patched.slice(first + removed, first + removed + 3)
      const range = (count) => `${first - lead.length + 1},${lead.length + count + trail.length}`
      files[`patches/${name}`] =
        `--- a/dev.c\n+++ b/dev.c\n@@ -${range(removed)} +${range(fresh.length)} @@\n` +
        marked(' ', lead) +
        marked('-', old.slice(start, start + removed)) +
        marked('+', fresh) +
        marked(' ', trail)
      files['patches/series'] += `${name}${guard}\n`
      if (!guard) patched = patched.toSpliced(first, removed, ...fresh)
      const ids = old.slice(start - 1, start + removed + 1).map(({ id }) => id)
      edits.push({ name, start, guard, fresh, above: ids[0], removed: ids.slice(1, -1), below: ids.at(-1) })
    }

    // A function that is removed, and a twin in its place, would be the same text as a function that was renamed.
    const twinsDiffer = steps.some(({ kind }) => kind === 'remove')
    let lines = old
    for (const [index, step] of steps.entries()) {
      const edit = edits[step.patch % edits.length]
      lines = afterStep(lines, { ...step, twinsDiffer }, edit, `theirs${index}`)
    }
    const upgrade = { edits, lines, path, previousFiles: { 'dev.c': textOf(old) } }
    const describe = () =>
      JSON.stringify({ ownCalls, steps, path, files, lines: lines.map(({ id }) => id).join(' ') })
    return { ...upgrade, files: { ...files, [path]: textOf(lines) }, [fc.toStringMethod]: describe }
  })

/** Makes one of upstream's changes, near the lines that `edit` changes. */
function afterStep(lines, { kind, distance, at, twinsDiffer }, edit, name) {
  const gap = lines.findIndex(({ id }) => id === edit.above) + 1
  const near = Math.max(0, Math.min(lines.length - 1, gap + distance))
  const { owner, text } = lines[near]
  const starts = (all) => [...all.keys()].filter((line) => all[line].text.startsWith('static'))
  const putAmong = (all, more) => all.toSpliced(starts(all)[at % starts(all).length] ?? 0, 0, ...more)
  const others = lines.filter((line) => line.owner !== owner)
  const isInBody = text.startsWith('\t')
  if (kind === 'edit') {
    return lines.with(near, { ...lines[near], text: text.replace('\n', ` /* ${name} */\n`) })
  }
  if (kind === 'insert' && isInBody) {
    return lines.toSpliced(near, 0, { id: name, owner, text: `\t${name}(d);\n` })
  }
  if (kind === 'delete' && isInBody) return lines.toSpliced(near, 1)
  if (kind === 'twin') return putAmong(lines, functionOf(name, twinsDiffer))
  if (kind === 'remove' && others.length > 0) return others
  if (kind === 'move') {
    return putAmong(
      others,
      lines.filter((line) => line.owner === owner),
    )
  }
  const isIntact = [edit.above, ...edit.removed, edit.below].every(
    (id, line) => lines[gap - 1 + line]?.id === id,
  )
  if (kind !== 'take' || !isIntact) return lines
  edit.isTaken = true
  const fresh = edit.fresh.map((line) => ({ ...line, owner: lines[gap - 1].owner }))
  return lines.toSpliced(gap, edit.removed.length, ...fresh)
}
