import { n as configTextOf, r as findWorkTree } from "./work-tree.js";
import { r as Git } from "./git.js";
// src/git/repository.ts
function findRepository(folder) {
	const workTree = findWorkTree(folder);
	return workTree && openRepository(workTree);
}
function openRepository(workTree) {
	const git = new Git(workTree);
	const config = configTextOf(workTree);
	const algorithm = /objectformat/i.test(config) ? git.text(["rev-parse", "--show-object-format"]) : "sha1";
	const settings = /promisor|partialclone/i.test(config) ? git.attempt([
		"config",
		"--get-regexp",
		"(promisor|partialclone|extraheader)$"
	]) ?? "" : "";
	const [, remote, olderRemote] = /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(settings) ?? [];
	const promisor = remote ?? olderRemote;
	const needsToken = promisor !== void 0 && !/^http\.\S*extraheader authorization:/im.test(settings);
	const fetching = new Git(workTree, { needsToken });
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
export { refuseIfUnusable as a, parentsOf as i, findRepository as n, openRepository as r, commitOf as t };
