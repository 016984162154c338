"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_errors = require("./errors.js");
const require_upstream = require("./upstream.js");
const require_words = require("./words.js");
const require_transaction = require("./transaction.js");
const require_guard = require("./guard.js");
const require_encoding = require("./encoding.js");
const require_open_queue = require("./open-queue.js");
const require_patch_argument = require("./patch-argument.js");
const require_terminal = require("./terminal.js");
// src/cli/commands/qguard.ts
const qguard = async (args, terminal) => {
	const { options, operands } = args.length === 1 && args[0] === "-l" ? {
		options: { list: true },
		operands: []
	} : await readArguments(args, terminal);
	const show = (entries) => require_terminal.writeLines(terminal.stdout, entries.map(({ name, guards }) => `${name}: ${require_guard.formatGuards(guards)}`));
	if (options.list) {
		show((await require_open_queue.openSeries(terminal, options)).entries);
		return require_terminal.EXIT.done;
	}
	const [first] = operands;
	const named = first !== void 0 && !/^[+-]/.test(first);
	const guards = operands.slice(named ? 1 : 0).map(parseGuard);
	const assigns = guards.length > 0 || options.none;
	const opened = await require_open_queue.openQueue(terminal, options, assigns ? "write" : "read");
	const { mergeWarning } = await Promise.resolve().then(() => require("./merge-warning.js"));
	require_terminal.writeLines(terminal.stderr, mergeWarning(opened));
	const entry = named ? require_patch_argument.entryNamed(opened.series, first, terminal) : await topmost(opened);
	if (assigns) {
		const { assignGuards } = await Promise.resolve().then(() => require("./assign-guards.js"));
		require_terminal.writeLines(terminal.stderr, await assignGuards(opened, entry, guards));
	} else show([entry]);
	return require_terminal.EXIT.done;
};
async function readArguments(args, terminal) {
	requireSeparator(args);
	const { parse, queueProgram } = await Promise.resolve().then(() => require("./program.js")).then((n) => n.program_exports);
	const { options, operands } = parse(queueProgram("qguard", "Show or set the guards of a patch, by default the topmost applied one.", terminal).usage("[-l] | [-n] [<patch>] [-- [+<guard> | -<guard>]...]").option("-l, --list", "List every patch with its guards.").option("-n, --none", "Clear the guards of the patch.").argument("[words...]"), args);
	if (options.list && (options.none || operands.length > 0)) throw new require_errors.QgateError("-l lists the whole series, so it takes neither -n nor arguments.");
	return {
		options,
		operands
	};
}
function requireSeparator(args) {
	const before = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
	const negative = before.find((word, at) => /^-[^-]/.test(word) && !/^-[lnh]+$/.test(word) && !/^--(queue|source)$/.test(before[at - 1] ?? ""));
	if (negative === void 0) return;
	const words = args.filter((word) => word !== "--");
	const firstGuard = words.findIndex((word) => word === negative || word.startsWith("+"));
	const corrected = [
		"git",
		"qguard",
		...words.toSpliced(firstGuard, 0, "--")
	].map(require_words.shellWord).join(" ");
	throw new require_errors.QgateError(`${require_words.quote(negative)} is not an option. A negative guard needs "--" before it: ${corrected}`);
}
function parseGuard(word) {
	const [sign, name] = [word.charAt(0), require_encoding.composed(word.slice(1))];
	if (sign !== "+" && sign !== "-") throw new require_errors.QgateError(`The guard ${require_words.quote(word)} has no sign. Write ${require_words.quote(`+${word}`)} or ${require_words.quote(`-${word}`)}.`);
	if (!require_guard.isValidName(name)) throw new require_errors.QgateError(`${require_words.quote(word)} is not a valid guard. ${require_guard.NAME_RULE}`);
	return {
		sign,
		name
	};
}
async function topmost(opened) {
	const { appliedOn, topEntry } = await Promise.resolve().then(() => require("./open-branch.js"));
	const entry = topEntry(opened, appliedOn(opened));
	if (!entry) throw new require_errors.QgateError("No patch is applied, so there is no topmost one. Name a patch, or list them all with -l.");
	return entry;
}
// src/cli/index.ts
const COMMANDS = {
	qgate: async () => (await Promise.resolve().then(() => require("./qgate.js"))).qgate,
	qguard: () => Promise.resolve(qguard),
	qselect: async () => (await Promise.resolve().then(() => require("./qselect.js"))).qselect,
	qpush: async () => (await Promise.resolve().then(() => require("./qpush.js"))).qpush,
	qpop: async () => (await Promise.resolve().then(() => require("./qpop.js"))).qpop,
	qnew: async () => (await Promise.resolve().then(() => require("./qnew.js"))).qnew,
	qrefresh: async () => (await Promise.resolve().then(() => require("./qrefresh.js"))).qrefresh,
	qimport: async () => (await Promise.resolve().then(() => require("./qimport.js"))).qimport,
	qdelete: async () => (await Promise.resolve().then(() => require("./qdelete.js"))).qdelete,
	qseries: async () => (await Promise.resolve().then(() => require("./qseries.js"))).qseries,
	qtop: async () => (await Promise.resolve().then(() => require("./qtop.js"))).qtop,
	qdiff: async () => (await Promise.resolve().then(() => require("./qdiff.js"))).qdiff,
	qrename: async () => (await Promise.resolve().then(() => require("./qrename.js"))).qrename,
	qfold: async () => (await Promise.resolve().then(() => require("./qfold.js"))).qfold,
	qundo: async () => (await Promise.resolve().then(() => require("./qundo.js"))).qundo
};
async function main(name) {
	const { stdout, stderr } = process;
	const tell = (line) => require_terminal.writeLines(stderr, [line]);
	let isOutputLost = false;
	stdout.on("error", (error) => {
		if (require_errors.codeOf(error) === "EPIPE" || isOutputLost) return;
		isOutputLost = true;
		tell(`${name}: error: The output could not be written: ${require_errors.messageOf(error)}.`);
		process.exitCode = require_terminal.EXIT.couldNotRun;
	});
	const args = process.argv.slice(2);
	const commandLine = [name === "qgate" ? name : `git ${name}`, ...args.map((word) => require_words.shellWord(require_upstream.withoutPassword(word)))].join(" ");
	try {
		const command = await COMMANDS[name]();
		const status = await require_transaction.inTransaction({
			command: commandLine,
			tell
		}, (transaction) => command(args, {
			stdout,
			stderr,
			cwd: process.cwd(),
			transaction
		}));
		process.exitCode = isOutputLost ? require_terminal.EXIT.couldNotRun : status;
	} catch (error) {
		if (error instanceof require_terminal.HelpPrinted) return;
		const { message, place } = require_errors.asQgateError(error);
		tell(`${place ? require_errors.formatPlace(place) : name}: error: ${message}`);
		if (args.includes("--debug")) require_terminal.write(stderr, `${require_errors.stackTraceOf(error)}\n`);
		process.exitCode = require_terminal.EXIT.couldNotRun;
	}
}
exports.main = main;
