// `git qdiff`: shows the changes that the topmost patch would make after `git qrefresh`, as a plain git diff.
import { resolve } from 'node:path'
import { QgateError } from '../../errors.js'
import type { OpenStack } from '../../stack/open-stack.js'
import { withRealFolders } from '../../stack/edit-series/file-users.js'
import { previewRefresh } from '../../stack/refresh.js'
import { isUnder } from '../../text/paths.js'
import { quote } from '../../text/words.js'
import { contains, relativePath } from '../../workspace/paths.js'
import { mergeWarning } from '../merge-warning.js'
import { openQueue, type QueueOptions } from '../open-queue.js'
import { parse, queueProgram } from '../program.js'
import { branchOf } from '../open-branch.js'
import { EXIT, usesColour, writeLines, type Command } from '../terminal.js'

export const qdiff: Command = async (args, terminal) => {
  const { stdout, stderr, cwd } = terminal
  const command = queueProgram(
    'qdiff',
    'Show the topmost patch together with the uncommitted changes.',
    terminal,
  )
    .option('--stat', 'Show only a diffstat.')
    .argument('[paths...]', 'Show only these files or folders.')
  const { options, operands } = parse<QueueOptions & { stat?: true }>(command, args)
  const opened = await openQueue(terminal, options)
  const branch = branchOf(opened)
  const update = branch && previewRefresh({ ...opened, branch })
  if (!update) {
    writeLines(stdout, ['no patches applied'])
    return EXIT.done
  }

  const chosen = operands.map((operand) => pathInSourceOf({ ...opened, branch }, cwd, operand))
  const paths = [...update.wanted.changed.keys()].filter(
    (path) => chosen.length === 0 || chosen.some((each) => each === path || isUnder(each, path)),
  )
  const colour = usesColour(stdout)
  // The output is a patch, so its bytes are not escaped as those of a message would be.
  stdout.write(Buffer.from(update.writer.diff(paths, { stat: options.stat, colour }), 'latin1'))
  writeLines(stderr, mergeWarning(opened))
  return EXIT.done
}

function pathInSourceOf({ branch }: OpenStack, cwd: string, operand: string): string {
  const source = resolve(branch.repository.top, branch.prefix)
  const path = withRealFolders(resolve(cwd, operand))
  if (contains(source, path)) return relativePath(source, path)
  if (contains(path, source)) return ''
  throw new QgateError(
    `${quote(operand)} is outside the source, so no patch can change it. Correct the path.`,
  )
}
