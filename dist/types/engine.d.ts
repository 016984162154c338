import { type QueuesReport } from './gate/queues.js';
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
    previous?: string;
    dialect?: Dialect;
    destination?: string;
    verify?: 'none' | 'selection' | 'matrix' | 'all';
    matrix?: 'named' | 'each' | 'distinct' | 'covering';
    fuzz?: number;
    budget?: number;
    appliedBy?: 'qgate' | 'patch' | 'git';
    headers?: readonly string[] | string;
    headersOn?: 'all' | 'new';
    /** A revision of the queue's repository to compare with. It is not fetched. */
    base?: string;
}
export interface CheckQueuesOptions extends Omit<CheckOptions, 'queue'> {
    /** The lines of the input, or its text. */
    queues: readonly string[] | string;
}
/**
 * Runs the gate on the queue in a folder, or on its `queues`. It writes nothing, and rejects with a QgateError on bad input.
 * A key that it does not know gets a process warning.
 */
export declare function checkQueue(workspace: string, options: CheckQueuesOptions): Promise<QueuesReport>;
export declare function checkQueue(workspace: string, options?: CheckOptions): Promise<Report>;
