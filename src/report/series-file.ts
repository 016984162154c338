// Renders the output `series-file`, which lets quilt apply the plan.
import type { Plan } from '../gate/report.js'
import { parentOf, pathFrom } from '../text/paths.js'
import { printable } from '../text/words.js'

/** The plan as a plain quilt series, with each patch's name spelled as it is on disk. */
export function renderSeries({ queue, patches }: Plan): string {
  const folder = parentOf(queue)
  return patches
    .map(({ path, strip, reverse, fuzz }) => {
      const name = escapeName(pathFrom(folder, path))
      const options = [strip !== 1 && `-p${strip}`, reverse && '-R', fuzz !== undefined && `--fuzz=${fuzz}`]
      return `${[name, ...options.filter(Boolean)].join(' ')}\n`
    })
    .join('')
}

/**
 * Keeps an odd name on one line, and keeps any part of it from being read as an option, a guard or a comment. quilt has
 * no `\x` escapes, so it reports a name with one as missing, which is better than applying it with the wrong options.
 */
function escapeName(name: string): string {
  return printable(name)
    .replace(/^[-+#]/, './$&')
    .replace(/\s(?=-+[^\s-]|#)/g, '\\x20')
}
