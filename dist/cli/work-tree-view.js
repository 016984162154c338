"use strict";
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_paths = require("./paths2.js");
const require_snapshot = require("./snapshot.js");
const require_git = require("./git.js");
const require_repository = require("./repository.js");
const require_converter = require("./converter.js");
// src/git/conversions/work-tree-view.ts
var WorkTreeView = class {
	workTree;
	attributeFiles;
	hints;
	opened;
	index;
	ignoresFileMode;
	constructor(workTree, attributeFiles = require_converter.attributeFilesOnDisk(workTree)) {
		this.workTree = workTree;
		this.attributeFiles = attributeFiles;
		this.hints = new require_converter.ConversionHints(workTree, attributeFiles);
	}
	mayConvert(path) {
		return this.hints.conversionOf(path) !== void 0;
	}
	conversionsOf(paths, only) {
		const isWanted = (conversion) => conversion !== void 0 && (only === void 0 || conversion === only);
		const hinted = [...paths].filter((path) => isWanted(this.hints.conversionOf(path)));
		const converter = hinted.length > 0 ? this.open()?.converter : void 0;
		converter?.expect(hinted);
		const conversions = new Map();
		for (const path of hinted) {
			const conversion = converter?.conversionOf(path);
			if (isWanted(conversion)) conversions.set(path, conversion);
		}
		return conversions;
	}
	indexedMode(path) {
		if (!this.hints.mayIgnoreFileMode) return void 0;
		this.ignoresFileMode ??= this.open()?.repository.git.attempt([
			"config",
			"--type=bool",
			"core.fileMode"
		]) === "false";
		return this.ignoresFileMode ? this.indexed().get(path)?.mode : void 0;
	}
	isTracked(path) {
		return this.indexed().has(path);
	}
	tracksAnyIn(folder) {
		return [...this.indexed().keys()].some((path) => require_paths.isUnder(folder, path));
	}
	readStored(paths) {
		if (paths.length === 0) return new Map();
		const { repository } = this.open();
		return require_snapshot.withTemporaryFolder((folder) => {
			require_snapshot.copyIndex(repository, (0, node_path.join)(folder, "index"));
			const git = require_converter.withScratchIndexAndObjects(folder, repository.git, repository);
			const clearMark = (flag, hasMark) => {
				const marked = paths.filter((path) => this.isTracked(path) && hasMark(this.indexed().get(path)));
				if (marked.length > 0) git.bytes([
					"update-index",
					flag,
					"-z",
					"--stdin"
				], require_git.nulSeparated(marked));
			};
			clearMark("--no-assume-unchanged", (entry) => entry.isAssumedUnchanged);
			clearMark("--no-skip-worktree", (entry) => entry.skipsWorkTree);
			return require_converter.addAndRead(git, paths);
		});
	}
	toStored(written) {
		const suspects = [...written.keys()].filter((path) => this.mayConvert(path) || written.get(path).includes("\r\n"));
		const opened = suspects.length > 0 ? this.open() : void 0;
		if (!opened) return written;
		const { repository, converter } = opened;
		converter.expect(suspects);
		const paths = suspects.filter((path) => converter.conversionOf(path));
		if (paths.length === 0) return written;
		const ids = paths.flatMap((path) => this.isTracked(path) ? [[path, this.indexed().get(path).id]] : []);
		const blobs = new require_snapshot.Blobs(repository);
		blobs.load(ids.map(([, id]) => id));
		const indexed = new Map(ids.map(([path, id]) => [path, blobs.content(id)]));
		return new Map([...written, ...converter.toStored(pick(written, paths), indexed)]);
	}
	toWorkTree(stored, only) {
		const paths = [...this.conversionsOf(stored.keys(), only).keys()];
		return paths.length === 0 ? new Map() : this.open().converter.toWorkTree(pick(stored, paths));
	}
	indexed() {
		const repository = this.open()?.repository;
		return this.index ??= repository ? require_snapshot.indexByPath(repository.git) : new Map();
	}
	open() {
		if (this.opened === void 0) try {
			const repository = require_repository.openRepository(this.workTree);
			require_repository.refuseIfUnusable(repository);
			this.opened = {
				repository,
				converter: new require_converter.Converter(repository, this.attributeFiles, this.hints)
			};
		} catch (error) {
			require_errors.rethrowIfBug(error);
			this.opened = "unusable";
		}
		return this.opened === "unusable" ? void 0 : this.opened;
	}
};
function storedForms(workTree, files) {
	const stored = new WorkTreeView(workTree).toStored(new Map(files.map(({ path, content }) => [path, content])));
	return files.map(({ path }) => stored.get(path));
}
function pick(contents, paths) {
	return new Map(paths.map((path) => [path, contents.get(path)]));
}
Object.defineProperty(exports, "WorkTreeView", {
	enumerable: true,
	get: function() {
		return WorkTreeView;
	}
});
Object.defineProperty(exports, "storedForms", {
	enumerable: true,
	get: function() {
		return storedForms;
	}
});
