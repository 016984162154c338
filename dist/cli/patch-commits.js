"use strict";
let node_path = require("node:path");
const require_collections = require("./collections.js");
const require_errors = require("./errors.js");
const require_queue_guards = require("./queue-guards.js");
const require_differences = require("./differences.js");
const require_git = require("./git.js");
const require_repository = require("./repository.js");
const require_stack = require("./stack.js");
const require_words = require("./words.js");
const require_locate = require("./locate.js");
const require_work_tree = require("./work-tree.js");
// src/run/base/patch-commits.ts
const FETCH_DEPTH = 20;
function notePatchCommits(queues) {
	const byTop = new Map();
	for (const each of queues) {
		const { root, seriesPath } = each.workspace;
		require_collections.addTo(byTop, require_work_tree.findWorkTree((0, node_path.dirname)((0, node_path.resolve)(root, seriesPath))).top, each);
	}
	for (const [top, together] of byTop) {
		const commits = patchCommitsOf(top, together);
		for (const each of together) {
			const series = require_locate.seriesPathFrom(top, each.workspace);
			const names = commits.filter(({ queue }) => queue === series).map(({ patch }) => require_words.quote(patch));
			if (names.length === 0) continue;
			const notice = {
				rule: "patched-source",
				problem: `The commits since the base include ${require_words.counted(names.length, "patch commit")} (${require_words.listed(names, 2)}).`,
				cause: "Merging them would put those patches into the source for good.",
				advice: "Unless that is meant, run \"git qpop -a --force\", and push the branch again with \"git push --force-with-lease\".",
				identity: "patch commits"
			};
			each.findings = [...each.findings, ...require_queue_guards.rateFindings([notice], each.queue.config.rules)];
		}
	}
}
function patchCommitsOf(top, queues) {
	const { base } = queues[0].comparison;
	try {
		const repository = require_repository.openRepository(require_work_tree.findWorkTree(top));
		const tip = branchTip(repository, queues.some(showsAppliedPatches));
		const commits = require_stack.readCommits(repository, [
			"--fixed-strings",
			"--grep=Qgate-Patch: ",
			`${base}..${tip}`
		]).flatMap((commit) => {
			const trailers = require_stack.readTrailers(commit.message);
			return trailers && commit.parents.length === 1 ? {
				...commit,
				...trailers
			} : [];
		});
		if (commits.length === 0) return [];
		const pairs = commits.map(({ commit, parents }) => [parents[0], commit]);
		const [all = [], ...own] = require_differences.differences(repository, [[base, require_repository.commitOf(repository, "HEAD")], ...pairs]);
		const changed = new Set(all.map(({ path }) => path));
		return commits.filter((_, at) => own[at].some(({ path }) => changed.has(path)));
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
	if (!isWorthFetching || !require_git.isJobsOwn(repository.top)) return "HEAD";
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
