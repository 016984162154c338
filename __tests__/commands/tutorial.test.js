import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { ENV, folder, git, PROJECT, read, testPosix } from '../support/folders.js'

const TUTORIAL = read(PROJECT, 'docs/tutorial.md')

testPosix('the tutorial runs as it is written', () => {
  const scripts = readdirSync(join(PROJECT, 'bin')).map((file) => [
    file.replace('.js', ''),
    { executable: `#!/bin/sh\nexec node '${join(PROJECT, 'bin', file)}' "$@"\n` },
  ])
  const env = {
    ...ENV,
    PATH: folder(Object.fromEntries(scripts)) + delimiter + ENV.PATH,
    HOME: folder({ '.gitconfig': '[user]\nname = test\nemail = test@example.invalid\n' }),
  }
  const root = folder({ 'server.conf': /```ini\n([^]*?)```/.exec(TUTORIAL)[1] })
  for (const [, line, shown] of TUTORIAL.matchAll(/^\$ (.*)\n([^]*?)(?=^\$ |^```)/gm)) {
    const { status, stdout } = spawnSync('sh', ['-c', `exec 2>&1; ${line}`], {
      cwd: root,
      env,
      encoding: 'utf8',
    })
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
