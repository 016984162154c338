// Parses and checks qgate.yml.
import type { Node } from 'yaml'
import { QgateError } from '../errors.js'
import { constraintsToBlame, formatConstraint, type Constraint } from '../guards/constraints.js'
import { isValidName, NAME_RULE, sorted } from '../guards/guard.js'
import { SelectionSpace } from '../guards/space.js'
import { LIMITS, pastLimit } from '../limits.js'
import { didYouMean, didYouMeanKey } from '../text/nearest.js'
import { listed, quote } from '../text/words.js'
import type { Config, NamedSelection } from './config.js'
import { whyInvalid, whyNotAmong } from './given.js'
import { OPTION_LIST } from './options.js'
import { readPin, readVendored } from './parse-upstream.js'
import { RULE_LIST, SEVERITIES, type RuleName, type Severity } from './rules.js'
import { nameOfPin, type ConfiguredPin } from './upstream.js'
import { YamlReader, type Field } from './yaml-reader.js'

const SETTINGS = OPTION_LIST.filter(([, option]) => option.inConfig).map(([name]) => name)
export const CONFIG_KEYS = [
  ...SETTINGS,
  'guards',
  'parked',
  'exactly-one',
  'at-most-one',
  'requires',
  'forbid',
  'upstream',
  'sources',
  'vendored',
  'selections',
  'rules',
]

export function parseConfig(text: string, file: string): Config {
  const config = new ConfigReader(new YamlReader(text, file)).read()
  const impossible = (some: readonly Constraint[]): boolean =>
    !new SelectionSpace(some, config.parked).example()
  if (impossible(config.constraints)) {
    const conflicting = constraintsToBlame(config.constraints, impossible)
    const parked = new SelectionSpace(conflicting).example() ? ' while the parked guards are off' : ''
    const message = `No selection satisfies ${listed(conflicting.map(formatConstraint))}${parked}. Remove or loosen one.`
    throw new QgateError(message, {
      file,
      line: config.constraints.find((each) => conflicting.includes(each))?.line,
    })
  }
  return { ...config, file }
}

class ConfigReader {
  private readonly values = new Map<string, Node>()
  private readonly seenNames = new Set<string>()

  constructor(private readonly yaml: YamlReader) {
    for (const { key, keyNode, value } of yaml.topFields) {
      if (!CONFIG_KEYS.includes(key)) {
        yaml.fail(
          keyNode,
          `${quote(key)} is not a config key.${didYouMeanKey(key, CONFIG_KEYS)} The keys are: ${CONFIG_KEYS.join(', ')}.`,
        )
      }
      this.values.set(key, value)
    }
  }

  read(): Config {
    const [declared, parkedList] = [this.values.get('guards'), this.values.get('parked')]
    const guards = declared && new Set(this.names(declared, 'guards'))
    const parked = new Set(parkedList ? this.names(parkedList, 'parked') : [])
    // If the config declares no guards, any name is legal.
    const legal = guards && new Set([...guards, ...parked])
    const constraints = this.constraints(legal)
    const [upstreamNode, vendoredNode] = [this.values.get('upstream'), this.values.get('vendored')]
    const upstream = upstreamNode && readPin(this.yaml, upstreamNode, 'upstream')
    const sources = this.sources(legal, upstream)
    if (sources.length > 0) {
      const line = this.yaml.lineOf(this.values.get('sources')!)
      constraints.push({ kind: 'exactly-one', guards: sources.map(({ guard }) => guard), line })
    }
    return {
      settings: this.settings(),
      guards,
      parked,
      upstream,
      sources,
      vendored: vendoredNode && readVendored(this.yaml, vendoredNode),
      constraints,
      selections: this.selections(),
      rules: this.rules(),
    }
  }

  private settings(): Config['settings'] {
    const settings: Record<string, string> = {}
    for (const name of SETTINGS) {
      const node = this.values.get(name)
      if (!node) continue
      const items = name === 'headers' && this.yaml.isList(node) ? this.yaml.items(node, name, '') : [node]
      settings[name] = items.map((item) => this.yaml.text(item, name)).join(' ')
      const fault = whyInvalid(name, settings[name])
      if (fault) this.yaml.fail(node, fault)
    }
    return settings
  }

  private constraints(legal: ReadonlySet<string> | undefined): (Constraint & { line: number })[] {
    const constraints: (Constraint & { line: number })[] = []
    for (const kind of ['exactly-one', 'at-most-one'] as const) {
      const node = this.values.get(kind)
      for (const group of node ? this.yaml.items(node, kind, '[[linux, windows]]') : []) {
        const guards = this.names(group, `Each group of ${kind}`, legal, `${kind}: [[linux, windows]]`)
        constraints.push({ kind, guards, line: this.yaml.lineOf(group) })
      }
    }
    for (const { keyNode, value } of this.fields('requires')) {
      const guard = this.name(keyNode, legal)
      constraints.push({
        kind: 'requires',
        guard,
        guards: this.names(value, `What ${guard} requires`, legal),
        line: this.yaml.lineOf(keyNode),
      })
    }
    const forbidden = this.values.get('forbid')
    for (const entry of forbidden ? this.yaml.items(forbidden, 'forbid', "['+linux +windows']") : []) {
      constraints.push({ ...this.forbidden(entry, legal), line: this.yaml.lineOf(entry) })
    }
    return constraints
  }

