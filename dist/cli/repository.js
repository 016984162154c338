"use strict";
const require_work_tree = require("./work-tree.js");
const require_git = require("./git.js");
// src/git/repository.ts
function findRepository(folder) {
	const workTree = require_work_tree.findWorkTree(folder);
	return workTree && openRepository(workTree);
}
function openRepository(workTree) {
	const git = new require_git.Git(workTree);
	const config = require_work_tree.configTextOf(workTree);
	const algorithm = /objectformat/i.test(config) ? git.text(["rev-parse", "--show-object-format"]) : "sha1";
	const settings = /promisor|partialclone/i.test(config) ? git.attempt([
		"config",
		"--get-regexp",
		"(promisor|partialclone|extraheader)$"
	]) ?? "" : "";
	const [, remote, olderRemote] = /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(settings) ?? [];
	const promisor = remote ?? olderRemote;
	const needsToken = promisor !== void 0 && !/^http\.\S*extraheader authorization:/im.test(settings);
	const fetching = new require_git.Git(workTree, { needsToken });
	const fetchBlobs = promisor === void 0 ? void 0 : (ids) => fetching.fetchBlobs(promisor, ids);
	return {
		...workTree,
		git: fetching,
		algorithm,
		promisor,
		fetchBlobs
	};
}
function commitOf(repository, revision) {
	const { git } = repository;
	const { ok, stdout, stderr } = git.offline().run([
		"rev-parse",
		"--quiet",
		"--verify",
		"--end-of-options",
		`${revision}^{commit}`
	]);
	if (!ok && stderr !== "") refuseIfUnusable(repository);
	return ok ? stdout.toString().trim() : void 0;
}
function refuseIfUnusable({ git }) {
	git.bytes(["rev-parse", "--git-dir"]);
}
function parentsOf({ git }, commit) {
	const [header = ""] = git.text([
		"cat-file",
		"commit",
		commit
	]).split("\n\n", 1);
	return [...header.matchAll(/^parent ([0-9a-f]+)$/gm)].map((match) => match[1]);
}
Object.defineProperty(exports, "commitOf", {
	enumerable: true,
	get: function() {
		return commitOf;
	}
});
Object.defineProperty(exports, "findRepository", {
	enumerable: true,
	get: function() {
		return findRepository;
	}
});
Object.defineProperty(exports, "openRepository", {
	enumerable: true,
	get: function() {
		return openRepository;
	}
});
Object.defineProperty(exports, "parentsOf", {
	enumerable: true,
	get: function() {
		return parentsOf;
	}
});
Object.defineProperty(exports, "refuseIfUnusable", {
	enumerable: true,
	get: function() {
		return refuseIfUnusable;
	}
});
