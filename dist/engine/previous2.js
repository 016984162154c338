import { resolve } from "node:path";
import { a as rethrowIfBug, t as QgateError } from "./errors.js";
import { t as CheckoutSource } from "./checkout-source.js";
import { n as findRepository, t as commitOf } from "./repository.js";
import { a as Snapshot, t as CommitSource } from "./snapshot.js";
import { t as QueueGuards } from "./queue-guards.js";
import { a as touchedPaths } from "./queue.js";
import { t as isFullId } from "./upstream.js";
import { h as quote } from "./paths.js";
import { i as locateSource } from "./disk-source.js";
import { c as statOf, s as relativePath } from "./paths2.js";
// src/run/sources/previous.ts
async function openPrevious(run, queues) {
	if (queues.length > 1) await run.bases?.readTogether(queues);
	return run.queueErrors.mapEach(queues, async (opened) => {
		const { settings, target } = opened;
		const sources = [...target.keys].flatMap(([name, key]) => typeof key === "string" && target.sources.has(key) ? {
			name,
			key
		} : []);
		checkInputs(run, opened, sources);
		const previous = new Map();
		const notices = [];
		for (const current of sources) {
			const found = settings.previous === void 0 ? await openDefault(run, opened, current).catch(rethrowIfBug) : await openNamed(run, opened, current, settings.previous);
			if (found instanceof QgateError) notices.push(unavailable(found));
			else if (found) previous.set(current.name, await prepareToFollow(opened, current, found));
		}
		return {
			...opened,
			target: {
				...target,
				previous
			},
			notices
		};
	});
}
function checkInputs({ bases }, { settings }, sources) {
	const { previous, fix, given } = settings;
	if (previous !== void 0 && sources.length > 1) throw new QgateError("\"previous\" names one source, but this run tries several \"sources\". Give \"source\" and the guard of one in \"selected-guards\", or leave \"previous\" out to compare each with the base.");
	if (fix.includes("rebase") && previous === void 0 && given["upstream-ref"] === void 0 && !bases) throw new QgateError("\"fix: rebase\" needs the source that the queue last applied to. Name its folder or revision with \"previous\".");
}
async function openDefault(run, opened, current) {
	const { overridden } = pinOf(opened, current) ?? {};
	if (!overridden) return run.bases?.sourceIfChanged(opened, current.name);
	const { commit = "" } = overridden;
	const source = await openPinned(run, opened, current, isFullId(commit) ? { ref: commit } : overridden);
	return source.snapshot.commit === opened.target.pinned?.get(current.key)?.commit ? void 0 : source;
}
async function openNamed(run, opened, current, name) {
	const { workspace, queue, target } = opened;
	if (statOf(resolve(workspace.root, name))?.isDirectory()) {
		const asSource = {
			...workspace,
			given: {
				...workspace.given,
				source: name
			}
		};
		return new CheckoutSource(locateSource(asSource, name, "previous"), queue.patches);
	}
	const repository = target.pinned?.has(current.key) ? void 0 : findRepository(current.key);
	const commit = repository && commitOf(repository, name);
	if (commit) {
		const snapshot = new Snapshot(repository, commit);
		const prefix = relativePath(repository.top, current.key);
		if (snapshot.entry(prefix)?.mode === 16384) return new CommitSource(snapshot, prefix, queue.patches);
		throw new QgateError(`"previous" is ${quote(name)}, but that commit does not have the source's folder ${quote(prefix)}. Name a revision of the source's own repository, or a folder.`);
	}
	if (pinOf(opened, current)) return openPinned(run, opened, current, { ref: name });
	throw new QgateError(repository ? `"previous" is ${quote(name)}, which is neither a folder nor a commit in the source's repository. Correct it, or fetch that revision first.` : `"previous" is ${quote(name)}, which is not a folder. The source is in no git repository, so it cannot be a revision.`);
}
function pinOf({ target, settings }, { name, key }) {
	const ofSources = settings.sources.find(({ folder }) => folder === name)?.pin;
	return target.pinned?.get(key)?.pin ?? ofSources ?? (name === settings.source ? settings.upstream : void 0);
}
function openPinned({ pins }, opened, current, { ref, commit }) {
	return pins.open({
		...pinOf(opened, current),
		ref,
		commit
	}, touchedPaths(opened.queue.patches));
}
async function prepareToFollow({ queue, settings, target }, current, found) {
	const { previousOf } = await import("./previous.js");
	const { openHistory } = await import("./open-history.js");
	const { space } = new QueueGuards(queue.series, queue.config);
	const history = await openHistory(found, target.pinned?.get(current.key) ?? current.key, settings.budget);
	const guarded = settings.sources.filter(({ folder }) => folder === current.name);
	const selections = guarded.length === 1 ? space.requiring(guarded[0].guard) : space;
	return previousOf({
		source: found,
		commit: found instanceof CommitSource ? found.snapshot.commit : void 0,
		history
	}, {
		queue,
		space: selections,
		fuzz: settings.fuzz
	});
}
function unavailable({ message }) {
	return {
		rule: "previous-unavailable",
		problem: "The source that the queue last applied to cannot be read, so patches are judged on the new source alone.",
		cause: message,
		identity: ""
	};
}
export { openPrevious };
