"use strict";
const require_errors = require("./errors.js");
const require_differences = require("./differences.js");
const require_git = require("./git.js");
const require_repository = require("./repository.js");
const require_commits = require("./commits.js");
const require_trailers = require("./trailers.js");
const require_words = require("./words.js");
const require_locate = require("./locate.js");
const require_work_tree = require("./work-tree.js");
const require_qgate = require("./qgate.js");
const require_bases = require("./bases.js");
// src/run/base/patch-commits.ts
const FETCH_DEPTH = 20;
function notePatchCommits(queues) {
	for (const [top, together] of require_bases.groupByRepository(queues)) {
		const commits = patchCommitsOf(top, together);
		for (const each of together) {
			const series = require_locate.seriesPathFrom(top, each.workspace);
			const names = commits.filter(({ queue }) => queue === series).map(({ patch }) => require_words.quote(patch));
			if (names.length === 0) continue;
			require_qgate.addFinding(each, {
				rule: "patched-source",
				problem: `The commits since the base include ${require_words.counted(names.length, "patch commit")} (${require_words.listed(names, 2)}).`,
				cause: "Merging them would put those patches into the source for good.",
				advice: "Unless that is meant, run \"git qpop -a --force\", and push the branch again with \"git push --force-with-lease\".",
				identity: "patch commits"
			});
		}
	}
}
function patchCommitsOf(top, queues) {
	const { base } = queues[0].comparison;
	try {
		const repository = require_repository.openRepository(require_work_tree.findWorkTree(top));
		const tip = branchTip(repository, queues.some(showsAppliedPatches));
		const commits = require_commits.readCommits(repository, [
			"--fixed-strings",
			"--grep=Qgate-Patch: ",
			`${base}..${tip}`
		]).flatMap((commit) => {
			const trailers = require_trailers.readTrailers(commit.message);
			return trailers && commit.parents.length === 1 ? {
				...commit,
				...trailers
			} : [];
		});
		if (commits.length === 0) return [];
		const pairs = commits.map(({ commit, parents }) => [parents[0], commit]);
		const [sinceBase = [], ...ofCommits] = require_differences.differences(repository, [[base, require_repository.commitOf(repository, "HEAD")], ...pairs]);
		const changed = new Set(sinceBase.map(({ path }) => path));
		return commits.filter((_, at) => ofCommits[at].some(({ path }) => changed.has(path)));
	} catch (error) {
		require_errors.rethrowIfBug(error);
		return [];
	}
}
function showsAppliedPatches({ evaluation, settings, comparison }) {
	if (settings.verify === "none") return comparison?.source === "changed";
	return evaluation.fates.some(({ fate }) => fate === "merged" || fate === "partly-merged");
}
function branchTip(repository, isWorthFetching) {
	const [, tip] = require_repository.parentsOf(repository, "HEAD");
	if (tip === void 0) return "HEAD";
	if (require_repository.commitOf(repository, tip)) return tip;
	if (!isWorthFetching || !require_git.isInJobWorkspace(repository.top)) return "HEAD";
	const filter = repository.promisor === "origin" ? ["--filter=blob:none"] : [];
	repository.git.fetch([
		`--depth=${FETCH_DEPTH}`,
		...filter,
		"origin",
		tip
	]);
	return tip;
}
exports.notePatchCommits = notePatchCommits;
