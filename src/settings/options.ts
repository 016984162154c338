import { DIALECTS } from '../guards/guard.js'

export interface Option {
  help: string
  /** The valid values, or a word for what the value is. */
  takes: readonly string[] | string
  /** The config file may set it. */
  inConfig?: true
  actionOnly?: true
}

export const FIXES = ['refresh', 'offsets', 'drop', 'forbid'] as const
export type FixWord = (typeof FIXES)[number]

export const DEFAULT_BUDGET = 300_000

/** The one table behind the action's inputs, the command's flags and the config's settings. */
export const OPTIONS = {
  'selected-guards': {
    takes: 'guards',
    help: 'Guard names, split on white space or commas, or a JSON array of strings.',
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
    help: 'The folder that the patches apply to. By default the workspace.',
  },
  verify: {
    takes: ['none', 'selection', 'matrix', 'all'],
    inConfig: true,
    help: 'Which selections to try against the source, writing nothing. By default none.',
  },
  apply: {
    takes: ['none', 'files', 'commits'],
    help: 'How to put the plan on the source if the gate passes. By default none.',
  },
  fix: {
    takes: 'words',
    help: `How to mend the queue's files, split like guards. It implies verify: all. Any of: ${FIXES.join(', ')}.`,
  },
  fuzz: {
    takes: ['0', '1', '2', '3'],
    inConfig: true,
    help: 'Context lines at each end of a hunk that may differ. By default 2.',
  },
  'expect-digest': { takes: 'digest', help: 'The digest from an earlier job. Any other plan fails.' },
  matrix: {
    takes: ['named', 'each', 'distinct', 'covering'],
    inConfig: true,
    help: 'How to choose the rows. By default named if the config has selections, else each.',
  },
  'fail-on': {
    takes: ['error', 'warning', 'never'],
    inConfig: true,
    help: 'The least severe finding that fails the gate. By default error.',
  },
  budget: {
    takes: 'count',
    inConfig: true,
    help: `The work that a proof may do, in file variants tried or the like. By default ${DEFAULT_BUDGET}.`,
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

/** Values as the user gave them, once `whyInvalid` has passed them. */
export type Given = { [Name in OptionName]?: Choice<Name> }

export const OPTION_LIST = Object.entries(OPTIONS) as [OptionName, Option][]
