"use strict";
const require_errors = require("./errors.js");
const require_finding_text = require("./finding-text.js");
const require_queue_guards = require("./queue-guards.js");
const require_condition = require("./condition.js");
const require_guard = require("./guard.js");
const require_series = require("./series.js");
const require_lost_trailers = require("./lost-trailers.js");
const require_words = require("./words.js");
const require_selection_store = require("./selection-store.js");
const require_merge_warning = require("./merge-warning.js");
const require_open_queue = require("./open-queue.js");
const require_program = require("./program.js");
const require_qpop = require("./qpop.js");
const require_push = require("./push.js");
const require_open_branch = require("./open-branch.js");
const require_terminal = require("./terminal.js");
// src/cli/commands/qselect.ts
const qselect = async (args, terminal) => {
	const command = require_program.queueProgram("qselect", "Show or replace the selected guards.", terminal).option("-n, --none", "Select no guards.").option("-s, --series", "List the guards that the series uses.").option("-v, --verbose", "With -s, count the patches of each guard.").option("--pop", "Pop until no applied patch is guarded.").option("--reapply", "Pop likewise, then push back up to the patch that was on top.").argument("[guards...]", "Names, without a sign.");
	const { options, operands } = require_program.parse(command, args);
	if (options.none && operands.length > 0) throw new require_errors.QgateError("Give either -n or guards, not both.");
	const replaces = options.none ?? operands.length > 0;
	const pops = options.pop ?? options.reapply;
	const opened = await require_open_queue.openQueue(terminal, options, replaces || pops ? "write" : "read");
	const store = new require_selection_store.SelectionStore(opened.workspace);
	const guards = replaces ? require_guard.parseSelection(operands.join(" "), "The selection") : store.guards();
	if (replaces) require_terminal.writeLines(terminal.stderr, selectionWarnings(opened, guards));
	else if (options.series) require_terminal.writeLines(terminal.stdout, guardsOfSeries(opened.series, options));
	else require_terminal.writeLines(terminal.stdout, guards.length > 0 ? guards : ["no active guards"]);
	const save = async () => {
		if (replaces) await opened.transaction.write({ files: [store.saving(guards)] });
	};
	const changesSource = require_open_queue.withSelection(opened, guards).settings.source !== opened.settings.source;
	const popAndSave = () => popGuarded({
		guards,
		changesSource,
		save
	}, options, terminal);
	if (pops && !changesSource) return popAndSave();
	const applied = replaces ? require_open_branch.appliedOn(opened) : [];
	if (pops && applied.length > 0) return popAndSave();
	if (changesSource && applied.length > 0) throw new require_errors.QgateError(`Patches are applied to ${require_words.quote(opened.settings.source)}, and this selection picks another source. Add --pop or --reapply.`);
	await save();
	require_terminal.writeLines(terminal.stderr, [...require_merge_warning.mergeWarning(opened), ...require_push.planMismatchWarning(opened, applied, guards)]);
	return require_terminal.EXIT.done;
};
function selectionWarnings(opened, guards) {
	const { series, config, settings } = opened;
	const drafts = require_finding_text.checkSelected(opened, new require_queue_guards.QueueGuards(series, config), {
		...settings,
		guards
	});
	return require_queue_guards.rateFindings(drafts, config.rules).map(({ message }) => `warning: ${message}`);
}
function guardsOfSeries({ entries }, { verbose }) {
	const counts = new Map();
	for (const { guards } of entries) {
		const texts = guards.length === 0 && verbose ? ["NONE"] : guards.map(require_guard.formatGuard);
		for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
	}
	const rows = [...counts].sort(([a], [b]) => require_words.byText(a.slice(1), b.slice(1)));
	if (!verbose) return rows.map(([text]) => text);
	if (rows.length === 0) return ["no guards in series file"];
	return ["guards in series file:", ...rows.map(([text, count]) => `${String(count).padStart(2)}  ${text}`)];
}
async function popGuarded({ guards, changesSource, save }, options, terminal) {
	const selection = new Set(guards);
	const opened = await require_open_branch.openStack(terminal, options);
	const applied = require_lost_trailers.appliedOrAmended(opened);
	const entries = applied.map(({ patch }) => require_series.findEntry(opened.series, patch));
	const firstGuarded = entries.findIndex((entry) => changesSource || entry && !require_condition.holds(entry.condition, selection));
	if (firstGuarded >= 0) await require_qpop.popAbove(opened, applied, firstGuarded, terminal);
	await save();
	const top = entries.at(-1);
	if (firstGuarded >= 0 && options.reapply && top) {
		if (require_condition.holds(top.condition, selection)) return require_push.push(await require_open_branch.openStack(terminal, options), top, terminal);
		require_terminal.writeLines(terminal.stderr, [`warning: ${top.name} was on top and is now guarded, so nothing is pushed back. Continue with "git qpush".`]);
	}
	require_terminal.writeLines(terminal.stderr, require_push.planMismatchWarning(opened, firstGuarded < 0 ? applied : applied.slice(0, firstGuarded), guards));
	return require_terminal.EXIT.done;
}
exports.qselect = qselect;
