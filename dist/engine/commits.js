import { r as readTrailers } from "./trailers.js";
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
		const trailers = readTrailers(commit.message);
		return trailers ? {
			...commit,
			...trailers
		} : [];
	});
}
export { readLog as n, readPatchCommits as r, readCommits as t };
