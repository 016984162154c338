import { QgateError } from '../errors.js';
import { type Matrix, type Report, type Verdict } from './report.js';
/** The results of a run. */
export interface Outcome {
    /** The run was given `queues`, however many that names. Otherwise there is one verdict. */
    many: boolean;
    verdicts: readonly Verdict[];
    /** What `fix` changed, as a patch for the repository's root. Empty if nothing was. */
    fixPatch: Uint8Array;
    /** How the vendored folders differ from upstream plus the plan, as a patch for `git qimport`. */
    vendoredPatch?: Uint8Array;
    /** The queues that the patterns of `queues` find on the base, but not today. */
    deletedQueues?: readonly string[];
}
export interface QueuesReport {
    version: 1;
    result: Report['result'];
    queues: Report[];
    /** With a base: the queues that it has, and that are gone. Absent if there are none. */
    deletedQueues?: string[];
}
/** What the outputs of a single plan describe when a run has none. */
export declare function emptyReport(): Report;
export declare function resultOf({ verdicts }: Outcome): Report['result'];
export declare function reportsOf({ verdicts }: Outcome): Report[];
export declare function reportOf(outcome: Outcome): Report | QueuesReport;
export declare function isProven({ proof }: Report): boolean;
export declare function couldNotRun({ findings }: Report): boolean;
/** The rows of all queues, those whose plan changed, and those to build. A queue that could not be read has none. */
export declare function matricesOf(outcome: Outcome): {
    all: Matrix;
    changed: Matrix;
    build: Matrix;
};
/** Whether it is proven that every queue builds the same trees as on the base. */
export declare function hasSameTrees(outcome: Outcome): boolean;
/** What the pull request changes in the patched source, as a git diff. */
export declare function diffOf({ verdicts }: Outcome): Uint8Array;
/** Adds the queue's name to each of its matrix rows, for a run with `queues`. */
export declare function amongOthers(verdict: Verdict): Verdict;
/** The verdict of one of many queues that could not be run. */
export declare function refusalOfQueue(queue: string, error: QgateError): Verdict;
/** The outcome of a run that could not start. */
export declare function refusedOutcome(error: QgateError, many: boolean): Outcome;
