"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
// src/workspace/disk-file.ts
var DiskFile = class {
	absolutePath;
	path;
	mode;
	size;
	hasHardLinks;
	changedAt;
	text;
	wasRead = false;
	constructor(absolutePath, path, stat, mode = stat.mode & 64 ? require_index.EXECUTABLE : require_index.REGULAR) {
		this.absolutePath = absolutePath;
		this.path = path;
		this.mode = mode;
		this.size = stat.size;
		this.hasHardLinks = stat.nlink > 1;
		this.changedAt = stat.mtimeMs;
	}
	get content() {
		return this.text ??= this.readBytes().toString("latin1");
	}
	readBytes() {
		if (this.wasRead) this.refuseIfChanged();
		const bytes = require_index.readBytes(this.absolutePath, require_index.LIMITS.fileBytes.most);
		if (!bytes) throw new require_index.QgateError(`${require_index.quote(this.path)} is ${require_index.pastLimit("fileBytes")}. Split the file.`);
		if (bytes.length !== this.size) throw this.changedError();
		this.wasRead = true;
		return bytes;
	}
	release() {
		this.text = void 0;
	}
	refuseIfChanged() {
		const stat = require_index.lstatOf(this.absolutePath);
		if (stat?.isFile() && stat.mtimeMs === this.changedAt && stat.size === this.size) return stat;
		throw this.changedError();
	}
	changedError() {
		return new require_index.QgateError(`${require_index.quote(this.path)} in the source changed while qgate ran. Run it again when nothing else writes there.`);
	}
};
// src/workspace/submodules.ts
var Submodules = class {
	tops = new Map();
	isNotCheckedOut(folder) {
		const tops = this.topsFrom((0, node_path.dirname)((0, node_path.resolve)(folder)));
		return tops.length > 0 && require_index.isEmptyFolder(folder) && tops.some((top) => listsSubmodule(top, require_index.relativePath(top, folder)));
	}
	topsFrom(folder) {
		return require_index.remembered(this.tops, folder, () => {
			const above = (0, node_path.dirname)(folder) === folder ? [] : this.topsFrom((0, node_path.dirname)(folder));
			return require_index.lstatOf((0, node_path.join)(folder, ".gitmodules"))?.isFile() ? [folder, ...above] : above;
		});
	}
};
function listsSubmodule(top, path) {
	return (0, node_fs.readFileSync)((0, node_path.join)(top, ".gitmodules"), "utf8").split("\n").some((line) => /^path\s*=\s*"?([^"]*)/.exec(line.trim())?.[1] === path);
}
// src/workspace/disk-source.ts
const UNFINISHED_CHECKOUT = ".qgate-checkout";
const NOT_CHECKED_OUT = "It is not checked out: run \"git submodule update --init\", or check out with \"submodules: true\".";
const MAY_IGNORE_CASE = process.platform !== "linux";
function locateSource(workspace, source, key = "source") {
	const folder = require_index.realPathOf((0, node_path.resolve)(workspace.root, source));
	if (!folder || !require_index.statOf(folder)?.isDirectory()) throw new require_index.QgateError(`The source ${require_index.quote(source)} is not a folder. Check it out first, or correct "${key}".`);
	refuseOutside(workspace, source, folder);
	if (new Submodules().isNotCheckedOut(folder)) throw new require_index.QgateError(`The source ${require_index.quote(source)} is a submodule. ${NOT_CHECKED_OUT}`);
	if (require_index.lstatOf((0, node_path.join)(folder, ".qgate-checkout"))) throw new require_index.QgateError(`The source ${require_index.quote(source)} holds ${UNFINISHED_CHECKOUT}, so another run is checking the upstream out there, or was killed while it did. If none is running, empty that folder.`);
	require_index.refuseHoldingFolder(folder);
	return folder;
}
function locateEmptySource(workspace, source) {
	const spelled = (0, node_path.resolve)(workspace.root, source);
	const present = require_index.upwardFrom(spelled).find((path) => require_index.lstatOf(path));
	const real = require_index.realPathOf(present);
	if (!real || !require_index.statOf(real)?.isDirectory() || present === spelled && !require_index.isEmptyFolder(real)) return void 0;
	const folder = (0, node_path.join)(real, (0, node_path.relative)(present, spelled));
	refuseOutside(workspace, source, folder);
	return folder;
}
function refuseOutside({ root, given }, source, folder) {
	if (given.source !== void 0 && !require_index.contains(root, (0, node_path.resolve)(root, source)) || require_index.holdsSafely(root, folder)) return;
	throw new require_index.QgateError(`The source ${require_index.quote(source)} lies outside the workspace or in .git. Only the input or flag may name a folder outside.`);
}
var DiskSource = class {
	folder;
	submoduleAdvice = NOT_CHECKED_OUT;
	entries = new Map([["", "folder"]]);
	submodules = new Submodules();
	constructor(folder) {
		this.folder = folder;
	}
	entry(path) {
		const known = this.entries.get(path);
		if (known !== void 0 || this.entries.has(path)) return known;
		const entry = this.entry(require_index.parentOf(path)) === "folder" ? this.read(path) : void 0;
		this.entries.set(path, entry);
		return entry;
	}
	list(folder) {
		return require_index.ifPresent(() => (0, node_fs.readdirSync)((0, node_path.join)(this.folder, folder))) ?? [];
	}
	read(path) {
		const why = process.platform === "win32" ? require_index.whyNotOnWindows(path) : void 0;
		if (why) throw new require_index.QgateError(`${require_index.quote(path)} ${why}. Rename the file in the patch, or run this on Linux or macOS.`);
		const full = `${this.folder}${node_path.sep}${path}`;
		const stat = require_index.lstatOf(full);
		if (!stat || MAY_IGNORE_CASE && !hasExactName(full, require_index.baseNameOf(path), stat)) return void 0;
		if (stat.isDirectory()) return this.submodules.isNotCheckedOut(full) ? "submodule" : "folder";
		if (stat.isSymbolicLink()) return {
			content: (0, node_fs.readlinkSync)(full, "latin1").replaceAll(node_path.sep, "/"),
			mode: require_index.LINK
		};
		if (!stat.isFile()) throw new require_index.QgateError(`${require_index.quote(path)} in the source is a device or a pipe, which cannot be patched. Remove it.`);
		return new DiskFile(full, path, stat);
	}
};
function hasExactName(full, name, stat) {
	return (stat.isSymbolicLink() ? (0, node_fs.readdirSync)((0, node_path.join)(full, "..")) : [(0, node_path.basename)(require_index.realPathOf(full) ?? "")]).some((spelling) => spelling.normalize() === name.normalize());
}
Object.defineProperty(exports, "DiskFile", {
	enumerable: true,
	get: function() {
		return DiskFile;
	}
});
Object.defineProperty(exports, "DiskSource", {
	enumerable: true,
	get: function() {
		return DiskSource;
	}
});
Object.defineProperty(exports, "UNFINISHED_CHECKOUT", {
	enumerable: true,
	get: function() {
		return UNFINISHED_CHECKOUT;
	}
});
Object.defineProperty(exports, "locateEmptySource", {
	enumerable: true,
	get: function() {
		return locateEmptySource;
	}
});
Object.defineProperty(exports, "locateSource", {
	enumerable: true,
	get: function() {
		return locateSource;
	}
});
