"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_errors = require("./errors.js");
// src/workspace/paths.ts
const NO_SUCH_PATH = new Set([
	"ENOENT",
	"ENOTDIR",
	"ELOOP",
	"ENAMETOOLONG",
	"EISDIR"
]);
function ifPresent(look) {
	try {
		return look();
	} catch (error) {
		if (NO_SUCH_PATH.has(require_errors.codeOf(error) ?? "")) return void 0;
		throw error;
	}
}
function statOf(path) {
	return ifPresent(() => (0, node_fs.statSync)(path, { throwIfNoEntry: false }));
}
function lstatOf(path) {
	return ifPresent(() => (0, node_fs.lstatSync)(path, { throwIfNoEntry: false }));
}
function realPathOf(path) {
	return ifPresent(() => node_fs.realpathSync.native(path));
}
function isEmptyFolder(folder) {
	const listing = (0, node_fs.opendirSync)(folder, { bufferSize: 1 });
	try {
		return listing.readSync() === null;
	} finally {
		listing.closeSync();
	}
}
function relativePath(from, to) {
	return (0, node_path.relative)(from, to).replaceAll(node_path.sep, "/");
}
function contains(folder, path) {
	const way = relativePath(folder, path);
	return way !== ".." && !way.startsWith("../") && !(0, node_path.isAbsolute)(way);
}
function holdsSafely(folder, path) {
	return contains(folder, path) && !/(^|\/)(\.git|git~1)[. ]*(:[^/]*)?(\/|$)/i.test(relativePath(folder, path));
}
function upwardFrom(folder) {
	const folders = [folder];
	for (let at = folder; (0, node_path.dirname)(at) !== at;) folders.push(at = (0, node_path.dirname)(at));
	return folders;
}
Object.defineProperty(exports, "contains", {
	enumerable: true,
	get: function() {
		return contains;
	}
});
Object.defineProperty(exports, "holdsSafely", {
	enumerable: true,
	get: function() {
		return holdsSafely;
	}
});
Object.defineProperty(exports, "ifPresent", {
	enumerable: true,
	get: function() {
		return ifPresent;
	}
});
Object.defineProperty(exports, "isEmptyFolder", {
	enumerable: true,
	get: function() {
		return isEmptyFolder;
	}
});
Object.defineProperty(exports, "lstatOf", {
	enumerable: true,
	get: function() {
		return lstatOf;
	}
});
Object.defineProperty(exports, "realPathOf", {
	enumerable: true,
	get: function() {
		return realPathOf;
	}
});
Object.defineProperty(exports, "relativePath", {
	enumerable: true,
	get: function() {
		return relativePath;
	}
});
Object.defineProperty(exports, "statOf", {
	enumerable: true,
	get: function() {
		return statOf;
	}
});
Object.defineProperty(exports, "upwardFrom", {
	enumerable: true,
	get: function() {
		return upwardFrom;
	}
});
