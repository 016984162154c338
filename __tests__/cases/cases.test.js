// Runs each NAME.case under this folder, and compares what it prints with NAME.expected beside it.
//
// A case starts with a description and one or more commands, each on a line that starts with "$ ". They are qgate,
// git's q commands, or "cat FILE". Each file of the workspace follows under a line "-- PATH --".
// UPDATE_CASES=1 writes the expected files; read their diff before you commit it.
import { readdirSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { folder, PROJECT, read, repository } from '../support/folders.js'
import { command } from '../support/run.js'

const CASES = join(PROJECT, '__tests__/cases')
const names = readdirSync(CASES, { recursive: true })
  .filter((path) => path.endsWith('.case'))
  .map((path) => path.slice(0, -'.case'.length).replaceAll(sep, '/'))

function parseCase(text) {
  const [head, ...sections] = text.split(/^-- (.+) --\n/m)
  const files = {}
  for (let at = 0; at < sections.length; at += 2) files[sections[at]] = sections[at + 1]
  return { lines: [...head.matchAll(/^\$ (.+)$/gm)].map(([, line]) => line), files }
}

function outputOf(root, line) {
  const words = [...line.replace(/^git /, '').matchAll(/'([^']*)'|\S+/g)].map(
    ([word, quoted]) => quoted ?? word,
  )
  if (words[0] === 'cat') return read(root, words[1])
  const { code, stdout, stderr } = command(root, words)
  return `${stdout}${stderr}[exit ${code}]\n`
}

test.each(names)('%s', (name) => {
  const { lines, files } = parseCase(read(CASES, `${name}.case`))
  expect(lines).not.toHaveLength(0)
  const root = lines.some((line) => line.startsWith('git ')) ? repository(files) : folder(files)
  const transcript = lines.map((line) => `$ ${line}\n${outputOf(root, line)}`).join('\n')
  if (process.env.UPDATE_CASES) writeFileSync(join(CASES, `${name}.expected`), transcript)
  expect(transcript).toBe(read(CASES, `${name}.expected`))
})
