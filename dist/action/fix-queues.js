"use strict";
const require_index = require("./index.js");
const require_evaluate_on_source = require("./evaluate-on-source.js");
const require_budget = require("./budget.js");
const require_job = require("./job.js");
const require_drop = require("./drop.js");
const require_exclusions = require("./exclusions.js");
const require_edit_config = require("./edit-config.js");
const require_versions = require("./versions.js");
const require_rebase = require("./rebase.js");
const require_rewrite_hunks = require("./rewrite-hunks.js");
const require_file_diff = require("./file-diff.js");
const require_prepare_fix = require("./prepare-fix.js");
const require_patched_source = require("./patched-source.js");
const require_target = require("./target.js");
// src/guards/simplify-forbidden.ts
function rulesOutAny(space, entry) {
	return space.exampleWhere(require_index.conditionOf(require_index.signedGuardsOf(entry), "git-mq")) !== void 0;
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
		if (!shortest.has(require_index.formatForbidden(entry))) shortest.set(require_index.formatForbidden(entry), {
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
	const result = require_job.noFixes();
	const leave = (patch, why) => {
		if (result.unfixed.some((other) => other.patch === patch)) return;
		result.unfixed.push({
			patch,
			fix: "forbid",
			reason: `Its clash is not ruled out because ${why}.`
		});
	};
	const failing = job.fates.filter(({ fate }) => require_job.FAILING_FATES.includes(fate));
	if (failing.length === 0) return result;
	const bySource = job.proofContexts.map((proofContext) => exclusionsOn(proofContext, leave));
	if (bySource.includes(void 0)) for (const { name } of failing) leave(name, require_job.OVER_BUDGET);
	const accepted = harmlessOf(job, simplifyForbidden(space, bySource.flatMap((each) => each ?? [])), leave);
	if (accepted.length === 0) return result;
	const saved = require_job.savedBytes(files, configPath);
	const entries = accepted.map(({ entry }) => require_index.formatForbidden(entry)).sort();
	const edited = require_index.withText(saved, (text) => require_edit_config.addForbidden(text, entries) ?? text);
	const whyNotSaved = job.whyReadOnly(configPath) ?? (edited === saved ? "its \"forbid\" is written in a way that cannot be added to" : void 0);
	const byPatch = new Map();
	for (const { patch, entry } of accepted) require_index.addTo(byPatch, patch, require_index.formatForbidden(entry));
	for (const [{ entry }, own] of [...byPatch].sort(([a], [b]) => a.entry.index - b.entry.index)) if (whyNotSaved) leave(entry.name, `the config cannot be changed: ${whyNotSaved}`);
	else result.fixes.push({
		patch: entry.name,
		fix: "forbid",
		detail: require_index.listed(own.sort())
	});
	if (!whyNotSaved) result.writes.set(configPath, edited);
	return result;
}
function harmlessOf({ queue, space }, exclusions, leave) {
	const candidates = exclusions.filter(({ entry, patch }) => {
		const named = queue.config.selections.find(({ guards }) => space.isValid(new Set(guards)) && !require_index.satisfies(new Set(guards), entry));
		if (named) leave(patch.entry.name, `that would rule out the selection ${require_index.quote(named.name)}`);
		return !named;
	});
	const areHarmless = (some) => {
		const entries = some.map(({ entry }) => entry);
		return require_job.keepsPatchesPushable(queue, space, entries);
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
		const exclusions = new require_exclusions.Exclusions(proofContext);
		if (!require_index.groupFiles(patches).sort((a, b) => a.conditions.length - b.conditions.length).every((group) => exclusions.cover(group))) return void 0;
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
	const order = require_versions.compareVersions(tried.ref, pinned.replace(PRE_RELEASE, ""));
	return order < 0 || order === 0 && !PRE_RELEASE.test(pinned);
}
function pin(job) {
	const { settings, files, configPath, upstream: tried } = job;
	const result = require_job.noFixes();
	if (!tried || settings.given["upstream-ref"] === void 0) return result;
	const leave = (why) => {
		const reason = `The pin is not moved to ${require_index.quote(tried.ref)} because ${why}.`;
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
	const saved = require_job.savedBytes(files, configPath);
	const edited = require_index.withText(saved, (text) => require_edit_config.setPin(text, guard, tried) ?? text);
	if (edited === saved) return leave("the config has it in a form that cannot be edited");
	result.writes.set(configPath, edited);
	const [from, to] = pinned.ref === tried.ref ? [pinned.commit, tried.commit] : [pinned.ref ?? pinned.commit, tried.ref];
	const detail = `${from === void 0 ? "" : `from ${require_index.quote(from)} `}to ${require_index.quote(to)}`;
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
		pinned: require_index.sourceUnder(sources, [guard])?.pin
	};
}
// src/fix/fix-queue.ts
const FIXES_IN_ORDER = [
	["pin", pin],
	["drop", require_drop.drop],
	["rebase", require_rebase.rebase],
	["forbid", forbid],
	["refresh", require_rewrite_hunks.refreshHunks],
	["offsets", require_rewrite_hunks.renumberHunks]
];
const MOST_FIX_ROUNDS = 10;
async function fixQueue(original, progress) {
	const wanted = FIXES_IN_ORDER.filter(([name]) => original.settings.fix.includes(name));
	const all = require_job.noFixes();
	if (require_index.hasConflictMarkers(original.queue.series) || wanted.length === 0) return all;
	if (original.settings.fix.includes("pin") && lacksNewerRelease(original)) return all;
	const unfixed = new Map();
	const tryQueue = (toFix) => require_evaluate_on_source.evaluateOnSource(toFix.queue, toFix.settings, {
		...toFix,
		progress
	});
	let toFix = original;
	let evaluation = tryQueue(toFix);
	const resultBeforeFix = require_index.passes(evaluation.findings, toFix.settings.failOn) ? "pass" : "fail";
	let turnsWithoutEdit = 0;
	for (let turn = 0; turnsWithoutEdit < wanted.length && turn < MOST_FIX_ROUNDS * wanted.length; turn++) {
		const [name, fix] = wanted[turn % wanted.length];
		const result = await fix(require_job.jobOf(toFix, evaluation, new require_budget.Budget(toFix.settings.budget, progress)));
		unfixed.set(name, result.unfixed);
		turnsWithoutEdit = result.writes.size > 0 ? 0 : turnsWithoutEdit + 1;
		if (result.writes.size === 0) continue;
		for (const [path, bytes] of result.writes) all.writes.set(path, bytes);
		const reported = new Set(all.fixes.filter((done) => done.fix === name).map(({ patch }) => patch));
		all.fixes = all.fixes.concat(result.fixes.filter(({ patch }) => !reported.has(patch)));
		const files = require_job.withFiles(original.files, all.writes);
		const outline = await require_index.readQueueOutline(files, original.queue.path, original.settings.given);
		toFix = {
			...original,
			files,
			queue: require_index.readQueue(files, outline),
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
	const preparer = new require_prepare_fix.FixPreparer(queues);
	const appliedPatchCheck = new require_patched_source.AppliedPatchCheck();
	const results = await queueErrors.mapEach(queues, async (opened, at) => {
		const { queue, settings, files, target } = opened;
		const sources = await appliedPatchCheck.sourcesFor(opened, target.sources, (tried) => require_evaluate_on_source.evaluateOnSource(queue, settings, {
			files,
			...require_target.sourcesToTry(opened, tried)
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
		const folder = files.locate(require_index.parentOf(queue.path));
		const ofQueue = [...fixed.writes].map(([name, bytes]) => {
			const path = files.locate(name);
			return {
				path,
				was: require_index.bytesOf(path),
				bytes,
				root: require_index.contains(folder, path) ? folder : void 0
			};
		});
		writes.push(...ofQueue);
		diffs.push(diffOfWrites(ofQueue, require_index.findWorkTree(folder), workspace.root));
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
	const nameOf = (path) => require_index.relativePath(workTree?.top ?? root, path);
	const storedContents = (bytesIn) => {
		const files = writes.flatMap((write) => {
			const bytes = bytesIn(write);
			return bytes ? {
				path: nameOf(write.path),
				content: bytes.toString("latin1")
			} : [];
		});
		const contents = workTree ? require_index.storedForms(workTree, files) : files.map(({ content }) => content);
		return new Map(files.map(({ path }, at) => [path, contents[at]]));
	};
	const before = storedContents(({ was }) => was);
	const after = storedContents(({ bytes }) => bytes);
	const algorithm = hashAlgorithmOf(workTree);
	return writes.map(({ path }) => {
		const name = nameOf(path);
		const isExecutable = ((require_index.statOf(path)?.mode ?? 0) & 64) !== 0;
		const versionOf = (content) => content === void 0 ? void 0 : {
			content,
			mode: isExecutable ? require_index.EXECUTABLE : require_index.REGULAR
		};
		return require_file_diff.writeFileDiff(name, versionOf(before.get(name)), versionOf(after.get(name)), algorithm);
	}).join("");
}
function hashAlgorithmOf(workTree) {
	return workTree && /^\s*objectformat\s*=\s*sha256/im.test(require_index.configTextOf(workTree)) ? "sha256" : "sha1";
}
exports.fixQueues = fixQueues;
exports.hashAlgorithmOf = hashAlgorithmOf;
