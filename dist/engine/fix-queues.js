import { t as passes } from "./verdict.js";
import { t as evaluateOnSource } from "./evaluate-on-source.js";
import { t as Budget } from "./budget.js";
import { a as keepsPatchesPushable, d as withFiles, i as jobOf, n as OVER_BUDGET, s as noFixes, t as FAILING_FATES, u as savedBytes } from "./job.js";
import { t as hasConflictMarkers } from "./queue.js";
import { t as readQueue } from "./read-patches.js";
import { r as readQueueOutline } from "./read-series.js";
import { t as drop } from "./drop.js";
import { n as addTo } from "./collections.js";
import { a as satisfies, o as signedGuardsOf, r as formatForbidden } from "./constraints.js";
import { n as conditionOf } from "./condition.js";
import { t as Exclusions } from "./exclusions.js";
import { r as groupFiles } from "./file-groups.js";
import { r as setPin, t as addForbidden } from "./edit-config.js";
import { c as withText } from "./encoding.js";
import { h as quote, i as parentOf, p as listed } from "./paths.js";
import { n as sourceUnder } from "./config.js";
import { t as compareVersions } from "./versions.js";
import { t as rebase } from "./rebase.js";
import { n as renumberHunks, t as refreshHunks } from "./rewrite-hunks.js";
import { n as storedForms } from "./work-tree-view.js";
import { a as writeFileDiff } from "./file-diff.js";
import { r as REGULAR, t as EXECUTABLE } from "./patch.js";
import { t as bytesOf } from "./file-bytes.js";
import { c as statOf, s as relativePath, t as contains } from "./paths2.js";
import { n as configTextOf, r as findWorkTree } from "./work-tree.js";
import { t as FixPreparer } from "./prepare-fix.js";
import { t as AppliedPatchCheck } from "./patched-source.js";
import { i as sourcesToTry } from "./target.js";
// src/guards/simplify-forbidden.ts
function rulesOutAny(space, entry) {
	return space.exampleWhere(conditionOf(signedGuardsOf(entry), "git-mq")) !== void 0;
}
function simplifyForbidden(space, items) {
	const stillValid = space.with(items.map(({ entry }) => entry));
	const shortest = new Map();
	for (const item of items) {
		let { entry } = item;
		for (const name of [...entry.without, ...entry.guards]) {
			const others = (names) => names.filter((other) => other !== name);
			const shorter = {
				...entry,
				guards: others(entry.guards),
				without: others(entry.without)
			};
			if (!rulesOutAny(stillValid, shorter)) entry = shorter;
		}
		if (!shortest.has(formatForbidden(entry))) shortest.set(formatForbidden(entry), {
			...item,
			entry
		});
	}
	const kept = new Set(shortest.values());
	const lengthOf = ({ entry }) => entry.guards.length + entry.without.length;
	for (const item of [...kept].sort((a, b) => lengthOf(b) - lengthOf(a))) {
		kept.delete(item);
		if (rulesOutAny(space.with([...kept].map(({ entry }) => entry)), item.entry)) kept.add(item);
	}
	return [...kept];
}
// src/fix/forbid.ts
const LOCKS_PATCH_OUT = "some patch could then never be pushed";
function forbid(job) {
	const { files, space, configPath } = job;
	const result = noFixes();
	const leave = (patch, why) => {
		if (result.unfixed.some((other) => other.patch === patch)) return;
		result.unfixed.push({
			patch,
			fix: "forbid",
			reason: `Its clash is not ruled out because ${why}.`
		});
	};
	const failing = job.fates.filter(({ fate }) => FAILING_FATES.includes(fate));
	if (failing.length === 0) return result;
	const bySource = job.proofContexts.map((proofContext) => exclusionsOn(proofContext, leave));
	if (bySource.includes(void 0)) for (const { name } of failing) leave(name, OVER_BUDGET);
	const accepted = harmlessOf(job, simplifyForbidden(space, bySource.flatMap((each) => each ?? [])), leave);
	if (accepted.length === 0) return result;
	const saved = savedBytes(files, configPath);
	const entries = accepted.map(({ entry }) => formatForbidden(entry)).sort();
	const edited = withText(saved, (text) => addForbidden(text, entries) ?? text);
	const whyNotSaved = job.whyReadOnly(configPath) ?? (edited === saved ? "its \"forbid\" is written in a way that cannot be added to" : void 0);
	const byPatch = new Map();
	for (const { patch, entry } of accepted) addTo(byPatch, patch, formatForbidden(entry));
	for (const [{ entry }, own] of [...byPatch].sort(([a], [b]) => a.entry.index - b.entry.index)) if (whyNotSaved) leave(entry.name, `the config cannot be changed: ${whyNotSaved}`);
	else result.fixes.push({
		patch: entry.name,
		fix: "forbid",
		detail: listed(own.sort())
	});
	if (!whyNotSaved) result.writes.set(configPath, edited);
	return result;
}
function harmlessOf({ queue, space }, exclusions, leave) {
	const candidates = exclusions.filter(({ entry, patch }) => {
		const named = queue.config.selections.find(({ guards }) => space.isValid(new Set(guards)) && !satisfies(new Set(guards), entry));
		if (named) leave(patch.entry.name, `that would rule out the selection ${quote(named.name)}`);
		return !named;
	});
	const areHarmless = (some) => {
		const entries = some.map(({ entry }) => entry);
		return keepsPatchesPushable(queue, space, entries);
	};
	if (areHarmless(candidates)) return candidates;
	const accepted = [];
	for (const candidate of candidates) if (areHarmless([...accepted, candidate])) accepted.push(candidate);
	else leave(candidate.patch.entry.name, LOCKS_PATCH_OUT);
	return accepted;
}
function exclusionsOn(proofContext, leave) {
	const { guard, space } = proofContext;
	let { patches } = proofContext.queue;
	const clashing = new Set();
	for (;;) {
		const exclusions = new Exclusions(proofContext);
		if (!groupFiles(patches).sort((a, b) => a.conditions.length - b.conditions.length).every((group) => exclusions.cover(group))) return void 0;
		const { entries, alwaysFailing } = exclusions;
		if (alwaysFailing.size > 0) {
			patches = patches.filter((patch) => !alwaysFailing.has(patch));
			continue;
		}
		const remaining = space.with(entries.map(({ entry }) => entry));
		const isLockedOut = ({ entry }) => space.exampleWhere(entry.condition) !== void 0 && !remaining.exampleWhere(entry.condition);
		if (entries.length > 0 && patches.some(isLockedOut)) {
			for (const { patch } of entries) clashing.add(patch);
			patches = patches.filter((patch) => !isLockedOut(patch));
			continue;
		}
		for (const { patch } of entries) clashing.delete(patch);
		for (const { entry } of clashing) leave(entry.name, LOCKS_PATCH_OUT);
		return guard === void 0 ? entries : entries.map((each) => onlyOnSource(guard, each));
	}
}
function onlyOnSource(guard, { patch, entry }) {
	return {
		patch,
		entry: {
			...entry,
			guards: [...new Set([...entry.guards, guard])].sort()
		}
	};
}
// src/fix/pin.ts
const VERSION_PREFIX = /^\D*(?=\d+(?:[._-]\d|$))/;
const PRE_RELEASE = /[-._~]?(alpha|beta|dev|pre|rc)[\w.]*$/i;
function lacksNewerRelease(toFix) {
	const { settings, upstream: tried } = toFix;
	const pinned = configuredPin(toFix).pinned?.ref;
	if (!tried || pinned === void 0 || !settings.given["upstream-ref"]?.includes("*")) return false;
	const [pinnedPrefix, triedPrefix] = [pinned, tried.ref].map((ref) => VERSION_PREFIX.exec(ref)?.[0]);
	if (pinnedPrefix === void 0 || pinnedPrefix !== triedPrefix) return pinned === tried.ref;
	const order = compareVersions(tried.ref, pinned.replace(PRE_RELEASE, ""));
	return order < 0 || order === 0 && !PRE_RELEASE.test(pinned);
}
function pin(job) {
	const { settings, files, configPath, upstream: tried } = job;
	const result = noFixes();
	if (!tried || settings.given["upstream-ref"] === void 0) return result;
	const leave = (why) => {
		const reason = `The pin is not moved to ${quote(tried.ref)} because ${why}.`;
		return {
			...result,
			unfixed: [{
				patch: configPath,
				fix: "pin",
				reason
			}]
		};
	};
	const { guard, pinned } = configuredPin(job);
	if (!pinned) return leave(`the config has no "upstream". For a submodule, check out ${tried.commit} in it and commit that`);
	if (pinned.ref === tried.ref && tried.commit.startsWith(pinned.commit ?? "")) return result;
	const readOnly = job.whyReadOnly(configPath);
	if (readOnly) return leave(`the config cannot be changed: ${readOnly}`);
	const saved = savedBytes(files, configPath);
	const edited = withText(saved, (text) => setPin(text, guard, tried) ?? text);
	if (edited === saved) return leave("the config has it in a form that cannot be edited");
	result.writes.set(configPath, edited);
	const [from, to] = pinned.ref === tried.ref ? [pinned.commit, tried.commit] : [pinned.ref ?? pinned.commit, tried.ref];
	const detail = `${from === void 0 ? "" : `from ${quote(from)} `}to ${quote(to)}`;
	result.fixes.push({
		patch: configPath,
		fix: "pin",
		detail
	});
	return result;
}
function configuredPin({ queue, settings }) {
	const { upstream, sources } = queue.config;
	const guard = settings.sources.find((source) => source.pin?.overridden)?.guard;
	return guard === void 0 ? { pinned: upstream } : {
		guard,
		pinned: sourceUnder(sources, [guard])?.pin
	};
}
// src/fix/fix-queue.ts
const FIXES_IN_ORDER = [
	["pin", pin],
	["drop", drop],
	["rebase", rebase],
	["forbid", forbid],
	["refresh", refreshHunks],
	["offsets", renumberHunks]
];
const MOST_FIX_ROUNDS = 10;
async function fixQueue(original, progress) {
	const wanted = FIXES_IN_ORDER.filter(([name]) => original.settings.fix.includes(name));
	const all = noFixes();
	if (hasConflictMarkers(original.queue.series) || wanted.length === 0) return all;
	if (original.settings.fix.includes("pin") && lacksNewerRelease(original)) return all;
	const unfixed = new Map();
	const tryQueue = (toFix) => evaluateOnSource(toFix.queue, toFix.settings, {
		...toFix,
		progress
	});
	let toFix = original;
	let evaluation = tryQueue(toFix);
	const resultBeforeFix = passes(evaluation.findings, toFix.settings.failOn) ? "pass" : "fail";
	let turnsWithoutEdit = 0;
	for (let turn = 0; turnsWithoutEdit < wanted.length && turn < MOST_FIX_ROUNDS * wanted.length; turn++) {
		const [name, fix] = wanted[turn % wanted.length];
		const result = await fix(jobOf(toFix, evaluation, new Budget(toFix.settings.budget, progress)));
		unfixed.set(name, result.unfixed);
		turnsWithoutEdit = result.writes.size > 0 ? 0 : turnsWithoutEdit + 1;
		if (result.writes.size === 0) continue;
		for (const [path, bytes] of result.writes) all.writes.set(path, bytes);
		const reported = new Set(all.fixes.filter((done) => done.fix === name).map(({ patch }) => patch));
		all.fixes = all.fixes.concat(result.fixes.filter(({ patch }) => !reported.has(patch)));
		const files = withFiles(original.files, all.writes);
		const outline = await readQueueOutline(files, original.queue.path, original.settings.given);
		toFix = {
			...original,
			files,
			queue: readQueue(files, outline),
			settings: outline.settings
		};
		evaluation = tryQueue(toFix);
	}
	return {
		...all,
		unfixed: [...unfixed.values()].flat(),
		resultBeforeFix
	};
}
// src/run/fix-queues.ts
async function fixQueues({ queueErrors, progressOf, transaction }, queues) {
	const preparer = new FixPreparer(queues);
	const appliedPatchCheck = new AppliedPatchCheck();
	const results = await queueErrors.mapEach(queues, async (opened, at) => {
		const { queue, settings, files, target } = opened;
		const sources = await appliedPatchCheck.sourcesFor(opened, target.sources, (tried) => evaluateOnSource(queue, settings, {
			files,
			...sourcesToTry(opened, tried)
		}));
		return {
			opened,
			fixed: await fixQueue(preparer.prepare(opened, sources), progressOf(at))
		};
	});
	const writes = [];
	const diffs = [];
	for (const { opened, fixed } of results.filter((each) => each.fixed.writes.size > 0)) {
		const { workspace, queue, files } = opened;
		const folder = files.locate(parentOf(queue.path));
		const ofQueue = [...fixed.writes].map(([name, bytes]) => {
			const path = files.locate(name);
			return {
				path,
				was: bytesOf(path),
				bytes,
				root: contains(folder, path) ? folder : void 0
			};
		});
		writes.push(...ofQueue);
		diffs.push(diffOfWrites(ofQueue, findWorkTree(folder), workspace.root));
	}
	await transaction.write({ files: writes });
	return {
		reports: new Map(results.map(({ opened, fixed: { fixes, unfixed, resultBeforeFix } }) => [opened.workspace.seriesPath, {
			fixes,
			unfixed,
			resultBeforeFix
		}])),
		patch: Buffer.from(diffs.join(""), "latin1")
	};
}
function diffOfWrites(writes, workTree, root) {
	const nameOf = (path) => relativePath(workTree?.top ?? root, path);
	const storedContents = (bytesIn) => {
		const files = writes.flatMap((write) => {
			const bytes = bytesIn(write);
			return bytes ? {
				path: nameOf(write.path),
				content: bytes.toString("latin1")
			} : [];
		});
		const contents = workTree ? storedForms(workTree, files) : files.map(({ content }) => content);
		return new Map(files.map(({ path }, at) => [path, contents[at]]));
	};
	const before = storedContents(({ was }) => was);
	const after = storedContents(({ bytes }) => bytes);
	const algorithm = hashAlgorithmOf(workTree);
	return writes.map(({ path }) => {
		const name = nameOf(path);
		const isExecutable = ((statOf(path)?.mode ?? 0) & 64) !== 0;
		const versionOf = (content) => content === void 0 ? void 0 : {
			content,
			mode: isExecutable ? EXECUTABLE : REGULAR
		};
		return writeFileDiff(name, versionOf(before.get(name)), versionOf(after.get(name)), algorithm);
	}).join("");
}
function hashAlgorithmOf(workTree) {
	return workTree && /^\s*objectformat\s*=\s*sha256/im.test(configTextOf(workTree)) ? "sha256" : "sha1";
}
export { fixQueues, hashAlgorithmOf };
