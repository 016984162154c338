"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_collections = require("./collections.js");
const require_limits = require("./limits.js");
const require_snapshot = require("./snapshot.js");
const require_encoding = require("./encoding.js");
const require_disk_queue_files = require("./disk-queue-files.js");
const require_paths = require("./paths.js");
let node_crypto = require("node:crypto");
const require_work_tree = require("./work-tree.js");
const require_sparse = require("./sparse.js");
const MODE_BEFORE_ID = 16;
const LENGTH_BITS = 4095;
function mayBeTarget(content) {
	return content.length > 0 && content.length <= 4096 && !content.includes("\n");
}
function isLinkAsFile(path, content) {
	const workTree = mayBeTarget(content) ? require_work_tree.findWorkTree((0, node_path.dirname)(path)) : void 0;
	if (!workTree) return false;
	const length = Buffer.byteLength(require_paths.relativePath(workTree.top, path));
	const blob = Buffer.concat([Buffer.from(`blob ${content.length}\0`), content]);
	const ids = ["sha1", "sha256"].map((algorithm) => Buffer.from((0, node_crypto.hash)(algorithm, blob), "hex"));
	return (require_paths.ifPresent(() => (0, node_fs.readdirSync)(workTree.gitDir)) ?? []).filter((name) => /^(index$|sharedindex\.)/.test(name)).map((name) => (0, node_fs.readFileSync)((0, node_path.join)(workTree.gitDir, name))).some((index) => ids.some((id) => holdsLink(index, id, length)));
}
function holdsLink(index, id, pathLength) {
	const entries = index.subarray(0, -id.length);
	for (let at = entries.indexOf(id, MODE_BEFORE_ID); at >= 0; at = entries.indexOf(id, at + 1)) if (index.readUInt32BE(at - MODE_BEFORE_ID) === 40960 && (index.readUInt16BE(at + id.length) & LENGTH_BITS) === pathLength) return true;
	return false;
}
// src/git/checkout-files.ts
var checkout_files_exports = require_rolldown_runtime.__exportAll({ CheckoutFiles: () => CheckoutFiles });
var CheckoutFiles = class extends require_disk_queue_files.DiskQueueFiles {
	leftOut = new require_sparse.LeftOut();
	listings = new Map();
	followed = new Map();
	hasLeftOut = false;
	list(path) {
		return require_collections.remembered(this.listings, path, () => this.listWhole(path));
	}
	read(path, limit) {
		const saved = super.read(path, limit);
		if (typeof saved === "string" ? saved !== "missing" : !mayBeTarget(saved)) return saved;
		const real = this.locate(path);
		if (real === void 0) return "missing";
		if (!require_snapshot.holdsContent(this.leftOut.entry(real))) return super.read(real, limit);
		if (!this.isAllowed(real)) return "outside";
		const content = this.leftOut.checkedOutContent(real);
		return content.length > require_limits.LIMITS[limit].most ? "too-large" : Buffer.from(content, "latin1");
	}
	expect(paths) {
		if (this.hasLeftOut) this.leftOut.load(paths.flatMap((path) => this.locate(path) ?? []));
	}
	locate(path) {
		return this.follow((0, node_path.resolve)(this.root, path), { linksLeft: 40 });
	}
	listWhole(path) {
		const real = this.locate(path);
		const listing = super.list(real === void 0 || real === (0, node_path.resolve)(this.root, path) ? path : real);
		if (real === void 0 || listing === "outside") return listing;
		this.hasLeftOut ||= this.leftOut.isSparse(real);
		const absent = [...this.leftOut.list(real)].map(([name, { mode }]) => [name, require_snapshot.kindOf(mode)]);
		if (absent.length === 0) return listing;
		return this.isAllowed(real) ? new Map([...absent, ...listing]) : "outside";
	}
	follow(path, allowance) {
		if (path === this.root || (0, node_path.dirname)(path) === path) return path;
		const folder = this.followed.get((0, node_path.dirname)(path)) ?? this.follow((0, node_path.dirname)(path), allowance);
		if (folder === void 0) return void 0;
		this.followed.set((0, node_path.dirname)(path), folder);
		const real = (0, node_path.join)(folder, (0, node_path.basename)(path));
		const target = this.targetOf(real);
		if (target === void 0) return real;
		return allowance.linksLeft-- > 0 ? this.follow((0, node_path.resolve)(folder, target), allowance) : void 0;
	}
	targetOf(path) {
		const stat = require_paths.lstatOf(path);
		if (!stat) return this.leftOut.entry(path)?.mode === 40960 ? require_encoding.readable(this.leftOut.content(path)) : void 0;
		if (stat.isSymbolicLink()) return (0, node_fs.readlinkSync)(path);
		if (!stat.isFile() || stat.size > 4096 || !this.isAllowed(path)) return void 0;
		const content = (0, node_fs.readFileSync)(path);
		return isLinkAsFile(path, content) ? content.toString() : void 0;
	}
};
Object.defineProperty(exports, "CheckoutFiles", {
	enumerable: true,
	get: function() {
		return CheckoutFiles;
	}
});
Object.defineProperty(exports, "checkout_files_exports", {
	enumerable: true,
	get: function() {
		return checkout_files_exports;
	}
});
