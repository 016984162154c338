// Evaluates a queue together with its sources. A run that only plans does not load this.
import type { Source } from '../../patch/apply/tree.js'
import type { Progress } from '../../proof/budget.js'
import type { Previous } from '../../proof/follow/previous.js'
import type { Queue, QueueFiles } from '../../queue/queue.js'
import type { Settings } from '../../settings/settings.js'
import { evaluateQueue, type Evaluation } from '../evaluation.js'
import type { OpenedSource } from './try-source.js'
import { verify } from './verify.js'

export type { Evaluation, OpenedSource }

export interface GateInputs {
  files: QueueFiles
  /** Needed only if the settings verify or apply. */
  source?: Source
  /** The version of `source` that the queue last applied to, if that is another. */
  previous?: Previous
  /** Those of the config's `sources` that are to be tried. They take the place of `source`. */
  sources?: readonly OpenedSource[]
  progress?: Progress
}

/** Plans and checks the queue, and tries it against its sources. */
export function evaluateOnSource(
  queue: Queue,
  settings: Settings,
  { files, source, previous, sources, progress }: GateInputs,
): Evaluation {
  const target = sources?.length ? sources : source
  return evaluateQueue(
    queue,
    settings,
    files,
    target && ((request) => verify({ ...request, progress }, target, previous)),
  )
}
