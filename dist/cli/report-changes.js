"use strict";
let node_path = require("node:path");
const require_git = require("./git.js");
const require_commit_files = require("./commit-files.js");
const require_queue = require("./queue.js");
const require_carry = require("./carry.js");
const require_patch_names = require("./patch-names.js");
const require_words = require("./words.js");
const require_paths = require("./paths.js");
const require_work_tree = require("./work-tree.js");
const require_terminal = require("./terminal.js");
// src/cli/report-changes.ts
function reportPatch(patch, { stdout, stderr }) {
	const { before, after, whyFromScratch, emptiedCommits, mixedFiles } = patch;
	const { name } = after.entry;
	require_terminal.writeLines(stdout, [...filesOnlyIn(after, before).map((path) => `adding ${path} to ${name}`), ...filesOnlyIn(before, after).map((path) => `removing ${path} from ${name}`)]);
	const warnings = [
		after.isEmpty && `${require_words.quote(name)} is empty. Edit the source, then run "git qrefresh".`,
		whyFromScratch && `${require_words.quote(name)} was rewritten as a plain patch, because ${whyFromScratch}.`,
		...emptiedCommits.map((subject) => `the commit ${require_words.quote(subject)} has no change left, so it was taken out of ${require_words.quote(name)}.`),
		mixedFiles.length > 0 && `your resolution in ${require_words.listed(mixedFiles.map(require_words.quote))} spans several commits of ${require_words.quote(name)}. Check that each change is in the right one.`
	];
	require_terminal.writeLines(stderr, warnings.flatMap((warning) => warning ? `warning: ${warning}` : []));
}
function filesOnlyIn(patch, other) {
	const known = new Set(require_queue.touchedPaths([other]));
	const paths = patch.changes.flatMap(({ action, paths }) => {
		if (action === "rename" || action === "copy") return paths;
		return paths.some((path) => known.has(path)) ? [] : paths[0];
	});
	return [...new Set(paths)].filter((path) => !known.has(path));
}
function reportExcludedFiles(update, { repository }, { cwd, stderr }) {
	const { untracked, submodules, packaging } = update.excludedFiles();
	const fromHere = (path) => require_paths.relativePath(cwd, (0, node_path.resolve)(repository.top, path)) || ".";
	const names = (paths) => require_words.listed(paths.map(fromHere).map(require_words.quote), 5);
	require_terminal.writeLines(stderr, [
		...submodules.map((path) => `warning: the changes in the submodule ${names([path])} are not in the patch. To patch it, make it the source, as with --source ${require_words.shellWord(fromHere(path))}.`),
		...packaging.length > 0 ? [`note: Debian's packaging stays out of the patch, and uncommitted: ${names(packaging)}`] : [],
		...untracked.length > 0 ? [`note: untracked files stay out of the patch until you "git add" them: ${names(untracked)}`] : []
	]);
}
function reportHistory({ carried, isPublished }, { stdout, stderr }) {
	require_terminal.writeLines(stdout, carried.map((commit) => `keeping your commit ${require_words.quote(require_carry.subjectOfCommit(commit))}`));
	if (!isPublished) return;
	require_terminal.writeLines(stderr, ["note: a remote branch still has the old patch commits. \"git push --force-with-lease\" replaces them."]);
}
function reportRemoval(before, { series, stillUsed }, { stderr }) {
	const patterns = new Set(before.series.entries.map(({ pattern }) => pattern));
	const emptied = series.entries.filter(({ name }) => patterns.has(name));
	require_terminal.writeLines(stderr, emptied.map(({ name }) => `warning: the pattern ${require_words.quote(name)} matches nothing now, which fails the gate. Take it out, or add a patch.`));
	require_terminal.writeLines(stderr, [...stillUsed].map(([name, user]) => `note: the file of ${require_words.quote(name)} stays, because ${require_words.quote(user)} uses it.`));
}
function warnIfIgnored(opened, names, { stderr }) {
	const { root } = opened.workspace;
	const workTree = require_work_tree.findWorkTree((0, node_path.dirname)((0, node_path.resolve)(root, opened.path)));
	if (!workTree) return;
	const inWorkTree = (path) => require_paths.relativePath(workTree.top, require_carry.withRealFolders((0, node_path.resolve)(root, path)));
	const paths = names.map((name) => require_patch_names.pathOfPatch(opened, name));
	const found = new Set(require_commit_files.ignoredAmong(new require_git.Git(workTree), paths.map(inWorkTree)));
	const ignored = paths.filter((path) => found.has(inWorkTree(path)));
	if (ignored.length === 0) return;
	require_terminal.writeLines(stderr, [`warning: git ignores ${require_words.listed(ignored.map(require_words.quote))}, so a commit would leave that out. Use "git add -f", or change .gitignore.`]);
}
function warnIfSubmodule({ repository: { top, git } }, { cwd, stderr }) {
	if (!require_work_tree.findWorkTree((0, node_path.dirname)(top)) || !git.attempt(["rev-parse", "--show-superproject-working-tree"])) return;
	require_terminal.writeLines(stderr, [`warning: the submodule ${require_words.quote(require_paths.relativePath(cwd, top) || ".")} now points to a patch commit that only this clone has. Do not commit that pointer: run "git qpop -a" first.`]);
}
Object.defineProperty(exports, "reportExcludedFiles", {
	enumerable: true,
	get: function() {
		return reportExcludedFiles;
	}
});
Object.defineProperty(exports, "reportHistory", {
	enumerable: true,
	get: function() {
		return reportHistory;
	}
});
Object.defineProperty(exports, "reportPatch", {
	enumerable: true,
	get: function() {
		return reportPatch;
	}
});
Object.defineProperty(exports, "reportRemoval", {
	enumerable: true,
	get: function() {
		return reportRemoval;
	}
});
Object.defineProperty(exports, "warnIfIgnored", {
	enumerable: true,
	get: function() {
		return warnIfIgnored;
	}
});
Object.defineProperty(exports, "warnIfSubmodule", {
	enumerable: true,
	get: function() {
		return warnIfSubmodule;
	}
});
