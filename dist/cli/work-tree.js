"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_paths = require("./paths.js");
// src/workspace/work-tree.ts
function findWorkTree(folder) {
	for (const top of require_paths.upwardFrom(require_paths.realPathOf(folder) ?? folder)) {
		const workTree = workTreeAt(top);
		if (workTree) return workTree;
	}
}
function workTreeAt(top) {
	const marker = (0, node_path.join)(top, ".git");
	const stat = require_paths.statOf(marker);
	if (!stat) return void 0;
	const elsewhere = stat.isFile() ? /^gitdir: (.*)/.exec((0, node_fs.readFileSync)(marker, "utf8"))?.[1] : void 0;
	return {
		top,
		gitDir: (0, node_path.resolve)(top, elsewhere ?? marker)
	};
}
function commonDirOf({ gitDir }) {
	return (0, node_path.resolve)(gitDir, textOf((0, node_path.join)(gitDir, "commondir")).trim());
}
function configTextOf(workTree) {
	return textOf((0, node_path.join)(commonDirOf(workTree), "config"));
}
function textOf(path) {
	return require_paths.ifPresent(() => (0, node_fs.readFileSync)(path, "utf8")) ?? "";
}
Object.defineProperty(exports, "commonDirOf", {
	enumerable: true,
	get: function() {
		return commonDirOf;
	}
});
Object.defineProperty(exports, "configTextOf", {
	enumerable: true,
	get: function() {
		return configTextOf;
	}
});
Object.defineProperty(exports, "findWorkTree", {
	enumerable: true,
	get: function() {
		return findWorkTree;
	}
});
Object.defineProperty(exports, "workTreeAt", {
	enumerable: true,
	get: function() {
		return workTreeAt;
	}
});
