"use strict";
// src/git/status.ts
const FIELDS_BEFORE_PATH = {
	"#": 2,
	"?": 1,
	"1": 8,
	u: 10
};
function readStatus({ git }, { listsUntracked, refreshesIndex } = {}) {
	const rows = git.withEnvironment(refreshesIndex ? { GIT_OPTIONAL_LOCKS: "1" } : {}).fields([
		"status",
		"--porcelain=v2",
		"-z",
		"--branch",
		"--no-ahead-behind",
		"--no-renames",
		"--ignore-submodules=all",
		`--untracked-files=${listsUntracked ? "normal" : "no"}`
	]);
	const status = {
		head: void 0,
		edited: new Set(),
		staged: new Set(),
		intentToAdd: new Set(),
		unmerged: new Map(),
		untracked: []
	};
	for (const row of rows) {
		const fields = row.split(" ");
		const kind = fields[0];
		const path = fields.slice(FIELDS_BEFORE_PATH[kind]).join(" ");
		if (kind === "?") status.untracked.push(path);
		else if (kind === "#") status.head ??= /^# branch\.oid (\w+)$/.exec(row)?.[1];
		else {
			const [inIndex, inWorkTree] = fields[1];
			status.edited.add(path);
			if (inIndex !== ".") status.staged.add(path);
			if (kind === "u") status.unmerged.set(path, rowsOfConflict(fields));
			else if (inWorkTree === "A") status.intentToAdd.add(path);
		}
	}
	return status;
}
function rowsOfConflict(fields) {
	return [
		1,
		2,
		3
	].filter((stage) => Number(fields[2 + stage]) !== 0).map((stage) => `${fields[2 + stage]} ${fields[6 + stage]} ${stage}`);
}
Object.defineProperty(exports, "readStatus", {
	enumerable: true,
	get: function() {
		return readStatus;
	}
});
