import { a as rethrowIfBug, t as QgateError } from "./errors.js";
import { t as CheckoutFiles } from "./checkout-files.js";
import { n as matchQueues } from "./match-queues.js";
import { i as tidyPath, l as counted, p as quote, r as parentOf } from "./paths.js";
import { a as workspaceOf, n as resolveFrom, o as noQueue, s as suggestPattern, t as namedQueue } from "./locate.js";
// src/run/find-queues.ts
const FOR_ONE_QUEUE = [
	"destination",
	"expect-digest",
	"config"
];
function findQueues(root, starts, given) {
	const named = queueLinesOf(given.queues ?? "").map((line) => readLine(root, starts, line));
	const queueFolders = new Set(named.flatMap(({ queues }) => queues.map(parentOf)));
	const found = new Map();
	for (const { line, fault, queues, withoutSeries } of named) {
		if (fault) found.set(line, fault);
		for (const queue of queues) found.set(queue, void 0);
		const notQueues = [...withoutSeries].filter(([folder]) => !queueFolders.has(folder));
		const toReport = queues.length === 0 && notQueues.length > 1 ? [[line, notQueues.flatMap(([, names]) => names)]] : notQueues;
		for (const [path, names] of toReport) found.set(path, new QgateError(suggestPattern(path, names)));
	}
	if (found.size === 0) throw new QgateError("\"queues\" holds only comments. Name a queue on each line.");
	const single = FOR_ONE_QUEUE.find((name) => given[name] !== void 0);
	if (single && found.size > 1) throw new QgateError(`"${single}" is for one queue, but "queues" names ${counted(found.size, "queue")}. Leave it out, or give that queue a step of its own.`);
	const common = workspaceOf(root, root, starts[0], given);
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
			const series = matches ? void 0 : namedQueue(resolveFrom(start, line));
			if (series) return {
				...nothing,
				queues: [workspaceOf(root, series, root, {}).seriesPath]
			};
		}
		return {
			...nothing,
			fault: noQueueFor(starts[0], line)
		};
	} catch (error) {
		return {
			...nothing,
			fault: rethrowIfBug(error)
		};
	}
}
function matchFrom(root, start, line) {
	const fixed = line.slice(0, line.lastIndexOf("/", line.indexOf("*")) + 1);
	const workspace = workspaceOf(root, resolveFrom(start, `${fixed}series`), root, {});
	const [folder, pattern] = [parentOf(workspace.seriesPath), line.slice(fixed.length)];
	return {
		line,
		pattern: {
			folder,
			pattern
		},
		...matchQueues(new CheckoutFiles(workspace), folder, pattern)
	};
}
function queueLinesOf(text) {
	return text.split(/[\r\n]+/).map((line) => line.trim().replaceAll("\\", "/")).filter((line) => line !== "" && !line.startsWith("#")).map((line) => tidyPath(line).replace(/(?<=.)\/$/, "") || ".");
}
function noQueueFor(start, line) {
	if (!line.includes("*")) return noQueue(start, line, "queues");
	return new QgateError(`No queue found. ${quote(line)} matches no series, no folder with one, and no patch. A "*" stays within one folder. Correct "queues".`);
}
export { findQueues };
