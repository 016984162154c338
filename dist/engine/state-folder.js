import { readdirSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { r as seriesPathFrom } from "./locate.js";
import { a as lstatOf, c as statOf, r as ifPresent, s as relativePath } from "./paths2.js";
import { r as findWorkTree } from "./work-tree.js";
// src/transaction/state-folder.ts
function homeOf(folder) {
	const workTree = findWorkTree(folder);
	return {
		folder: workTree?.top ?? folder,
		workTree
	};
}
function homeOfQueue({ root, seriesPath }) {
	const home = homeOf(dirname(resolve(root, seriesPath)));
	return home.workTree ? home : homeOf(root);
}
async function stateFoldersOf({ folder, workTree }, which) {
	const paths = workTree && statOf(workTree.gitDir) ? [join(workTree.gitDir, "qgate")] : [];
	if (paths.length === 0 || which === "all") {
		const { hash } = await import("node:crypto");
		const name = `${basename(folder).slice(0, 40)}-${hash("sha256", folder).slice(0, 16)}`;
		paths.push(...userFolders().map((parent) => join(parent, name)));
	}
	return paths.map((path) => ({
		path,
		home: folder
	}));
}
function journalPath({ path }) {
	return join(path, "moving.json");
}
function userFolders() {
	const { XDG_STATE_HOME, LOCALAPPDATA, HOME } = process.env;
	const home = HOME ?? (process.platform === "win32" ? homedir() : "");
	const own = [
		XDG_STATE_HOME,
		LOCALAPPDATA,
		join(home, ".local", "state")
	].find((path) => path && isAbsolute(path));
	const user = process.getuid?.();
	const temporary = join(tmpdir(), `qgate-state-${user ?? "user"}`);
	const owner = lstatOf(temporary)?.uid ?? user;
	return [...own ? [join(own, "qgate")] : [], ...user === void 0 || owner === user ? [temporary] : []];
}
async function applyRecordName(workspace, source) {
	const { hash } = await import("node:crypto");
	return ["applied", ...[relativePath(homeOf(source).folder, source), seriesPathFrom(source, workspace)].map((path) => hash("sha256", path).slice(0, 12))].join("-");
}
async function findApplyRecord(workspace, source) {
	return (await listApplyRecords(workspace, source)).own;
}
async function listApplyRecords(workspace, source) {
	const ownName = await applyRecordName(workspace, source);
	const ofSource = new RegExp(`^${ownName.slice(0, ownName.lastIndexOf("-"))}-\\w+$`);
	const paths = (await stateFoldersOf(homeOf(source), "all")).flatMap(({ path }) => (ifPresent(() => readdirSync(path)) ?? []).filter((name) => ofSource.test(name)).map((name) => join(path, name)));
	return {
		own: paths.find((path) => basename(path) === ownName),
		others: paths.filter((path) => basename(path) !== ownName)
	};
}
function mayHavePushed({ gitDir }) {
	const names = ifPresent(() => readdirSync(join(gitDir, "qgate")));
	return names !== void 0 && (names.length === 0 || names.some((name) => !/^(lock$|applied-)/.test(name)));
}
export { journalPath as a, stateFoldersOf as c, homeOfQueue as i, findApplyRecord as n, listApplyRecords as o, homeOf as r, mayHavePushed as s, applyRecordName as t };
