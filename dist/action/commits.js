"use strict";
const require_trailers = require("./trailers.js");
// src/stack/commits.ts
const FIXED_OUTPUT = [
	"-z",
	"--encoding=UTF-8",
	"--no-show-signature",
	"--date=raw"
];
const COMMIT_FIELDS = [
	"%H",
	"%P",
	"%an",
	"%ae",
	"%ad",
	"%cn",
	"%ce",
	"%B",
	"%gs"
];
function readCommits(repository, args) {
	return readLog(repository, ["--first-parent", ...args]);
}
function readLog({ git }, args) {
	const fields = git.fields([
		"log",
		...FIXED_OUTPUT,
		`--format=${COMMIT_FIELDS.join("%x00")}`,
		...args,
		"--"
	]);
	const commits = [];
	for (let at = 0; at < fields.length;) {
		const next = () => fields[at++] ?? "";
		commits.push({
			commit: next(),
			parents: next().split(" ").filter(Boolean),
			author: {
				name: next(),
				email: next()
			},
			authorDate: next(),
			committer: {
				name: next(),
				email: next()
			},
			message: next(),
			action: next()
		});
	}
	return commits.reverse();
}
function readPatchCommits(repository, head) {
	return readCommits(repository, [
		"--fixed-strings",
		"--grep=Qgate-Patch: ",
		head
	]).flatMap((commit) => {
		const trailers = require_trailers.readTrailers(commit.message);
		return trailers ? {
			...commit,
			...trailers
		} : [];
	});
}
Object.defineProperty(exports, "readCommits", {
	enumerable: true,
	get: function() {
		return readCommits;
	}
});
Object.defineProperty(exports, "readLog", {
	enumerable: true,
	get: function() {
		return readLog;
	}
});
Object.defineProperty(exports, "readPatchCommits", {
	enumerable: true,
	get: function() {
		return readPatchCommits;
	}
});
