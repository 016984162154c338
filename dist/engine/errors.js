// src/errors.ts
var QgateError = class extends Error {
	place;
	name = "QgateError";
	constructor(message, place, options) {
		super(message, options);
		this.place = place;
	}
};
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
	return error?.code;
}
function isBug(error) {
	return !(error instanceof QgateError) && error?.syscall === void 0;
}
function asQgateError(error) {
	if (error instanceof QgateError) return error;
	const advice = isBug(error) ? "This is a bug in qgate. Please report it with the stack trace that --debug or RUNNER_DEBUG=1 prints." : "Check that the path exists and may be used.";
	return new QgateError(`${messageOf(error).replace(/\s*\n\s*/g, " ")}. ${advice}`, void 0, { cause: error });
}
function rethrowIfBug(error) {
	if (isBug(error)) throw error;
	return asQgateError(error);
}
export { rethrowIfBug as a, messageOf as i, codeOf as n, isBug as r, QgateError as t };
