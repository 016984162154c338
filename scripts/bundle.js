// Builds dist/. The result depends only on src/ and the lock file, so CI can rebuild and compare it.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join, posix, relative, sep } from 'node:path'
import { BUNDLES, compileBundle, writeFiles } from './compile.js'

const DECLARATIONS = 'build/types'

/** The declaration file at `path` and all those that it refers to, by their paths. */
function declarationsFrom(path, found = new Map()) {
  if (found.has(path)) return found
  const text = readFileSync(join(DECLARATIONS, path), 'utf8')
  found.set(path, text)
  for (const [, target] of text.matchAll(/(?:from |import\()['"](\.[^'"]*)\.js['"]/g)) {
    declarationsFrom(posix.join(posix.dirname(path), `${target}.d.ts`), found)
  }
  return found
}

/** The licence of each package that one of the bundled files belongs to. */
function licencesOf(bundledFiles) {
  const folders = bundledFiles.flatMap(
    (path) => /node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(path.replaceAll(sep, '/'))?.[0] ?? [],
  )
  const entries = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const file = readdirSync(folder).find((each) => /^licen[sc]e/i.test(each))
    if (!file) throw new Error(`${name} has no licence file.`)
    const text = readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim()
    return `${name} ${version} (${license})\n\n${text}\n`
  })
  return entries.join('\n\n')
}

// Everything is built before dist/ is touched, so that a failed build leaves it as it was.
const files = new Map()

rmSync(DECLARATIONS, { recursive: true, force: true })
const tsc = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--outDir', DECLARATIONS]
execFileSync(process.execPath, tsc, { stdio: 'inherit' })
for (const [path, text] of declarationsFrom('engine.d.ts')) files.set(`types/${path}`, text)

for (const name of Object.keys(BUNDLES)) {
  const bundle = await compileBundle(name)
  for (const [path, content] of bundle.files) files.set(path, content)
  files.set(`${name}/licenses.txt`, licencesOf(bundle.inputs.map((path) => relative('.', path))))
}

rmSync('dist', { recursive: true, force: true })
writeFiles('dist', files)
