import { chmodSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { decodeText, encodeText } from '../text/encoding.js'
import { withLock } from './lock.js'
import { realPathOf, statOf } from './paths.js'

/** Replaces a file's text at one stroke, in the encoding and with the mode that it had. Edits take turns. */
export async function editText(path: string, edit: (text: string) => string): Promise<void> {
  const file = realPathOf(path) ?? path
  await withLock(`${file}.lock`, () => {
    const stat = statOf(file)
    const { text, form } = decodeText(stat ? readFileSync(file) : Buffer.alloc(0))
    const edited = edit(text)
    if (edited === text) return
    const draft = `${file}.${process.pid}.tmp`
    try {
      writeFileSync(draft, encodeText(edited, form), { flag: 'wx', flush: true })
      if (stat) chmodSync(draft, stat.mode & 0o7777)
      renameSync(draft, file)
    } finally {
      rmSync(draft, { force: true })
    }
  })
}
