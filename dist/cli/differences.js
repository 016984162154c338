"use strict";
require("./snapshot.js");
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
	const input = pairs.map(([from, to]) => `${to} ${from}\n`).join("");
	return listsIn(git.fields([
		"diff-tree",
		"--stdin",
		"--always",
		...RAW
	], input));
}
function differencesOfTrees({ git }, from, to) {
	return listsIn([to, ...git.fields([
		"diff-tree",
		...RAW,
		from,
		to,
		"--"
	])])[0];
}
function differencesOfWorkTree({ git }) {
	return listsIn(["HEAD", ...git.fields([
		"diff-index",
		...[
			"-z",
			"--no-renames",
			"--ignore-submodules=untracked"
		],
		"HEAD",
		"--"
	])])[0];
}
function listsIn(fields) {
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
Object.defineProperty(exports, "differences", {
	enumerable: true,
	get: function() {
		return differences;
	}
});
Object.defineProperty(exports, "differencesOfTrees", {
	enumerable: true,
	get: function() {
		return differencesOfTrees;
	}
});
Object.defineProperty(exports, "differencesOfWorkTree", {
	enumerable: true,
	get: function() {
		return differencesOfWorkTree;
	}
});
Object.defineProperty(exports, "isSubmodule", {
	enumerable: true,
	get: function() {
		return isSubmodule;
	}
});
