"use strict";
const require_index = require("./index.js");
// src/report/many-queues.ts
const LEAST_FOR_A_QUEUE = 4e3;
const RESERVE = 400;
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
	const parts = groups.filter(([size]) => size > 0).map(([size, words]) => `${require_index.withCommas(size)} ${words}`);
	const sentences = [`${require_index.counted(reports.length, "queue")}, ${require_index.counted(patches, "patch", "patches")}: ${parts.join(", ")}.`];
	if (count(require_index.isProven) > 0) sentences.push(`${require_index.withCommas(count(require_index.isProven))} proven.`);
	if (count(({ comparison }) => comparison) > 0) sentences.push(`${require_index.withCommas(verdicts.filter(isChanged).length)} changed from the base.`);
	if (reports.every(({ applied }) => applied === "files")) sentences.push("The patches were applied to the files.");
	if (reports.every(({ applied }) => applied === "commits")) sentences.push("The patches were applied as commits.");
	return sentences.join(" ");
}
function reviewOfAll(outcome, emphasise, mark) {
	const { verdicts, deletedQueues = [] } = outcome;
	const changes = require_index.countChanges(verdicts.flatMap(({ review }) => review?.patches ?? []));
	const deleted = `${require_index.counted(deletedQueues.length, "queue")} ${deletedQueues.length === 1 ? "was" : "were"} deleted:`;
	return [
		changes && emphasise(changes),
		changes && require_index.hasSameTrees(outcome) && "Every queue builds the same trees as on the base.",
		deletedQueues.length > 0 && `${emphasise(deleted)} ${require_index.listed(deletedQueues.map(mark), MOST_DELETED)}.`
	].filter(Boolean).join(" ");
}
function afterFix(outcome) {
	return require_index.resultOf(outcome) === "pass" && require_index.reportsOf(outcome).some(require_index.passesOnlyAfterFix) ? require_index.AFTER_FIX : "";
}
function blocksOfQueues(outcome, colours) {
	const blocks = notable(outcome.verdicts).flatMap((verdict) => {
		const { report } = verdict;
		const own = require_index.couldNotRun(report) ? [{ text: require_index.renderFinding(report.findings[0], colours) }] : require_index.blocksOf(verdict, colours);
		return [{ text: colours.bold(`== ${require_index.printable(report.plan.queue)}${isChanged(verdict) ? " (changed)" : ""}`) }, ...own];
	});
	const result = require_index.resultOf(outcome) === "pass" ? colours.green("pass") : colours.red("fail");
	const ending = [
		require_index.inventoryLine(require_index.reportsOf(outcome)),
		reviewOfAll(outcome, colours.bold, require_index.quote),
		`${colours.bold(result)}${afterFix(outcome)}: ${tally(outcome)}`
	];
	return [...blocks, ...ending.filter(Boolean).map((text) => ({ text }))];
}
function renderQueuesMarkdown(outcome, mostBytes, elsewhere) {
	const shown = notable(outcome.verdicts);
	const parts = [`${[
		`## qgate: ${require_index.RESULTS[require_index.resultOf(outcome)]}${afterFix(outcome)}`,
		reviewOfAll(outcome, require_index.bold, (queue) => require_index.code(require_index.shorten(queue, 200))),
		tally(outcome),
		require_index.inventoryLine(require_index.reportsOf(outcome))
	].filter(Boolean).join("\n\n")}\n`];
	let room = mostBytes - Buffer.byteLength(parts.join("")) - 2 * RESERVE;
	const addIfRoom = (text, keptFree = 0) => {
		const size = Buffer.byteLength(text);
		if (size > room - keptFree) return false;
		parts.push(text);
		room -= size;
		return true;
	};
	const addForEach = (what, add) => {
		for (const [at, verdict] of shown.entries()) {
			const queuesLeft = shown.length - at;
			if (add(verdict, queuesLeft)) continue;
			parts.push(`\n${what} of ${require_index.counted(queuesLeft, "more queue")} left out for lack of room: see ${elsewhere}.\n`);
			return;
		}
	};
	if (shown.length > 1) {
		const isCompared = shown.some(({ review }) => review);
		addIfRoom(`\n| | Queue | Result |${isCompared ? " Changed |" : ""}\n|${" --- |".repeat(isCompared ? 4 : 3)}\n`);
		const forDetails = room / 2;
		addForEach("The rows", (verdict) => {
			const cells = [...resultCells(verdict.report), ...isCompared ? [changeCell(verdict)] : []];
			return addIfRoom(`| ${cells.join(" | ")} |\n`, forDetails);
		});
	}
	addForEach("The details", (verdict, queuesLeft) => {
		const share = Math.floor(Math.max(LEAST_FOR_A_QUEUE, room / queuesLeft));
		const title = `${markOf(verdict.report)} ${require_index.code(verdict.report.plan.queue)}`;
		return addIfRoom(`\n${require_index.renderMarkdown(verdict, share - 1, elsewhere, title)}`);
	});
	return parts.join("");
}
function markOf(report) {
	return isFailed(report) ? "❌" : report.findings.length > 0 ? "⚠️" : "✅";
}
function resultCells(report) {
	const result = require_index.couldNotRun(report) ? "It could not be read." : `${require_index.countsLine(report)} ${require_index.toDoLine(report, require_index.toDoListOf(report).toDos)}`.trimEnd();
	return [
		markOf(report),
		require_index.code(report.plan.queue),
		result
	];
}
function changeCell(verdict) {
	return isChanged(verdict) ? `✏️ ${require_index.countChanges(verdict.review.patches) || "Its rows changed."}` : "";
}
exports.blocksOfQueues = blocksOfQueues;
exports.renderQueuesMarkdown = renderQueuesMarkdown;
