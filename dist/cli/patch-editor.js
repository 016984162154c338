"use strict";
const require_queue = require("./queue.js");
const require_apply_patch = require("./apply-patch.js");
const require_write_hunk = require("./write-hunk.js");
// src/patch/edit/patch-editor.ts
const HUNK_HEADER = /^(?:(?<unified>@@ -[\d,]+ \+[\d,]+ @@)|\*{15})(?<heading>.*?)\r?\n?$/s;
var PatchEditor = class {
	reverse;
	original;
	lines;
	additions = new Map();
	constructor(text, { reverse = false } = {}) {
		this.reverse = reverse;
		this.original = require_queue.linesOf(text);
		this.lines = [...this.original];
	}
	get text() {
		return joinWholeLines(["", ...this.lines].flatMap((line, at) => [line, this.additions.get(at) ?? ""]));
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
		const { unified, heading = "" } = HUNK_HEADER.exec(this.line(line))?.groups ?? {};
		return {
			style: unified ? "unified" : "context",
			heading
		};
	}
	formatHunk(hunk, like, { heading, keepsCr } = {}) {
		const layout = this.layoutOf(like);
		const text = require_write_hunk.writeHunk(this.reverse ? require_write_hunk.reversedHunk(hunk) : hunk, layout.style, heading ?? layout.heading);
		if (like.crlf) return require_queue.withoutCr(text).replaceAll("\n", "\r\n");
		return keepsCr || like.body.includes("\r\n") ? text : require_queue.withoutCr(text);
	}
	replaceHunks(old, hunks) {
		const kept = new Set(hunks);
		for (const hunk of old) if (!kept.has(hunk)) this.replaceLines(hunk.line, hunk.lastLine, "");
		let after = old[0].line - 1;
		for (const hunk of hunks) if (typeof hunk === "string") this.addAfter(after, hunk);
		else after = hunk.lastLine;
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
function joinWholeLines(parts, lineEnd = "\n") {
	const filled = parts.filter(Boolean);
	return filled.map((part, at) => part.endsWith("\n") || !filled[at + 1] ? part : part + lineEnd).join("");
}
Object.defineProperty(exports, "PatchEditor", {
	enumerable: true,
	get: function() {
		return PatchEditor;
	}
});
Object.defineProperty(exports, "joinWholeLines", {
	enumerable: true,
	get: function() {
		return joinWholeLines;
	}
});
