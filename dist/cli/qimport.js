"use strict";
let node_path = require("node:path");
let node_stream_consumers = require("node:stream/consumers");
const require_errors = require("./errors.js");
const require_series = require("./series.js");
const require_carry = require("./carry.js");
const require_read_patches = require("./read-patches.js");
const require_saved_form = require("./saved-form.js");
const require_split_commits = require("./split-commits.js");
const require_description = require("./description.js");
const require_explanation = require("./explanation.js");
const require_file_groups = require("./file-groups.js");
const require_paths = require("./paths.js");
const require_patch_names = require("./patch-names.js");
const require_trailers = require("./trailers.js");
const require_series_changes = require("./series-changes.js");
const require_open_stack = require("./open-stack.js");
const require_words = require("./words.js");
const require_file_bytes = require("./file-bytes.js");
const require_program = require("./program.js");
const require_report_changes = require("./report-changes.js");
const require_open_branch = require("./open-branch.js");
const require_start_queue = require("./start-queue.js");
const require_terminal = require("./terminal.js");
// src/stack/edit-series/import.ts
const STDIN_LABEL = "standard input";
function importPatch(opened, { name, saved, origin, isInPlace }) {
	const text = decodeOrRefuse(saved, origin);
	const parsed = require_read_patches.parsePatch(text);
	if (parsed.diffs.length === 0) {
		const [problem] = parsed.problems;
		const message = problem ? require_explanation.headlineOf(problem) : "There is no diff in it. Give a patch.";
		throw new require_errors.QgateError(message, {
			file: origin,
			line: problem?.line
		});
	}
	const { changes, problems } = require_read_patches.resolveChanges(parsed, 1, false);
	const { root } = opened.workspace;
	const series = require_paths.relativePath((0, node_path.resolve)(root, opened.settings.source), (0, node_path.resolve)(root, opened.path));
	const changeToSeries = changes.find(({ paths }) => paths.includes(series));
	if (changeToSeries) throw new require_errors.QgateError("This patch changes the series, but a patch may change only the source. Take that part out.", {
		file: origin,
		line: changeToSeries.line
	});
	const bytes = withoutTrailersIfPossible(saved, text);
	require_patch_names.refuseBadName(opened, name, isInPlace ? saved : bytes);
	const [problem] = problems;
	return {
		name,
		bytes,
		warning: problem && `${name}:${problem.line}: ${require_explanation.headlineOf(problem)}`
	};
}
function withoutTrailersIfPossible(saved, text) {
	const form = require_saved_form.savedFormOf(saved);
	if ("because" in form) return saved;
	const bytes = form.save(require_trailers.withoutTrailers(text));
	return "because" in bytes ? saved : bytes;
}
function importMails(opened, input, name) {
	if (name !== void 0) return [importPatch(opened, {
		name: require_series.patchName(name),
		saved: input,
		origin: STDIN_LABEL
	})];
	const allMails = require_split_commits.splitCommits(decodeOrRefuse(input, STDIN_LABEL));
	const mails = allMails.filter((mail) => {
		const { diffs, problems } = require_read_patches.parsePatch(mail);
		return diffs.length + problems.length > 0;
	});
	return (allMails.length > 1 && mails.length > 0 ? mails.map((mail) => Buffer.from(mail, "latin1")) : [input]).map((saved, at) => {
		const mail = mails[at];
		const [subject = ""] = require_description.describePatch(require_read_patches.parsePatch(mail ?? "").headers).message.split("\n", 1);
		const fromSubject = require_patch_names.nameFromSubject(subject);
		if (mail !== void 0 && fromSubject === void 0) throw new require_errors.QgateError("The patch on standard input has no subject to name it after. Give it a name with --name.");
		return importPatch(opened, {
			name: fromSubject ?? "",
			saved,
			origin: STDIN_LABEL
		});
	});
}
function decodeOrRefuse(saved, origin) {
	const text = require_file_groups.unpackPatchText(saved);
	if (typeof text === "string") return text;
	throw new require_errors.QgateError(require_explanation.headlineOf(text), { file: origin });
}
// src/cli/commands/qimport.ts
const STDIN_OPERAND = "-";
const qimport = async (args, terminal) => {
	const command = require_program.queueProgram("qimport", "Copy patches into the queue, above the topmost applied patch.", terminal).option("-n, --name <name>", "The name for the patch. By default it is that of its file, or else made from its subject.").argument("[files...]", "Without any, or for \"-\", mails are read from standard input.");
	const { options, operands } = require_program.parse(command, args);
	const { name } = options;
	if (name !== void 0 && operands.length > 1) throw new require_errors.QgateError("--name goes with one file only.");
	const files = operands.length > 0 ? operands : [STDIN_OPERAND];
	const input = files.includes(STDIN_OPERAND) ? await readInput(operands) : void 0;
	const opened = await require_open_branch.openToEdit(terminal, options, require_start_queue.openOrStartQueue);
	const imports = files.flatMap((file) => input && file === STDIN_OPERAND ? importMails(opened, input, name) : importFile(opened, file, terminal.cwd, name));
	const names = imports.map((each) => each.name);
	const twice = names.find((each, at) => names.indexOf(each) < at);
	if (twice !== void 0) throw new require_errors.QgateError(`Two patches would be called ${require_words.quote(twice)}. Import one by itself, with --name.`);
	const previous = opened.settings.vendored ? opened.series.entries.at(-1) : require_open_branch.topEntry(opened, opened.branch?.applied() ?? []);
	const { writes } = require_series_changes.addToSeries(opened, previous, names);
	const copies = imports.map((each) => require_open_stack.fileWrite(opened, require_patch_names.pathOfPatch(opened, each.name), each.bytes));
	await opened.transaction.write({ files: [...copies, ...writes] });
	require_terminal.writeLines(terminal.stdout, names.map((each) => `adding ${each} to the series`));
	require_terminal.writeLines(terminal.stderr, imports.flatMap(({ warning }) => warning ? `warning: ${warning}` : []));
	require_report_changes.warnIfIgnored(opened, names, terminal);
	return require_terminal.EXIT.done;
};
async function readInput(operands) {
	const input = process.stdin.isTTY && operands.length === 0 ? Buffer.alloc(0) : await (0, node_stream_consumers.buffer)(process.stdin);
	if (input.length === 0) throw new require_errors.QgateError("Name a patch file, or pipe a mail into the command.");
	return input;
}
function importFile(opened, file, cwd, given) {
	const path = require_carry.withRealFolders((0, node_path.resolve)(cwd, file));
	const saved = require_file_bytes.bytesOf(path);
	if (!saved) throw new require_errors.QgateError(`${require_words.quote(file)} is not a file. Correct the path.`);
	const folder = opened.files.locate((0, node_path.dirname)(opened.path));
	const isInQueue = folder !== opened.workspace.root && require_paths.contains(folder, path);
	const name = require_series.patchName(given ?? (isInQueue ? require_paths.relativePath(folder, path) : (0, node_path.basename)(path)));
	return importPatch(opened, {
		name,
		saved,
		origin: file,
		isInPlace: opened.files.locate(require_patch_names.pathOfPatch(opened, name)) === path
	});
}
exports.qimport = qimport;
