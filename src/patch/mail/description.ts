// Works out the author, date and message of the one commit that a patch file becomes when it is pushed. header.ts reads
// each header of the file.
import { readHeader } from './header.js'
import type { CommitDate } from './date.js'
import type { Person } from './person.js'

export interface Description {
  author?: Person
  date?: CommitDate
  /** Empty if the header says nothing. */
  message: string
}

/**
 * If the file holds several commits, the first author and the first date count. Every distinct message is kept, and
 * every other author is credited.
 */
export function describePatch(headers: readonly string[]): Description {
  const commits = headers.map(readHeader)
  const message = [...new Set(commits.map((commit) => commit.message))].filter(Boolean).join('\n\n')
  const [author, ...others] = commits.flatMap(({ authors }) => authors)
  const date = commits.find((commit) => commit.date)?.date
  return {
    author,
    date,
    message: author && others.length > 0 ? withCoAuthors(message, author, others) : message,
  }
}

/** Adds a Co-authored-by trailer for each of the others who is not the author and has none yet. */
export function withCoAuthors(message: string, author: Person, others: readonly Person[]): string {
  const keyOf = ({ name, email }: Person): string => (email || name).toLowerCase()
  const people = new Map(others.map((person) => [keyOf(person), person]))
  people.delete(keyOf(author))
  const lastParagraph = message.split('\n\n').slice(1).at(-1)?.split('\n') ?? []
  const trailers = [...people.values()]
    .map(({ name, email }) => `Co-authored-by: ${name} <${email}>`)
    .filter((trailer) => !lastParagraph.includes(trailer))
  if (trailers.length === 0) return message
  const endsInTrailers = lastParagraph.length > 0 && lastParagraph.every((line) => /^[\w-]+: /.test(line))
  return `${message}${endsInTrailers ? '\n' : '\n\n'}${trailers.join('\n')}`.trimStart()
}
