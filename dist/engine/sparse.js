import { basename, dirname, join } from "node:path";
import { a as remembered, n as addTo } from "./collections.js";
import { i as parentOf, n as baseNameOf } from "./paths.js";
import { a as lstatOf, c as statOf, s as relativePath } from "./paths2.js";
import { i as workTreeAt } from "./work-tree.js";
import { d as Blobs, n as FOLDER, o as holdsContent } from "./snapshot.js";
import { t as WorkTreeView } from "./work-tree-view.js";
import { r as listIndex } from "./index-entries.js";
import { r as openRepository } from "./repository.js";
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
		const repository = openRepository(workTree);
		this.blobs = new Blobs(repository);
		for (const { path, mode, id, skipsWorkTree } of listIndex(repository.git)) if (skipsWorkTree) this.add(path, {
			mode,
			id
		});
	}
	checkedOutForm(path, stored) {
		const tracked = relativePath(this.workTree.top, path);
		this.view ??= new WorkTreeView(this.workTree);
		return this.view.toWorkTree(new Map([[tracked, stored]]), "content").get(tracked) ?? stored;
	}
	list(folder) {
		return this.folders.get(relativePath(this.workTree.top, folder)) ?? NO_ENTRIES;
	}
	add(path, entry) {
		const folder = parentOf(path);
		if (folder !== "" && !this.folders.has(folder)) this.add(folder, {
			mode: FOLDER,
			id: ""
		});
		remembered(this.folders, folder, () => new Map()).set(baseNameOf(path), entry);
	}
};
const sparseIndexes = new Map();
function sparseIndexOf(workTree) {
	const { gitDir } = workTree;
	const stat = statOf(join(gitDir, "info", "sparse-checkout")) && statOf(join(gitDir, "index"));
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
		const entry = this.list(dirname(path)).get(basename(path));
		return entry && !lstatOf(path) ? entry : void 0;
	}
	load(paths) {
		const ids = new Map();
		for (const path of paths) {
			const entry = this.entry(path);
			if (holdsContent(entry)) addTo(ids, this.indexFor(dirname(path)), entry.id);
		}
		for (const [{ blobs }, batch] of ids) blobs.load(batch);
	}
	content(path) {
		return this.indexFor(dirname(path)).blobs.content(this.entry(path).id);
	}
	checkedOutContent(path) {
		return this.indexFor(dirname(path)).checkedOutForm(path, this.content(path));
	}
	indexFor(folder) {
		return remembered(this.byFolder, folder, () => {
			const workTree = workTreeAt(folder);
			if (workTree) return sparseIndexOf(workTree);
			return dirname(folder) === folder ? void 0 : this.indexFor(dirname(folder));
		});
	}
};
export { LeftOut as t };
