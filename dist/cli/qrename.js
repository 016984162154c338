"use strict";
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_overlay_files = require("./overlay-files.js");
const require_series = require("./series.js");
const require_lost_trailers = require("./lost-trailers.js");
const require_patch_names = require("./patch-names.js");
const require_read_patches = require("./read-patches.js");
const require_words = require("./words.js");
const require_carry = require("./carry.js");
const require_branch = require("./branch.js");
const require_series_changes = require("./series-changes.js");
const require_open_stack = require("./open-stack.js");
const require_trailers = require("./trailers.js");
const require_paths = require("./paths2.js");
const require_paths$1 = require("./paths.js");
const require_patch_argument = require("./patch-argument.js");
const require_program = require("./program.js");
const require_report_changes = require("./report-changes.js");
const require_open_branch = require("./open-branch.js");
const require_terminal = require("./terminal.js");
const require_try_selections = require("./try-selections.js");
// src/stack/rename.ts
async function rename(opened, { entry, name, top, force }) {
	const { branch, files, workspace } = opened;
	require_patch_names.refuseBadName(opened, name);
	const { path } = require_read_patches.readQueue(files, opened, [entry]).patches[0];
	const bytes = require_overlay_files.savedBytes(files, path);
	if (!bytes) throw new require_errors.QgateError(`The file of ${require_words.quote(entry.name)} is missing. To correct its name, edit the series.`);
	const seriesChange = require_series_changes.renameInSeries(opened, entry, name, top);
	const copy = {
		...require_open_stack.fileWrite(opened, require_patch_names.pathOfPatch(opened, name), bytes),
		like: require_carry.withRealFolders((0, node_path.resolve)(workspace.root, path))
	};
	const applied = branch?.applied().findLast(({ patch }) => patch === entry.name);
	const rewritten = branch && applied && renameCommit(branch, applied, name, force);
	await opened.transaction.write({
		files: [copy, ...seriesChange.writes],
		moves: rewritten ? [branch.move(rewritten.tip, "rename", { changes: [] })] : []
	});
	return {
		...seriesChange,
		history: rewritten
	};
}
function renameCommit(branch, applied, name, force) {
	const [own, ...above] = require_carry.commitsFrom(branch, applied);
	const isPublished = require_carry.publishedTest(branch, applied);
	const carried = above.filter(({ message }) => require_trailers.readTrailers(message)?.queue !== branch.queue);
	if (!force) require_carry.refusePublished(carried, isPublished);
	const { author, authorDate, message, parents } = applied;
	const chain = new require_branch.CommitChain(branch.snapshotOf(parents[0]));
	chain.edit(require_branch.editsToMake(own.changes));
	chain.commit(require_trailers.renamedMessage(message, applied.patch, name), `${author.name} <${author.email}> ${authorDate}`);
	require_carry.copyCommits(chain, above);
	return {
		tip: chain.store(),
		carried,
		isPublished: isPublished(applied)
	};
}
// src/cli/commands/qrename.ts
const qrename = async (args, terminal) => {
	const command = require_program.queueProgram("qrename", "Rename a patch, by default the topmost applied one.", terminal).usage("[options] [old] <new>").option("--force", "Also rewrite commits that a remote branch has.").argument("<names...>", "The patch to rename if it is not the topmost, then its new name or a folder to move it to.");
	const { options, operands } = require_program.parse(command, args);
	if (operands.length > 2) throw new require_errors.QgateError("Give the new name, or the old and the new one.");
	const opened = await require_open_branch.openToEdit(terminal, options);
	if (opened.branch) require_lost_trailers.refuseLostTrailers({
		...opened,
		branch: opened.branch
	});
	const top = require_open_branch.topEntry(opened, opened.branch?.applied() ?? []);
	const entry = operands.length === 2 ? require_patch_argument.entryNamed(opened.series, operands[0], terminal) : top;
	if (!entry) {
		require_terminal.writeLines(terminal.stderr, ["qrename: no patch is applied. Name the patch to rename, then its new name."]);
		return require_terminal.EXIT.failed;
	}
	const name = newNameFor(opened, entry, operands.at(-1));
	const renamed = await rename(opened, {
		entry,
		name,
		top,
		force: options.force ?? false
	});
	require_terminal.writeLines(terminal.stdout, [`renaming ${entry.name} to ${name}`]);
	if (renamed.history) require_report_changes.reportHistory(renamed.history, terminal);
	require_report_changes.reportRemoval(opened, renamed, terminal);
	require_report_changes.warnIfIgnored(opened, [name], terminal);
	const { entries } = renamed.series;
	const index = entries.findIndex((each) => each.name === name);
	if (index === entry.index) return require_terminal.EXIT.done;
	const place = index === 0 ? "first" : `after ${require_words.quote(entries[index - 1].name)}`;
	require_terminal.writeLines(terminal.stderr, [`note: its pattern sorts ${require_words.quote(name)} to another place: it now comes ${place}.`]);
	const oldFiles = new Map([[require_patch_names.pathOfPatch(opened, entry.name), require_overlay_files.savedBytes(opened.files, require_patch_names.pathOfPatch(opened, name))]]);
	await require_try_selections.warnOfFailingSelections({
		name,
		verb: "renamed",
		oldSeries: opened.series,
		oldFiles
	}, terminal, options);
	return require_terminal.EXIT.done;
};
function newNameFor(opened, entry, target) {
	const folder = (0, node_path.resolve)(opened.workspace.root, require_patch_names.pathOfPatch(opened, require_series.patchName(target)));
	const isFolder = /[/\\]$/.test(target) || require_paths$1.statOf(folder)?.isDirectory();
	return require_series.patchName(isFolder ? `${target}/${require_paths.baseNameOf(entry.name)}` : target);
}
exports.qrename = qrename;
