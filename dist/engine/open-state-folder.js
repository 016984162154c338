import { n as __exportAll } from "./rolldown-runtime.js";
import { accessSync, chmodSync, constants, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { n as codeOf, t as QgateError } from "./errors.js";
import { r as Git } from "./git.js";
import { h as quote } from "./paths.js";
import { a as lstatOf, r as ifPresent } from "./paths2.js";
import { n as removeFolder } from "./remove.js";
import { n as configTextOf } from "./work-tree.js";
import { c as stateFoldersOf } from "./state-folder.js";
// src/transaction/open-state-folder.ts
var open_state_folder_exports = __exportAll({ openStateFolder: () => openStateFolder });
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
	for (const state of await stateFoldersOf(home, "all")) try {
		const isInGit = workTree && dirname(state.path) === workTree.gitDir;
		const permissions = isInGit ? sharedPermissions(workTree) : void 0;
		if (isInGit) makeFolder(state.path, permissions);
		else makeUserFolder(state);
		accessSync(state.path, constants.W_OK);
		return {
			...state,
			permissions
		};
	} catch (error) {
		if (!NOT_WRITABLE.has(codeOf(error) ?? "")) throw error;
		cause = error;
	}
	throw new QgateError(`There is no folder in which qgate can keep its state for ${quote(home.folder)}. Set XDG_STATE_HOME to one that you can write to.`, void 0, { cause });
}
function makeStateFolder(workTree) {
	const path = join(workTree.gitDir, "qgate");
	if (!lstatOf(path)) makeFolder(path, sharedPermissions(workTree));
	return path;
}
function makeFolder(path, permissions) {
	if (mkdirSync(path, { recursive: true }) !== void 0 && permissions !== void 0) chmodSync(path, permissions | (permissions & 292) >> 2 | SET_GROUP_ID);
}
function sharedPermissions(workTree) {
	if (!/sharedrepository/i.test(configTextOf(workTree))) return void 0;
	const value = new Git(workTree).attempt(["config", "core.sharedRepository"]) ?? "umask";
	if (/^0[0-7]{3}$/.test(value)) return parseInt(value, 8) & 438;
	if (/^(all|world|everybody|2)$/i.test(value)) return 436;
	return /^(group|true|yes|on|1|)$/i.test(value) ? 432 : void 0;
}
function makeUserFolder({ path, home }) {
	if (mkdirSync(path, {
		recursive: true,
		mode: 448
	}) === void 0) return;
	writeFileSync(join(path, HOME_FILE), home);
	removeUnused(dirname(path));
}
function removeUnused(parent) {
	for (const name of readdirSync(parent)) {
		const path = join(parent, name);
		if (Date.now() - (lstatOf(path)?.mtimeMs ?? 1e400) < KEEP_UNUSED_MS) continue;
		const home = ifPresent(() => readFileSync(join(path, HOME_FILE), "utf8"));
		if (home && !lstatOf(home)) ifPresent(() => removeFolder(path));
	}
}
export { open_state_folder_exports as i, makeStateFolder as n, openStateFolder as r, makeFolder as t };
