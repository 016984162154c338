// Checks a patch's header against the input `headers`, which lists presets such as `dep3` or `yocto`, and names of
// fields. Each requirement that is not met comes with the line that would meet it.
import { describePatch } from '../../patch/mail/description.js'
import type { QueuePatch } from '../../queue/queue.js'
import type { HeaderRules } from '../../settings/given.js'
import { nearest } from '../../text/nearest.js'
import {
  dep3FieldsOf,
  fieldsNamed,
  headerFieldsOf,
  headerLinesOf,
  isPlaceholder,
  type HeaderField,
} from './header-fields.js'

/** One requirement that a patch does not meet. */
export interface HeaderViolation {
  /** Names the requirement, so that two presets which share it report it once. It is part of the finding's identity. */
  key: string
  /** Words that follow "The header of the patch". */
  problem: string
  /** A line that would meet the requirement. */
  line: string
  /** The line of the header that `line` should replace. */
  replaces?: string
}

interface HeaderToCheck {
  patch: QueuePatch
  fields: readonly HeaderField[]
}

type Requirement = (header: HeaderToCheck) => HeaderViolation | undefined

export const YOCTO_STATUSES = [
  'Pending',
  'Submitted',
  'Backport',
  'Denied',
  'Inactive-Upstream',
  'Inappropriate',
]

/** Statuses that Yocto no longer allows, each with the one to use now. */
const RETIRED_STATUSES = new Map([['Accepted', 'Backport']])

const SIGNED_OFF = requireField('Signed-off-by', 'Your Name <you@example.org>')

const PRESETS: Record<HeaderRules['presets'][number], Requirement[]> = {
  description: [requireExplanation],
  dep3: [
    requireDep3Field(['Description', 'Subject'], 'What the patch does, and why'),
    requireDep3Field(['Origin', 'Author', 'From'], 'upstream, URL'),
  ],
  yocto: [requireYoctoStatus, SIGNED_OFF],
  buildroot: [
    SIGNED_OFF,
    requireField('Upstream', 'URL of the commit or submission, or N/A and why'),
    forbidNumberedSubject,
  ],
}

/** Fields and notes that tools write, which do not say why a patch exists. */
const BOOKKEEPING =
  /^(\w+(-\w+)+|author|from|date|cc|origin|forwarded|upstream|bug|cve|fixes|closes|link|references):|^[([](cherry.picked|backported) from /i

export function violationsOf(patch: QueuePatch, { presets, fields }: HeaderRules): HeaderViolation[] {
  const header = { patch, fields: headerFieldsOf(patch) }
  const requirements = [
    ...presets.flatMap((name) => PRESETS[name]),
    ...fields.map((name) => requireField(name, '...')),
  ]
  const violations = requirements.flatMap((requirement) => requirement(header) ?? [])
  return violations.filter(({ key }, at) => violations.findIndex((other) => other.key === key) === at)
}

/** The field must be spelt exactly so, at the start of a line, because that is what projects search for. */
function requireField(name: string, example: string): Requirement {
  return ({ fields }) => {
    if (fields.some((field) => isSpeltExactly(field, name) && field.value !== '')) return undefined
    return missingField(fields, [name], example)
  }
}

/** Any one of the fields will do, in any letter case. */
function requireDep3Field(names: [string, ...string[]], example: string): Requirement {
  return ({ patch }) => {
    const fields = dep3FieldsOf(patch)
    const found = fieldsNamed(fields, ...names)
    if (found.length === 0) return missingField(fields, names, example)
    if (found.some(({ value }) => !isPlaceholder(value))) return undefined
    const { name, text } = fieldsNamed(found, names[0])[0] ?? found[0]!
    return {
      key: names[0],
      problem: `still has the template's ${name}`,
      line: `${names[0]}: ${example}`,
      replaces: text,
    }
  }
}

/** Reports that none of the fields is there. If a line looks like an attempt at one, the report corrects that line. */
function missingField(
  fields: readonly HeaderField[],
  names: [string, ...string[]],
  example: string,
): HeaderViolation {
  const [key] = names
  for (const name of names) {
    const lookAlike = fields.find((field) => resemblesName(field.name, name))
    if (!lookAlike) continue
    let problem = `misspells ${name}`
    if (lookAlike.value === '') problem = `has no value for ${name}`
    else if (lookAlike.text.includes(`${name}: `)) problem = `does not have ${name} at the start of a line`
    // The example is a value for the first of the names.
    const line = lookAlike.value ? `${name}: ${lookAlike.value}` : `${key}: ${example}`
    return { key, problem, line, replaces: lookAlike.text }
  }
  const alternatives = names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : key
  return { key, problem: `has no ${alternatives}`, line: `${key}: ${example}` }
}

function isSpeltExactly({ text }: HeaderField, name: string): boolean {
  return `${text} `.startsWith(`${name}: `)
}

/** Whether `written` is the name with other punctuation or case, or with a typo. */
function resemblesName(written: string, name: string): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '')
  const [ours, theirs] = [letters(name), letters(written)]
  // `nearest` allows two edits, which can turn a short name into another, such as Bug into Tag.
  return ours === theirs || (ours.length > 5 && nearest(theirs, [ours]) !== undefined)
}

function requireYoctoStatus({ fields }: HeaderToCheck): HeaderViolation | undefined {
  const key = 'Upstream-Status'
  const isValid = ({ text }: HeaderField): boolean =>
    YOCTO_STATUSES.some((status) => `${text} `.startsWith(`${key}: ${status} `))
  if (fields.some(isValid)) return undefined
  const lookAlike = fields.find(({ name }) => resemblesName(name, key))
  const anyStatus = `${key}: ${YOCTO_STATUSES.join(' | ')}`
  if (!lookAlike) return { key, problem: `has no ${key}`, line: anyStatus }

  const [, word = '', rest = ''] = /^([\w-]*)[\s:,.]*(.*)$/s.exec(lookAlike.value) ?? []
  const status = YOCTO_STATUSES.includes(word)
    ? word
    : (nearest(word, YOCTO_STATUSES) ?? RETIRED_STATUSES.get(word))
  return {
    key,
    problem: isSpeltExactly(lookAlike, key) ? `has an ${key} that is not valid` : `misspells ${key}`,
    line: status ? `${key}: ${status} ${rest}`.trimEnd() : anyStatus,
    replaces: lookAlike.text,
  }
}

/** Buildroot wants `git format-patch -N`, since the numbers would change whenever a patch is added. */
function forbidNumberedSubject({ patch }: HeaderToCheck): HeaderViolation | undefined {
  const subject = headerLinesOf(patch).find((line) => /Subject:\s*\[PATCH\s*\d+\/\d+\]/.test(line))
  if (!subject || !/^diff --git/m.test(patch.text)) return undefined
  const line = subject.replace(/\[PATCH\s*\d+\/\d+\]/, '[PATCH]')
  return { key: 'numbered subject', problem: 'has a number in its subject', line, replaces: subject }
}

/** The message must have some text below its subject, besides the lines that tools write. */
function requireExplanation({ patch }: HeaderToCheck): HeaderViolation | undefined {
  const [subject = '', ...body] = describePatch(patch.headers).message.split('\n')
  const explains = (line: string): boolean => /\p{L}/u.test(line) && !BOOKKEEPING.test(line.trim())
  if (!isPlaceholder(subject) && body.some(explains)) return undefined
  return {
    key: 'description',
    problem: 'does not say why the patch is needed',
    line: 'This is needed because ...',
  }
}
