// Makes a repository with several commits, with two git processes however many there are.
import { folder, git, runProgram } from './folders.js'

function dataOf(content) {
  const bytes = Buffer.from(content)
  return [`data ${bytes.length}\n`, bytes, '\n']
}

function changeOf([name, file]) {
  if (file === null) return `D ${JSON.stringify(name)}\n`
  const isLink = typeof file.link === 'string'
  const mode = isLink ? '120000' : file.executable === undefined ? '100644' : '100755'
  return [
    `M ${mode} inline ${JSON.stringify(name)}\n`,
    ...dataOf(isLink ? file.link : (file.executable ?? file)),
  ]
}

/**
 * Each commit is `{ files, branch, parents, isWhole }`. `files` are changes in the form that `write` takes, or with
 * `isWhole` all the files. `parents` are indexes of earlier commits; by default the parent is the tip of `branch`, and
 * that is `main`. Gives the folder, in which nothing is checked out, and the ids of the commits.
 */
export function importHistory(commits) {
  const stream = commits.flatMap(({ files = {}, branch = 'main', parents = [], isWhole }, at) => [
    `commit refs/heads/${branch}\nmark :${at + 1}\ncommitter test <test@example.invalid> ${1.7e9 + at} +0000\n`,
    ...dataOf(`Change ${at}`),
    ...parents.map((parent, nth) => `${nth === 0 ? 'from' : 'merge'} :${parent + 1}\n`),
    isWhole ? 'deleteall\n' : '',
    ...Object.entries(files).flatMap(changeOf),
    `\nget-mark :${at + 1}\n`,
  ])
  const root = folder()
  git(root, 'init', '-q', '-b', 'main', '--template=')
  // Without the setting, git starts a second process to unpack the few objects.
  const { status, stdout, stderr } = runProgram(
    'git',
    ['-c', 'fastimport.unpackLimit=0', 'fast-import', '--quiet'],
    {
      cwd: root,
      input: Buffer.concat(stream.map((part) => Buffer.from(part))),
      encoding: 'utf8',
    },
  )
  if (status !== 0) throw new Error(`git fast-import failed: ${stderr}`)
  return { root, ids: stdout.trim().split('\n') }
}
