"use strict";
const require_errors = require("./errors.js");
const require_words = require("./words.js");
const require_paths = require("./paths.js");
const require_paths$1 = require("./paths2.js");
const require_places = require("./places.js");
const require_patterns = require("./patterns.js");
const require_parse = require("./parse.js");
const require_read_series = require("./read-series.js");
const require_disk_files = require("./disk-files.js");
const require_snapshot = require("./snapshot.js");
const require_repository = require("./repository.js");
const require_branch = require("./branch.js");
const require_own_files = require("./own-files.js");
const require_stack = require("./stack.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
// src/stack/listing/file-users.ts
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
function ownPathOf(path) {
	return (0, node_path.join)(require_paths.realPathOf((0, node_path.dirname)(path)) ?? (0, node_path.dirname)(path), (0, node_path.basename)(path));
}
function linkChainOf(path) {
	const chain = [ownPathOf(path)];
	for (let at = chain[0]; chain.length < 40 && require_paths.lstatOf(at)?.isSymbolicLink(); chain.push(at)) at = ownPathOf((0, node_path.resolve)((0, node_path.dirname)(at), (0, node_fs.readlinkSync)(at)));
	return chain;
}
function linksAndSeries(queueFolder, root, repository) {
	const isLinkOrSeries = (path) => require_places.isSeriesName((0, node_path.basename)(path)) || (require_paths.lstatOf(path)?.isSymbolicLink() ?? false);
	const found = (0, node_fs.readdirSync)(queueFolder).map((name) => (0, node_path.join)(queueFolder, name));
	if (!repository) return new Set([...found, ...pathsUnder(root)].filter(isLinkOrSeries).map(ownPathOf));
	const { git, top } = repository;
	const tracked = require_snapshot.listIndex(git).filter(({ mode, path }) => mode === 40960 || require_places.isSeriesName(require_paths$1.baseNameOf(path)));
	const untracked = git.fields([
		"ls-files",
		"-z",
		"--others",
		"--exclude-standard"
	]);
	const listed = [...tracked.map(({ path }) => path), ...untracked].map((path) => (0, node_path.join)(top, path));
	return new Set([...found, ...listed].filter(isLinkOrSeries).map(ownPathOf));
}
function pathsUnder(folder) {
	return (0, node_fs.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
		const path = (0, node_path.join)(folder, entry.name);
		return !entry.isDirectory() ? path : /^(\.git|\.hg|\.pc|node_modules)$/.test(entry.name) ? [] : pathsUnder(path);
	});
}
function patchesListedIn({ series }, path, top) {
	const root = require_paths.contains(top, path) ? top : (0, node_path.dirname)(path);
	const name = require_paths.relativePath(root, path);
	try {
		const files = new require_disk_files.DiskFiles({
			root,
			seriesPath: name,
			given: {}
		});
		const text = require_read_series.readText(files, name, "seriesBytes") ?? "";
		const dialect = (0, node_path.basename)(path) === "series.conf" ? "suse" : series.dialect === "suse" ? "git-mq" : series.dialect;
		return require_patterns.expandPatterns(files, name, require_parse.parseSeries(text, dialect)).entries.map((entry) => (0, node_path.join)((0, node_path.dirname)(path), entry.name));
	} catch (error) {
		require_errors.rethrowIfBug(error);
		return [];
	}
}
// src/stack/carry.ts
function planRewrite(stack, patches, force) {
	const carried = commitsToCarry(stack, patches);
	const isPublished = publishedFrom(stack.branch, patches[0]);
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
	const isOwn = require_own_files.ownFilesOf(stack);
	const patchedFiles = new PatchedFiles();
	const carried = [];
	for (const commit of commitsFrom(branch, patches[0])) {
		const paths = commit.changes.map(({ path }) => path).filter((path) => !isOwn(path));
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
	const commits = require_stack.readCommits(branch.repository, [`${lowest.parents[0]}..${branch.head}`]);
	const merge = commits.findLast(({ parents }) => parents.length > 1);
	if (merge) throw new require_errors.QgateError(`${nameOf(merge)} is a merge on top of ${require_words.quote(lowest.patch)}, and a merge cannot be carried along. Take it out with "git rebase" first.`);
	const changes = branch.changesOf(commits);
	return commits.map((commit, at) => ({
		...commit,
		changes: changes[at]
	}));
}
function publishedFrom({ repository, head }, lowest) {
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
	throw new require_errors.QgateError(`${nameOf(published)} is on top of a patch and would have to be rewritten, but a remote branch has it. If you pushed the patch commits by mistake, use --force, as in "git qpop -a --force", and then run "git push --force-with-lease".`);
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
function nameOf(commit) {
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
			const trailers = require_stack.readTrailers(commit.message);
			const advice = trailers ? `It is the patch ${require_words.quote(trailers.patch)} of another queue. Pop that first, with "git qpop --queue ${require_words.shellWord(trailers.queue)}".` : "With \"git rebase -i\", move it below the patch, or make it a fixup of the patch and then run \"git qrefresh\".";
			throw new require_errors.QgateError(`${nameOf(commit)} is on top of ${require_words.quote(patch.patch)}, and both change ${require_words.quote(path)}. ${advice}`);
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
Object.defineProperty(exports, "ownPathOf", {
	enumerable: true,
	get: function() {
		return ownPathOf;
	}
});
Object.defineProperty(exports, "planRewrite", {
	enumerable: true,
	get: function() {
		return planRewrite;
	}
});
Object.defineProperty(exports, "publishedFrom", {
	enumerable: true,
	get: function() {
		return publishedFrom;
	}
});
Object.defineProperty(exports, "refusePublished", {
	enumerable: true,
	get: function() {
		return refusePublished;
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
