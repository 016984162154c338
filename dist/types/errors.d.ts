export interface Place {
    file: string;
    line?: number;
    column?: number;
}
/** A problem that the user can fix. Its message names the cause and the fix, and is shown without a stack trace. */
export declare class QgateError extends Error {
    readonly place?: Place | undefined;
    name: string;
    constructor(message: string, place?: Place | undefined, options?: ErrorOptions);
}
export declare function messageOf(error: unknown): string;
export declare function codeOf(error: unknown): string | undefined;
/** Any error that is neither a QgateError nor a failed system call is a bug in qgate. */
export declare function isBug(error: unknown): boolean;
/** Turns any error into one message for the user. Only the code that ends a run should use it on a bug. */
export declare function asQgateError(error: unknown): QgateError;
/**
 * For code that carries on after an error. A bug is thrown again, so that it never passes for a mere finding. Any other
 * error is returned as a QgateError.
 */
export declare function rethrowIfBug(error: unknown): QgateError;
/** The stack trace of an error and of each of its causes, for `--debug`. */
export declare function stackTraceOf(error: unknown): string;
export declare function formatPlace({ file, line, column }: Place): string;
