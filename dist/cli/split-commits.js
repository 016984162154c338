"use strict";
const require_read_patches = require("./read-patches.js");
// src/patch/edit/split-commits.ts
function splitCommits(text) {
	const { headers, decoded } = require_read_patches.parsePatch(text);
	if (decoded) return [text];
	const starts = [0];
	for (let at = 1; at < headers.length; at++) {
		const endOfPrevious = starts[at - 1] + headers[at - 1].length;
		const lineEnd = text.indexOf(`\n${headers[at]}`, endOfPrevious - 1);
		if (lineEnd < 0) return [text];
		starts.push(lineEnd + 1);
	}
	return starts.map((start, at) => text.slice(start, starts[at + 1]));
}
Object.defineProperty(exports, "splitCommits", {
	enumerable: true,
	get: function() {
		return splitCommits;
	}
});
