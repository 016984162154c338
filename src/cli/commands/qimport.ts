import { basename, resolve } from 'node:path'
import { QgateError } from '../../errors.js'
import { decodePatch } from '../../patch/read/decode.js'
import { resolveChanges } from '../../patch/changes.js'
import { parsePatch } from '../../patch/read/parse.js'
import { savedFormOf } from '../../patch/edit/saved-form.js'
import { describeProblem } from '../../patch/patch.js'
import { patchName } from '../../series/series.js'
import { writeAll } from '../../stack/journal.js'
import { listNames, pathOfPatch, refuseName } from '../../stack/listing.js'
import { fileWrite, type OpenQueue } from '../../stack/open-stack.js'
import { withoutTrailers } from '../../stack/trailers.js'
import { parentOf } from '../../text/paths.js'
import { quote } from '../../text/words.js'
import { bytesOf } from '../../workspace/edit-text.js'
import { contains, realPathOf, relativePath } from '../../workspace/paths.js'
import type { QueueOptions } from '../open-queue.js'
import { parse, queueProgram } from '../program.js'
import { openToEdit, topEntry } from '../stack.js'
import { openOrStartQueue } from '../start-queue.js'
import { EXIT, writeLines, type Command } from '../terminal.js'

interface Import {
  name: string
  bytes: Buffer
  warnings: string[]
}

export const qimport: Command = async (args, terminal) => {
  const command = queueProgram(
    'qimport',
    'Copy patch files into the queue, above the topmost applied patch.',
    terminal,
  )
    .option('-n, --name <name>', 'The name for the patch, by default that of its file.')
    .argument('<files...>')
  const { options, operands } = parse<QueueOptions & { name?: string }>(command, args)
  if (options.name !== undefined && operands.length > 1) {
    throw new QgateError('--name goes with one file only.')
  }
  const opened = await openToEdit(terminal, options, openOrStartQueue)
  const imports = operands.map((file) => readImport(opened, file, resolve(terminal.cwd, file), options.name))
  const names = imports.map(({ name }) => name)
  const twice = names.find((name, at) => names.indexOf(name) < at)
  if (twice !== undefined) {
    throw new QgateError(`Two files are called ${quote(twice)}. Import one by itself, with --name.`)
  }

  const { writes } = listNames(opened, topEntry(opened, opened.branch?.applied() ?? []), names)
  const copies = imports.map(({ name, bytes }) => fileWrite(opened, pathOfPatch(opened, name), bytes))
  await writeAll(opened.branch, [...copies, ...writes])
  writeLines(
    terminal.stdout,
    names.map((name) => `adding ${name} to the series`),
  )
  writeLines(
    terminal.stderr,
    imports.flatMap(({ warnings }) => warnings),
  )
  return EXIT.done
}

function readImport(opened: OpenQueue, file: string, path: string, given: string | undefined): Import {
  const saved = bytesOf(path)
  if (!saved) throw new QgateError(`${quote(file)} is not a file. Correct the path.`)
  const folder = opened.files.locate(parentOf(opened.path))!
  const real = resolve(realPathOf(resolve(path, '..'))!, basename(path))
  const isInQueue = folder !== opened.workspace.root && contains(folder, real)
  const name = patchName(given ?? (isInQueue ? relativePath(folder, real) : basename(path)))

  const text = decodePatch(saved)
  if (typeof text !== 'string') throw new QgateError(describeProblem(text), { file })
  const parsed = parsePatch(text)
  if (parsed.diffs.length === 0) {
    const [problem] = parsed.problems
    throw new QgateError(
      problem ? describeProblem(problem) : 'There is no diff in this file. Name a patch.',
      {
        file,
        line: problem?.line,
      },
    )
  }
  const { changes, problems } = resolveChanges(parsed, 1, false)
  const series = relativePath(
    resolve(opened.workspace.root, opened.settings.source),
    resolve(opened.workspace.root, opened.path),
  )
  const own = changes.find(({ paths }) => paths.includes(series))
  if (own) {
    throw new QgateError(
      'This patch changes the series, and a patch holds only the source. Take that part out.',
      { file, line: own.line },
    )
  }

  const form = savedFormOf(saved)
  const cleaned = 'because' in form ? form : form.save(withoutTrailers(text))
  const bytes = 'because' in cleaned ? saved : cleaned
  refuseName(opened, name, opened.files.locate(pathOfPatch(opened, name)) === real ? saved : bytes)
  return {
    name,
    bytes,
    warnings: problems
      .slice(0, 1)
      .map((problem) => `warning: ${name}:${problem.line}: ${describeProblem(problem)}`),
  }
}
