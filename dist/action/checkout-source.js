"use strict";
let node_path = require("node:path");
const require_index = require("./index.js");
const require_apply_patch = require("./apply-patch.js");
const require_disk_source = require("./disk-source.js");
// src/git/conversions/source-forms.ts
const TRIAL_FUZZ = 2;
var SourceForms = class {
	folder;
	patches;
	regions = new Map();
	stored = new Map();
	takenAsOnDisk = new Set();
	changesByPath;
	expected;
	constructor(folder, patches) {
		this.folder = folder;
		this.patches = patches;
	}
	expect(paths) {
		this.expected = [...this.expected ?? require_index.touchedPaths(this.patches), ...paths];
	}
	fileAt(path, onDisk) {
		const region = onDisk.mode === 40960 ? void 0 : this.regionOf(require_index.parentOf(path));
		if (!region) return onDisk;
		const tracked = pathInWorkTree(region, path);
		const indexed = region.view.indexedMode(tracked);
		const mode = indexed === 33261 || indexed === 33188 ? indexed : onDisk.mode;
		if (!region.view.mayConvert(tracked)) return mode === onDisk.mode ? onDisk : new require_index.LazyFile(mode, () => onDisk.content);
		let content;
		return new require_index.LazyFile(mode, () => content ??= this.chooseForm(path, onDisk));
	}
	toWorkTree(tree) {
		const byRegion = new Map();
		for (const [path, file] of tree.changed) {
			const region = file && file.mode !== 40960 ? this.regionOf(require_index.parentOf(path)) : void 0;
			if (region && !this.takenAsOnDisk.has(path)) require_index.addTo(byRegion, region, path);
		}
		const written = new Map();
		for (const [region, paths] of byRegion) {
			const view = viewAfter(tree, region);
			const hinted = paths.filter((path) => view.mayConvert(pathInWorkTree(region, path)));
			if (hinted.length === 0 || !region.view.tracksAnyIn(region.inWorkTree)) continue;
			const converted = view.toWorkTree(new Map(hinted.map((path) => [pathInWorkTree(region, path), tree.file(path).content])));
			for (const path of hinted) {
				const content = converted.get(pathInWorkTree(region, path));
				if (content !== void 0) written.set(path, Buffer.from(content, "latin1"));
			}
		}
		return written;
	}
	chooseForm(path, onDisk) {
		if (!this.stored.has(path)) this.readStored(path);
		const stored = this.stored.get(path);
		if (stored && this.suitsPatches(path, stored, onDisk)) return stored.content;
		this.takenAsOnDisk.add(path);
		return onDisk.content;
	}
	suitsPatches(path, { content, conversion }, onDisk) {
		if (content === onDisk.content) return conversion === "content" || !content.includes("\n");
		if (conversion === "line-ends" && /(?<!\r)\n/.test(onDisk.content)) return false;
		const trouble = this.mismatchScore(path, {
			mode: onDisk.mode,
			content
		});
		return trouble === 0 || trouble <= this.mismatchScore(path, onDisk);
	}
	readStored(path) {
		const paths = new Set([path, ...this.expected ?? require_index.touchedPaths(this.patches)]);
		this.expected = [];
		const byRegion = new Map();
		for (const each of paths) {
			const region = !this.stored.has(each) && this.isRegularFile(each) && this.regionOf(require_index.parentOf(each));
			if (region) require_index.addTo(byRegion, region, each);
		}
		for (const [region, inRegion] of byRegion) {
			const { view } = region;
			const conversions = view.conversionsOf(inRegion.map((each) => pathInWorkTree(region, each)));
			const isCheckout = conversions.size > 0 && view.tracksAnyIn(region.inWorkTree);
			const stored = view.readStored(isCheckout ? [...conversions.keys()] : []);
			for (const each of inRegion) {
				const tracked = pathInWorkTree(region, each);
				const [content, conversion] = [stored.get(tracked), conversions.get(tracked)];
				this.stored.set(each, content === void 0 ? void 0 : {
					content,
					conversion
				});
			}
		}
	}
	isRegularFile(path) {
		const isFolder = (folder) => folder === "" || isFolder(require_index.parentOf(folder)) && require_index.lstatOf((0, node_path.join)(this.folder, folder))?.isDirectory() === true;
		return isFolder(require_index.parentOf(path)) && require_index.lstatOf((0, node_path.join)(this.folder, path))?.isFile() === true;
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
			for (const change of this.patches.flatMap(({ changes }) => changes)) for (const each of change.paths) require_index.addTo(this.changesByPath, each, change);
		}
		return this.changesByPath.get(path) ?? [];
	}
	regionOf(folder) {
		return require_index.remembered(this.regions, folder, () => {
			const full = (0, node_path.join)(this.folder, folder);
			const workTree = folder === "" ? require_index.findWorkTree(full) : require_index.workTreeAt(full);
			if (!workTree) return folder === "" ? void 0 : this.regionOf(require_index.parentOf(folder));
			return {
				view: new require_index.WorkTreeView(workTree),
				inSource: folder,
				inWorkTree: require_index.relativePath(workTree.top, full)
			};
		});
	}
};
function pathInWorkTree({ inSource, inWorkTree }, path) {
	return require_index.within(inWorkTree, inSource === "" ? path : path.slice(inSource.length + 1));
}
function viewAfter(tree, region) {
	const patched = [...tree.changed].filter(([path]) => require_index.isAttributesFile(path) && (region.inSource === "" || path.startsWith(`${region.inSource}/`)));
	if (patched.length === 0) return region.view;
	const contents = new Map(patched.map(([path, file]) => [pathInWorkTree(region, path), file?.content]));
	const onDisk = require_index.attributeFilesOnDisk(region.view.workTree);
	return new require_index.WorkTreeView(region.view.workTree, (path) => contents.has(path) ? contents.get(path) : onDisk(path));
}
// src/git/checkout-source.ts
var CheckoutSource = class extends require_disk_source.DiskSource {
	patches;
	leftOut = new require_index.LeftOut();
	forms;
	hasLoadedLeftOut = false;
	constructor(folder, patches) {
		super(folder);
		this.patches = patches;
		this.forms = new SourceForms(folder, patches);
	}
	expect(paths) {
		this.forms.expect(paths);
		this.leftOut.load(paths.map((path) => this.full(path)));
	}
	toWorkTree(tree) {
		return this.forms.toWorkTree(tree);
	}
	list(folder) {
		return [...new Set([...super.list(folder), ...this.leftOut.list(this.full(folder)).keys()])];
	}
	refuseLeftOut({ changed }) {
		const absent = [...changed.keys()].filter((path) => require_index.holdsContent(this.leftOut.entry(this.full(path))));
		if (absent.length === 0) return;
		throw new require_index.QgateError(`The patches change files that are not checked out: ${require_index.listed(absent.map(require_index.quote), 3)}. Widen the sparse checkout, or use "apply: commits".`);
	}
	read(path) {
		const onDisk = super.read(path);
		if (require_apply_patch.isFile(onDisk)) return this.forms.fileAt(path, onDisk);
		if (onDisk !== void 0) return onDisk;
		const full = this.full(path);
		return require_index.sourceEntryOf(this.leftOut.entry(full), () => {
			if (!this.hasLoadedLeftOut) this.leftOut.load(require_index.touchedPaths(this.patches).map((each) => this.full(each)));
			this.hasLoadedLeftOut = true;
			return this.leftOut.content(full);
		});
	}
	full(path) {
		return (0, node_path.join)(this.folder, path);
	}
};
Object.defineProperty(exports, "CheckoutSource", {
	enumerable: true,
	get: function() {
		return CheckoutSource;
	}
});
