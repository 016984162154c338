import { n as __exportAll } from "./rolldown-runtime.js";
import { n as configTextOf, r as findWorkTree } from "./work-tree.js";
import { r as Git } from "./git.js";
// src/git/repository.ts
var repository_exports = __exportAll({ commitOf: () => commitOf });
function findRepository(folder) {
	const workTree = findWorkTree(folder);
	return workTree && openRepository(workTree);
}
function openRepository(workTree) {
	const git = new Git(workTree);
	const algorithm = git.text(["rev-parse", "--show-object-format"]);
	const settings = /promisor|partialclone/i.test(configTextOf(workTree)) && git.attempt([
		"config",
		"--get-regexp",
		"(promisor|partialclone|extraheader)$"
	]) || "";
	const [, remote, named] = /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(settings) ?? [];
	const promisor = remote ?? named;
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
function commitOf({ git }, revision) {
	return git.attempt([
		"rev-parse",
		"--quiet",
		"--verify",
		"--end-of-options",
		`${revision}^{commit}`
	]);
}
function parentsOf({ git }, commit) {
	const [header = ""] = git.text([
		"cat-file",
		"commit",
		commit
	]).split("\n\n", 1);
	return [...header.matchAll(/^parent ([0-9a-f]+)$/gm)].map((match) => match[1]);
}
function editedPaths({ git }) {
	return git.fields(["status", ...[
		"--porcelain",
		"-z",
		"--untracked-files=no",
		"--no-renames",
		"--ignore-submodules=all"
	]]).map((row) => row.slice(3));
}
export { parentsOf as a, openRepository as i, editedPaths as n, repository_exports as o, findRepository as r, commitOf as t };
