"use strict";
const require_lines = require("./lines.js");
const require_apply_patch = require("./apply-patch.js");
const require_file_diff = require("./file-diff.js");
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
function lastLineOfDiff(editor, { line, hunks, from, to }) {
	const through = (start, pattern) => {
		let last = start;
		while (last < editor.lastLine && pattern.test(editor.line(last + 1))) last++;
		return last;
	};
	const head = through(line, HEAD_LINE);
	const last = hunks.at(-1)?.lastLine ?? (from.binary ?? to.binary ? through(head, BINARY_DATA) : head);
	const title = through(last, /^\s*$/) + 1;
	return editor.line(title).startsWith("Property changes on: ") ? through(title, PROPERTY_LINE) : last;
}
// src/patch/edit/patch-editor.ts
const HEADER = /^(?:(?<unified>@@ -[\d,]+ \+[\d,]+ @@)|\*{15})(?<heading>.*?)\r?\n?$/s;
var PatchEditor = class {
	reverse;
	original;
	lines;
	additions = new Map();
	constructor(text, reverse) {
		this.reverse = reverse;
		this.original = require_lines.linesOf(text);
		this.lines = [...this.original];
	}
	get text() {
		const filled = ["", ...this.lines].flatMap((line, at) => [line, this.additions.get(at) ?? ""]).filter(Boolean);
		return filled.map((piece, at) => piece.endsWith("\n") || !filled[at + 1] ? piece : `${piece}\n`).join("");
	}
	get lastLine() {
		return this.lines.length;
	}
	line(line) {
		return this.original[line - 1] ?? "";
	}
	replaceLines(first, last, text) {
		this.lines.fill("", first - 1, last);
		this.addAfter(first - 1, text);
	}
	setLine(line, text) {
		this.lines[line - 1] = text;
	}
	addAfter(line, text) {
		this.additions.set(line, (this.additions.get(line) ?? "") + text);
	}
	layoutOf({ line }) {
		const { unified, heading = "" } = HEADER.exec(this.line(line))?.groups ?? {};
		return {
			style: unified ? "unified" : "context",
			heading
		};
	}
	written(hunk, like, heading, hasCr = like.body.includes("\r\n")) {
		const layout = this.layoutOf(like);
		let text = require_file_diff.writeHunk(this.reverse ? require_file_diff.reversed(hunk) : hunk, layout.style, heading ?? layout.heading);
		if (like.crlf || !hasCr) text = require_lines.withoutCr(text);
		return like.crlf ? text.replaceAll("\n", "\r\n") : text;
	}
	renumber(hunk, { start, resultStart }) {
		const [oldStart, newStart] = this.reverse ? [resultStart, start] : [start, resultStart];
		const oldShift = oldStart - require_apply_patch.shapeOf(hunk, false).start;
		const newShift = newStart - require_apply_patch.shapeOf(hunk, true).start;
		const { style } = this.layoutOf(hunk);
		const shift = (at, numbers, by) => {
			this.lines[at] = this.lines[at].replace(numbers, (found) => found.replace(/\d+/g, (digits) => String(Number(digits) + by)));
		};
		if (style === "unified") {
			shift(hunk.line - 1, /-\d+/, oldShift);
			shift(hunk.line - 1, /\+\d+/, newShift);
			return;
		}
		let second = hunk.line + 1;
		while (!this.lines[second].startsWith("--- ")) second++;
		shift(hunk.line, /[\d,]+/, oldShift);
		shift(second, /[\d,]+/, newShift);
	}
};
Object.defineProperty(exports, "PatchEditor", {
	enumerable: true,
	get: function() {
		return PatchEditor;
	}
});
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
