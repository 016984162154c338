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
Object.defineProperty(exports, "bytesOf", {
	enumerable: true,
	get: function() {
		return bytesOf;
	}
});
Object.defineProperty(exports, "sameBytes", {
	enumerable: true,
	get: function() {
		return sameBytes;
	}
});
