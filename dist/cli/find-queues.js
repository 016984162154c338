"use strict";
const require_errors = require("./errors.js");
const require_checkout_files = require("./checkout-files.js");
const require_evaluation = require("./evaluation.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_locate = require("./locate.js");
// src/run/find-queues.ts
const FOR_ONE_QUEUE = [
	"destination",
	"expect-digest",
	"config"
];
function findQueues(root, starts, given) {
	const named = queueLinesOf(given.queues ?? "").map((line) => readLine(root, starts, line));
	const queueFolders = new Set(named.flatMap(({ queues }) => queues.map(require_paths.parentOf)));
	const found = new Map();
	for (const { line, fault, queues, withoutSeries } of named) {
		if (fault) found.set(line, fault);
		for (const queue of queues) found.set(queue, void 0);
		const notQueues = [...withoutSeries].filter(([folder]) => !queueFolders.has(folder));
		const toReport = queues.length === 0 && notQueues.length > 1 ? [[line, notQueues.flatMap(([, names]) => names)]] : notQueues;
		for (const [path, names] of toReport) found.set(path, new require_errors.QgateError(require_locate.suggestPattern(path, names)));
	}
	if (found.size === 0) throw new require_errors.QgateError("\"queues\" holds only comments. Name a queue on each line.");
	const single = FOR_ONE_QUEUE.find((name) => given[name] !== void 0);
	if (single && found.size > 1) throw new require_errors.QgateError(`"${single}" is for one queue, but "queues" names ${require_words.counted(found.size, "queue")}. Leave it out, or give that queue a step of its own.`);
	const common = require_locate.workspaceOf(root, root, starts[0], given);
	const queuePatterns = named.flatMap(({ pattern }) => pattern ?? []);
	return [...found].map(([seriesPath, fault]) => ({
		...common,
		seriesPath,
		given: {
			...common.given,
			queues: seriesPath
		},
		fault,
		queuePatterns
	}));
}
function readLine(root, starts, line) {
	const nothing = {
		line,
		queues: [],
		withoutSeries: new Map()
	};
	try {
		for (const start of new Set(starts)) {
			const matches = line.includes("*") ? matchFrom(root, start, line) : void 0;
			if (matches && matches.queues.length + matches.withoutSeries.size > 0) return matches;
			const series = matches ? void 0 : require_locate.namedQueue(require_locate.resolveFrom(start, line));
			if (series) return {
				...nothing,
				queues: [require_locate.workspaceOf(root, series, root, {}).seriesPath]
			};
		}
		return {
			...nothing,
			fault: noQueueFor(starts[0], line)
		};
	} catch (error) {
		return {
			...nothing,
			fault: require_errors.rethrowIfBug(error)
		};
	}
}
function matchFrom(root, start, line) {
	const fixed = line.slice(0, line.lastIndexOf("/", line.indexOf("*")) + 1);
	const workspace = require_locate.workspaceOf(root, require_locate.resolveFrom(start, `${fixed}series`), root, {});
	const [folder, pattern] = [require_paths.parentOf(workspace.seriesPath), line.slice(fixed.length)];
	return {
		line,
		pattern: {
			folder,
			pattern
		},
		...require_evaluation.matchQueues(new require_checkout_files.CheckoutFiles(workspace), folder, pattern)
	};
}
function queueLinesOf(text) {
	return text.split(/[\r\n]+/).map((line) => line.trim().replaceAll("\\", "/")).filter((line) => line !== "" && !line.startsWith("#")).map((line) => require_paths.tidyPath(line).replace(/(?<=.)\/$/, "") || ".");
}
function noQueueFor(start, line) {
	if (!line.includes("*")) return require_locate.noQueue(start, line, "queues");
	return new require_errors.QgateError(`No queue found. ${require_words.quote(line)} matches no series, no folder with one, and no patch. A "*" stays within one folder. Correct "queues".`);
}
exports.findQueues = findQueues;
