export type PatchChange = 'added' | 'removed' | 'renamed' | 'refreshed' | 'described' | 'edited';
export interface Review {
    /** Those of today's series in its order, and then those that were removed. */
    patches: ReviewedPatch[];
    /** Whether the patches of both sides were applied to a source. */
    hasSource: boolean;
    /** What could not be compared. */
    gaps: Gap[];
    /** The change to the patched source under the selected guards, as a git diff in a byte string. */
    diff: string;
}
/** A patch whose file, name, guards or position differs from the base's. */
export interface ReviewedPatch {
    name: string;
    was?: string;
    /** Absent if only its guards or its position differ. */
    change?: PatchChange;
    /** A side without guards is empty. The two are equal if only the dialect in which they are read has changed. */
    guards?: {
        from: string;
        to: string;
    };
    isMoved: boolean;
    /** It adds and removes the same lines as before, but in another place. */
    landsElsewhere: boolean;
    /** Upstream has changed or added some of the lines that it changed on the base. */
    meetsUpstream: boolean;
    /** Its effect on the patched source is known under every selection. */
    isChecked: boolean;
    /** Which of its own changes are new and which are gone, as lines of a diff without line numbers. */
    ownChanges: string[];
    /** For `described`: how its header changed, as lines of a diff without line numbers. */
    headerDiff: string[];
    sourceDiffs: SourceDiff[];
    /** The patches whose `sourceDiffs` hold lines of this one, since both change the same place. */
    shownUnder: string[];
}
/** A change to the patched source. */
export interface SourceDiff {
    /** The selections that get it: those that match any of the terms. Absent if all do. */
    when?: {
        terms: GuardTerm[];
        hasMore: boolean;
    };
    /** A unified diff of one or more files, for people. */
    lines: string[];
}
/** The selections that have all guards of `with` and none of `without`. */
export interface GuardTerm {
    with: string[];
    without: string[];
}
export type Gap = 
/** The patch does not apply to the file on that side, so both sides were compared without it. */
{
    kind: 'rejected';
    path: string;
    patch: string;
    side: 'base' | 'head';
}
/** The patch is missing or damaged on that side. */
 | {
    kind: 'unreadable';
    patch: string;
    side: 'base' | 'head';
}
/** The file has too many variants, so only some selections were compared. */
 | {
    kind: 'sampled';
    path: string;
    selections: number;
}
/** The base's source cannot be read, and its patches apply to today's only with fuzz or in doubtful places. */
 | {
    kind: 'no-base-source';
    path: string;
}
/** One of the config's `sources` was not read. */
 | {
    kind: 'no-source';
    guard: string;
};
