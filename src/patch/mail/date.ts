// Reads the date of a patch's header into the form that git stores, and writes such a date for a mail.

export interface CommitDate {
  /** Since the start of 1970, in UTC. */
  seconds: number
  /** Like `+0100`. */
  zone: string
}

/** Mercurial's form: the seconds since 1970, and the zone in seconds west of Greenwich. */
const TIMESTAMP = /^(\d{1,11})(?:\.\d+)? (-?\d{1,5})$/
/** `Date.parse` makes a date of almost any text with a number in it, so the text must first look like one. */
const CALENDAR_DATE = /\d{4}-\d\d-\d\d|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*\d{4}/i
/** A zone such as `+0100` or `+01:00` after the time. A comment such as `(CET)` may follow. */
const NUMERIC_ZONE = /\d:\d\d.*([+-])(\d\d):?(\d\d)(?: \(.*\))?$/
/** The names of zones that `Date.parse` knows. */
const NAMED_ZONE = /(Z|\b(UTC?|GMT|[ECMP][SD]T))$/

/** Reads a mail's, git's, Mercurial's or an ISO date. Without a numeric zone, the result's zone is +0000. */
export function parseDate(written: string | undefined): CommitDate | undefined {
  const text = written?.slice(0, 200).trim() ?? ''
  const stamp = TIMESTAMP.exec(text)
  if (stamp) return { seconds: Number(stamp[1]), zone: zoneOf(-Number(stamp[2]) / 60) }
  if (!CALENDAR_DATE.test(text)) return undefined
  const zone = NUMERIC_ZONE.exec(text)?.slice(1).join('')
  // Without a zone the machine's own would be used, and the commit would differ from machine to machine.
  const utcSuffix = /\dT\d/.test(text) ? 'Z' : ' UTC'
  const hasZone = zone !== undefined || NAMED_ZONE.test(text)
  const seconds = Math.floor(Date.parse(hasZone ? text : text + utcSuffix) / 1000)
  if (!(seconds >= 0 && seconds < 1e11)) return undefined
  return { seconds, zone: zoneOf(zone === undefined ? 0 : minutesEastOf(zone)) }
}

/** Like `Mon, 01 Jan 2024 10:00:00 +0100`. */
export function formatMailDate({ seconds, zone }: CommitDate): string {
  return new Date((seconds + 60 * minutesEastOf(zone)) * 1000).toUTCString().replace('GMT', zone)
}

function minutesEastOf(zone: string): number {
  const minutes = Number(zone.slice(1, 3)) * 60 + Number(zone.slice(3))
  return zone.startsWith('-') ? -minutes : minutes
}

/** No real zone is more than 14 hours from UTC, so a larger offset is taken to be UTC. */
function zoneOf(minutesEast: number): string {
  const minutes = Math.abs(minutesEast) > 14 * 60 ? 0 : Math.round(Math.abs(minutesEast))
  const digits = String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0')
  return `${minutesEast < 0 && minutes > 0 ? '-' : '+'}${digits}`
}
