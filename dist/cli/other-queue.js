"use strict";
let node_path = require("node:path");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_paths$1 = require("./paths.js");
const require_trailers = require("./trailers.js");
// src/stack/other-queue.ts
function becauseOfOtherQueue(otherAdvice) {
	return {
		why: "They were applied when the queue had another path, or from another queue.",
		otherAdvice,
		patchesMayBeRemoved: true
	};
}
function appliedFromOtherQueue(commits, names, { queue, prefix }) {
	return commits.filter((commit) => {
		if (commit.queue === queue || !names.has(commit.patch)) return false;
		const seal = require_trailers.readSeal(commit.seal);
		return seal ? seal.source === require_trailers.hashOfSource(prefix) : require_paths.parentOf(commit.queue) === require_paths.parentOf(queue);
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
Object.defineProperty(exports, "becauseOfOtherQueue", {
	enumerable: true,
	get: function() {
		return becauseOfOtherQueue;
	}
});
Object.defineProperty(exports, "popCommandFor", {
	enumerable: true,
	get: function() {
		return popCommandFor;
	}
});
