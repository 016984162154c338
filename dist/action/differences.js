"use strict";
const require_index = require("./index.js");
// src/git/differences.ts
const RAW = [
	"-r",
	"-z",
	"--no-renames",
	"--ignore-submodules=none"
];
function isSubmodule({ from, to }) {
	return from?.mode === 57344 || to?.mode === 57344;
}
function differences({ git }, pairs) {
	if (pairs.length === 0) return [];
	const input = pairs.map(([from, to]) => `${to} ${from}\n`).join("");
	return parseRawDiffs(git.fields([
		"diff-tree",
		"--stdin",
		"--always",
		...RAW
	], input));
}
function differencesBetween(repository, from, to) {
	return differences(repository, [[from, to]])[0];
}
function differencesOfIndex(git, from) {
	return parseRawDiffs([from, ...git.fields([
		"diff-index",
		"--cached",
		...RAW,
		from,
		"--"
	])])[0];
}
function combinedDifferences(lists) {
	const byPath = new Map();
	for (const list of lists) for (const { path, from, to } of list) byPath.set(path, {
		path,
		from: byPath.has(path) ? byPath.get(path).from : from,
		to
	});
	return [...byPath.values()].filter(({ from, to }) => !require_index.sameEntry(from, to));
}
function parseRawDiffs(fields) {
	const entryOf = (mode = "", id = "") => Number(mode) === 0 ? void 0 : {
		mode: parseInt(mode, 8),
		id
	};
	const lists = [];
	for (let at = 0; at < fields.length; at++) {
		const field = fields[at];
		if (!field.startsWith(":")) {
			lists.push([]);
			continue;
		}
		const [fromMode, toMode, fromId, toId] = field.slice(1).split(" ");
		lists.at(-1).push({
			path: fields[++at],
			from: entryOf(fromMode, fromId),
			to: entryOf(toMode, toId)
		});
	}
	return lists;
}
Object.defineProperty(exports, "combinedDifferences", {
	enumerable: true,
	get: function() {
		return combinedDifferences;
	}
});
Object.defineProperty(exports, "differences", {
	enumerable: true,
	get: function() {
		return differences;
	}
});
Object.defineProperty(exports, "differencesBetween", {
	enumerable: true,
	get: function() {
		return differencesBetween;
	}
});
Object.defineProperty(exports, "differencesOfIndex", {
	enumerable: true,
	get: function() {
		return differencesOfIndex;
	}
});
Object.defineProperty(exports, "isSubmodule", {
	enumerable: true,
	get: function() {
		return isSubmodule;
	}
});
