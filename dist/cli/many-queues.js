"use strict";
const require_qgate = require("./qgate.js");
const require_words = require("./words.js");
const require_finding_text = require("./finding-text.js");
// src/report/many-queues.ts
const MOST_DELETED = 30;
const isFailed = ({ result }) => result === "fail";
const isChanged = ({ report, review }) => Boolean(review?.patches.length || report.comparison?.rows.length);
function notable(verdicts) {
	const rankOf = (verdict) => {
		const { report } = verdict;
		if (isFailed(report)) return 1;
		if (isChanged(verdict) || report.fixes?.length) return 2;
		return report.findings.length > 0 ? 3 : 1e400;
	};
	return verdicts.filter((verdict) => rankOf(verdict) < 1e400).sort((a, b) => rankOf(a) - rankOf(b));
}
function tally({ verdicts }) {
	const reports = verdicts.map(({ report }) => report);
	const count = (holds) => reports.filter(holds).length;
	const groups = [
		[count(isFailed), "failing"],
		[count((report) => !isFailed(report) && report.findings.length > 0), "passing with findings"],
		[count((report) => !isFailed(report) && report.findings.length === 0), "fine"]
	];
	const patches = reports.reduce((sum, { plan }) => sum + plan.patches.length + plan.skipped.length, 0);
	const parts = groups.filter(([size]) => size > 0).map(([size, words]) => `${require_words.withCommas(size)} ${words}`);
	const sentences = [`${require_words.counted(reports.length, "queue")}, ${require_words.counted(patches, "patch", "patches")}: ${parts.join(", ")}.`];
	if (count(require_qgate.isProven) > 0) sentences.push(`${require_words.withCommas(count(require_qgate.isProven))} proven.`);
	if (count(({ comparison }) => comparison) > 0) sentences.push(`${require_words.withCommas(verdicts.filter(isChanged).length)} changed from the base.`);
	if (reports.every(({ applied }) => applied === "files")) sentences.push("The patches were applied to the files.");
	if (reports.every(({ applied }) => applied === "commits")) sentences.push("The patches were applied as commits.");
	return sentences.join(" ");
}
function reviewOfAll(outcome, emphasise, mark) {
	const { verdicts, deletedQueues = [] } = outcome;
	const changes = require_qgate.countChanges(verdicts.flatMap(({ review }) => review?.patches ?? []));
	const deleted = `${require_words.counted(deletedQueues.length, "queue")} ${deletedQueues.length === 1 ? "was" : "were"} deleted:`;
	return [
		changes && emphasise(changes),
		changes && require_qgate.hasSameTrees(outcome) && "Every queue builds the same trees as on the base.",
		deletedQueues.length > 0 && `${emphasise(deleted)} ${require_words.listed(deletedQueues.map(mark), MOST_DELETED)}.`
	].filter(Boolean).join(" ");
}
function afterFix(outcome) {
	return require_qgate.resultOf(outcome) === "pass" && require_qgate.reportsOf(outcome).some(require_qgate.passesOnlyAfterFix) ? require_qgate.AFTER_FIX : "";
}
function blocksOfQueues(outcome, colours) {
	const blocks = notable(outcome.verdicts).flatMap((verdict) => {
		const { report } = verdict;
		const own = require_qgate.couldNotRun(report) ? [{ text: require_finding_text.renderFinding(report.findings[0], colours) }] : require_qgate.blocksOf(verdict, colours);
		return [{ text: colours.bold(`== ${require_words.printable(report.plan.queue)}${isChanged(verdict) ? " (changed)" : ""}`) }, ...own];
	});
	const result = require_qgate.resultOf(outcome) === "pass" ? colours.green("pass") : colours.red("fail");
	const ending = [
		require_qgate.inventoryLine(require_qgate.reportsOf(outcome)),
		reviewOfAll(outcome, colours.bold, require_words.quote),
		`${colours.bold(result)}${afterFix(outcome)}: ${tally(outcome)}`
	];
	return [...blocks, ...ending.filter(Boolean).map((text) => ({ text }))];
}
exports.blocksOfQueues = blocksOfQueues;
