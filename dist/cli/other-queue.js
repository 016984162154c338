"use strict";
let node_path = require("node:path");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_paths$1 = require("./paths.js");
const require_stack = require("./stack.js");
// src/stack/other-queue.ts
function appliedFromOtherQueue(commits, names, { queue, prefix }) {
	return commits.filter((commit) => {
		if (commit.queue === queue || !names.has(commit.patch)) return false;
		return require_paths.parentOf(commit.queue) === require_paths.parentOf(queue) || require_stack.readSeal(commit.seal)?.source === require_stack.hashOfSource(prefix);
	});
}
function popCommandFor({ queue }, prefix, top, root) {
	const fromRoot = (path) => require_words.shellWord(require_paths$1.relativePath(root, (0, node_path.resolve)(top, path)) || ".");
	return `git qpop -a --queue ${fromRoot(queue)} --source ${fromRoot(prefix)}`;
}
Object.defineProperty(exports, "appliedFromOtherQueue", {
	enumerable: true,
	get: function() {
		return appliedFromOtherQueue;
	}
});
Object.defineProperty(exports, "popCommandFor", {
	enumerable: true,
	get: function() {
		return popCommandFor;
	}
});
