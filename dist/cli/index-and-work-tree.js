"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_collections = require("./collections.js");
const require_git = require("./git.js");
const require_snapshot = require("./snapshot.js");
const require_paths = require("./paths2.js");
const require_paths$1 = require("./paths.js");
const require_remove = require("./remove.js");
const require_content = require("./content.js");
// src/transaction/index-and-work-tree.ts
function indexRowsOf(entry, stage = 0) {
	return entry ? [`${entry.mode.toString(8)} ${entry.id} ${stage}`] : [];
}
function entryOfRow(row) {
	const [mode = "", id = ""] = row.split(" ");
	return {
		mode: parseInt(mode, 8),
		id
	};
}
function sameRows(a = [], b = []) {
	return a.join() === b.join();
}
function isUnmerged(rows = []) {
	return rows.some((row) => !row.endsWith(" 0"));
}
function readIndexRows(git, listing = "--stage") {
	const index = new Map();
	for (const entry of require_snapshot.listIndex(git, listing)) require_collections.addTo(index, entry.path, indexRowsOf(entry, entry.stage)[0]);
	return index;
}
function setIndex({ git, algorithm }, rows) {
	if (rows.size === 0) return;
	const noObject = "0".repeat(algorithm === "sha256" ? 64 : 40);
	const removals = [...rows.keys()].map((path) => `0 ${noObject} 0\t${path}`);
	const additions = [...rows].flatMap(([path, ofPath]) => ofPath.map((row) => `${row}\t${path}`));
	git.bytes([
		"update-index",
		"-z",
		"--index-info"
	], require_git.nulSeparated([...removals, ...additions]));
}
function addIntentToAdd({ git, top }, paths) {
	const present = paths.filter((path) => require_paths$1.lstatOf((0, node_path.join)(top, path))).map((path) => `:(literal)${path}`);
	if (present.length === 0) return;
	git.bytes([
		"add",
		"--intent-to-add",
		"--force",
		"--pathspec-from-file=-",
		"--pathspec-file-nul"
	], require_git.nulSeparated(present));
}
function refreshIndex({ git }) {
	git.bytes([
		"update-index",
		"-q",
		"--unmerged",
		"--ignore-submodules",
		"--refresh"
	]);
}
function readWorkTree(repository, expected) {
	const { top } = repository;
	const present = [...expected.keys()].filter((path) => require_content.hasRealFolders(top, path) && require_paths$1.lstatOf((0, node_path.join)(top, path))?.isDirectory() === false);
	if (present.length === 0) return new Map();
	return require_snapshot.withTemporaryFolder((folder) => {
		const git = require_snapshot.withIndexIn(folder, repository.git);
		setIndex({
			...repository,
			git
		}, new Map(present.map((path) => [path, indexRowsOf(expected.get(path))])));
		git.bytes([
			"update-index",
			"--add",
			"-z",
			"--stdin"
		], require_git.nulSeparated(present));
		return new Map([...require_snapshot.indexByPath(git)].map(([path, { mode, id }]) => [path, {
			mode,
			id
		}]));
	});
}
function checkOutPaths(repository, entries) {
	const { git, top } = repository;
	setIndex(repository, new Map([...entries].map(([path, entry]) => [path, indexRowsOf(entry)])));
	for (const [path, entry] of entries) {
		if (entry || !require_content.hasRealFolders(top, path) || require_paths$1.lstatOf((0, node_path.join)(top, path))?.isDirectory()) continue;
		require_remove.removeFile((0, node_path.join)(top, path));
		for (const folder of require_paths.ancestorsOf(path).reverse()) require_remove.removeIfEmpty((0, node_path.join)(top, folder));
	}
	const isFree = (path) => filesInTheWay(top, path).every((file) => file === path);
	const written = [...entries].filter(([path, entry]) => entry && isFree(path)).map(([path]) => path);
	if (written.length > 0) git.bytes([
		"checkout-index",
		"--force",
		"--index",
		"-z",
		"--stdin"
	], require_git.nulSeparated(written));
}
function filesInTheWay(top, path) {
	const filesAt = (at) => {
		const stat = require_paths$1.lstatOf((0, node_path.join)(top, at));
		if (!stat?.isDirectory()) return stat ? [at] : [];
		return (0, node_fs.readdirSync)((0, node_path.join)(top, at)).flatMap((name) => filesAt(`${at}/${name}`));
	};
	return filesAt(require_paths.ancestorsOf(path).find((folder) => !require_paths$1.lstatOf((0, node_path.join)(top, folder))?.isDirectory()) ?? path);
}
Object.defineProperty(exports, "addIntentToAdd", {
	enumerable: true,
	get: function() {
		return addIntentToAdd;
	}
});
Object.defineProperty(exports, "checkOutPaths", {
	enumerable: true,
	get: function() {
		return checkOutPaths;
	}
});
Object.defineProperty(exports, "entryOfRow", {
	enumerable: true,
	get: function() {
		return entryOfRow;
	}
});
Object.defineProperty(exports, "filesInTheWay", {
	enumerable: true,
	get: function() {
		return filesInTheWay;
	}
});
Object.defineProperty(exports, "indexRowsOf", {
	enumerable: true,
	get: function() {
		return indexRowsOf;
	}
});
Object.defineProperty(exports, "isUnmerged", {
	enumerable: true,
	get: function() {
		return isUnmerged;
	}
});
Object.defineProperty(exports, "readIndexRows", {
	enumerable: true,
	get: function() {
		return readIndexRows;
	}
});
Object.defineProperty(exports, "readWorkTree", {
	enumerable: true,
	get: function() {
		return readWorkTree;
	}
});
Object.defineProperty(exports, "refreshIndex", {
	enumerable: true,
	get: function() {
		return refreshIndex;
	}
});
Object.defineProperty(exports, "sameRows", {
	enumerable: true,
	get: function() {
		return sameRows;
	}
});
Object.defineProperty(exports, "setIndex", {
	enumerable: true,
	get: function() {
		return setIndex;
	}
});
