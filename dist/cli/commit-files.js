"use strict";
const require_paths = require("./paths2.js");
const require_encoding = require("./encoding.js");
const require_limits = require("./limits.js");
const require_collections = require("./collections.js");
const require_snapshot = require("./snapshot.js");
const require_git = require("./git.js");
const require_differences = require("./differences.js");
const require_converter = require("./converter.js");
const require_work_tree_view = require("./work-tree-view.js");
let node_path = require("node:path");
// src/git/work-changes.ts
function changesInWorkTree(repository, commit) {
	return require_snapshot.withTemporaryFolder((folder) => {
		const copy = (0, node_path.join)(folder, "index");
		require_snapshot.copyIndex(repository, copy);
		const git = repository.git.withIndex(copy);
		git.bytes(["add", "--update"]);
		return require_differences.differencesOfIndex(git, commit);
	});
}
function untrackedPaths({ git }) {
	return git.fields([
		"ls-files",
		"-z",
		"--others",
		"--exclude-standard",
		"--directory",
		"--no-empty-directory"
	]);
}
function changedSubmodules(repository) {
	return require_differences.differencesOfWorkTree(repository).filter(require_differences.isSubmodule).map(({ path }) => path);
}
function ignoredAmong(git, paths) {
	const { stdout } = git.run([
		"check-ignore",
		"-z",
		"--stdin"
	], require_git.nulSeparated(paths.map((path) => `./${path}`)));
	const ignored = new Set(stdout.toString().split("\0"));
	return paths.filter((path) => ignored.has(`./${path}`));
}
// src/git/commit-files.ts
var CommitFiles = class {
	snapshot;
	locate;
	listings = new Map();
	checkedOut = new Map();
	view;
	constructor(snapshot, locate) {
		this.snapshot = snapshot;
		this.locate = locate;
		this.view = new require_work_tree_view.WorkTreeView(snapshot.repository, (path) => snapshot.regularFile(path));
	}
	list(folder) {
		return require_collections.remembered(this.listings, folder, () => {
			const real = this.follow(this.locate(folder));
			if (real === void 0) return "outside";
			return new Map(this.snapshot.list(real).map(([name, { mode }]) => [name, require_snapshot.kindOf(mode)]));
		});
	}
	read(path, limit) {
		const real = this.follow(this.locate(path));
		if (real === void 0) return "outside";
		if (!require_snapshot.holdsContent(this.snapshot.entry(real))) return "missing";
		this.load([real]);
		const content = this.checkedOut.get(real);
		return content.length > require_limits.LIMITS[limit].most ? "too-large" : Buffer.from(content, "latin1");
	}
	expect(paths) {
		this.load(paths.flatMap((path) => this.follow(this.locate(path)) ?? []));
	}
	load(wanted) {
		const { snapshot } = this;
		const paths = wanted.filter((path) => !this.checkedOut.has(path) && require_snapshot.holdsContent(snapshot.entry(path)));
		if (paths.length === 0) return;
		snapshot.load([...paths, ...require_converter.attributeFilesAbove(paths)]);
		const stored = new Map(paths.map((path) => [path, snapshot.content(path)]));
		const converted = this.view.toWorkTree(stored, "content");
		for (const [path, content] of stored) this.checkedOut.set(path, converted.get(path) ?? content);
	}
	follow(path, linksLeft = 40) {
		const parts = path.split("/").filter((part) => part !== ".");
		if (linksLeft === 0 || parts[0] === ".." || path.startsWith("/")) return void 0;
		let real = "";
		for (const [at, part] of parts.entries()) {
			real = require_paths.within(real, part);
			if (this.snapshot.entry(real)?.mode !== 40960) continue;
			const target = require_encoding.readable(this.snapshot.content(real));
			return target.startsWith("/") ? void 0 : this.follow(node_path.posix.join(require_paths.parentOf(real), target, ...parts.slice(at + 1)), linksLeft - 1);
		}
		return real;
	}
};
Object.defineProperty(exports, "CommitFiles", {
	enumerable: true,
	get: function() {
		return CommitFiles;
	}
});
Object.defineProperty(exports, "changedSubmodules", {
	enumerable: true,
	get: function() {
		return changedSubmodules;
	}
});
Object.defineProperty(exports, "changesInWorkTree", {
	enumerable: true,
	get: function() {
		return changesInWorkTree;
	}
});
Object.defineProperty(exports, "ignoredAmong", {
	enumerable: true,
	get: function() {
		return ignoredAmong;
	}
});
Object.defineProperty(exports, "untrackedPaths", {
	enumerable: true,
	get: function() {
		return untrackedPaths;
	}
});
