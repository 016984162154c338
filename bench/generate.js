import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const PLACES = 24
const SPACING = 10
const GUARDS_OF_A_FILE = 4

function randomFrom(seed) {
  let state = seed
  return (below) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * below)
}

const sourceLine = (file, number) => `static long field_${file}_${number};\n`

/** Places are too far apart to share context, so the patches go on in any combination. */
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
