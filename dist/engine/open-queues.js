import { join, resolve } from "node:path";
import { t as QueueGuards } from "./queue-guards.js";
import { a as touchedPaths } from "./queue.js";
import { r as nearest } from "./nearest.js";
import { h as quote, i as parentOf, l as within, p as listed } from "./paths.js";
import { a as rateFindings, n as findingOf } from "./findings.js";
import { t as CheckoutFiles } from "./checkout-files.js";
import { n as readQueueForGate } from "./read-patches.js";
import { r as readQueueOutline } from "./read-series.js";
import { r as usesSource, t as resolveSettings } from "./settings.js";
import { n as isLocalPath } from "./upstream.js";
import { i as workspaceAt, n as resolveFrom } from "./locate.js";
import { setFlagsFromString } from "node:v8";
// src/gate/across-queues.ts
function guardsForEachQueue(outlines) {
	const selected = new Set(outlines.flatMap(({ settings }) => settings.guards));
	if (selected.size === 0) return outlines.map(() => []);
	const queues = outlines.map(({ series, config, settings }) => ({
		config,
		guards: settings.guards,
		known: new Set([...new QueueGuards(series, config).known, ...config.selections.flatMap(({ guards }) => guards)])
	}));
	const allKnown = new Set(queues.flatMap(({ known }) => [...known]));
	for (const name of selected) {
		if (allKnown.has(name)) continue;
		const similar = nearest(name, allKnown);
		const asked = queues.filter(({ guards }) => guards.includes(name));
		(asked.find(({ known }) => similar && known.has(similar)) ?? asked.find(({ config }) => config.guards) ?? asked[0]).known.add(name);
	}
	return queues.map(({ guards, known }) => guards.filter((name) => known.has(name)));
}
function withoutFalseOrphans(findings, listedAnywhere) {
	return findings.filter(({ rule, file = "" }) => rule !== "orphan-patch" || !listedAnywhere.has(file));
}
function checkOverlaps(queues) {
	const patchedBy = new Map();
	return queues.map(({ queue, folders }) => {
		let other;
		const shared = new Set();
		for (const folder of folders) for (const path of touchedPaths(queue.patches)) {
			const file = join(folder, path);
			const earlier = patchedBy.get(file) ?? queue;
			patchedBy.set(file, earlier);
			if (earlier === queue) continue;
			other ??= earlier;
			if (earlier === other) shared.add(path);
		}
		const patch = other && queue.patches.find((each) => touchedPaths([each]).some((path) => shared.has(path)));
		if (!other || !patch) return void 0;
		const problem = `${quote(queue.path)} and ${quote(other.path)} both patch ${listed([...shared].map(quote), 3)}`;
		const advice = "Join them in one series or, if they are for different sources, set \"source\" in the config of each.";
		return findingOf({
			rule: "overlapping-queues",
			problem: `${problem}, and nothing says which is applied first.`,
			advice,
			identity: `${problem}, and nothing says which goes on first. ${advice}`,
			patch: patch.entry.name,
			file: patch.path
		});
	});
}
// src/run/tune-node.ts
const NEWEST_KNOWN = 24;
const CALLS_BEFORE_OPTIMISING = 3e3;
function tuneNode(patches) {
	if (parseInt(process.versions.node) > NEWEST_KNOWN) return;
	setFlagsFromString("--semi-space-growth-factor=1");
	if (patches < CALLS_BEFORE_OPTIMISING) setFlagsFromString(`--invocation-count-for-maglev=${CALLS_BEFORE_OPTIMISING}`);
}
// src/run/open-queues.ts
const NO_TARGET = {
	keys: new Map(),
	sources: new Map()
};
function addFinding(checked, draft) {
	checked.findings = [...checked.findings, ...rateFindings([draft], checked.queue.config.rules)];
}
async function queuesAt(root, inputs) {
	const given = withUpstreamFrom(root, inputs);
	if (given.queues === void 0) return [workspaceAt(root, given)];
	return (await import("./find-queues.js")).findQueues(resolve(root), [resolve(root)], given);
}
function withUpstreamFrom(folder, given) {
	const { upstream } = given;
	return upstream && isLocalPath(upstream) ? {
		...given,
		upstream: resolveFrom(folder, upstream)
	} : given;
}
async function openQueues(run) {
	const queues = await readQueues(run);
	if (!queues.some(({ settings }) => usesSource(settings))) return queues;
	const { fetchPins, openTarget, selectedPinnedSource } = await import("./target.js").then((n) => n.a);
	await fetchPins(queues, run.pins);
	return run.queueErrors.mapEach(queues, async (each) => {
		if (!usesSource(each.settings)) return each;
		const target = await openTarget(each, run.pins);
		return {
			...each,
			target,
			upstream: selectedPinnedSource(target, each.settings)?.reported
		};
	});
}
async function readQueues({ workspaces, queueErrors, needsSource, mayTuneNode }) {
	const outlines = await queueErrors.mapEach(await openFolders(workspaces, queueErrors), async ({ workspace, files }) => ({
		workspace,
		files,
		outline: await readQueueOutline(files, workspace.seriesPath, workspace.given)
	}));
	if (mayTuneNode) tuneNode(outlines.reduce((sum, { outline }) => sum + outline.series.entries.length, 0));
	const selections = outlines.length > 1 ? guardsForEachQueue(outlines.map(({ outline }) => outline)) : [];
	return queueErrors.mapEach(outlines, ({ workspace, files, outline }, at) => {
		const overrides = {};
		const known = selections[at];
		if (known && known.length < outline.settings.guards.length) overrides["selected-guards"] = known.join(" ");
		if (needsSource && !usesSource(outline.settings)) overrides.verify = "selection";
		if (Object.keys(overrides).length > 0) {
			workspace = {
				...workspace,
				given: {
					...workspace.given,
					...overrides
				}
			};
			outline = {
				...outline,
				settings: resolveSettings(workspace.given, outline.config, outline.path)
			};
		}
		return {
			workspace,
			files,
			queue: readQueueForGate(files, outline),
			settings: outline.settings,
			target: NO_TARGET
		};
	});
}
async function openFolders(workspaces, queueErrors) {
	let shared;
	const paths = [];
	const opened = await queueErrors.mapEach(workspaces.map((workspace) => ({ workspace })), ({ workspace }) => {
		if (workspace.fault) throw workspace.fault;
		const isOutside = /^(\.\.\/|\w:)/.test(workspace.seriesPath);
		if (workspaces.length === 1 || isOutside) return {
			workspace,
			files: new CheckoutFiles(workspace)
		};
		const folder = parentOf(workspace.seriesPath);
		const listing = (shared ??= new CheckoutFiles(workspace)).list(folder);
		if (listing !== "outside") for (const name of listing.keys()) paths.push(within(folder, name));
		return {
			workspace,
			files: shared
		};
	});
	shared?.expect(paths);
	return opened;
}
export { withoutFalseOrphans as a, checkOverlaps as i, openQueues as n, queuesAt as r, addFinding as t };
