// Lists what the header of each patch says about it, for the report: its subject, author, upstream status and CVE ids.
// The statuses of Buildroot and DEP-3 are translated into Yocto's words, so that all queues are counted alike.
import type { InventoryEntry } from '../../gate/report.js'
import { describePatch } from '../../patch/mail/description.js'
import type { Queue, QueuePatch } from '../../queue/queue.js'
import { shorten } from '../../text/words.js'
import { hasHeaderToRead } from './check-headers.js'
import { fieldsNamed, headerFieldsOf, isPlaceholder, type HeaderField } from './header-fields.js'
import { YOCTO_STATUSES } from './requirements.js'

const CVE_ID = /CVE-\d{4}-\d{4,}/gi
const LONGEST_TEXT = 300
/** The pages on which forges and git's own web views show one commit. */
const COMMIT_URL =
  /https?:\/\/\S*(\/(commits?|commitdiff|changeset|rev|ci|\+)\/[0-9a-f]{7,}|[?;&](id|h)=[0-9a-f]{7,})/
const SUBMISSION_URL =
  /https?:\/\/\S*\/(pulls?|merge[_-]requests|pull-requests)\/\d|https?:\/\/\S*(lists?\.|lore\.|patchwork|pipermail|mailman|mail-archive|inbox\.|marc\.info|\/patches\/)/

export function inventoryOf({ patches }: Queue): InventoryEntry[] {
  return patches.filter(hasHeaderToRead).map((patch) => {
    const fields = headerFieldsOf(patch)
    const { author, message } = describePatch(patch.headers)
    const [subject] = message.split('\n', 1)
    const person = author && (author.email ? `${author.name} <${author.email}>` : author.name)
    return {
      name: patch.entry.name,
      subject: subject ? shorten(subject, LONGEST_TEXT) : undefined,
      author: person && shorten(person, LONGEST_TEXT),
      status: yoctoStatus(fields) ?? buildrootStatus(fields) ?? dep3Status(fields),
      cves: cvesOf(patch, fields, message),
    }
  })
}

function valueOf(fields: readonly HeaderField[], name: string): string | undefined {
  return fieldsNamed(fields, name)[0]?.value
}

function yoctoStatus(fields: readonly HeaderField[]): string | undefined {
  const word = valueOf(fields, 'Upstream-Status')?.match(/^[\w-]*/)![0]
  if (word === undefined) return undefined
  return YOCTO_STATUSES.find((status) => status.toLowerCase() === word.toLowerCase()) ?? 'Other'
}

/** Buildroot's field is free text. Its manual asks for a link to the commit or the submission, or for "N/A". */
function buildrootStatus(fields: readonly HeaderField[]): string | undefined {
  const value = valueOf(fields, 'Upstream')
  if (value === undefined) return undefined
  if (/^(N\/A|not applicable)/i.test(value)) return 'Inappropriate'
  if (SUBMISSION_URL.test(value)) return 'Submitted'
  return COMMIT_URL.test(value) ? 'Backport' : 'Other'
}

/** DEP-3 stops at a `---` line, but maintainers do put an Origin below it, so every field counts here. */
function dep3Status(all: readonly HeaderField[]): string | undefined {
  const fields = all.filter(({ value }) => !isPlaceholder(value))
  if (
    valueOf(fields, 'Applied-Upstream') ||
    /^(upstream|backport)\b/i.test(valueOf(fields, 'Origin') ?? '')
  ) {
    return 'Backport'
  }
  // DEP-3 takes a link to upstream's bug to mean that the patch was forwarded.
  const forwarded =
    valueOf(fields, 'Forwarded') ?? (valueOf(fields, 'Bug')?.startsWith('http') ? 'yes' : undefined)
  if (forwarded === undefined) return undefined
  if (/^not[- ]needed/i.test(forwarded)) return 'Inappropriate'
  return /^(no|not[- ]yet)\b/i.test(forwarded) ? 'Pending' : 'Submitted'
}

/** A message may mention vulnerabilities that it does not fix, so it counts only if there is no CVE field. */
function cvesOf({ entry }: QueuePatch, fields: readonly HeaderField[], message: string): string[] {
  const stated = fieldsNamed(fields, 'CVE').map(({ value }) => value)
  const text = [entry.name, ...(stated.length > 0 ? stated : [message])].join('\n')
  return [...new Set(text.match(CVE_ID)?.map((id) => id.toUpperCase()))].sort()
}
