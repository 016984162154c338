import { type QueuesReport } from './gate/outcome.js';
import type { Report } from './gate/report.js';
import { type Dialect } from './guards/guard.js';
import { QgateError } from './errors.js';
export { QgateError };
export type { Dialect, QueuesReport, Report };
export type { Finding, Plan, Row } from './gate/report.js';
export interface SeriesResult {
    pushed: string[];
    skipped: {
        name: string;
        reason: string;
    }[];
    neverPushable: string[];
}
/** Evaluates the text of a series under a selection. It reads no file. */
export declare function evaluateSeries(text: string, guards: readonly string[], dialect?: Dialect): SeriesResult;
/** The action's inputs of the same names, in camel case. `guards` is `selected-guards`. */
export interface CheckOptions {
    guards?: readonly string[];
    queue?: string;
    config?: string;
    source?: string;
    upstream?: string;
    upstreamRef?: string;
    upstreamHosts?: readonly string[] | string;
    upstreamToken?: string;
    /** The source that the queue last applied to: a folder or a revision. */
    previous?: string;
    dialect?: Dialect;
    /** The last patch to push. */
    destination?: string;
    verify?: 'none' | 'selection' | 'matrix' | 'all';
    /** How to choose the selections of guards to build. docs/action.md describes each way. */
    matrix?: 'named' | 'each' | 'distinct' | 'covering';
    fuzz?: number;
    /** How much work a proof may do. One unit is about one version of one file. */
    budget?: number;
    /** The tool that your build applies the patches with. */
    appliedBy?: 'qgate' | 'patch' | 'git';
    /** What each patch's header must have, and whether that holds for all patches or only for new ones. */
    headers?: readonly string[] | string;
    headersOn?: 'all' | 'new';
    /** A revision of the queue's repository to compare with. It is not fetched. */
    base?: string;
}
export interface CheckQueuesOptions extends Omit<CheckOptions, 'queue'> {
    /** A series, a folder or a pattern for each queue. A string has one on each line. */
    queues: readonly string[] | string;
}
/**
 * Runs the gate on the queue in a folder, or on its `queues`. It changes no file of the workspace, and rejects with a
 * QgateError on bad input. An option that it does not know gets a process warning.
 */
export declare function checkQueue(workspace: string, options: CheckQueuesOptions): Promise<QueuesReport>;
export declare function checkQueue(workspace: string, options?: CheckOptions): Promise<Report>;
