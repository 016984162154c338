"use strict";
const require_errors = require("./errors.js");
const require_series = require("./series.js");
const require_lost_trailers = require("./lost-trailers.js");
const require_differences = require("./differences.js");
const require_words = require("./words.js");
const require_carry = require("./carry.js");
const require_trailers = require("./trailers.js");
const require_unsaved_work = require("./unsaved-work.js");
const require_patch_argument = require("./patch-argument.js");
const require_program = require("./program.js");
const require_report_changes = require("./report-changes.js");
const require_open_branch = require("./open-branch.js");
const require_terminal = require("./terminal.js");
// src/stack/pop.ts
async function pop(stack, patches, { force = false }) {
	const { branch } = stack;
	const rewrite = require_carry.planRewrite(stack, patches, { force });
	const unsaved = require_unsaved_work.compareWithFiles(stack, patches).filter(require_unsaved_work.hasUnsavedWork);
	const topmost = unsaved.at(-1);
	if (topmost && !force) {
		const { applied } = topmost;
		branch.refuseOtherSource(applied.patch, require_trailers.readSeal(applied.seal)?.source);
		throw new require_errors.QgateError(`${whatWouldBeLost(topmost)} ${howToSave(stack, topmost, applied === patches.at(-1))}`);
	}
	const tip = require_carry.carryOnto(branch, patches[0].parents[0], rewrite.carried);
	const changes = rewrite.carried.length > 0 ? void 0 : require_differences.reversedDifferences(require_differences.combinedDifferences(branch.changesOf(patches)));
	await stack.transaction.write({
		moves: [branch.move(tip, "pop", { changes })],
		discards: unsaved.length > 0
	});
	return {
		...rewrite,
		discarded: unsaved.map(({ applied }) => applied)
	};
}
function whatWouldBeLost(comparison) {
	const { applied, whyUnsaved, commitChanged, fileEdited, isMessageAmended, isAuthorAmended } = comparison;
	const commit = `commit of ${require_words.quote(applied.patch)} (${applied.commit.slice(0, 12)})`;
	if (whyUnsaved === "no-file") return `The ${commit} is the only copy of its changes, because its patch file is missing, damaged or no longer in the series.`;
	if (whyUnsaved && fileEdited) return commitChanged ? `The ${commit} and its patch file have both changed since the push, and the file lacks some of the commit's changes.` : `The ${commit} is the only copy of some of its changes, because its patch file was edited or reverted after the push.`;
	if (whyUnsaved === "does-not-apply") return `The ${commit} was rebased to where its patch file no longer applies, so a pop would lose that work.`;
	if (whyUnsaved) return `The ${commit} was amended or had a conflict resolved, and its patch file lacks that work.`;
	if (isMessageAmended || isAuthorAmended) return `The ${isMessageAmended ? "message" : "author"} of the ${commit} was amended, and its patch file lacks that.`;
	return `The ${commit} is the only copy of its message or author, because its patch file was changed after the push.`;
}
function howToSave({ series }, { applied, fileEdited }, isTop) {
	return `To save it, ${[
		...isTop ? [] : [`run "git qpop ${require_words.shellWord(applied.patch)}"`],
		...series.entries.some(({ name }) => name === applied.patch) ? [] : ["list the patch in the series again"],
		fileEdited ? "run \"git qrefresh --overwrite\", which replaces what the file has" : "run \"git qrefresh\""
	].join(", then ")}. To discard it, use "git qpop --force".`;
}
// src/cli/commands/qpop.ts
const qpop = async (args, terminal) => {
	const command = require_program.queueProgram("qpop", "Pop the topmost patch, or all above the one named.", terminal).option("-a, --all", "Pop every patch.").option("--force", "Also pop changes that are in no patch file, and rewrite commits that a remote branch has.").argument("[patch]", "Its name, a unique part of that, or its index. It stays applied.");
	const { options, operands } = require_program.parse(command, args);
	const [word] = operands;
	if (options.all && word !== void 0) throw new require_errors.QgateError("Give either -a or a patch, not both.");
	const stack = await require_open_branch.openStack(terminal, options);
	const applied = require_lost_trailers.appliedOrAmended(stack);
	let kept = Math.max(0, applied.length - 1);
	if (options.all) kept = 0;
	else if (word !== void 0) kept = countUpTo(word, stack, applied, terminal);
	await popAbove(stack, applied, kept, terminal, options);
	return applied.length === 0 && !options.all ? require_terminal.EXIT.failed : require_terminal.EXIT.done;
};
function countUpTo(word, { series }, applied, terminal) {
	const names = applied.map(({ patch }) => patch);
	const name = names.includes(require_series.patchName(word)) ? require_series.patchName(word) : require_patch_argument.entryNamed(series, word, terminal).name;
	if (names.includes(name)) return names.lastIndexOf(name) + 1;
	throw new require_errors.QgateError(`${require_words.quote(name)} is not applied. "git qseries -v" shows which patches are.`);
}
async function popAbove(stack, applied, kept, terminal, { force = false } = {}) {
	const patches = applied.slice(kept);
	if (patches.length > 0) {
		const popped = await pop(stack, patches, { force });
		require_terminal.writeLines(terminal.stdout, patches.toReversed().map(({ patch }) => `popping ${patch}`));
		require_report_changes.reportHistory(popped, terminal);
		require_terminal.writeLines(terminal.stderr, popped.discarded.map(({ patch, commit }) => `warning: the commit of ${require_words.quote(patch)} (${commit.slice(0, 12)}) had work that is in no patch file.`));
	}
	const top = applied[kept - 1];
	require_terminal.writeLines(terminal.stdout, [top ? `now at: ${top.patch}` : "no patches applied"]);
}
exports.popAbove = popAbove;
exports.qpop = qpop;
