"use strict";
const require_index = require("./index.js");
// src/action/find-base.ts
const LOCAL_REVISION = /^([0-9a-f]{7,}|([A-Z]+_)?HEAD)$|[~^:]|^@$|@\{/;
function findBase(repository, named, event) {
	const wanted = named === void 0 ? baseOfEvent(repository, event) : resolveParentOfHead(repository, named);
	if (require_index.isFullId(wanted)) return { commit: fetchIfMissing(repository, wanted) };
	const tracking = require_index.commitOf(repository, `origin/${wanted}`);
	const local = require_index.commitOf(repository, wanted) ?? tracking;
	if (local && LOCAL_REVISION.test(wanted)) return { commit: local };
	let whyNotFetched;
	try {
		const tip = tipOf(repository, wanted);
		if (tip) return { commit: fetchIfMissing(repository, tip) };
		if (local && !tracking && !wanted.includes("origin/")) return { commit: local };
		whyNotFetched = "origin has no such branch or tag.";
	} catch (error) {
		whyNotFetched = require_index.rethrowIfBug(error).message;
	}
	if (!local) throw new require_index.QgateError(`${require_index.quote(wanted)} is not in the checkout, and ${whyNotFetched}`);
	return {
		commit: local,
		doubt: `The base is the checkout's own ${require_index.quote(wanted)} (${local.slice(0, 12)}), which may be old, since ${whyNotFetched}`
	};
}
function resolveParentOfHead(repository, revision) {
	return (/^HEAD(\^1?|~1?)$/.test(revision) ? require_index.parentsOf(repository, "HEAD")[0] : void 0) ?? revision;
}
function baseOfEvent(repository, { base }) {
	const id = (base?.pullRequestHead && baseOfTestMerge(repository, base.pullRequestHead)) ?? base?.sha;
	if (!id || !require_index.isFullId(id)) throw new require_index.QgateError("The event names no base. Set \"base\".");
	return id;
}
function baseOfTestMerge(repository, pullRequestHead) {
	const head = require_index.commitOf(repository, "HEAD");
	if (!head || head === pullRequestHead) return void 0;
	const [first, second] = require_index.parentsOf(repository, head);
	return second && (second === pullRequestHead || head === process.env.GITHUB_SHA) ? first : void 0;
}
function tipOf({ git }, name) {
	const refs = [
		name,
		`refs/tags/${name}`,
		`refs/heads/${name.replace(/^((refs\/)?remotes\/)?origin\//, "")}`
	];
	const ids = askingOrigin(() => git.remoteRefs("origin", refs));
	return refs.map((ref) => ids.get(ref)).find(Boolean);
}
function fetchIfMissing(repository, id) {
	const { git, promisor } = repository;
	const [isShallow, present] = git.attempt([
		"rev-parse",
		"--is-shallow-repository",
		"--revs-only",
		`${id}^{commit}`
	])?.split("\n") ?? [];
	if (present) return present;
	const depth = isShallow === "true" ? ["--depth=1"] : [];
	const filter = promisor === "origin" ? ["--filter=blob:none"] : [];
	askingOrigin(() => git.fetch([
		...depth,
		...filter,
		"origin",
		id
	]));
	const fetched = require_index.commitOf(repository, id);
	if (!fetched) throw new require_index.QgateError(`${id} is not a commit.`);
	return fetched;
}
function askingOrigin(ask) {
	try {
		return ask();
	} catch (error) {
		const { message } = require_index.rethrowIfBug(error);
		throw new require_index.QgateError(`${message} Give the job "contents: read", or check out with "fetch-depth: 0".`, void 0, { cause: error });
	}
}
exports.findBase = findBase;
