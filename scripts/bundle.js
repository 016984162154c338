// Builds dist/. The result depends only on src/ and the lock file, so CI can rebuild and compare it.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix, resolve } from 'node:path'
import ncc from '@vercel/ncc'

const ENTRIES = { action: 'action/index.js', cli: 'cli/index.js', engine: 'engine.js' }

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}

/** A declaration file and those that it refers to, by path under build/. */
function declarations(path, found = new Map()) {
  if (found.has(path)) return found
  const text = readFileSync(join('build', path), 'utf8')
  found.set(path, text)
  for (const [, target] of text.matchAll(/from '(\.[^']*)\.js'/g)) {
    declarations(posix.join(posix.dirname(path), `${target}.d.ts`), found)
  }
  return found
}

/** ncc's own list misses some packages, so this one is made from the files that went into the bundle. */
function licencesOf(sources) {
  const folders = sources.flatMap(
    (source) => /node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(source)?.[0] ?? [],
  )
  const entries = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const file = readdirSync(folder).find((each) => /^licen[sc]e/i.test(each))
    if (!file) throw new Error(`${name} has no licence file.`)
    return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim()}\n`
  })
  return entries.join('\n\n')
}

/** Node keeps a file with any other character in it as two bytes for each, and reads it more slowly. */
function asAscii(code) {
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

const GETTERS =
  /^(?:\/\* harmony export \*\/ )?__\w+_require__\.d\(__webpack_exports__, \{\n(.*?)\}\);\n(.*?)(?=^\/\*\*\*\/ \}\))/gms
const GETTER = /(\S+): \(\) => \(\/\* \w+ \*\/ ([^)]+)\)/g

/**
 * ncc makes each export a getter, which slows the start and every call from one module into another. They can be
 * plain values at the module's end, as long as none is assigned later.
 */
function withPlainExports(code) {
  return code.replace(GETTERS, (_, getters, rest) => {
    const found = [...getters.matchAll(GETTER)]
    if (found.length !== getters.split('=>').length - 1) {
      throw new Error(`ncc writes an export in a new way. Update scripts/bundle.js for:\n${getters}`)
    }
    return rest + found.map(([, name, value]) => `__webpack_exports__.${name} = ${value};\n`).join('')
  })
}

function refuseChangingExports(sources) {
  const assigned = sources.find((source) => /^export (let|var) /m.test(source ?? ''))
  if (assigned) throw new Error(`An export may change after its module has run:\n${assigned.slice(0, 200)}`)
}

rmSync('build', { recursive: true, force: true })
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' })
for (const name of readdirSync('build', { recursive: true }).filter((each) => each.endsWith('.js'))) {
  writeFileSync(join('build', name), asAscii(readFileSync(join('build', name), 'utf8')))
}

const files = new Map()
for (const [name, entry] of Object.entries(ENTRIES)) {
  // Nothing imports the action, and Node loads CommonJS sooner.
  const esm = name !== 'action'
  const options = { esm, cache: false, quiet: true, sourceMap: true, sourceMapRegister: false }
  const { code, map, assets } = await ncc(resolve('build', entry), options)
  const isMap = (asset) => asset.endsWith('.map')
  const maps = [
    map,
    ...Object.keys(assets)
      .filter(isMap)
      .map((asset) => assets[asset].source),
  ].map((text) => JSON.parse(text))
  refuseChangingExports(maps.flatMap(({ sourcesContent }) => sourcesContent))
  for (const [asset, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    if (!isMap(asset)) {
      files.set(
        `${name}/${asset}`,
        withPlainExports(String(source)).replace(/\/\/# sourceMappingURL=\S+\s*$/, ''),
      )
    }
  }
  files.set(`${name}/package.json`, `${JSON.stringify({ type: esm ? 'module' : 'commonjs' }, null, 2)}\n`)
  files.set(`${name}/licenses.txt`, licencesOf(maps.flatMap(({ sources }) => sources)))
}
for (const [path, text] of declarations('engine.d.ts')) files.set(`types/${path}`, text)

rmSync('dist', { recursive: true, force: true })
for (const [path, content] of files) write(join('dist', path), content)
rmSync('build', { recursive: true })
