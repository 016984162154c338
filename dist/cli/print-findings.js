"use strict";
const require_finding_text = require("./finding-text.js");
const require_words = require("./words.js");
const require_terminal = require("./terminal.js");
// src/cli/print-findings.ts
const MOST_FINDINGS = 5;
function printFindings(findings, { stderr }) {
	const shown = findings.slice(0, MOST_FINDINGS);
	for (const finding of shown) require_terminal.write(stderr, `${require_finding_text.renderFinding(finding, require_terminal.coloursFor(stderr))}\n`);
	const rest = findings.length - shown.length;
	if (rest > 0) require_terminal.writeLines(stderr, [`note: "qgate --verify all" shows ${require_words.counted(rest, "more finding")}.`]);
}
Object.defineProperty(exports, "printFindings", {
	enumerable: true,
	get: function() {
		return printFindings;
	}
});
