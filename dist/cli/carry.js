"use strict";
const require_errors = require("./errors.js");
const require_words = require("./words.js");
const require_paths = require("./paths.js");
const require_paths$1 = require("./paths2.js");
const require_places = require("./places.js");
const require_encoding = require("./encoding.js");
const require_series = require("./series.js");
const require_patterns = require("./patterns.js");
const require_parse = require("./parse.js");
const require_read_series = require("./read-series.js");
const require_disk_queue_files = require("./disk-queue-files.js");
const require_snapshot = require("./snapshot.js");
const require_repository = require("./repository.js");
const require_commit_files = require("./commit-files.js");
const require_branch = require("./branch.js");
const require_trailers = require("./trailers.js");
const require_commits = require("./commits.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
// src/stack/edit-series/file-users.ts
function usersOf(opened, files) {
	const { root } = opened.workspace;
	const ownSeries = (0, node_path.resolve)(root, opened.path);
	const users = new Map();
	const note = (user, reached) => {
		for (const file of reached) if (files.includes(file)) users.set(file, require_paths.relativePath(root, user));
	};
	if (files.length === 0) return users;
	const repository = require_repository.findRepository((0, node_path.dirname)(ownSeries));
	const top = require_paths.realPathOf(repository?.top ?? root) ?? root;
	for (const path of linksAndSeries((0, node_path.dirname)(ownSeries), root, repository)) {
		if (!files.includes(path)) note(path, linkChainOf(path));
		if (require_places.isSeriesName((0, node_path.basename)(path)) && require_paths.realPathOf(path) !== require_paths.realPathOf(ownSeries)) note(path, patchesListedIn(opened, path, top).flatMap(linkChainOf));
	}
	return users;
}
function withRealFolders(path) {
	return (0, node_path.join)(require_paths.realPathOf((0, node_path.dirname)(path)) ?? (0, node_path.dirname)(path), (0, node_path.basename)(path));
}
function linkChainOf(path) {
	const chain = [withRealFolders(path)];
	while (chain.length < 40 && require_paths.lstatOf(chain.at(-1))?.isSymbolicLink()) {
		const link = chain.at(-1);
		chain.push(withRealFolders((0, node_path.resolve)((0, node_path.dirname)(link), (0, node_fs.readlinkSync)(link))));
	}
	return chain;
}
function linksAndSeries(queueFolder, root, repository) {
	const isLinkOrSeries = (path) => require_places.isSeriesName((0, node_path.basename)(path)) || (require_paths.lstatOf(path)?.isSymbolicLink() ?? false);
	const found = (0, node_fs.readdirSync)(queueFolder).map((name) => (0, node_path.join)(queueFolder, name));
	if (!repository) return new Set([...found, ...pathsUnder(root)].filter(isLinkOrSeries).map(withRealFolders));
	const { git, top } = repository;
	const tracked = require_snapshot.listIndex(git).filter(({ mode, path }) => mode === 40960 || require_places.isSeriesName(require_paths$1.baseNameOf(path)));
	const untracked = git.fields([
		"ls-files",
		"-z",
		"--others",
		"--exclude-standard"
	]);
	const listed = [...tracked.map(({ path }) => path), ...untracked].map((path) => (0, node_path.join)(top, path));
	return new Set([...found, ...listed].filter(isLinkOrSeries).map(withRealFolders));
}
function pathsUnder(folder) {
	return (0, node_fs.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
		const path = (0, node_path.join)(folder, entry.name);
		if (!entry.isDirectory()) return path;
		return /^(\.git|\.hg|\.pc|node_modules)$/.test(entry.name) ? [] : pathsUnder(path);
	});
}
function patchesListedIn({ series }, path, top) {
	const root = require_paths.contains(top, path) ? top : (0, node_path.dirname)(path);
	const name = require_paths.relativePath(root, path);
	try {
		const files = new require_disk_queue_files.DiskQueueFiles({
			root,
			seriesPath: name,
			given: {}
		});
		const text = require_read_series.readText(files, name, "seriesBytes") ?? "";
		const usualDialect = series.dialect === "suse" ? "git-mq" : series.dialect;
		const dialect = (0, node_path.basename)(path) === "series.conf" ? "suse" : usualDialect;
		return require_patterns.expandPatterns(files, name, require_parse.parseSeries(text, dialect)).entries.map((entry) => (0, node_path.join)((0, node_path.dirname)(path), entry.name));
	} catch (error) {
		require_errors.rethrowIfBug(error);
		return [];
	}
}
// src/stack/queue-or-source.ts
function queueFileTest(stack, patched = []) {
	const { branch, series } = stack;
	const { top } = branch.repository;
	const folder = require_paths$1.parentOf(branch.queue);
	const holdsSource = require_paths$1.isUnder(folder, `${branch.prefix}/`);
	const names = [...series.entries, ...holdsSource ? committedEntries(stack) : []].map(({ name }) => name);
	const paths = [branch.queue, ...[
		...names,
		"qgate.yml",
		"guards"
	].map((name) => require_paths$1.within(folder, name))];
	const linkTargets = paths.map((path) => require_paths.relativePath(top, require_paths.realPathOf((0, node_path.resolve)(top, path)) ?? (0, node_path.resolve)(top, path)));
	const named = new Set([...paths, ...linkTargets]);
	const folders = new Set(paths.map(require_paths$1.parentOf));
	const isPatched = new Set(patched);
	return (path) => {
		if (named.has(path)) return true;
		if (isPatched.has(path)) return false;
		return holdsSource ? folders.has(require_paths$1.parentOf(path)) && require_series.PATCH_EXTENSION.test(path) : require_paths$1.isUnder(folder, path);
	};
}
function sourceFileTest(stack, patched) {
	const { branch } = stack;
	const isQueueFile = queueFileTest(stack, patched);
	const isPatched = new Set(patched);
	const otherQueues = branch.patchCommits().map(({ queue }) => require_paths$1.parentOf(queue));
	const excluded = [...new Set([...otherQueues, packagingFolderOf(stack) ?? ""])].filter((folder) => folder !== require_paths$1.parentOf(branch.queue) && !require_paths$1.isUnder(folder, `${branch.prefix}/`));
	return (path) => require_paths$1.isUnder(branch.prefix, path) && !isQueueFile(path) && (isPatched.has(path) || !excluded.some((folder) => require_paths$1.isUnder(folder, path)));
}
function packagingFolderOf({ branch }) {
	return /^((?:.*\/)?debian)\/patches\//.exec(branch.queue)?.[1];
}
function committedEntries({ branch, series }) {
	const bytes = new require_commit_files.CommitFiles(branch.snapshotOf(branch.head), (path) => path).read(branch.queue, "seriesBytes");
	return typeof bytes === "string" ? [] : require_parse.parseSeries(require_encoding.decodeText(bytes).text, series.dialect).entries;
}
// src/stack/carry.ts
function planRewrite(stack, patches, { force = false }) {
	const carried = commitsToCarry(stack, patches);
	const isPublished = publishedTest(stack.branch, patches[0]);
	if (!force) refusePublished(carried, isPublished);
	return {
		carried,
		isPublished: isPublished(patches[0])
	};
}
function commitsToCarry(stack, patches) {
	const { branch } = stack;
	for (const patch of patches) refuseWithoutParent(patch);
	if (patches.every(({ commit }, at) => commit === (patches[at + 1]?.parents[0] ?? branch.head))) return [];
	const isQueueFile = queueFileTest(stack);
	const patchedFiles = new PatchedFiles();
	const carried = [];
	for (const commit of commitsFrom(branch, patches[0])) {
		const paths = commit.changes.map(({ path }) => path).filter((path) => !isQueueFile(path));
		const patch = patches.find((each) => each.commit === commit.commit);
		if (patch) patchedFiles.add(paths, patch);
		else {
			patchedFiles.refuseOverlap(paths, commit);
			carried.push(commit);
		}
	}
	return carried;
}
function commitsFrom(branch, lowest) {
	refuseWithoutParent(lowest);
	const commits = require_commits.readCommits(branch.repository, [`${lowest.parents[0]}..${branch.head}`]);
	const merge = commits.findLast(({ parents }) => parents.length > 1);
	if (merge) throw new require_errors.QgateError(`${describeCommit(merge)} is a merge on top of ${require_words.quote(lowest.patch)}, and a merge cannot be carried along. Take it out with "git rebase" first.`);
	const changes = branch.changesOf(commits);
	return commits.map((commit, at) => ({
		...commit,
		changes: changes[at]
	}));
}
function publishedTest({ repository, head }, lowest) {
	const local = repository.git.text([
		"rev-list",
		`${lowest.parents[0]}..${head}`,
		"--not",
		"--remotes",
		"--"
	]);
	return ({ commit }) => !local.includes(commit);
}
function refusePublished(commits, isPublished) {
	const published = commits.findLast(isPublished);
	if (!published) return;
	throw new require_errors.QgateError(`${describeCommit(published)} is on top of a patch and would have to be rewritten, but a remote branch has it. If you pushed the patch commits by mistake, use --force, as in "git qpop -a --force", and then run "git push --force-with-lease".`);
}
function copyCommits(chain, carried) {
	for (const { commit, changes } of carried) chain.copy(commit, changes);
}
function carryOnto(branch, parent, carried) {
	if (carried.length === 0) return parent;
	const chain = new require_branch.CommitChain(branch.snapshotOf(parent));
	copyCommits(chain, carried);
	return chain.store();
}
function subjectOfCommit({ message }) {
	return message.split("\n", 1)[0];
}
function describeCommit(commit) {
	return `Commit ${commit.commit.slice(0, 12)} (${require_words.quote(subjectOfCommit(commit))})`;
}
function refuseWithoutParent({ patch, parents }) {
	if (parents.length === 1) return;
	throw new require_errors.QgateError(`The commit of ${require_words.quote(patch)} is a merge, or its parent is not in this clone, so it cannot be popped or rewritten. In a shallow clone, run "git fetch --unshallow".`);
}
var PatchedFiles = class {
	files = new Map();
	folders = new Map();
	add(paths, patch) {
		for (const path of paths) {
			this.files.set(path, patch);
			for (const folder of require_paths$1.ancestorsOf(path)) this.folders.set(folder, patch);
		}
	}
	refuseOverlap(paths, commit) {
		for (const path of paths) {
			const patch = [path, ...require_paths$1.ancestorsOf(path)].map((each) => this.files.get(each)).find(Boolean) ?? this.folders.get(path);
			if (!patch) continue;
			const trailers = require_trailers.readTrailers(commit.message);
			const advice = trailers ? `It is the patch ${require_words.quote(trailers.patch)} of another queue. Pop that first, with "git qpop --queue ${require_words.shellWord(trailers.queue)}".` : "With \"git rebase -i\", move it below the patch, or make it a fixup of the patch and then run \"git qrefresh\".";
			throw new require_errors.QgateError(`${describeCommit(commit)} is on top of ${require_words.quote(patch.patch)}, and both change ${require_words.quote(path)}. ${advice}`);
		}
	}
};
Object.defineProperty(exports, "carryOnto", {
	enumerable: true,
	get: function() {
		return carryOnto;
	}
});
Object.defineProperty(exports, "commitsFrom", {
	enumerable: true,
	get: function() {
		return commitsFrom;
	}
});
Object.defineProperty(exports, "commitsToCarry", {
	enumerable: true,
	get: function() {
		return commitsToCarry;
	}
});
Object.defineProperty(exports, "copyCommits", {
	enumerable: true,
	get: function() {
		return copyCommits;
	}
});
Object.defineProperty(exports, "packagingFolderOf", {
	enumerable: true,
	get: function() {
		return packagingFolderOf;
	}
});
Object.defineProperty(exports, "planRewrite", {
	enumerable: true,
	get: function() {
		return planRewrite;
	}
});
Object.defineProperty(exports, "publishedTest", {
	enumerable: true,
	get: function() {
		return publishedTest;
	}
});
Object.defineProperty(exports, "refusePublished", {
	enumerable: true,
	get: function() {
		return refusePublished;
	}
});
Object.defineProperty(exports, "sourceFileTest", {
	enumerable: true,
	get: function() {
		return sourceFileTest;
	}
});
Object.defineProperty(exports, "subjectOfCommit", {
	enumerable: true,
	get: function() {
		return subjectOfCommit;
	}
});
Object.defineProperty(exports, "usersOf", {
	enumerable: true,
	get: function() {
		return usersOf;
	}
});
Object.defineProperty(exports, "withRealFolders", {
	enumerable: true,
	get: function() {
		return withRealFolders;
	}
});
