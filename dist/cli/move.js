"use strict";
const require_series_changes = require("./series-changes.js");
const require_terminal = require("./terminal.js");
const require_try_selections = require("./try-selections.js");
const require_push = require("./push.js");
// src/cli/push/move.ts
async function moveAndPush(stack, entry, terminal, options) {
	const plan = require_push.planFor(stack, entry);
	const next = plan === "at-the-top" || plan.refusal ? void 0 : plan.pushed[0];
	if (!next || next === entry) return require_push.push(stack, entry, terminal, options);
	const { series, writes } = require_series_changes.moveEntry(stack, entry, next);
	const status = await require_push.push({
		...stack,
		series
	}, series.entries[next.index], terminal, {
		...options,
		writes
	});
	if (status === require_terminal.EXIT.done && !options.dryRun) await require_try_selections.warnOfFailingSelections({
		name: entry.name,
		verb: "moved",
		oldSeries: stack.series,
		oldFiles: new Map()
	}, terminal, options);
	return status;
}
exports.moveAndPush = moveAndPush;