  private forbidden(node: Node, legal: ReadonlySet<string> | undefined): Constraint {
    const text = this.yaml.text(node, 'Each entry of forbid')
    const words = [...new Set(text.split(/[\s,]+/).filter(Boolean))]
    if (words.length === 0 || words.some((word) => !/^[+-]/.test(word))) {
      this.yaml.fail(
        node,
        `${quote(text)} is not an entry of forbid. Give each guard a sign, like '+fips -tls'.`,
      )
    }
    const signed = (sign: string): string[] =>
      words.filter((word) => word.startsWith(sign)).map((word) => this.name(node, legal, word.slice(1)))
    const [guards, without] = [signed('+'), signed('-')]
    const both = guards.find((name) => without.includes(name))
    if (both) {
      this.yaml.fail(
        node,
        `${quote(text)} has both +${both} and -${both}, so it forbids nothing. Remove one.`,
      )
    }
    return { kind: 'forbid', guards, without }
  }

  private sources(legal: ReadonlySet<string> | undefined, upstream?: ConfiguredPin): Config['sources'] {
    const [fields, single] = [this.fields('sources'), this.values.get('source')]
    if (single && fields.length > 0) {
      this.yaml.fail(
        single,
        'With "sources", a guard picks the source, so "source" would be ignored. Remove one.',
      )
    }
    if (upstream && fields.length > 0 && !fields.some(({ value }) => this.yaml.isMapping(value))) {
      this.yaml.fail(
        this.values.get('upstream')!,
        'Each of the "sources" is a folder, so "upstream" would be ignored. Remove it, or pin a source, like "v2: { ref: v2.4.1 }".',
      )
    }
    return fields.map(({ keyNode, value }) => {
      const guard = this.name(keyNode, legal)
      if (this.yaml.isMapping(value)) {
        const pin = readPin(this.yaml, value, `the source ${guard}`, upstream)
        return { guard, folder: nameOfPin(pin), pin }
      }
      const folder = this.yaml.text(value, `The source of ${guard}`).replaceAll('\\', '/')
      if (folder === '') this.yaml.fail(keyNode, `${quote(guard)} needs a folder, like upstream/${guard}.`)
      return { guard, folder }
    })
  }

  private selections(): NamedSelection[] {
    return this.fields('selections').map(({ key, keyNode, value }) => {
      if (!isValidName(key)) {
        this.yaml.fail(keyNode, `${quote(key)} is not a valid name for a selection. ${NAME_RULE}`)
      }
      return {
        name: key,
        guards: sorted(this.names(value, `The selection ${key}`)),
        line: this.yaml.lineOf(keyNode),
      }
    })
  }

  private rules(): Config['rules'] {
    const changeable = RULE_LIST.filter(([, rule]) => !rule.fatal).map(([name]): string => name)
    const rules = new Map<RuleName, Severity | 'off'>()
    for (const { key, keyNode, value } of this.fields('rules')) {
      if (RULE_LIST.some(([name, rule]) => name === key && rule.fatal)) {
        this.yaml.fail(
          keyNode,
          `The rule ${quote(key)} always fails the run, and cannot be changed. Remove it.`,
        )
      }
      const unknown = whyNotAmong('The rule', key, changeable)
      if (unknown) this.yaml.fail(keyNode, unknown)
      const severity = this.yaml.text(value, key)
      const fault = whyNotAmong(key, severity, [...SEVERITIES, 'off'])
      if (fault) this.yaml.fail(value, fault)
      rules.set(key as RuleName, severity as Severity | 'off')
    }
    return rules
  }

  private fields(key: string): Field[] {
    const node = this.values.get(key)
    return node ? this.yaml.fields(node, key) : []
  }

  /** Reads a list of guards. `what` and `example` are for the error if the node is not a list. */
  private names(node: Node, what: string, legal?: ReadonlySet<string>, example = '[linux, ssl]'): string[] {
    return [...new Set(this.yaml.items(node, what, example).map((item) => this.name(item, legal)))]
  }

  /** Reads the name of one guard, and checks it. `name` is for a guard that is only part of the node's text. */
  private name(
    node: Node,
    legal: ReadonlySet<string> | undefined,
    name = this.yaml.text(node, 'A guard'),
  ): string {
    if (!isValidName(name)) this.yaml.fail(node, `${quote(name)} is not a valid guard name. ${NAME_RULE}`)
    if (legal && !legal.has(name)) {
      this.yaml.fail(node, `${quote(name)} is not declared.${didYouMean(name, legal)} Add it to "guards".`)
    }
    if (this.seenNames.add(name).size > LIMITS.guards.most) {
      this.yaml.fail(node, `The config is ${pastLimit('guards')}.`)
    }
    return name
  }
}
