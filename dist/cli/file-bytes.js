"use strict";
let node_fs = require("node:fs");
const require_paths = require("./paths.js");
// src/workspace/file-bytes.ts
function bytesOf(path) {
	return require_paths.ifPresent(() => (0, node_fs.readFileSync)(path));
}
function sameBytes(a, b) {
	return a && b ? a.equals(b) : a === b;
}
function readBytes(path, most) {
	const file = (0, node_fs.openSync)(path, "r");
	try {
		const { size } = (0, node_fs.fstatSync)(file);
		if (size > most) return void 0;
		return size === 0 ? (0, node_fs.readFileSync)(file) : readUpTo(file, size);
	} finally {
		(0, node_fs.closeSync)(file);
	}
}
function readUpTo(file, size) {
	const bytes = Buffer.allocUnsafe(size);
	for (let filled = 0; filled < size;) {
		const count = (0, node_fs.readSync)(file, bytes, filled, size - filled, filled);
		if (count === 0) return bytes.subarray(0, filled);
		filled += count;
	}
	return bytes;
}
Object.defineProperty(exports, "bytesOf", {
	enumerable: true,
	get: function() {
		return bytesOf;
	}
});
Object.defineProperty(exports, "readBytes", {
	enumerable: true,
	get: function() {
		return readBytes;
	}
});
Object.defineProperty(exports, "sameBytes", {
	enumerable: true,
	get: function() {
		return sameBytes;
	}
});
