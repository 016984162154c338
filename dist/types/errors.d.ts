export interface Place {
    file: string;
    line?: number;
    column?: number;
}
/** Something the user can mend. Its message names the cause and the mend, and is shown without a stack. */
export declare class QgateError extends Error {
    readonly place?: Place | undefined;
    name: string;
    constructor(message: string, place?: Place | undefined);
}
export declare function messageOf(error: unknown): string;
export declare function codeOf(error: unknown): string | undefined;
/** Any failure as one message. One that is neither a refusal nor a failed system call is a fault in qgate. */
export declare function asQgateError(error: unknown): QgateError;
export declare function formatPlace({ file, line, column }: Place): string;
