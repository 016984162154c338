// Builds dist/. The result depends only on src/ and the lock file, so CI can rebuild and compare it.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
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

rmSync('build', { recursive: true, force: true })
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' })

const files = new Map()
for (const [name, entry] of Object.entries(ENTRIES)) {
  const { code, assets } = await ncc(resolve('build', entry), {
    cache: false,
    quiet: true,
    license: 'licenses.txt',
  })
  files.set(`${name}/index.js`, code)
  for (const [asset, { source }] of Object.entries(assets)) files.set(`${name}/${asset}`, source)
}
for (const [path, text] of declarations('engine.d.ts')) files.set(`types/${path}`, text)

rmSync('dist', { recursive: true, force: true })
for (const [path, content] of files) write(join('dist', path), content)
rmSync('build', { recursive: true })
