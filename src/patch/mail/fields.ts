// Sorts the fields of a mail or DEP-3 header into three kinds: those that give a commit its author, date and subject,
// those that are kept in its message, and those that are dropped. Lines that are no field are kept as prose.

import { decodeWords } from 'postal-mime'

/** A `Name: value` line. A URL at the start of a line is not one. */
const FIELD = /^([A-Za-z][\w-]*):(?!\/\/)[ \t]*(.*)$/s
/** The fields that give a commit its author, date and subject. */
export const COMMIT_FIELD = /^(from|author|date|authordate|subject|description|last-update):/i
/** The fields that mailers and `git show` add. They are always dropped. */
const TRANSPORT_FIELD =
  /^(to|b?cc|sender|reply-to|message-id|in-reply-to|received|return-path|delivered-to|errors-to|precedence|user-agent|mime-version|dkim-signature|authentication-results|(content|list|arc|thread|x)-[\w-]+|commit|commitdate|merge):|^references:\s*(<|$)/i
/**
 * The fields that packagers write into a mail's header. Mailers invent fields without end, so in a mail only these are
 * kept.
 */
const PACKAGING_FIELD =
  /^([\w-]+-by|(upstream|bug|patch|git|cve|backport)[\w-]*|origin|forwarded|applied-upstream|references|fixes|closes|link|url|source|comment|notes?|reason|last-updated):/i

export interface Fields {
  /** The lines of each field that matches `COMMIT_FIELD`, by its name in lower case. */
  values: Map<string, string[]>
  /** Further From and Author fields. */
  coAuthors: string[][]
  /** Lines that are no field: a message that was not set apart by a blank line. */
  prose: string[]
  /** Fields that belong in the message. */
  kept: string[]
}

/** `block` is the header's lines above its first blank one. `isMail` says that an mbox "From " line came first. */
export function readFields(block: readonly string[], isMail: boolean): Fields {
  const fields: Fields = { values: new Map(), coAuthors: [], prose: [], kept: [] }
  // A mailer or `git show` wrote this header, so a field that is not known is more likely theirs than the author's.
  const isGenerated = isMail || block.some((line) => TRANSPORT_FIELD.test(line))
  // The list that a continuation line goes to. To drop a field, this is a new list that nothing else holds.
  let current = fields.prose
  for (const line of block) {
    if (/^[ \t]/.test(line)) {
      current.push(line)
      continue
    }
    const field = FIELD.exec(line)
    const key = field?.[1]!.toLowerCase() ?? ''
    const value = field?.[2] ?? ''
    if (COMMIT_FIELD.test(line) && !fields.values.has(key)) {
      current = [value]
      fields.values.set(key, current)
    } else if (key === 'from' || key === 'author') {
      current = [value]
      fields.coAuthors.push(current)
    } else {
      if (TRANSPORT_FIELD.test(line)) current = []
      else if (!field || fields.prose.length > 0) current = fields.prose
      else current = !isGenerated || PACKAGING_FIELD.test(line) ? fields.kept : []
      current.push(line)
    }
  }
  return fields
}

/** A field's value on one line, with encoded words such as `=?UTF-8?q?...?=` decoded. */
export function unfolded(lines: readonly string[] | undefined): string | undefined {
  const text = lines?.map((part) => part.trim()).join(' ')
  return text?.includes('=?') ? decodeWords(text) : text
}

/**
 * `git send-email` repeats From, Date or Subject at the start of the body. This moves them to the fields, and gives the
 * rest of the body.
 */
export function takeInBodyFields(body: readonly string[], { values }: Fields): readonly string[] {
  const taken = new Set<string>()
  let current: string[] | undefined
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
      values.set(key, (current = [value]))
    } else if (current && /^[ \t]/.test(line)) current.push(line)
    else if (!/^>?From [0-9a-f]{40,64} /.test(line)) break
  }
  return body.slice(at)
}
