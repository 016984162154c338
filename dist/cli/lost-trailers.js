"use strict";
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_words = require("./words.js");
const require_file_bytes = require("./file-bytes.js");
const require_commits = require("./commits.js");
const require_trailers = require("./trailers.js");
// src/stack/lost-trailers.ts
const MOST_REFLOG_ENTRIES = 1e3;
const REWORDING = /^(commit \(amend\)|rebase.* \(reword\)):/;
var RewordedCommits = class {
	trailersByKey = new Map();
	constructor(repository) {
		let previous;
		for (const entry of readReflog(repository)) {
			const own = require_trailers.readTrailers(entry.message);
			if (!own && previous && REWORDING.test(entry.action)) this.trailersByKey.set(dateAndMessage(entry), previous);
			previous = own ?? this.trailersOf(entry);
		}
	}
	get isEmpty() {
		return this.trailersByKey.size === 0;
	}
	trailersOf(commit) {
		return this.trailersByKey.get(dateAndMessage(commit));
	}
};
function readReflog(repository) {
	try {
		const file = require_file_bytes.bytesOf((0, node_path.join)(repository.gitDir, "logs", "HEAD"));
		if (file && !file.includes("(amend)") && !file.includes("(reword)")) return [];
		return require_commits.readLog(repository, [
			"--walk-reflogs",
			`-${MOST_REFLOG_ENTRIES}`,
			"HEAD"
		]);
	} catch (error) {
		require_errors.rethrowIfBug(error);
		return [];
	}
}
function dateAndMessage({ authorDate, message }) {
	return `${authorDate} ${message}`;
}
function appliedOrAmended(stack) {
	const amended = amendedHead(stack);
	return amended ? [...stack.branch.applied(), amended] : stack.branch.applied();
}
function refuseLostTrailers(stack) {
	const amended = amendedHead(stack);
	if (!amended) return;
	throw new require_errors.QgateError(`An amend removed the trailers from the commit of ${require_words.quote(amended.patch)}. Run "git qrefresh" to save it in the patch, or "git qdelete ${require_words.shellWord(amended.patch)}" to keep it as an ordinary commit.`);
}
function amendedHead({ branch, series }) {
	if (branch.patchCommits().at(-1)?.commit === branch.head) return void 0;
	const reworded = new RewordedCommits(branch.repository);
	const [head] = reworded.isEmpty ? [] : require_commits.readCommits(branch.repository, ["-1", branch.head]);
	const trailers = head && reworded.trailersOf(head);
	return trailers?.queue === branch.queue && series.entries.some(({ name }) => name === trailers.patch) ? {
		...head,
		...trailers
	} : void 0;
}
Object.defineProperty(exports, "RewordedCommits", {
	enumerable: true,
	get: function() {
		return RewordedCommits;
	}
});
Object.defineProperty(exports, "appliedOrAmended", {
	enumerable: true,
	get: function() {
		return appliedOrAmended;
	}
});
Object.defineProperty(exports, "refuseLostTrailers", {
	enumerable: true,
	get: function() {
		return refuseLostTrailers;
	}
});
