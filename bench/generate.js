import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const PLACES = 24
const SPACING = 10
const GUARDS_OF_A_FILE = 4

function randomFrom(seed) {
  let state = seed
  return (below) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * below)
}

const sourceLine = (file, number) => `static long field_${file}_${number};\n`

/** Places are too far apart to share context, so the patches apply in any combination. */
function diffAt(file, place, patch) {
  const first = place * SPACING
  const lines = Array.from({ length: 7 }, (_, offset) => sourceLine(file, first + offset))
  const body = lines.map((line, offset) =>
    offset === 3 ? `-${line}+static long from_patch_${patch};\n` : ` ${line}`,
  )
  return `--- a/src/unit${file}.c\n+++ b/src/unit${file}.c\n@@ -${first + 1},7 +${first + 1},7 @@\n${body.join('')}`
}

/**
 * Writes src/ and patches/ into `root`: a file of 240 lines for every four patches. Three patches in four are
 * unguarded and touch one to three files; the rest touch one, under one or two of that file's four guards.
 * Gives the guard names.
 */
export function generateQueue(root, { patches, guards, seed = 20261 }) {
  const random = randomFrom(seed)
  const names = Array.from({ length: guards }, (_, at) => `option${at}`)
  const some = (items, count) => {
    const chosen = new Set()
    while (chosen.size < count) chosen.add(items[random(items.length)])
    return [...chosen]
  }
  const files = Array.from({ length: Math.ceil(patches / 4) }, (_, id) => ({
    id,
    used: 0,
    guards: some(names, GUARDS_OF_A_FILE),
  }))
  for (const name of ['src', 'patches']) mkdirSync(join(root, name), { recursive: true })
  for (const { id } of files) {
    writeFileSync(
      join(root, `src/unit${id}.c`),
      Array.from({ length: PLACES * SPACING }, (_, at) => sourceLine(id, at)).join(''),
    )
  }

  let series = ''
  for (let patch = 0; patch < patches; patch++) {
    const guarded = random(4) === 0
    let touched
    do touched = some(files, guarded ? 1 : 1 + random(3))
    while (touched.some(({ used }) => used === PLACES))
    const marks = guarded
      ? some(touched[0].guards, 1 + random(2)).map((name) => ` #${random(3) ? '+' : '-'}${name}`)
      : []
    // Seven and the number of places share no factor, so this visits each place once, out of order.
    const diffs = touched.map((file) => diffAt(file.id, (file.id + 7 * file.used++) % PLACES, patch))
    writeFileSync(
      join(root, `patches/change-${patch}.patch`),
      `Subject: Change ${patch}\n\n${diffs.join('')}`,
    )
    series += `change-${patch}.patch${marks.join('')}\n`
  }
  writeFileSync(join(root, 'patches/series'), series)
  return names
}

function writeAll(root, files) {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
}

/** A diff that puts `added` in the place of line `at`. */
function replacing(path, lines, at, added) {
  const context = (from, to) => lines.slice(from, to).map((line) => ` ${line}`)
  const body = [
    ...context(at - 3, at),
    `-${lines[at]}`,
    ...added.map((line) => `+${line}`),
    ...context(at + 1, at + 4),
  ]
  return `--- a/${path}\n+++ b/${path}\n@@ -${at - 2},7 +${at - 2},${6 + added.length} @@\n${body.join('')}`
}

/** One file, and 200 patches that each have a guard of their own and move the lines of the later ones. */
export function generateDense(root) {
  const lines = Array.from({ length: 2000 }, (_, at) => sourceLine(0, at))
  const patches = Array.from({ length: 200 }, (_, patch) => [
    `patches/${patch}.patch`,
    replacing('unit.c', lines, 5 + SPACING * ((patch * 37) % 200), [
      `int first_${patch};\n`,
      `int second_${patch};\n`,
    ]),
  ])
  const series = patches.map((_, patch) => `${patch}.patch #+option${patch}\n`).join('')
  writeAll(root, [['unit.c', lines.join('')], ['patches/series', series], ...patches])
}

/**
 * One file, and a patch for every tenth line of it, after upstream has changed the file. With `conflicts`, upstream
 * rewrote the line that four patches in five replace. Otherwise it rewrote a line of each patch's context.
 */
export function generateOutdated(root, { patches, conflicts }) {
  const lines = Array.from({ length: SPACING * patches }, (_, at) => sourceLine(0, at))
  const upstream = [...lines]
  const files = Array.from({ length: patches }, (_, patch) => {
    const at = SPACING * patch + 5
    if (!conflicts) upstream[at - 3] = `int context_${patch};\n`
    else if (patch % 5 > 0) upstream[at] = `int theirs_${patch};\n`
    return [`patches/${patch}.patch`, replacing('unit.c', lines, at, [`int ours_${patch};\n`])]
  })
  const series = files.map((_, patch) => `${patch}.patch\n`).join('')
  writeAll(root, [['unit.c', upstream.join('')], ['patches/series', series], ...files])
}

/** 3,000 patches that build on each other, each to two of 20 files of 10,000 lines. */
export function generateHistory(root) {
  const random = randomFrom(7)
  const files = Array.from({ length: 20 }, (_, file) =>
    Array.from({ length: 10_000 }, (_, at) => sourceLine(file, at)),
  )
  writeAll(
    root,
    files.map((lines, file) => [`src/unit${file}.c`, lines.join('')]),
  )
  const patches = Array.from({ length: 3000 }, (_, patch) => {
    const diffs = [random(10), 10 + random(10)].map((file) => {
      const [at, added] = [3 + random(9990), [`int first_${patch};\n`, `int second_${patch};\n`]]
      const diff = replacing(`src/unit${file}.c`, files[file], at, added)
      files[file].splice(at, 1, ...added)
      return diff
    })
    return [`patches/${patch}.patch`, diffs.join('')]
  })
  writeAll(root, [...patches, ['patches/series', patches.map((_, patch) => `${patch}.patch\n`).join('')]])
}

/** 500 packages, each with one file of 240 lines and four patches to it, in its own queue or in a common one. */
export function generatePackages(root, isJoined) {
  const files = new Map()
  for (let at = 0; at < 500; at++) {
    const lines = Array.from({ length: PLACES * SPACING }, (_, line) => sourceLine(at, line))
    const home = `packages/p${at}/`
    files.set(`${home}unit.c`, lines.join(''))
    const [folder, path] = isJoined ? ['patches', `${home}unit.c`] : [`${home}patches`, 'unit.c']
    for (let patch = 0; patch < 4; patch++) {
      const name = `p${at}-${patch}.patch`
      files.set(`${folder}/${name}`, replacing(path, lines, 50 * patch + 13, ['changed\n']))
      files.set(`${folder}/series`, `${files.get(`${folder}/series`) ?? ''}${name}\n`)
    }
  }
  writeAll(root, files)
}
