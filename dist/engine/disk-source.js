import { readFileSync, readdirSync, readlinkSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { t as QgateError } from "./errors.js";
import { n as LINK, r as REGULAR, t as EXECUTABLE } from "./patch.js";
import { h as quote, i as parentOf, n as baseNameOf, s as whyNotOnWindows } from "./paths.js";
import { n as pastLimit, t as LIMITS } from "./limits.js";
import { n as readBytes } from "./file-bytes.js";
import { a as lstatOf, c as statOf, i as isEmptyFolder, l as upwardFrom, n as holdsSafely, o as realPathOf, r as ifPresent, s as relativePath, t as contains } from "./paths2.js";
import { n as refuseHoldingFolder } from "./holding-folder.js";
import { a as remembered } from "./collections.js";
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
	constructor(absolutePath, path, stat, mode = stat.mode & 64 ? EXECUTABLE : REGULAR) {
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
		const bytes = readBytes(this.absolutePath, LIMITS.fileBytes.most);
		if (!bytes) throw new QgateError(`${quote(this.path)} is ${pastLimit("fileBytes")}. Split the file.`);
		if (bytes.length !== this.size) throw this.changedError();
		this.wasRead = true;
		return bytes;
	}
	release() {
		this.text = void 0;
	}
	refuseIfChanged() {
		const stat = lstatOf(this.absolutePath);
		if (stat?.isFile() && stat.mtimeMs === this.changedAt && stat.size === this.size) return stat;
		throw this.changedError();
	}
	changedError() {
		return new QgateError(`${quote(this.path)} in the source changed while qgate ran. Run it again when nothing else writes there.`);
	}
};
// src/workspace/submodules.ts
var Submodules = class {
	tops = new Map();
	isNotCheckedOut(folder) {
		const tops = this.topsFrom(dirname(resolve(folder)));
		return tops.length > 0 && isEmptyFolder(folder) && tops.some((top) => listsSubmodule(top, relativePath(top, folder)));
	}
	topsFrom(folder) {
		return remembered(this.tops, folder, () => {
			const above = dirname(folder) === folder ? [] : this.topsFrom(dirname(folder));
			return lstatOf(join(folder, ".gitmodules"))?.isFile() ? [folder, ...above] : above;
		});
	}
};
function listsSubmodule(top, path) {
	return readFileSync(join(top, ".gitmodules"), "utf8").split("\n").some((line) => /^path\s*=\s*"?([^"]*)/.exec(line.trim())?.[1] === path);
}
// src/workspace/disk-source.ts
const UNFINISHED_CHECKOUT = ".qgate-checkout";
const NOT_CHECKED_OUT = "It is not checked out: run \"git submodule update --init\", or check out with \"submodules: true\".";
const MAY_IGNORE_CASE = process.platform !== "linux";
function locateSource(workspace, source, key = "source") {
	const folder = realPathOf(resolve(workspace.root, source));
	if (!folder || !statOf(folder)?.isDirectory()) throw new QgateError(`The source ${quote(source)} is not a folder. Check it out first, or correct "${key}".`);
	refuseOutside(workspace, source, folder);
	if (new Submodules().isNotCheckedOut(folder)) throw new QgateError(`The source ${quote(source)} is a submodule. ${NOT_CHECKED_OUT}`);
	if (lstatOf(join(folder, ".qgate-checkout"))) throw new QgateError(`The source ${quote(source)} holds ${UNFINISHED_CHECKOUT}, so another run is checking the upstream out there, or was killed while it did. If none is running, empty that folder.`);
	refuseHoldingFolder(folder);
	return folder;
}
function locateEmptySource(workspace, source) {
	const spelled = resolve(workspace.root, source);
	const present = upwardFrom(spelled).find((path) => lstatOf(path));
	const real = realPathOf(present);
	if (!real || !statOf(real)?.isDirectory() || present === spelled && !isEmptyFolder(real)) return void 0;
	const folder = join(real, relative(present, spelled));
	refuseOutside(workspace, source, folder);
	return folder;
}
function refuseOutside({ root, given }, source, folder) {
	if (given.source !== void 0 && !contains(root, resolve(root, source)) || holdsSafely(root, folder)) return;
	throw new QgateError(`The source ${quote(source)} lies outside the workspace or in .git. Only the input or flag may name a folder outside.`);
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
		const entry = this.entry(parentOf(path)) === "folder" ? this.read(path) : void 0;
		this.entries.set(path, entry);
		return entry;
	}
	list(folder) {
		return ifPresent(() => readdirSync(join(this.folder, folder))) ?? [];
	}
	read(path) {
		const why = process.platform === "win32" ? whyNotOnWindows(path) : void 0;
		if (why) throw new QgateError(`${quote(path)} ${why}. Rename the file in the patch, or run this on Linux or macOS.`);
		const full = `${this.folder}${sep}${path}`;
		const stat = lstatOf(full);
		if (!stat || MAY_IGNORE_CASE && !hasExactName(full, baseNameOf(path), stat)) return void 0;
		if (stat.isDirectory()) return this.submodules.isNotCheckedOut(full) ? "submodule" : "folder";
		if (stat.isSymbolicLink()) return {
			content: readlinkSync(full, "latin1").replaceAll(sep, "/"),
			mode: LINK
		};
		if (!stat.isFile()) throw new QgateError(`${quote(path)} in the source is a device or a pipe, which cannot be patched. Remove it.`);
		return new DiskFile(full, path, stat);
	}
};
function hasExactName(full, name, stat) {
	return (stat.isSymbolicLink() ? readdirSync(join(full, "..")) : [basename(realPathOf(full) ?? "")]).some((spelling) => spelling.normalize() === name.normalize());
}
export { DiskFile as a, locateSource as i, UNFINISHED_CHECKOUT as n, locateEmptySource as r, DiskSource as t };
