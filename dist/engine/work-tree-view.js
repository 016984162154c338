import { join } from "node:path";
import { a as rethrowIfBug } from "./errors.js";
import { r as isUnder } from "./paths.js";
import { a as withTemporaryFolder, n as indexByPath, t as copyIndex } from "./index-entries.js";
import { d as Blobs } from "./snapshot.js";
import { a as nulSeparated } from "./git.js";
import { a as refuseIfUnusable, r as openRepository } from "./repository.js";
import { a as ConversionHints, i as withScratchIndexAndObjects, n as addAndRead, o as attributeFilesOnDisk, t as Converter } from "./converter.js";
// src/git/conversions/work-tree-view.ts
var WorkTreeView = class {
	workTree;
	attributeFiles;
	hints;
	opened;
	index;
	ignoresFileMode;
	constructor(workTree, attributeFiles = attributeFilesOnDisk(workTree)) {
		this.workTree = workTree;
		this.attributeFiles = attributeFiles;
		this.hints = new ConversionHints(workTree, attributeFiles);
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
		return [...this.indexed().keys()].some((path) => isUnder(folder, path));
	}
	readStored(paths) {
		if (paths.length === 0) return new Map();
		const { repository } = this.open();
		return withTemporaryFolder((folder) => {
			copyIndex(repository, join(folder, "index"));
			const git = withScratchIndexAndObjects(folder, repository.git, repository);
			const clearMark = (flag, hasMark) => {
				const marked = paths.filter((path) => this.isTracked(path) && hasMark(this.indexed().get(path)));
				if (marked.length > 0) git.bytes([
					"update-index",
					flag,
					"-z",
					"--stdin"
				], nulSeparated(marked));
			};
			clearMark("--no-assume-unchanged", (entry) => entry.isAssumedUnchanged);
			clearMark("--no-skip-worktree", (entry) => entry.skipsWorkTree);
			return addAndRead(git, paths);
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
		const blobs = new Blobs(repository);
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
		return this.index ??= repository ? indexByPath(repository.git) : new Map();
	}
	open() {
		if (this.opened === void 0) try {
			const repository = openRepository(this.workTree);
			refuseIfUnusable(repository);
			this.opened = {
				repository,
				converter: new Converter(repository, this.attributeFiles, this.hints)
			};
		} catch (error) {
			rethrowIfBug(error);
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
export { storedForms as n, WorkTreeView as t };
