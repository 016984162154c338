"use strict";
const require_queue_guards = require("./queue-guards.js");
const require_in_progress = require("./in-progress.js");
const require_condition = require("./condition.js");
const require_guard = require("./guard.js");
const require_series = require("./series.js");
const require_series_changes = require("./series-changes.js");
const require_lost_trailers = require("./lost-trailers.js");
const require_open_stack = require("./open-stack.js");
const require_patch_names = require("./patch-names.js");
const require_patch_update = require("./patch-update.js");
const require_trailers = require("./trailers.js");
const require_words = require("./words.js");
const require_selection_store = require("./selection-store.js");
const require_program = require("./program.js");
const require_report_changes = require("./report-changes.js");
const require_open_branch = require("./open-branch.js");
const require_start_queue = require("./start-queue.js");
const require_terminal = require("./terminal.js");
const require_try_selections = require("./try-selections.js");
// src/cli/commands/qnew.ts
const qnew = async (args, terminal) => {
	const command = require_program.queueProgram("qnew", "Make a patch of the uncommitted changes, above the topmost applied one.", terminal).addOption(require_program.messageOption("The message for its header.")).argument("<name>", "The name of its file, in the queue's folder.");
	const { options, operands } = require_program.parse(command, args);
	const opened = await require_open_branch.openStack(terminal, options, {
		open: require_start_queue.openOrStartQueue,
		listsUntracked: true
	});
	const { branch } = opened;
	require_in_progress.refuseIfAnyCommandPaused(branch.repository);
	require_lost_trailers.refuseLostTrailers(opened);
	const below = branch.applied().at(-1);
	if (below?.commit === branch.head) branch.refuseOtherSource(below.patch, require_trailers.readSeal(below.seal)?.source);
	const name = require_series.patchName(operands[0]);
	require_patch_names.refuseBadName(opened, name);
	const { series, writes } = require_series_changes.addToSeries(opened, require_open_branch.topEntry(opened, branch.applied()), [name]);
	const stack = {
		...opened,
		series
	};
	const path = require_patch_names.pathOfPatch(stack, name);
	const entry = series.entries.find((each) => each.name === name);
	const update = new require_patch_update.PatchUpdate(stack, require_open_stack.patchWith(stack, {
		entry,
		path
	}, Buffer.alloc(0)), branch.head);
	const patch = update.writer.rewrite({ message: options.message });
	await update.save(patch.after, { files: [require_open_stack.fileWrite(stack, path, patch.bytes), ...writes] }, "new");
	require_terminal.writeLines(terminal.stdout, [`creating ${path}`]);
	require_report_changes.reportPatch(patch, terminal);
	require_terminal.writeLines(terminal.stdout, [`now at: ${name}`]);
	reportGuards(stack, entry, terminal);
	require_report_changes.reportExcludedFiles(update, branch, terminal);
	require_report_changes.warnIfIgnored(stack, [name], terminal);
	await warnOfHeader(stack, patch.after, terminal);
	if (!below) require_report_changes.warnIfSubmodule(branch, terminal);
	if (!patch.after.isEmpty) await require_try_selections.warnOfFailingSelections({
		name,
		verb: "saved",
		oldSeries: opened.series,
		oldFiles: new Map()
	}, terminal, options);
	return require_terminal.EXIT.done;
};
async function warnOfHeader({ settings, config }, patch, { stderr }) {
	if (!settings.headers) return;
	const { checkHeader } = await Promise.resolve().then(() => require("./check-headers.js"));
	const breach = checkHeader(patch, settings.headers);
	for (const { message } of require_queue_guards.rateFindings(breach ? [breach] : [], config.rules)) require_terminal.writeLines(stderr, `warning: ${message}`.split("\n"));
}
function reportGuards({ workspace }, { name, guards, condition }, { stderr }) {
	if (guards.length === 0) return;
	const fact = `${require_words.quote(name)} has the guards of its pattern, ${require_guard.formatGuards(guards)}`;
	const isSelected = require_condition.holds(condition, new Set(new require_selection_store.SelectionStore(workspace).guards()));
	require_terminal.writeLines(stderr, [isSelected ? `note: ${fact}.` : `warning: ${fact}, so the current selection will skip it once it is popped.`]);
}
exports.qnew = qnew;
