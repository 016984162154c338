"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
// src/transaction/open-state-folder.ts
var open_state_folder_exports = require_index.__exportAll({ openStateFolder: () => openStateFolder });
const NOT_WRITABLE = new Set([
	"EACCES",
	"EPERM",
	"EROFS",
	"ENOENT",
	"ENOTDIR"
]);
const SET_GROUP_ID = 1024;
const KEEP_UNUSED_MS = 2592e6;
const HOME_FILE = "folder";
async function openStateFolder(home) {
	const { workTree } = home;
	let cause;
	for (const state of await require_index.stateFoldersOf(home, "all")) try {
		const isInGit = workTree && (0, node_path.dirname)(state.path) === workTree.gitDir;
		const permissions = isInGit ? sharedPermissions(workTree) : void 0;
		if (isInGit) makeFolder(state.path, permissions);
		else makeUserFolder(state);
		(0, node_fs.accessSync)(state.path, node_fs.constants.W_OK);
		return {
			...state,
			permissions
		};
	} catch (error) {
		if (!NOT_WRITABLE.has(require_index.codeOf(error) ?? "")) throw error;
		cause = error;
	}
	throw new require_index.QgateError(`There is no folder in which qgate can keep its state for ${require_index.quote(home.folder)}. Set XDG_STATE_HOME to one that you can write to.`, void 0, { cause });
}
function makeStateFolder(workTree) {
	const path = (0, node_path.join)(workTree.gitDir, "qgate");
	if (!require_index.lstatOf(path)) makeFolder(path, sharedPermissions(workTree));
	return path;
}
function makeFolder(path, permissions) {
	if ((0, node_fs.mkdirSync)(path, { recursive: true }) !== void 0 && permissions !== void 0) (0, node_fs.chmodSync)(path, permissions | (permissions & 292) >> 2 | SET_GROUP_ID);
}
function sharedPermissions(workTree) {
	if (!/sharedrepository/i.test(require_index.configTextOf(workTree))) return void 0;
	const value = new require_index.Git(workTree).attempt(["config", "core.sharedRepository"]) ?? "umask";
	if (/^0[0-7]{3}$/.test(value)) return parseInt(value, 8) & 438;
	if (/^(all|world|everybody|2)$/i.test(value)) return 436;
	return /^(group|true|yes|on|1|)$/i.test(value) ? 432 : void 0;
}
function makeUserFolder({ path, home }) {
	if ((0, node_fs.mkdirSync)(path, {
		recursive: true,
		mode: 448
	}) === void 0) return;
	(0, node_fs.writeFileSync)((0, node_path.join)(path, HOME_FILE), home);
	removeUnused((0, node_path.dirname)(path));
}
function removeUnused(parent) {
	for (const name of (0, node_fs.readdirSync)(parent)) {
		const path = (0, node_path.join)(parent, name);
		if (Date.now() - (require_index.lstatOf(path)?.mtimeMs ?? 1e400) < KEEP_UNUSED_MS) continue;
		const home = require_index.ifPresent(() => (0, node_fs.readFileSync)((0, node_path.join)(path, HOME_FILE), "utf8"));
		if (home && !require_index.lstatOf(home)) require_index.ifPresent(() => require_index.removeFolder(path));
	}
}
Object.defineProperty(exports, "makeFolder", {
	enumerable: true,
	get: function() {
		return makeFolder;
	}
});
Object.defineProperty(exports, "makeStateFolder", {
	enumerable: true,
	get: function() {
		return makeStateFolder;
	}
});
Object.defineProperty(exports, "openStateFolder", {
	enumerable: true,
	get: function() {
		return openStateFolder;
	}
});
Object.defineProperty(exports, "open_state_folder_exports", {
	enumerable: true,
	get: function() {
		return open_state_folder_exports;
	}
});
