"use strict";
require("node:path");
let node_fs = require("node:fs");
const require_paths = require("./paths.js");
// src/workspace/loose-files.ts
function readJson(path) {
	const text = require_paths.ifPresent(() => (0, node_fs.readFileSync)(path, "utf8"));
	try {
		return text === void 0 ? void 0 : JSON.parse(text);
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
