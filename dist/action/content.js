"use strict";
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
// src/transaction/content.ts
function contentAt(path) {
	const stat = require_index.lstatOf(path);
	if (stat?.isSymbolicLink()) return {
		kind: "link",
		bytes: Buffer.from((0, node_fs.readlinkSync)(path, "latin1").replaceAll(node_path.sep, "/"), "latin1")
	};
	if (!stat?.isFile()) return void 0;
	return {
		kind: stat.mode & 64 ? "executable" : "file",
		bytes: (0, node_fs.readFileSync)(path),
		permissions: stat.mode & 511
	};
}
function contentUnder(root, path) {
	return hasRealFolders(root, path) ? contentAt((0, node_path.join)(root, path)) : void 0;
}
function hasRealFolders(root, path) {
	return require_index.ancestorsOf(path).every((folder) => require_index.lstatOf((0, node_path.join)(root, folder))?.isDirectory());
}
function hashOf(content) {
	if (!content) return void 0;
	return content.hash ??= `${content.kind === "link" ? "link:" : ""}${(0, node_crypto.hash)("sha1", content.bytes)}`;
}
function inPlaceOf(old, content) {
	const bits = old?.permissions;
	if (bits === void 0 || content.kind === "link") return content;
	if (old?.kind === content.kind) return {
		...content,
		permissions: bits
	};
	return {
		...content,
		permissions: content.kind === "executable" ? bits | (bits & 292) >> 2 : bits & -74
	};
}
function createFile(path, content, flush) {
	const { kind, bytes, permissions, linkType } = content;
	if (kind === "link") return (0, node_fs.symlinkSync)(bytes, path, linkType);
	const descriptor = (0, node_fs.openSync)(path, "wx", permissions ?? (kind === "executable" ? 511 : 438));
	try {
		(0, node_fs.writeFileSync)(descriptor, bytes);
		if (permissions !== void 0) (0, node_fs.fchmodSync)(descriptor, permissions);
		if (flush) (0, node_fs.fsyncSync)(descriptor);
	} finally {
		(0, node_fs.closeSync)(descriptor);
	}
}
function tryHardLink(file, link) {
	try {
		(0, node_fs.linkSync)(file, link);
		return true;
	} catch (error) {
		if (require_index.codeOf(error) === void 0) throw error;
		return false;
	}
}
Object.defineProperty(exports, "contentAt", {
	enumerable: true,
	get: function() {
		return contentAt;
	}
});
Object.defineProperty(exports, "contentUnder", {
	enumerable: true,
	get: function() {
		return contentUnder;
	}
});
Object.defineProperty(exports, "createFile", {
	enumerable: true,
	get: function() {
		return createFile;
	}
});
Object.defineProperty(exports, "hasRealFolders", {
	enumerable: true,
	get: function() {
		return hasRealFolders;
	}
});
Object.defineProperty(exports, "hashOf", {
	enumerable: true,
	get: function() {
		return hashOf;
	}
});
Object.defineProperty(exports, "inPlaceOf", {
	enumerable: true,
	get: function() {
		return inPlaceOf;
	}
});
Object.defineProperty(exports, "tryHardLink", {
	enumerable: true,
	get: function() {
		return tryHardLink;
	}
});
