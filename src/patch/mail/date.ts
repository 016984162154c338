// Reads the date of a patch's header into the form that git stores.

export interface CommitDate {
  /** Since the start of 1970, in UTC. */
  seconds: number
  /** Like `+0100`. */
  zone: string
}

/** Reads a mail's, git's, Mercurial's or an ISO date. Undefined for anything else. */
export function parseDate(written: string | undefined): CommitDate | undefined {
  const text = written?.slice(0, 200).trim() ?? ''
  const stamp = /^(\d{1,11})(?:\.\d+)? (-?\d{1,5})$/.exec(text)
  // Mercurial counts the zone in seconds west of Greenwich.
  if (stamp) return { seconds: Number(stamp[1]), zone: zoneOf(-Number(stamp[2]) / 60) }
  if (!/\d{4}-\d\d-\d\d|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*\d{4}/i.test(text)) {
    return undefined
  }
  const offset = /\d:\d\d.*([+-])(\d\d):?(\d\d)(?: \(.*\))?$/.exec(text)
  // Without a zone the machine's own would be used, and the commit would differ from machine to machine.
  const zoned = offset ?? /(Z|\b(UTC?|GMT|[ECMP][SD]T))$/.test(text)
  const seconds = Math.floor(
    Date.parse(zoned ? text : /\dT\d/.test(text) ? `${text}Z` : `${text} UTC`) / 1000,
  )
  if (!(seconds >= 0 && seconds < 1e11)) return undefined
  return {
    seconds,
    zone: zoneOf(offset ? Number(`${offset[1]}1`) * (Number(offset[2]) * 60 + Number(offset[3])) : 0),
  }
}

function zoneOf(minutesEast: number): string {
  const minutes = Math.abs(minutesEast) > 14 * 60 ? 0 : Math.round(Math.abs(minutesEast))
  const digits = String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0')
  return `${minutesEast < 0 && minutes > 0 ? '-' : '+'}${digits}`
}
