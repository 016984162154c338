"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_collections = require("./collections.js");
const require_limits = require("./limits.js");
const require_paths = require("./paths2.js");
const require_file_bytes = require("./file-bytes.js");
const require_paths$1 = require("./paths.js");
// src/workspace/disk-queue-files.ts
var DiskQueueFiles = class {
	root;
	allowed;
	folders = new Map();
	constructor({ root, seriesPath, given }) {
		this.root = root;
		const named = [seriesPath, given.config ?? seriesPath].map((path) => (0, node_path.dirname)((0, node_path.resolve)(root, path)));
		this.allowed = [root, ...named.filter((folder) => !require_paths$1.contains(root, folder)).map((folder) => require_paths$1.realPathOf(folder) ?? folder)];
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
		return require_paths$1.statOf(real)?.isFile() ? this.readFile(real, limit) : "missing";
	}
	listedFile(path) {
		const [folder, name] = [this.folders.get(require_paths.parentOf(path)), require_paths.baseNameOf(path)];
		return typeof folder === "object" && folder.listing.get(name) === "file" ? folder.real + node_path.sep + name : void 0;
	}
	folder(path) {
		return require_collections.remembered(this.folders, path, () => this.open(path));
	}
	open(path) {
		const real = this.realPath(path);
		const listing = new Map();
		if (real === void 0) return {
			real: "",
			listing
		};
		if (!this.isAllowed(real)) return "outside";
		for (const entry of require_paths$1.ifPresent(() => (0, node_fs.readdirSync)(real, { withFileTypes: true })) ?? []) listing.set(entry.name, entry.isFile() ? "file" : entry.isDirectory() ? "folder" : "link");
		return {
			real,
			listing
		};
	}
	realPath(path) {
		return require_paths$1.realPathOf((0, node_path.resolve)(this.root, path));
	}
	isAllowed(real) {
		return this.allowed.some((folder) => require_paths$1.holdsSafely(folder, real));
	}
	readFile(path, limit) {
		return require_file_bytes.readBytes(path, require_limits.LIMITS[limit].most) ?? "too-large";
	}
};
Object.defineProperty(exports, "DiskQueueFiles", {
	enumerable: true,
	get: function() {
		return DiskQueueFiles;
	}
});
