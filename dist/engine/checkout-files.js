import { readFileSync, readdirSync, readlinkSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { a as remembered } from "./collections.js";
import { t as LIMITS } from "./limits.js";
import { o as readable } from "./encoding.js";
import { i as parentOf, n as baseNameOf } from "./paths.js";
import { n as readBytes } from "./file-bytes.js";
import { a as lstatOf, c as statOf, n as holdsSafely, o as realPathOf, r as ifPresent, s as relativePath, t as contains } from "./paths2.js";
import { hash } from "node:crypto";
import { r as findWorkTree } from "./work-tree.js";
import { o as holdsContent, s as kindOf } from "./snapshot.js";
import { t as LeftOut } from "./sparse.js";
// src/workspace/disk-queue-files.ts
var DiskQueueFiles = class {
	root;
	allowed;
	folders = new Map();
	constructor({ root, seriesPath, given }) {
		this.root = root;
		const named = [seriesPath, given.config ?? seriesPath].map((path) => dirname(resolve(root, path)));
		this.allowed = [root, ...named.filter((folder) => !contains(root, folder)).map((folder) => realPathOf(folder) ?? folder)];
	}
	list(path) {
		const folder = this.folder(path);
		return folder === "outside" ? folder : folder.listing;
	}
	read(path, limit) {
		const listed = this.listedFile(path);
		if (listed !== void 0) return this.readFile(listed, limit);
		const real = this.realPath(path);
		if (real === void 0) return "missing";
		if (!this.isAllowed(real)) return "outside";
		return statOf(real)?.isFile() ? this.readFile(real, limit) : "missing";
	}
	listedFile(path) {
		const [folder, name] = [this.folders.get(parentOf(path)), baseNameOf(path)];
		return typeof folder === "object" && folder.listing.get(name) === "file" ? folder.real + sep + name : void 0;
	}
	folder(path) {
		return remembered(this.folders, path, () => this.open(path));
	}
	open(path) {
		const real = this.realPath(path);
		const listing = new Map();
		if (real === void 0) return {
			real: "",
			listing
		};
		if (!this.isAllowed(real)) return "outside";
		for (const entry of ifPresent(() => readdirSync(real, { withFileTypes: true })) ?? []) listing.set(entry.name, entry.isFile() ? "file" : entry.isDirectory() ? "folder" : "link");
		return {
			real,
			listing
		};
	}
	realPath(path) {
		return realPathOf(resolve(this.root, path));
	}
	isAllowed(real) {
		return this.allowed.some((folder) => holdsSafely(folder, real));
	}
	readFile(path, limit) {
		return readBytes(path, LIMITS[limit].most) ?? "too-large";
	}
};
const MODE_BEFORE_ID = 16;
const LENGTH_BITS = 4095;
function mayBeTarget(content) {
	return content.length > 0 && content.length <= 4096 && !content.includes("\n");
}
function isLinkAsFile(path, content) {
	const workTree = mayBeTarget(content) ? findWorkTree(dirname(path)) : void 0;
	if (!workTree) return false;
	const length = Buffer.byteLength(relativePath(workTree.top, path));
	const blob = Buffer.concat([Buffer.from(`blob ${content.length}\0`), content]);
	const ids = ["sha1", "sha256"].map((algorithm) => Buffer.from(hash(algorithm, blob), "hex"));
	return (ifPresent(() => readdirSync(workTree.gitDir)) ?? []).filter((name) => /^(index$|sharedindex\.)/.test(name)).map((name) => readFileSync(join(workTree.gitDir, name))).some((index) => ids.some((id) => holdsLink(index, id, length)));
}
function holdsLink(index, id, pathLength) {
	const entries = index.subarray(0, -id.length);
	for (let at = entries.indexOf(id, MODE_BEFORE_ID); at >= 0; at = entries.indexOf(id, at + 1)) if (index.readUInt32BE(at - MODE_BEFORE_ID) === 40960 && (index.readUInt16BE(at + id.length) & LENGTH_BITS) === pathLength) return true;
	return false;
}
// src/git/checkout-files.ts
var CheckoutFiles = class extends DiskQueueFiles {
	leftOut = new LeftOut();
	listings = new Map();
	followed = new Map();
	hasLeftOut = false;
	list(path) {
		return remembered(this.listings, path, () => this.listWhole(path));
	}
	read(path, limit) {
		const saved = super.read(path, limit);
		if (typeof saved === "string" ? saved !== "missing" : !mayBeTarget(saved)) return saved;
		const real = this.locate(path);
		if (real === void 0) return "missing";
		if (!holdsContent(this.leftOut.entry(real))) return super.read(real, limit);
		if (!this.isAllowed(real)) return "outside";
		const content = this.leftOut.checkedOutContent(real);
		return content.length > LIMITS[limit].most ? "too-large" : Buffer.from(content, "latin1");
	}
	expect(paths) {
		if (this.hasLeftOut) this.leftOut.load(paths.flatMap((path) => this.locate(path) ?? []));
	}
	locate(path) {
		return this.follow(resolve(this.root, path), { linksLeft: 40 });
	}
	listWhole(path) {
		const real = this.locate(path);
		const listing = super.list(real === void 0 || real === resolve(this.root, path) ? path : real);
		if (real === void 0 || listing === "outside") return listing;
		this.hasLeftOut ||= this.leftOut.isSparse(real);
		const absent = [...this.leftOut.list(real)].map(([name, { mode }]) => [name, kindOf(mode)]);
		if (absent.length === 0) return listing;
		return this.isAllowed(real) ? new Map([...absent, ...listing]) : "outside";
	}
	follow(path, allowance) {
		if (path === this.root || dirname(path) === path) return path;
		const folder = this.followed.get(dirname(path)) ?? this.follow(dirname(path), allowance);
		if (folder === void 0) return void 0;
		this.followed.set(dirname(path), folder);
		const real = join(folder, basename(path));
		const target = this.targetOf(real);
		if (target === void 0) return real;
		return allowance.linksLeft-- > 0 ? this.follow(resolve(folder, target), allowance) : void 0;
	}
	targetOf(path) {
		const stat = lstatOf(path);
		if (!stat) return this.leftOut.entry(path)?.mode === 40960 ? readable(this.leftOut.content(path)) : void 0;
		if (stat.isSymbolicLink()) return readlinkSync(path);
		if (!stat.isFile() || stat.size > 4096 || !this.isAllowed(path)) return void 0;
		const content = readFileSync(path);
		return isLinkAsFile(path, content) ? content.toString() : void 0;
	}
};
export { CheckoutFiles as t };
