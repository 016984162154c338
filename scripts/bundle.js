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

rmSync('build', { recursive: true, force: true })
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' })

const files = new Map()
for (const [name, entry] of Object.entries(ENTRIES)) {
  const options = { cache: false, quiet: true, sourceMap: true, sourceMapRegister: false }
  const { code, map, assets } = await ncc(resolve('build', entry), options)
  const maps = [map]
  for (const [asset, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    if (asset.endsWith('.map')) maps.push(source)
    else files.set(`${name}/${asset}`, String(source).replace(/\/\/# sourceMappingURL=\S+\s*$/, ''))
  }
  files.set(`${name}/licenses.txt`, licencesOf(maps.flatMap((text) => JSON.parse(text).sources)))
}
for (const [path, text] of declarations('engine.d.ts')) files.set(`types/${path}`, text)

rmSync('dist', { recursive: true, force: true })
for (const [path, content] of files) write(join('dist', path), content)
rmSync('build', { recursive: true })
