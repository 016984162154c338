import { createHash } from "node:crypto";
import { i as distinctConditions } from "./condition.js";
import { l as isFile } from "./apply-patch.js";
import { r as groupFiles } from "./file-groups.js";
import { n as isFullyRead } from "./queue.js";
import { t as Exclusions } from "./exclusions.js";
import { h as not, l as variantsWithinBudget, n as placeHunksInWeave, r as wovenEditsOf, s as hasManyVariants, u as walkVariants } from "./weave-steps.js";
// src/proof/weave/compare-edits.ts
function whereEditsDiffer(weave, before, after) {
	const { diagrams } = weave;
	const oldEffects = effectsOf(weave, before);
	const newEffects = effectsOf(weave, after);
	let differing = 1;
	for (const effect of new Set([...oldEffects.keys(), ...newEffects.keys()])) {
		const inOld = oldEffects.get(effect) ?? 1;
		const inNew = newEffects.get(effect) ?? 1;
		const inOnlyOne = diagrams.choose(inOld, not(inNew), inNew);
		differing = diagrams.or(differing, inOnlyOne);
	}
	return differing;
}
function effectsOf(weave, hunks) {
	const effects = new Map();
	const note = (effect, when) => {
		effects.set(effect, weave.diagrams.or(effects.get(effect) ?? 1, when));
	};
	const editCounts = [];
	for (const { index, landings } of hunks) editCounts[index] = Math.max(editCounts[index] ?? 0, landings[0]?.search.shape.edits.length ?? 0);
	for (const hunk of hunks) {
		const editsAbove = editCounts.slice(0, hunk.index).reduce((sum, count) => sum + count, 0);
		for (const [at, { added, anchors, removals }] of wovenEditsOf(weave, hunk).entries()) {
			for (const { line, when } of anchors) note(`${editsAbove + at} adds after ${line.index}: ${added}`, when);
			for (const { line, when } of removals) note(`removes ${line.index}`, when);
		}
	}
	return effects;
}
// src/proof/same-trees.ts
const SAME = { result: "same" };
function compareTrees(context, before, after) {
	const unread = [...before, ...after].find((patch) => !isFullyRead(patch) && context.space.exampleWhere(patch.entry.condition));
	if (unread) return {
		result: "unknown",
		path: unread.path
	};
	const oldPatches = new Set(before.map((patch) => ({ ...patch })));
	for (const both of groupFiles([...oldPatches, ...after])) {
		const oldSteps = both.steps.filter(({ patch }) => oldPatches.has(patch));
		const newSteps = both.steps.filter(({ patch }) => !oldPatches.has(patch));
		if (areSameSteps(oldSteps, newSteps, comparableFormOf)) continue;
		const comparison = compareSteps(context, both, oldSteps, newSteps);
		if (comparison.result !== "same") return comparison;
	}
	return SAME;
}
function hashResults(context, { paths, steps }, selections) {
	const hashes = [];
	const { source, fuzz } = context;
	walkVariants(steps, selections, {
		source,
		fuzz
	}, { end(tree, _, failed) {
		if (failed) return void hashes.push(void 0);
		const hash = createHash("sha256");
		for (const path of paths) {
			const { mode = 0, content = "" } = tree.file(path) ?? {};
			hash.update(`${mode} ${content.length}\n`).update(content, "latin1");
		}
		hashes.push(hash.digest("hex"));
	} });
	return hashes;
}
function canCompareInWeave(source, { steps, paths }) {
	const files = paths.map((path) => source.entry(path)).filter(isFile);
	return ![...steps.map(({ patch }) => patch.text), ...files.map(({ content }) => content)].some((text) => text.includes("\r"));
}
function compareSteps(context, both, oldSteps, newSteps) {
	const { space, source } = context;
	const { path, paths } = both;
	if (hasManyVariants(space, both) && canCompareInWeave(source, both) && areSameInWeave(context, both, oldSteps, newSteps)) return SAME;
	const variants = variantsWithinBudget(context, both);
	if (!variants) return {
		result: "unknown",
		path
	};
	const oldHashes = hashResults(context, {
		paths,
		steps: oldSteps
	}, variants);
	const newHashes = hashResults(context, {
		paths,
		steps: newSteps
	}, variants);
	const at = oldHashes.findIndex((hash, index) => hash === void 0 || hash !== newHashes[index]);
	if (at < 0) return SAME;
	return {
		result: oldHashes[at] && newHashes[at] ? "differs" : "fails",
		path,
		selection: variants[at]
	};
}
function areSameInWeave(context, both, oldSteps, newSteps) {
	if (!areSameSteps(oldSteps, newSteps, outlineOf)) return false;
	const firstGuarded = oldSteps.findIndex(({ patch }) => patch.entry.guards.length > 0);
	const [oldStart, newStart] = [oldSteps, newSteps].map((steps) => hashResults(context, {
		...both,
		steps: steps.slice(0, firstGuarded)
	}, [new Set()])[0]);
	if (oldStart === void 0 || oldStart !== newStart) return false;
	const newChanges = new Map(oldSteps.flatMap(({ changes }, at) => changes.map((old, index) => [old, newSteps[at].changes[index]])));
	const conditions = distinctConditions(oldSteps.map(({ patch }) => patch.entry.condition));
	const exclusions = new Exclusions(context);
	const differing = new Set();
	const isWoven = exclusions.weave({
		...both,
		steps: oldSteps,
		conditions
	}, (placed) => {
		const { patch, change, hunks, among, file } = placed;
		const fuzz = patch.entry.fuzz ?? context.fuzz;
		const newHunks = placeHunksInWeave(file.weave, file.numbers, newChanges.get(change), fuzz, among);
		if ([whereEditsDiffer(file.weave, hunks, newHunks), ...newHunks.map(({ rejected }) => rejected)].some((when) => exclusions.matters(when))) differing.add(change);
		else differing.delete(change);
	});
	const someSelectionFails = exclusions.entries.length > 0 || exclusions.alwaysFailing.size > 0;
	return isWoven && differing.size === 0 && !someSelectionFails;
}
function areSameSteps(oldSteps, newSteps, describe) {
	const keyOf = ({ patch: { entry }, changes }) => JSON.stringify([
		entry.condition,
		entry.fuzz,
		changes.map(describe)
	]);
	return oldSteps.length === newSteps.length && oldSteps.every((step, at) => keyOf(step) === keyOf(newSteps[at]));
}
function comparableFormOf({ action, paths, from, to, hunks, reverse, hasContext, section }) {
	return [
		action,
		paths,
		from,
		to,
		hunks.map((hunk) => [
			hunk.oldStart,
			hunk.newStart,
			hunk.body,
			hunk.crlf,
			hunk.blankTail
		]),
		reverse,
		hasContext,
		section
	];
}
function outlineOf(change) {
	const { action, paths, from, to, hunks } = change;
	return action === "modify" && !to.binary && hunks.every(({ oldStart, newStart }) => oldStart > 0 && newStart > 0) ? [
		paths,
		from.mode,
		to.mode,
		to.dated1970
	] : comparableFormOf(change);
}
export { whereEditsDiffer as a, hashResults as i, comparableFormOf as n, compareTrees as r, canCompareInWeave as t };
