import { a as rethrowIfBug } from "./errors.js";
import { n as differences } from "./differences.js";
import { p as isInJobWorkspace } from "./git.js";
import { i as parentsOf, r as openRepository, t as commitOf } from "./repository.js";
import { t as readCommits } from "./commits.js";
import { r as readTrailers } from "./trailers.js";
import { d as counted, h as quote, p as listed } from "./paths.js";
import { r as seriesPathFrom } from "./locate.js";
import { r as findWorkTree } from "./work-tree.js";
import { t as addFinding } from "./open-queues.js";
import { groupByRepository } from "./bases.js";
// src/run/base/patch-commits.ts
const FETCH_DEPTH = 20;
function notePatchCommits(queues) {
	for (const [top, together] of groupByRepository(queues)) {
		const commits = patchCommitsOf(top, together);
		for (const each of together) {
			const series = seriesPathFrom(top, each.workspace);
			const names = commits.filter(({ queue }) => queue === series).map(({ patch }) => quote(patch));
			if (names.length === 0) continue;
			addFinding(each, {
				rule: "patched-source",
				problem: `The commits since the base include ${counted(names.length, "patch commit")} (${listed(names, 2)}).`,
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
		const repository = openRepository(findWorkTree(top));
		const tip = branchTip(repository, queues.some(showsAppliedPatches));
		const commits = readCommits(repository, [
			"--fixed-strings",
			"--grep=Qgate-Patch: ",
			`${base}..${tip}`
		]).flatMap((commit) => {
			const trailers = readTrailers(commit.message);
			return trailers && commit.parents.length === 1 ? {
				...commit,
				...trailers
			} : [];
		});
		if (commits.length === 0) return [];
		const pairs = commits.map(({ commit, parents }) => [parents[0], commit]);
		const [sinceBase = [], ...ofCommits] = differences(repository, [[base, commitOf(repository, "HEAD")], ...pairs]);
		const changed = new Set(sinceBase.map(({ path }) => path));
		return commits.filter((_, at) => ofCommits[at].some(({ path }) => changed.has(path)));
	} catch (error) {
		rethrowIfBug(error);
		return [];
	}
}
function showsAppliedPatches({ evaluation, settings, comparison }) {
	if (settings.verify === "none") return comparison?.source === "changed";
	return evaluation.fates.some(({ fate }) => fate === "merged" || fate === "partly-merged");
}
function branchTip(repository, isWorthFetching) {
	const [, tip] = parentsOf(repository, "HEAD");
	if (tip === void 0) return "HEAD";
	if (commitOf(repository, tip)) return tip;
	if (!isWorthFetching || !isInJobWorkspace(repository.top)) return "HEAD";
	const filter = repository.promisor === "origin" ? ["--filter=blob:none"] : [];
	repository.git.fetch([
		`--depth=${FETCH_DEPTH}`,
		...filter,
		"origin",
		tip
	]);
	return tip;
}
export { notePatchCommits };
