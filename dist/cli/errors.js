"use strict";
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
function stackTraceOf(error) {
	if (!(error instanceof Error)) return String(error);
	const stack = error.stack ?? error.message;
	return error.cause === void 0 ? stack : `${stack}\nCaused by: ${stackTraceOf(error.cause)}`;
}
function formatPlace({ file, line, column }) {
	return [
		file,
		line,
		column
	].filter((part) => part !== void 0).join(":");
}
Object.defineProperty(exports, "QgateError", {
	enumerable: true,
	get: function() {
		return QgateError;
	}
});
Object.defineProperty(exports, "asQgateError", {
	enumerable: true,
	get: function() {
		return asQgateError;
	}
});
Object.defineProperty(exports, "codeOf", {
	enumerable: true,
	get: function() {
		return codeOf;
	}
});
Object.defineProperty(exports, "formatPlace", {
	enumerable: true,
	get: function() {
		return formatPlace;
	}
});
Object.defineProperty(exports, "isBug", {
	enumerable: true,
	get: function() {
		return isBug;
	}
});
Object.defineProperty(exports, "messageOf", {
	enumerable: true,
	get: function() {
		return messageOf;
	}
});
Object.defineProperty(exports, "rethrowIfBug", {
	enumerable: true,
	get: function() {
		return rethrowIfBug;
	}
});
Object.defineProperty(exports, "stackTraceOf", {
	enumerable: true,
	get: function() {
		return stackTraceOf;
	}
});
