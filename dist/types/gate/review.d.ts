/**
 * How a patch differs from the base's. A `refreshed` patch has new context or line numbers, and a `described` one a new
 * header, but both add and remove the same lines as before. An `edited` patch does not, or puts them in another place.
 */
export type PatchChange = 'added' | 'removed' | 'renamed' | 'refreshed' | 'described' | 'edited';
export interface Review {
    /** The patches that differ from the base's, in the order of the series, and then those that were removed. */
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
    /** Its name in the base, if it was renamed. */
    was?: string;
    /** Absent if only its guards or its position differ. */
    change?: PatchChange;
    /** Its old and new guards, each empty for none. They are equal if only the dialect that reads them has changed. */
    guards?: {
        from: string;
        to: string;
    };
    isMoved: boolean;
    /** It adds and removes the same lines as before, but in another place. */
    landsElsewhere: boolean;
    /** Upstream has changed or added some of the lines that the base's version of the patch changed. */
    overlapsUpstream: boolean;
    /** Its effect on the patched source is known under every selection. */
    isChecked: boolean;
    /** How the lines that the patch file adds and removes have changed, as lines of a diff without line numbers. */
    ownChanges: string[];
    /** For `described`: how its header changed, as lines of a diff without line numbers. */
    headerDiff: string[];
    /** How the change to this patch changes the patched source. */
    sourceDiffs: SourceDiff[];
    /** The patches whose `sourceDiffs` hold lines of this one, since both change the same place. */
    shownUnder: string[];
}
/** A change to the patched source. */
export interface SourceDiff {
    /** The selections that get this change are those that match a term, and others too if `hasMore`. Absent if all do. */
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
/** Something that could not be compared. The `head` side is the version under review. */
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
/** The base's source cannot be read, and its patches apply to the head's only with fuzz or in doubtful places. */
 | {
    kind: 'no-base-source';
    path: string;
}
/** One of the config's `sources` was not read. */
 | {
    kind: 'no-source';
    guard: string;
};
