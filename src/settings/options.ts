// The table of options. The action's inputs, the command's flags and the config's settings all come from it.
import { DIALECTS } from '../guards/guard.js'

export interface Option {
  help: string
  /** The valid values, or a word for what the value is. */
  takes: readonly string[] | string
  /** The config file may set it. */
  inConfig?: true
  /** It is not a flag of the command. */
  actionOnly?: true
}

export const FIXES = ['refresh', 'offsets', 'drop', 'forbid', 'rebase', 'pin', 'vendor'] as const
export type FixWord = (typeof FIXES)[number]

export const HEADER_PRESETS = ['description', 'dep3', 'yocto', 'buildroot'] as const
export type HeaderPreset = (typeof HEADER_PRESETS)[number]

export const DEFAULT_BUDGET = 300_000

export const OPTIONS = {
  'selected-guards': {
    takes: 'guards',
    help: 'The guards to switch on: names separated by spaces or commas, or a JSON array of strings.',
  },
  queue: {
    takes: 'path',
    help: 'A series file, its folder, or a pattern of patches like patches/*.patch. By default the usual places are tried.',
  },
  queues: {
    takes: 'paths',
    help: 'Many queues in place of one: a series, folder or pattern on each line, like packages/*/patches.',
  },
  dialect: {
    takes: DIALECTS,
    inConfig: true,
    help: 'How guards are read. By default git-mq, mercurial under .hg/, and suse for series.conf.',
  },
  destination: { takes: 'patch', help: 'The patch that the plan ends at. By default the end of the series.' },
  source: {
    takes: 'path',
    inConfig: true,
    help: 'The folder that the patches apply to. By default the pinned upstream if there is one, and otherwise the workspace.',
  },
  upstream: {
    takes: 'repository',
    help: "The repository to fetch the source from, in place of the config's: OWNER/NAME, a git URL, or a path that starts with . or /.",
  },
  'upstream-ref': {
    takes: 'ref',
    help: "The tag, branch or commit to fetch, in place of the config's. A pattern like v2.* picks the highest matching release tag.",
  },
  'upstream-hosts': {
    takes: 'hosts',
    help: "The hosts besides GitHub's that the config or .gitmodules may name. By default the action allows none, and the command any.",
  },
  'upstream-token': {
    takes: 'token',
    actionOnly: true,
    help: "The token for a private upstream. It is sent only to the workflow's GitHub server.",
  },
  previous: {
    takes: 'revision',
    help: "The source that the queue last applied to: a folder or a revision. By default the config's ref if upstream-ref overrides it, and otherwise the base's source.",
  },
  verify: {
    takes: ['none', 'selection', 'matrix', 'all'],
    inConfig: true,
    help: 'Which selections to try against the source, writing nothing. By default none.',
  },
  apply: {
    takes: ['none', 'files', 'commits'],
    help: 'How to apply the plan to the source if the gate passes. By default none.',
  },
  fix: {
    takes: 'words',
    help: `What to fix in the work tree, as words separated by spaces or commas. It implies verify: all. Any of: ${FIXES.join(', ')}.`,
  },
  fuzz: {
    takes: ['0', '1', '2', '3'],
    inConfig: true,
    help: 'How many context lines at each end of a hunk may differ. By default 2.',
  },
  'applied-by': {
    takes: ['qgate', 'patch', 'git'],
    inConfig: true,
    help: 'The tool that your build applies the patches with. A patch that it would reject or apply differently fails. By default qgate.',
  },
  headers: {
    takes: 'words',
    inConfig: true,
    help: `What each patch's header must have: fields like Signed-off-by, or any of these presets: ${HEADER_PRESETS.join(', ')}.`,
  },
  'headers-on': {
    takes: ['all', 'new'],
    inConfig: true,
    help: 'Whether to check the headers of all patches, or only of those that the base does not have. By default all.',
  },
  'expect-digest': { takes: 'digest', help: 'The digest from an earlier job. Any other plan fails.' },
  matrix: {
    takes: ['named', 'each', 'distinct', 'covering'],
    inConfig: true,
    help: 'How to choose the rows of the build matrix. By default named if the config has selections, and otherwise each.',
  },
  'fail-on': {
    takes: ['error', 'warning', 'never'],
    inConfig: true,
    help: 'The least severe finding that fails the gate. By default error.',
  },
  budget: {
    takes: 'count',
    inConfig: true,
    help: `How much work a proof may do. One unit is about one version of one file. By default ${DEFAULT_BUDGET}.`,
  },
  config: {
    takes: 'path',
    help: 'The config file. By default qgate.yml beside the series file, if it is there.',
  },
  base: {
    takes: 'revision',
    help: 'A git revision to compare the queue with. The action defaults to the base of the pull request or merge group.',
  },
  comment: {
    takes: ['never', 'on-failure', 'always'],
    actionOnly: true,
    help: 'When to comment on the pull request. By default never.',
  },
  token: { takes: 'token', actionOnly: true, help: 'The token for the comment, and for fetching the base.' },
} as const satisfies Record<string, Option>

export type OptionName = keyof typeof OPTIONS
export type Choice<Name extends OptionName> = (typeof OPTIONS)[Name]['takes'][number]

/** The values that the user gave, after `whyInvalid` has checked them. */
export type Given = { [Name in OptionName]?: Choice<Name> }

export const OPTION_LIST = Object.entries(OPTIONS) as [OptionName, Option][]

/** The name that the library and the parser of flags use: `upstream-ref` is `upstreamRef`. */
export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
}
