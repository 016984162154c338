// Renders the output `series-file`, which lets quilt apply the plan.
import type { Plan } from '../gate/report.js'
import { parentOf } from '../text/paths.js'
import { printable } from '../text/words.js'

/** The plan as a plain quilt series, with each name as its file spells it. */
export function renderSeries({ queue, patches }: Plan): string {
  const folder = parentOf(queue)
  return patches
    .map(({ path, strip, reverse, fuzz }) => {
      let name = path.slice(folder ? folder.length + 1 : 0)
      // Such a name has a finding of its own. Here it must stay one name, on one line.
      if (!/^\w[\w./+-]*$/.test(name)) {
        name = printable(name)
          .replace(/^[-+#]/, './$&')
          .replace(/\s(?=-+[^\s-]|#)/g, '\\x20')
      }
      return `${name}${strip === 1 ? '' : ` -p${strip}`}${reverse ? ' -R' : ''}${fuzz === undefined ? '' : ` --fuzz=${fuzz}`}\n`
    })
    .join('')
}
