// Reads the authors that a header's From or Author field names, as git would store them, and writes such a field's
// value.

import { addressParser } from 'postal-mime'

export interface Person {
  name: string
  email: string
}

/** DEP-3 lets one field list several people. A comma is otherwise part of a name, as it is for git. */
export function peopleFrom(written: string | undefined): Person[] {
  const text = written?.slice(0, 1000).trim() ?? ''
  const isList = text.indexOf('<') !== text.lastIndexOf('<') && /@[^<>]*>\s*(,|and |&).*<[^<>]*@/.test(text)
  const people = isList
    ? addressParser(text.replace(/>\s*(,\s*)?(and |&)/g, '>,'), { flatten: true }).map(({ name, address }) =>
        personOf(name, address ?? ''),
      )
    : [readPerson(text)]
  return people.filter(({ name }) => name !== '')
}

/** A name with a comma, a double quote, a parenthesis or a backslash is quoted, so that it reads back unchanged. */
export function formatPerson({ name, email }: Person): string {
  return `${/[",()\\]/.test(name) ? JSON.stringify(name) : name} <${email}>`
}

/** Whatever is not the address counts as the name. */
function readPerson(text: string): Person {
  const address =
    /<([^<>]*@[^<>]*)>/.exec(text) ?? /<([^<>]*)>/.exec(text) ?? /([^\s<>()]+@[^\s<>()]+)/.exec(text)
  const name = (address ? text.replace(address[0], ' ') : text)
    .replace(/"((?:[^"\\]|\\.)*)"/g, (_, inner: string) => inner.replace(/\\(.)/g, '$1'))
    .trim()
    .replace(/^\((.*)\)$/, '$1')
  return personOf(name, address?.[1] ?? '')
}

function personOf(name: string, email: string): Person {
  const clean = (part: string): string =>
    part
      .replace(/[ \t]+/g, ' ')
      .replace(/[<>\0-\x1f]/g, '')
      .trim()
  return { name: clean(name) || clean(email), email: clean(email) }
}
