import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { t as QgateError } from "./errors.js";
import { r as openRepository, t as commitOf } from "./repository.js";
import { h as quote, p as listed } from "./paths.js";
import { r as sameBytes, t as bytesOf } from "./file-bytes.js";
import { t as readJson } from "./loose-files.js";
import { a as lstatOf, s as relativePath } from "./paths2.js";
import { t as removeFile } from "./remove.js";
import { i as workTreeAt } from "./work-tree.js";
import { carryOut, t as withAbsolutePaths } from "./carry-out.js";
import { pathsOfCheckout } from "./repository-change.js";
import { finishOrRollBack, hasRefMoved, rollBackPaths } from "./finish-or-roll-back.js";
import { a as journalPath } from "./state-folder.js";
import { planWrite } from "./write.js";
// src/transaction/recover.ts
const GIT_POLL_MS = 100;
const MOST_GIT_POLLS = 100;
async function recover(state, tell, recoverOther) {
	const path = journalPath(state);
	const stored = readJson(path);
	if (!stored || stored.version !== 2 && typeof stored.from !== "string") throw new QgateError(`A command was killed halfway, and this release of qgate cannot read its journal. Check "git status", then delete ${path}.`);
	if ("see" in stored) {
		const other = {
			path: resolve(state.home, stored.see.path),
			home: resolve(state.home, stored.see.home)
		};
		if (lstatOf(journalPath(other))) await recoverOther(other);
		removeFile(path);
		return false;
	}
	const journal = stored.version === 2 ? withAbsolutePaths(stored, state) : stored;
	for (const top of journal.version === 2 ? journal.repositories.map((each) => each.top) : [state.home]) await awaitGit(top);
	const { isComplete, kept, savedIn } = journal.version === 2 ? finishOrRollBack(journal, state) : await recoverVersion1(journal, state);
	removeFile(path);
	if (!isComplete) tell("note: an earlier command was stopped halfway, and what it had written is now taken back.");
	if (kept.length > 0) tell(`warning: ${listed(kept.map((file) => quote(relativePath(state.home, file))))} could not be put back without losing later work, and may hold a part of what that command wrote.`);
	if (savedIn) tell(`note: the old versions are in ${savedIn}.`);
	return !isComplete;
}
async function awaitGit(top) {
	const gitDir = workTreeAt(top)?.gitDir;
	for (let polls = 0; gitDir && polls < MOST_GIT_POLLS; polls++) {
		await setTimeout(GIT_POLL_MS);
		if (!["index.lock", "HEAD.lock"].some((name) => lstatOf(join(gitDir, name)))) return;
	}
}
async function recoverVersion1({ from, to, files = [] }, state) {
	const repository = openRepository(workTreeAt(state.home));
	const decoded = (text) => text === void 0 ? void 0 : Buffer.from(text, "base64");
	const writes = files.map((file) => ({
		path: resolve(state.home, file.path),
		old: decoded(file.was),
		written: decoded(file.bytes)
	}));
	for (const { path } of writes) for (const ending of [".lock", ".qgate-draft"]) removeFile(path + ending);
	removeFile(`${journalPath(state)}.lock`);
	const record = {
		top: state.home,
		ref: "HEAD",
		from,
		to
	};
	const isComplete = from === to ? commitOf(repository, "HEAD") !== from : hasRefMoved(repository, record);
	if (isComplete) return {
		isComplete,
		kept: []
	};
	const kept = from !== to && [from, to].every((commit) => commitOf(repository, commit)) ? rollBackPaths(repository, {
		...record,
		paths: pathsOfCheckout(repository, from, to)
	}) : [];
	const edited = writes.filter(({ path, old, written }) => ![old, written].some((each) => sameBytes(bytesOf(path), each)));
	if (edited.length === 0) {
		const reversed = writes.map(({ path, old }) => ({
			path,
			was: bytesOf(path),
			bytes: old
		}));
		await carryOut(await planWrite({ files: reversed }, [state]), [state]);
	}
	return {
		isComplete,
		kept: [...kept, ...edited.map(({ path }) => path)]
	};
}
export { recover };
