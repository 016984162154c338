import { QgateError } from '../errors.js'
import { withoutCr } from '../text/line-ends.js'
import { quote } from '../text/words.js'
import { nulSeparated } from './git.js'
import type { Repository } from './repository.js'

/** What `git add` would do to the line ends of some paths. */
export class Attributes {
  private readonly values = new Map<string, string>()
  private readonly config = new Map<string, string>()

  constructor({ git }: Repository, paths: Iterable<string>) {
    const fields = git.fields(['check-attr', '--stdin', '-z', '--all'], nulSeparated(paths))
    for (let at = 0; at < fields.length; at += 3) {
      this.values.set(`${fields[at + 1]} ${fields[at]}`, fields[at + 2]!)
    }
    for (const setting of git.fields(['config', '--list', '-z'])) {
      const [key = '', value = 'true'] = setting.split('\n', 2)
      this.config.set(key, value)
    }
  }

  /** The content as the repository stores it. `stored` is what it has for the path now. */
  storedForm(path: string, content: string, stored: string | undefined): string {
    this.refuseFilters(path)
    if (!content.includes('\r\n')) return content
    const text = this.values.get(`text ${path}`)
    const hasEol = this.values.has(`eol ${path}`)
    if (text === 'unset') return content
    if (text === 'set' || (hasEol && text !== 'auto')) return withoutCr(content)
    const guesses = text === 'auto' || /^(true|input|yes|on|1)$/i.test(this.config.get('core.autocrlf') ?? '')
    // When git guesses, it leaves alone what looks binary and what it already stores with CRLF.
    return guesses && !/\0|\r(?!\n)/.test(content) && !stored?.includes('\r\n') ? withoutCr(content) : content
  }

  refuseFilters(path: string): void {
    if (this.values.size === 0) return
    const filter = this.values.get(`filter ${path}`)
    if (!['clean', 'process'].some((step) => this.config.has(`filter.${filter}.${step}`))) return
    throw new QgateError(
      `${quote(path)} goes through the git filter ${quote(filter ?? '')}, so it cannot be committed from a patch. Use "apply: files".`,
    )
  }
}
