// Reads the config's YAML node by node, so that every error can name its line.
import {
  CST,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  parseDocument,
  Parser,
  type Document,
  type Node,
} from 'yaml'
import { QgateError, type Place } from '../errors.js'
import { LIMITS, pastLimit } from '../limits.js'
import { composed } from '../text/encoding.js'
import { didYouMeanKey } from '../text/nearest.js'
import { printable, quote, shorten } from '../text/words.js'

export interface Field {
  key: string
  keyNode: Node
  value: Node
}

/**
 * Walks a YAML document in which every scalar is a string. A method that reads a node throws a QgateError if the node
 * is of another kind, and `what` names the node in that error. An empty value counts as an empty list or mapping.
 */
export class YamlReader {
  private readonly lines = new LineCounter()
  private readonly document: Document
  private aliases = 0

  constructor(
    text: string,
    private readonly file: string,
  ) {
    // Editors and web pages leave tabs and non-breaking spaces, which YAML does not take for indentation.
    const plain = text
      .replace(/\r\n?/g, '\n')
      .replaceAll('\u00a0', ' ')
      .replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', '  '))
    const conflict = plain.search(/^<{7}( |$)/m)
    // The library's check for repeated keys takes quadratic time, so `fields` checks for them instead.
    const options = {
      schema: 'failsafe',
      lineCounter: this.lines,
      prettyErrors: false,
      uniqueKeys: false,
    } as const
    checkNesting(plain, file)
    this.document = parseDocument(plain, options)
    if (conflict >= 0) this.failAt(conflict, 'The config has merge conflict markers. Finish the merge.')
    const [error] = this.document.errors
    if (error) {
      this.failAt(error.pos[0], `The config is not valid YAML: ${printable(shorten(error.message, 200))}.`)
    }
  }

  get topFields(): Field[] {
    return this.document.contents ? this.fields(this.document.contents, 'The config') : []
  }

  lineOf(node: Node): number {
    return this.lines.linePos(node.range?.[0] ?? 0).line
  }

  placeOf(node: Node): Place {
    return { file: this.file, line: this.lineOf(node) }
  }

  isList(node: Node): boolean {
    return isSeq(this.follow(node))
  }

  isMapping(node: Node): boolean {
    return isMap(this.follow(node))
  }

  fail(node: Node, message: string): never {
    return this.failAt(node.range?.[0] ?? 0, message)
  }

  text(node: Node, what: string): string {
    const target = this.resolve(node)
    return isScalar(target)
      ? composed(String(target.value))
      : this.fail(node, `${what} must be a single value.`)
  }

  items(node: Node, what: string, example: string): Node[] {
    const target = this.resolve(node)
    if (isEmptyValue(target)) return []
    return isSeq(target)
      ? (target.items as Node[])
      : this.fail(node, `${what} must be a list, like ${example}.`)
  }

  fields(node: Node, what: string): Field[] {
    const target = this.resolve(node)
    if (isEmptyValue(target)) return []
    if (!isMap(target)) return this.fail(node, `${what} must be "key: value" lines.`)
    const keys = new Set<string>()
    return target.items.map((pair) => {
      const keyNode = (pair.key ?? target) as Node
      const key = this.text(keyNode, 'A key')
      if (keys.has(key)) this.fail(keyNode, `${quote(key)} is given twice. Remove one.`)
      keys.add(key)
      return {
        key,
        keyNode,
        value: (pair.value as Node | null) ?? this.fail(keyNode, `${quote(key)} needs a value.`),
      }
    })
  }

  /** The values of a mapping that may have only the given keys. */
  valuesByKey(node: Node, what: string, keys: readonly string[]): Map<string, Node> {
    const fields = this.fields(node, what)
    for (const { key, keyNode } of fields) {
      if (keys.includes(key)) continue
      this.fail(
        keyNode,
        `${quote(key)} is not a key of ${what}.${didYouMeanKey(key, keys)} The keys are: ${keys.join(', ')}.`,
      )
    }
    return new Map(fields.map(({ key, value }) => [key, value]))
  }

  private follow(node: Node): Node | undefined {
    return isAlias(node) ? node.resolve(this.document) : node
  }

  /** Follows an alias, and counts it against the limit. */
  private resolve(node: Node): Node {
    if (!isAlias(node)) return node
    if (++this.aliases > LIMITS.yamlAliases.most) {
      this.fail(node, `The config is ${pastLimit('yamlAliases')}. Write the lists out.`)
    }
    return this.follow(node) ?? this.fail(node, `The alias ${quote(node.source)} has no anchor above it.`)
  }

  private failAt(offset: number, message: string): never {
    const { line, col } = this.lines.linePos(offset)
    throw new QgateError(message, { file: this.file, line, column: col })
  }
}

/** The YAML library would overflow the stack on a deeply nested document, so its depth is checked first. */
function checkNesting(text: string, file: string): void {
  const parser = new Parser()
  for (const token of new Lexer().lex(text)) {
    Array.from(parser.next(token))
    if (parser.stack.filter(CST.isCollection).length > LIMITS.yamlNesting.most) {
      const line = text.slice(0, parser.offset).split('\n').length
      throw new QgateError(
        `The config is ${pastLimit('yamlNesting')}. No setting needs more than a list in a list.`,
        { file, line },
      )
    }
  }
}

function isEmptyValue(node: Node): boolean {
  return isScalar(node) && !node.value
}
