"use strict";
const require_errors = require("./errors.js");
const require_queue_guards = require("./queue-guards.js");
const require_guard = require("./guard.js");
const require_edit = require("./edit.js");
const require_parse = require("./parse.js");
const require_encoding = require("./encoding.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_file_bytes = require("./file-bytes.js");
// src/cli/assign-guards.ts
async function assignGuards({ files, path, series, config, transaction }, entry, guards) {
	const { name, line, pattern } = entry;
	if (series.dialect === "suse") throw new require_errors.QgateError("git qguard does not edit the suse dialect, where a guard can cover several patches. Edit the file by hand.", { file: path });
	if (pattern !== void 0) {
		const where = series.isPattern ? `Write ${require_words.quote(pattern)} into a file ${require_words.quote(require_paths.within(require_paths.parentOf(path), "series"))}, and give the patch a line there` : "Give it a line of its own";
		throw new require_errors.QgateError(`${require_words.quote(name)} comes from the pattern ${require_words.quote(pattern)}, whose guards it shares. ${where}: ${require_words.quote(`${name} ${guards.map((guard) => `#${require_guard.formatGuard(guard)}`).join(" ")}`.trim())}. The pattern then leaves it out, and it is applied where its line is.`, series.isPattern ? void 0 : {
			file: path,
			line
		});
	}
	const file = files.locate(path);
	const was = require_file_bytes.bytesOf(file);
	const bytes = require_encoding.withText(was, (text) => require_edit.replaceGuards(text, entry, require_guard.distinctGuards(guards)));
	await transaction.write({ files: [{
		path: file,
		was,
		bytes
	}] });
	const edited = require_parse.parseSeries(require_encoding.decodeText(bytes).text, series.dialect, path);
	const drafts = require_queue_guards.checkGuards({
		path,
		series: edited,
		config
	}, new require_queue_guards.QueueGuards(edited, config));
	return require_queue_guards.rateFindings(drafts, config.rules).filter(({ patch }) => patch === name).map(({ message }) => `warning: ${message}`);
}
exports.assignGuards = assignGuards;
