import { copyFileSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { folder, git, read, repository } from '../support/folders.js'
import { action } from '../support/run.js'
import { edit, numbered } from '../support/samples.js'

test.each(['sha1', 'sha256'])(
  'a long push in a %s repository writes the pack index that git would',
  (format) => {
    const lines = Array.from({ length: 200 }, (_, at) => 5 + 10 * ((at * 37) % 200))
    const root = repository(
      {
        'src/f.txt': numbered(2100),
        'patches/series': lines.map((line) => `${line}.patch\n`).join(''),
        ...Object.fromEntries(
          lines.map((line) => [`patches/${line}.patch`, edit(line, `now ${line}`, { path: 'src/f.txt' })]),
        ),
      },
      `--object-format=${format}`,
    )
    expect(action(root, { apply: 'commits' }).code).toBe(0)
    expect(read(root, 'src/f.txt')).toBe(
      numbered(2100).replace(/^line (\d*5)$/gm, (old, line) => (line < 2000 ? `now ${line}` : old)),
    )
    expect(git(root, 'fsck', '--strict', '--no-dangling')).toBe('')

    const [packs, copy] = [join(root, '.git/objects/pack'), join(folder(), 'copy.pack')]
    const [index, pack] = readdirSync(packs)
      .filter((name) => !name.endsWith('.rev'))
      .sort()
    copyFileSync(join(packs, pack), copy)
    git(root, 'index-pack', copy)
    expect(readFileSync(join(packs, index)).equals(readFileSync(copy.replace(/pack$/, 'idx')))).toBe(true)
  },
)
