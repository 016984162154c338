"use strict";
const require_guard = require("./guard.js");
const require_mq_line = require("./mq-line.js");
// src/series/edit.ts
const CONTINUED = /^(?:(?!(?<!\S)#).)*\\(?:\s+#.*)?$/;
function seriesLinesOf(text) {
	return text === "" ? [] : text.split(/(?<=\n|\r(?!\n))/);
}
function extentOf({ dialect, lines }, { line }) {
	const continues = (at) => dialect === "suse" && CONTINUED.test(lines[at - 1] ?? "");
	let [first, last] = [line, line];
	while (continues(first - 1)) first--;
	while (continues(last) && last < lines.length) last++;
	return [first, last];
}
function removeEntries(text, series, entries) {
	const lines = seriesLinesOf(text);
	const removed = new Set(entries.map(({ index }) => index));
	const inUse = new Set(series.entries.filter(({ index }) => !removed.has(index)).map(({ line }) => line));
	for (const entry of series.entries.filter(({ index }) => removed.has(index)).reverse()) {
		const [first, last] = extentOf(series, entry);
		if (lines.slice(first - 1, last).every((_, at) => !inUse.has(first + at))) {
			lines.fill("", first - 1, last);
			continue;
		}
		const content = lines[entry.line - 1];
		const before = content.slice(0, entry.column - 1);
		const after = content.slice(entry.column - 1 + entry.length);
		lines[entry.line - 1] = /^[ \t]/.test(after) ? before + after.replace(/^[ \t]+/, "") : before.trimEnd() + after;
	}
	return lines.join("");
}
function insertNames(text, series, above, added) {
	return insertAt(text, above ? extentOf(series, above)[1] : 0, added);
}
function insertAt(text, linesAbove, added) {
	const lines = seriesLinesOf(text);
	const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
	if (linesAbove > 0 && !/[\r\n]$/.test(lines[linesAbove - 1])) lines[linesAbove - 1] += lineEnd;
	return lines.toSpliced(linesAbove, 0, ...added.map((line) => line + lineEnd)).join("");
}
function moveAbove(text, series, entry, next) {
	const [first, last] = extentOf(series, entry);
	const isShared = series.entries.some((other) => other !== entry && other.line >= first && other.line <= last);
	const moved = entry.pattern === void 0 && !isShared ? series.lines.slice(first - 1, last) : [lineLike(series, entry, entry.name)];
	return insertAt(entry.pattern === void 0 ? removeEntries(text, series, [entry]) : text, extentOf(series, next)[0] - 1, moved);
}
function lineLike({ dialect, lines }, { line, column, length, guards }, name) {
	if (dialect === "suse") return [...guards.map(require_guard.formatGuard), name].join(" ");
	const content = lines[line - 1];
	return [name + content.slice(column - 1 + length, require_mq_line.startOfTail(content)).trimEnd(), ...guards.map((guard) => `#${require_guard.formatGuard(guard)}`)].join(" ");
}
function renameEntry(text, { line, column, length }, name) {
	const lines = seriesLinesOf(text);
	const content = lines[line - 1];
	return lines.with(line - 1, content.slice(0, column - 1) + name + content.slice(column - 1 + length)).join("");
}
function replaceGuards(text, entry, guards) {
	const lines = seriesLinesOf(text);
	const at = entry.line - 1;
	lines[at] = lines[at].replace(/[^\r\n]*/, (content) => withGuards(content, entry, guards));
	return lines.join("");
}
function withGuards(content, entry, guards) {
	const tailAt = require_mq_line.startOfTail(content);
	const head = content.slice(0, tailAt).trimEnd();
	let rest = "";
	let from = head.length;
	for (const { column, length } of entry.guards) {
		rest += content.slice(from, column - 1).trimEnd();
		from = column - 1 + length;
	}
	rest += content.slice(from);
	rest = rest.replace(/^(\s+)(?=[^\s#])/, "$1# ");
	if (guards.length === 0) return head + rest;
	return head + ((entry.guards[0]?.column === tailAt + 1 ? content.slice(head.length, tailAt) : "") || " ") + guards.map((guard) => `#${require_guard.formatGuard(guard)}`).join(" ") + rest;
}
Object.defineProperty(exports, "insertNames", {
	enumerable: true,
	get: function() {
		return insertNames;
	}
});
Object.defineProperty(exports, "lineLike", {
	enumerable: true,
	get: function() {
		return lineLike;
	}
});
Object.defineProperty(exports, "moveAbove", {
	enumerable: true,
	get: function() {
		return moveAbove;
	}
});
Object.defineProperty(exports, "removeEntries", {
	enumerable: true,
	get: function() {
		return removeEntries;
	}
});
Object.defineProperty(exports, "renameEntry", {
	enumerable: true,
	get: function() {
		return renameEntry;
	}
});
Object.defineProperty(exports, "replaceGuards", {
	enumerable: true,
	get: function() {
		return replaceGuards;
	}
});
