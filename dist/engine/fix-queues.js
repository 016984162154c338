import { t as passes } from "./verdict.js";
import { t as evaluateOnSource } from "./evaluate-on-source.js";
import { l as Budget } from "./weave-steps.js";
import { i as keepsPushable, l as savedBytes, o as noFixes, r as jobOf, t as PAST_BUDGET, u as withFiles } from "./job.js";
import { i as hasConflictMarkers, r as REGULAR, t as EXECUTABLE } from "./patch.js";
import { t as readQueue } from "./read-patches.js";
import { r as readQueueHead } from "./read-series.js";
import { t as drop } from "./drop.js";
import { n as addTo } from "./collections.js";
import { a as satisfies, o as signedGuardsOf, r as formatForbidden } from "./constraints.js";
import { n as conditionOf } from "./condition.js";
import { t as Exclusions } from "./exclusions.js";
import { r as groupFiles } from "./file-groups.js";
import { r as require_dist, t as parseConfig } from "./parse-config.js";
import { t as QgateError } from "./errors.js";
import { a as sourceUnder } from "./settings.js";
import { s as withText } from "./encoding.js";
import { d as listed, p as quote, r as parentOf } from "./paths.js";
import { t as compareVersions } from "./versions.js";
import { t as rebase } from "./rebase.js";
import { n as renumberHunks, t as refreshHunks } from "./rewrite-hunks.js";
import { n as storedForms } from "./work-tree-view.js";
import { a as writeFileDiff } from "./file-diff.js";
import { t as bytesOf } from "./file-bytes.js";
import { c as statOf, s as relativePath, t as contains } from "./paths2.js";
import { n as configTextOf, r as findWorkTree } from "./work-tree.js";
import { t as Fixable } from "./fixable.js";
import { t as PatchedSources } from "./patched-source.js";
import { t as gateSources } from "./target.js";
// src/guards/simplify.ts
function allows(space, entry) {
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
			if (!allows(stillValid, shorter)) entry = shorter;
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
		if (allows(space.with([...kept].map(({ entry }) => entry)), item.entry)) kept.add(item);
	}
	return [...kept];
}
// src/settings/edit-config.ts
var import_dist = require_dist();
function addForbidden(text, entries) {
	const [at, addition] = insertion(text, entries);
	const edited = text.slice(0, at) + addition.replaceAll("\n", lineEndOf(text)) + text.slice(at);
	const forbiddenIn = ({ constraints }) => constraints.flatMap((each) => each.kind === "forbid" ? formatForbidden(each) : []);
	return ifCorrect(text, edited, (before, after) => forbiddenIn(after).join() === [...forbiddenIn(before), ...entries].join());
}
function setPin(text, guard, { ref, commit }) {
	const pin = findPin(text, guard);
	if (!pin) return void 0;
	const hasCommit = pin.has("commit");
	const withRef = setValue(text, pin, "ref", ref);
	const pinWithRef = findPin(withRef, guard);
	const edited = hasCommit && pinWithRef ? setValue(withRef, pinWithRef, "commit", commit) : withRef;
	const otherSources = ({ sources }) => JSON.stringify(sources.filter((source) => source.guard !== guard).map(({ folder }) => folder));
	return ifCorrect(text, edited, (before, after) => {
		const written = guard === void 0 ? after.upstream : sourceUnder(after.sources, [guard])?.pin;
		return written?.ref === ref && written.commit === (hasCommit ? commit : void 0) && otherSources(before) === otherSources(after);
	});
}
function findPin(text, guard) {
	const node = (0, import_dist.parseDocument)(withPlainSpaces(text), { schema: "failsafe" }).getIn(guard === void 0 ? ["upstream"] : ["sources", guard], true);
	return (0, import_dist.isMap)(node) ? node : void 0;
}
function setValue(text, mapping, key, value) {
	const old = mapping.get(key, true);
	if (old?.range) {
		const [start, end] = old.range;
		return text.slice(0, start) + scalar(value, text.charAt(start)) + text.slice(end);
	}
	const [start] = mapping.range;
	if (mapping.flow) {
		const field = `"${key}": ${scalar(value, "\"")}${mapping.items.length > 0 ? ", " : ""}`;
		return text.slice(0, start + 1) + field + text.slice(start + 1);
	}
	const indent = /[ \t\u00a0]*$/.exec(text.slice(0, start))[0];
	return `${text.slice(0, start)}${key}: ${scalar(value, "")}${lineEndOf(text)}${indent}${text.slice(start)}`;
}
function scalar(value, oldStart) {
	if (oldStart === "\"") return JSON.stringify(value);
	return /^\w[\w./+-]*$/.test(value) && Number.isNaN(Number(value)) && oldStart !== "'" ? value : `'${value.replaceAll("'", "''")}'`;
}
function ifCorrect(text, edited, isCorrect) {
	try {
		return isCorrect(parseConfig(text, ""), parseConfig(edited, "")) ? edited : void 0;
	} catch (error) {
		if (error instanceof QgateError) return void 0;
		throw error;
	}
}
function lineEndOf(text) {
	return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}
