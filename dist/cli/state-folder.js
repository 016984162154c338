"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_locate = require("./locate.js");
const require_paths = require("./paths.js");
const require_work_tree = require("./work-tree.js");
// src/transaction/state-folder.ts
function homeOf(folder) {
	const workTree = require_work_tree.findWorkTree(folder);
	return {
		folder: workTree?.top ?? folder,
		workTree
	};
}
function homeOfQueue({ root, seriesPath }) {
	const home = homeOf((0, node_path.dirname)((0, node_path.resolve)(root, seriesPath)));
	return home.workTree ? home : homeOf(root);
}
async function stateFoldersOf({ folder, workTree }, which) {
	const paths = workTree && require_paths.statOf(workTree.gitDir) ? [(0, node_path.join)(workTree.gitDir, "qgate")] : [];
	if (paths.length === 0 || which === "all") {
		const { hash } = await Promise.resolve().then(() => require_rolldown_runtime.__toESM(require("node:crypto"), 1));
		const name = `${(0, node_path.basename)(folder).slice(0, 40)}-${hash("sha256", folder).slice(0, 16)}`;
		paths.push(...userFolders().map((parent) => (0, node_path.join)(parent, name)));
	}
	return paths.map((path) => ({
		path,
		home: folder
	}));
}
function journalPath({ path }) {
	return (0, node_path.join)(path, "moving.json");
}
function userFolders() {
	const { XDG_STATE_HOME, LOCALAPPDATA, HOME } = process.env;
	const home = HOME ?? (process.platform === "win32" ? (0, node_os.homedir)() : "");
	const own = [
		XDG_STATE_HOME,
		LOCALAPPDATA,
		(0, node_path.join)(home, ".local", "state")
	].find((path) => path && (0, node_path.isAbsolute)(path));
	const user = process.getuid?.();
	const temporary = (0, node_path.join)((0, node_os.tmpdir)(), `qgate-state-${user ?? "user"}`);
	const owner = require_paths.lstatOf(temporary)?.uid ?? user;
	return [...own ? [(0, node_path.join)(own, "qgate")] : [], ...user === void 0 || owner === user ? [temporary] : []];
}
async function applyRecordName(workspace, source) {
	const { hash } = await Promise.resolve().then(() => require_rolldown_runtime.__toESM(require("node:crypto"), 1));
	return ["applied", ...[require_paths.relativePath(homeOf(source).folder, source), require_locate.seriesPathFrom(source, workspace)].map((path) => hash("sha256", path).slice(0, 12))].join("-");
}
async function findApplyRecord(workspace, source) {
	return (await listApplyRecords(workspace, source)).own;
}
async function listApplyRecords(workspace, source) {
	const ownName = await applyRecordName(workspace, source);
	const ofSource = new RegExp(`^${ownName.slice(0, ownName.lastIndexOf("-"))}-\\w+$`);
	const paths = (await stateFoldersOf(homeOf(source), "all")).flatMap(({ path }) => (require_paths.ifPresent(() => (0, node_fs.readdirSync)(path)) ?? []).filter((name) => ofSource.test(name)).map((name) => (0, node_path.join)(path, name)));
	return {
		own: paths.find((path) => (0, node_path.basename)(path) === ownName),
		others: paths.filter((path) => (0, node_path.basename)(path) !== ownName)
	};
}
function mayHavePushed({ gitDir }) {
	const names = require_paths.ifPresent(() => (0, node_fs.readdirSync)((0, node_path.join)(gitDir, "qgate")));
	return names !== void 0 && (names.length === 0 || names.some((name) => !/^(lock$|applied-)/.test(name)));
}
Object.defineProperty(exports, "applyRecordName", {
	enumerable: true,
	get: function() {
		return applyRecordName;
	}
});
Object.defineProperty(exports, "findApplyRecord", {
	enumerable: true,
	get: function() {
		return findApplyRecord;
	}
});
Object.defineProperty(exports, "homeOf", {
	enumerable: true,
	get: function() {
		return homeOf;
	}
});
Object.defineProperty(exports, "homeOfQueue", {
	enumerable: true,
	get: function() {
		return homeOfQueue;
	}
});
Object.defineProperty(exports, "journalPath", {
	enumerable: true,
	get: function() {
		return journalPath;
	}
});
Object.defineProperty(exports, "listApplyRecords", {
	enumerable: true,
	get: function() {
		return listApplyRecords;
	}
});
Object.defineProperty(exports, "mayHavePushed", {
	enumerable: true,
	get: function() {
		return mayHavePushed;
	}
});
Object.defineProperty(exports, "stateFoldersOf", {
	enumerable: true,
	get: function() {
		return stateFoldersOf;
	}
});
