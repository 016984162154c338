import type { Dialect } from '../guards/guard.js';
import type { FixWord } from '../settings/options.js';
import type { RuleName, Severity } from '../settings/rules.js';
import type { Explanation } from '../text/explanation.js';
import type { PatchChange, Review } from './review.js';
export interface Finding extends Explanation {
    rule: RuleName;
    severity: Severity;
    /** Composed from the other fields, for people. Its first line can be read alone. */
    message: string;
    /** A hash that stays the same when lines move around the finding. */
    identity: string;
    patch?: string;
    file?: string;
    line?: number;
    column?: number;
    /** The column just after the end of the marked text. */
    endColumn?: number;
    /** The text of `line`. */
    excerpt?: string;
    /** The selected guards under which the finding shows, if several selections were tried. */
    selection?: string[];
    /** The folder of the config's `sources` that the selection picks. */
    source?: string;
    /** The other patches that were shown to cause it. */
    because?: string[];
    /** Further places of the same patch and cause. */
    related?: Related[];
    /** The value of the input `fix` that would fix it, such as `refresh`. */
    fix?: Fix['fix'];
    /** The advice is to edit the patch's line in the series, such as its position or its -p. */
    editsSeries?: boolean;
    /** Whether the base lacks this finding. Absent if nothing was compared with a base. */
    new?: boolean;
}
/** A further place in the same patch that has the finding's problem. */
export interface Related extends Explanation {
    file: string;
    line: number;
    message: string;
}
/** From best to worst. */
export declare const FATES: readonly ["untried", "applies", "drifted", "merged", "partly-merged", "blocked", "conflicts", "broken"];
export type Fate = (typeof FATES)[number];
/** The worst result of a patch under the selections that were tried. */
export interface PatchFate {
    name: string;
    fate: Fate;
    /** The other patches that cause it. Absent when the source alone does. */
    because?: string[];
    /** A selection under which the patch has this fate. Set only if several were tried and it does not simply apply. */
    selection?: string[];
    /** The folder of the config's `sources` that the selection picks. */
    source?: string;
    /**
     * For `partly-merged`: how many of the lines that the patch adds are in the source. For a patch that adds none, how
     * many of those that it removes are gone. Very short lines are not counted.
     */
    found?: {
        lines: number;
        of: number;
    };
    /** For `merged`: another selection or source needs the patch, so it is to be guarded off and not dropped. */
    neededElsewhere?: true;
    /** The upstream commit that took the patch, if it is merged or partly merged, or else the one that first broke it. */
    commit?: UpstreamCommit;
    /** Each of the patch's files that upstream moved. */
    moved?: {
        from: string;
        to: string;
    }[];
}
export interface UpstreamCommit {
    /** The full id. */
    id: string;
    subject: string;
    /** Its web page, if the upstream has one. */
    url?: string;
    /** Set for a partly merged patch, if this commit broke it and none was found that took it. */
    broke?: true;
}
/** The pinned upstream that was used as the source. */
export interface Upstream {
    repository: string;
    ref: string;
    commit: string;
}
/** The fates on one of the config's `sources`, in series order. */
export interface SourceFates {
    guard: string;
    source: string;
    fates: PatchFate[];
}
/** One change that `fix` made. */
export interface Fix {
    /** The patch's name. For `pin` it is the config's path, and for `vendor` the vendored folder. */
    patch: string;
    fix: FixWord;
    /** What was changed, for people. */
    detail?: string;
    /** For `drop`: the upstream commit that took the patch. */
    commit?: UpstreamCommit;
    /** For `drop`: the guards of the sources for which the patch was guarded off instead. */
    guardedOff?: string[];
    /** For `rebase`: what upstream changed next to the patch's lines, for a reviewer. */
    upstream?: {
        path: string;
        diff: string;
    }[];
}
/** What `fix` left for a person. */
export interface Unfixed extends Pick<Fix, 'patch' | 'fix'> {
    reason: string;
}
/** The patches that the selected guards apply, in order, and those that they skip. */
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
/** One row of the build matrix: a selection, with the digest of its plan and the number of patches in that. */
export interface Row {
    name: string;
    /** The guards are separated by spaces. */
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
/** The result of `verify: all`. */
export interface Proof {
    /** Every patch applies under every valid selection. */
    proven: boolean;
    /** Set if it is not proven although every valid selection was tried, so that a larger budget would not help. */
    covered?: true;
    /** How many valid selections there are, in decimal, since it can pass 2^53. Null if too hard to count. */
    selections: string | null;
    /** How many combinations of the patches that touch a file were covered, summed over all files. */
    variants: number;
}
/** Whether the source without the patches differs from the base's. It is `unknown` if git cannot tell. */
export type SourceChange = 'same' | 'changed' | 'unknown';
/** How the queue differs from the one in the base commit. The lists of strings hold the names of patches. */
export interface Comparison {
    /** The id of the base commit. */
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
    /** The matrix rows whose plan, source folder or pin differs from the base's. */
    rows: {
        name: string;
        gained: string[];
        lost: string[];
    }[];
    /** Each patch whose file or name differs. `was` is its old name, if that is another. */
    patches: {
        name: string;
        change: PatchChange;
        was?: string;
    }[];
    source: SourceChange;
    /** It is proven that every valid selection builds the same tree as on the base. */
    sameTrees: boolean;
    /** The names of the matrix rows whose patched source may differ from the base's. */
    buildRows: string[];
}
/** What the header of a patch says about it. */
export interface InventoryEntry {
    name: string;
    subject?: string;
    author?: string;
    /** Its upstream status, in Yocto's words. Absent if the header states none. */
    status?: string;
    cves: string[];
}
export interface Report {
    version: 1;
    result: 'pass' | 'fail';
    plan: Plan;
    matrix: Matrix;
    findings: Finding[];
    neverPushable: string[];
    /** One for each patch that the series lists, in its order. */
    fates: PatchFate[];
    sources?: SourceFates[];
    /** The selections that were tried against the source. Absent if none was. */
    tried?: 'selection' | 'matrix' | 'all';
    fixes?: Fix[];
    unfixed?: Unfixed[];
    /** Set when `fix` ran: the result that the queue had before it was changed. */
    resultBeforeFix?: 'pass' | 'fail';
    proof?: Proof;
    comparison?: Comparison;
    upstream?: Upstream;
    /** The vendored folder that was compared, and how many of its files are not upstream's plus the plan. */
    vendored?: {
        folder: string;
        differing: number;
    };
    /** Set when the headers were checked. */
    inventory?: InventoryEntry[];
    /** What was done with the plan, if all of it applies, with or without fuzz. */
    applied?: 'verified' | 'files' | 'commits';
}
/** One patch of the series, for the summary's table of the plan. */
export interface PlanLine {
    name: string;
    guards: string;
    /** Why the patch is skipped. Undefined if it is in the plan. */
    reason: string | undefined;
    /** For each matrix row, whether it pushes the patch. Undefined if all do. */
    rows: readonly boolean[] | undefined;
}
/** The report of one queue, with what the summary shows besides it. */
export interface Verdict {
    report: Report;
    listing: PlanLine[];
    /** Set when `fix` ran: what goes into the suggested git commands for the conflicts that it left. */
    gitCommandOptions?: {
        flags: string;
        isPinned: boolean;
        previousCommit?: string;
    };
    /** Set when the report has a `comparison`. */
    review?: Review;
}
/** Whether the finding is about patches that fail only when several guards are selected together. */
export declare function isClash({ rule, because, selection }: Finding): boolean;
