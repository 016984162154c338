"use strict";
let node_path = require("node:path");
const require_collections = require("./collections.js");
const require_paths = require("./paths2.js");
const require_paths$1 = require("./paths.js");
const require_work_tree = require("./work-tree.js");
const require_snapshot = require("./snapshot.js");
const require_work_tree_view = require("./work-tree-view.js");
const require_repository = require("./repository.js");
// src/git/sparse.ts
const NO_ENTRIES = new Map();
var SparseIndex = class {
	workTree;
	stamp;
	blobs;
	view;
	folders = new Map();
	constructor(workTree, stamp) {
		this.workTree = workTree;
		this.stamp = stamp;
		const repository = require_repository.openRepository(workTree);
		this.blobs = new require_snapshot.Blobs(repository);
		for (const { path, mode, id, skipsWorkTree } of require_snapshot.listIndex(repository.git)) if (skipsWorkTree) this.add(path, {
			mode,
			id
		});
	}
	checkedOutForm(path, stored) {
		const tracked = require_paths$1.relativePath(this.workTree.top, path);
		this.view ??= new require_work_tree_view.WorkTreeView(this.workTree);
		return this.view.toWorkTree(new Map([[tracked, stored]]), "content").get(tracked) ?? stored;
	}
	list(folder) {
		return this.folders.get(require_paths$1.relativePath(this.workTree.top, folder)) ?? NO_ENTRIES;
	}
	add(path, entry) {
		const folder = require_paths.parentOf(path);
		if (folder !== "" && !this.folders.has(folder)) this.add(folder, {
			mode: require_snapshot.FOLDER,
			id: ""
		});
		require_collections.remembered(this.folders, folder, () => new Map()).set(require_paths.baseNameOf(path), entry);
	}
};
const sparseIndexes = new Map();
function sparseIndexOf(workTree) {
	const { gitDir } = workTree;
	const stat = require_paths$1.statOf((0, node_path.join)(gitDir, "info", "sparse-checkout")) && require_paths$1.statOf((0, node_path.join)(gitDir, "index"));
	if (!stat) return void 0;
	const stamp = `${stat.ino} ${stat.size} ${stat.mtimeMs}`;
	if (sparseIndexes.get(gitDir)?.stamp !== stamp) sparseIndexes.set(gitDir, new SparseIndex(workTree, stamp));
	return sparseIndexes.get(gitDir);
}
var LeftOut = class {
	byFolder = new Map();
	isSparse(folder) {
		return this.indexFor(folder) !== void 0;
	}
	list(folder) {
		return this.indexFor(folder)?.list(folder) ?? NO_ENTRIES;
	}
	entry(path) {
		const entry = this.list((0, node_path.dirname)(path)).get((0, node_path.basename)(path));
		return entry && !require_paths$1.lstatOf(path) ? entry : void 0;
	}
	load(paths) {
		const ids = new Map();
		for (const path of paths) {
			const entry = this.entry(path);
			if (require_snapshot.holdsContent(entry)) require_collections.addTo(ids, this.indexFor((0, node_path.dirname)(path)), entry.id);
		}
		for (const [{ blobs }, batch] of ids) blobs.load(batch);
	}
	content(path) {
		return this.indexFor((0, node_path.dirname)(path)).blobs.content(this.entry(path).id);
	}
	checkedOutContent(path) {
		return this.indexFor((0, node_path.dirname)(path)).checkedOutForm(path, this.content(path));
	}
	indexFor(folder) {
		return require_collections.remembered(this.byFolder, folder, () => {
			const workTree = require_work_tree.workTreeAt(folder);
			if (workTree) return sparseIndexOf(workTree);
			return (0, node_path.dirname)(folder) === folder ? void 0 : this.indexFor((0, node_path.dirname)(folder));
		});
	}
};
Object.defineProperty(exports, "LeftOut", {
	enumerable: true,
	get: function() {
		return LeftOut;
	}
});
