// An eslint rule that refuses circular imports. The published rules let a circle pass if it imports only types.
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import ts from 'typescript'

const known = new Map()

function fileOf(importer, specifier) {
  return resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'))
}

function importsOf(file) {
  if (!known.has(file)) {
    const { importedFiles } = ts.preProcessFile(existsSync(file) ? readFileSync(file, 'utf8') : '')
    const own = importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    known.set(
      file,
      own.map(({ fileName }) => fileOf(file, fileName)),
    )
  }
  return known.get(file)
}

function wayBetween(from, to, seen = new Set()) {
  if (from === to) return [to]
  if (seen.has(from)) return undefined
  seen.add(from)
  for (const next of importsOf(from)) {
    const way = wayBetween(next, to, seen)
    if (way) return [from, ...way]
  }
  return undefined
}

export const noImportCircle = {
  create({ filename, report }) {
    const check = ({ source }) => {
      const way = source?.value?.startsWith('.') && wayBetween(fileOf(filename, source.value), filename)
      if (way) {
        report({ node: source, message: `Import circle: ${way.map((file) => basename(file)).join(' → ')}` })
      }
    }
    return { ImportDeclaration: check, ImportExpression: check, ExportNamedDeclaration: check }
  },
}
