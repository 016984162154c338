"use strict";
require("node:path");
let node_fs = require("node:fs");
// src/workspace/loose-files.ts
function readJson(path) {
	try {
		return JSON.parse((0, node_fs.readFileSync)(path, "utf8"));
	} catch {
		return;
	}
}
Object.defineProperty(exports, "readJson", {
	enumerable: true,
	get: function() {
		return readJson;
	}
});
