import { t as QgateError } from "./errors.js";
import { a as isSubmodule, i as differencesOfIndex, r as differencesBetween } from "./differences.js";
import { l as sameEntry, r as GITLINK } from "./snapshot.js";
import { h as quote, p as listed, t as ancestorsOf } from "./paths.js";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { n as addTo } from "./collections.js";
import { a as nulSeparated } from "./git.js";
import { a as withTemporaryFolder, i as withIndexIn, n as indexByPath, r as listIndex } from "./index-entries.js";
import { a as lstatOf } from "./paths2.js";
import { r as removeIfEmpty, t as removeFile } from "./remove.js";
import { i as hasRealFolders } from "./content.js";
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
function readIndexRows(git, listing = "--stage") {
	const index = new Map();
	for (const entry of listIndex(git, listing)) addTo(index, entry.path, indexRowsOf(entry, entry.stage)[0]);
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
	], nulSeparated([...removals, ...additions]));
}
function addIntentToAdd({ git, top }, paths) {
	const present = paths.filter((path) => lstatOf(join(top, path))).map((path) => `:(literal)${path}`);
	if (present.length === 0) return;
	git.bytes([
		"add",
		"--intent-to-add",
		"--force",
		"--pathspec-from-file=-",
		"--pathspec-file-nul"
	], nulSeparated(present));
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
	const present = [...expected.keys()].filter((path) => hasRealFolders(top, path) && lstatOf(join(top, path))?.isDirectory() === false);
	if (present.length === 0) return new Map();
	return withTemporaryFolder((folder) => {
		const git = withIndexIn(folder, repository.git);
		setIndex({
			...repository,
			git
		}, new Map(present.map((path) => [path, indexRowsOf(expected.get(path))])));
		git.bytes([
			"update-index",
			"--add",
			"-z",
			"--stdin"
		], nulSeparated(present));
		return new Map([...indexByPath(git)].map(([path, { mode, id }]) => [path, {
			mode,
			id
		}]));
	});
}
function checkOutPaths(repository, entries) {
	const { git, top } = repository;
	setIndex(repository, new Map([...entries].map(([path, entry]) => [path, indexRowsOf(entry)])));
	for (const [path, entry] of entries) {
		if (entry || !hasRealFolders(top, path) || lstatOf(join(top, path))?.isDirectory()) continue;
		removeFile(join(top, path));
		for (const folder of ancestorsOf(path).reverse()) removeIfEmpty(join(top, folder));
	}
	const isFree = (path) => filesInTheWay(top, path).every((file) => file === path);
	const written = [...entries].filter(([path, entry]) => entry && isFree(path)).map(([path]) => path);
	if (written.length > 0) git.bytes([
		"checkout-index",
		"--force",
		"--index",
		"-z",
		"--stdin"
	], nulSeparated(written));
}
function filesInTheWay(top, path) {
	const filesAt = (at) => {
		const stat = lstatOf(join(top, at));
		if (!stat?.isDirectory()) return stat ? [at] : [];
		return readdirSync(join(top, at)).flatMap((name) => filesAt(`${at}/${name}`));
	};
	return filesAt(ancestorsOf(path).find((folder) => !lstatOf(join(top, folder))?.isDirectory()) ?? path);
}
// src/transaction/repository-change.ts
var WouldOverwrite = class extends QgateError {
	top;
	paths;
	constructor(top, paths) {
		super(`Uncommitted changes would be overwritten: ${listed(paths.map(quote))}. Commit, stash or move them first.`);
		this.top = top;
		this.paths = paths;
	}
};
function cleanChange(path, before, after) {
	return {
		path,
		index: {
			before: indexRowsOf(before),
			after: indexRowsOf(after)
		},
		file: {
			before,
			after
		}
	};
}
function objectsBefore({ index, file }) {
	return [...index.before.map(entryOfRow), ...file?.before ? [file.before] : []].filter(({ mode }) => mode !== GITLINK).map(({ id }) => id);
}
function pathsOfCheckout(repository, from, to, changes = differencesBetween(repository, from, to)) {
	return changes.map((each) => cleanChange(each.path, each.from, each.to));
}
function pathsToStage({ git }, { unmerged, intentToAdd }, commit, chosen) {
	return differencesOfIndex(git, commit).filter((difference) => chosen(difference.path) && !isSubmodule(difference)).map(({ path, from: committed, to: indexed }) => ({
		path,
		index: {
			before: unmerged.get(path) ?? indexRowsOf(indexed),
			after: indexRowsOf(committed),
			intentToAdd: intentToAdd.has(path) ? "before" : void 0
		}
	}));
}
function readHead({ git }) {
	const [commit = "", ref = "HEAD"] = git.attempt([
		"rev-parse",
		"HEAD",
		"--symbolic-full-name",
		"HEAD"
	])?.split("\n") ?? [];
	return {
		commit,
		ref
	};
}
function refuseToOverwrite(change, { edited }) {
	const { repository, from, to, isCheckout, paths } = change;
	const written = paths.filter(({ file }) => file);
	if (written.length === 0) return;
	const changed = isCheckout ? written.map(({ path }) => path).filter((path) => edited.has(path)) : differingFromBefore(repository, written);
	const inTheWay = new Set([...changed, ...untrackedInTheWay(repository, written)]);
	if (inTheWay.size > 0) throw new WouldOverwrite(repository.top, [...inTheWay]);
	if (!isCheckout) return;
	const dryRun = [
		"read-tree",
		"-m",
		"-u",
		"--dry-run",
		"--no-recurse-submodules",
		from,
		to
	];
	if (repository.git.attempt(dryRun) !== void 0) return;
	refreshIndex(repository);
	repository.git.bytes(dryRun);
}
function differingFromBefore(repository, changes) {
	const index = readIndexRows(repository.git);
	const found = readWorkTree(repository, new Map(changes.map(({ path, file }) => [path, file?.before])));
	return changes.filter(({ path, index: { before }, file }) => !sameRows(index.get(path), before) || found.has(path) && !sameEntry(found.get(path), file?.before)).map(({ path }) => path);
}
function untrackedInTheWay({ top }, changes) {
	const folded = (path) => process.platform === "linux" ? path : path.toLowerCase();
	const leaving = new Set(changes.filter(({ file }) => !file?.after).map(({ path }) => folded(path)));
	return changes.filter(({ file }) => !file?.before && file?.after).flatMap(({ path }) => filesInTheWay(top, path)).filter((path) => !leaving.has(folded(path)));
}
function changePaths({ repository, from, to, isCheckout, paths }) {
	if (!isCheckout) setPaths(repository, paths, "after");
	else if (paths.length > 0) repository.git.bytes([
		"read-tree",
		"-m",
		"-u",
		"--no-recurse-submodules",
		from,
		to
	]);
}
function setPaths(repository, changes, side) {
	const written = changes.filter(({ file }) => file);
	checkOutPaths(repository, new Map(written.map(({ path, file }) => [path, file[side]])));
	const staged = changes.filter(({ index, file }) => !file || !sameRows(index[side], indexRowsOf(file[side])));
	const rowsFor = ({ index }) => index.intentToAdd === side ? [] : index[side];
	setIndex(repository, new Map(staged.map((change) => [change.path, rowsFor(change)])));
	addIntentToAdd(repository, staged.filter(({ index }) => index.intentToAdd === side).map(({ path }) => path));
	if (staged.length > 0) refreshIndex(repository);
}
function moveRef({ git }, ref, from, to, reason) {
	if (from !== to) git.bytes([
		"update-ref",
		"-m",
		`qgate: ${reason}`,
		ref,
		to,
		from
	]);
}
export { WouldOverwrite, changePaths, sameRows as i, moveRef, readIndexRows as n, objectsBefore, pathsOfCheckout, pathsToStage, readWorkTree as r, readHead, refuseToOverwrite, setPaths, indexRowsOf as t };
