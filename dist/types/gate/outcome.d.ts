import { QgateError } from '../errors.js';
import type { Matrix, Report, Verdict } from './report.js';
/** The results of a run. */
export interface Outcome {
    /** The input `queues` was given, even if it names only one queue. Without it there is exactly one verdict. */
    usesQueuesInput: boolean;
    verdicts: readonly Verdict[];
    /** What `fix` changed, as a patch for the repository's root. Empty if nothing was. */
    fixPatch: Uint8Array;
    /** How the vendored folders differ from upstream plus the plan, as a patch for `git qimport`. */
    vendoredPatch?: Uint8Array;
    /** The queues that the patterns of `queues` find on the base, but not in the work tree. */
    deletedQueues?: readonly string[];
}
export interface QueuesReport {
    version: 1;
    result: Report['result'];
    queues: Report[];
    /** With a base: the queues that it has, and that are gone. Absent if there are none. */
    deletedQueues?: string[];
}
/** A report with an empty plan, for the outputs that describe one plan when a run has none or several. */
export declare function emptyReport(): Report;
export declare function resultOf({ verdicts }: Outcome): Report['result'];
export declare function reportsOf({ verdicts }: Outcome): Report[];
export declare function reportOf(outcome: Outcome): Report | QueuesReport;
export declare function isProven({ proof }: Report): boolean;
export declare function couldNotRun({ findings }: Report): boolean;
/** The build matrices of a run. If a queue was not compared with a base, all its rows are in each. */
export interface Matrices {
    all: Matrix;
    /** The rows whose plan, source folder or pin differs from the base's. */
    changed: Matrix;
    /** The rows whose patched source may differ from the base's. */
    build: Matrix;
}
/** A queue that could not be run has no rows. */
export declare function matricesOf(outcome: Outcome): Matrices;
/** Whether it is proven that every queue builds the same trees as on the base. */
export declare function hasSameTrees(outcome: Outcome): boolean;
/** What the pull request changes in the patched source under the selected guards, as a git diff. */
export declare function diffOf({ verdicts }: Outcome): Uint8Array;
/** Adds the queue's name to each of its matrix rows, for a run with `queues`. */
export declare function withQueueInRows(verdict: Verdict): Verdict;
/** The verdict of one of many queues that could not be run. */
export declare function verdictOfQueueError(queue: string, error: QgateError): Verdict;
/** The outcome of a run that could not start. */
export declare function outcomeOfError(error: QgateError, usesQueuesInput: boolean): Outcome;
