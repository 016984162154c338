"use strict";
const require_collections = require("./collections.js");
// src/text/line-ends.ts
const CHUNK_SIZE = 65536;
function replaceLineEnds(text, lineEnd, replacement) {
	const chunks = [];
	for (let start = 0, end; start < text.length; start = end) {
		end = start + CHUNK_SIZE;
		while (text.charAt(end - 1) === "\r") end++;
		chunks.push(text.slice(start, end).split(lineEnd).join(replacement));
	}
	return chunks.join("");
}
function withoutCr(text) {
	return text.includes("\r") ? replaceLineEnds(text, "\r\n", "\n") : text;
}
function linesOf(text) {
	return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
// src/patch/pieces/lines.ts
const SEARCHES_BEFORE_INDEX = 100;
const NOWHERE = [];
var Lines = class Lines {
	text;
	count;
	cachedStarts;
	cachedWithLf;
	places;
	constructor(text, count) {
		this.text = text;
		this.count = count ?? this.starts.length - 1;
	}
	get withLf() {
		return this.cachedWithLf ??= this.text.includes("\r") ? new Lines(withoutCr(this.text), this.count) : this;
	}
	offset(line) {
		return line <= 0 ? 0 : line < this.count ? this.starts[line] : this.text.length;
	}
	slice(from, to) {
		return this.text.slice(this.offset(from), this.offset(to));
	}
	placesOf(line) {
		const places = this.places ??= new Map();
		const known = places.get(line);
		if (known || places.size > SEARCHES_BEFORE_INDEX) return known ?? NOWHERE;
		const found = this.search(line);
		if (places.set(line, found).size > SEARCHES_BEFORE_INDEX) {
			const searched = new Set(places.keys());
			for (let at = 0; at < this.count; at++) {
				const text = this.slice(at, at + 1);
				if (!searched.has(text)) require_collections.addTo(places, text, at);
			}
		}
		return found;
	}
	search(line) {
		const { text, starts, count } = this;
		const { length } = line;
		const middle = length >> 1;
		const places = [];
		for (let at = 0; at < count; at++) {
			const start = starts[at];
			if (starts[at + 1] - start !== length || text.charCodeAt(start + middle) !== line.charCodeAt(middle)) continue;
			if (text.slice(start, start + length) === line) places.push(at);
		}
		return places;
	}
	get starts() {
		return this.cachedStarts ??= startsOf(this.text);
	}
};
function startsOf(text) {
	let count = 0;
	for (let start = 0; start < text.length; start = nextLine(text, start)) count++;
	const starts = new Int32Array(count + 1);
	for (let line = 1; line <= count; line++) starts[line] = nextLine(text, starts[line - 1]);
	return starts;
}
function nextLine(text, start) {
	return text.indexOf("\n", start) + 1 || text.length;
}
// src/queue/queue.ts
function isFullyRead({ entry, absence, problems }) {
	return !absence && problems.length === 0 && !entry.hasBadOption;
}
function namesIn(files, folder) {
	const listing = files.list(folder);
	return listing === "outside" ? [] : [...listing.keys()];
}
function hasConflictMarkers({ problems }) {
	return problems.some(({ rule }) => rule === "merge-conflict");
}
function touchedPaths(patches) {
	const paths = new Set();
	for (const { changes } of patches) for (const change of changes) for (const path of change.paths) paths.add(path);
	return [...paths];
}
const linesByPatch = new WeakMap();
function linesOfPatch(patch) {
	return require_collections.remembered(linesByPatch, patch, ({ text }) => new Lines(text));
}
Object.defineProperty(exports, "Lines", {
	enumerable: true,
	get: function() {
		return Lines;
	}
});
Object.defineProperty(exports, "hasConflictMarkers", {
	enumerable: true,
	get: function() {
		return hasConflictMarkers;
	}
});
Object.defineProperty(exports, "isFullyRead", {
	enumerable: true,
	get: function() {
		return isFullyRead;
	}
});
Object.defineProperty(exports, "linesOf", {
	enumerable: true,
	get: function() {
		return linesOf;
	}
});
Object.defineProperty(exports, "linesOfPatch", {
	enumerable: true,
	get: function() {
		return linesOfPatch;
	}
});
Object.defineProperty(exports, "namesIn", {
	enumerable: true,
	get: function() {
		return namesIn;
	}
});
Object.defineProperty(exports, "replaceLineEnds", {
	enumerable: true,
	get: function() {
		return replaceLineEnds;
	}
});
Object.defineProperty(exports, "touchedPaths", {
	enumerable: true,
	get: function() {
		return touchedPaths;
	}
});
Object.defineProperty(exports, "withoutCr", {
	enumerable: true,
	get: function() {
		return withoutCr;
	}
});
