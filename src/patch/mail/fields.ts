// Sorts the lines of a mail's or DEP-3 header into what a commit takes, keeps and drops.

import { decodeWords } from 'postal-mime'

const FIELD = /^([A-Za-z][\w-]*):(?!\/\/)[ \t]*(.*)$/s
export const KNOWN_FIELD = /^(from|author|date|authordate|subject|description|last-update):/i
const TRANSPORT =
  /^(to|b?cc|sender|reply-to|message-id|in-reply-to|received|return-path|delivered-to|errors-to|precedence|user-agent|mime-version|dkim-signature|authentication-results|(content|list|arc|thread|x)-[\w-]+|commit|commitdate|merge):|^references:\s*(<|$)/i
/** What packagers write into a mail's header. Mailers invent fields without end, so all others are dropped. */
const PACKAGING =
  /^([\w-]+-by|(upstream|bug|patch|git|cve|backport)[\w-]*|origin|forwarded|applied-upstream|references|fixes|closes|link|url|source|comment|notes?|reason|last-updated):/i

export interface Fields {
  /** The lines of each known field, by its name in lower case. */
  values: Map<string, string[]>
  /** Further From and Author fields. */
  coAuthors: string[][]
  /** Lines that are no field: a message that was not set apart by a blank line. */
  prose: string[]
  /** Fields that belong in the message. */
  kept: string[]
}

export function readFields(block: readonly string[], isMail: boolean): Fields {
  const fields: Fields = { values: new Map(), coAuthors: [], prose: [], kept: [] }
  const wasMailed = isMail || block.some((line) => TRANSPORT.test(line))
  let open = fields.prose
  for (const line of block) {
    if (/^[ \t]/.test(line)) {
      open.push(line)
      continue
    }
    const field = FIELD.exec(line)
    const key = field?.[1]!.toLowerCase() ?? ''
    const value = field?.[2] ?? ''
    if (KNOWN_FIELD.test(line) && !fields.values.has(key)) fields.values.set(key, (open = [value]))
    else if (key === 'from' || key === 'author') fields.coAuthors.push((open = [value]))
    else if (TRANSPORT.test(line)) open = []
    else if (!field || fields.prose.length > 0) (open = fields.prose).push(line)
    else if (!wasMailed || PACKAGING.test(line)) (open = fields.kept).push(line)
    else open = []
  }
  return fields
}

export function unfolded(lines: readonly string[] | undefined): string | undefined {
  const text = lines?.map((part) => part.trim()).join(' ')
  return text?.includes('=?') ? decodeWords(text) : text
}

/** `git send-email` puts these at the start of the body when the sender is not the author. Gives the rest of the body. */
export function takeInBodyFields(body: readonly string[], { values }: Fields): readonly string[] {
  const taken = new Set<string>()
  let open: string[] | undefined
  let at = Math.max(
    0,
    body.findIndex((line) => line !== ''),
  )
  for (; at < body.length; at++) {
    const line = body[at]!.replace(/^(?=\[PATCH\] )/, 'Subject: ')
    const [, name, value = ''] = /^(From(?=:.*@)|Date(?=:.*\d)|Subject):[ \t]*(.*)$/is.exec(line) ?? []
    const key = name?.toLowerCase()
    if (key && !taken.has(key)) {
      taken.add(key)
      values.set(key, (open = [value]))
    } else if (open && /^[ \t]/.test(line)) open.push(line)
    else if (!/^>?From [0-9a-f]{40,64} /.test(line)) break
  }
  return body.slice(at)
}
