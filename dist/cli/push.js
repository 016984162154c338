"use strict";
const require_read_patches = require("./read-patches.js");
const require_explanation = require("./explanation.js");
const require_words = require("./words.js");
const require_report_changes = require("./report-changes.js");
const require_open_branch = require("./open-branch.js");
const require_terminal = require("./terminal.js");
const require_check = require("./check.js");
const require_errors = require("./errors.js");
const require_condition = require("./condition.js");
const require_selection_store = require("./selection-store.js");
// src/cli/push/plan.ts
function planFor(stack, goal) {
	const applied = stack.branch.applied();
	const names = new Set(applied.map(({ patch }) => patch));
	const top = require_open_branch.topEntry(stack, applied);
	if (goal === top) return "at-the-top";
	if (typeof goal === "object" && (names.has(goal.name) || goal.index < (top?.index ?? 0))) throw new require_errors.QgateError(`${require_words.quote(goal.name)} is below the topmost patch. Go back with "git qpop" first.`);
	const guards = new require_selection_store.SelectionStore(stack.workspace).guards();
	return {
		...require_check.planPush(stack.series, new Set(guards), top, names, goal),
		guards
	};
}
function planMismatchWarning({ series }, applied, guards) {
	const selection = new Set(guards);
	const planned = series.entries.filter(({ condition }) => require_condition.holds(condition, selection)).map(({ name }) => name);
	const mismatch = describeMismatch(applied.map(({ patch }) => patch), planned);
	return mismatch ? [`warning: ${mismatch}. To match the plan, run "git qpop -a" and push again.`] : [];
}
function describeMismatch(applied, planned) {
	const at = applied.findIndex((name, index) => name !== planned[index]);
	if (at < 0) return void 0;
	const found = applied[at];
	const expected = planned[at];
	if (expected === void 0 || !planned.includes(found)) return `${require_words.quote(found)} is applied, but is not in the plan`;
	return applied.includes(expected) ? `${require_words.quote(expected)} comes before ${require_words.quote(found)} in the series, but is applied after it` : `${require_words.quote(expected)} belongs below the top, but is not there`;
}
// src/cli/push/push.ts
async function push(opened, goal, terminal, options = {}) {
	const { stdout, stderr } = terminal;
	const { branch } = opened;
	const plan = planFor(opened, goal);
	if (plan === "at-the-top") {
		require_terminal.writeLines(stdout, [`${branch.applied().at(-1).patch} is already at the top`]);
		return require_terminal.EXIT.done;
	}
	if (plan.refusal) return fail(`${require_explanation.headlineOf(plan.refusal)} Nothing was pushed.`, terminal);
	require_terminal.writeLines(stderr, planMismatchWarning(opened, branch.applied(), plan.guards));
	if (plan.pushed.length === 0) {
		require_terminal.writeLines(stdout, [...describePushes(plan, [], "applying"), "no patch is left to push"]);
		return goal === "all" || opened.series.entries.length === 0 ? require_terminal.EXIT.done : require_terminal.EXIT.failed;
	}
	const stack = require_check.withPushSettings(opened, plan.guards);
	const { fuzz } = stack.settings;
	const { patches } = require_read_patches.readQueue(stack.files, stack, plan.pushed);
	const source = branch.sourceFor(patches);
	branch.refuseUncommitted(source, patches);
	const pushed = options.merge ? require_check.patchesBeforeFailure(patches, source, fuzz) : patches;
	if (!require_check.checkAndReport(stack, pushed, source, terminal, { offersMerge: !options.merge })) return fail("nothing was pushed.", terminal);
	if (options.dryRun) {
		require_terminal.writeLines(stdout, describePushes(plan, pushed, "would apply"));
		return require_terminal.EXIT.done;
	}
	const moves = pushed.length > 0 ? [branch.push(source, pushed, fuzz)] : [];
	await stack.transaction.write({
		files: options.writes,
		moves
	});
	require_terminal.writeLines(stdout, describePushes(plan, pushed, "applying"));
	if (pushed.length > 0 && branch.applied().length === 0) require_report_changes.warnIfSubmodule(branch, terminal);
	const failing = patches[pushed.length];
	if (failing) return mergeOrFail({
		...stack,
		branch: require_open_branch.branchOf(stack)
	}, failing, terminal, options.previous);
	require_terminal.writeLines(stdout, [`now at: ${pushed.at(-1).entry.name}`]);
	return require_terminal.EXIT.done;
}
async function mergeOrFail(stack, patch, terminal, previous) {
	const status = await (await Promise.resolve().then(() => require("./merge.js"))).mergeAndReport(stack, patch, terminal, previous);
	if (status !== void 0) return status;
	require_check.checkAndReport(stack, [patch], stack.branch.sourceFor([patch]), terminal);
	return fail(`a merge cannot fix ${require_words.quote(patch.entry.name)}, so it was not pushed.`, terminal);
}
function describePushes({ pushed: planned, skipped }, pushed, verb) {
	const end = planned[pushed.length]?.index ?? 1e400;
	return [...pushed.map(({ entry }) => ({
		entry,
		line: `${verb} ${entry.name}`
	})), ...skipped.map(({ entry, reason }) => ({
		entry,
		line: `skipping ${entry.name}: ${reason}`
	}))].filter(({ entry }) => entry.index < end).sort((a, b) => a.entry.index - b.entry.index).map(({ line }) => line);
}
function fail(message, { stderr }) {
	require_terminal.writeLines(stderr, [`qpush: ${message}`]);
	return require_terminal.EXIT.failed;
}
Object.defineProperty(exports, "planFor", {
	enumerable: true,
	get: function() {
		return planFor;
	}
});
Object.defineProperty(exports, "planMismatchWarning", {
	enumerable: true,
	get: function() {
		return planMismatchWarning;
	}
});
Object.defineProperty(exports, "push", {
	enumerable: true,
	get: function() {
		return push;
	}
});
