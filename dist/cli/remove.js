"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_paths = require("./paths.js");
// src/workspace/remove.ts
function removeFile(path) {
	try {
		(0, node_fs.unlinkSync)(path);
	} catch (error) {
		if (require_errors.codeOf(error) !== "ENOENT") throw error;
	}
}
function removeFolder(path) {
	const entries = require_paths.ifPresent(() => (0, node_fs.readdirSync)(path, { withFileTypes: true }));
	if (!entries) return;
	for (const entry of entries) if (entry.isDirectory()) removeFolder((0, node_path.join)(path, entry.name));
	else removeFile((0, node_path.join)(path, entry.name));
	(0, node_fs.rmdirSync)(path);
}
function removeIfEmpty(folder) {
	require_paths.ifPresent(() => (0, node_fs.readdirSync)(folder).length === 0 && (0, node_fs.rmdirSync)(folder));
}
Object.defineProperty(exports, "removeFile", {
	enumerable: true,
	get: function() {
		return removeFile;
	}
});
Object.defineProperty(exports, "removeFolder", {
	enumerable: true,
	get: function() {
		return removeFolder;
	}
});
Object.defineProperty(exports, "removeIfEmpty", {
	enumerable: true,
	get: function() {
		return removeIfEmpty;
	}
});
