"use strict";
const require_index = require("./index.js");
const require_differences = require("./differences.js");
const require_commits = require("./commits.js");
const require_trailers = require("./trailers.js");
const require_bases = require("./bases.js");
// src/run/base/patch-commits.ts
const FETCH_DEPTH = 20;
function notePatchCommits(queues) {
	for (const [top, together] of require_bases.groupByRepository(queues)) {
		const commits = patchCommitsOf(top, together);
		for (const each of together) {
			const series = require_index.seriesPathFrom(top, each.workspace);
			const names = commits.filter(({ queue }) => queue === series).map(({ patch }) => require_index.quote(patch));
			if (names.length === 0) continue;
			require_index.addFinding(each, {
				rule: "patched-source",
				problem: `The commits since the base include ${require_index.counted(names.length, "patch commit")} (${require_index.listed(names, 2)}).`,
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
		const repository = require_index.openRepository(require_index.findWorkTree(top));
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
		const [sinceBase = [], ...ofCommits] = require_differences.differences(repository, [[base, require_index.commitOf(repository, "HEAD")], ...pairs]);
		const changed = new Set(sinceBase.map(({ path }) => path));
		return commits.filter((_, at) => ofCommits[at].some(({ path }) => changed.has(path)));
	} catch (error) {
		require_index.rethrowIfBug(error);
		return [];
	}
}
function showsAppliedPatches({ evaluation, settings, comparison }) {
	if (settings.verify === "none") return comparison?.source === "changed";
	return evaluation.fates.some(({ fate }) => fate === "merged" || fate === "partly-merged");
}
function branchTip(repository, isWorthFetching) {
	const [, tip] = require_index.parentsOf(repository, "HEAD");
	if (tip === void 0) return "HEAD";
	if (require_index.commitOf(repository, tip)) return tip;
	if (!isWorthFetching || !require_index.isInJobWorkspace(repository.top)) return "HEAD";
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
