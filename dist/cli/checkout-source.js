"use strict";
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_apply_patch = require("./apply-patch.js");
const require_queue = require("./queue.js");
const require_words = require("./words.js");
const require_disk_source = require("./disk-source.js");
const require_collections = require("./collections.js");
const require_snapshot = require("./snapshot.js");
const require_paths = require("./paths2.js");
const require_paths$1 = require("./paths.js");
const require_work_tree = require("./work-tree.js");
const require_converter = require("./converter.js");
const require_work_tree_view = require("./work-tree-view.js");
const require_sparse = require("./sparse.js");
// src/git/conversions/source-forms.ts
const TRIAL_FUZZ = 2;
var SourceForms = class {
	folder;
	patches;
	parts = new Map();
	stored = new Map();
	takenAsOnDisk = new Set();
	changesByPath;
	expected;
	constructor(folder, patches) {
		this.folder = folder;
		this.patches = patches;
	}
	expect(paths) {
		this.expected = [...this.expected ?? require_queue.touchedPaths(this.patches), ...paths];
	}
	fileAt(path, onDisk) {
		const part = onDisk.mode === 40960 ? void 0 : this.partOf(require_paths.parentOf(path));
		if (!part) return onDisk;
		const tracked = pathInWorkTree(part, path);
		const indexed = part.view.indexedMode(tracked);
		const mode = indexed === 33261 || indexed === 33188 ? indexed : onDisk.mode;
		if (!part.view.mayConvert(tracked)) return mode === onDisk.mode ? onDisk : new require_snapshot.LazyFile(mode, () => onDisk.content);
		let content;
		return new require_snapshot.LazyFile(mode, () => content ??= this.chooseForm(path, onDisk));
	}
	toWorkTree(tree) {
		const byPart = new Map();
		for (const [path, file] of tree.changed) {
			const part = file && file.mode !== 40960 ? this.partOf(require_paths.parentOf(path)) : void 0;
			if (part && !this.takenAsOnDisk.has(path)) require_collections.addTo(byPart, part, path);
		}
		const written = new Map();
		for (const [part, paths] of byPart) {
			const view = viewAfter(tree, part);
			const hinted = paths.filter((path) => view.mayConvert(pathInWorkTree(part, path)));
			if (hinted.length === 0 || !part.view.tracksAnyIn(part.inWorkTree)) continue;
			const converted = view.toWorkTree(new Map(hinted.map((path) => [pathInWorkTree(part, path), tree.file(path).content])));
			for (const path of hinted) {
				const content = converted.get(pathInWorkTree(part, path));
				if (content !== void 0) written.set(path, Buffer.from(content, "latin1"));
			}
		}
		return written;
	}
	chooseForm(path, onDisk) {
		if (!this.stored.has(path)) this.readStored(path);
		const stored = this.stored.get(path);
		if (stored && this.prefersStoredForm(path, stored, onDisk)) return stored.content;
		this.takenAsOnDisk.add(path);
		return onDisk.content;
	}
	prefersStoredForm(path, { content, conversion }, onDisk) {
		if (content === onDisk.content) return conversion === "content" || !content.includes("\n");
		if (conversion === "line-ends" && /(?<!\r)\n/.test(onDisk.content)) return false;
		const storedScore = this.mismatchScore(path, {
			mode: onDisk.mode,
			content
		});
		return storedScore === 0 || storedScore <= this.mismatchScore(path, onDisk);
	}
	readStored(path) {
		const paths = new Set([path, ...this.expected ?? require_queue.touchedPaths(this.patches)]);
		this.expected = [];
		const byPart = new Map();
		for (const each of paths) {
			const part = !this.stored.has(each) && this.isRegularFile(each) && this.partOf(require_paths.parentOf(each));
			if (part) require_collections.addTo(byPart, part, each);
		}
		for (const [part, inPart] of byPart) {
			const { view } = part;
			const conversions = view.conversionsOf(inPart.map((each) => pathInWorkTree(part, each)));
			const isCheckout = conversions.size > 0 && view.tracksAnyIn(part.inWorkTree);
			const stored = view.readStored(isCheckout ? [...conversions.keys()] : []);
			for (const each of inPart) {
				const tracked = pathInWorkTree(part, each);
				const [content, conversion] = [stored.get(tracked), conversions.get(tracked)];
				this.stored.set(each, content === void 0 ? void 0 : {
					content,
					conversion
				});
			}
		}
	}
	isRegularFile(path) {
		const isFolder = (folder) => folder === "" || isFolder(require_paths.parentOf(folder)) && require_paths$1.lstatOf((0, node_path.join)(this.folder, folder))?.isDirectory() === true;
		return isFolder(require_paths.parentOf(path)) && require_paths$1.lstatOf((0, node_path.join)(this.folder, path))?.isFile() === true;
	}
	mismatchScore(path, file) {
		const tree = new require_apply_patch.Tree({
			entry: (each) => each === path ? file : void 0,
			list: () => [],
			submoduleAdvice: ""
		});
		const issues = this.changesNaming(path).flatMap((change) => require_apply_patch.applyPatch(tree, [change], TRIAL_FUZZ));
		return issues.filter(require_apply_patch.isReject).length + issues.length / (issues.length + 1);
	}
	changesNaming(path) {
		if (!this.changesByPath) {
			this.changesByPath = new Map();
			for (const change of this.patches.flatMap(({ changes }) => changes)) for (const each of change.paths) require_collections.addTo(this.changesByPath, each, change);
		}
		return this.changesByPath.get(path) ?? [];
	}
	partOf(folder) {
		return require_collections.remembered(this.parts, folder, () => {
			const full = (0, node_path.join)(this.folder, folder);
			const workTree = folder === "" ? require_work_tree.findWorkTree(full) : require_work_tree.workTreeAt(full);
			if (!workTree) return folder === "" ? void 0 : this.partOf(require_paths.parentOf(folder));
			return {
				view: new require_work_tree_view.WorkTreeView(workTree),
				inSource: folder,
				inWorkTree: require_paths$1.relativePath(workTree.top, full)
			};
		});
	}
};
function pathInWorkTree({ inSource, inWorkTree }, path) {
	return require_paths.within(inWorkTree, require_paths.pathFrom(inSource, path));
}
function viewAfter(tree, part) {
	const patched = [...tree.changed].filter(([path]) => require_converter.isAttributesFile(path) && require_paths.isUnder(part.inSource, path));
	if (patched.length === 0) return part.view;
	const contents = new Map(patched.map(([path, file]) => [pathInWorkTree(part, path), file?.content]));
	const onDisk = require_converter.attributeFilesOnDisk(part.view.workTree);
	return new require_work_tree_view.WorkTreeView(part.view.workTree, (path) => contents.has(path) ? contents.get(path) : onDisk(path));
}
// src/git/checkout-source.ts
var CheckoutSource = class extends require_disk_source.DiskSource {
	patches;
	leftOut = new require_sparse.LeftOut();
	forms;
	hasLoadedLeftOut = false;
	constructor(folder, patches) {
		super(folder);
		this.patches = patches;
		this.forms = new SourceForms(folder, patches);
	}
	expect(paths) {
		this.forms.expect(paths);
		this.leftOut.load(paths.map((path) => this.absolutePath(path)));
	}
	toWorkTree(tree) {
		return this.forms.toWorkTree(tree);
	}
	list(folder) {
		return [...new Set([...super.list(folder), ...this.leftOut.list(this.absolutePath(folder)).keys()])];
	}
	refuseLeftOut({ changed }) {
		const absent = [...changed.keys()].filter((path) => require_snapshot.holdsContent(this.leftOut.entry(this.absolutePath(path))));
		if (absent.length === 0) return;
		throw new require_errors.QgateError(`The patches change files that are not checked out: ${require_words.listed(absent.map(require_words.quote), 3)}. Widen the sparse checkout, or use "apply: commits".`);
	}
	read(path) {
		const onDisk = super.read(path);
		if (require_apply_patch.isFile(onDisk)) return this.forms.fileAt(path, onDisk);
		if (onDisk !== void 0) return onDisk;
		const full = this.absolutePath(path);
		return require_snapshot.sourceEntryOf(this.leftOut.entry(full), () => {
			if (!this.hasLoadedLeftOut) this.leftOut.load(require_queue.touchedPaths(this.patches).map((each) => this.absolutePath(each)));
			this.hasLoadedLeftOut = true;
			return this.leftOut.content(full);
		});
	}
	absolutePath(path) {
		return (0, node_path.join)(this.folder, path);
	}
};
Object.defineProperty(exports, "CheckoutSource", {
	enumerable: true,
	get: function() {
		return CheckoutSource;
	}
});
