/** Each text is one or more whole sentences, in which other people's text is quoted with `quote`. */
export interface Explanation {
    /** What is wrong. */
    problem: string;
    /** What brings the problem about, such as another patch. */
    cause?: string;
    /** What to do about it. */
    advice?: string;
    /** Further facts. Each starts a line of its own below the headline. */
    details?: Detail[];
    /** `problem` without the patch's name, for a table whose row names the patch already. */
    brief?: string;
    /**
     * What tells the finding from others of its rule, patch, file and source. It is never shown. It decides whether a
     * finding is new, and SARIF fingerprints are made from it, so a released one must stay the same. By default it is the
     * headline. Set it where the headline holds a line number, or is worded differently than when it was released.
     */
    identity?: string;
}
export type Detail = 
/** Prose, which may be wrapped. */
{
    kind: 'sentence';
    text: string;
}
/** A line of a patch or of the source, whose white space counts. */
 | {
    kind: 'quote';
    label: string;
    text: string;
}
/** A name, a selection or a command to copy. */
 | {
    kind: 'value';
    label: string;
    text: string;
}
/** Lines of a diff, each with its sign, below a sentence that says what they are. */
 | {
    kind: 'diff';
    text: string;
    lines: string[];
};
/** Returns the first line of the message, which makes sense without the details. */
export declare function headlineOf({ problem, cause, advice }: Explanation): string;
/** The details as lines of text, with the labels aligned at their colons. */
export declare function detailLines(details?: readonly Detail[]): string[];
export declare function composeMessage(explanation: Explanation): string;
export declare function withDetails<T extends Explanation>(explanation: T, ...details: Detail[]): T;
