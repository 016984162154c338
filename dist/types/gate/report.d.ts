import type { Dialect } from '../guards/guard.js';
import type { RuleName, Severity } from '../settings/rules.js';
export interface Finding {
    rule: RuleName;
    severity: Severity;
    /** Its first line stands alone; any others give detail. */
    message: string;
    patch?: string;
    file?: string;
    line?: number;
    column?: number;
    /** The column after the last one meant. */
    endColumn?: number;
    /** The text of `line`. */
    excerpt?: string;
    selection?: string[];
    /** Set when there is a base to compare with. */
    new?: boolean;
}
export interface Plan {
    version: 1;
    queue: string;
    dialect: Dialect;
    guards: string[];
    destination: string | null;
    digest: string;
    patches: {
        name: string;
        path: string;
        strip: number;
        reverse: boolean;
        fuzz?: number;
    }[];
    skipped: {
        name: string;
        reason: string;
    }[];
}
export interface Row {
    name: string;
    guards: string;
    digest: string;
    count: number;
}
export interface Matrix {
    include: Row[];
}
export interface Proof {
    proven: boolean;
    /** How many valid selections there are, in decimal, since it can pass 2^53. Null if too hard to count. */
    selections: string | null;
    variants: number;
}
export interface Comparison {
    base: string;
    added: string[];
    removed: string[];
    moved: string[];
    edited: string[];
    guards: {
        name: string;
        from: string;
        to: string;
    }[];
    /** The matrix rows whose digest differs from the base's. */
    rows: {
        name: string;
        gained: string[];
        lost: string[];
    }[];
}
export interface Report {
    version: 1;
    result: 'pass' | 'fail';
    plan: Plan;
    matrix: Matrix;
    findings: Finding[];
    neverPushable: string[];
    proof?: Proof;
    comparison?: Comparison;
    /** What was done with the plan, if it went on cleanly. */
    applied?: 'verified' | 'files' | 'commits';
}
/** One line of the series, as people want to see it beside the report. */
export interface Listing {
    name: string;
    guards: string;
    /** Undefined if the patch is pushed. */
    reason: string | undefined;
    /** For each matrix row, whether it pushes the patch. Undefined if all do. */
    rows: readonly boolean[] | undefined;
}
export interface Verdict {
    report: Report;
    listing: Listing[];
}
/** The rows that a pull request changes; all of them when nothing could be compared. */
export declare function changedMatrix({ matrix, comparison }: Report): Matrix;
/** What stays the same about a finding when lines move around it. */
export declare function identityOf({ rule, patch, file, message }: Finding): string;
