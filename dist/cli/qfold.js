"use strict";
const require_errors = require("./errors.js");
const require_read_patches = require("./read-patches.js");
const require_guard = require("./guard.js");
const require_description = require("./description.js");
const require_header = require("./header.js");
const require_words = require("./words.js");
const require_series_changes = require("./series-changes.js");
const require_open_stack = require("./open-stack.js");
const require_refresh = require("./refresh.js");
const require_lost_trailers = require("./lost-trailers.js");
const require_selection_store = require("./selection-store.js");
const require_patch_argument = require("./patch-argument.js");
const require_program = require("./program.js");
const require_check = require("./check.js");
const require_report_changes = require("./report-changes.js");
const require_open_branch = require("./open-branch.js");
const require_terminal = require("./terminal.js");
const require_try_selections = require("./try-selections.js");
// src/stack/fold.ts
function refuseDifferentGuards(series, top, folded) {
	if (require_series_changes.comparableGuards(series, top).join(" ") === require_series_changes.comparableGuards(series, folded).join(" ")) return;
	const [ofFolded, ofTop] = [folded, top].map(({ name, guards }) => `${require_words.quote(name)} (${require_guard.formatGuards(guards)})`);
	throw new require_errors.QgateError(`${ofFolded} and ${ofTop} have different guards, so folding them would change what some selections build. If that is what you want, give them the same guards with "git qguard" first.`);
}
async function fold(stack, top, patches, source, options) {
	const { branch, settings } = stack;
	const withFolded = branch.push(source, patches, settings.fuzz).to;
	const { patch: before, update, headerEdit, ...history } = require_refresh.prepareTopRewrite(stack, top, options, withFolded);
	const edited = [...branch.status.edited].filter(update.isSource);
	if (edited.length > 0) throw new require_errors.QgateError(`The source has uncommitted changes: ${require_words.listed(edited.map(require_words.quote))}. Save them with "git qrefresh", or stash them, first.`);
	const topMessage = headerEdit.message ?? require_description.describePatch(before.headers).message;
	const message = joinMessages(topMessage, top.author, patches, options.message);
	const patch = update.writer.rewrite({
		...headerEdit,
		message: message === topMessage ? headerEdit.message : message
	});
	const removal = require_series_changes.removeFromSeries(stack, new Set(patches.map(({ entry }) => entry.name)), options);
	await stack.transaction.write({
		files: [require_open_stack.fileWrite(stack, before.path, patch.bytes), ...removal.writes],
		moves: [branch.move(update.storeCommits(patch.after), "fold")]
	});
	return {
		...history,
		...removal,
		patch,
		update
	};
}
function joinMessages(topMessage, author, patches, replacement) {
	const folded = patches.flatMap(({ headers }) => headers.map((header) => require_header.readHeader(header)));
	const messages = replacement === void 0 ? [topMessage, ...folded.map(({ message }) => message)] : [replacement];
	const joined = [...new Set(messages)].filter(Boolean).join("\n\n");
	return require_description.withCoAuthors(joined, author, folded.flatMap(({ authors }) => authors));
}
// src/cli/commands/qfold.ts
const qfold = async (args, terminal) => {
	const { stdout, stderr } = terminal;
	const command = require_program.queueProgram("qfold", "Fold patches that are not applied into the topmost one.", terminal).option("-k, --keep", "Keep the files of the folded patches.").addOption(require_program.messageOption("A message in place of those of all the patches.")).option("--force", "Also rewrite commits that a remote branch has.").argument("<patches...>", "Each is a name, a unique part of a name, or an index.");
	const { options, operands } = require_program.parse(command, args);
	const opened = await require_open_branch.openStack(terminal, options);
	const stack = require_check.withPushSettings(opened, new require_selection_store.SelectionStore(opened.workspace).guards());
	const { branch, series } = stack;
	const applied = require_lost_trailers.appliedOrAmended(stack);
	const top = applied.at(-1);
	if (!top) {
		require_terminal.writeLines(stderr, ["qfold: no patch is applied. Push the one to fold the others into."]);
		return require_terminal.EXIT.failed;
	}
	const entries = [...new Set(operands.map((word) => require_patch_argument.entryNamed(series, word, terminal)))];
	for (const entry of entries) {
		if (applied.some(({ patch }) => patch === entry.name)) throw new require_errors.QgateError(`${require_words.quote(entry.name)} is applied. Pop back to the patch that you want to fold it into.`);
		refuseDifferentGuards(series, require_open_branch.topEntry(stack, applied), entry);
	}
	const { patches } = require_read_patches.readQueue(stack.files, stack, entries);
	const source = branch.sourceFor(patches);
	branch.refuseUncommitted(source, patches);
	if (!require_check.checkAndReport(stack, patches, source, terminal)) {
		require_terminal.writeLines(stderr, ["qfold: nothing was folded."]);
		return require_terminal.EXIT.failed;
	}
	const folded = await fold(stack, top, patches, source, options);
	require_terminal.writeLines(stdout, entries.map(({ name }) => `folding ${name} into ${top.patch}`));
	require_report_changes.reportPatch(folded.patch, terminal);
	require_report_changes.reportHistory(folded, terminal);
	require_report_changes.reportRemoval(stack, folded, terminal);
	const oldFiles = require_try_selections.bytesByPath([folded.patch.before, ...patches]);
	await require_try_selections.warnOfFailingSelections({
		name: top.patch,
		verb: "saved",
		oldSeries: series,
		oldFiles
	}, terminal, options);
	return require_terminal.EXIT.done;
};
exports.qfold = qfold;
