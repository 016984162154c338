// Runs every line of docs/tutorial.md, and compares what it prints with what the page shows.
import { readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { ENV, folder, git, PROJECT, read, runProgram, testPosix } from '../support/folders.js'
import { command } from '../support/run.js'

const TUTORIAL = read(PROJECT, 'docs/tutorial.md')

testPosix('the tutorial runs as it is written', () => {
  const scripts = readdirSync(join(PROJECT, 'bin')).map((file) => [
    file.replace('.js', ''),
    { executable: `#!/bin/sh\nexec node '${join(PROJECT, 'bin', file)}' "$@"\n` },
  ])
  const HOME = folder({
    '.gitconfig': '[user]\nname = test\nemail = test@example.invalid\n[maintenance]\nauto = false\n',
  })
  const env = { ...ENV, HOME, PATH: folder(Object.fromEntries(scripts)) + delimiter + ENV.PATH }
  const root = folder({ 'server.conf': /```ini\n([^]*?)```/.exec(TUTORIAL)[1] })

  // The first use of each of qgate's commands goes through the shell, git and the bundle. Later ones spare Node's start.
  const used = new Set()
  const runLine = (line) => {
    const [, name, rest] = /^(?:git )?(q[a-z]+)\b([\w .,+"-]*)$/.exec(line) ?? []
    if (name && used.has(name)) {
      const words = [...rest.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word)
      const { code, stdout, stderr } = command(root, [name, ...words], { HOME })
      return { status: code, stdout: stdout + stderr }
    }
    used.add(name)
    return runProgram('sh', ['-c', `exec 2>&1; ${line}`], { cwd: root, env, encoding: 'utf8' })
  }

  for (const [, line, shown] of TUTORIAL.matchAll(/^\$ (.*)\n([^]*?)(?=^\$ |^```)/gm)) {
    const { status, stdout } = runLine(line)
    const pieces = shown.split(/\.\.\.\n/).map((piece) => piece.replace(/[^\w\s]/g, '\\$&'))
    expect({ line, status, stdout }).toEqual({
      line,
      status: /^(fail:|conflict in)/m.test(shown) ? 1 : 0,
      stdout: expect.stringMatching(new RegExp(`^${pieces.join('[^]*')}$`)),
    })
  }
  expect(git(root, 'status', '--porcelain')).toBe('')
  expect(git(root, 'rev-list', '--count', 'HEAD')).toBe('9')
})
