"use strict";
const require_read_patches = require("./read-patches.js");
// src/patch/edit/diff-lines.ts
const PREAMBLE = /^(diff (?!--git )|Index: |={10}|RCS file: |retrieving revision |index [0-9a-f]+\.\.)/;
const PROPERTY_LINE = /^((Added|Deleted|Modified|Name): |[ +\\]|-(?!-)|##|_*\r?\n)/;
const HEAD_LINE = /^(\+\+\+|(old|new|deleted) (file )?mode|(rename|copy) (from|to)|index|(dis)?similarity index) /;
const BINARY_DATA = /^(GIT binary patch|(literal|delta) \d+|[A-Za-z]([!-~]{5})+|)\r?\n?$/;
function isGitDiff(editor, { line }) {
	return editor.line(line).startsWith("diff --git ");
}
function firstLineOfDiff(editor, diff) {
	const preamble = isGitDiff(editor, diff) ? /^(Index: |={10})/ : PREAMBLE;
	let first = diff.line;
	while (preamble.test(editor.line(first - 1))) first--;
	return first;
}
function lastLineOfHeader(editor) {
	const [diff] = require_read_patches.parsePatch(editor.text).diffs;
	return diff ? firstLineOfDiff(editor, diff) - 1 : editor.lastLine;
}
function lastLineOfDiff(editor, { line, hunks, from, to }) {
	const lastMatchingBelow = (start, pattern) => {
		let last = start;
		while (last < editor.lastLine && pattern.test(editor.line(last + 1))) last++;
		return last;
	};
	const head = lastMatchingBelow(line, HEAD_LINE);
	const last = hunks.at(-1)?.lastLine ?? (from.binary ?? to.binary ? lastMatchingBelow(head, BINARY_DATA) : head);
	const title = lastMatchingBelow(last, /^\s*$/) + 1;
	return editor.line(title).startsWith("Property changes on: ") ? lastMatchingBelow(title, PROPERTY_LINE) : last;
}
Object.defineProperty(exports, "firstLineOfDiff", {
	enumerable: true,
	get: function() {
		return firstLineOfDiff;
	}
});
Object.defineProperty(exports, "isGitDiff", {
	enumerable: true,
	get: function() {
		return isGitDiff;
	}
});
Object.defineProperty(exports, "lastLineOfDiff", {
	enumerable: true,
	get: function() {
		return lastLineOfDiff;
	}
});
Object.defineProperty(exports, "lastLineOfHeader", {
	enumerable: true,
	get: function() {
		return lastLineOfHeader;
	}
});
