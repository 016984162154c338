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
    /** The folder of the config's `sources` that the selection picks. */
    source?: string;
    /** The other patches that were shown to cause it. */
    because?: string[];
    /** Further places of the same patch and cause. */
    related?: Related[];
    /** The word of `fix` that would mend it. */
    fix?: Fix['fix'];
    /** Set when there is a base to compare with. */
    new?: boolean;
}
export interface Related {
    file: string;
    line: number;
    /** Its first line stands alone; any others give detail. */
    message: string;
}
/** From best to worst. */
export declare const FATES: readonly ["untried", "applies", "drifted", "merged", "partly-merged", "blocked", "conflicts", "broken"];
export type Fate = (typeof FATES)[number];
/** The worst that became of a patch under the selections that were tried. */
export interface PatchFate {
    name: string;
    fate: Fate;
    /** The other patches that cause it. Absent when the source alone does. */
    because?: string[];
    /** A selection that shows it, where several were tried and the patch needs something. */
    selection?: string[];
    /** The folder of the config's `sources` that the selection picks. */
    source?: string;
    /** For `partly-merged`: how many of the longer lines that it adds are there, or else of those that it removes are gone. */
    found?: {
        lines: number;
        of: number;
    };
    /** For `merged`: another selection or source needs the patch, so it is to be guarded off and not dropped. */
    neededElsewhere?: true;
}
/** The fates on one of the config's `sources`, in series order. */
export interface SourceFates {
    guard: string;
    source: string;
    fates: PatchFate[];
}
export interface Fix {
    patch: string;
    fix: 'refresh' | 'offsets' | 'drop' | 'forbid';
    /** What was changed, for people. */
    detail?: string;
}
/** What `fix` left for a person. */
export interface Unfixed extends Pick<Fix, 'patch' | 'fix'> {
    reason: string;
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
    /** With `queues`: the series' path or the pattern. */
    queue?: string;
    /** With `sources`: the folder that the row's guards pick. */
    source?: string;
}
export interface Matrix {
    include: Row[];
}
export interface Proof {
    proven: boolean;
    /** Set if it is not proven though every valid selection was covered: the cause is then not the budget. */
    covered?: true;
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
    /** One for each line of the series, in its order. */
    fates: PatchFate[];
    sources?: SourceFates[];
    /** The selections that were tried against the source. Absent if none was. */
    tried?: 'selection' | 'matrix' | 'all';
    fixes?: Fix[];
    unfixed?: Unfixed[];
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
export declare function identityOf({ rule, patch, file, source, message }: Finding): string;
/** Whether it tells of patches that fail only under several guards together. */
export declare function isClash({ rule, because, selection }: Finding): boolean;