function withPlainSpaces(text) {
	return text.replace(/\r(?!\n)/g, "\n").replace(/[\t\u00a0]/g, " ");
}
function insertion(text, entries) {
	const plain = withPlainSpaces(text);
	const top = (0, import_dist.parseDocument)(plain, { schema: "failsafe" }).contents;
	const startOfLine = (offset) => plain.lastIndexOf("\n", offset - 1) + 1;
	const endOfLine = (offset) => offset + plain.slice(offset).search(/\r?\n|$/);
	const indentAt = (offset) => /^[ \t\u00a0]*/.exec(text.slice(startOfLine(offset)))[0];
	const block = (indent) => entries.map((entry) => `\n${indent}- '${entry}'`).join("");
	const flow = (quote) => entries.map((entry) => quote + entry + quote).join(", ");
	const pair = (0, import_dist.isMap)(top) ? top.items.find(({ key }) => (0, import_dist.isScalar)(key) && key.value === "forbid") : void 0;
	const list = pair?.value;
	const last = (0, import_dist.isSeq)(list) ? list.items.at(-1) : void 0;
	if ((0, import_dist.isSeq)(list) && list.flow) {
		if (!last) return [list.range[0] + 1, flow("\"")];
		return [last.range[1], `, ${flow(plain.charAt(last.range[0]) === "\"" ? "\"" : "'")}`];
	}
	if (last) return [endOfLine(last.range[1]), block(indentAt(last.range[0]))];
	if (pair) {
		const [start, end] = pair.key.range;
		return [endOfLine(end), block(`${indentAt(start)}  `)];
	}
	if ((0, import_dist.isMap)(top) && top.flow) return [top.range[0] + 1, `"forbid": [${flow("\"")}]${top.items.length > 0 ? ", " : ""}`];
	const indent = (0, import_dist.isMap)(top) ? indentAt(top.range[0]) : "";
	const marker = plain.search(/^\.\.\.(\s|$)/m);
	const end = marker < 0 ? text.length : marker;
	return [end, `${end === 0 || plain.charAt(end - 1) === "\n" ? "" : "\n"}${indent}forbid:${block(`${indent}  `)}\n`];
}
// src/fix/forbid.ts
function forbid(job) {
	const { queue, files, space, configPath } = job;
	const result = noFixes();
	const leave = (patch, why) => {
		if (result.unfixed.some((other) => other.patch === patch)) return;
		result.unfixed.push({
			patch,
			fix: "forbid",
			reason: `Its clash is not ruled out because ${why}.`
		});
	};
	const clashing = job.fates.filter(({ fate }) => fate === "conflicts" || fate === "partly-merged" || fate === "blocked");
	if (clashing.length === 0) return result;
	const found = job.proofContexts.map(clashesOn);
	if (found.includes(void 0)) for (const { name } of clashing) leave(name, PAST_BUDGET);
	const accepted = [];
	const candidates = simplifyForbidden(space, found.flatMap((each) => each ?? [])).filter(({ entry, patch }) => {
		const named = queue.config.selections.find(({ guards }) => space.isValid(new Set(guards)) && !satisfies(new Set(guards), entry));
		if (named) leave(patch.entry.name, `that would rule out the selection ${named.name}`);
		return !named;
	});
	const keepsAll = (some) => keepsPushable(queue, space, some.map(({ entry }) => entry));
	const isHarmless = keepsAll(candidates);
	for (const candidate of candidates) if (isHarmless || keepsAll([...accepted, candidate])) accepted.push(candidate);
	else leave(candidate.patch.entry.name, "some patch could then never be pushed");
	if (accepted.length === 0) return result;
	const saved = savedBytes(files, configPath);
	const entries = accepted.map(({ entry }) => formatForbidden(entry)).sort();
	const edited = withText(saved, (text) => addForbidden(text, entries) ?? text);
	const why = job.whyReadOnly(configPath) ?? (edited === saved ? "its \"forbid\" is written in a way that cannot be added to" : void 0);
	const byPatch = new Map();
	for (const { patch, entry } of accepted) addTo(byPatch, patch, formatForbidden(entry));
	for (const [{ entry }, own] of [...byPatch].sort(([a], [b]) => a.entry.index - b.entry.index)) if (why) leave(entry.name, `the config cannot be changed: ${why}`);
	else result.fixes.push({
		patch: entry.name,
		fix: "forbid",
		detail: listed(own.sort())
	});
	if (!why) result.writes.set(configPath, edited);
	return result;
}
function clashesOn(proofContext) {
	const { guard, space } = proofContext;
	for (let patches = proofContext.queue.patches;;) {
		const exclusions = new Exclusions(proofContext);
		if (!groupFiles(patches).sort((a, b) => a.conditions.length - b.conditions.length).every((group) => exclusions.cover(group))) return void 0;
		const { entries, alwaysFailing: hopeless } = exclusions;
		const left = space.with(entries.map(({ entry }) => entry));
		const isStuck = ({ entry }) => space.exampleWhere(entry.condition) !== void 0 && !left.exampleWhere(entry.condition);
		const stuck = hopeless.size > 0 ? hopeless : new Set(entries.length > 0 ? patches.filter(isStuck) : []);
		if (stuck.size > 0) patches = patches.filter((patch) => !stuck.has(patch));
		else if (guard === void 0) return entries;
		else return entries.map(({ patch, entry }) => ({
			patch,
			entry: {
				...entry,
				guards: [...new Set([...entry.guards, guard])].sort()
			}
		}));
	}
}
// src/fix/pin.ts
const PRE_RELEASE = /[-._~]?(alpha|beta|dev|pre|rc)[\w.]*$/i;
function lacksNewerRelease(toFix) {
	const { settings, upstream: tried } = toFix;
	const pinned = configuredPin(toFix).pinned?.ref;
	if (!tried || pinned === void 0 || !settings.given["upstream-ref"]?.includes("*")) return false;
	const [pinnedName, triedName] = [pinned, tried.ref].map((ref) => /^\D*(?=\d+(?:[._-]\d|$))/.exec(ref)?.[0]);
	if (pinnedName === void 0 || pinnedName !== triedName) return pinned === tried.ref;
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
const FIXES = [
	["pin", pin],
	["drop", drop],
	["rebase", rebase],
	["forbid", forbid],
	["refresh", refreshHunks],
	["offsets", renumberHunks]
];
const MOST_ROUNDS = 10;
async function fixQueue(original, progress) {
	const wanted = FIXES.filter(([word]) => original.settings.fix.includes(word));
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
	for (let turn = 0, idle = 0; idle < wanted.length && turn < MOST_ROUNDS * wanted.length; turn++) {
		const [word, fix] = wanted[turn % wanted.length];
		const result = await fix(jobOf(toFix, evaluation, new Budget(toFix.settings.budget, progress)));
		unfixed.set(word, result.unfixed);
		idle = result.writes.size > 0 ? 0 : idle + 1;
		if (idle > 0) continue;
		for (const [path, bytes] of result.writes) all.writes.set(path, bytes);
		const reported = new Set(all.fixes.filter((done) => done.fix === word).map(({ patch }) => patch));
		all.fixes = all.fixes.concat(result.fixes.filter(({ patch }) => !reported.has(patch)));
		const files = withFiles(original.files, all.writes);
		const head = await readQueueHead(files, original.queue.path, original.settings.given);
		toFix = {
			...original,
			files,
			queue: readQueue(files, head),
			settings: head.settings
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
async function fixQueues(queues, refusals, progressOf, transaction) {
	const [fixable, patched] = [new Fixable(queues), new PatchedSources()];
	const results = await refusals.each(queues, async (opened, at) => {
		const { queue, settings, files, target } = opened;
		const sources = await patched.sourcesFor(opened, target.sources, (tried) => evaluateOnSource(queue, settings, {
			files,
			...gateSources(settings, {
				...target,
				sources: tried
			})
		}));
		return {
			opened,
			fixed: await fixQueue(fixable.of(opened, sources), progressOf(at))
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
	const [old, fresh] = ["was", "bytes"].map((side) => {
		const files = writes.flatMap(({ path, [side]: bytes }) => bytes ? {
			path: nameOf(path),
			content: bytes.toString("latin1")
		} : []);
		const contents = workTree ? storedForms(workTree, files) : files.map(({ content }) => content);
		return new Map(files.map(({ path }, at) => [path, contents[at]]));
	});
	const algorithm = hashAlgorithmOf(workTree);
	return writes.map(({ path }) => {
		const mode = (statOf(path)?.mode ?? 0) & 64 ? EXECUTABLE : REGULAR;
		const [from, to] = [old, fresh].map((side) => {
			const content = side.get(nameOf(path));
			return content === void 0 ? void 0 : {
				content,
				mode
			};
		});
		return writeFileDiff(nameOf(path), from, to, algorithm);
	}).join("");
}
function hashAlgorithmOf(workTree) {
	return workTree && /^\s*objectformat\s*=\s*sha256/im.test(configTextOf(workTree)) ? "sha256" : "sha1";
}
export { fixQueues, hashAlgorithmOf };
