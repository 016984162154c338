// Runs each NAME.case under this folder, and compares what it prints with NAME.expected beside it.
//
// A case starts with a description. Then come its commands, each on a line that starts with "$ ":
//
//   $ qgate --verify all     qgate, or one of git's q commands. Single quotes keep a word together.
//   $ action verify=all      The action, with these inputs. It prints its log.
//   $ cat FILE               Also "cp FROM TO" and "rm -r PATH", to change the workspace between two commands.
//
// Each file of the workspace follows, under a line "-- PATH --". If a command starts with "git", the files are first
// committed to a new repository.
//
// In NAME.expected, "!" marks a line of standard error. A command's exit status is followed by every file that the
// command changed, so a command with no such list changed none.
//
// "UPDATE_CASES=1 npm test -- cases" writes the expected files. Read their diff before you commit it.
import { readdirSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { RULES } from '../../src/settings/rules.js'
import { folder, PROJECT, read, repository, treeOf, write } from '../support/folders.js'
import { action, command } from '../support/run.js'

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

function runQgate(root, program, args) {
  if (program === 'action') {
    const inputs = Object.fromEntries(args.map((arg) => /^(.*?)=(.*)$/.exec(arg).slice(1)))
    const { code, log } = action(root, inputs)
    return { code, printed: log.replaceAll('\r\n', '\n') }
  }
  const { code, stdout, stderr } = command(root, [program, ...args])
  return { code, printed: stdout + stderr.replace(/^(?=.)/gm, '! ') }
}

function changesBetween(before, after) {
  return Object.keys({ ...before, ...after })
    .filter((path) => !isDeepStrictEqual(before[path], after[path]))
    .sort()
    .map((path) => `[${!(path in before) ? 'added' : !(path in after) ? 'removed' : 'changed'} ${path}]\n`)
}

function outputOf(root, line) {
  const words = line.replace(/^git /, '').match(/(?:'[^']*'|\S)+/g)
  const [program, ...args] = words.map((word) => word.replaceAll("'", ''))
  if (program === 'cat') return read(root, args[0])
  if (program === 'cp' || program === 'rm') {
    write(root, { [args.at(-1)]: program === 'cp' ? read(root, args[0]) : null })
    return ''
  }
  const before = treeOf(root, ['.git'])
  const { code, printed } = runQgate(root, program, args)
  return `${printed}[exit ${code}]\n${changesBetween(before, treeOf(root, ['.git'])).join('')}`
}

test.each(names)('%s', (name) => {
  const { lines, files } = parseCase(read(CASES, `${name}.case`))
  expect(lines).not.toHaveLength(0)
  const root = lines.some((line) => line.startsWith('git ')) ? repository(files) : folder(files)
  const transcript = lines.map((line) => `$ ${line}\n${outputOf(root, line)}`).join('\n')
  if (process.env.UPDATE_CASES) writeFileSync(join(CASES, `${name}.expected`), transcript)
  expect(transcript).toBe(read(CASES, `${name}.expected`))
})

test('every rule has a case', () => {
  const output = names.map((name) => read(CASES, `${name}.expected`)).join('')
  const hasCase = (rule) => output.includes(` [${rule}]\n`) || output.includes(`::error title=${rule},`)
  // This rule needs a history that has lost a commit or a file. upstream/upgrade.test.js and action/base.test.js make
  // one.
  expect(Object.keys(RULES).filter((rule) => !hasCase(rule))).toEqual(['previous-unavailable'])
})
